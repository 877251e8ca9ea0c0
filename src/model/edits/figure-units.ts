// Restates figures in other units. Only a result knows the units of its fields and series.
import type { ChartFigure } from '../figure-schema';
import { analysisOf } from '../objects';
import type { Analysis, Point, Project, Units } from '../project';
import { tidy, unitSize, type Dimension } from '../quantity';
import type { Result, Series } from '../result';
import { labelsOf } from '../units';
import { anchorsOf, computedSeries, moveAnchor, type Computed, type ViewFigure } from './figure-objects';

/** The latest result of an analysis, however out of date. */
export type ResultOf = (analysis: string) => Result | null;

/** By how much a number is multiplied; undefined where its unit is not known. */
type Factor = number | undefined;

const WORDS: [RegExp, Dimension][] = [
  [/^(m|ft)$/, 'length'],
  [/^(kN|lbf)$/, 'force'],
  [/^(kPa|psf)$/, 'pressure'],
  [/^(s|min|h|d|yr)$/, 'time'],
  [/^[°%]$/, 'number'],
];

const scaled = (value: number, factor: number): number => (factor === 1 ? value : tidy(value * factor));

class Conversion {
  constructor(
    private readonly project: Project,
    private readonly from: Units,
    private readonly resultOf: ResultOf,
  ) {}

  ratio = (dimension: Dimension): number => unitSize(dimension, this.from) / unitSize(dimension, this.project.units);

  point = (point: Point): Point => point.map((value) => scaled(value, this.ratio('length'))) as Point;

  /** Of a unit as results write it, such as "m³/s per m". */
  private ofUnit(unit: string | undefined, isInSeconds: boolean): Factor {
    const product = (words: string): number =>
      (words.match(/\S+/g) ?? []).reduce((factor, word) => {
        const dimension = WORDS.find(([names]) => names.test(word.replace(/[²³]$/, '')))?.[1];
        if (dimension === 'time' && isInSeconds) return factor;
        const power = word.endsWith('³') ? 3 : word.endsWith('²') ? 2 : 1;
        return dimension ? factor * this.ratio(dimension) ** power : NaN;
      }, 1);
    const parts = unit?.split(/\/| per /).map(product);
    return parts?.reduce((factor, divisor) => factor / divisor) || undefined;
  }

  /** Only seepage, and the stability that follows it, have a timeline in the project's unit of time. */
  ofTimeline(id: string): number {
    const type = analysisOf(this.project, id)?.type;
    return type === 'seepage' || type === 'stability' ? this.ratio('time') : 1;
  }

  ofField(id: string, key?: string): Factor {
    const source = key === 'suction' ? 'porePressure' : key?.split('.')[0];
    const field = this.resultOf(id)?.frames[0]?.fields.find(({ name }) => name === source);
    return this.ofUnit(field?.unit, analysisOf(this.project, id)?.type !== 'seepage');
  }

  ofAxes(series: Computed, id: string): Factor[] {
    const analysis = analysisOf(this.project, id);
    if (series.type === 'line') return [this.ratio('length'), this.ofField(id, series.field)];
    if (series.type === 'convergence' && analysis?.type === 'stability') return [1, 1];
    if (series.type === 'convergence')
      return [
        1,
        analysis?.type === 'seepage' ? this.ofUnit(labelsOf(this.from, analysis).discharge, false) : undefined,
      ];
    const found = this.resultOf(id)?.series.find((each) => each.id === series.id);
    if (!found || !analysis) return [undefined, undefined];
    return [found.x, found.y].map(({ unit }) => this.ofUnit(unit, isInSeconds(analysis, found)));
  }
}

/** Flows and dynamic stages are timed in seconds, whatever the project's unit. */
function isInSeconds(analysis: Analysis, { positions }: Series): boolean {
  if (analysis.type !== 'deformation') return analysis.type === 'flow';
  return analysis.stages[Math.ceil(positions?.at(-1) ?? 0) - 1]?.type !== 'consolidation';
}

/** These return the parts that they had to leave as they were. */
function convertView(figure: ViewFigure, conversion: Conversion): string[] {
  const time = conversion.ofTimeline(figure.analysis);
  if (figure.type === 'section' && figure.time !== undefined) figure.time = scaled(figure.time, time);
  if (figure.type === 'strip' && figure.times) figure.times = figure.times.map((each) => scaled(each, time));
  if (figure.window) figure.window = [conversion.point(figure.window[0]), conversion.point(figure.window[1])];
  for (const annotation of figure.annotations)
    anchorsOf(annotation).forEach((anchor, index) => moveAnchor(annotation, index, conversion.point(anchor)));
  if (!figure.range) return [];
  const factor = conversion.ofField(figure.analysis, figure.field);
  if (factor === undefined) return ['range of colours'];
  for (const end of ['from', 'to'] as const) figure.range[end] = scaled(figure.range[end], factor);
  return [];
}

function convertChart(chart: ChartFigure, conversion: Conversion): string[] {
  const curves = computedSeries(chart);
  const measured = chart.series.filter((series) => series.type === 'measured');
  const factors = curves.map((series) => conversion.ofAxes(series, series.analysis ?? chart.analysis));
  for (const line of curves.filter((series) => series.type === 'line')) {
    line.path = line.path.map(conversion.point);
    if (line.time !== undefined) line.time = scaled(line.time, conversion.ofTimeline(line.analysis ?? chart.analysis));
  }
  return (['x', 'y'] as const).flatMap((name, k) => {
    const axis = chart[name] ?? {};
    const ends = (['from', 'to'] as const).filter((end) => axis[end] !== undefined);
    const known = new Set(factors.flatMap((pair) => pair[chart.vertical ? 1 - k : k] ?? []));
    const factor = known.size === 1 ? [...known][0] : undefined;
    const titles = axis.title && factor !== 1 ? [`title of the ${name} axis`] : [];
    if (factor === undefined)
      return [
        ...measured.slice(0, 1).map(() => `measured ${name}`),
        ...ends.slice(0, 1).map(() => `limits of ${name}`),
        ...titles,
      ];
    for (const end of ends) axis[end] = scaled(axis[end]!, factor);
    for (const series of measured)
      series.points = series.points.map((point) => point.with(k, scaled(point[k], factor)) as Point);
    return titles;
  });
}

/** The draft has its new units already. Returns a sentence for each figure that needs checking. */
export function convertFigures(draft: Project, from: Units, resultOf: ResultOf): string[] {
  if (from.system === draft.units.system && from.time === draft.units.time) return [];
  const conversion = new Conversion(draft, from, resultOf);
  return (draft.figures ?? []).flatMap((figure) => {
    const left = figure.type === 'chart' ? convertChart(figure, conversion) : convertView(figure, conversion);
    return left.length > 0 ? [`Figure "${figure.id}" keeps its ${left.join(', ')} in the old units.`] : [];
  });
}
