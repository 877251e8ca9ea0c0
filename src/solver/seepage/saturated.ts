import { HeldSystem } from '../fem/held-system';
import { type Discretisation, type Flow, FREE, headNoise, OUTLET } from './discretisation';
import { withAdjoints } from './goals';

/** Quadratic elements are not monotone, so outlets can flicker; after this many rounds they may only open. */
const FREE_ROUNDS = 25;
const MAX_ROUNDS = 60;

/** A h - loads, summed as differences so that a high conductivity does not amplify the rounding of h. */
function netOutflows({ space, loads }: Discretisation, matrix: Float64Array, head: Float64Array): Float64Array {
  const { size, rowStart, columns } = space.pattern;
  const outflows = new Float64Array(size);
  for (let row = 0; row < size; row++) {
    let sum = -loads[row];
    for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++)
      sum += matrix[slot] * (head[columns[slot]] - head[row]);
    outflows[row] = sum;
  }
  return outflows;
}

/** Darcy flow with all soil saturated. Outlets are found by an active set, starting from `guess` or all open. */
export function solveSaturated(discretisation: Discretisation, guess?: Float64Array): Flow {
  const { space, roles, levels, darcy } = discretisation;
  const { matrix } = darcy;
  const system = new HeldSystem(space, 'cholesky');
  const held = roles.map((role) => Number(role !== FREE));
  const head = new Float64Array(space.size);
  const flow: Flow = {
    status: 'unsettled',
    iterations: 0,
    head,
    held,
    reactions: head.slice(),
    influence: head.slice(),
  };
  if (guess && roles.some((role) => role !== FREE && role !== OUTLET)) {
    const slack = 1e6 * headNoise(guess);
    roles.forEach((role, node) => role === OUTLET && guess[node] < levels[node] - slack && (held[node] = 0));
  }

  try {
    while (flow.status === 'unsettled' && flow.iterations++ < MAX_ROUNDS) {
      if (!system.factor(matrix, held)) {
        if (!guess) return flow;
        return solveSaturated(discretisation);
      }
      for (let node = 0; node < space.size; node++) if (held[node]) head[node] = levels[node];
      // Later passes refine the first, which matters where a pervious zone is wrapped in a tight one.
      for (let pass = 0, change = Infinity; pass < 6 && change > 1e4 * headNoise(head); pass++) {
        const correction = system.correction(netOutflows(discretisation, matrix, head));
        change = 0;
        for (let node = 0; node < space.size; node++) {
          head[node] += correction[node];
          change = Math.max(change, Math.abs(correction[node]));
        }
      }
      flow.reactions = netOutflows(discretisation, matrix, head);

      const noise = headNoise(head);
      const mayClose = flow.iterations <= FREE_ROUNDS;
      flow.status = 'settled';
      for (let node = 0; node < space.size; node++) {
        if (roles[node] !== OUTLET) continue;
        const feeds = flow.reactions[node] > noise * matrix[space.pattern.diagonal[node]];
        if (held[node] ? !(feeds && mayClose) : head[node] <= levels[node] + noise) continue;
        held[node] ^= 1;
        flow.status = 'unsettled';
      }
    }
    return withAdjoints(discretisation, flow, system);
  } finally {
    system.release();
  }
}
