import { orient2d } from 'robust-predicates';
import type { Point } from '../project';

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export const RADIANS = Math.PI / 180;

/** Edges that turn by more than 30° make a corner; gentler ones are taken for a curve. */
export const CORNER_COSINE = Math.cos(Math.PI / 6);

/** Twice the area of triangle abc, positive when anticlockwise. The sign is exact. */
export const orientation = (a: Point, b: Point, c: Point): number => -orient2d(a[0], a[1], b[0], b[1], c[0], c[1]);

export const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

export const lerp = (a: Point, b: Point, t: number): Point => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];

/** The point at a distance to the left of the middle of a segment. */
export function beside([a, b]: [Point, Point], offset: number): Point {
  const [x, y] = lerp(a, b, 0.5);
  const scale = offset / distance(a, b);
  return [x + scale * (a[1] - b[1]), y + scale * (b[0] - a[0])];
}

/** The t for which lerp(a, b, t) is the foot of the perpendicular from p. */
export function projection(p: Point, a: Point, b: Point): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  return ((p[0] - a[0]) * dx + (p[1] - a[1]) * dy) / (dx * dx + dy * dy) || 0;
}

export const nearestOnSegment = (p: Point, a: Point, b: Point): Point =>
  lerp(a, b, Math.min(1, Math.max(0, projection(p, a, b))));

export const distanceToSegment = (p: Point, a: Point, b: Point): number => distance(p, nearestOnSegment(p, a, b));

/** Where segments ab and cd pass through each other, or null if they only touch or miss. */
export function crossing(a: Point, b: Point, c: Point, d: Point): Point | null {
  const sideA = orientation(c, d, a);
  const sideB = orientation(c, d, b);
  if (Math.sign(sideA) * Math.sign(sideB) >= 0) return null;
  if (Math.sign(orientation(a, b, c)) * Math.sign(orientation(a, b, d)) >= 0) return null;
  const [x, y] = lerp(a, b, sideA / (sideA - sideB));
  // A crossing of a level or plumb line lies exactly on it.
  return [c[0] === d[0] ? c[0] : x, c[1] === d[1] ? c[1] : y];
}

export function boundingBox(points: Iterable<Point>): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const [x, y] of points) {
    box.minX = Math.min(box.minX, x);
    box.minY = Math.min(box.minY, y);
    box.maxX = Math.max(box.maxX, x);
    box.maxY = Math.max(box.maxY, y);
  }
  return box;
}

export const diagonal = (box: Box): number => Math.hypot(box.maxX - box.minX, box.maxY - box.minY);

export const shorterSide = (box: Box): number => Math.min(box.maxX - box.minX, box.maxY - box.minY);

/** The straight pieces of a path, leaving out those of no length. */
export function segmentsOf(path: Point[], closed = false): [Point, Point][] {
  const ends = closed ? [...path, path[0]] : path;
  return ends.slice(1).flatMap<[Point, Point]>((to, i) => (distance(ends[i], to) > 0 ? [[ends[i], to]] : []));
}

export const pointAt = (points: ArrayLike<number>, index: number): Point => [points[2 * index], points[2 * index + 1]];
