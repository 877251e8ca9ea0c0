// A chart in the window.
import { pairs } from 'd3-array';
import { textWidth, type Extent } from '../field/isoline-labels';
import { pixelText, type Pixel, type Size } from '../scene/camera';
import { layOutAxis, unbrokenRuns, type Axis, type AxisSpec } from './axis';
import type { Curve } from './profile';

export interface ChartSpec {
  curve: Curve;
  /** Drawn lightly behind the curve. */
  faint?: Curve;
  /** Measured, and drawn with no line. */
  points?: Curve;
  /** A point to name. */
  landmark?: { x: number; y: number; label: string };
  x: AxisSpec;
  y: AxisSpec;
  /** Half the height of an error bar at each point. */
  errors?: number[];
  /** Shades the area between the curve and zero. */
  filled?: boolean;
  /** Shades a range at each x, in place of that area. */
  band?: { x: number; low: number; high: number }[];
  /** Marks each point. */
  dotted?: boolean;
  /** The curve may turn back on itself, so a place on it is the number of a sample and not an x. */
  bySample?: boolean;
  /** A level to compare with. */
  target?: { value: number; label: string };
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
  points: Pixel[];
}

const MARGIN = { top: 22, right: 24, bottom: 34 };

export function layOutChart(spec: ChartSpec, { width, height }: Size): ChartLayout {
  const { curve, faint, points, errors = [], filled, band = [], dotted, target } = spec;
  const heights = [
    ...curve.y,
    ...(faint?.y ?? []),
    ...(points?.y ?? []),
    ...errors.flatMap((error, i) => [curve.y[i] - error, curve.y[i] + error]),
    ...band.flatMap(({ low, high }) => [low, high]),
    ...(filled ? [0] : []),
    ...(target ? [target.value] : []),
  ];
  const [top, bottom] = [MARGIN.top, Math.max(MARGIN.top + 1, height - MARGIN.bottom)];
  const y = layOutAxis(spec.y, heights, spec.y.downward ? [top, bottom] : [bottom, top], () => 15);
  const left = Math.ceil(Math.max(0, ...y.ticks.map(({ label }) => textWidth(label)))) + 12;
  const right = Math.max(left + 1, width - MARGIN.right);
  const x = layOutAxis(
    spec.x,
    [...curve.x, ...(points?.x ?? [])],
    [left, right],
    (label) => textWidth(label) + 14,
    true,
  );

  const drawn = unbrokenRuns(curve, x, y);
  const through = (run: Pixel[]): string => `M${run.map(pixelText).join('L')}`;
  const foot = (pixel: Pixel): Pixel => ({ x: pixel.x, y: y.toPixel(0) });
  const bar = (error: number, i: number): string => {
    const ends = [-error, error].map((offset) => ({ x: x.toPixel(curve.x[i]), y: y.toPixel(curve.y[i] + offset) }));
    return Number.isFinite(error) ? through(ends) + ends.map((end) => `M${pixelText(end)}m-3 0h6`).join('') : '';
  };
  const strips = pairs(band, (a, b) => {
    const corners = [
      [a.x, a.low],
      [b.x, b.low],
      [b.x, b.high],
      [a.x, a.high],
    ];
    const pixels = corners.map(([across, up]) => ({ x: x.toPixel(across), y: y.toPixel(up) }));
    return corners.flat().every(Number.isFinite) ? `${through(pixels)}Z` : '';
  });
  return {
    plot: { left, top, right, bottom },
    x,
    y,
    line: drawn.map(through).join(''),
    faint: faint ? unbrokenRuns(faint, x, y).map(through).join('') : '',
    area: filled
      ? drawn.map((run) => `${through([foot(run[0]), ...run, foot(run[run.length - 1])])}Z`).join('')
      : strips.join(''),
    bars: errors.map(bar).join(''),
    dots: dotted ? drawn.flat() : [],
    points: points ? unbrokenRuns(points, x, y).flat() : [],
  };
}
