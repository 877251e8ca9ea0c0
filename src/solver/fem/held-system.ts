import { analyse, Factorisation } from '../linalg';
import type { Space } from './space';

/** Callers iterate on their own, more exact, residuals, so refining each solve would be work done twice. */
const UNREFINED = { maxRefinements: 0, maxBackwardError: Infinity };

/** A linear system on a space in which some unknowns are held. One analysis serves every matrix and held set. */
export class HeldSystem {
  private readonly factorisation: Factorisation;
  private readonly reduced: Float64Array;
  private matrix: Float64Array;
  private held: Uint8Array;

  constructor(
    private readonly space: Pick<Space, 'size' | 'pattern' | 'points'>,
    form: 'cholesky' | 'lu',
  ) {
    this.factorisation = new Factorisation(analyse(space.pattern, space.points), form, {
      ...UNREFINED,
      // A network's ponds hang on pivots near round-off, and it is never singular by construction.
      ...(form === 'lu' && { singularityThreshold: 0 }),
    });
    this.matrix = this.reduced = new Float64Array(space.pattern.columns.length);
    this.held = new Uint8Array(space.size);
  }

  /** Returns false if the matrix is singular. It is read again by `influence`, so it must stay as it is. */
  factor(matrix: Float64Array, held: Uint8Array): boolean {
    const { size, rowStart, columns } = this.space.pattern;
    this.matrix = matrix;
    this.held.set(held);
    for (let row = 0; row < size; row++) {
      for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++) {
        this.reduced[slot] = held[row] || held[columns[slot]] ? Number(columns[slot] === row) : matrix[slot];
      }
    }
    return this.factorisation.factor(this.reduced).status === 'factored';
  }

  /** The change, zero where held, that removes a residual from the other unknowns. */
  correction(residual: Float64Array): Float64Array {
    return this.factorisation.solve(residual.map((value, row) => (this.held[row] ? 0 : -value)));
  }

  /** The adjoint w of the goal Σ weight × reaction over the held unknowns: w = weight there, and Aᵀw = load elsewhere. */
  influence(weights: Float64Array, loads?: Float64Array): Float64Array {
    const { size, rowStart, columns } = this.space.pattern;
    const load = loads?.map((value, row) => (this.held[row] ? 0 : value)) ?? new Float64Array(size);
    for (let row = 0; row < size; row++) {
      if (!this.held[row] || weights[row] === 0) continue;
      load[row] = weights[row];
      for (let slot = rowStart[row]; slot < rowStart[row + 1]; slot++) {
        if (!this.held[columns[slot]]) load[columns[slot]] -= weights[row] * this.matrix[slot];
      }
    }
    return this.factorisation.solveTransposed(load);
  }

  release(): void {
    this.factorisation.release();
  }
}
