import { FACTOR_RANGE } from '../../model/stability/settings';
import { FactorSearch } from './factor-search';
import type { Ground } from './ground';
import { type Accuracy, LimitProgram, type Trial } from './limit-program';
import { lowerBound } from './lower-bound';
import type { Statics } from './statics';
import { type UpperBound, upperBound } from './upper-bound';

export interface Both<Value> {
  lower: Value;
  upper: Value;
}

/** Bounds with the trials behind them. A lower bound of −Infinity or an upper one of Infinity says nothing. */
export interface Bracketing extends Both<number> {
  trials: Both<Trial | undefined>;
}

const SIDES = ['lower', 'upper'] as const;
const both = <Value>(find: (side: keyof Both<Value>) => Value): Both<Value> => ({
  lower: find('lower'),
  upper: find('upper'),
});

/** Both bounds on one mesh. */
export class Bounds {
  readonly lowerStatics: Statics;
  readonly upper: UpperBound;
  private readonly programs: Both<LimitProgram>;
  private readonly searches?: Both<FactorSearch>;

  constructor(readonly ground: Ground) {
    [this.lowerStatics, this.upper] = [lowerBound(ground), upperBound(ground)];
    this.programs = { lower: new LimitProgram(this.lowerStatics), upper: new LimitProgram(this.upper.statics) };
    if (ground.problem.analysis.find === 'safety-factor')
      this.searches = both(
        (side) => new FactorSearch((safety, accuracy) => this.programs[side].solve(safety, accuracy), side),
      );
  }

  /** The bounds to first order, and trials of both at one factor of safety, whose difference is the gap. */
  estimate(guess: number, tolerance: number): Bracketing & { trials: Both<Trial> } {
    const { searches } = this;
    if (!searches) {
      const trials = this.solveBoth('rough');
      return { trials, ...orNothing(trials.lower.value, trials.upper.value) };
    }
    let trials = both((side) => searches[side].try(guess));
    const rough = both((side) => searches[side].settle(0.05));
    const middle = Math.sqrt(rough.lower * rough.upper);
    const width = rough.upper / rough.lower - 1;
    if (Math.abs(guess / middle - 1) > Math.max(0.1, width)) trials = both((side) => searches[side].try(middle));
    const roots = both((side) => searches[side].settle(Math.max(tolerance, Math.min(0.5, width)) / 8));
    return {
      trials,
      lower: roots.lower === FACTOR_RANGE.least ? -Infinity : roots.lower,
      upper: roots.upper === FACTOR_RANGE.most ? Infinity : roots.upper,
    };
  }

  /** The bounds that pass their recheck. A factor of safety may give away a share `precision` on each side. */
  prove(precision: number): Bracketing {
    const { searches } = this;
    if (!searches) {
      const trials = this.solveBoth('exact');
      return { trials, ...orNothing(trials.lower.proofs.stresses.bound, trials.upper.proofs.mechanism.bound) };
    }
    const trials = both((side) => searches[side].prove(precision));
    return { trials, lower: trials.lower?.safety ?? -Infinity, upper: trials.upper?.safety ?? Infinity };
  }

  /** A mechanism which shows that the ground fails with no live load at all, if there is one. */
  failureWithoutLiveLoads(): Trial | undefined {
    const trial = this.programs.upper.solve(1, 'rough', -1);
    if (!(trial.value < 0)) return undefined;
    const exact = this.programs.upper.solve(1, 'exact', -1);
    return exact.proofs.mechanism.bound < 0 ? exact : undefined;
  }

  release(): void {
    for (const side of SIDES) this.programs[side].release();
  }

  private solveBoth(accuracy: Accuracy): Both<Trial> {
    return both((side) => this.programs[side].solve(1, accuracy));
  }
}

function orNothing(lower: number, upper: number): Both<number> {
  return { lower: Number.isNaN(lower) ? -Infinity : lower, upper: Number.isNaN(upper) ? Infinity : upper };
}
