import type { SparsePattern } from './sparse';
import { type Address, Workspace } from './workspace';

/** All that the factorisations of one pattern share. It is plain data and needs no release. */
export interface SymbolicAnalysis {
  readonly pattern: SparsePattern;
  /** Nonzeros in a Cholesky factor, with its diagonal. */
  readonly factorEntries: number;
  /** Floating-point operations in a Cholesky factorisation. */
  readonly operations: number;
  /** Laid out by assembly/plan.ts. */
  readonly plan: Uint8Array;
}

/** The order of a pattern that has several unknowns for each of these blocks, which is far quicker found on them. */
function blockOrder(blocks: SparsePattern, coordinates: Float64Array, size: number): Int32Array {
  const workspace = new Workspace();
  try {
    const { kernels } = workspace;
    kernels.setPattern(blocks.size, workspace.copyIn(blocks.rowStart), workspace.copyIn(blocks.columns));
    const address = workspace.reserve(4 * blocks.size);
    kernels.orderByCoordinates(copyCoordinates(workspace, coordinates), address);
    const order = new Int32Array(workspace.bytes(address, 4 * blocks.size).slice().buffer);
    const each = size / blocks.size;
    return new Int32Array(size).map((_, step) => each * order[Math.floor(step / each)] + (step % each));
  } finally {
    workspace.release();
  }
}

function copyCoordinates(workspace: Workspace, coordinates: Float64Array): Address {
  const points = workspace.copyIn(coordinates);
  const bad = workspace.kernels.findNonFinite(points, coordinates.length);
  if (bad >= 0) throw new RangeError(`The coordinates of unknown ${bad >> 1} are not finite.`);
  return points;
}

/**
 * Orders by nested dissection given an x and y for each unknown, and otherwise by approximate minimum degree.
 * If the pattern is that of `blocks` with each entry made a square block, the coordinates are those of the blocks.
 */
export function analyse(pattern: SparsePattern, coordinates?: Float64Array, blocks?: SparsePattern): SymbolicAnalysis {
  const { size, rowStart, columns } = pattern;
  if (rowStart.length !== size + 1 || rowStart[0] !== 0 || rowStart[size] !== columns.length) {
    throw new RangeError(`The row starts do not describe ${size} rows with ${columns.length} entries.`);
  }
  if (coordinates && coordinates.length !== 2 * (blocks ?? pattern).size) {
    throw new RangeError(`${size} unknowns need ${2 * size} coordinates, not ${coordinates.length}.`);
  }
  const given = blocks && coordinates && blockOrder(blocks, coordinates, size);
  const workspace = new Workspace();
  try {
    const { kernels } = workspace;
    kernels.setPattern(size, workspace.copyIn(rowStart), workspace.copyIn(columns));
    const mirror = workspace.reserve(columns.byteLength);
    const badRow = kernels.findMirrors(mirror);
    if (badRow >= 0) {
      throw new RangeError(`Row ${badRow} of the pattern must be symmetric, ascend and hold its diagonal entry.`);
    }
    const order = given ? workspace.copyIn(given) : workspace.reserve(4 * size);
    if (!coordinates) kernels.orderByMinimumDegree(order);
    else if (!given) kernels.orderByCoordinates(copyCoordinates(workspace, coordinates), order);
    const plan = kernels.planFactorisation(order, mirror);
    const [bytes, factorEntries, operations] = workspace.doubles(plan, 3);
    return { pattern, factorEntries, operations, plan: workspace.bytes(plan, bytes).slice() };
  } finally {
    workspace.release();
  }
}
