// Adds and removes figures, and keeps the names in them true as what they name is renamed or deleted.
import type { Annotation, ChartFigure, ChartSeries, Figure, SectionFigure, StripFigure } from '../figure-schema';
import { analysisOf } from '../objects';
import type { ObjectKind, ObjectRef } from '../problem';
import type { Point, Project } from '../project';

/** A figure that draws the section. */
export type ViewFigure = SectionFigure | StripFigure;

/** As opposed to a report's column or half of it. */
export const isSheet = ({ paper }: Figure): boolean => paper !== 'column' && paper !== 'half-column';

export const hasTitleBlock = (figure: Figure): boolean => figure.titleBlock ?? isSheet(figure);

/** A series that is read from a result. */
export type Computed = Exclude<ChartSeries, { type: 'measured' }>;

export const computedSeries = (figure: Figure): Computed[] =>
  figure.type === 'chart' ? figure.series.filter((each) => each.type !== 'measured') : [];

/** Those of `usual` that the project does not have yet, under whatever name. */
export function missingFigures({ figures = [] }: Project, usual: Figure[]): Figure[] {
  const content = (figure: Figure): string => JSON.stringify({ ...figure, id: '' });
  const held = new Set(figures.map(content));
  return usual.filter((figure) => !held.has(content(figure)) && !figures.some(({ id }) => id === figure.id));
}

export function deleteFigures(draft: Project, ids: string[]): void {
  draft.figures = draft.figures?.filter(({ id }) => !ids.includes(id));
  if (!draft.figures?.length) delete draft.figures;
}

/** The figures that would have nothing left to show without these analyses. */
export const figuresOnlyOf = ({ figures = [] }: Project, analyses: string[]): Figure[] =>
  figures.filter((figure) => {
    const shown = computedSeries(figure).map(({ analysis = figure.analysis }) => analysis);
    return (shown.length > 0 ? shown : [figure.analysis]).every((id) => analyses.includes(id));
  });

/** A chart that compares analyses keeps the curves of those that remain. */
export function dropAnalysesFromFigures(draft: Project, analyses: string[]): void {
  const emptied = figuresOnlyOf(draft, analyses).map(({ id }) => id);
  if (emptied.length > 0) deleteFigures(draft, emptied);
  for (const chart of draft.figures?.filter((figure) => figure.type === 'chart') ?? []) {
    const isLost = (each: ChartSeries): boolean =>
      each.type !== 'measured' && analyses.includes(each.analysis ?? chart.analysis);
    if (chart.series.some(isLost)) chart.series = chart.series.filter((each) => !isLost(each));
    if (analyses.includes(chart.analysis)) chart.analysis = computedSeries(chart)[0].analysis!;
  }
}

/** A result's series are named after objects, as in `gauge:G1` and `load:Barrier:x`. */
const SERIES_PREFIXES: Partial<Record<ObjectKind, string[]>> = {
  upliftLine: ['uplift'],
  boundary: ['boundary'],
  probe: ['probe'],
  wall: ['load'],
  body: ['load', 'motion', 'velocity'],
  porous: ['fill'],
  mass: ['mass'],
  structure: ['load', 'structure'],
  tie: ['tie'],
  gauge: ['gauge'],
  rigidBody: ['body', 'force'],
  load: ['load'],
  support: ['motion'],
  stage: ['safety'],
};

function renamedSeries(series: string, { kind, id }: ObjectRef, to: string): string {
  for (const prefix of SERIES_PREFIXES[kind] ?? []) {
    const stem = `${prefix}:${id}`;
    const part = series.slice(stem.length);
    if (series.startsWith(stem) && /^(:[a-z]+)?$/i.test(part)) return `${prefix}:${to}${part}`;
  }
  return series;
}

export function renameInFigures(draft: Project, object: ObjectRef, to: string): void {
  for (const figure of draft.figures ?? []) {
    if (object.kind === 'analysis') {
      for (const owner of [figure, ...computedSeries(figure)]) if (owner.analysis === object.id) owner.analysis = to;
      continue;
    }
    for (const series of computedSeries(figure)) {
      const owner = series.analysis ?? figure.analysis;
      // Only a flow records the load on a wall.
      const isConcerned =
        object.kind === 'wall' ? analysisOf(draft, owner)?.type === 'flow' : (object.analysis ?? owner) === owner;
      if (series.type === 'series' && isConcerned) series.id = renamedSeries(series.id, object, to);
    }
  }
}

/** Removes the curves that read a deleted object, and any chart that this leaves empty. */
export function dropFromCharts(draft: Project, object: ObjectRef): void {
  for (const chart of draft.figures?.filter((figure) => figure.type === 'chart') ?? []) {
    const isLost = (each: ChartSeries): boolean =>
      each.type === 'series' &&
      [undefined, each.analysis ?? chart.analysis].includes(object.analysis) &&
      renamedSeries(each.id, object, '') !== each.id;
    if (chart.series.every(isLost)) deleteFigures(draft, [chart.id]);
    else if (chart.series.some(isLost)) chart.series = chart.series.filter((each) => !isLost(each));
  }
}

/** The same view as one frame or as several. Its times start afresh. */
export function retypedFigure(figure: ViewFigure, type: ViewFigure['type']): ViewFigure {
  const { time, times, ...view } = figure as ViewFigure & { time?: number; times?: number[] };
  return { ...view, type };
}

/** The settings of the field's axis go with it. Those of the other were for another quantity or direction. */
export function setVertical(chart: ChartFigure, vertical: ChartFigure['vertical']): void {
  if (vertical === chart.vertical) return;
  const ofField = chart[chart.vertical ? 'x' : 'y'];
  for (const key of ['x', 'y', 'vertical'] as const) delete chart[key];
  if (vertical) chart.vertical = vertical;
  if (ofField) chart[vertical ? 'x' : 'y'] = ofField;
}

/** The points that place an annotation. */
export const anchorsOf = (annotation: Annotation): Point[] =>
  annotation.type === 'dimension' ? [annotation.from, annotation.to] : [annotation.at];

export function moveAnchor(annotation: Annotation, index: number, point: Point): void {
  if (annotation.type === 'dimension') annotation[index === 0 ? 'from' : 'to'] = point;
  else annotation.at = point;
}
