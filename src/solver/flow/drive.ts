import type { Motion, Tie } from '../../model/flow/schema';
import { distance, RADIANS } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import { toLocal } from '../../model/section';
import { valueAt } from '../../model/time-series';
import { addScaled, dot } from '../linalg/dense';
import { leverage } from './coupling';
import type { FlowProblem } from './problem';

function displacement(motion: Motion, time: number): number {
  if (typeof motion === 'string') return 0;
  if ('series' in motion) return valueAt(motion.series, time, true);
  const cycles = time / motion.period;
  return motion.amplitude * Math.sin(2 * Math.PI * cycles) * Math.sin((Math.PI / 2) * Math.min(1, cycles)) ** 2;
}

/** Sets the velocities that are given, not found, to their means over a step. */
export function prescribe(
  { members, analysis }: FlowProblem,
  velocities: Float64Array,
  time: number,
  dt: number,
): void {
  members.forEach(({ kind, index }, member) => {
    if (kind === 'inlet') {
      const {
        path: [a, b],
        velocity,
      } = analysis.inlets[index];
      const scale = valueAt(velocity, time + dt / 2, true) / distance(a, b);
      velocities.set([scale * (b[1] - a[1]), scale * (a[0] - b[0])], 3 * member);
    } else if (kind === 'body') {
      const { x, y, rotation } = analysis.bodies[index];
      [x, y, rotation].forEach((motion, axis) => {
        const travel = displacement(motion, time + dt) - displacement(motion, time);
        if (motion !== 'free') velocities[3 * member + axis] = ((axis === 2 ? RADIANS : 1) * travel) / dt;
      });
    }
  });
}

export interface TieState {
  member: number;
  ends: [Point, Point];
  stretch: number;
  /** In the file's units of force. */
  tension: number;
  /** The load on the body for a unit tension. */
  levers: [number, number, number];
}

export function tieState(problem: FlowProblem, tie: Tie, velocities: Float64Array): TieState {
  const member = problem.members.findIndex(({ kind, id }) => kind === 'body' && id === tie.body);
  const { solid, drawnAt } = problem.members[member];
  const [drawn, anchor] = tie.path.map((point) => toLocal(problem, point));
  const at = solid.toSection(toLocal({ origin: drawnAt }, drawn));
  const length = distance(at, anchor) || problem.skin;
  const levers = leverage(problem, member, at, [(anchor[0] - at[0]) / length, (anchor[1] - at[1]) / length]);
  const stretch = length - (tie.length ?? distance(drawn, anchor));
  const tension = tie.stiffness * stretch - tie.damping * dot(levers, velocities.subarray(3 * member));
  const isSlack = tie.type === 'mooring' && (stretch < 0 || tension < 0);
  return { member, ends: [at, anchor], stretch, tension: isSlack ? 0 : tension, levers };
}

/** Weight and ties on each freedom, over the water's density. */
export function appliedLoads(problem: FlowProblem, velocities: Float64Array): Float64Array {
  const loads = new Float64Array(velocities.length);
  problem.members.forEach(
    ({ masses }, member) => (loads[3 * member + 1] = (-problem.gravity * masses[1]) / problem.density),
  );
  for (const tie of problem.analysis.ties) {
    const { member, tension, levers } = tieState(problem, tie, velocities);
    addScaled(loads.subarray(3 * member, 3 * member + 3), (tension * problem.forceUnit) / problem.density, levers);
  }
  return loads;
}

/** The longest step with which ties, which act explicitly, are followed well. */
export function tieStep(problem: FlowProblem, velocities: Float64Array): number {
  let rate = 0;
  for (const tie of problem.analysis.ties) {
    const { member, levers, stretch } = tieState(problem, tie, velocities);
    if (tie.type === 'mooring' && stretch < -problem.analysis.spacing) continue;
    const { masses } = problem.members[member];
    const mobility =
      problem.forceUnit * levers.reduce((sum, lever, axis) => sum + (masses[axis] && lever ** 2 / masses[axis]), 0);
    rate += Math.sqrt(tie.stiffness * mobility) + tie.damping * mobility;
  }
  return 0.5 / rate;
}
