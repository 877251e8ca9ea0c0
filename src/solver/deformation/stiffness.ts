import { type AssemblyPattern, assemblyPattern, expand } from '../fem/pattern';
import { analyse, Factorisation, type SparsePattern } from '../linalg';
import { elasticTangent } from '../materials/elastic';
import type { Consolidation } from './consolidation';
import { swellingStiffness } from './dilation';
import type { Tangents } from './kernel';
import { nodesIn } from './soil';
import { Stencil } from './stencil';
import type { System } from './system';

/** A held unknown is this much stiffer than its node. Corrections are then set exactly, so it only has to be large. */
const HELD = 1e7;

/** D m and mᵀ D of a point. */
const ofSwelling = new Float64Array(4);
const onPressure = new Float64Array(4);

/** The tangent matrix of a system. Each node has x and y, and with consolidation its excess pressure. */
export class Stiffness {
  readonly unknowns: number;
  readonly values: Float64Array;
  readonly pattern: SparsePattern;
  readonly factors: Factorisation;
  private readonly stencil: Stencil;
  private readonly blocks: AssemblyPattern;
  private readonly elastic: Float64Array[];
  private readonly local: Float64Array;
  private readonly stressRows: Float64Array;
  /** Σ w Bᵀ D m / k and then Σ w mᵀ D B / k, over the points of a cell that share their pressure. */
  private readonly shared: Float64Array;
  private readonly moduli = new Float64Array(16);

  constructor(
    private readonly system: System,
    private readonly tangents: Tangents,
    private readonly water: Consolidation | null,
  ) {
    const { element, soil, size, problem } = system;
    const n = (this.unknowns = water ? 3 : 2);
    this.stencil = new Stencil(element, nodesIn(soil));
    const { nodes, width } = this.stencil;
    this.blocks = assemblyPattern(size, nodes, width);
    this.pattern = expand(this.blocks, n);
    this.values = new Float64Array(this.pattern.columns.length);
    this.local = new Float64Array(4 * width * width);
    this.stressRows = new Float64Array(8 * width);
    this.shared = new Float64Array(4 * width);
    this.elastic = problem.laws.map((law) => {
      const moduli = new Float64Array(16);
      elasticTangent(law, moduli);
      return moduli;
    });

    const coordinates = new Float64Array(2 * n * size).map((_, i) => {
      const node = ((i >> 1) / n) | 0;
      const first = 3 * (node - nodesIn(soil));
      const at = (each: number): number => soil.points[2 * each + (i & 1)];
      return first < 0
        ? at(node)
        : (at(soil.corners[first]) + at(soil.corners[first + 1]) + at(soil.corners[first + 2])) / 3;
    });
    const isSymmetric =
      problem.laws.every(({ isAssociated }) => isAssociated) &&
      problem.obstacles.every(({ friction }) => friction === 0);
    // Newton's method works on exact residuals, and a tangent near collapse is meant to be nearly singular.
    this.factors = new Factorisation(analyse(this.pattern, coordinates), isSymmetric ? 'ldlt' : 'lu', {
      maxRefinements: 0,
      maxBackwardError: Infinity,
      singularityThreshold: 0,
    });
  }

  /** A yielded point keeps a share `caution` of its shear modulus, so that a mechanism does not make the matrix singular. */
  assemble(caution: number): void {
    const { system, values, water } = this;
    values.fill(0);
    for (let cell = 0; cell < system.cells.count; cell++) {
      this.stencil.fill(cell);
      this.integrate(cell, caution);
      this.scatter(cell);
    }
    water?.derivative((row, column, value) => (values[this.slot(row, column, 2, 2)] -= value));
    for (const { node, nx, ny, normalStiffness, shearStiffness, coupling } of system.contacts) {
      this.addDyad(node, normalStiffness * nx + coupling * ny, normalStiffness * ny - coupling * nx, nx, ny);
      this.addDyad(node, shearStiffness * ny, -shearStiffness * nx, ny, -nx);
    }
  }

  /** Holds unknowns so that they take the values that `target` has, by adding to the matrix and to `load`. */
  hold(target: Float64Array, load: Float64Array): void {
    const { values, unknowns: n, system } = this;
    for (const { node, restraints } of system.holds.list) {
      const own = Math.abs(values[this.slot(node, node, 0, 0)]) + Math.abs(values[this.slot(node, node, 1, 1)]);
      const stiffness = HELD * own;
      for (const {
        direction: [x, y],
      } of restraints) {
        const force = stiffness * (x * target[n * node] + y * target[n * node + 1]);
        this.addDyad(node, stiffness * x, stiffness * y, x, y);
        load[n * node] += force * x;
        load[n * node + 1] += force * y;
      }
    }
    this.water?.isDrained.forEach((isDrained, node) => {
      if (isDrained) load[3 * node + 2] = (values[this.slot(node, node, 2, 2)] *= HELD ** 2) * target[3 * node + 2];
    });
  }

  private addDyad(node: number, ax: number, ay: number, bx: number, by: number): void {
    const { values } = this;
    const [upper, lower] = [this.slot(node, node, 0, 0), this.slot(node, node, 1, 0)];
    values[upper] += ax * bx;
    values[upper + 1] += ax * by;
    values[lower] += ay * bx;
    values[lower + 1] += ay * by;
  }

