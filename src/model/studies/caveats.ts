import { countText } from '../number-text';
import { OUT_OF_DATE, type SolvedStudy } from '../publishing';
import { runsText } from './text';

/** What must be said wherever a study's numbers appear; empty for a sound one. Each starts with its brief form. */
export function studyCaveats({ result, isOutOfDate }: Pick<SolvedStudy, 'result' | 'isOutOfDate'>): string[] {
  const { planned, missing, unconverged, invalid, failed } = result.counts;
  const flaws = Object.entries({
    'did not converge': unconverged,
    'had an invalid model': invalid,
    'failed in the solver': failed,
  })
    .flatMap(([what, count]) => (count > 0 ? `${countText(count)} ${what}` : []))
    .join(', ');
  const done = countText(planned - missing);
  const isSearch = result.type === 'calibration';
  return [
    isOutOfDate && OUT_OF_DATE,
    result.status === 'incomplete' &&
      `Not finished: ${isSearch ? 'the search has not ended' : `${done} of ${runsText(planned)} done`}`,
    flaws && `Flawed runs: of ${done}, ${flaws}`,
    result.status === 'flawed' && !flaws && 'Not converged: the search stopped short',
  ].flatMap((text) => text || []);
}
