import type { SparsePattern } from '../linalg';
import type { Cloud } from '../particles/cloud';

/** What solving a step leaves for the move. */
export interface Projection {
  /** The water's load on each freedom of each member, over its density. */
  loads: Float64Array;
  /** x, y of a shift of each particle that gives the mesh back the area in `repaid`, with no change of velocity. */
  shifts: Float64Array;
  repaid: Float64Array;
}

/** The most of its own area that a node is given back in one step. */
const REPAYMENT = 0.1;

/** The part of what each node is owed that it gets now. What a node in a thin film cannot take is passed towards deeper water. */
export function repayments({ owed }: Cloud, { rowStart, columns }: SparsePattern, areas: Float64Array): Float64Array {
  const repaid = new Float64Array(owed.length);
  for (let node = 0; node < owed.length; node++) {
    const most = REPAYMENT * areas[node];
    repaid[node] = Math.min(most, Math.max(-most, owed[node]));
  }
  for (let node = 0; node < owed.length; node++) {
    const excess = owed[node] - repaid[node];
    if (excess === 0) continue;
    const largest = columns
      .subarray(rowStart[node], rowStart[node + 1])
      .reduce((a, b) => (areas[b] > areas[a] ? b : a));
    owed[node] -= excess / 2;
    owed[largest] += excess / 2;
  }
  return repaid;
}
