import type { StageSummary } from '../../model/deformation/result';
import { fastestNode } from './distortion';
import { nextLength, type Observer, PRECISION } from './implicit';
import { type Attempt, Newton } from './newton';
import type { DeformationProblem } from './problem';
import type { Failure, State } from './state';
import { System } from './system';

const FIRST_STEP = 0.1;
/** Multiplies a factor at which the search would start, but at which the ground does not stand. */
const STRENGTHENING = 0.6;
/** The search gives up here: the ground is elastic where it matters, or carries next to nothing. */
export const GREATEST_FACTOR = 50;
const NO_CHANGE = { from: 1, to: 1, dt: 0, relief: 1 };
/** Ground that fails moves farther over this last share of the factor than it had until then. */
const LAST_SHARE = 0.05;

interface Search {
  factor: NonNullable<StageSummary['factor']>;
  /** If the iteration gave up before the ground did. */
  failure?: Failure;
}

/** Divides c and tan φ by more and more until no equilibrium is left. The state ends as the last that stood. */
export async function reduceStrength(problem: DeformationProblem, state: State, observe: Observer): Promise<Search> {
  const system = new System(problem, state);
  const newton = new Newton(system);
  /** The greatest movement in the step to each factor that stood. */
  const stood: { factor: number; movement: number }[] = [];

  function tryFactor(factor: number): Attempt {
    state.reduction = factor;
    system.kernel.findStrengths(state.soil.states, factor);
    newton.findContacts();
    for (const part of Object.values(newton.increment)) part.fill(0);
    const attempt = newton.solve(NO_CHANGE);
    if (attempt.status !== 'converged') return attempt;
    newton.commit(NO_CHANGE);
    stood.push({ factor, movement: fastestNode(system, newton.increment.nodes).size });
    return attempt;
  }

  function ending(lower: number, upper: number, { status }: Attempt): Search {
    const { at, size } = fastestNode(system, newton.increment.nodes);
    const lateLessEarly = stood.reduce(
      (sum, { factor, movement }) => sum + (factor > (1 - LAST_SHARE) * lower ? movement : -movement),
      size,
    );
    if (status !== 'out-of-iterations' || !(lateLessEarly <= 0)) return { factor: { lower, upper } };
    const cause = 'no equilibrium was found, though the ground was not giving way; try some cohesion or more dilation';
    return { factor: { lower, upper: null }, failure: { status: 'not-converged', at, cause } };
  }

  try {
    let [lower, upper, step] = [state.reduction, Infinity, FIRST_STEP];
    // Ground that a dynamic stage left moving has not been seen to stand.
    while (tryFactor(lower).status !== 'converged') {
      [lower, upper] = [STRENGTHENING * lower, lower];
      if (lower < 1 / GREATEST_FACTOR) return { factor: { lower: 0, upper } };
    }
    while (lower < GREATEST_FACTOR) {
      // A failure from afar may be the iteration's and not the ground's, so it is tried again from nearer.
      const attempt = tryFactor(Math.min(lower * (1 + step), upper));
      if (attempt.status === 'converged') {
        lower = state.reduction;
        if (lower === upper) upper = Infinity;
        if (upper === Infinity) step = Math.min(0.3, step * nextLength(attempt));
        else step = upper / lower - 1 > 2 * PRECISION ? Math.min(step, (upper / lower - 1) / 2) : 1;
        await observe(system);
        continue;
      }
      [upper, state.reduction] = [state.reduction, lower];
      if (upper / lower - 1 <= 2 * PRECISION) return ending(lower, upper, attempt);
      step = (upper / lower - 1) / 2.5;
    }
    return { factor: { lower, upper: null } };
  } finally {
    newton.release();
  }
}
