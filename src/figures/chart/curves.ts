// Draws a trace between its axes.
import type { Mark, Stroke } from '../drawing';
import type { Extent } from '../field/isoline-labels';
import { pixelDistance, type Pixel } from '../scene/camera';
import { unbrokenRuns, type Axis } from './axis';
import { markers, type Pen } from './pens';
import type { Trace } from './traces';

export interface Plot extends Extent {
  x: Axis;
  y: Axis;
}

/** Millimetres: of round-off allowed at the edge, between markers along a curve, and half across an error bar. */
const SLACK = 0.01;
const MARKER_SPACING = 22;
const CAP = 0.8;

const isInside = (plot: Extent, { x, y }: Pixel): boolean =>
  x >= plot.left - SLACK && x <= plot.right + SLACK && y >= plot.top - SLACK && y <= plot.bottom + SLACK;

const between = (a: Pixel, b: Pixel, t: number): Pixel => ({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) });

/** The parts of a line within the plot (Liang and Barsky). */
function cut(run: Pixel[], plot: Extent): Pixel[][] {
  const parts: Pixel[][] = [];
  let isOpen = false;
  for (let i = 1; i < run.length; i++) {
    const [a, b] = [run[i - 1], run[i]];
    const [across, down] = [
      [plot.left - SLACK, plot.right + SLACK].map((edge) => (edge - a.x) / (b.x - a.x)),
      [plot.top - SLACK, plot.bottom + SLACK].map((edge) => (edge - a.y) / (b.y - a.y)),
    ];
    const enter = Math.max(0, Math.min(...across), Math.min(...down));
    const leave = Math.min(1, Math.max(...across), Math.max(...down));
    if (enter <= leave) {
      if (!isOpen) parts.push([between(a, b, enter)]);
      parts[parts.length - 1].push(between(a, b, leave));
    }
    isOpen = enter <= leave && leave === 1;
  }
  return parts;
}

/** Places evenly along a curve, the first at `phase` of the spacing, so that curves which coincide show all their markers. */
function spacedAlong(runs: Pixel[][], phase: number): Pixel[] {
  const places: Pixel[] = [];
  let ahead = phase * MARKER_SPACING;
  for (const run of runs) {
    for (let i = 1; i < run.length; i++) {
      const length = pixelDistance(run[i - 1], run[i]);
      for (; ahead < length; ahead += MARKER_SPACING) places.push(between(run[i - 1], run[i], ahead / length));
      ahead -= length;
    }
  }
  return places.length > 0 ? places : runs.slice(0, 1).map(([first]) => first);
}

export const stroked = (runs: Pixel[][], stroke: Stroke): Mark[] =>
  runs.length > 0 ? [{ kind: 'lines', lines: runs.map((run) => run.flatMap(({ x, y }) => [x, y])), stroke }] : [];

/** A bar that leaves the plot has no cap there. */
function errorBars({ curve, errors = [] }: Trace, plot: Plot): Pixel[][] {
  const [least, most] = plot.y.limits;
  return errors.flatMap((error, i) => {
    const x = plot.x.toPixel(curve.x[i]);
    const [low, high] = [curve.y[i] - error, curve.y[i] + error];
    if (!isInside(plot, { x, y: plot.top }) || !(low <= most && high >= least)) return [];
    const ends = (values: number[]): Pixel[] => values.map((value) => ({ x, y: plot.y.toPixel(value) }));
    const caps = ends([low, high]).filter((end) => isInside(plot, end));
    return [
      ends([Math.max(low, least), Math.min(high, most)]),
      ...caps.map(({ y }) => [-CAP, CAP].map((offset) => ({ x: x + offset, y }))),
    ];
  });
}

export const rawMarks = ({ raw }: Trace, pen: Pen, plot: Plot): Mark[] =>
  raw
    ? stroked(
        unbrokenRuns(raw, plot.x, plot.y).flatMap((run) => cut(run, plot)),
        pen.faint,
      )
    : [];

/** `phase` is from 0 to 1, and differs for each trace. */
export function traceMarks(trace: Trace, pen: Pen, plot: Plot, phase: number): Mark[] {
  const runs = unbrokenRuns(trace.curve, plot.x, plot.y);
  const points = runs.flat().filter((point) => isInside(plot, point));
  if (!pen.line) return markers(pen, points);
  // A point between two gaps is drawn as a dot.
  const shown = runs.flatMap((run) => cut(run.length > 1 ? run : [run[0], run[0]], plot));
  return [
    ...stroked(errorBars(trace, plot), { colour: pen.line.colour, width: 0.22 }),
    ...stroked(shown, pen.line),
    ...markers(pen, trace.errors || trace.isStepped ? points : spacedAlong(shown, phase)),
  ];
}
