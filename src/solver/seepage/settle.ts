import type { HeldSystem } from '../fem/held-system';
import { InaccurateSolveError } from '../linalg';
import type { Iterate } from './iterate';

/** Full Newton steps move a surface or a front fastest, so this many may fail to improve before they are shortened. */
const PATIENCE = 3;
const SHORTEST_STEP = 1 / 16;

function correctionOf({ network, held }: Iterate, system: HeldSystem): Float64Array | null {
  try {
    return system.factor(network.jacobian, held) ? system.correction(network.residual) : null;
  } catch (error) {
    if (error instanceof InaccurateSolveError) return null;
    throw error;
  }
}

/**
 * Newton's method from the iterate's heads, until they settle or the iterations run out; returns how many it took. Once
 * it stops gaining it gets a line search and relaxation, and if that fails too, every other step is Picard's.
 */
export function settle(iterate: Iterate, system: HeldSystem, most: number): number {
  const { network, head } = iterate;
  const hasCurves = network.isSharp.includes(0);
  const first = head.slice();
  let [iterations, failures, best] = [0, 0, Infinity];
  for (; !iterate.isSettled && iterations < most; iterations++) {
    const [before, excess] = [iterate.imbalance, iterate.excess];
    const isWary = failures >= PATIENCE;
    if (hasCurves && failures >= 3 * PATIENCE && failures % 2) network.linearise(head, first);
    const [start, step] = [head.slice(), correctionOf(iterate, system)];
    for (let share = 1; step && share >= SHORTEST_STEP; share /= 2) {
      iterate.advance(start, step, share);
      if (hasCurves && !iterate.isSettled && !(iterate.excess < 0.2 * excess)) iterate.relaxWorst(2);
      if (!isWary || iterate.imbalance < before || iterate.excess < excess) break;
    }
    if (!step || (isWary && !iterate.isSettled)) iterate.relax(2);
    const progress = hasCurves ? iterate.excess : iterate.imbalance;
    failures = progress < 0.5 * best ? 0 : failures + 1;
    if (failures === 0) best = progress;
  }
  return iterations;
}
