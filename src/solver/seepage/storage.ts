import { shorterSide } from '../../model/geometry/plane';
import { nextEdge, previousEdge } from '../../model/geometry/triangulation';
import { triangleArea } from '../mesh/mesh';
import type { CurveTable } from './curve-table';
import type { Discretisation } from './discretisation';
import { type Rising, rootOf } from './root';

/** Krabbenhøft's switch: a node that would be fuller than this is updated by its pressure. */
const NEARLY_FULL = 0.98;

/** Pores that hold water by a curve. */
export interface Pores {
  curve: CurveTable;
  volume: number;
}

/** The water that each node holds above the residual, lumped. A node between soils has the sum of theirs. */
export class Storage implements Rising {
  /** Set by `water`: its derivative by the head. */
  slope = 0;
  /** All that a node's pores can hold. In confined soil, what a head of `depth` stores; it sets the scale of round-off. */
  readonly room: Float64Array;
  private node = 0;
  private wanted = 0;

  constructor(
    private readonly elevations: Float64Array,
    private readonly pores: Pores[][],
    /** Specific storage times volume, under pressure only and at any pressure. */
    private readonly elastic: Float64Array,
    readonly confined: Float64Array,
    /** For each triangle of sharp soil at a node: Sy × its volume, and the levels of its other corners. */
    private readonly prisms: number[][],
    depth = 0,
  ) {
    this.room = elevations.map((_, node) =>
      prisms[node].reduce(
        (sum, value, i) => (i % 3 ? sum : sum + value / 3),
        pores[node].reduce((sum, { volume }) => sum + volume, confined[node] * depth),
      ),
    );
  }

  water(node: number, head: number): number {
    const z = this.elevations[node];
    const pores = this.pores[node];
    const prisms = this.prisms[node];
    this.slope = this.confined[node] + (head >= z ? this.elastic[node] : 0);
    let sum = this.slope * (head - z);
    for (let i = 0; i < pores.length; i++) {
      const { curve, volume } = pores[i];
      sum += volume * curve.saturation(head - z);
      this.slope += volume * curve.capacity;
    }
    for (let i = 0; i < prisms.length; i += 3) sum += this.below(head, prisms[i], z, prisms[i + 1], prisms[i + 2]);
    return sum;
  }

  /**
   * The alternating update: the head at which a node holds the water that a Newton step predicts for it, or where that
   * is nearly all that it can hold, or less than none, the head that the step gives.
   */
  alternate(node: number, head: number, change: number): number {
    const pores = this.pores[node];
    const z = this.elevations[node];
    if (pores.length === 0 || this.prisms[node].length > 0) return head + change;
    // Both updates agree on a step that is small beside the suction.
    if (Math.abs(change) < 1e-3 * Math.abs(head - z)) return head + change;
    const predicted = this.water(node, head) + this.slope * change;
    if (!(this.slope > 0 && predicted > 0 && predicted < NEARLY_FULL * this.room[node])) return head + change;
    if (pores.length === 1) return z + pores[0].curve.pressureFor(predicted / pores[0].volume) || head + change;
    [this.node, this.wanted] = [node, predicted];
    return rootOf(this, head, Math.min(head, head + 100 * change), z, Math.abs(change), 1e-6);
  }

  /** The head at which soil that was saturated has let a tenth of its water go. */
  firstDrained(node: number): number {
    const pressures = this.pores[node].map(({ curve }) => curve.pressureFor(0.9) || -Infinity);
    return this.elevations[node] + Math.max(...pressures);
  }

  at(head: number): number {
    return this.water(this.node, head) - this.wanted;
  }

  /**
   * ∫ N dV over the part of a triangle below a level, N being 1 at the corner at z and 0 at those at a ≤ b. These add up
   * to exactly the volume under a level surface, so a water table moves at its true pace however it cuts the mesh.
   */
  private below(level: number, volume: number, z: number, a: number, b: number): number {
    const low = Math.min(z, a);
    const high = Math.max(z, b);
    if (level <= low) return 0;
    if (level >= high) return volume / 3;
    const middle = Math.max(a, Math.min(z, b));
    // The part is a triangle at the lowest corner, or all but one at the highest.
    const isLow = level < middle;
    const tip = isLow ? low : high;
    const toMiddle = (level - tip) / (middle - tip);
    const toFar = (level - tip) / (low + high - 2 * tip);
    const product = toMiddle * toFar;
    const place = z <= a ? 0 : z >= b ? 2 : 1;
    const isTip = place === (isLow ? 0 : 2);
    const cubic = product * (isTip ? -toMiddle - toFar : place === 1 ? toMiddle : toFar);
    const part = (volume / 3) * (cubic + (isTip ? 3 * product : 0));
    if (level !== tip) this.slope += (volume * (cubic + (isTip ? 2 * product : 0))) / Math.abs(level - tip);
    return isLow ? part : volume / 3 - part;
  }
}

/** For each half-edge, the volume of its triangle that goes with its corner: ∫ N dV. */
export const cornerVolumes = ({ space: { mesh }, darcy }: Discretisation): Float64Array =>
  Float64Array.from(mesh.corners, (node, edge) => {
    const triangle = Math.floor(edge / 3);
    return (triangleArea(mesh, triangle) * (3 * darcy.meanThickness(triangle) + darcy.thickness[node])) / 12;
  });

/** No water lies below a node's floor, where it could never leave. */
export function storageOf(discretisation: Discretisation, floors: Float64Array): Storage {
  const { problem, space, elevations: z } = discretisation;
  const { corners, regions } = space.mesh;
  const pores = Array.from(z, (): Pores[] => []);
  const prisms = Array.from(z, (): number[] => []);
  const [elastic, confined] = [new Float64Array(z.length), new Float64Array(z.length)];
  cornerVolumes(discretisation).forEach((volume, edge) => {
    const [node, region] = [corners[edge], regions[Math.floor(edge / 3)]];
    const { specificYield = 0, specificStorage = 0 } = problem.hydraulics[region];
    const curve = problem.curves[region];
    (problem.regimes[region] === 'saturated' ? confined : elastic)[node] += specificStorage * volume;
    if (problem.regimes[region] === 'sharp') {
      const [a, b] = [nextEdge(edge), previousEdge(edge)].map((other) => Math.max(floors[node], z[corners[other]]));
      prisms[node].push(3 * specificYield * volume, Math.min(a, b), Math.max(a, b));
    }
    if (!curve) return;
    const own =
      pores[node].find((each) => each.curve === curve) ?? pores[node][pores[node].push({ curve, volume: 0 }) - 1];
    own.volume += volume * (curve.contents[1] - curve.contents[0]);
  });
  return new Storage(z, pores, elastic, confined, prisms, shorterSide(problem.section.box));
}
