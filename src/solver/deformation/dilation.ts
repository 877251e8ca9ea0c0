import type { SoilLaw } from '../materials';
import { ELASTIC } from '../materials/law';
import { type Element, OPENING, STATE } from './element';

/** The difference in pressure that counts as none, as a share of the trial stresses. */
const TOLERANCE = 1e-10;
const MOST_ITERATIONS = 10;
/** The share of its stiffness that a point whose grains have come apart counts as having. */
const LEAST_STIFFNESS = 1e-8;

const stress = new Float64Array(4);
const tangent = new Float64Array(16);

/** mᵀ D m, where m = (½, ½, 0, 0) is a swelling in the plane. */
export const swellingStiffness = (d: Float64Array, bulk: number): number =>
  Math.max(LEAST_STIFFNESS * bulk, (d[0] + d[1] + d[4] + d[5]) / 4);

/**
 * Points that shear differently dilate differently, so if they had to share one change of volume they would lock. In
 * soil that dilates they share their pressure in the plane instead, and only their mean change of volume is the cell's.
 */
export class SharedPressure {
  /** For each point of a cell: its mean stress in the plane, and the swelling that raises that by one. */
  private readonly centres: number[] = [];
  private readonly compliances: number[] = [];

  constructor(
    private readonly element: Element,
    private readonly strains: Float64Array,
    private readonly strengths: Float64Array,
  ) {}

  /** Takes away the differences that the last step left, which is enough where steps are as short as explicit ones. */
  catchUp(cell: number, states: Float64Array, { bulk, shear }: SoilLaw): void {
    const { pointStart } = this.element;
    for (let point = pointStart[cell], i = 0; point < pointStart[cell + 1]; point++, i++) {
      this.centres[i] = (states[STATE * point] + states[STATE * point + 1]) / 2;
      this.compliances[i] = 1 / (bulk + shear / 3);
    }
    this.level(cell, 0);
  }

  /** Newton's method on the points' swellings. `at` is where the cell's strength starts. */
  solve(cell: number, states: Float64Array, law: SoilLaw, at: number): void {
    const { element, strains } = this;
    const { bulk, shear } = law;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      let size = 0;
      for (let point = element.pointStart[cell], i = 0; point < element.pointStart[cell + 1]; point++, i++) {
        const volumetric = strains[4 * point] + strains[4 * point + 1] + strains[4 * point + 2];
        const normal = (bulk - (2 / 3) * shear) * volumetric + bulk * states[STATE * point + OPENING];
        for (let k = 0; k < 4; k++) {
          const strain = strains[4 * point + k];
          stress[k] = states[STATE * point + k] + (k < 3 ? normal + 2 * shear * strain : shear * strain);
          size = Math.max(size, Math.abs(stress[k]));
        }
        const isElastic = law.giveWay(stress, law, this.strengths, at, tangent) === ELASTIC;
        this.centres[i] = (stress[0] + stress[1]) / 2;
        this.compliances[i] = 1 / (isElastic ? bulk + shear / 3 : swellingStiffness(tangent, bulk));
      }
      if (!this.level(cell, TOLERANCE * size)) return;
    }
  }

  /** Passes volume between the points until their pressures would agree. Says whether they differed. */
  private level(cell: number, tolerance: number): boolean {
    const { element, strains, centres, compliances } = this;
    const first = element.pointStart[cell];
    const count = element.pointStart[cell + 1] - first;
    let sum = 0;
    let total = 0;
    let spread = 0;
    for (let i = 0; i < count; i++) {
      const weight = element.share(cell, first + i) * compliances[i];
      sum += weight * centres[i];
      total += weight;
      spread = Math.max(spread, Math.abs(centres[i] - centres[0]));
    }
    if (!(spread > tolerance)) return false;
    for (let i = 0; i < count; i++) {
      const half = 0.5 * compliances[i] * (sum / total - centres[i]);
      strains[4 * (first + i)] += half;
      strains[4 * (first + i) + 1] += half;
    }
    return true;
  }
}
