import { deviation, mean, quantileSorted } from 'd3-array';
import jStat from 'jstat';
import type { FailureProbability, OutputStatistics, StudyRun, TornadoBar, Verdict } from './result';
import { highEnd, lowEnd } from './quantities';

const TAIL = 0.025;

/** Clopper and Pearson's 95% limits: the least chance that explains `fewest` failures, and the greatest for `most`. */
export const confidenceInterval = (fewest: number, most: number, samples: number): [number, number] => [
  fewest === 0 ? 0 : jStat.beta.inv(TAIL, fewest, samples - fewest + 1),
  most === samples ? 1 : jStat.beta.inv(1 - TAIL, most + 1, samples - most),
];

/** A run that is undecided or unknown is counted both ways. Null if no run has a verdict. */
export function failureProbability(runs: StudyRun[]): FailureProbability | null {
  const counts: Record<Verdict, number> = { safe: 0, fails: 0, undecided: 0, unknown: 0 };
  for (const { verdict } of runs) if (verdict) counts[verdict]++;
  const most = counts.fails + counts.undecided + counts.unknown;
  const samples = most + counts.safe;
  if (samples === 0) return null;
  const interval = confidenceInterval(counts.fails, most, samples);
  return { samples, ...counts, lower: counts.fails / samples, upper: most / samples, interval };
}

export function outputStatistics(runs: StudyRun[], output: number): OutputStatistics | null {
  const values = runs
    .flatMap(({ status, readings }) => (status === 'converged' ? (readings[output]?.value ?? []) : []))
    .sort((a, b) => a - b);
  if (values.length < 2) return null;
  const [min, p5, median, p95, max] = [0, 0.05, 0.5, 0.95, 1].map((share) => quantileSorted(values, share)!);
  return { count: values.length, mean: mean(values)!, sd: deviation(values)!, min, p5, median, p95, max };
}

/** `runAt` takes a place in the plan: the base, and then each variable low and high. */
export function tornado(runAt: (index: number) => StudyRun | null, variables: number, output: number): TornadoBar[] {
  const bars = Array.from({ length: variables }, (_, variable): TornadoBar => {
    const [base, low, high] = [0, 2 * variable + 1, 2 * variable + 2].map(runAt);
    const readings = [base, low, high].flatMap((run) => run?.readings[output] ?? []);
    const values = readings.flatMap(({ value }) => value ?? []);
    if (values.length < 3) return { variable, low, high, swing: null, isWithinError: false };
    const isWithinError = Math.max(...readings.map(lowEnd)) <= Math.min(...readings.map(highEnd));
    return { variable, low, high, swing: Math.max(...values) - Math.min(...values), isWithinError };
  });
  return bars.sort((a, b) => (b.swing ?? -1) - (a.swing ?? -1));
}
