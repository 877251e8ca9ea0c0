// Puts the report together.
import type { Project } from '../../model/project';
import type { Publication, Solved } from '../../model/publishing';
import type { MeasureText } from '../drawing';
import { analysisChapter, answerOf, caveats, modelChapter, placeholders } from './chapters';
import { heading, opening, paragraph, type Block, type Cell, type Logo, type Report } from './document';
import { figureChapter, figureWarnings, references, type Drawn } from './figures';
import { PAGE_COUNT_WIDTH, shortened, widthOf } from './fitting';
import { KINDS } from './kinds';
import { storyBlocks } from './story';
import { caveatsOfStudies, studyChapters, studySummary, studyWarnings } from './studies';
import { STYLES, TEXT_WIDTH } from './style';
import { present, table, words } from './tables';

const PAPERS: Record<'A4' | 'Letter', [number, number]> = { A4: [210, 297], Letter: [215.9, 279.4] };
const SUBJECT = 'Calculation report';

function titlePart({ title, description = '', report = {} }: Project, date: string, logo?: Logo): Block[] {
  const particulars = Object.entries({ Client: report.client, Job: report.job, Date: date, Revision: report.revision });
  const signers = Object.entries({ 'Prepared by': report.author, 'Checked by': report.checker });
  return [
    { kind: 'title', company: report.company ?? '', subject: title && SUBJECT, title: title || SUBJECT, logo },
    ...present(description.split(/\s*\n\s*/)).map((text) => paragraph(text)),
    ...table(
      undefined,
      [words(''), words('')],
      particulars.filter(([, value]) => value),
    ),
    {
      kind: 'table',
      isForm: true,
      columns: ['', 'Name', 'Signature', 'Date'].map((label) => words(label)),
      rows: signers.map(([role, name = '']) => [role, name, '', ''].map((text) => ({ text }))),
    },
  ];
}

function statusCell(solved: Solved | undefined): Cell {
  const text = caveats(solved).join('. ');
  return text
    ? { text, isFlagged: true }
    : { text: solved && ['seepage', 'stability'].includes(solved.analysis.type) ? 'Converged' : 'Finished' };
}

function summaryChapter(publication: Publication, ownWarnings: string[]): Block[] {
  const { project, results } = publication;
  const warnings = [
    ...placeholders(project).map(({ id }) => `The conductivity of material "${id}" is a placeholder, not data.`),
    ...project.analyses.flatMap(({ id }) =>
      (results.get(id)?.result.summary.warnings ?? []).map((warning) => `Analysis "${id}": ${warning}`),
    ),
    ...studyWarnings(publication),
    ...ownWarnings,
  ];
  const rows = project.analyses.map((analysis) => {
    const solved = results.get(analysis.id);
    return [
      { text: analysis.id, note: KINDS[analysis.type].name(analysis) },
      solved ? answerOf(solved) : '–',
      statusCell(solved),
    ];
  });
  return [
    heading(1, 'Summary'),
    ...storyBlocks({ project, results }),
    ...table('Headline results', [words('Analysis'), words('Result, with its estimated error'), words('Status')], rows),
    ...(rows.length === 0 ? [paragraph('The project has no analysis.')] : []),
    ...studySummary(publication),
    ...(warnings.length > 0
      ? [heading(2, 'Warnings'), { kind: 'list', items: warnings } satisfies Block]
      : [paragraph(`There are no ${stampOf(publication) && 'other '}warnings.`)]),
  ];
}

function recordChapter({ project, results, version }: Publication): Block[] {
  const rows = project.analyses.map(({ id }) => {
    const solved = results.get(id);
    const note = solved?.isOutOfDate ? 'Of the earlier inputs, not of the present ones' : undefined;
    return [id, solved ? { text: solved.key, note } : '–', statusCell(solved)];
  });
  return [
    heading(1, 'Record'),
    opening(
      present([
        `This report was written by Phreatic ${version}.`,
        rows.length > 0 &&
          'Each hash stands for the solver’s version and every input that the result depends on, and changes if any of them does.',
      ]).join(' '),
    ),
    ...table('Input hashes', [words('Analysis'), words('Input hash'), words('Status')], rows),
  ];
}

/** What is wrong with any result, in brief. */
function stampOf(publication: Publication): string {
  const { project, results } = publication;
  const doubts = [...project.analyses.flatMap(({ id }) => caveats(results.get(id))), ...caveatsOfStudies(publication)];
  const briefs = new Set(doubts.map((text) => text.split(':')[0]));
  return briefs.size > 0 ? `${[...briefs].join(' · ')}: see the summary` : '';
}

/** `warnings` are those met in preparing the logo. */
export function compose(
  publication: Publication,
  drawn: Drawn[],
  logo: Logo | undefined,
  warnings: string[],
  measure: MeasureText,
): Report {
  const { project, results, version, today } = publication;
  const { company, job, revision, author = '', paper } = project.report ?? {};
  const date = project.report?.date || today;
  const line = (parts: (string | undefined)[], width: number): string =>
    shortened(present(parts).join(' · '), width, STYLES.margin, measure);
  const issue = line([job && `Job ${job}`, revision && `Revision ${revision}`, date], TEXT_WIDTH / 2);
  const outOfDate = project.analyses.map(({ id }) => id).filter((id) => results.get(id)?.isOutOfDate);
  const told = new Map<string, string>();
  return {
    title: project.title || SUBJECT,
    author,
    paper: PAPERS[paper ?? (project.units.system === 'us' ? 'Letter' : 'A4')],
    header: [line([project.title || SUBJECT], TEXT_WIDTH - widthOf(issue, STYLES.margin, measure) - 10), issue],
    footer: line([`Phreatic ${version}`, company], TEXT_WIDTH - PAGE_COUNT_WIDTH),
    stamp: stampOf(publication),
    blocks: [
      ...titlePart(project, date, logo),
      ...summaryChapter(publication, [...figureWarnings(drawn), ...warnings]),
      ...modelChapter(project, outOfDate),
      ...project.analyses.flatMap((analysis) =>
        analysisChapter(project, analysis, results.get(analysis.id), references(drawn, analysis.id), told),
      ),
      ...recordChapter(publication),
      ...figureChapter(drawn, measure),
      ...studyChapters(publication, drawn.length, measure),
    ],
  };
}
