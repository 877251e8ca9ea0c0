// The axes of charts, in the window and on paper. A pixel is any unit of the surface that is drawn on.
import { extent, range, ticks as roundTicks } from 'd3-array';
import { scaleLinear, scaleLog } from 'd3-scale';
import type { Series } from '../../model/result';
import { levelLabels } from '../field/bands';
import type { Pixel } from '../scene/camera';
import type { Curve } from './profile';

export interface AxisRange {
  logarithmic?: boolean;
  /** Of the y axis: values grow towards the bottom. */
  downward?: boolean;
  /** Values that the axis must reach, besides those of the curve. */
  include?: number[];
  /** Limits set by hand. */
  from?: number;
  to?: number;
}

export interface AxisSpec extends AxisRange {
  title: string;
}

export interface Axis {
  ticks: { at: number; value: number; label: string }[];
  /** The least and greatest values on it. */
  limits: [number, number];
  toPixel(value: number): number;
  toValue(pixel: number): number;
}

interface Graduation {
  limits: [number, number];
  levels: number[];
}

/**
 * How a result's series is best shown. Settlement is drawn downwards, as it happens. Without zero in sight, the ripple
 * on a steady load would fill the chart.
 */
export function seriesAxes({ id, y, positions, averaged }: Series): { x: AxisRange; y: AxisRange } {
  const isFromZero = positions || averaged || /^boundary:.*:(flow|volume|runoff)$/.test(id);
  const include = id.startsWith('safety:') ? [1] : isFromZero ? [0] : [];
  return { x: { include: [0] }, y: { include, downward: y.label === 'Settlement' } };
}

/** These multiples of the powers of ten, from below `least` to `most` or above. */
export const decadeSteps = (least: number, most: number, multiples: number[]): number[] =>
  range(Math.floor(Math.log10(least)) - 1, Math.ceil(Math.log10(most)) + 1).flatMap((power) =>
    multiples.map((multiple) => Number(`${multiple}e${power}`)),
  );

function logGraduation([least = 1, most = 10]: (number | undefined)[], { from, to }: AxisRange): Graduation {
  const steps = decadeSteps(least, most, [1, 2, 5]);
  const first = from ?? steps.findLast((step) => step <= least && step !== to) ?? least;
  const last = to ?? steps.find((step) => step >= most && step > first) ?? most;
  const within = (step: number): boolean => step >= first && step <= last;
  const choices = [decadeSteps(least, most, [1]), steps].map((levels) => levels.filter(within));
  return { limits: [first, last], levels: choices.find(({ length }) => length > 1) ?? roundTicks(first, last, 4) };
}

function linearGraduation(
  [least = 0, most = 1]: (number | undefined)[],
  { from, to }: AxisRange,
  count: number,
  snug: boolean,
): Graduation {
  const size = Math.max(-least, most);
  // A range of round-off is drawn as the level line that it is.
  const pad = most - least > 1e-9 * size ? 0 : size === 0 ? 1 : 0.01 * size;
  // Round-off past a round value must not add a whole step to the axis.
  const slack = snug ? 0 : 1e-6 * (most - least + 2 * pad);
  const scale = scaleLinear().domain([least - pad + slack, most + pad - slack]);
  const [first, last] = (snug ? scale : scale.nice(count)).domain();
  const limits: [number, number] = [from ?? first, to ?? last];
  return { limits, levels: roundTicks(...limits, count) };
}

/** `room` is the pixels that a tick needs, given its label. With `snug` the axis ends at the data. */
export function layOutAxis(
  spec: AxisRange,
  data: number[],
  pixels: [number, number],
  room: (label: string) => number,
  snug = false,
): Axis {
  const { logarithmic, include = [], from, to } = spec;
  const span = extent(
    [...data, ...include, from ?? NaN, to ?? NaN].filter(
      (value) =>
        Number.isFinite(value) && (!logarithmic || value > 0) && value >= (from ?? value) && value <= (to ?? value),
    ),
  );
  const count = Math.max(2, Math.floor(Math.abs(pixels[1] - pixels[0]) / (1.7 * room('00000'))));
  const { limits, levels } = logarithmic ? logGraduation(span, spec) : linearGraduation(span, spec, count, snug);
  const scale = logarithmic ? scaleLog(limits, pixels) : scaleLinear(limits, pixels);
  const labels = levelLabels({ levels, logarithmic });
  const spacing = Math.min(...levels.slice(1).map((level, i) => Math.abs(scale(level) - scale(levels[i]))));
  const stride = Math.max(1, Math.ceil(Math.max(...labels.map(room)) / spacing));
  const ticks = levels.map((value, i) => ({ at: scale(value), value, label: labels[i] }));
  const kept = Math.max(0, levels.indexOf(0)) % stride;
  return { ticks: ticks.filter((_, i) => i % stride === kept), limits, toPixel: scale, toValue: scale.invert };
}

/** A curve's points, broken at its gaps and wherever an axis has no place for them. */
export function unbrokenRuns(curve: Curve, x: Axis, y: Axis): Pixel[][] {
  const runs: Pixel[][] = [[]];
  curve.x.forEach((value, i) => {
    const pixel = { x: x.toPixel(value), y: y.toPixel(curve.y[i]) };
    if (Number.isFinite(pixel.x + pixel.y)) runs[runs.length - 1].push(pixel);
    else runs.push([]);
  });
  return runs.filter((run) => run.length > 0);
}
