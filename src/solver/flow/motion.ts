import { pointAt } from '../../model/geometry/plane';
import { nextEdge, previousEdge } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import { dot } from '../linalg/dense';
import { type Cloud, gap, nodeCount } from '../particles/cloud';
import { dualBasis, leversOf, speedOf } from './coupling';
import type { FlowProblem } from './problem';
import type { Projection } from './repayment';
import { type FlowState, P, STRIDE, U, V } from './state';
import { CONTACT, FREE, type Hold, type Wetting } from './wetting';

/** The edge of the water lets go of a solid when the suction under it passes this many spacings of head. */
const RELEASE = 0.05;
/** The farthest, in spacings, that giving back area may move a particle in one step. */
const LONGEST_SHIFT = 0.1;

function moveSolids({ members, solids, structures }: FlowProblem, state: FlowState, dt: number): void {
  state.structures?.forEach((own, i) => structures[i].move(own, state.velocities, dt));
  members.forEach(({ kind, solid }, member) => {
    if (kind !== 'body') return;
    const [x, y, angle] = (solid.lastPose = solid.pose);
    const [u, v, spin] = state.velocities.subarray(3 * member);
    solid.pose = [x + dt * u, y + dt * v, angle + dt * spin];
  });
  state.poses = solids.map(({ pose }) => pose);
}

/**
 * Where a particle or a drop ends, sliding along the solids in its way. `velocity` loses what would take it into them.
 * The fixed walls have the last word, so that no body can push water through one.
 */
export function stopAtSolids(
  problem: FlowProblem,
  velocities: Float64Array,
  from: Point,
  to: Point,
  velocity: Point,
): Point {
  for (let i = problem.solids.length - 1; i >= 0; i--) {
    const stop = problem.solids[i].stop(from, to);
    if (!stop) continue;
    to = stop.at;
    const { member } = stop.face;
    const approach = speedOf(leversOf(problem, member, to, stop.normal), velocities) - dot(velocity, stop.normal);
    for (const axis of [0, 1]) velocity[axis] += Math.max(0, approach) * stop.normal[axis];
  }
  return to;
}

/** Puts a particle that has slid along curved or turning solids back on them. */
function reseat({ members, skin }: FlowProblem, hold: Hold, point: Point, reach: number): Point {
  const duals = dualBasis(hold);
  let [x, y] = point;
  hold.constraints.forEach(({ member, normal }, k) => {
    const touch = members[member].solid.nearest(point, reach);
    if (!touch || touch.gap <= 2 * skin) return;
    if (hold.constraints.length > 1) {
      const short = (touch.at[0] - point[0]) * normal[0] + (touch.at[1] - point[1]) * normal[1] - skin;
      [x, y] = [x + short * duals[k][0], y + short * duals[k][1]];
    } else if (touch.isCorner) {
      [x, y] = [touch.at[0] - skin * normal[0], touch.at[1] - skin * normal[1]];
    } else {
      const scale = skin / touch.gap;
      [x, y] = [touch.at[0] + scale * (x - touch.at[0]), touch.at[1] + scale * (y - touch.at[1])];
    }
  });
  return x === point[0] && y === point[1] ? point : [x, y];
}

/** The nodes of the outline and their neighbours: all that can reach a solid in one step. */
function nearOutline({ corners, twins }: Cloud, boundary: Int32Array): Map<number, number[]> {
  const near = new Map<number, number[]>();
  for (const first of boundary) {
    const ring = [corners[nextEdge(first)]];
    for (let edge = first; edge >= 0; edge = twins[previousEdge(edge)]) ring.push(corners[previousEdge(edge)]);
    for (const node of ring) if (!near.has(node)) near.set(node, []);
    near.set(corners[first], ring);
  }
  return near;
}

/** A particle that is kept back from where the water goes takes on the velocity of the water that comes to it. */
function convect({ values }: Cloud, start: Float64Array, node: number, ring: number[], lag: Point): void {
  let [weight, u, v] = [0, 0, 0];
  for (const other of ring) {
    const upstream =
      lag[0] * (start[2 * node] - start[2 * other]) + lag[1] * (start[2 * node + 1] - start[2 * other + 1]);
    const share = Math.max(0, upstream) / (1.5 * gap(start, node, other) ** 2);
    weight += share;
    u += share * (values[STRIDE * other + U] - values[STRIDE * node + U]);
    v += share * (values[STRIDE * other + V] - values[STRIDE * node + V]);
  }
  values[STRIDE * node + U] += u / Math.max(1, weight);
  values[STRIDE * node + V] += v / Math.max(1, weight);
}

/** For each outer edge, the area that the solid which it wets sweeps in the step, to first order. */
function areasPushed(
  problem: FlowProblem,
  { cloud, velocities }: FlowState,
  wetting: Wetting,
  start: Float64Array,
  dt: number,
): Float64Array {
  return Float64Array.from(wetting.boundary, (edge, i) => {
    const member = wetting.members[i];
    if (member === FREE || problem.members[member].kind === 'wall') return 0;
    const [a, b] = [pointAt(start, cloud.corners[edge]), pointAt(start, cloud.corners[nextEdge(edge)])];
    const speedAt = (at: Point): number =>
      speedOf(leversOf(problem, member, at, [b[1] - a[1], a[0] - b[0]]), velocities);
    return (dt * (speedAt(a) + speedAt(b))) / 2;
  });
}

