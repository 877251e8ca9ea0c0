import { toDigits } from '../numbers';
import { tidy } from '../quantity';
import type { Steps, Study, Variable } from './schema';

/** In the order of a run's values: a fragility curve's load comes last. */
export const variablesOf = (study: Study): Variable[] =>
  study.type === 'monte-carlo' && study.fragility ? [...study.variables, study.fragility] : study.variables;

/** Values that are worked out are cut to ten digits, so that every machine arrives at the same ones. */
export const rounded = (value: number): number => toDigits(value, 10) || 0;

export const stepCount = (steps: Steps): number => (Array.isArray(steps) ? steps.length : steps.count);

export function stepValues(steps: Steps): number[] {
  if (Array.isArray(steps)) return steps;
  const { from, to, count, log } = steps;
  return Array.from({ length: count }, (_, i) => {
    if (i === 0 || i === count - 1) return i ? to : from;
    if (log) return rounded(from * (to / from) ** (i / (count - 1)));
    const value = (from * (count - 1 - i) + to * i) / (count - 1);
    return Math.abs(value) < 1e-12 * Math.abs(to - from) ? 0 : tidy(value);
  });
}

/** For a calibration, a guess. */
export function runCount(study: Study): number {
  const { length } = study.variables;
  switch (study.type) {
    case 'scenarios':
      return 1 + study.scenarios.length;
    case 'sweep':
      return study.variables.reduce((count, { values }) => count * stepCount(values), 1);
    case 'sensitivity':
      return 1 + 2 * length;
    case 'monte-carlo':
      return study.samples * (1 + (study.fragility ? stepCount(study.fragility.values) : 0));
    case 'calibration':
      return 6 * (1 + 2 * length);
  }
}
