// What a study's numbers must not be read without.
import { countText } from '../number-text';
import type { Column, MonteCarloResult, RunCounts, RunRecord, StudyRun } from './result';
import { runsText, runStatusText } from './text';

const MOST_KINDS = 6;

/** Sentences that differ only in their numbers are one kind, and the first stands for them all. */
function tally(sentences: string[][]): string[] {
  const kinds = new Map<string, { example: string; count: number }>();
  for (const ofRun of sentences) {
    const own = new Map(ofRun.map((text) => [text.replace(/-?\d[\d.,]*(e-?\d+)?/g, '#'), text]));
    for (const [kind, example] of own)
      kinds.set(kind, { example, ...kinds.get(kind), count: 1 + (kinds.get(kind)?.count ?? 0) });
  }
  const common = [...kinds.values()].sort((a, b) => b.count - a.count);
  const rest = common.length - MOST_KINDS;
  return [
    ...common
      .slice(0, MOST_KINDS)
      .map(({ example, count }) => `In ${countText(count)} of ${runsText(sentences.length)}: ${example}`),
    ...(rest > 0 ? [`There are ${rest} rarer kinds of message too.`] : []),
  ];
}

export function runWarnings({ missing, planned }: RunCounts, records: RunRecord[]): string[] {
  const flaws = records.map(({ status, message }) =>
    status === 'converged' ? [] : [[`${runStatusText(status)}.`, message].filter(Boolean).join(' ')],
  );
  return [
    ...(missing ? [`Not finished: ${countText(missing)} of ${runsText(planned)} still to do.`] : []),
    ...tally(flaws),
    ...tally(records.map(({ warnings = [] }) => warnings)),
  ];
}

/** A check of the wrong boundary or layer would otherwise pass for a safe one. */
export const unloadedWarnings = (outputs: Column[], runs: StudyRun[]): string[] =>
  outputs
    .filter((_, i) => runs.length > 0 && runs.every(({ readings }) => readings[i]?.isUnloaded))
    .map(({ label }) => `"${label}" found no water pushing up in any run. Check that it watches the right object.`);

export function samplingWarnings({
  probability,
  fragility,
  statistics,
  outputs,
  runs,
  samples,
}: MonteCarloResult): string[] {
  const run = runs.filter(({ index }) => index < samples).length;
  const all = [probability, ...fragility.map((point) => point.probability)];
  const leftOut = outputs.flatMap(({ label }, i) => {
    const count = run - (statistics[i]?.count ?? 0);
    return count > 0 && run > 1
      ? [`The statistics of "${label}" leave out ${runsText(count)} with no converged value, and so may be biased.`]
      : [];
  });
  return [
    ...(all.some((each) => each?.undecided)
      ? [
          'Some runs have a range that straddles a limit. They are counted both ways; a tighter tolerance would decide more of them.',
        ]
      : []),
    ...(all.some((each) => each?.unknown)
      ? ['Some runs gave no sound answer. They are counted both ways: as safe, and as failures.']
      : []),
    ...leftOut,
  ];
}
