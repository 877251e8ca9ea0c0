import { nextEdge } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import type { Cloud } from '../particles/cloud';
import type { FlowProblem } from './problem';
import { P, STRIDE } from './state';
import { FREE, type Wetting } from './wetting';

/** A gauge on a wall is this far, in barycentric terms, outside the water that stands off it; more on a curve. */
const OUTSIDE = 0.05;

/** One of the values that particles carry; zero in the air. */
export function carriedAt({ points, corners, values, spacings }: Cloud, [x, y]: Point, which: number): number {
  let value = 0;
  let deepest = -OUTSIDE;
  for (let first = 0; first < corners.length; first += 3) {
    const a = corners[first];
    const ax = points[2 * a] - x;
    const ay = points[2 * a + 1] - y;
    if (Math.abs(ax) + Math.abs(ay) > 5 * spacings[a]) continue;
    const b = corners[first + 1];
    const c = corners[first + 2];
    const u = (points[2 * b] - x) * (points[2 * c + 1] - y) - (points[2 * b + 1] - y) * (points[2 * c] - x);
    const v = (points[2 * c] - x) * ay - (points[2 * c + 1] - y) * ax;
    const w = ax * (points[2 * b + 1] - y) - ay * (points[2 * b] - x);
    const depth = Math.min(u, v, w) / (u + v + w);
    if (depth <= deepest) continue;
    deepest = depth;
    value =
      (u * values[STRIDE * a + which] + v * values[STRIDE * b + which] + w * values[STRIDE * c + which]) / (u + v + w);
  }
  return value;
}

/**
 * The top of the deepest open column of water on a vertical, which passes over spray above it; the gauge's own y where that
 * is dry. `margin` lets a gauge stand on a wall.
 */
export function levelAt(
  { points, corners }: Cloud,
  { boundary, members }: Wetting,
  [x, y]: Point,
  margin: number,
): number {
  for (const at of [x, x + margin, x - margin]) {
    const cuts: { height: number; isFree: boolean }[] = [];
    boundary.forEach((edge, i) => {
      const a = 2 * corners[edge];
      const b = 2 * corners[nextEdge(edge)];
      if (points[a] > at === points[b] > at) return;
      const height = points[a + 1] + ((at - points[a]) / (points[b] - points[a])) * (points[b + 1] - points[a + 1]);
      cuts.push({ height, isFree: members[i] === FREE });
    });
    cuts.sort((low, high) => low.height - high.height);
    const [best] = cuts
      .flatMap((top, i) => (i % 2 ? [{ ...top, depth: top.height - cuts[i - 1].height }] : []))
      .sort((first, second) => Number(second.isFree) - Number(first.isFree) || second.depth - first.depth);
    if (best) return best.height;
  }
  return y;
}

/** x and the pressure over the water's density, from left to right, wherever water lies on a wall. */
export function basePressures(
  { members: all }: FlowProblem,
  { points, corners, values }: Cloud,
  { boundary, members }: Wetting,
): Point[] {
  const isFloor = (edge: number, i: number): boolean => {
    const [a, b] = [2 * corners[edge], 2 * corners[nextEdge(edge)]];
    return all[members[i]]?.kind === 'wall' && points[b] - points[a] > 0.1 * Math.abs(points[b + 1] - points[a + 1]);
  };
  const nodes = new Set([...boundary.filter(isFloor)].flatMap((edge) => [corners[edge], corners[nextEdge(edge)]]));
  return [...nodes].map((node): Point => [points[2 * node], values[STRIDE * node + P]]).sort(([a], [b]) => a - b);
}

/** The least and greatest x at which water lies on a solid: the fronts of a surge. */
export function wettedReach({ points, corners }: Cloud, { boundary, members }: Wetting): [number, number] | null {
  let [left, right] = [Infinity, -Infinity];
  boundary.forEach((edge, i) => {
    if (members[i] === FREE) return;
    left = Math.min(left, points[2 * corners[edge]], points[2 * corners[nextEdge(edge)]]);
    right = Math.max(right, points[2 * corners[edge]], points[2 * corners[nextEdge(edge)]]);
  });
  return left <= right ? [left, right] : null;
}
