import { addScaled } from '../linalg/dense';
import type { Clock } from './clock';
import { fastestNode, wearOf } from './distortion';
import { type Attempt, Newton, type Step } from './newton';
import type { DeformationProblem } from './problem';
import { renewMesh } from './remeshing';
import type { Failure, State } from './state';
import { System } from './system';

/** Called after each step, while the system still holds its forces. */
export type Observer = (system: System) => Promise<void>;

/** A collapse load is found to this share of itself. */
export const PRECISION = 0.002;
const SHORTEST_STEP = 1e-5;
/** A failure is a collapse if the ground has become this many times softer than when the stage began. */
const SOFTER = 10;
/** The share of its peak over its residual that a point may lose in a step. */
const SOFTENING_STEP = 0.25;

/** A guess from the last step's rates. The nodes are put half way along it, which keeps volumes to second order. */
function predict({ system, increment }: Newton, length: number): void {
  const { soil, state } = system;
  increment.nodes.fill(0);
  increment.nodes.set(soil.velocity.map((rate) => length * rate));
  increment.bodies.set(state.bodies.velocity.map((rate) => length * rate));
  increment.pressures.fill(0);
  if (!system.isMoving) return;
  const middle = soil.points.slice();
  addScaled(middle, 0.5, increment.nodes);
  system.place(middle);
}

/** How far a converged step went, where 1 is as far as is accurate. */
function severityOf({ system, increment }: Newton): number {
  const softening = system.kernel.greatestSoftening / SOFTENING_STEP;
  return Math.max(softening, system.isMoving ? wearOf(system, increment.nodes) : 0);
}

export const nextLength = ({ iterations }: Attempt): number =>
  iterations <= 3 ? 2 : iterations <= 8 ? 1.4 : iterations <= 14 ? 1 : 0.7;

function failureOf({ system, increment }: Newton, length: number): Failure {
  const { at, size } = fastestNode(system, increment.nodes);
  if (!system.isDriven && !(size / length < SOFTER * system.state.firstRate))
    return {
      status: 'collapsed',
      at,
      cause: 'to see where the ground goes, follow it with a dynamic stage or push it by displacement',
    };
  return {
    status: 'not-converged',
    at,
    cause: 'no equilibrium was found; try a dynamic stage, some cohesion or more dilation',
  };
}

/** Quasi-static steps up to a time on the stage's clock, each as long as converges and keeps its accuracy. */
export async function advanceImplicitly(
  problem: DeformationProblem,
  state: State,
  clock: Clock,
  until: number,
  observe: Observer,
): Promise<Failure | null> {
  let newton = new Newton(new System(problem, state));
  let relief = 1;
  try {
    while (state.at < until) {
      const { system, increment } = newton;
      const stop = Math.min(until, ...clock.breaks.filter((at) => at > state.at));
      const count = Math.ceil((stop - state.at) / Math.min(state.step, clock.longestStep(state.at)) - 1e-6);
      const end = count <= 1 ? stop : state.at + (stop - state.at) / count;
      const length = end - state.at;
      const step: Step = {
        from: clock.share(state.at),
        to: clock.share(end),
        dt: clock.time(end) - clock.time(state.at),
        relief: end === until ? 1 : relief,
      };
      newton.findContacts();
      predict(newton, length);
      const attempt = newton.solve(step);
      state.firstRate ||= attempt.firstMovement / length;

      const severity = attempt.status === 'converged' ? severityOf(newton) : Infinity;
      const isShortest = length <= Math.max(SHORTEST_STEP, system.isDriven ? 0 : PRECISION * state.at);
      if (severity > (isShortest ? 6 : 2)) {
        if (isShortest) return failureOf(newton, length);
        state.step = length * (severity < Infinity ? Math.max(0.1, 0.8 / severity) : 0.35);
        if (system.isMoving) relief = step.relief / 2;
        continue;
      }
      newton.commit(step);
      relief = Math.min(1, 2 * relief);
      state.step = Math.min(Math.max(state.step, length) * nextLength(attempt), length / severity, 1);
      state.at = end;
      const pace = clock.breaks.includes(end) ? 0 : 1 / length;
      state.soil.velocity = state.soil.velocity.map((_, i) => pace * increment.nodes[i]);
      state.bodies.velocity = increment.bodies.map((value) => pace * value);
      if (pace === 0) state.lastSpan = 0;
      await observe(system);

      const renewed = renewMesh(system, length);
      if (renewed && !(renewed instanceof System)) return renewed;
      if (!renewed) continue;
      newton.release();
      newton = new Newton(renewed);
    }
    return null;
  } finally {
    newton.release();
  }
}
