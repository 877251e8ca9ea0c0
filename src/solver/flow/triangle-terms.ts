// The terms of water and flowing ground in the monolithic equations. With π = dt p and d as in pressure-operator.ts:
//
//     (M + dt K) u − d π = M (u0 + dt g)        K being the viscous matrix
//     −dᵀ u − ∫ κ ∇N·(∇π − ρ ξ) = 0             ξ being the nodal mean of the last ∇π/ρ
import { nextEdge } from '../../model/geometry/triangulation';
import { linearGradients } from '../fem/gradient';
import { nodeCount, twiceArea } from '../particles/cloud';
import type { BlockMatrix } from './block-matrix';
import type { Pores } from './pores';
import { overBeaches, SMAGORINSKY } from './predictor';
import type { FlowProblem } from './problem';
import { effectivePressure, stiffening } from './rheology';
import { type FlowState, STRIDE } from './state';
import { FREE, type Wetting } from './wetting';

/** From outside, on each particle: a force, and by how much it falls as the particle speeds up. */
export interface Forcing {
  forces: Float64Array;
  dampings: Float64Array;
}

export interface Surrounding {
  pores?: Pores;
  forcing?: Forcing;
}

/** Gives sealed water a pressure level, and is far too small to change any other. */
const ANCHOR = 1e-10;

/** √(2 d:d) in each triangle, of velocities that are the first two of every three values. */
export function strainRates({ cloud }: FlowState, values: Float64Array): Float64Array {
  const { points, corners } = cloud;
  const rates = new Float64Array(corners.length / 3);
  for (let t = 0; t < rates.length; t++) {
    let [xx, yy, xy] = [0, 0, 0];
    for (let k = 0; k < 3; k++) {
      const node = 3 * corners[3 * t + k];
      const p = 2 * corners[3 * t + ((k + 1) % 3)];
      const q = 2 * corners[3 * t + ((k + 2) % 3)];
      xx += (points[p + 1] - points[q + 1]) * values[node];
      yy += (points[q] - points[p]) * values[node + 1];
      xy += (points[q] - points[p]) * values[node] + (points[p + 1] - points[q + 1]) * values[node + 1];
    }
    rates[t] =
      Math.sqrt(2 * (xx * xx + yy * yy) + xy * xy) /
      twiceArea(points, corners[3 * t], corners[3 * t + 1], corners[3 * t + 2]);
  }
  return rates;
}

export class TriangleTerms {
  readonly areas: Float64Array;
  private readonly masses: Float64Array;
  private readonly densities: Float64Array;
  private readonly normals = new Float64Array(6);

  constructor(
    private readonly problem: FlowProblem,
    private readonly state: FlowState,
    private readonly wetting: Wetting,
    private readonly dt: number,
    private readonly surrounding: Surrounding,
  ) {
    const { points, corners } = state.cloud;
    [this.areas, this.masses] = [0, 1].map(() => new Float64Array(nodeCount(state.cloud)));
    this.densities = new Float64Array(corners.length / 3);
    for (let t = 0; t < this.densities.length; t++) {
      const phase = state.ground?.phases[t] ?? -1;
      const third = twiceArea(points, corners[3 * t], corners[3 * t + 1], corners[3 * t + 2]) / 6;
      this.densities[t] = phase < 0 ? 1 : problem.rheologies[phase].density;
      for (let k = 0; k < 3; k++) {
        this.areas[corners[3 * t + k]] += third;
        this.masses[corners[3 * t + k]] += third * this.densities[t];
      }
    }
  }

  /** `guess` has the latest velocities and pressures, and `rates` the strain rates that set the viscosities. */
  addTo(matrix: BlockMatrix, guess: Float64Array, rates: Float64Array): void {
    const accelerations = this.meanAccelerations(guess);
    for (let t = 0; t < rates.length; t++)
      this.addTriangle(matrix, t, this.viscosity(t, guess, rates[t]), accelerations);
    this.wetting.boundary.forEach((edge, i) => this.wetting.members[i] === FREE && this.addSurface(matrix, edge));
    this.addInertia(matrix);
  }

  private viscosity(t: number, guess: Float64Array, rate: number): number {
    const { problem, state } = this;
    const { points, corners, spacings } = state.cloud;
    const phase = state.ground?.phases[t] ?? -1;
    const eddy = this.densities[t] * (SMAGORINSKY * spacings[corners[3 * t]]) ** 2 * rate;
    if (phase < 0) return problem.viscosity + eddy;
    const rheology = problem.rheologies[phase];
    let [x, y, pressure] = [0, 0, 0];
    for (let k = 3 * t; k < 3 * t + 3; k++) {
      x += points[2 * corners[k]] / 3;
      y += points[2 * corners[k] + 1] / 3;
      pressure += guess[3 * corners[k] + 2] / 3;
    }
    const strength =
      rheology.cohesion + rheology.friction * effectivePressure(rheology, problem.gravity, pressure, x, y);
    // Eddies count only where they outweigh the viscosity, so that laminar flow is exact.
    return Math.max(rheology.viscosity, eddy) + strength * stiffening(rate, rheology.regularisation);
  }

