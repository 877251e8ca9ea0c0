import FlatQueue from 'flatqueue';
import { crossing, distance, distanceToSegment, projection, segmentsOf } from '../geometry/plane';
import { SegmentIndex } from '../geometry/segment-index';
import type { Point } from '../project';
import { tidyPoint, type Segment } from './geometry-shapes';

/** An edge that a boundary can lie on. An outer edge has soil on one side only. */
export interface PickableEdge {
  segment: Segment;
  outer: boolean;
}

/** Cuts edges where walls meet them, so that the ground on each side of a sheet pile can be picked alone. */
export function cutAtWalls(edges: PickableEdge[], walls: Point[][], tolerance: number): PickableEdge[] {
  const legs = walls.flatMap((wall) => segmentsOf(wall));
  return edges.flatMap((edge) =>
    cutAt(
      edge,
      legs.flatMap((leg) => [...leg, crossing(...leg, ...edge.segment) ?? leg[0]]),
      tolerance,
    ),
  );
}

function cutAt({ segment: [a, b], outer }: PickableEdge, points: Point[], tolerance: number): PickableEdge[] {
  const cuts = points
    .filter((point) => distanceToSegment(point, a, b) <= tolerance)
    .filter((point) => Math.min(distance(point, a), distance(point, b)) > tolerance)
    .sort((p, q) => projection(p, a, b) - projection(q, a, b));
  return segmentsOf([a, ...cuts, b].map(tidyPoint)).map((segment) => ({ segment, outer }));
}

const withoutStraights = (path: Point[], tolerance: number): Point[] =>
  path.reduce<Point[]>((kept, point, i) => {
    const isStraight =
      i > 0 && path[i + 1] && distanceToSegment(point, kept[kept.length - 1], path[i + 1]) <= 1e-3 * tolerance;
    return isStraight ? kept : [...kept, point];
  }, []);

function shortestPath(
  edges: PickableEdge[],
  from: Point,
  to: Point,
  innerCost: number,
  tolerance: number,
): Point[] | null {
  const nodes = [from, to, ...edges.flatMap(({ segment }) => segment)];
  const index = new SegmentIndex(nodes.map((node) => [node, node]));
  const nodeAt = (point: Point): number => Math.min(...index.near(point, point, tolerance));
  const [start, goal] = [nodeAt(from), nodeAt(to)];
  const links: { to: number; cost: number }[][] = [];
  for (const { segment, outer } of edges) {
    const [a, b] = segment.map(nodeAt);
    const cost = distance(...segment) * (outer ? 1 : innerCost);
    (links[a] ??= []).push({ to: b, cost });
    (links[b] ??= []).push({ to: a, cost });
  }
  const best = new Map([[start, { cost: 0, previous: -1 }]]);
  const queue = new FlatQueue<number>();
  queue.push(start, 0);
  for (let node = queue.pop(); node !== undefined && node !== goal; node = queue.pop()) {
    const here = best.get(node)!;
    for (const link of links[node] ?? []) {
      const cost = here.cost + link.cost;
      if (cost >= (best.get(link.to)?.cost ?? Infinity)) continue;
      best.set(link.to, { cost, previous: node });
      queue.push(link.to, cost);
    }
  }
  if (start === goal || !best.has(goal)) return null;
  const path: Point[] = [];
  for (let node = goal; node >= 0; node = best.get(node)!.previous) path.push(nodes[node]);
  return withoutStraights(path.reverse(), tolerance);
}

/** The way along edges between two points on them: straight if there is one, and else by the outside where it can. */
export function runBetween(edges: PickableEdge[], from: Point, to: Point, tolerance: number): Point[] | null {
  const cut = edges.flatMap((edge) => cutAt(edge, [from, to], tolerance));
  const direct = shortestPath(cut, from, to, 1, tolerance);
  return direct && direct.length > 2 ? shortestPath(cut, from, to, 1000, tolerance) : direct;
}

/** Two paths as one, if they meet end to end and the second does not double back over the first. */
export function joined(path: Point[], run: Point[], tolerance: number): Point[] | null {
  const overlaps = segmentsOf(run).some((leg) => liesOn(leg, path, tolerance));
  if (overlaps || segmentsOf(path).some((leg) => liesOn(leg, run, tolerance))) return null;
  for (const added of [run, run.toReversed()]) {
    if (distance(path[path.length - 1], added[0]) <= tolerance)
      return withoutStraights([...path, ...added.slice(1)], tolerance);
    if (distance(added[added.length - 1], path[0]) <= tolerance)
      return withoutStraights([...added.slice(0, -1), ...path], tolerance);
  }
  return null;
}

export const liesOn = (segment: Segment, path: Point[], tolerance: number): boolean =>
  segmentsOf(path).some((leg) => segment.every((end) => distanceToSegment(end, ...leg) <= tolerance));

export const pathLength = (path: Point[]): number => segmentsOf(path).reduce((sum, leg) => sum + distance(...leg), 0);

/** The shortest run that goes on from an end of a path and takes in an edge. */
export function runThrough(edges: PickableEdge[], path: Point[], edge: Segment, tolerance: number): Point[] | null {
  const free = edges.filter(({ segment }) => segment !== edge && !liesOn(segment, path, tolerance));
  const runs = [path[0], path[path.length - 1]].flatMap((end) =>
    [edge, edge.toReversed()].flatMap(([near, far]) => {
      const way = distance(end, near) <= tolerance ? [near] : runBetween(free, end, near, tolerance);
      return way ? [[...way, far]] : [];
    }),
  );
  return runs.sort((a, b) => pathLength(a) - pathLength(b))[0] ?? null;
}

/**
 * An outer edge with those in line with it, as a slope runs on over several materials. It stops at a wall, and where
 * one of the paths of `taken` starts or ends.
 */
export function straightRun(
  edges: PickableEdge[],
  edge: Segment,
  walls: Point[][],
  taken: Point[][],
  tolerance: number,
): Segment {
  const outer = edges.filter((each) => each.outer).map(({ segment }) => segment);
  if (!outer.includes(edge)) return edge;
  const isOn = (point: Point, path: Point[]): boolean =>
    segmentsOf(path).some((leg) => distanceToSegment(point, ...leg) <= tolerance);
  const isLike = (next: Segment): boolean =>
    taken.every((path) => {
      const isPartlyOn = path.some(
        (point) => isOn(point, next) && next.every((end) => distance(end, point) > tolerance),
      );
      return !isPartlyOn && liesOn(next, path, tolerance) === liesOn(edge, path, tolerance);
    });
  const farEnd = (start: Point, end: Point): Point => {
    if (walls.some((wall) => isOn(end, wall))) return end;
    const next = outer
      .flatMap((segment): Segment[] => [segment, [segment[1], segment[0]]])
      .find(
        ([near, far]) =>
          distance(near, end) <= tolerance &&
          distance(start, far) > distance(start, end) &&
          distanceToSegment(end, start, far) <= tolerance / 10,
      );
    return next && isLike(next) ? farEnd(start, next[1]) : end;
  };
  return [farEnd(edge[1], edge[0]), farEnd(...edge)];
}
