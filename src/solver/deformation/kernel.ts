import { type SoilLaw, writeStrength } from '../materials';
import { ELASTIC, OPEN, STRENGTH_STRIDE } from '../materials/law';
import { softeningRate } from '../materials/softening';
import { SharedPressure } from './dilation';
import { type Element, OPENING, PLASTIC_STRAIN, STATE } from './element';

const stress = new Float64Array(4);
const tangent = new Float64Array(16);

/** The tangents of the points that yielded, for Newton's method. */
export interface Tangents {
  hasYielded: Uint8Array;
  values: Float64Array;
}

/** From a displacement increment to new stresses. Both drivers use it. */
export class Kernel {
  /** The volume that each cell gained. */
  readonly swelling: Float64Array;
  /** The share of its moduli that each cell has. */
  readonly firmness: Float64Array;
  /** The work done on the stresses, by the trapezoidal rule. */
  work = 0;
  /** The greatest plastic strain of a point, and the greatest share of its peak over its residual that one lost. */
  greatestFlow = 0;
  greatestSoftening = 0;
  private reduction = 1;
  private readonly strains: Float64Array;
  private readonly spins: Float64Array;
  private readonly strengths: Float64Array;
  private readonly rates: Float64Array;
  private readonly sharing: SharedPressure;

  constructor(
    private readonly element: Element,
    /** For each region. */
    private readonly laws: SoilLaw[],
    /** For each cell, the level at which its soil was drawn. */
    private readonly levels: Float64Array,
    private readonly softens: boolean,
    private readonly peakReduction: number,
    private readonly isExplicit: boolean,
  ) {
    const { count } = element.shape.cells;
    this.firmness = new Float64Array(count).fill(1);
    this.swelling = new Float64Array(count);
    this.strains = new Float64Array(4 * element.pointStart[count]);
    this.spins = new Float64Array(count);
    this.strengths = new Float64Array(STRENGTH_STRIDE * count);
    this.rates = new Float64Array(count);
    this.sharing = new SharedPressure(element, this.strains, this.strengths);
  }

  /** The element must have been placed. */
  findStrengths(states: Float64Array, reduction: number): void {
    this.reduction = reduction;
    const { cells, areas } = this.element.shape;
    for (let cell = 0; cell < cells.count; cell++) {
      const { softening } = this.laws[cells.regions[cell]];
      if (softening && this.softens) {
        let area = 0;
        for (let i = cells.start[cell]; i < cells.start[cell + 1]; i++) area += areas[(cells.members[i] / 3) | 0];
        const spacing = Math.sqrt(((4 / Math.sqrt(3)) * area) / (cells.start[cell + 1] - cells.start[cell]));
        this.rates[cell] = softeningRate(softening, spacing);
      }
      this.findStrength(cell, states);
    }
  }

  /** Leaves `from` as it is, and leaves out the stresses' rotation, which `commit` adds. */
  attempt(increment: Float64Array, from: Float64Array, to: Float64Array, tangents: Tangents): void {
    this.element.strains(increment, 0, this.strains, this.spins);
    this.update(from, to, tangents, false);
  }

  /** Strengths follow the plastic strain one step behind, which keeps each step's problem convex. */
  commit(increment: Float64Array, lag: number, states: Float64Array, turns: boolean): void {
    this.element.strains(increment, lag, this.strains, this.spins);
    this.update(states, states, null, turns);
  }

  private findStrength(cell: number, states: Float64Array): void {
    const { element, peakReduction, reduction } = this;
    const kept =
      this.rates[cell] > 0 ? Math.exp(-this.rates[cell] * cellMean(element, states, cell, PLASTIC_STRAIN)) : 1;
    const law = this.laws[element.shape.cells.regions[cell]];
    writeStrength(law, this.levels[cell], { kept, peakReduction, reduction }, this.strengths, STRENGTH_STRIDE * cell);
  }

