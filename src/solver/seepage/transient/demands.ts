import { bisect, clamp } from '../../../model/numbers';
import type { Meshing } from '../../mesh/mesher';
import { triangleArea } from '../../mesh/mesh';
import { Sizing, total } from '../../mesh/sizing';
import { cornerVolumes } from '../storage';
import { twoLevelError } from '../two-level-error';
import type { Ledger } from './ledger';
import type { Stepper } from './stepper';

/** The state is looked at after every so many steps, besides at outputs. */
const STRIDE = 12;
const LEAST_RATIO = 0.3;

/** Where a mesh was too coarse at any time in a run: across fronts and moving surfaces, and where the heads bend. */
export class Demands {
  /** The volume that goes with each node. */
  readonly volumes: Float64Array;
  /** Each triangle's share of the errors, summed over the water that has passed, and averaged over the outputs. */
  private readonly passing: Float64Array;
  private readonly shown: Float64Array;
  private handled = 0;
  private waited = 0;

  constructor(
    private readonly meshing: Meshing,
    private readonly stepper: Stepper,
  ) {
    const { corners, regions } = meshing.mesh;
    this.volumes = new Float64Array(stepper.head.length);
    cornerVolumes(stepper.discretisation).forEach((volume, edge) => (this.volumes[corners[edge]] += volume));
    this.passing = new Float64Array(regions.length);
    this.shown = new Float64Array(regions.length);
  }

  observe({ first, last }: Ledger, isOutput: boolean): void {
    if (++this.waited < (isOutput ? 4 : STRIDE)) return;
    const { stepper, volumes } = this;
    const { discretisation, water, rate } = stepper;
    const { mesh } = this.meshing;
    const { energy, head, spill } = twoLevelError(
      discretisation,
      { ...stepper.reactions, influence: new Float64Array(rate.length) },
      rate.map((value, node) => value / volumes[node]),
    );
    const gains = water.map((value, node) => (value - first[node]) / volumes[node]);
    const front = energy.map((_, t) => {
      const a = gains[mesh.corners[3 * t]];
      const b = gains[mesh.corners[3 * t + 1]];
      const c = gains[mesh.corners[3 * t + 2]];
      return (Math.max(a, b, c) - Math.min(a, b, c)) * triangleArea(mesh, t) * discretisation.darcy.meanThickness(t);
    });
    const [passed, outputs] = [last.handled - this.handled, discretisation.problem.analysis.time?.outputs.length ?? 1];
    for (const shares of [front, energy, head, spill]) {
      const scale = (shares === front ? 2 : 1) / total(shares);
      for (let t = 0; Number.isFinite(scale) && t < shares.length; t++) {
        this.passing[t] += passed * scale * shares[t];
        if (isOutput) this.shown[t] += (scale * shares[t]) / outputs;
      }
    }
    this.handled = last.handled;
    this.waited = 0;
  }

  /** The node sizes that spread those errors evenly over about `growth` times as many triangles. */
  nodeSizes(growth: number): Float64Array {
    const needs = this.shown.map((share, t) => Math.cbrt(share + (this.passing[t] / this.handled || 0)) + 1e-30);
    const ratiosFor = (level: number): Float64Array => needs.map((need) => clamp(level / need, LEAST_RATIO, 1));
    const isSparse = (level: number): boolean =>
      total(ratiosFor(level).map((ratio) => ratio ** -2)) <= growth * needs.length;
    const { high } = bisect(isSparse, [1e-40, 1e3], 1.01);
    const sizing = new Sizing(this.meshing, new Float64Array(this.volumes.length).fill(1));
    ratiosFor(high).forEach((ratio, triangle) => ratio < 1 && sizing.shrink(triangle, ratio));
    return sizing.nodeSizes;
  }
}
