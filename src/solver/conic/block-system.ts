import { type AssemblyPattern, raggedPattern } from '../fem/pattern';
import { analyse, Factorisation } from '../linalg';
import type { ConeProgram, Equalities } from './program';
import type { Scaling } from './scaling';

/** x, y and the scaled z of a Newton system, as views of one array. */
export interface Stacked {
  all: Float64Array;
  x: Float64Array;
  y: Float64Array;
  z: Float64Array;
}

export function stacked({ c, equalities, cones }: ConeProgram): Stacked {
  const [n, m] = [c.length, equalities.b.length];
  const all = new Float64Array(n + m + cones.h.length);
  return { all, x: all.subarray(0, n), y: all.subarray(n, n + m), z: all.subarray(n + m) };
}

/** Equations may depend on one another, so each diagonal entry grows by this share, or by more if that is not enough. */
const LEAST_SHIFT = 1e-15;
const MOST_SHIFT = 1e-6;
/** The diagonal entry of an equation with no unknowns. */
const EMPTY = 1e-14;

/** The sparse factors for one A. Programs that differ only in their cones and costs share them. */
export class NormalEquations {
  readonly pattern: AssemblyPattern;
  readonly values: Float64Array;
  readonly factors: Factorisation;

  /** An x and y for each equation select nested dissection. */
  constructor({ equations, rowStart, b }: Equalities, coordinates?: Float64Array) {
    // Each equation is an element by itself too, so that an empty one has a diagonal entry.
    const unknowns = new Int32Array(equations.length + b.length).map((_, i) => equations[i] ?? i - equations.length);
    const starts = new Int32Array(rowStart.length + b.length).map(
      (_, i) => rowStart[i] ?? equations.length + i - rowStart.length + 1,
    );
    this.pattern = raggedPattern(b.length, unknowns, starts);
    this.values = new Float64Array(this.pattern.columns.length);
    this.factors = new Factorisation(analyse(this.pattern, coordinates), 'cholesky', { singularityThreshold: 0 });
  }

  release(): void {
    this.factors.release();
  }
}

/**
 * Solves  (FᵀF + ρ) x + Aᵀ y + Ĝᵀ z = rx,   A x = ry,   Ĝ x − z = rz,   where Ĝ = W⁻¹ G.
 * Each block's [Ĝ; F; √ρ] is made Q R, which has only the root of the condition of ĜᵀĜ. With M = A R⁻¹, that
 * leaves M Mᵀ for the sparse solver.
 */
export class BlockSystem {
  private readonly q: Float64Array;
  private readonly m: Float64Array;
  /** Each R, row by row, with the reciprocal on its diagonal. */
  private readonly r: Float64Array;
  private readonly scratch: Float64Array;
  private shift = LEAST_SHIFT;

  constructor(
    private readonly program: ConeProgram,
    private readonly normal: NormalEquations,
  ) {
    const { cones, equalities, quadratic } = program;
    let [squares, most] = [0, 0];
    for (let block = 0; block + 1 < cones.rowStart.length; block++) {
      const size = cones.unknownStart[block + 1] - cones.unknownStart[block];
      squares += size * size;
      most = Math.max(
        most,
        size * (size + (quadratic ? quadratic.rowStart[block + 1] - quadratic.rowStart[block] : 0)),
      );
    }
    this.q = new Float64Array(cones.entries.length);
    this.m = new Float64Array(equalities.entries.length);
    this.r = new Float64Array(squares);
    this.scratch = new Float64Array(most);
  }

  /** False if the matrix cannot be factored. */
  factor(scaling: Scaling, rho: number): boolean {
    this.scaleCones(scaling);
    this.orthogonalise(Math.sqrt(rho));
    this.assemble();
    const { values, pattern, factors } = this.normal;
    for (; this.shift <= MOST_SHIFT; this.shift *= 10) {
      for (let i = 0; i < pattern.size; i++) {
        const slot = pattern.diagonal[i];
        values[slot] = values[slot] * (1 + this.shift) || EMPTY;
      }
      if (factors.factor(values).status === 'factored') return true;
    }
    return false;
  }

  private scaleCones(scaling: Scaling): void {
    const { unknownStart, rowStart, coneStart, entries } = this.program.cones;
    for (let block = 0, cone = 0, at = 0; block + 1 < rowStart.length; block++) {
      const size = unknownStart[block + 1] - unknownStart[block];
      for (; coneStart[cone] < rowStart[block + 1]; cone++) {
        for (let j = 0; j < size; j++) scaling.applyToCone(cone, -1, entries, this.q, at + j, size);
        at += size * (coneStart[cone + 1] - coneStart[cone]);
      }
    }
  }

