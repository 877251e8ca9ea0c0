// The report's chapters on studies. They follow the figures, so that each has its charts beside its tables.
import { range } from 'd3-array';
import { countText } from '../../model/number-text';
import type { Publication, SolvedStudy } from '../../model/publishing';
import { furtherWarnings, studyCaveats } from '../../model/studies/caveats';
import { studyParticulars } from '../../model/studies/particulars';
import { countsText, isAlarming, studyFinding, studyTables, type StudyTable } from '../../model/studies/text';
import type { StudyResult } from '../../model/studies/result';
import { STUDY_NAMES } from '../../model/studies/schema';
import type { MeasureText } from '../drawing';
import { studyCharts } from '../study';
import { studyDrawing } from '../study/paper';
import { stamped } from './chapters';
import { heading, notice, opening, paragraph, type Block, type Cell, type NumberedFigure } from './document';
import { STUDY_METHODS, studyInputTables } from './study-inputs';
import { numbers, table, words } from './tables';

const MOST_ROWS = 200;
/** Beside the first, which each part of a wider table repeats. */
const MOST_COLUMNS = 8;
const MOST_SUMMARISED = 3;

/** Those that have a result, in the project's order. */
const solvedIn = ({ project, studies }: Pick<Publication, 'project' | 'studies'>): [string, SolvedStudy][] =>
  (project.studies ?? []).flatMap(({ id }): [string, SolvedStudy][] =>
    studies?.has(id) ? [[id, studies.get(id)!]] : [],
  );

export const caveatsOfStudies = (publication: Pick<Publication, 'project' | 'studies'>): string[] =>
  solvedIn(publication).flatMap(([, solved]) => studyCaveats(solved));

/** One for each output, or one for all. */
const findingsOf = (result: StudyResult): string[] =>
  result.runs.length > 0 ? [...new Set(result.outputs.map((_, output) => studyFinding(result, output)))] : [];

const summaryCell = (result: StudyResult): Cell => ({
  text: findingsOf(result).slice(0, MOST_SUMMARISED).join('. ') || '–',
  note: studyParticulars(result).join(' ') || undefined,
});

export const studySummary = ({ project, studies }: Publication): Block[] =>
  table(
    'Studies',
    [words('Study'), words('Result'), words('Status')],
    (project.studies ?? []).map(({ id, type }) => {
      const solved = studies?.get(id);
      const text = solved ? studyCaveats(solved).join('. ') : 'Not in this report';
      const status = text ? { text, isFlagged: true } : countsText(solved!.result.counts);
      return [{ text: id, note: STUDY_NAMES[type] }, solved ? summaryCell(solved.result) : '–', status];
    }),
  );

export const studyWarnings = (publication: Publication): string[] =>
  solvedIn(publication).flatMap(([id, { result }]) =>
    furtherWarnings(result).map((warning) => `Study "${id}": ${warning}`),
  );

function resultTables({ title, head, rows }: StudyTable): Block[] {
  const isNumeric = head.map((_, k) => k > 0 && rows.some((row) => /^-?\d/.test(row[k])));
  const cellOf = (text: string, k: number): Cell => ({ text, isFlagged: isAlarming(head[k], text) });
  const parts = Math.ceil((head.length - 1) / MOST_COLUMNS);
  const width = Math.ceil((head.length - 1) / parts);
  const tables = range(parts).flatMap((part) => {
    const kept = [0, ...range(1 + part * width, Math.min(head.length, 1 + (part + 1) * width))];
    return table(
      parts > 1 ? `${title} (part ${part + 1} of ${parts})` : title,
      kept.map((k) => (isNumeric[k] ? numbers : words)(head[k].label, head[k].unit)),
      rows.slice(0, MOST_ROWS).map((row) => kept.map((k) => cellOf(row[k] ?? '', k))),
    );
  });
  const abridged = `These are the first ${MOST_ROWS} of ${countText(rows.length)} rows. The study’s CSV has every run.`;
  return [...tables, ...(rows.length > MOST_ROWS ? [paragraph(abridged, 'note')] : [])];
}

/** `figures` is how many the report has before these. */
export function studyChapters(publication: Publication, figures: number, measure: MeasureText): Block[] {
  function chartBlocks(id: string, { study, result }: SolvedStudy): Block[] {
    const [charts, rows] = [studyCharts(study, result), [] as NumberedFigure[][]];
    let isSecond = false;
    charts.forEach((chart, i) => {
      const isFirst = !isSecond && !!chart.isSmall && !!charts[i + 1]?.isSmall;
      const drawing = studyDrawing(publication, id, chart, isFirst || isSecond ? 'half-column' : 'column', measure);
      if (!isSecond) rows.push([]);
      rows[rows.length - 1].push({ number: ++figures, caption: drawing.title, drawing });
      isSecond = isFirst;
    });
    return rows.map((row) => ({ kind: 'figures', figures: row }));
  }

  return solvedIn(publication).flatMap(([id, solved]): Block[] => {
    const { project, study, result, isOutOfDate } = solved;
    const stamp = studyCaveats(solved).join('. ');
    const particulars = studyParticulars(result).join(' ');
    return [
      heading(1, `Study "${id}"`),
      opening(`${STUDY_NAMES[study.type]}. ${countsText(result.counts)}.`),
      heading(2, isOutOfDate ? 'Inputs that gave the results' : 'Inputs'),
      ...stamped(
        studyInputTables(project, study),
        isOutOfDate ? 'Earlier inputs: the study or its model has since changed' : '',
      ),
      heading(2, 'Method'),
      paragraph(STUDY_METHODS[study.type]),
      heading(2, 'Results'),
      ...(stamp ? [notice(`${stamp}.`)] : []),
      ...findingsOf(result).map((finding) => paragraph(finding, 'lead')),
      ...(particulars ? [opening(particulars)] : []),
      ...furtherWarnings(result).map(notice),
      ...stamped(studyTables(result).flatMap(resultTables), stamp),
      ...chartBlocks(id, solved),
    ];
  });
}
