import { OUT_OF_DATE } from '../model/publishing';
import { heading, type Cell } from '../model/spreadsheet';
import { runStatusText, VERDICT_NAMES } from '../model/studies/text';
import type { StudyResult } from '../model/studies/result';
import { csvText } from './csv';

/** A row for each run, unrounded. An output with ranges has a column for each end, and an open end is empty. */
function studyRows({ variables, outputs, runs }: StudyResult): Cell[][] {
  const hasRange = outputs.map((_, i) => runs.some(({ readings }) => readings[i]?.range));
  const hasVerdicts = runs.some(({ verdict }) => verdict);
  const ends = ({ label, unit }: StudyResult['outputs'][number]): string[] =>
    ['lower', 'upper'].map((end) => heading({ label: `${label}, ${end}`, unit }));
  return [
    [
      'Run',
      ...variables.map(heading),
      ...outputs.flatMap((output, i) => [heading(output), ...(hasRange[i] ? ends(output) : [])]),
      ...(hasVerdicts ? ['Verdict'] : []),
      'Status',
      'Message',
    ],
    ...runs.map(({ index, name, values, readings, verdict, status, message = '' }) => [
      name ?? index + 1,
      ...values,
      ...readings.flatMap((reading, i) =>
        [reading?.value, ...(hasRange[i] ? (reading?.range ?? [null, null]) : [])].map((value) => value ?? NaN),
      ),
      ...(verdict ? [VERDICT_NAMES[verdict]] : []),
      runStatusText(status),
      message,
    ]),
  ];
}

/** Each row has its own status, so flawed runs need no caveat. */
export const studyCsv = (result: StudyResult, isOutOfDate = false): string =>
  csvText(studyRows(result), [
    ...(isOutOfDate ? [OUT_OF_DATE] : []),
    ...(result.status === 'incomplete' ? ['The study is not finished'] : []),
  ]);
