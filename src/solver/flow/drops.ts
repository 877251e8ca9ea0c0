import type { Point } from '../../model/project';
import { SegmentIndex } from '../../model/geometry/segment-index';
import { distance, pointAt } from '../../model/geometry/plane';
import { stopAtSolids } from './motion';
import { mediumAt } from './pores';
import type { FlowProblem } from './problem';
import { type Drop, type FlowState, STRIDE, U, V } from './state';
import { CONTACT } from './wetting';

/** A drop rejoins the water when it comes within this many spacings of a particle and is closing on it. */
const REJOIN = 0.9;

export const isSpilt = ({ box }: FlowProblem, [x, y]: Point): boolean => x < box.minX || x > box.maxX || y < box.minY;

/** Whether a body has overrun a point, as happens where it closes on a wall. */
export const isBuried = ({ solids, skin }: FlowProblem, point: Point): boolean =>
  solids.some((solid) => solid.rings.length > 0 && solid.contains(point) && !solid.nearest(point, CONTACT * skin));

/** Its area is owed to the particle, and its momentum is shared with the water round it. */
function rejoin(problem: FlowProblem, state: FlowState, drop: Drop, node: number): void {
  const { cloud } = state;
  const share = Math.max(0, drop.area) / (Math.abs(drop.area) + cloud.spacings[node] ** 2);
  cloud.owed[node] += drop.area / mediumAt(problem, state, pointAt(cloud.points, node)).porosity;
  for (const axis of [U, V])
    cloud.values[STRIDE * node + axis] += share * (drop.velocity[axis] - cloud.values[STRIDE * node + axis]);
}

/** Moves the drops through a step in which the solids have already moved. `outer` lists the nodes of the water's outline. */
export function flyDrops(problem: FlowProblem, state: FlowState, outer: Int32Array, dt: number): void {
  if (!state.drops.length) return;
  const { points, values, spacings } = state.cloud;
  const index = new SegmentIndex(Array.from(outer, (node) => [pointAt(points, node), pointAt(points, node)]));
  state.drops = state.drops.filter((drop) => {
    const { at: from, velocity } = drop;
    velocity[1] -= dt * problem.gravity;
    const { porosity, linear, quadratic } = mediumAt(problem, state, from);
    const drag = problem.gravity * porosity * (linear + quadratic * porosity * Math.hypot(...velocity));
    for (const axis of [0, 1]) velocity[axis] /= 1 + dt * drag;
    drop.at = stopAtSolids(
      problem,
      state.velocities,
      from,
      [from[0] + dt * velocity[0], from[1] + dt * velocity[1]],
      velocity,
    );
    const isOut = problem.outlets.firstCrossed(from, drop.at) !== null;
    if (isOut || isSpilt(problem, drop.at)) {
      state.ledger[isOut ? 'outflow' : 'spilt'] += drop.area;
      return false;
    }
    if (isBuried(problem, drop.at) && outer.length) {
      const gapTo = (node: number): number => distance(pointAt(points, node), drop.at);
      rejoin(
        problem,
        state,
        drop,
        outer.reduce((nearest, node) => (gapTo(node) < gapTo(nearest) ? node : nearest)),
      );
      return false;
    }
    const reach = REJOIN * problem.analysis.spacing + distance(from, drop.at);
    const host = index
      .near(drop.at, drop.at, reach)
      .map((i) => outer[i])
      .find((node) => {
        const at = pointAt(points, node);
        const gap = distance(at, drop.at);
        const parting =
          (drop.at[0] - at[0]) * (velocity[0] - values[STRIDE * node + U]) +
          (drop.at[1] - at[1]) * (velocity[1] - values[STRIDE * node + V]);
        const isParted = problem.solids.some((solid) => solid.isBetween(at, drop.at));
        return gap < reach && (parting <= 0 || gap < spacings[node] / 4) && !isParted;
      });
    if (host !== undefined) rejoin(problem, state, drop, host);
    return host === undefined;
  });
}
