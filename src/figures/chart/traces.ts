// Reads the numbers that a chart's series ask for.
import type { ChartFigure, ChartSeries } from '../../model/figure-schema';
import { pathReach } from '../../model/boundary-placement';
import { nearest } from '../../model/parse/spelling';
import { pointText, type InputError } from '../../model/problem';
import type { Point } from '../../model/project';
import { caveatsOf, endsBefore, frameIndexAt, type Publication, type Solved } from '../../model/publishing';
import { momentText, runsInFileTime } from '../../model/report';
import { isHistory } from '../../model/seepage/answers';
import { resolveSection } from '../../model/section';
import { factorName, hasTimes } from '../../model/stability/answers';
import { labelsOf } from '../../model/units';
import { quantitiesOf } from '../field/quantities';
import { buildScene } from '../scene/scene';
import { figureError } from '../section/subject';
import { seriesAxes, type AxisRange } from './axis';
import { groundIn, pathLength, pointAlong, profile, STAND_OFF, wetSeriesCurve, wetStretches } from './profile';
import type { Curve, PlotSource } from './profile';
import { flowSources, projectSources } from './sources';

/** What runs along an axis. With `isSnug` the axis may end where the values do. */
export interface Measure extends AxisRange {
  label: string;
  unit: string;
  isSnug?: boolean;
}

interface Reading {
  /** Such as "Total head", "along the base" and "at 2 s". */
  what: string;
  where?: string;
  when?: string;
  curve: Curve;
  /** What the curve is the running mean of. */
  raw?: Curve;
  errors?: number[];
  /** What the key calls them, if not the estimated error. */
  errorName?: string;
  /** Nothing is known between its points, so each is marked. */
  isStepped?: boolean;
  /** The time asked for is after the run's last frame. */
  isEarly?: boolean;
  /** Measured points take the units of the chart. */
  x?: Measure;
  y?: Measure;
}

export interface Trace extends Reading {
  type: ChartSeries['type'];
  /** As the user gave it. */
  label?: string;
  analysis?: string;
  caveats: string[];
}

type Of<Type> = Extract<ChartSeries, { type: Type }>;

function unknown(figure: ChartFigure, { analysis }: Solved, kind: string, id: string, choices: string[]): InputError {
  const likely = nearest(id, choices);
  const remedy =
    choices.length > 0
      ? `${likely ? `Did you mean "${likely}"? ` : ''}Choose from ${choices.map((one) => `"${one}"`).join(', ')}.`
      : 'It has none, so remove this series from the chart.';
  return figureError(figure, `plots the ${kind} "${id}", which analysis "${analysis.id}" does not have. ${remedy}`);
}

const sourcesOf = ({ project, analysis, result }: Solved): PlotSource[] =>
  analysis.type === 'seepage' ? projectSources(project, analysis, result.series) : flowSources(result.series);

const shortened = (value: number): number => Number(Math.abs(value) < 1 ? value.toPrecision(3) : value.toFixed(2));

/** A path that is one of the project's lines takes its name, and is read as the window reads it. */
function sourceAlong(solved: Solved, { path, side = 'right' }: Of<'line'>): PlotSource {
  const { project, analysis } = solved;
  const known = sourcesOf(solved).find((source) => {
    if (source.series) return false;
    const isSameWay = (source.side ?? side) === side;
    return String(isSameWay ? source.path : source.path?.toReversed()) === String(path);
  });
  if (known) return { ...known, side, label: `along ${known.label}` };
  const allowance =
    analysis.type === 'seepage'
      ? pathReach(resolveSection(project))
      : STAND_OFF * (analysis.type === 'flow' ? analysis.spacing : 0);
  const [from, to] = [path[0], path[path.length - 1]].map(([x, y]) => pointText([x, y].map(shortened) as Point));
  return { key: '', label: `from ${from} to ${to}${side === 'left' ? ', on its left' : ''}`, side, allowance };
}

/** With the field across, and the place on the path up. Distance runs the way that the path does, so depth goes down. */
function upright(figure: ChartFigure, { analysis }: Solved, path: Point[], reading: Reading): Reading {
  const { curve, x: distance, y: field } = reading;
  const heights = path.map(([, y]) => y);
  const isElevation = figure.vertical === 'elevation';
  if (isElevation && heights.every((y) => y === heights[0]))
    throw figureError(
      figure,
      `plots a level line against elevation. Plot it against distance, or move one of its ends.`,
    );
  const placeOf = (along: number): number => (isElevation ? pointAlong(path, along)[1] : along);
  const isPlan = analysis.type === 'seepage' && analysis.geometry === 'plan';
  return {
    ...reading,
    curve: { x: curve.y, y: curve.x.map((along, i) => (Number.isFinite(curve.y[i]) ? placeOf(along) : NaN)) },
    x: field,
    y: distance && {
      ...distance,
      ...(isElevation
        ? { label: isPlan ? 'y' : 'Elevation', include: heights }
        : { downward: heights[heights.length - 1] < heights[0] }),
    },
  };
}

