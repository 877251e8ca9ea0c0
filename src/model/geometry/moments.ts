import type { Point } from '../project';

/** Twice the area of a polygon, positive when anticlockwise. */
export const signedTwiceArea = (ring: Point[]): number =>
  ring.reduce((sum, [x, y], i) => {
    const [nextX, nextY] = ring[(i + 1) % ring.length];
    return sum + (x - ring[0][0]) * (nextY - ring[0][1]) - (nextX - ring[0][0]) * (y - ring[0][1]);
  }, 0);

/** An outline anticlockwise and its holes clockwise, so that the solid is on the left of every edge. */
export const orientedRings = (outline: Point[], holes: Point[][] = []): Point[][] =>
  [outline, ...holes].map((ring, i) => (signedTwiceArea(ring) > 0 === (i === 0) ? ring : ring.toReversed()));

export interface Moments {
  area: number;
  centroid: Point;
  /** ∫ r² dA about the centroid. */
  polar: number;
}

export function momentsOf(rings: Point[][]): Moments {
  const [originX, originY] = rings[0][0];
  let [area, firstX, firstY, second] = [0, 0, 0, 0];
  for (const ring of rings) {
    ring.forEach((point, i) => {
      const next = ring[(i + 1) % ring.length];
      const [ax, ay, bx, by] = [point[0] - originX, point[1] - originY, next[0] - originX, next[1] - originY];
      const cross = ax * by - ay * bx;
      area += cross / 2;
      firstX += (cross * (ax + bx)) / 6;
      firstY += (cross * (ay + by)) / 6;
      second += (cross * (ax * ax + ax * bx + bx * bx + ay * ay + ay * by + by * by)) / 12;
    });
  }
  const [x, y] = [firstX / area, firstY / area];
  return { area, centroid: [originX + x, originY + y], polar: second - area * (x * x + y * y) };
}

export const areaOf = ({ outline, holes }: { outline: Point[]; holes?: Point[][] }): number =>
  momentsOf(orientedRings(outline, holes)).area;

/** By the parity of the edges to the right of the point. */
export function isWithin(rings: Point[][], [x, y]: Point): boolean {
  let inside = false;
  for (const ring of rings) {
    for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
      const a = ring[i];
      const b = ring[j];
      if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0])) inside = !inside;
    }
  }
  return inside;
}
