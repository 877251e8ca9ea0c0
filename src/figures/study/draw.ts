import type { MeasureText } from '../drawing';
import type { Size } from '../scene/camera';
import { MUTED, stacked, type Block } from '../sheet/blocks';
import { paragraph } from '../sheet/text';
import { barsHeight, drawBars } from './bars';
import type { StudyChart } from './chart';
import { drawPlot } from './plot';

/** Millimetres of the lowest plot that can be read. */
const LOWEST = 40;

/** A plot fills `room`. Bars take the height that their rows need, times `spread`, up to that of the room. */
export function drawStudyChart(chart: StudyChart, room: Size, measure: MeasureText, spread = 1): Block {
  const { width } = room;
  const note = paragraph(measure, chart.note ?? '', width, { colour: MUTED });
  const most = Math.max(LOWEST, room.height - (note.height && note.height + 1));
  const size = { width, height: chart.kind === 'bars' ? Math.min(most, barsHeight(chart, spread)) : most };
  const marks = chart.kind === 'bars' ? drawBars(chart, size, measure) : drawPlot(chart, size, measure);
  return stacked([{ ...size, marks }, note], 1);
}
