import { clamp } from '../../../model/numbers';
import type { Balance, Method } from './equilibrium';
import { descend } from './simplex';
import type { Mass, Slicer } from './slicer';
import { massMaker, type Trial } from './trials';

export interface Found extends Balance {
  trial: Trial;
  mass: Mass;
}

/** How many slices a mass has, before those at changes of ground. */
const SLICES = { rough: 12, fine: 30, last: 200 };
const STARTS = 10;
const FINALISTS = 3;
const MOST_RESTARTS = 4;
const WIDEST_CRACK = 0.99;

export const ranked = (list: (Found | null)[]): Found[] =>
  list.filter((found) => found !== null).sort((a, b) => a.factor - b.factor);

/** The first of a ranked list that differ from all before them by more than a share of their spans. */
function distinct(list: Found[], count: number, share: number): Found[] {
  const isNear = (a: Trial, b: Trial): boolean =>
    a.surface === b.surface &&
    Math.abs(a.from - b.from) + Math.abs(a.to - b.to) < share * Math.max(a.to - a.from, b.to - b.from) &&
    Math.abs(a.fullness - b.fullness) < 1.5 * share;
  const kept: Found[] = [];
  for (const found of list)
    if (kept.length < count && !kept.some(({ trial }) => isNear(trial, found.trial))) kept.push(found);
  return kept;
}

/** The search for the least factor of one method. */
export class Search {
  tried = 0;
  private readonly massOf: ReturnType<typeof massMaker>;
  private readonly canCrack: boolean;

  constructor(
    private readonly slicer: Slicer,
    private readonly method: Method,
  ) {
    this.massOf = massMaker(slicer);
    this.canCrack = slicer.problem.soils.some((soil) => !soil.isRigid && soil.strength(0, 1).tension < Infinity);
  }

  rate(trial: Trial, count = SLICES.rough): Found | null {
    const made = this.massOf(trial, count);
    if (!made) return null;
    this.tried++;
    const balance = this.method(made.mass, this.slicer.problem.soils);
    if (!balance) return null;
    const { factor, inclination, leastM, thrust } = balance;
    return { factor, inclination, leastM, thrust, mass: made.mass, trial: { ...trial, fullness: made.fullness } };
  }

  /** Rough local minima, from the best seeds that lie apart and from the best on each guide. */
  explore(seeds: Found[]): Found[] {
    const guides = new Set(seeds.map(({ trial }) => trial.guide));
    const starts = [...guides].flatMap((guide) =>
      distinct(
        seeds.filter(({ trial }) => trial.guide === guide),
        guide ? 2 : STARTS,
        0.4,
      ),
    );
    return ranked(starts.map((start) => this.improve(start, 0.12, 0.1, SLICES.rough)));
  }

  /** Follows the best few rough minima to the bottom. */
  finish(minima: Found[]): Found | undefined {
    const finalists = distinct(minima, FINALISTS, 0.1).filter(({ factor }) => factor < 1.15 * minima[0].factor);
    const polished = finalists.map(({ trial }) => {
      let best = this.rate(trial, SLICES.fine);
      if (best && trial.guide) best = this.improve(best, 0.03, 0.01, SLICES.fine);
      // A simplex can stall on a ridge, so it starts afresh, the other way round, until that gains nothing.
      for (let round = 0; best && round < MOST_RESTARTS; round++) {
        const before: Found = { ...best, trial: { ...best.trial, guide: undefined } };
        best = this.improve(before, round % 2 ? -0.03 : 0.03, 0.01, SLICES.fine);
        if (best.factor > before.factor * (1 - 2e-4)) break;
      }
      return best && (this.rate(best.trial, SLICES.last) ?? best);
    });
    return ranked(polished)[0];
  }

  /** `step` is a share of the span, and the descent ends at `share` of it. */
  private improve(start: Found, step: number, share: number, count: number): Found {
    const { trial, mass } = start;
    const span = trial.to - trial.from;
    const { length } = trial.surface;
    const ranges: [key: 'from' | 'to' | 'fullness' | 'crack', least: number, most: number, scale: number][] = [
      ['from', 0, length, span],
      ['to', 0, length, span],
    ];
    if (!trial.guide) ranges.push(['fullness', 0, 1, 1.5]);
    if (this.canCrack) ranges.push(mass.way > 0 ? ['crack', -WIDEST_CRACK, 0, 1] : ['crack', 0, WIDEST_CRACK, 1]);
    let best = start;
    const factorAt = (at: number[]): number => {
      const moved = { ...trial };
      // Beyond its range a variable stays at the end, and a slight penalty leads the simplex back.
      let beyond = 0;
      ranges.forEach(([key, least, most, scale], i) => {
        moved[key] = clamp(at[i], least, most);
        beyond += Math.abs(at[i] - moved[key]) / scale;
      });
      const found = this.rate(moved, count);
      if (found && found.factor < best.factor) best = found;
      return found ? found.factor * (1 + 0.05 * beyond) : Infinity;
    };
    const steps = ranges.map(([key, least, most, scale]) => {
      const move = (key === 'from' ? -step : step) * scale;
      return trial[key] + move < least || trial[key] + move > most ? -move : move;
    });
    descend(
      factorAt,
      ranges.map(([key]) => trial[key]),
      steps,
      share,
    );
    return best;
  }
}
