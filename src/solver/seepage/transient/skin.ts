import { triangleOf } from '../../../model/geometry/triangulation';
import { skyward } from '../sinks';
import type { Stepper } from './stepper';

/**
 * Rain that has not got past the first cell. That cell takes all the rain until it is full, however tight the soil, so
 * two coarse meshes can agree on an uptake that is far too great. What it took faster than k is therefore in doubt.
 */
export class Skin {
  private readonly nodes = new Map<number, { capacity: number; taken: number; excess: number }>();

  constructor(private readonly stepper: Stepper) {
    const { problem, sides, space } = stepper.discretisation;
    for (const { boundary, edge, nodes, areas } of sides) {
      if (problem.analysis.boundaries[boundary].type !== 'rainfall') continue;
      const k = problem.conductivities[space.mesh.regions[triangleOf(edge)]].yy * skyward(space.mesh, edge);
      nodes.forEach((node, i) =>
        this.nodes.set(node, { capacity: (this.nodes.get(node)?.capacity ?? 0) + k * areas[i], taken: 0, excess: 0 }),
      );
    }
  }

  /** After a step has been accepted. */
  record(dt: number): void {
    const { held } = this.stepper.reactions;
    const { loads } = this.stepper.discretisation;
    for (const [node, account] of this.nodes) {
      // Once it ponds, the uptake depends on the mesh in the open.
      if (held[node] && loads[node] > 0) account.excess = -Infinity;
      account.taken += dt * loads[node];
      account.excess += dt * Math.max(0, loads[node] - account.capacity);
    }
  }

  doubt(gains: Float64Array): number {
    let sum = 0;
    for (const [node, { taken, excess }] of this.nodes)
      if (gains[node] > taken / 2) sum += Math.max(0, Math.min(gains[node], excess));
    return sum;
  }
}
