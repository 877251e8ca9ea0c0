import { bdf2 } from '../fem/bdf2';
import { rotated, type Tensor } from '../../model/geometry/tensor';
import { nodesIn } from './soil';
import type { System } from './system';

/**
 * Biot's balance of water, with incompressible grains and water: (swelling + S Δp)' + H p = 0 for the excess pressure p.
 * S is the polynomial pressure projection, (3/2G) ∫ (N - mean N)ᵀ (N - mean N), which makes equal orders stable. That
 * factor is the least that lumps the storage whatever the Poisson's ratio, so that pressures do not overshoot at drains.
 */
export class Consolidation {
  /** Nodes whose excess pressure is held at zero in this step. */
  isDrained: Uint8Array;
  /** The water that each node stores in the step. */
  readonly stored: Float64Array;
  private readonly conductivities: Tensor[];
  private readonly local = new Float64Array(18);
  /** Variable-step BDF2: Δ(stored) - memory × the last Δ + span × H p = 0. */
  private memory = 0;
  private span = 0;

  constructor(private readonly system: System) {
    const { materials, waterWeight } = system.problem;
    this.stored = new Float64Array(nodesIn(system.soil));
    this.isDrained = new Uint8Array(this.stored.length);
    this.conductivities = materials.map(({ hydraulic: { k, kyOverKx, angle } = { k: 0, kyOverKx: 1, angle: 0 } }) =>
      rotated(k / waterWeight, (k * kyOverKx) / waterWeight, angle),
    );
  }

  /** A step of no time is undrained even at the drains, which no water has time to reach. */
  begin(dt: number): void {
    const { problem, state, soil, cells } = this.system;
    ({ memory: this.memory, span: this.span } = bdf2(dt, state.lastSpan));
    this.isDrained.fill(0);
    const drains = dt > 0 ? soil.marks.slice(problem.supports.length + problem.analysis.loads.length) : [];
    for (const { nodes } of drains) for (const node of nodes) this.isDrained[node] = 1;
    for (let cell = 0; cell < cells.count; cell++)
      if (problem.materials[cells.regions[cell]].freeDraining) this.isDrained[cells.nodes[cell]] = 1;
  }

  /** The water unaccounted for at each node, after the kernel has found the swelling. */
  residual(change: Float64Array, residual: Float64Array): void {
    const { soil, cells, kernel } = this.system;
    const { corners, excessPressure } = soil;
    const { stored, local } = this;
    stored.fill(0);
    residual.fill(0);
    for (let cell = 0; cell < cells.count; cell++) {
      stored[cells.nodes[cell]] += kernel.swelling[cell];
      residual[cells.nodes[cell]] -= this.memory * soil.solids[cell] * soil.stored[cells.nodes[cell]];
    }
    for (let t = 0; t < soil.regions.length; t++) {
      this.fill(t);
      for (let i = 0; i < 9; i++) {
        const row = corners[3 * t + ((i / 3) | 0)];
        const column = corners[3 * t + (i % 3)];
        stored[row] += local[i] * change[column];
        residual[row] += local[9 + i] * (excessPressure[column] + change[column]);
      }
    }
    for (let node = 0; node < stored.length; node++)
      residual[node] = this.isDrained[node] ? 0 : residual[node] + stored[node];
  }

  /** Calls back with each triangle's entries of the residual's derivative by the pressures. */
  derivative(add: (row: number, column: number, value: number) => void): void {
    const { corners, regions } = this.system.soil;
    for (let t = 0; t < regions.length; t++) {
      this.fill(t);
      for (let i = 0; i < 9; i++)
        add(corners[3 * t + ((i / 3) | 0)], corners[3 * t + (i % 3)], this.local[i] + this.local[9 + i]);
    }
  }

  commit(dt: number): void {
    const { soil, state } = this.system;
    const measures = this.system.measures();
    soil.stored = this.stored.map((volume, node) => volume / measures[node]);
    state.lastSpan = dt;
  }

  /** S, and then span × H. */
  private fill(triangle: number): void {
    const { shape, soil, problem } = this.system;
    const { gradients: g, subVolumes } = shape;
    const first = 3 * triangle;
    const volume = subVolumes[first] + subVolumes[first + 1] + subVolumes[first + 2];
    const { xx, xy, yy } = this.conductivities[soil.regions[triangle]];
    const projection = volume / (24 * problem.laws[soil.regions[triangle]].shear);
    for (let a = 0; a < 3; a++) {
      const flowX = xx * g[2 * (first + a)] + xy * g[2 * (first + a) + 1];
      const flowY = xy * g[2 * (first + a)] + yy * g[2 * (first + a) + 1];
      for (let b = 0; b < 3; b++) {
        this.local[3 * a + b] = a === b ? 2 * projection : -projection;
        this.local[9 + 3 * a + b] = this.span * volume * (flowX * g[2 * (first + b)] + flowY * g[2 * (first + b) + 1]);
      }
    }
  }
}
