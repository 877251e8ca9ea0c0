// Named rows of bars or dots along one axis.
import { max } from 'd3-array';
import { stroked, type Plot } from '../chart/curves';
import { level, type Key } from '../chart/legend';
import { COLOURS, markers, SHAPES } from '../chart/pens';
import type { Mark, MeasureText } from '../drawing';
import type { Pixel, Size } from '../scene/camera';
import { ALARM, corners, EMPTY, INK, MUTED, placed, polygon, stacked, type Block } from '../sheet/blocks';
import { tint } from '../sheet/greyscale';
import { paragraph } from '../sheet/text';
import type { Bar, BarChart } from './chart';
import { FLAW_KEY, flawMarks, guideKeys, guideMarks, keyedFrame, patchKey } from './parts';
import { scaleFor, spanLines, valuesOf, within } from './parts';

/** Millimetres: the height that a row would like, and that of the legend and the axis. */
const ROW = 8.5;
const SURROUND = 17;
const THICKEST = 7;
const LEADER = { colour: '#d4d4d4', width: 0.13 };
const SPAN = { colour: INK, width: 0.22 };

/** `spread` is how much higher than on paper a row may be. */
export const barsHeight = ({ rows }: BarChart, spread = 1): number =>
  SURROUND + spread * ROW * Math.max(2, rows.length);

/** They differ in lightness too, for a grey print. */
const fillOf = (tone: number): string => tint(COLOURS[tone], tone === 0 ? 0.75 : 0.5);

function keysOf({ rows, tones, spanName, xGuides }: BarChart): Key[] {
  const bars = rows.flatMap((row) => row.bars);
  const spanKey = (at: Pixel): Mark[] => {
    const ends = level(at, 4);
    return stroked([ends, ...ends.map(({ x, y }) => [-0.8, 0.8].map((up) => ({ x, y: y + up })))], SPAN);
  };
  return [
    ...tones.map((name, tone) => patchKey(name, fillOf(tone))),
    ...(spanName && bars.some(({ span }) => span) ? [{ text: spanName, sample: spanKey }] : []),
    ...guideKeys(xGuides),
    ...(bars.some(({ isFlawed, value }) => isFlawed && Number.isFinite(value)) ? [FLAW_KEY] : []),
  ];
}

/** Bars on one side of the origin share the row's height, so that neither hides the other. */
function rowMarks(
  bars: Bar[],
  { origin, isOpposed }: BarChart,
  { x }: Plot,
  middle: number,
  thickness: number,
): Mark[] {
  const sides = new Set(bars.map(({ value }) => Math.sign(value - (origin ?? 0))));
  const lanes = isOpposed && sides.has(1) && sides.has(-1) ? 1 : bars.length;
  const lane = thickness / lanes;
  return bars.flatMap(({ value, span, tone, isFlawed }, i) => {
    const y = middle + ((i % lanes) + 0.5 - lanes / 2) * lane;
    const tip = Number.isFinite(value) ? [{ x: within(x, value), y }] : [];
    const fill = isFlawed ? tint(COLOURS[tone], 0.15) : fillOf(tone);
    const body =
      origin === undefined
        ? markers({ marker: { shape: SHAPES[0].map((offset) => 1.3 * offset), colour: fill, isHollow: false } }, tip)
        : tip.map((end) => polygon(corners(end.x, y - lane / 2, within(x, origin) - end.x, lane), { fill }));
    const whisker = span ? spanLines(span, x, (along, across) => ({ x: along, y: y + across })) : [];
    return [...body, ...stroked(whisker, SPAN), ...(isFlawed ? flawMarks(tip) : [])];
  });
}

export function drawBars(chart: BarChart, { width, height }: Size, measure: MeasureText): Mark[] {
  const { rows, origin, xGuides } = chart;
  const [room, pitch] = [0.36 * width, Math.max(1, (height - SURROUND) / rows.length)];
  const labels = rows.map(({ label, note, isFlagged }): Block => {
    const style = { size: 2.1, colour: isFlagged ? ALARM : MUTED };
    const under = note ? paragraph(measure, note, room, style, 0.45 * pitch) : EMPTY;
    return stacked([paragraph(measure, label, room, {}, 0.95 * pitch - under.height), under], 0);
  });
  const data = [...valuesOf(rows.flatMap(({ bars }) => bars)), origin ?? NaN];
  const { plot, marks } = keyedFrame(
    { left: (max(labels, (label) => label.width) ?? 0) - 1, top: 0, right: width, bottom: height },
    scaleFor(chart.x, data, xGuides),
    { ...scaleFor({ label: '', unit: '' }, [0, 1]), isBare: true },
    keysOf(chart),
    measure,
  );
  const step = (plot.bottom - plot.top) / rows.length;
  return [
    ...marks,
    ...rows.flatMap(({ bars }, i) => {
      const middle = plot.top + (i + 0.5) * step;
      return [
        placed(labels[i], 0, middle - labels[i].height / 2),
        ...(origin === undefined ? stroked([[plot.left, plot.right].map((x) => ({ x, y: middle }))], LEADER) : []),
        ...rowMarks(bars, chart, plot, middle, Math.min(THICKEST, 0.62 * step)),
      ];
    }),
    ...guideMarks(plot, 'x', xGuides),
  ];
}
