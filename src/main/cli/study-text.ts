import { countsText, studyHeadline, studyTables } from '../../model/studies/text';
import type { StudyResult } from '../../model/studies/result';
import { STUDY_NAMES } from '../../model/studies/schema';
import { table } from './text-table';

export function studyLines(result: StudyResult): string[] {
  const { id, type, status, counts, warnings } = result;
  const seed = result.type === 'monte-carlo' ? `, seed ${result.seed}` : '';
  return [
    `Study "${id}" (${STUDY_NAMES[type]}${seed})`,
    `${studyHeadline(result)}.`,
    ...(status === 'converged' ? [`${countsText(counts)}.`] : []),
    ...studyTables(result).flatMap(({ title, head, rows }) => {
      const [, ...lines] = table(
        head.map(({ label, unit }) => [label, unit]),
        rows,
      );
      return ['', title, ...lines];
    }),
    ...(warnings.length ? ['', ...warnings.map((warning) => `Warning: ${warning}`)] : []),
  ];
}
