import { diagonal, distance, lerp, segmentsOf, type Box } from '../../model/geometry/plane';
import { TriangleLocator, type Location } from '../../model/geometry/triangle-locator';
import type { Point } from '../../model/project';
import type { Frame, Series } from '../../model/result';
import { scalarAt, type Quantity } from '../field/quantities';

/** Values against distance. Two at one distance are a jump, and NaN is a gap. */
export interface Curve {
  x: number[];
  y: number[];
}

/** The part of a path inside one wet triangle. */
export interface Stretch {
  /** Distances along the path. */
  start: number;
  end: number;
  from: Location;
  to: Location;
}

/** A frame's mesh, ready to be read. `reach` allows for round-off in a line drawn along an edge. */
export interface Ground {
  locator: TriangleLocator;
  dry?: Uint8Array;
  reach: number;
}

/** `box` holds the section. Null for a frame without a mesh. */
export function groundIn({ mesh, dry }: Frame, box: Box): Ground | null {
  if (mesh.triangles.length === 0) return null;
  const farthest = Math.max(-box.minX, -box.minY, box.maxX, box.maxY);
  const locator = new TriangleLocator(mesh.points, mesh.triangles);
  return { locator, dry, reach: 1e-9 * diagonal(box) + 1e-14 * farthest };
}

/** How far moving water stands off the walls that it wets, in spacings. */
export const STAND_OFF = 0.01;

export const pathLength = (path: Point[]): number => segmentsOf(path).reduce((sum, [a, b]) => sum + distance(a, b), 0);

/** The point at a distance along a path. */
export function pointAlong(path: Point[], along: number): Point {
  for (const [a, b] of segmentsOf(path)) {
    if (along <= distance(a, b)) return lerp(a, b, Math.max(0, along) / distance(a, b));
    along -= distance(a, b);
  }
  return path[path.length - 1];
}

export interface Tracing {
  /** Which soil is read along a wall or a material boundary, looking along the path. The default is the right. */
  side?: 'left' | 'right';
  /** How far to that side the soil is looked for, where the mesh may not follow the path exactly. */
  offset?: number;
  /** How far outside the soil the path may lie. */
  allowance?: number;
}

/** Something that can be plotted: any quantity along a path, or a series that came with the result. */
export interface PlotSource extends Tracing {
  key: string;
  label: string;
  path?: Point[];
  series?: Series;
}

/** Where a path lies in wet soil. */
export function wetStretches(ground: Ground, path: Point[], tracing: Tracing = {}): Stretch[] {
  const { side, offset = 0, allowance = 0 } = tracing;
  if (side === 'left') {
    const total = pathLength(path);
    return wetStretches(ground, path.toReversed(), { offset, allowance })
      .reverse()
      .map(({ start, end, from, to }) => ({ start: total - end, end: total - start, from: to, to: from }));
  }
  const { locator, dry, reach } = ground;
  const place = (triangle: number, point: Point): Location => {
    const [u, v, w] = locator.weights(triangle, point).map((weight) => Math.max(0, weight));
    return { triangle, weights: [u / (u + v + w), v / (u + v + w), w / (u + v + w)] };
  };
  let travelled = 0;
  return segmentsOf(path).flatMap(([a, b]) => {
    const [before, length] = [travelled, distance(a, b)];
    travelled += length;
    const roundOff = 8 * Number.EPSILON * Math.max(...[...a, ...b].map(Math.abs));
    const step = (offset + roundOff) / length;
    const aside = ([x, y]: Point): Point => [x + step * (b[1] - a[1]), y + step * (a[0] - b[0])];
    return (
      locator
        .trace(aside(a), aside(b), allowance + 2 * reach)
        // A passage within the reach only grazes a corner, and may belong to either side of a wall.
        .filter(({ triangle, start, end }) => !dry?.[triangle] && (end - start) * length > 3 * reach)
        .map(({ triangle, start, end }) => ({
          start: before + start * length,
          end: before + end * length,
          from: place(triangle, lerp(a, b, start)),
          to: place(triangle, lerp(a, b, end)),
        }))
    );
  });
}

/** Neighbouring values that differ by less than this share of the curve's range are one value. */
const CONTINUOUS = 1e-5;

/** A quantity at every crossing of a triangle's side, so nothing is lost or smoothed by sampling. */
export function profile({ locator, reach }: Ground, stretches: Stretch[], quantity: Quantity): Curve {
  const ends = stretches.map(({ from, to }) => [scalarAt(locator, from, quantity), scalarAt(locator, to, quantity)]);
  const values = Float64Array.from(ends.flat()).sort();
  const [least, most] = [values[0], values[values.length - 1]];
  const noise = CONTINUOUS * (most - least) + 1e-9 * Math.max(-least, most);
  const curve: Curve = { x: [], y: [] };
  const add = (x: number, y: number): void => void (curve.x.push(x), curve.y.push(y));
  stretches.forEach(({ start, end }, i) => {
    const last = stretches[i - 1]?.end;
    if (i === 0) add(start, ends[i][0]);
    else if (start - last > 100 * reach) {
      add((last + start) / 2, NaN);
      add(start, ends[i][0]);
    } else if (Math.abs(ends[i][0] - ends[i - 1][1]) > noise) add(last, ends[i][0]);
    add(end, ends[i][1]);
  });
  return curve;
}

/** A series without its repeated points, and with gaps over the steps whose middles `isBlank` rejects. */
export function seriesCurve({ x, y }: Series, isBlank: (x: number) => boolean = () => false): Curve {
  const size = y.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const tiny = 1e-9 * Math.abs(x.values[x.values.length - 1] - x.values[0]);
  const curve: Curve = { x: [], y: [] };
  const add = (at: number, value: number): void => void (curve.x.push(at), curve.y.push(value));
  let isOpen = false;
  for (let i = 1; i < x.values.length; i++) {
    const [from, to] = [x.values[i - 1], x.values[i]];
    if (to - from <= tiny) continue;
    if (isBlank((from + to) / 2)) {
      isOpen = false;
      continue;
    }
    if (!isOpen && curve.x.length > 0) add((curve.x[curve.x.length - 1] + from) / 2, NaN);
    if (!isOpen) add(from, y.values[i - 1]);
    else if (Math.abs(y.values[i - 1] - curve.y[curve.y.length - 1]) > 1e-7 * size) {
      add(curve.x[curve.x.length - 1], y.values[i - 1]);
    }
    add(to, y.values[i]);
    isOpen = true;
  }
  return curve;
}

/** A series, with gaps where the path that it was taken along is dry or outside the soil. */
export function wetSeriesCurve({ locator, dry }: Ground, series: Series, { path, allowance }: PlotSource): Curve {
  return seriesCurve(series, (along) => {
    const location = path && locator.locate(pointAlong(path, along), allowance);
    return !!path && (!location || !!dry?.[location.triangle]);
  });
}

/** The curve's value at x, or NaN in a gap and beyond its ends. At a jump it is the value before it. */
export function curveAt({ x, y }: Curve, at: number): number {
  const slack = 1e-12 * Math.abs(x[x.length - 1]);
  const next = x.findIndex((value) => value >= at - slack);
  if (next < 0) return NaN;
  if (x[next] <= at + slack) return y[next];
  return y[next - 1] + ((y[next] - y[next - 1]) * (at - x[next - 1])) / (x[next] - x[next - 1]);
}
