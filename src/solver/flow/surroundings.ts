import { distance, orientation, pointAt, projection } from '../../model/geometry/plane';
import { nextEdge } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import type { ShapeRules } from '../particles/alpha-shape';
import { type Cloud, gap, nodeCount, twiceArea } from '../particles/cloud';
import { seamsOf } from '../particles/regions';
import { CORNER, ON_SOLID, type Respaced, SURFACE, type Surroundings } from '../particles/respace';
import { isBuried, isSpilt } from './drops';
import type { FlowProblem } from './problem';
import { STRIDE, U, V } from './state';
import { FREE, type Wetting } from './wetting';

/** A triangle is lost when its corners' fates add up to 3. */
const SPILT = 1;
const BURIED = 3;
/** An edge is steady while a step changes it by less than this share of its length. */
const STEADY = 1e-3;

/** What the remesher must know of the solids and the flow. `wetting` is that from before the cloud moved. */
export function surroundings(
  problem: FlowProblem,
  cloud: Cloud,
  wetting: Wetting,
  dt: number,
  phases?: Int32Array,
): Surroundings & ShapeRules {
  const { points, corners } = cloud;
  const { solids, members, skin } = problem;
  const ranks = new Uint8Array(nodeCount(cloud));
  const wetted = new Map<number, number>();
  wetting.boundary.forEach((edge, i) => {
    ranks[corners[edge]] = SURFACE;
    if (wetting.members[i] !== FREE) wetted.set(edge, wetting.members[i]);
  });
  for (const { node, isPinned, wetNeighbour, constraints } of wetting.holds) {
    const { slip, kind } = members[constraints[0].member];
    const isInNook =
      constraints.length > 1 && (slip || constraints[0].normal[0] * constraints[1].normal[1] !== 1 || kind === 'inlet');
    ranks[node] = wetNeighbour >= 0 || isInNook || (isPinned && slip) ? CORNER : ON_SOLID;
  }
  const seams = phases && seamsOf(cloud.twins, phases);
  for (const node of seams?.flatMap((edge) => [corners[edge], corners[nextEdge(edge)]]) ?? [])
    if (ranks[node]) ranks[node] = CORNER;
  const endsOf = (edge: number): [Point, Point] => [
    pointAt(points, corners[edge]),
    pointAt(points, corners[nextEdge(edge)]),
  ];
  function justInside(at: Point, [a, b]: [Point, Point]): Point {
    const scale = skin / distance(a, b);
    return [at[0] + scale * (a[1] - b[1]), at[1] + scale * (b[0] - a[0])];
  }

  const fates = new Map<number, number>();
  function fateOf(nodes: Respaced, node: number): number {
    const known = fates.get(node);
    if (known !== undefined) return known;
    const point = pointAt(nodes.points, node);
    const fate = isBuried(problem, point) ? BURIED : isSpilt(problem, point) ? SPILT : 0;
    fates.set(node, fate);
    return fate;
  }
  /** A new node must not be beyond a wall that its own solid touches, as at the foot of a weir. */
  const thisSideOfWalls = (ends: Point[], at: Point): Point | null =>
    Number.isFinite(at[0]) && !ends.some((end) => solids[0].isBetween(end, at)) ? at : null;

  return {
    ranks,
    seams,
    isClear: (a, b) => !solids.some((solid) => solid.isBetween(pointAt(points, a), pointAt(points, b))),
    isSteady(a, b) {
      const apart = (axis: number): number => cloud.values[STRIDE * a + axis] - cloud.values[STRIDE * b + axis];
      const length = gap(points, a, b);
      return length > 100 * skin && dt * Math.hypot(apart(U), apart(V)) < STEADY * length;
    },
    isLost: (nodes, a, b, c) => fateOf(nodes, a) + fateOf(nodes, b) + fateOf(nodes, c) >= BURIED,
    middle(edge) {
      const member = wetted.get(edge);
      if (member === undefined) return null;
      const [a, b] = endsOf(edge);
      const { solid } = members[member];
      const touch = solid.nearest([(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], distance(a, b) / 4);
      if (!touch) return null;
      const at = justInside(touch.at, [a, b]);
      // An edge whose ends have just passed each other faces into the solid.
      const isReversed = [a, b].some((end) => solid.firstCrossed(solid.toOwn(end), solid.toOwn(at)) === touch.face);
      return isReversed ? null : thisSideOfWalls(solid !== solids[0] ? [a] : [], at);
    },
    piercing(edge) {
      const ends = endsOf(edge);
      const length = distance(...ends);
      for (const solid of solids) {
        const [a, b] = [solid.toOwn(ends[0]), solid.toOwn(ends[1])];
        const face = solid.firstCrossed(a, b);
        if (!face) continue;
        const tip = orientation(a, b, face.a) > 0 ? face.a : face.b;
        const depth = orientation(a, b, tip) / length;
        const isNear = Math.abs(projection(tip, a, b) - 0.5) < 1 && depth < length;
        const isApart = Math.min(distance(tip, a), distance(tip, b)) > 100 * skin;
        if (isNear && isApart && (solid.corners.includes(tip) ? depth > 2 * skin : depth > 0.15 * length))
          return thisSideOfWalls(ends, solid.offJoint(tip));
      }
      return null;
    },
    isClosing({ points: now, values }, a, b, c, steps) {
      const ahead = [a, b, c].flatMap((node) => [
        now[2 * node] + steps * dt * values[STRIDE * node + U],
        now[2 * node + 1] + steps * dt * values[STRIDE * node + V],
      ]);
      return twiceArea(ahead, 0, 1, 2) < 0;
    },
    isBlocked({ points: now }, a, b, c) {
      const ends = [a, b, c].map((node) => pointAt(now, node));
      const centre: Point = [(ends[0][0] + ends[1][0] + ends[2][0]) / 3, (ends[0][1] + ends[1][1] + ends[2][1]) / 3];
      return solids.some(
        (solid) =>
          solid.contains(centre) ||
          solid.nearest(centre, 4 * skin) !== null ||
          ends.some((end) => solid.isBetween(centre, end)),
      );
    },
  };
}
