import type { StageSummary } from '../../model/deformation-result';
import { nextLength, type Observer, PRECISION } from './implicit';
import { Newton } from './newton';
import type { DeformationProblem } from './problem';
import type { State } from './state';
import { System } from './system';

const FIRST_STEP = 0.1;
/** The search gives up here: the ground is elastic where it matters, or carries next to nothing. */
export const GREATEST_FACTOR = 50;
const NO_CHANGE = { from: 1, to: 1, dt: 0, relief: 1 };

/** Divides c and tan φ by more and more until no equilibrium is left. The state ends as the last that stood. */
export async function reduceStrength(
  problem: DeformationProblem,
  state: State,
  observe: Observer,
): Promise<NonNullable<StageSummary['factor']>> {
  const system = new System(problem, state);
  const newton = new Newton(system);
  let step = FIRST_STEP;
  try {
    for (let lower = state.reduction, upper = Infinity; lower < GREATEST_FACTOR;) {
      // A failure from afar may be the iteration's and not the ground's, so it is tried again from nearer.
      state.reduction = Math.min(lower * (1 + step), upper);
      system.kernel.findStrengths(state.soil.states, state.reduction);
      newton.findContacts();
      for (const part of Object.values(newton.increment)) part.fill(0);
      const attempt = newton.solve(NO_CHANGE);
      if (attempt.status === 'converged') {
        newton.commit(NO_CHANGE);
        lower = state.reduction;
        if (lower === upper) upper = Infinity;
        if (upper === Infinity) step = Math.min(0.3, step * nextLength(attempt));
        else step = upper / lower - 1 > 2 * PRECISION ? Math.min(step, (upper / lower - 1) / 2) : 1;
        await observe(system);
        continue;
      }
      [upper, state.reduction] = [state.reduction, lower];
      if (upper / lower - 1 <= 2 * PRECISION) return { lower, upper };
      step = (upper / lower - 1) / 2.5;
    }
    return { lower: state.reduction, upper: null };
  } finally {
    newton.release();
  }
}