  /** Modified Gram-Schmidt. The rows of F and √ρ, whose part of Q is not needed, are in `scratch`. */
  private orthogonalise(rootRho: number): void {
    const { q, r, scratch } = this;
    const { cones, quadratic } = this.program;
    const { unknownStart, rowStart } = cones;
    for (let block = 0, at = 0, rAt = 0, fAt = 0; block + 1 < rowStart.length; block++) {
      const size = unknownStart[block + 1] - unknownStart[block];
      const end = at + size * (rowStart[block + 1] - rowStart[block]);
      let used = 0;
      if (quadratic) {
        const count = size * (quadratic.rowStart[block + 1] - quadratic.rowStart[block]);
        while (used < count) scratch[used++] = quadratic.entries[fAt++];
      }
      for (let j = 0; j < size; j++) {
        // Row j of √ρ has no part in the columns before j.
        for (let k = 0; k < size; k++) scratch[used++] = k === j ? rootRho : 0;
        let square = 0;
        for (let i = at + j; i < end; i += size) square += q[i] * q[i];
        for (let i = j; i < used; i += size) square += scratch[i] * scratch[i];
        const inverse = (r[rAt + j * size + j] = 1 / Math.sqrt(square));
        for (let i = at + j; i < end; i += size) q[i] *= inverse;
        for (let i = j; i < used; i += size) scratch[i] *= inverse;
        for (let k = 1; k < size - j; k++) {
          let product = 0;
          for (let i = at + j; i < end; i += size) product += q[i] * q[i + k];
          for (let i = j; i < used; i += size) product += scratch[i] * scratch[i + k];
          r[rAt + j * size + j + k] = product;
          for (let i = at + j; i < end; i += size) q[i + k] -= product * q[i];
          for (let i = j; i < used; i += size) scratch[i + k] -= product * scratch[i];
        }
      }
      at = end;
      rAt += size * size;
    }
  }

  private assemble(): void {
    const { m, r } = this;
    const { unknownStart, rowStart, entries } = this.program.equalities;
    const { values } = this.normal;
    const { slots } = this.normal.pattern;
    values.fill(0);
    for (let block = 0, at = 0, rAt = 0, slot = 0; block + 1 < rowStart.length; block++) {
      const size = unknownStart[block + 1] - unknownStart[block];
      const rows = rowStart[block + 1] - rowStart[block];
      for (let a = 0; a < rows; a++) {
        const own = at + a * size;
        for (let j = 0; j < size; j++) {
          let sum = entries[own + j];
          for (let k = 0; k < j; k++) sum -= m[own + k] * r[rAt + k * size + j];
          m[own + j] = sum * r[rAt + j * size + j];
        }
        for (let b = 0; b <= a; b++) {
          let product = 0;
          for (let j = 0, other = at + b * size; j < size; j++) product += m[own + j] * m[other + j];
          values[slots[slot + a * rows + b]] += product;
          if (b < a) values[slots[slot + b * rows + a]] += product;
        }
      }
      at += rows * size;
      rAt += size * size;
      slot += rows * rows;
    }
  }

  /** The right side becomes the solution. */
  solve(vector: Stacked): void {
    this.eliminate(vector);
    if (vector.y.length) this.normal.factors.solve(vector.y, vector.y);
    this.substitute(vector);
  }

  /** x = R⁻ᵀ rx + Qᵀ rz, and y = M x − ry. */
  private eliminate({ x, y, z }: Stacked): void {
    const { q, m, r } = this;
    const { unknownStart, rowStart, equations } = this.program.equalities;
    const coneRowStart = this.program.cones.rowStart;
    for (let i = 0; i < y.length; i++) y[i] = -y[i];
    for (let block = 0, qAt = 0, mAt = 0, rAt = 0; block + 1 < rowStart.length; block++) {
      const first = unknownStart[block];
      const size = unknownStart[block + 1] - first;
      for (let j = 0; j < size; j++) {
        let sum = x[first + j];
        for (let k = 0; k < j; k++) sum -= x[first + k] * r[rAt + k * size + j];
        x[first + j] = sum * r[rAt + j * size + j];
      }
      for (let row = coneRowStart[block]; row < coneRowStart[block + 1]; row++)
        for (let j = 0; j < size; j++) x[first + j] += q[qAt++] * z[row];
      for (let row = rowStart[block]; row < rowStart[block + 1]; row++) {
        let sum = 0;
        for (let j = 0; j < size; j++) sum += m[mAt++] * x[first + j];
        y[equations[row]] += sum;
      }
      rAt += size * size;
    }
  }

  /** With u = x − Mᵀ y: z = Q u − rz, and x = R⁻¹ u. */
  private substitute({ x, y, z }: Stacked): void {
    const { q, m, r } = this;
    const { unknownStart, rowStart, equations } = this.program.equalities;
    const coneRowStart = this.program.cones.rowStart;
    for (let block = 0, qAt = 0, mAt = 0, rAt = 0; block + 1 < rowStart.length; block++) {
      const first = unknownStart[block];
      const size = unknownStart[block + 1] - first;
      for (let row = rowStart[block]; row < rowStart[block + 1]; row++) {
        const value = y[equations[row]];
        for (let j = 0; j < size; j++) x[first + j] -= m[mAt++] * value;
      }
      for (let row = coneRowStart[block]; row < coneRowStart[block + 1]; row++) {
        let sum = -z[row];
        for (let j = 0; j < size; j++) sum += q[qAt++] * x[first + j];
        z[row] = sum;
      }
      for (let j = size - 1; j >= 0; j--) {
        let sum = x[first + j];
        for (let k = j + 1; k < size; k++) sum -= r[rAt + j * size + k] * x[first + k];
        x[first + j] = sum * r[rAt + j * size + j];
      }
      rAt += size * size;
    }
  }
}