async function readLine(figure: ChartFigure, solved: Solved, line: Of<'line'>): Promise<Reading> {
  const { field, path, time } = line;
  const { project, analysis, result } = solved;
  const index = frameIndexAt(result, time);
  const frame = await solved.frame(index);
  const quantities = quantitiesOf(frame.fields);
  const keys = quantities.map(({ key }) => key);
  const quantity = quantities[keys.indexOf(field)];
  if (!quantity) throw unknown(figure, solved, 'field', field, keys);
  const ground = groundIn(frame, buildScene(project, analysis).box);
  const source = sourceAlong(solved, line);
  const units = labelsOf(project.units, analysis);
  const reading: Reading = {
    what: quantity.label,
    where: source.label,
    isEarly: endsBefore(result, time),
    when: result.captions?.[index] ?? (hasTimes(result) ? `at ${momentText(result, index)}` : undefined),
    curve: ground ? profile(ground, wetStretches(ground, path, source), quantity) : { x: [], y: [] },
    x: { label: 'Distance', unit: units.length, include: [0, pathLength(path)], isSnug: true },
    y: { label: quantity.label, unit: quantity.unit },
  };
  return figure.vertical ? upright(figure, solved, path, reading) : reading;
}

async function readSeries(figure: ChartFigure, solved: Solved, { id }: Of<'series'>): Promise<Reading> {
  const { project, analysis, result } = solved;
  const sources = sourcesOf(solved);
  const offered = result.series.filter((one) => isHistory(one) || sources.some(({ series }) => series === one));
  const ids = offered.map((one) => one.id);
  const series = offered[ids.indexOf(id)];
  if (!series) throw unknown(figure, solved, 'series', id, ids);
  const axes = seriesAxes(series);
  const x = { ...series.x, ...axes.x, isSnug: !series.positions };
  const y = { ...series.y, ...axes.y, ...(id.startsWith('safety:') && { label: 'Strength reduction factor' }) };

  const source = sources.find((one) => one.series === series);
  const ground = source?.path && groundIn(await solved.frame(frameIndexAt(result)), buildScene(project, analysis).box);
  if (ground) {
    const curve = wetSeriesCurve(ground, series, source);
    return {
      what: series.label,
      when: result.timeline && `at ${momentText(result)}`,
      curve,
      x: { ...x, include: [0, pathLength(source.path!)] },
      y: { ...y, include: [0] },
    };
  }
  if (result.summary.type === 'flow' && isHistory(series)) x.include = [0, result.summary.time];
  if (runsInFileTime(result.summary)) x.include = [0, result.timeline?.at(-1) ?? 0];
  if (result.summary.type === 'stability') y.label = factorName(result.summary);
  const curveOf = (values: Float64Array): Curve => ({ x: Array.from(x.values), y: Array.from(values) });
  const raw = series.averaged && curveOf(y.values);
  return {
    what: series.label,
    curve: curveOf(series.averaged ?? y.values),
    raw,
    x,
    y,
    isStepped: result.summary.type === 'stability',
  };
}

const UNREFINED: Partial<Record<Solved['analysis']['type'], string>> = {
  seepage: 'keeps only its last mesh',
  stability: 'has no mesh with both bounds',
};

function readConvergence(figure: ChartFigure, { project, analysis, result }: Solved): Reading {
  const { summary, refinements } = result;
  if (refinements.length === 0) {
    throw figureError(
      figure,
      `plots the convergence of analysis "${analysis.id}", which ${UNREFINED[analysis.type] ?? 'does not refine its mesh'}. ` +
        'Choose a steady seepage or a stability analysis, or plot a line or a series instead.',
    );
  }
  const [values, errors] = [refinements.map(({ value }) => value), refinements.map(({ error }) => error)];
  if (summary.type === 'stability')
    return {
      what: `${factorName(summary)} on each mesh`,
      curve: { x: refinements.map(({ elements }) => elements), y: values },
      errors,
      errorName: 'Bracket, rechecked on the last mesh only',
      x: { label: 'Elements', unit: '', logarithmic: true },
      y: { label: factorName(summary), unit: '' },
    };
  return {
    what: 'Discharge on each mesh',
    curve: { x: refinements.map(({ nodes }) => nodes), y: values },
    errors,
    x: { label: 'Nodes', unit: '', logarithmic: true },
    y: { label: 'Discharge', unit: labelsOf(project.units, analysis).discharge },
  };
}

export async function readTrace({ results }: Publication, figure: ChartFigure, series: ChartSeries): Promise<Trace> {
  const { type, label } = series;
  if (series.type === 'measured') {
    const curve = { x: series.points.map(([x]) => x), y: series.points.map(([, y]) => y) };
    return { type, label, what: 'Measured', curve, caveats: [] };
  }
  if (figure.vertical && type !== 'line')
    throw figureError(
      figure,
      `has ${figure.vertical} on its vertical axis, which only a series along a line can have. Chart the others apart.`,
    );
  const analysis = series.analysis ?? figure.analysis;
  const solved = results.get(analysis);
  if (!solved) throw figureError(figure, `needs the result of analysis "${analysis}". Run it first.`);
  const reading =
    series.type === 'line'
      ? await readLine(figure, solved, series)
      : series.type === 'series'
        ? await readSeries(figure, solved, series)
        : readConvergence(figure, solved);
  return { ...reading, type, label, analysis, caveats: caveatsOf(solved) };
}
