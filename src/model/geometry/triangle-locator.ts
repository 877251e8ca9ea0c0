import Flatbush from 'flatbush';
import { orient2d } from 'robust-predicates';
import type { Point } from '../project';
import {
  crossing,
  distance,
  distanceToSegment,
  lerp,
  nearestOnSegment,
  orientation,
  pointAt,
  projection,
} from './plane';
import { paddedBox } from './segment-index';

export interface Location {
  triangle: number;
  /** Barycentric coordinates. */
  weights: [number, number, number];
}

/** The part of a line inside one triangle, from 0 at the line's start to 1 at its end. */
export interface Passage {
  triangle: number;
  start: number;
  end: number;
}

/** Finds points and lines in a mesh of anticlockwise triangles. */
export class TriangleLocator {
  private readonly boxes: Flatbush;

  constructor(
    private readonly points: Float64Array,
    private readonly triangles: Int32Array | Uint32Array,
  ) {
    this.boxes = new Flatbush(triangles.length / 3, 8);
    for (let first = 0; first < triangles.length; first += 3) {
      const a = 2 * triangles[first];
      const b = 2 * triangles[first + 1];
      const c = 2 * triangles[first + 2];
      this.boxes.add(
        Math.min(points[a], points[b], points[c]),
        Math.min(points[a + 1], points[b + 1], points[c + 1]),
        Math.max(points[a], points[b], points[c]),
        Math.max(points[a + 1], points[b + 1], points[c + 1]),
      );
    }
    this.boxes.finish();
  }

  /** The triangle that holds the point, or else the nearest within reach. Those that `accept` refuses are ignored. */
  locate(point: Point, reach = 0, accept?: (triangle: number) => boolean): Location | null {
    for (const triangle of this.boxes.search(point[0], point[1], point[0], point[1], accept)) {
      const weights = this.weights(triangle, point);
      if (weights[0] >= 0 && weights[1] >= 0 && weights[2] >= 0) return { triangle, weights };
    }
    let nearest = -1;
    for (const triangle of reach > 0 ? this.boxes.search(...paddedBox(point, point, reach), accept) : []) {
      const gap = Math.min(...this.sides(triangle).map(([a, b]) => distanceToSegment(point, a, b)));
      if (gap <= reach) [nearest, reach] = [triangle, gap];
    }
    if (nearest < 0) return null;
    const [u, v, w] = this.weights(nearest, point).map((weight) => Math.max(0, weight));
    return { triangle: nearest, weights: [u / (u + v + w), v / (u + v + w), w / (u + v + w)] };
  }

  /** The point's own location, or else that of the nearest point of the mesh, however far. */
  nearest(point: Point): Location {
    const inside = this.locate(point);
    if (inside) return inside;
    let best = { triangle: -1, foot: point, gap: Infinity };
    const consider = (triangle: number): void => {
      for (const foot of this.sides(triangle).map(([a, b]) => nearestOnSegment(point, a, b)))
        if (distance(point, foot) < best.gap) best = { triangle, foot, gap: distance(point, foot) };
    };
    this.boxes.neighbors(...point, 1).forEach(consider);
    this.boxes.neighbors(...point, Infinity, best.gap).forEach(consider);
    return { triangle: best.triangle, weights: this.weights(best.triangle, best.foot) };
  }

  /** Barycentric coordinates, negative outside the triangle. */
  weights(triangle: number, point: Point): [number, number, number] {
    const { points, triangles } = this;
    const [x, y] = point;
    const across = (k: number): number => {
      const a = 2 * triangles[3 * triangle + ((k + 1) % 3)];
      const b = 2 * triangles[3 * triangle + ((k + 2) % 3)];
      return -orient2d(points[a], points[a + 1], points[b], points[b + 1], x, y);
    };
    const u = across(0);
    const v = across(1);
    const w = across(2);
    return [u / (u + v + w), v / (u + v + w), w / (u + v + w)];
  }

  /** The triangles along a line, in order. Where it runs between two, the one on its right is taken. */
  trace(from: Point, to: Point, reach: number): Passage[] {
    const stops = [0, 1];
    const isNear = (triangle: number): boolean => {
      const offsets = this.corners(triangle).map((corner) => orientation(from, to, corner) / distance(from, to));
      return Math.min(...offsets) <= reach && Math.max(...offsets) >= -reach;
    };
    for (const triangle of this.boxes.search(...paddedBox(from, to, reach), isNear)) {
      for (const [a, b] of this.sides(triangle)) {
        const stop = distanceToSegment(a, from, to) <= reach ? a : null;
        for (const point of [stop, crossing(a, b, from, to)]) if (point) stops.push(projection(point, from, to));
      }
    }
    const sorted = stops.filter((t) => t >= 0 && t <= 1).sort((a, b) => a - b);
    const right: Point = [1e-10 * (to[1] - from[1]), 1e-10 * (from[0] - to[0])];
    const passages: Passage[] = [];
    for (let i = 1, start = 0; i < sorted.length; i++) {
      if (sorted[i] - start < 1e-13) continue;
      const [x, y] = lerp(from, to, (start + sorted[i]) / 2);
      const found = this.locate([x + right[0], y + right[1]], reach);
      const last = passages.at(-1);
      if (last && last.triangle === found?.triangle && last.end === start) last.end = sorted[i];
      else if (found) passages.push({ triangle: found.triangle, start, end: sorted[i] });
      start = sorted[i];
    }
    return passages;
  }

  /** The value at a location of one component of a nodal field. */
  interpolate({ triangle, weights }: Location, values: ArrayLike<number>, components = 1, component = 0): number {
    const at = (corner: number): number => values[components * this.triangles[3 * triangle + corner] + component];
    return weights[0] * at(0) + weights[1] * at(1) + weights[2] * at(2);
  }

  private corners(triangle: number): [Point, Point, Point] {
    const at = (corner: number): Point => pointAt(this.points, this.triangles[3 * triangle + corner]);
    return [at(0), at(1), at(2)];
  }

  private sides(triangle: number): [Point, Point][] {
    const [a, b, c] = this.corners(triangle);
    return [
      [a, b],
      [b, c],
      [c, a],
    ];
  }
}
