/**
 * minimise   ½ |F x|² + c·x + cost g
 * such that  A x + a g = b   and   h − G x − l g  lies in a product of second-order cones.
 *
 * x is made of small blocks. Each cone and each row of F belongs to one block, so that only A is sparse in earnest.
 * The one linking unknown g may enter anywhere: it is the load factor of a limit analysis. A cone of one row is a
 * plain inequality, and a block with no cone is free.
 */
export interface ConeProgram {
  equalities: Equalities;
  cones: Cones;
  c: Float64Array;
  /** F, whose rows belong to blocks as those of G do. */
  quadratic?: BlockRows;
  /** The cost of g. Without it there is no g. */
  linkingCost?: number;
}

/** Dense rows, grouped by the block that they act on. */
export interface BlockRows {
  /** The unknowns of block k start at unknownStart[k], and its rows at rowStart[k]. */
  unknownStart: Int32Array;
  rowStart: Int32Array;
  /** Row after row, each as long as its block. */
  entries: Float64Array;
}

export interface Equalities extends BlockRows {
  /** The equation that each block's row adds to. */
  equations: Int32Array;
  b: Float64Array;
  /** a */
  linking: Float64Array;
}

export interface Cones extends BlockRows {
  /** The first row of each cone, which is at least the length of the rest. */
  coneStart: Int32Array;
  h: Float64Array;
  /** l */
  linking: Float64Array;
}

/** y += scale × M x. With `places`, row i adds to y[places[i]]. */
export function addProduct(
  y: Float64Array,
  scale: number,
  matrix: BlockRows,
  x: Float64Array,
  places?: Int32Array,
): void {
  const { unknownStart, rowStart, entries } = matrix;
  for (let block = 0, entry = 0; block + 1 < rowStart.length; block++) {
    const first = unknownStart[block];
    const end = unknownStart[block + 1];
    for (let row = rowStart[block]; row < rowStart[block + 1]; row++) {
      let sum = 0;
      for (let j = first; j < end; j++) sum += entries[entry++] * x[j];
      y[places ? places[row] : row] += scale * sum;
    }
  }
}

/** x += scale × Mᵀ y */
export function addTransposed(
  x: Float64Array,
  scale: number,
  matrix: BlockRows,
  y: Float64Array,
  places?: Int32Array,
): void {
  const { unknownStart, rowStart, entries } = matrix;
  for (let block = 0, entry = 0; block + 1 < rowStart.length; block++) {
    const first = unknownStart[block];
    const end = unknownStart[block + 1];
    for (let row = rowStart[block]; row < rowStart[block + 1]; row++) {
      const value = scale * y[places ? places[row] : row];
      for (let j = first; j < end; j++) x[j] += entries[entry++] * value;
    }
  }
}
