import { NormalEquations } from '../conic/block-system';
import { ConeBuilder } from '../conic/builders';
import { addProduct, addTransposed, type Cones, type Equalities } from '../conic/program';
import { type ConeSolution, isSolved, solveConeProgram } from '../conic/solve';
import { addScaled, dot, largest, setScaled } from '../linalg/dense';
import { type Proof, recheckMechanism, recheckStresses } from './recheck';
import type { Statics } from './statics';
import type { LimitWriter } from './yield';

/** One solution of a bound's program, in the problem's own units. */
export interface Trial {
  safety: number;
  /**
   * The greatest multiplier on the live loads or, for a factor of safety, the margin of strength. It is −Infinity if
   * the fixed loads cannot be carried, Infinity if nothing can fail, and NaN if the optimiser could not tell.
   */
  value: number;
  /** Its derivative by the factor of safety. */
  slope: number;
  /** What the stresses prove from below, and the mechanism from above. */
  proofs: Record<'stresses' | 'mechanism', Proof>;
  /** The points' unknowns, and the strain rates that they work on. Those of point k begin at `starts[k]`. */
  stresses: Float64Array;
  strains: Float64Array;
  starts: Int32Array;
  /** For each equation, the velocity that it stands for. */
  rates: Float64Array;
  /** For each point, the power that the mechanism spends there, and the share of it that a unit margin would save. */
  dissipations: Float64Array;
  marginShares: Float64Array;
}

/** A rough solution guides the mesh. Only an exact one can pass the recheck. */
export type Accuracy = 'rough' | 'exact';

const TOLERANCES = {
  rough: { feasibility: 3e-5, gap: 1e-4, leniency: 10 },
  exact: { feasibility: 1e-7, gap: 1e-6, leniency: 100 },
};
const DIFFERENCE = 1e-4;
/** A solution is a good start for a factor of safety that is within this share of its own. */
const NEAR = 0.1;

/** The cone program of one bound on one mesh, for any factor of safety. */
export class LimitProgram {
  private readonly equalities: Equalities;
  private readonly divisors: Float64Array;
  private readonly normal: NormalEquations;
  private readonly hasMargin: boolean;
  /** The multiplier for a linking unknown of 1. */
  private readonly unit: number;
  private last?: { safety: number; solution: ConeSolution };

  constructor(private readonly statics: Statics) {
    const { equalities, divisors } = statics.equalities.build();
    this.hasMargin = statics.ground.problem.analysis.find === 'safety-factor';
    this.unit = 1 / (largest(equalities.linking) || 1);
    setScaled(equalities.linking, this.unit, equalities.linking);
    [this.equalities, this.divisors, this.normal] = [equalities, divisors, new NormalEquations(equalities)];
  }

  /** With a `sense` of −1 the multiplier is made least, and the trial's value is minus that. */
  solve(safety: number, accuracy: Accuracy, sense = 1): Trial {
    const { equalities, normal, last } = this;
    const { feasibility, gap, leniency } = TOLERANCES[accuracy];
    const cones = this.conesAt(safety);
    // This weight makes the multipliers of the cones, which sum to it, of order one.
    const weight = cones.coneStart.length / 10;
    const program = {
      equalities,
      cones,
      c: new Float64Array(cones.unknownStart.at(-1) ?? 0),
      linkingCost: -sense * weight,
    };
    const options = {
      feasibility,
      leniency,
      relativeGap: gap,
      absoluteGap: gap * weight * (this.hasMargin ? 1 : 0.01),
      normal,
    };
    const near = last && sense === 1 && Math.abs(safety / last.safety - 1) < NEAR ? last.solution : undefined;
    let solution = solveConeProgram(program, { ...options, near });
    if (near && (solution.status === 'stalled' || solution.status === 'iteration-limit'))
      solution = solveConeProgram(program, options);
    if (sense === 1) this.last = { safety, solution };
    return this.read(safety, cones, solution, sense, this.unit / weight);
  }

  release(): void {
    this.normal.release();
  }

  private conesAt(safety: number): Cones {
    const builder = new ConeBuilder(this.equalities.unknownStart);
    let unit = 1;
    const writer: LimitWriter = {
      cone: (h, G, margin = 0) => builder.cone(h / unit, G, this.hasMargin ? margin / unit : 0),
      row: (h, G) => builder.row(h / unit, G),
    };
    for (const point of this.statics.points) {
      unit = point.unit;
      for (const limit of point.limits) limit(writer, safety);
      builder.endBlock();
    }
    return builder.build();
  }

  /** The multipliers price a change in the cones, so the slope costs no second solution. */
  private slopeAt(safety: number, cones: Cones, { x, g, z }: ConeSolution): number {
    const priced = (each: Cones): number => {
      const slack = each.h.slice();
      addProduct(slack, -1, each, x);
      addScaled(slack, -g, each.linking);
      return dot(slack, z);
    };
    return (priced(this.conesAt(safety * (1 + DIFFERENCE))) - priced(cones)) / (safety * DIFFERENCE);
  }

  /** `power` turns the program's objective into the multiplier. */
  private read(safety: number, cones: Cones, solution: ConeSolution, sense: number, power: number): Trial {
    const { equalities, statics, unit } = this;
    const { status, x, y, z } = solution;
    const starts = equalities.unknownStart;
    const [stresses, strains] = [x.slice(), new Float64Array(x.length)];
    addTransposed(strains, -power, equalities, y, equalities.equations);
    const [dissipations, marginShares] = [0, 1].map(() => new Float64Array(statics.points.length));
    statics.points.forEach((point, k) => {
      for (let i = starts[k]; i < starts[k + 1]; i++) {
        stresses[i] *= point.unit;
        strains[i] /= point.unit;
      }
      for (let row = cones.rowStart[k]; row < cones.rowStart[k + 1]; row++) {
        dissipations[k] += power * cones.h[row] * z[row];
        marginShares[k] += power * cones.linking[row] * z[row];
      }
    });
    const endings: Partial<Record<typeof status, number>> = { infeasible: -Infinity, unbounded: Infinity };
    const inUnits = ({ bound, ...misfits }: Proof): Proof => ({ bound: unit * bound, ...misfits });
    return {
      safety,
      value: isSolved(solution) ? sense * unit * solution.g : (endings[status] ?? NaN),
      slope: this.hasMargin && isSolved(solution) ? power * this.slopeAt(safety, cones, solution) : NaN,
      proofs: {
        stresses: inUnits(recheckStresses(equalities, cones, solution, sense)),
        mechanism: inUnits(recheckMechanism(equalities, cones, solution, sense)),
      },
      stresses,
      strains,
      starts,
      rates: y.map((value, i) => (-power * value) / this.divisors[i]),
      dissipations,
      marginShares,
    };
  }
}