  private update(from: Float64Array, to: Float64Array, tangents: Tangents | null, turns: boolean): void {
    const { element, laws, strains, spins, strengths, swelling, rates, firmness } = this;
    const { pointStart } = element;
    const { volumes, cells } = element.shape;
    const wanted = tangents && tangent;
    let work = 0;
    let greatestFlow = 0;
    let greatestSoftening = 0;
    for (let cell = 0; cell < volumes.length; cell++) {
      const law = laws[cells.regions[cell]];
      const bulk = firmness[cell] * law.bulk;
      const shear = firmness[cell] * law.shear;
      const first = pointStart[cell];
      swelling[cell] = volumes[cell] * (strains[4 * first] + strains[4 * first + 1] + strains[4 * first + 2]);
      if (law.dilates) {
        if (this.isExplicit) this.sharing.catchUp(cell, from, law);
        else this.sharing.solve(cell, from, law, STRENGTH_STRIDE * cell);
      }
      // Hughes and Winget's rotation, through 2 atan(spin/2), as the cosine and sine of twice its angle.
      const tan = turns ? spins[cell] / 2 : 0;
      const half = 2 / (1 + tan * tan);
      const cos = 1 - 2 * (half * tan) ** 2;
      const sin = 2 * half * tan * (half - 1);
      let cellFlow = 0;
      let cellWork = 0;
      for (let point = first; point < pointStart[cell + 1]; point++) {
        const at = STATE * point;
        const exx = strains[4 * point];
        const eyy = strains[4 * point + 1];
        const ezz = strains[4 * point + 2];
        const exy = strains[4 * point + 3];
        const normal = (bulk - (2 / 3) * shear) * (exx + eyy + ezz) + bulk * from[at + OPENING];
        const xx = (stress[0] = from[at] + normal + 2 * shear * exx);
        const yy = (stress[1] = from[at + 1] + normal + 2 * shear * eyy);
        const zz = (stress[2] = from[at + 2] + normal + 2 * shear * ezz);
        const xy = (stress[3] = from[at + 3] + shear * exy);
        const response = law.giveWay(stress, law, strengths, STRENGTH_STRIDE * cell, wanted);
        let flow = 0;
        let opening = 0;
        if (response !== ELASTIC) {
          const mean = (xx - stress[0] + yy - stress[1] + zz - stress[2]) / 3;
          const squares = (xx - stress[0] - mean) ** 2 + (yy - stress[1] - mean) ** 2 + (zz - stress[2] - mean) ** 2;
          flow = Math.sqrt((squares + 2 * (xy - stress[3]) ** 2) * (1 / 6)) / shear;
          if (response === OPEN) opening = Math.max(0, mean / bulk);
          if (flow > cellFlow) cellFlow = flow;
          tangents?.values.set(tangent, 16 * point);
        }
        if (tangents) tangents.hasYielded[point] = response;
        cellWork +=
          element.share(cell, point) *
          ((from[at] + stress[0]) * exx +
            (from[at + 1] + stress[1]) * eyy +
            (from[at + 2] + stress[2]) * ezz +
            (from[at + 3] + stress[3]) * exy);
        const centre = 0.5 * (stress[0] + stress[1]);
        const radius = 0.5 * (stress[0] - stress[1]);
        to[at] = centre + cos * radius - sin * stress[3];
        to[at + 1] = centre - cos * radius + sin * stress[3];
        to[at + 2] = stress[2];
        to[at + 3] = sin * radius + cos * stress[3];
        to[at + PLASTIC_STRAIN] = from[at + PLASTIC_STRAIN] + flow;
        to[at + OPENING] = opening;
      }
      work += 0.5 * volumes[cell] * cellWork;
      if (cellFlow === 0) continue;
      if (cellFlow > greatestFlow) greatestFlow = cellFlow;
      if (rates[cell] === 0) continue;
      if (from === to) this.findStrength(cell, to);
      else {
        const left = Math.exp(-rates[cell] * from[STATE * first + PLASTIC_STRAIN]);
        greatestSoftening = Math.max(greatestSoftening, left * (1 - Math.exp(-rates[cell] * cellFlow)));
      }
    }
    this.work = work;
    this.greatestFlow = greatestFlow;
    this.greatestSoftening = greatestSoftening;
  }
}

/** The mean over a cell's points of one of the values that they carry. */
export function cellMean(element: Element, states: Float64Array, cell: number, value: number): number {
  let sum = 0;
  for (let point = element.pointStart[cell]; point < element.pointStart[cell + 1]; point++)
    sum += element.share(cell, point) * states[STATE * point + value];
  return sum;
}
