import { pointAt, projection } from '../../model/geometry/plane';
import { nextEdge } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import type { Cloud } from '../particles/cloud';
import type { FlowProblem } from './problem';
import { FREE, type Hold, type Wetting } from './wetting';

/** The velocity of a held particle is P u + Σ column × freedom, P being the projection on what it is left free to do. */
export interface Coupling {
  node: number;
  /** xx, xy, yy. */
  projection: [number, number, number];
  columns: { freedom: number; x: number; y: number }[];
}

/** A member's three velocities dotted with this give the velocity along `direction` of its point at x, y. */
export function leverage(
  { members }: FlowProblem,
  member: number,
  [x, y]: Point,
  direction: Point,
): [number, number, number] {
  const { solid, pivot } = members[member];
  const armX = x - solid.pose[0] - pivot[0];
  const armY = y - solid.pose[1] - pivot[1];
  return [direction[0], direction[1], armX * direction[1] - armY * direction[0]];
}

export interface Lever {
  freedom: number;
  value: number;
}

/** The velocity along `direction` of any member's point, as a sum over freedoms. */
export function leversOf(problem: FlowProblem, member: number, at: Point, direction: Point): Lever[] {
  const { kind, solid } = problem.members[member];
  if (kind !== 'structure')
    return leverage(problem, member, at, direction).map((value, axis) => ({ freedom: 3 * member + axis, value }));
  const touch = solid.nearest(at, 4 * problem.skin) ?? solid.nearest(at, problem.analysis.spacing);
  if (!touch?.face.blocks) return [];
  const t = projection(touch.at, touch.face.a, touch.face.b);
  return touch.face.blocks.flatMap((block, end) =>
    direction.map((part, axis) => ({ freedom: 3 * block + axis, value: part * (end ? t : 1 - t) })),
  );
}

export const speedOf = (levers: Lever[], velocities: Float64Array): number =>
  levers.reduce((sum, { freedom, value }) => sum + value * velocities[freedom], 0);

/** Calls back with ∫ N × the normal velocity that a unit of each freedom gives, for each end of each wetted edge. */
export function overWettedEdges(
  problem: FlowProblem,
  { corners, points }: Cloud,
  wetting: Wetting,
  visit: (freedom: number, node: number, flux: number) => void,
): void {
  wetting.boundary.forEach((edge, i) => {
    const member = wetting.members[i];
    if (member === FREE) return;
    const ends = [corners[edge], corners[nextEdge(edge)]];
    const [from, to] = ends.map((node) => pointAt(points, node));
    const normal: Point = [to[1] - from[1], from[0] - to[0]];
    [from, to].forEach((at, end) => {
      for (const { freedom, value } of leversOf(problem, member, at, normal)) {
        visit(freedom, ends[end], value / 3);
        visit(freedom, ends[1 - end], value / 6);
      }
    });
  });
}

/** The vectors a with a·n = 1 for their own constraint and 0 for the other. */
export function dualBasis({ constraints }: Hold): Point[] {
  if (constraints.length === 1) return [constraints[0].normal];
  const [[ax, ay], [bx, by]] = constraints.map(({ normal }) => normal);
  const determinant = ax * by - ay * bx;
  return [
    [by / determinant, -bx / determinant],
    [-ay / determinant, ax / determinant],
  ];
}

export function couple(problem: FlowProblem, points: Float64Array, hold: Hold): Coupling {
  const { node, constraints } = hold;
  const at: Point = [points[2 * node], points[2 * node + 1]];
  const duals = dualBasis(hold);
  const [nx, ny] = constraints[0].normal;
  const columns: Coupling['columns'] = [];
  constraints.forEach(({ member, normal }, k) => {
    leverage(problem, member, at, normal).forEach((lever, axis) => {
      columns.push({ freedom: 3 * member + axis, x: lever * duals[k][0], y: lever * duals[k][1] });
    });
  });
  return { node, columns, projection: constraints.length > 1 ? [0, 0, 0] : [1 - nx * nx, -nx * ny, 1 - ny * ny] };
}
