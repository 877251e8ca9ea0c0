import { triangleOf } from '../../../model/geometry/triangulation';
import { CurvePoint } from '../curve-table';
import { skyward } from '../sinks';
import type { Stepper } from './stepper';

interface Account {
  /** Green and Ampt's soil can take in gravity × (1 + sorption / taken). */
  gravity: number;
  sorption: number;
  taken: number;
  excess: number;
}

/**
 * Rain that has not got past the first cell. That cell takes all the rain until it is full, however tight the soil, so
 * two coarse meshes can agree on an uptake that is far too great. What it took faster than the soil could is in doubt.
 */
export class Skin {
  private readonly accounts = new Map<number, Account>();

  constructor(private readonly stepper: Stepper) {
    const { problem, sides, space, elevations } = stepper.discretisation;
    for (const { boundary, edge, nodes, areas } of sides) {
      if (problem.analysis.boundaries[boundary].type !== 'rainfall') continue;
      const region = space.mesh.regions[triangleOf(edge)];
      const curve = problem.curves[region];
      nodes.forEach((node, i) => {
        const account = this.accounts.get(node) ?? { gravity: 0, sorption: 0, taken: 0, excess: 0 };
        this.accounts.set(node, account);
        account.gravity += problem.conductivities[region].yy * skyward(space.mesh, edge) * areas[i];
        if (!curve) return;
        const pressure = stepper.head[node] - elevations[node];
        const deficit = (curve.contents[1] - curve.contents[0]) * (1 - curve.saturation(pressure));
        account.sorption -= areas[i] * deficit * curve.read(pressure, new CurvePoint()).fromWet;
      });
    }
  }

  /** After a step has been accepted. */
  record(dt: number): void {
    const { held } = this.stepper.reactions;
    const { loads } = this.stepper.discretisation;
    for (const [node, account] of this.accounts) {
      if (!(loads[node] > 0)) continue;
      // Once it ponds, the uptake changes with the mesh, and the passes show its error.
      if (held[node]) account.excess = -Infinity;
      account.taken += dt * loads[node];
      account.excess += dt * Math.max(0, loads[node] - account.gravity * (1 + account.sorption / account.taken));
    }
  }

  doubt(gains: Float64Array): number {
    let sum = 0;
    for (const [node, { taken, excess }] of this.accounts)
      if (gains[node] > taken / 2) sum += Math.max(0, Math.min(gains[node], excess));
    return sum;
  }
}
