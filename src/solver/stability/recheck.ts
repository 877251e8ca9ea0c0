// A number is a bound only if its stresses or its mechanism pass here. Nothing is taken from the optimiser but those
// fields: not its slacks, its objective or its own measures of misfit.
import { addProduct, addTransposed, type Cones, type Equalities } from '../conic/program';
import { excesses } from '../conic/scaling';
import { type ConeSolution, isSolved } from '../conic/solve';
import { addScaled, dot, largest } from '../linalg/dense';

export interface Proof {
  /** NaN if nothing is proved. */
  bound: number;
  /** The worst misfit in equilibrium, or in the flow rule. */
  balance: number;
  /** The worst excess over a yield limit. */
  excess: number;
}

/** As a share of the stresses, or of the plastic strain rates. */
const ALLOWED = 1e-5;

function weighted(weights: Float64Array, values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += Math.abs(weights[i] * values[i]);
  return sum;
}

/** Equilibrium and yield. What misfit is left is priced by the mechanism, and taken off the bound. */
export function recheckStresses(equalities: Equalities, cones: Cones, solution: ConeSolution, sense: number): Proof {
  const { x, g, y, z, status } = solution;
  // Stresses that grow without end need balance only the live loads.
  const fixed = status === 'unbounded' ? 0 : 1;
  const misfits = equalities.b.map((value, i) => g * equalities.linking[i] - fixed * value);
  addProduct(misfits, 1, equalities, x, equalities.equations);
  const slack = cones.h.map((value, i) => fixed * value - g * cones.linking[i]);
  addProduct(slack, -1, cones, x);
  const beyond = excesses(cones.coneStart, slack).map((value) => Math.max(0, value));
  const scale = Math.max(fixed, Math.abs(g));
  const [balance, excess] = [largest(misfits) / scale, largest(beyond) / scale];
  if (!(Math.max(balance, excess) <= ALLOWED)) return { bound: NaN, balance, excess };
  if (!isSolved(solution)) return { bound: fixed ? NaN : Infinity, balance, excess };
  const flows = beyond.map((_, cone) => z[cones.coneStart[cone]]);
  const livePower = Math.abs(dot(equalities.linking, y) + dot(cones.linking, z));
  return { bound: sense * g - (weighted(y, misfits) + weighted(flows, beyond)) / livePower, balance, excess };
}

/** The strain rates of the velocities against the flow rule, and dissipation against the power of the loads. */
export function recheckMechanism(equalities: Equalities, cones: Cones, solution: ConeSolution, sense: number): Proof {
  const { x, y, z, status } = solution;
  const plastic = new Float64Array(x.length);
  addTransposed(plastic, 1, cones, z);
  const misfits = new Float64Array(x.length);
  addTransposed(misfits, 1, equalities, y, equalities.equations);
  addScaled(misfits, 1, plastic);
  const scale = Math.max(largest(z), largest(y));
  const balance = largest(misfits) / scale;
  const excess = excesses(cones.coneStart, z).reduce((most, value) => Math.max(most, value), 0) / scale;
  const sparePower = dot(cones.h, z) + dot(equalities.b, y);
  if (!(Math.max(balance, excess) <= ALLOWED)) return { bound: NaN, balance, excess };
  if (!isSolved(solution))
    return { bound: status === 'infeasible' && sparePower < 0 ? -Infinity : NaN, balance, excess };
  const livePower = sense * (dot(equalities.linking, y) + dot(cones.linking, z));
  return { bound: (sparePower + weighted(x, misfits)) / livePower, balance, excess };
}