  /** ξ, over dt. */
  private meanAccelerations(guess: Float64Array): Float64Array {
    const { cloud } = this.state;
    const { points, corners } = cloud;
    const gradients = linearGradients(
      cloud,
      this.areas.map((_, node) => guess[3 * node + 2]),
    );
    const means = new Float64Array(points.length);
    for (let t = 0; t < this.densities.length; t++) {
      const third = twiceArea(points, corners[3 * t], corners[3 * t + 1], corners[3 * t + 2]) / 6;
      for (let k = 3 * t; k < 3 * t + 3; k++) {
        means[2 * corners[k]] += (third * gradients[2 * t]) / this.masses[corners[k]];
        means[2 * corners[k] + 1] += (third * gradients[2 * t + 1]) / this.masses[corners[k]];
      }
    }
    return means;
  }

  private addTriangle(
    { values, right, blocks }: BlockMatrix,
    t: number,
    viscosity: number,
    accelerations: Float64Array,
  ): void {
    const { normals: g, dt } = this;
    const { points, corners } = this.state.cloud;
    const { pores } = this.surrounding;
    let [aimX, aimY, inertia] = [0, 0, 0];
    for (let k = 0; k < 3; k++) {
      const node = corners[3 * t + k];
      const p = 2 * corners[3 * t + ((k + 1) % 3)];
      const q = 2 * corners[3 * t + ((k + 2) % 3)];
      // Twice the area times ∇N.
      g[2 * k] = points[p + 1] - points[q + 1];
      g[2 * k + 1] = points[q] - points[p];
      aimX += accelerations[2 * node];
      aimY += accelerations[2 * node + 1];
      inertia += pores ? pores.inertias[node] / pores.porosities[node] : 1;
    }
    const doubled = g[0] * g[3] - g[1] * g[2];
    const mobility = 1 / ((2 * this.densities[t] * inertia) / 3 + (8 * dt * viscosity) / doubled);
    const viscous = (dt * viscosity) / (2 * doubled);
    for (let a = 0; a < 3; a++) {
      const node = corners[3 * t + a];
      const [start, width] = [blocks.rowStart[node], 3 * (blocks.rowStart[node + 1] - blocks.rowStart[node])];
      const porosity = pores ? pores.porosities[node] : 1;
      const ax = g[2 * a];
      const ay = g[2 * a + 1];
      right[3 * node + 2] -= (mobility * dt * this.densities[t] * (ax * aimX + ay * aimY)) / 6;
      for (let b = 0; b < 3; b++) {
        const bx = g[2 * b];
        const by = g[2 * b + 1];
        const other = corners[3 * t + b];
        const otherPorosity = pores ? pores.porosities[other] : 1;
        const slot = 9 * start + 3 * (blocks.slots[9 * t + 3 * a + b] - start);
        const both = ax * bx + ay * by;
        values[slot] += viscous * (both + ax * bx);
        values[slot + 1] += viscous * ay * bx;
        values[slot + 2] += (porosity * bx) / 6;
        values[slot + width] += viscous * ax * by;
        values[slot + width + 1] += viscous * (both + ay * by);
        values[slot + width + 2] += (porosity * by) / 6;
        values[slot + 2 * width] += (otherPorosity * ax) / 6;
        values[slot + 2 * width + 1] += (otherPorosity * ay) / 6;
        values[slot + 2 * width + 2] -= ((a === b ? 1 + ANCHOR : 1) * mobility * both) / (2 * doubled);
        if (pores) right[3 * node + 2] -= (ax * pores.media[other].flux[0] + ay * pores.media[other].flux[1]) / 6;
      }
    }
  }

  private addSurface(matrix: BlockMatrix, edge: number): void {
    const { corners, points } = this.state.cloud;
    const { pores } = this.surrounding;
    const ends = [corners[edge], corners[nextEdge(edge)]];
    const normal = [points[2 * ends[1] + 1] - points[2 * ends[0] + 1], points[2 * ends[0]] - points[2 * ends[1]]];
    for (const a of ends) {
      for (const b of ends) {
        normal.forEach((part, axis) => {
          const force = part / (a === b ? 3 : 6);
          matrix.add(3 * a + axis, 3 * b + 2, -force * (pores?.porosities[a] ?? 1));
          matrix.add(3 * b + 2, 3 * a + axis, -force * (pores?.porosities[a] ?? 1));
          matrix.right[3 * b + 2] += force * (pores?.media[a].flux[axis] ?? 0);
        });
      }
    }
  }

  private addInertia(matrix: BlockMatrix): void {
    const { problem, dt, masses, areas } = this;
    const { cloud } = this.state;
    const { pores, forcing } = this.surrounding;
    for (let node = 0; node < masses.length; node++) {
      const porosity = pores?.porosities[node] ?? 1;
      const damping = dt * (forcing?.dampings[node] ?? 0);
      const drag = pores ? areas[node] * (pores.inertias[node] - 1) : 0;
      for (let axis = 0; axis < 2; axis++) {
        const velocity = cloud.values[STRIDE * node + axis];
        const own =
          masses[node] * (velocity - axis * dt * problem.gravity) +
          areas[node] * (pores?.impulses[2 * node + axis] ?? 0);
        matrix.add(3 * node + axis, 3 * node + axis, porosity * (masses[node] + drag) + damping);
        matrix.right[3 * node + axis] +=
          porosity * own + damping * velocity + dt * (forcing?.forces[2 * node + axis] ?? 0);
      }
    }
    overBeaches(problem, cloud, (node, rate) => {
      for (const unknown of [3 * node, 3 * node + 1]) matrix.add(unknown, unknown, dt * rate * masses[node]);
    });
  }
}
