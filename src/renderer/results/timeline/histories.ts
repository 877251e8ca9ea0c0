// A series of a result with a timeline, as a chart.
import { bisectCenter, bisectLeft, greatestIndex } from 'd3-array';
import type { Series } from '../../../model/result';
import { seriesAxes } from '../../../figures/chart/axis';
import type { ChartSpec } from '../../../figures/chart/layout';
import { heading } from '../../../model/spreadsheet';

export const KEY_STEPS = new Map(
  Object.entries({ ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -10, PageUp: 10 }),
);

/**
 * The sample at a place on the timeline, or null beyond the curve's ends. Where two stages meet, the frame is that of
 * the earlier. A search for a factor of safety happens all at one place, and its frame is that of its end.
 */
export function sampleAt(positions: Float64Array, position: number): number | null {
  const [first, last] = [positions[0], positions[positions.length - 1]];
  if (!(position > first - 1e-9 && position < last + 1e-9)) return null;
  return first === last ? positions.length - 1 : bisectLeft(positions, positions[bisectCenter(positions, position)]);
}

/** A logarithmic axis needs two times after the start. It suits ground and groundwater, and not moving water. */
export const canBeLogarithmic = ({ id, x, positions }: Series): boolean =>
  (!!positions || /^(boundary:|probe:|factor:|check:|storage$)/.test(id)) &&
  x.label === 'Time' &&
  new Set(x.values.filter((time) => time > 0)).size > 1;

/** Of a series with `positions`. */
export function stagedChart(series: Series, isLogarithmic: boolean): ChartSpec {
  const { id, x, y } = series;
  const axes = seriesAxes(series);
  const peak = id.startsWith('force:') ? (greatestIndex(y.values, Math.abs) ?? -1) : -1;
  return {
    curve: { x: Array.from(x.values), y: Array.from(y.values) },
    x: { ...axes.x, title: heading(x), logarithmic: isLogarithmic && canBeLogarithmic(series) },
    y: { ...axes.y, title: heading(y) },
    landmark: y.values[peak] ? { x: x.values[peak], y: y.values[peak], label: 'Peak' } : undefined,
    bySample: true,
  };
}
