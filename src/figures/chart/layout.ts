import { extent, range } from 'd3-array';
import { scaleLinear, scaleLog } from 'd3-scale';
import { pixelText, type Pixel, type Size } from '../scene/camera';
import { levelLabels } from '../field/bands';
import { textWidth, type Extent } from '../field/isoline-labels';
import type { Curve } from './profile';

export interface AxisSpec {
  title: string;
  logarithmic?: boolean;
  /** Of the y axis: values grow towards the bottom. */
  downward?: boolean;
  /** Values that the axis must reach, besides those of the curve. */
  include?: number[];
}

export interface ChartSpec {
  curve: Curve;
  /** Drawn lightly behind the curve. */
  faint?: Curve;
  /** A point to name. */
  landmark?: { x: number; y: number; label: string };
  x: AxisSpec;
  y: AxisSpec;
  /** Half the height of an error bar at each point. */
  errors?: number[];
  /** Shades the area between the curve and zero. */
  filled?: boolean;
  /** Marks each point. */
  dotted?: boolean;
  /** The curve may turn back on itself, so a place on it is the number of a sample and not an x. */
  bySample?: boolean;
  /** A level to compare with. */
  target?: { value: number; label: string };
}

export interface Axis {
  ticks: { at: number; label: string }[];
  toPixel(value: number): number;
  toValue(pixel: number): number;
}

/** All in pixels; `line`, `faint`, `area` and `bars` are SVG path data. */
export interface ChartLayout {
  plot: Extent;
  x: Axis;
  y: Axis;
  line: string;
  faint: string;
  area: string;
  bars: string;
  dots: Pixel[];
}

const MARGIN = { top: 22, right: 24, bottom: 34 };

/** A range of round-off is drawn as the level line that it is. */
function linearDomain(values: number[]): [number, number] {
  const [least = 0, most = 1] = extent(values);
  const size = Math.max(-least, most);
  if (most - least > 1e-9 * size) return [least, most];
  const pad = size === 0 ? 1 : 0.01 * size;
  return [least - pad, most + pad];
}

/** `room` is the pixels that a tick needs, given its label. With `snug` the axis ends at the data. */
function layOutAxis(
  { logarithmic, include = [] }: AxisSpec,
  data: number[],
  pixels: [number, number],
  room: (label: string) => number,
  snug = false,
): Axis {
  const values = [...data, ...include].filter((value) => Number.isFinite(value) && (!logarithmic || value > 0));
  const length = Math.abs(pixels[1] - pixels[0]);
  let scale, levels;
  if (logarithmic) {
    const [least = 1, most = 10] = extent(values);
    const first = Math.floor(Math.log10(least)) - 1;
    const last = Math.ceil(Math.log10(most));
    const steps = range(first, last + 1).flatMap((power) => [1, 2, 5].map((m) => Number(`${m}e${power}`)));
    const from = steps.findLastIndex((step) => step <= least);
    const spanned = steps.slice(
      from,
      Math.max(
        from + 1,
        steps.findIndex((step) => step >= most),
      ) + 1,
    );
    const decades = spanned.filter((_, i) => (from + i) % 3 === 0);
    levels = decades.length > 1 ? decades : spanned;
    scale = scaleLog([spanned[0], spanned[spanned.length - 1]], pixels);
  } else {
    const count = Math.max(2, Math.floor(length / (1.7 * room('00000'))));
    const [least, most] = linearDomain(values);
    // Round-off past a round value must not add a whole step to the axis.
    const slack = 1e-6 * (most - least);
    scale = scaleLinear(snug ? [least, most] : [least + slack, most - slack], pixels);
    if (!snug) scale.nice(count);
    levels = scale.ticks(count);
  }
  const labels = levelLabels({ levels, logarithmic });
  const spacing = levels.length > 1 ? Math.abs(scale(levels[1]) - scale(levels[0])) : Infinity;
  const stride = Math.max(1, Math.ceil(Math.max(...labels.map(room)) / spacing));
  const ticks = levels.map((level, i) => ({ at: scale(level), label: labels[i] })).filter((_, i) => i % stride === 0);
  return { ticks, toPixel: scale, toValue: scale.invert };
}

function unbrokenRuns(curve: Curve, x: Axis, y: Axis): Pixel[][] {
  const runs: Pixel[][] = [[]];
  curve.x.forEach((value, i) => {
    const pixel = { x: x.toPixel(value), y: y.toPixel(curve.y[i]) };
    if (Number.isFinite(pixel.x + pixel.y)) runs[runs.length - 1].push(pixel);
    else runs.push([]);
  });
  return runs.filter((run) => run.length > 0);
}

export function layOutChart(spec: ChartSpec, { width, height }: Size): ChartLayout {
  const { curve, faint, errors = [], filled, dotted, target } = spec;
  const heights = [
    ...curve.y,
    ...(faint?.y ?? []),
    ...errors.flatMap((error, i) => [curve.y[i] - error, curve.y[i] + error]),
    ...(filled ? [0] : []),
    ...(target ? [target.value] : []),
  ];
  const [top, bottom] = [MARGIN.top, Math.max(MARGIN.top + 1, height - MARGIN.bottom)];
  const y = layOutAxis(spec.y, heights, spec.y.downward ? [top, bottom] : [bottom, top], () => 15);
  const left = Math.ceil(Math.max(0, ...y.ticks.map(({ label }) => textWidth(label)))) + 12;
  const right = Math.max(left + 1, width - MARGIN.right);
  const x = layOutAxis(spec.x, curve.x, [left, right], (label) => textWidth(label) + 14, true);

  const drawn = unbrokenRuns(curve, x, y);
  const through = (run: Pixel[]): string => `M${run.map(pixelText).join('L')}`;
  const foot = (pixel: Pixel): Pixel => ({ x: pixel.x, y: y.toPixel(0) });
  const bar = (error: number, i: number): string => {
    const ends = [-error, error].map((offset) => ({ x: x.toPixel(curve.x[i]), y: y.toPixel(curve.y[i] + offset) }));
    return Number.isFinite(error) ? through(ends) + ends.map((end) => `M${pixelText(end)}m-3 0h6`).join('') : '';
  };
  return {
    plot: { left, top, right, bottom },
    x,
    y,
    line: drawn.map(through).join(''),
    faint: faint ? unbrokenRuns(faint, x, y).map(through).join('') : '',
    area: filled ? drawn.map((run) => `${through([foot(run[0]), ...run, foot(run[run.length - 1])])}Z`).join('') : '',
    bars: errors.map(bar).join(''),
    dots: dotted ? drawn.flat() : [],
  };
}
