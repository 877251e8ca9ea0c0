import { FACTOR_RANGE } from '../../model/stability/settings';
import type { Accuracy, Trial } from './limit-program';

/** The margin is nearly linear in the factor, so Newton's estimate is trusted this far from its trial. */
const TRUSTED = 0.12;
const LONGEST_STRIDE = 4;
const MOST_TRIALS = 14;
/** A margin that changes less than this for a doubling of the factor says nothing of where it is zero. */
const FLAT = 1e-3;

export const inRange = (safety: number): number => Math.min(FACTOR_RANGE.most, Math.max(FACTOR_RANGE.least, safety));

/** The factor of safety at which one bound's margin is zero on one mesh: Newton's method, kept within a bracket. */
export class FactorSearch {
  private readonly trials: Trial[] = [];

  constructor(
    private readonly solve: (safety: number, accuracy: Accuracy) => Trial,
    private readonly side: 'lower' | 'upper',
  ) {}

  try(safety: number, accuracy: Accuracy = 'rough'): Trial {
    const trial = this.solve(inRange(safety), accuracy);
    this.trials.push(trial);
    return trial;
  }

  /** The root, and its likely error as a share of it. At an end of the range, the root may be beyond it. */
  get estimate(): { safety: number; doubt: number } {
    // A trial that the optimiser could not finish counts against the bound.
    const stands = ({ value }: Trial): boolean => (Number.isNaN(value) ? this.side === 'upper' : value >= 0);
    const high = Math.min(...this.trials.filter((trial) => !stands(trial)).map(({ safety }) => safety));
    const low = Math.max(
      0,
      ...this.trials.filter((trial) => stands(trial) && trial.safety <= high).map(({ safety }) => safety),
    );
    if (low === FACTOR_RANGE.most || high === FACTOR_RANGE.least) return { safety: low || high, doubt: 0 };
    const [newton] = this.trials
      .filter(({ safety, slope }) => (safety === low || safety === high) && slope * safety < -FLAT)
      .reverse()
      .map(({ safety, value, slope }) => ({ root: safety - value / slope, stride: Math.abs(value / slope / safety) }))
      .filter(({ root }) => root >= low && root <= high && root > 0)
      .sort((a, b) => a.stride - b.stride);
    if (newton?.stride < TRUSTED) return { safety: inRange(newton.root), doubt: 0.5 * newton.stride ** 2 };
    if (low > 0 && high < Infinity && (!newton || this.trials.length % 3 === 0))
      return { safety: Math.sqrt(low * high), doubt: Math.sqrt(high / low) - 1 };
    const [least, most] = [low || high / LONGEST_STRIDE, high < Infinity ? high : low * LONGEST_STRIDE];
    return { safety: inRange(Math.min(most, Math.max(least, newton?.root ?? (low ? most : least)))), doubt: 1 };
  }

  /** The root to within a share of itself. */
  settle(precision: number): number {
    while (this.estimate.doubt > precision && this.trials.length < MOST_TRIALS) this.try(this.estimate.safety);
    return this.estimate.safety;
  }

  /** A trial on the safe side of the root, and if possible within `precision` of it, that passes its recheck. */
  prove(precision: number): Trial | undefined {
    const sign = this.side === 'lower' ? -1 : 1;
    let proved: Trial | undefined;
    for (let attempt = 0, misses = 0; attempt < 5; attempt++) {
      const { safety, doubt } = this.estimate;
      const clearance = proved && doubt > precision ? 0 : Math.min(0.2, (precision / 4) * 4 ** misses + doubt);
      const isAtEnd = safety === FACTOR_RANGE.least || safety === FACTOR_RANGE.most;
      const next = isAtEnd && !misses ? safety : safety * (1 + sign * clearance);
      if (proved && sign * (proved.safety / next - 1) < precision / 2) break;
      const trial = this.try(next, 'exact');
      const isProof = this.side === 'lower' ? trial.proofs.stresses.bound >= 0 : trial.proofs.mechanism.bound <= 0;
      if (!isProof) misses++;
      else if (!proved || sign * trial.safety < sign * proved.safety) proved = trial;
      if (!isProof && trial.safety === FACTOR_RANGE[this.side === 'lower' ? 'least' : 'most']) break;
    }
    return proved;
  }
}
