import { greatest } from 'd3-array';
import { defaultFigures, figurePrefix } from '../../figures/defaults';
import type { Figure } from '../../model/figure-schema';
import { inputError } from '../../model/problem';
import type { Analysis, Project } from '../../model/project';
import {
  analysesIn,
  type CSV_TABLES,
  DATA_FORMATS,
  FIGURE_FORMATS,
  type Publication,
  STUDY_FORMATS,
} from '../../model/publishing';
import type { ExitCode } from './exit-codes';
import { formatOf, type Order, type OutputOptions, publishTo } from './publication';
import { namedAnalysis } from './task';

export interface ExportOptions extends OutputOptions {
  analysis?: string;
  study?: string;
  figure?: string;
  time?: number;
  field?: string;
  table?: (typeof CSV_TABLES)[number];
  dpi?: number;
}

/** The formats for which each option means something. */
const APPLIES: Record<string, readonly string[]> = {
  figure: FIGURE_FORMATS,
  time: ['svg', 'pdf', 'png', 'vtu', 'csv', 'dxf'],
  field: [...FIGURE_FORMATS, 'dxf'],
  table: ['csv'],
  dpi: ['png', 'gif'],
};

const showsField = (figure: Figure): boolean => figure.type === 'section' && figure.field !== undefined;

/** The project's own figures of an analysis, and then its usual ones. */
function figuresOf({ project, results }: Publication, analysis: Analysis): Figure[] {
  const result = results.get(analysis.id)?.result;
  const own = (project.figures ?? []).filter((figure) => figure.analysis === analysis.id);
  return [...own, ...(result ? defaultFigures(project, analysis, result) : [])];
}

function chosenFigure(figures: Figure[], { figure: id, time, field }: ExportOptions): Figure {
  const figure = id === undefined ? (figures.find(showsField) ?? figures[0]) : figures.find((each) => each.id === id);
  if (!figure && !figures.length) throw inputError('There is no result to draw.');
  if (!figure)
    throw inputError(`There is no figure "${id}"; choose from ${figures.map((each) => `"${each.id}"`).join(', ')}.`);
  if (time === undefined && field === undefined) return figure;
  if (figure.type === 'chart' || (figure.type === 'strip' && time !== undefined))
    throw inputError(
      `Figure "${figure.id}" is a ${figure.type}, to which --${time === undefined ? 'field' : 'time'} does not apply; leave that out.`,
    );
  // A caption or a range that was meant for another field or time would mislead.
  const isOtherField = field !== undefined && field !== figure.field;
  return {
    ...figure,
    caption: undefined,
    ...(time !== undefined && { time }),
    ...(isOtherField && { field, range: undefined }),
  };
}

/** The analysis whose usual figures have ids like this one. */
function ownerOf(project: Project, figure = ''): Analysis | undefined {
  const owners = project.analyses.filter((analysis) => figure.startsWith(figurePrefix(project, analysis)));
  return greatest(owners, (analysis) => figurePrefix(project, analysis).length);
}

function studyOrder({ studies = [] }: Project, options: ExportOptions): Order {
  const { study: id, figure: chart, dpi } = options;
  const format = formatOf(options.output, STUDY_FORMATS);
  const idle = ['analysis', 'time', 'field', 'table'].find((option) => option in options);
  if (idle) throw inputError(`--${idle} does not apply to a study; leave it out.`);
  const study = studies.find((each) => each.id === id);
  const remedy =
    studies.length > 0 ? `choose from ${studies.map((each) => `"${each.id}"`).join(', ')}` : 'the project has none';
  if (!study) throw inputError(`There is no study "${id}"; ${remedy}.`);
  return { analyses: [], studies: [study], request: () => ({ kind: 'study', format, study: study.id, chart, dpi }) };
}

function orderOf(project: Project, options: ExportOptions): Order {
  const format = formatOf(options.output, [...DATA_FORMATS, ...FIGURE_FORMATS]);
  const idle = Object.keys(APPLIES).find((option) => option in options && !APPLIES[option].includes(format));
  if (idle) throw inputError(`--${idle} does not apply to a .${format} file; leave it out.`);
  if (options.study !== undefined) return studyOrder(project, options);
  const { time, table, field, dpi } = options;
  if (time !== undefined && table !== undefined && table !== 'nodes')
    throw inputError(`--time does not apply to the ${table}, which covers the whole run; leave it out.`);
  const ofFormat = FIGURE_FORMATS.find((each) => each === format);
  const candidates = (project.figures ?? []).filter(({ analysis }) => analysis === (options.analysis ?? analysis));
  const saved =
    ofFormat &&
    (options.figure === undefined ? candidates.find(showsField) : candidates.find(({ id }) => id === options.figure));
  const analysis = namedAnalysis(project, options.analysis ?? saved?.analysis ?? ownerOf(project, options.figure)?.id);
  if (!ofFormat) {
    return {
      analyses: [analysis],
      request: () => ({
        kind: 'data',
        format: formatOf(options.output, DATA_FORMATS),
        analysis: analysis.id,
        time,
        table,
        field,
      }),
    };
  }
  return {
    analyses: saved ? analysesIn(saved).map((id) => namedAnalysis(project, id)) : [analysis],
    request: (publication) => ({
      kind: 'figure',
      format: ofFormat,
      figure: chosenFigure(saved ? [saved] : figuresOf(publication, analysis), options),
      dpi,
    }),
  };
}

export const exportFile = (file: string, options: ExportOptions): Promise<ExitCode> =>
  publishTo(file, options, (project) => orderOf(project, options));
