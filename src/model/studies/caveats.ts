import { countText } from '../number-text';
import { OUT_OF_DATE, type SolvedStudy } from '../publishing';
import type { StudyResult } from './result';
import { runsText } from './text';

/** What must be said wherever a study's numbers appear; empty for a sound one. Each starts with its brief form. */
export function studyCaveats({ result, isOutOfDate }: Pick<SolvedStudy, 'result' | 'isOutOfDate'>): string[] {
  const { planned, missing, unconverged, invalid, failed } = result.counts;
  const done = countText(planned - missing);
  const flaws = Object.entries({
    'did not converge': unconverged,
    'had an invalid model': invalid,
    'failed in the solver': failed,
  })
    .filter(([, count]) => count > 0)
    .map(([what, count], i) => `${countText(count)}${i === 0 ? ` of ${done}` : ''} ${what}`)
    .join(', ');
  const isSearch = result.type === 'calibration';
  return [
    isOutOfDate && OUT_OF_DATE,
    result.status === 'incomplete' &&
      `Not finished: ${isSearch ? 'the search has not ended' : `${done} of ${runsText(planned)} done`}`,
    flaws && `Flawed runs: ${flaws}`,
    result.status === 'flawed' && !flaws && 'Not converged: the search stopped short',
  ].flatMap((text) => text || []);
}

/** Its warnings, less the one that its caveats give. */
export const furtherWarnings = ({ warnings }: StudyResult): string[] =>
  warnings.filter((text) => !text.startsWith('Not finished'));
