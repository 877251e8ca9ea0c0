// What the window and the report say under a study's headline.
import { countText, numberText, shortText, withUnit } from '../number-text';
import { toDigits } from '../numbers';
import type { CalibrationResult, Column, MonteCarloResult, StudyResult, Verdict } from './result';
import { failureText, runsText } from './text';

/** A value of an input or a limit, with its unit. */
export const amountOf = (value: number, { unit }: Pick<Column, 'unit'>): string =>
  withUnit(shortText(toDigits(value, 6)), unit).replace(/ (?=[°%])/, '');

function samplingParticulars({ variables, outputs, runs, counts, samples }: MonteCarloResult): string[] {
  const failure = failureText(outputs);
  const load = counts.planned > samples ? variables.at(-1) : undefined;
  const run = runs.filter(({ index }) => index < samples).length;
  const at = load ? `, with ${load.label} as drawn, at ${amountOf(load.base, load)}` : '';
  return [
    `From ${countText(run)} sample${run === 1 ? '' : 's'}${at}.`,
    failure ? `Failure: ${failure}.` : 'No output has a limit, so there is no probability of failure.',
  ];
}

const fittedValues = ({ variables, fit }: CalibrationResult): string[] =>
  (fit?.parameters ?? []).map(({ value, interval, isAtBound }, i) => {
    const { label, unit } = variables[i];
    if (!interval) return `${label}: not identifiable.`;
    const [low, high] = interval.map((end) => numberText(end, 3));
    const doubt = isAtBound ? 'at its limit' : `95% confidence: ${low} to ${high}`;
    return `${label}: ${withUnit(numberText(value, 3), unit)} (${doubt}).`;
  });

function verdictCounts({ outputs, runs }: StudyResult): string[] {
  const failure = failureText(outputs);
  if (!failure) return [];
  const count = (wanted: Verdict): number => runs.filter(({ verdict }) => verdict === wanted).length;
  const [certain, open] = [count('fails'), count('undecided') + count('unknown')];
  const of = `of ${runsText(runs.length)}`;
  const failing = `${countText(certain)} ${of} ${certain === 1 ? 'fails' : 'fail'}`;
  const found =
    certain === 0
      ? open > 0 && `${countText(open)} ${of} may fail`
      : failing + (open > 0 ? `, and ${countText(open)} more may` : '');
  return [`${found || 'No run fails'}.`, `Failure: ${failure}.`];
}

/** Sentences: what counts as failure and how often it was met, or the fitted values. */
export function studyParticulars(result: StudyResult): string[] {
  if (result.runs.length === 0) return [];
  if (result.type === 'monte-carlo') return samplingParticulars(result);
  return result.type === 'calibration' ? fittedValues(result) : verdictCounts(result);
}
