import { CORNER_COSINE, pointAt } from '../../model/geometry/plane';
import { nextEdge } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import { boundaryEdges, type Cloud, gap, nodeCount } from '../particles/cloud';
import type { FlowProblem } from './problem';
import type { Solid, Touch } from './solid';

export const FREE = -1;
/** A particle within this many skins of a solid is on it. */
export const CONTACT = 4;
/** The middle of a chord across a 30° bend stands this share of its length off the solid. */
const SAG = 0.14;

/** Along `normal`, which points out of the water, a particle moves as the member does. */
export interface Constraint {
  member: number;
  normal: Point;
}

/** A particle at the end of a wetted edge. */
export interface Hold {
  node: number;
  /** One, or two that leave it no freedom. */
  constraints: Constraint[];
  /** The mean outward normal of its wetted edges. */
  normal: Point;
  /** The length of wetted edge that it stands for. */
  length: number;
  /** It keeps its place on the solid, and the water flows past it. */
  isPinned: boolean;
  /** Where the surface meets the solid, the other end of its one wetted edge; otherwise -1. */
  wetNeighbour: number;
}

/** Which parts of the water's outline lie on solids. It follows from positions alone. */
export interface Wetting {
  /** The outer half-edges, and for each the member that it wets, or FREE. */
  boundary: Int32Array;
  members: Int32Array;
  holds: Hold[];
}

interface WetEdge {
  member: number;
  /** Outward, and as long as the edge. */
  normal: Point;
  other: number;
}

function unit([x, y]: Point): Point {
  const length = Math.sqrt(x * x + y * y);
  return [x / length, y / length];
}

function holdOf({ members }: FlowProblem, node: number, wet: WetEdge[], turn: number, isAtCorner: boolean): Hold {
  const [first, second = first] = wet;
  const [a, b] = [unit(first.normal), unit(second.normal)];
  const cosine = a[0] * b[0] + a[1] * b[1];
  const sum: Point = [first.normal[0] + second.normal[0], first.normal[1] + second.normal[1]];
  const normal = cosine > -0.99 ? unit(sum) : a;
  const length = wet.reduce((total, edge) => total + Math.hypot(...edge.normal) / 2, 0);
  const hold = {
    node,
    normal,
    length,
    isPinned: wet.length > 1 && isAtCorner,
    wetNeighbour: wet.length > 1 ? -1 : first.other,
  };
  const stuckTo = (member: number): Hold => ({
    ...hold,
    isPinned: true,
    constraints: [
      { member, normal: [1, 0] },
      { member, normal: [0, 1] },
    ],
  });

  const isOneSolid = members[first.member].solid === members[second.member].solid;
  const isNook = cosine < CORNER_COSINE && (turn > 0 || !isOneSolid);
  // Two faces that nearly oppose each other would squirt the particle out at a great speed.
  if (isNook && cosine > -0.97) {
    const constraints = [
      { member: first.member, normal: a },
      { member: second.member, normal: b },
    ];
    return { ...hold, constraints, isPinned: isOneSolid };
  }
  const rough = wet.find(({ member }) => !members[member].slip);
  if (rough || cosine <= -0.97) return stuckTo((rough ?? first).member);
  return { ...hold, constraints: [{ member: first.member, normal }] };
}

export function wetting(problem: FlowProblem, cloud: Cloud): Wetting {
  const { points, corners } = cloud;
  const boundary = boundaryEdges(cloud);
  const touches = new Array<{ solid: Solid; touch: Touch }[] | undefined>(nodeCount(cloud));
  for (const edge of boundary) {
    const point = pointAt(points, corners[edge]);
    for (const solid of problem.solids) {
      const touch = solid.nearest(point, CONTACT * problem.skin);
      if (touch) (touches[corners[edge]] ??= []).push({ solid, touch });
    }
  }

  const wetAt = new Map<number, { entering?: WetEdge; leaving?: WetEdge }>();
  const members = boundary.map((edge) => {
    const a = corners[edge];
    const b = corners[nextEdge(edge)];
    if (!touches[a] || !touches[b]) return FREE;
    const middle: Point = [(points[2 * a] + points[2 * b]) / 2, (points[2 * a + 1] + points[2 * b + 1]) / 2];
    const reach = SAG * gap(points, a, b) + CONTACT * problem.skin;
    const [nearest] = touches[a]
      .filter(({ solid }) => touches[b]?.some((other) => other.solid === solid))
      .flatMap(({ solid }) => solid.nearest(middle, reach) ?? [])
      .sort((first, second) => first.gap - second.gap);
    if (!nearest) return FREE;
    const { member } = nearest.face;
    const normal: Point = [points[2 * b + 1] - points[2 * a + 1], points[2 * a] - points[2 * b]];
    wetAt.set(a, { ...wetAt.get(a), leaving: { member, normal, other: b } });
    wetAt.set(b, { ...wetAt.get(b), entering: { member, normal, other: a } });
    return member;
  });

  const holds = [...wetAt].map(([node, { entering, leaving }]) => {
    const wet = [entering, leaving].filter((edge) => edge !== undefined);
    const turn =
      entering && leaving ? entering.normal[0] * leaving.normal[1] - entering.normal[1] * leaving.normal[0] : 0;
    return holdOf(problem, node, wet, turn, touches[node]?.some(({ touch }) => touch.isCorner) ?? false);
  });
  return { boundary, members, holds };
}