/**
 * The solver kept the area to first order in the step. Whatever else each outer edge has swept, by moving far or by
 * being stopped, is owed to its nodes; at an outlet it is outflow.
 */
function account(
  problem: FlowProblem,
  state: FlowState,
  wetting: Wetting,
  { start, aimed, pushed }: Record<'start' | 'aimed' | 'pushed', Float64Array>,
  porosities?: Float64Array,
): void {
  const { points, corners, owed } = state.cloud;
  const isAtOutlet = (node: number): boolean =>
    problem.outlets.nearest(pointAt(points, node), CONTACT * problem.skin) !== null;
  wetting.boundary.forEach((edge, i) => {
    const a = 2 * corners[edge];
    const b = 2 * corners[nextEdge(edge)];
    const normal: Point = [start[b + 1] - start[a + 1], start[a] - start[b]];
    const travel = (to: Float64Array, axis: number): number =>
      (to[a + axis] + to[b + axis] - start[a + axis] - start[b + axis]) / 2;
    const swept =
      (travel(points, 0) * (normal[0] + points[b + 1] - points[a + 1]) +
        travel(points, 1) * (normal[1] + points[a] - points[b])) /
      2;
    const member = wetting.members[i];
    let meant = travel(aimed, 0) * normal[0] + travel(aimed, 1) * normal[1];
    if (member !== FREE) meant = pushed[i];
    if (problem.members[member]?.kind === 'inlet') [state.ledger.inflow, meant] = [state.ledger.inflow - meant, 0];
    if (member === FREE && problem.outlets.faces.length && (isAtOutlet(a / 2) || isAtOutlet(b / 2))) {
      state.ledger.outflow += (meant - swept) * (porosities?.[a / 2] ?? 1);
    } else {
      owed[a / 2] += (meant - swept) / 2;
      owed[b / 2] += (meant - swept) / 2;
    }
  });
}

/** Moves the bodies and the particles through one step. */
export function move(
  problem: FlowProblem,
  state: FlowState,
  wetting: Wetting,
  { shifts, repaid }: Projection,
  dt: number,
  porosities?: Float64Array,
): void {
  const { cloud, velocities } = state;
  const { points, values, spacings, owed } = cloud;
  const start = points.slice();
  const aimed = points.slice();
  for (let node = 0; node < nodeCount(cloud); node++) {
    const most = LONGEST_SHIFT * spacings[node];
    for (let axis = 0; axis < 2; axis++) {
      const travel = dt * values[STRIDE * node + U + axis];
      aimed[2 * node + axis] += travel + shifts[2 * node + axis];
      points[2 * node + axis] += travel + Math.min(most, Math.max(-most, shifts[2 * node + axis]));
    }
    owed[node] -= repaid[node];
    state.ledger.restored += repaid[node] * (porosities?.[node] ?? 1);
  }
  const pushed = areasPushed(problem, state, wetting, start, dt);
  moveSolids(problem, state, dt);

  const holds = new Map(wetting.holds.map((hold) => [hold.node, hold]));
  for (const [node, ring] of nearOutline(cloud, wetting.boundary)) {
    const hold = holds.get(node);
    const from = pointAt(start, node);
    const velocity: Point = [values[STRIDE * node + U], values[STRIDE * node + V]];
    let to = pointAt(points, node);
    if (hold?.isPinned) {
      const { solid } = problem.members[hold.constraints[0].member];
      to = solid.toSection(solid.carried(from));
    }
    to = stopAtSolids(problem, velocities, from, to, velocity);
    const stopped = to;
    if (hold && !hold.isPinned) {
      const suction =
        hold.wetNeighbour < 0 ? 0 : -(values[STRIDE * node + P] + values[STRIDE * hold.wetNeighbour + P]) / 2;
      const lift = 2 * CONTACT * problem.skin;
      to =
        suction > RELEASE * problem.gravity * spacings[node] && hold.constraints.length === 1
          ? [to[0] - lift * hold.normal[0], to[1] - lift * hold.normal[1]]
          : reseat(problem, hold, to, spacings[node]);
      if (to !== stopped && problem.solids.some((solid) => solid.isBetween(stopped, to))) to = stopped;
    }
    const outlet = problem.outlets.stop(from, to);
    to = outlet?.at ?? to;
    points.set(to, 2 * node);
    values.set(velocity, STRIDE * node);
    const wanted = hold?.isPinned ? pointAt(aimed, node) : stopped;
    if (outlet || hold) convect(cloud, start, node, ring, [wanted[0] - to[0], wanted[1] - to[1]]);
  }
  account(problem, state, wetting, { start, aimed, pushed }, porosities);
}