  private slot(row: number, column: number, a: number, b: number): number {
    const { blocks, unknowns: n } = this;
    const block = row === column ? blocks.diagonal[row] : blocks.columns.indexOf(column, blocks.rowStart[row]);
    return this.pattern.rowStart[n * row + a] + n * (block - blocks.rowStart[row]) + b;
  }

  /** Σ w Bᵀ D B over a cell's points. */
  private integrate(cell: number, caution: number): void {
    const { local, stressRows, tangents, moduli: d } = this;
    const { element, shape, cells } = this.system;
    const { rows, sizes, width } = this.stencil;
    const elastic = this.elastic[cells.regions[cell]];
    const n = 2 * width;
    const size = 2 * sizes[cell];
    const law = this.system.problem.laws[cells.regions[cell]];
    const isShared =
      law.dilates && tangents.hasYielded.subarray(element.pointStart[cell], element.pointStart[cell + 1]).some(Boolean);
    let compliance = 0;
    local.fill(0, 0, size * size);
    if (isShared) this.shared.fill(0);
    for (let point = element.pointStart[cell], at = 0; point < element.pointStart[cell + 1]; point++, at += 4 * n) {
      const weight = shape.volumes[cell] * element.share(cell, point);
      const hasYielded = tangents.hasYielded[point] !== 0;
      for (let i = 0; i < 16; i++) d[i] = weight * (hasYielded ? tangents.values[16 * point + i] : elastic[i]);
      for (let i = 0; hasYielded && i < 16; i += 5) d[i] += (i < 15 ? 2 : 1) * weight * caution * elastic[15];
      if (isShared) compliance += weight * this.condense(at, size, weight, law.bulk);
      for (let j = 0; j < size; j++) {
        const xx = rows[at + j];
        const yy = rows[at + n + j];
        const zz = rows[at + 2 * n + j];
        const xy = rows[at + 3 * n + j];
        for (let k = 0; k < 4; k++)
          stressRows[4 * j + k] = d[4 * k] * xx + d[4 * k + 1] * yy + d[4 * k + 2] * zz + d[4 * k + 3] * xy;
      }
      for (let i = 0, slot = 0; i < size; i++) {
        const xx = rows[at + i];
        const yy = rows[at + n + i];
        const zz = rows[at + 2 * n + i];
        const xy = rows[at + 3 * n + i];
        for (let j = 0; j < 4 * size; j += 4, slot++)
          local[slot] += xx * stressRows[j] + yy * stressRows[j + 1] + zz * stressRows[j + 2] + xy * stressRows[j + 3];
      }
    }
    for (let i = 0; isShared && i < size; i++)
      for (let j = 0; j < size; j++) local[size * i + j] += (this.shared[i] * this.shared[n + j]) / compliance;
  }

  /** Makes a point's moduli those at a constant pressure, D - D m mᵀ D / k with k = mᵀ D m, and returns 1 / k. */
  private condense(at: number, size: number, weight: number, bulk: number): number {
    const { shared, moduli: d } = this;
    const { rows, width } = this.stencil;
    const stiffness = swellingStiffness(d, weight * bulk);
    for (let k = 0; k < 4; k++) {
      ofSwelling[k] = (d[4 * k] + d[4 * k + 1]) / 2;
      onPressure[k] = (d[k] + d[4 + k]) / 2;
      for (let j = 0; j < size; j++) {
        const strain = (weight * rows[at + 2 * width * k + j]) / stiffness;
        shared[j] += ofSwelling[k] * strain;
        shared[2 * width + j] += onPressure[k] * strain;
      }
    }
    for (let i = 0; i < 16; i++) d[i] -= (ofSwelling[i >> 2] * onPressure[i & 3]) / stiffness;
    return weight / stiffness;
  }

  private scatter(cell: number): void {
    const { local, values, unknowns: n } = this;
    const { nodes, sizes, width, rows } = this.stencil;
    const { slots, rowStart } = this.blocks;
    const size = sizes[cell];
    for (let i = 0; i < size; i++) {
      const node = nodes[width * cell + i];
      const upper = this.pattern.rowStart[n * node] - n * rowStart[node];
      const lower = this.pattern.rowStart[n * node + 1] - n * rowStart[node];
      for (let j = 0, from = 4 * size * i; j < size; j++, from += 2) {
        const block = n * slots[(width * cell + i) * width + j];
        values[upper + block] += local[from];
        values[upper + block + 1] += local[from + 1];
        values[lower + block] += local[from + 2 * size];
        values[lower + block + 1] += local[from + 2 * size + 1];
      }
      // The cell's pressure works on its swelling, which every one of its points has.
      for (let k = 0; this.water && k < 2; k++) {
        const column = 2 * i + k;
        const swelling =
          this.system.shape.volumes[cell] * (rows[column] + rows[2 * width + column] + rows[4 * width + column]);
        values[this.slot(node, this.system.cells.nodes[cell], k, 2)] -= swelling;
        values[this.slot(this.system.cells.nodes[cell], node, 2, k)] -= swelling;
      }
    }
  }
}
