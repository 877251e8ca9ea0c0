import { type AssemblyPattern, expand, raggedPattern } from '../fem/pattern';
import { analyse, Factorisation, type SparsePattern } from '../linalg';
import { type Cloud, nodeCount } from '../particles/cloud';
import type { FlowProblem } from './problem';

/** A multiple of one unknown: a particle's, or else a freedom of a solid. */
export interface Term {
  unknown: number;
  value: number;
}

/**
 * The equations of one step, in blocks of three: x, y and the impulse dt p of each particle, and then the blocks of
 * freedoms of the solids. A freedom whose velocity is given keeps a row of the identity, and its terms go to the right.
 */
export class BlockMatrix {
  readonly blocks: AssemblyPattern;
  readonly values: Float64Array;
  readonly right: Float64Array;
  /** The unknown of freedom 0. */
  readonly first: number;
  private readonly pattern: SparsePattern;
  private readonly factors: Factorisation;

  constructor(
    { members, structures }: FlowProblem,
    cloud: Cloud,
    /** Groups of unknowns that act on one another, besides those of a triangle. */
    links: number[][],
    private readonly isFree: Uint8Array,
    private readonly given: Float64Array,
  ) {
    const count = nodeCount(cloud);
    this.first = 3 * count;
    const size = count + isFree.length / 3;
    const groups = [
      ...links.map((unknowns) => [
        ...new Set(unknowns.filter((unknown) => this.isUnknown(unknown)).map((unknown) => Math.floor(unknown / 3))),
      ]),
      ...members.map((_, member) => [count + member]),
      ...structures.flatMap(({ space, block }) =>
        Array.from(space.mesh.regions, (_, t) =>
          Array.from(space.nodes.subarray(6 * t, 6 * t + 6), (node) => count + block + node),
        ),
      ),
    ];
    const triangles = cloud.corners.length / 3;
    const starts = new Int32Array(triangles + groups.length + 1);
    for (let i = 1; i < starts.length; i++)
      starts[i] = starts[i - 1] + (i <= triangles ? 3 : groups[i - triangles - 1].length);
    const nodes = new Int32Array(starts[starts.length - 1]);
    nodes.set(cloud.corners);
    nodes.set(groups.flat(), cloud.corners.length);
    this.blocks = raggedPattern(size, nodes, starts);
    this.pattern = expand(this.blocks, 3);
    this.values = new Float64Array(this.pattern.columns.length);
    this.right = new Float64Array(3 * size);

    const places = new Float64Array(2 * size);
    places.set(cloud.points);
    members.forEach(({ solid }, member) => places.set(solid.pose.slice(0, 2), 2 * (count + member)));
    for (const { space, block } of structures) places.set(space.points, 2 * (count + block));
    this.factors = new Factorisation(analyse(this.pattern, places, this.blocks), 'ldlt', {
      maxRefinements: 0,
      maxBackwardError: Infinity,
      singularityThreshold: 0,
    });
  }

  clear(): void {
    this.values.fill(0);
    this.right.fill(0);
    this.isFree.forEach((isFree, freedom) => {
      if (isFree) return;
      this.values[this.slot(this.first + freedom, this.first + freedom)] = 1;
      this.right[this.first + freedom] = this.given[freedom];
    });
  }

  add(row: number, column: number, value: number): void {
    if (!this.isUnknown(row)) return;
    if (this.isUnknown(column)) this.values[this.slot(row, column)] += value;
    else this.right[row] -= value * this.given[column - this.first];
  }

  addFreedoms(row: number, column: number, value: number): void {
    this.add(this.first + row, this.first + column, value);
  }

  /** Adds an impulse on a freedom. */
  push(freedom: number, impulse: number): void {
    if (this.isFree[freedom]) this.right[this.first + freedom] += impulse;
  }

  /** Resists Σ terms − offset with an impulse of `stiffness` times it. */
  addDamper(terms: Term[], offset: number, stiffness: number): void {
    for (const row of terms) {
      if (!this.isUnknown(row.unknown)) continue;
      this.right[row.unknown] += stiffness * row.value * offset;
      for (const column of terms) this.add(row.unknown, column.unknown, stiffness * row.value * column.value);
    }
  }

  diagonal(unknown: number): number {
    return this.values[this.slot(unknown, unknown)];
  }

  factor(): boolean {
    return this.factors.factor(this.values).status === 'factored';
  }

  solve(right = this.right): Float64Array {
    return this.factors.solve(right);
  }

  release(): void {
    this.factors.release();
  }

  private isUnknown(unknown: number): boolean {
    return unknown < this.first || this.isFree[unknown - this.first] === 1;
  }

  private slot(row: number, column: number): number {
    const { rowStart, columns } = this.pattern;
    let slot = rowStart[row] + (column % 3);
    while (columns[slot] < column) slot += 3;
    return slot;
  }
}
