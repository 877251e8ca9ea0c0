// Settles what an axis shows, from the figure's settings and its traces, and says what it cannot show.
import { extent } from 'd3-array';
import type { ChartFigure } from '../../model/figure-schema';
import { numberText } from '../../model/number-text';
import { figureError } from '../section/subject';
import type { AxisRange } from './axis';
import type { Trace } from './traces';
import { sharedLabel } from './wording';

export interface Scale extends AxisRange {
  label: string;
  /** Empty if there is none, or if the label has it already. */
  unit: string;
  isReversed: boolean;
  isSnug: boolean;
  /** It has no ticks, as where rows are named. */
  isBare?: boolean;
  /** It has ticks only at whole numbers. */
  isWhole?: boolean;
  /** All that is to be shown. */
  values: number[];
  warnings: string[];
}

type Way = 'x' | 'y';

/** Gaps have a place along x, but no value. */
const pointsOf = ({ curve }: Trace, way: Way): number[] => curve[way].filter((_, i) => Number.isFinite(curve.y[i]));

function checkUnits(figure: ChartFigure, way: Way, traces: Trace[], names: string[]): void {
  // Numbers without a unit can only be told apart by their names.
  const units = traces.map((trace) => trace[way] && (trace[way].unit || trace[way].label.toLowerCase()));
  const kinds = [...new Set(units)].filter((unit) => unit !== undefined);
  if (kinds.length < 2) return;
  const listed = kinds.map((unit) => `${unit} ("${names[units.indexOf(unit)]}")`).join(' and ');
  throw figureError(
    figure,
    `mixes ${listed} on its ${way} axis. Keep the series of one unit, and chart the others apart.`,
  );
}

function checkLimits(figure: ChartFigure, way: Way, { from, to, logarithmic }: AxisRange): void {
  if (logarithmic && Math.min(from ?? 1, to ?? 1) <= 0) {
    throw figureError(
      figure,
      `has a logarithmic ${way} axis, whose limits must be above zero. Raise them, or make it linear.`,
    );
  }
  if (from !== undefined && to !== undefined && !(to - from > 1e-9 * Math.abs(to) && Number.isFinite(to - from))) {
    throw figureError(
      figure,
      `has its ${way} axis from ${from} to ${to}. Give the lower limit first, and reverse the axis to turn it round.`,
    );
  }
}

/** What is lost to a logarithm or to the limits. It is an error if that is everything. */
function lossesOn(figure: ChartFigure, way: Way, range: AxisRange, traces: Trace[], names: string[]): string[] {
  const { logarithmic, from = -Infinity, to = Infinity } = range;
  const losses = traces.map((trace, i) => {
    const all = pointsOf(trace, way);
    const possible = logarithmic ? all.filter((value) => value > 0) : all;
    const [least = NaN, most = NaN] = extent(possible);
    if (most < from || least > to) {
      const span = `${numberText(least)} to ${numberText(most)}`;
      return {
        isShown: false,
        text: `has limits on its ${way} axis that leave out all of "${names[i]}". Widen them to reach ${span}.`,
      };
    }
    // Every computed curve starts from nothing, and no reader looks for that on a logarithmic axis.
    const start = trace.type !== 'measured' && possible.length > 0 ? all.findIndex((value) => value !== 0) : 0;
    const lost = all.length - possible.length - (logarithmic ? start : 0);
    const text =
      `has a logarithmic ${way} axis, which cannot show ${lost} of the ${all.length} points of "${names[i]}", ` +
      'as they are not above zero. Make the axis linear to see them.';
    return { isShown: possible.length > 0, text: lost > 0 ? text : '' };
  });
  const texts = losses.flatMap(({ text }) => text || []);
  if (!losses.some(({ isShown }) => isShown)) throw figureError(figure, texts[0]);
  return texts.map((text) => figureError(figure, text).message);
}

/** The values at the points within the limits of the axis that they are read `along`, and at those that a line runs on to. */
function valuesInView(figure: ChartFigure, along: Way, { type, curve, raw, errors }: Trace): number[] {
  const { from = -Infinity, to = Infinity } = figure[along] ?? {};
  return curve[along].flatMap((place, i) => {
    const near = type === 'measured' ? [place] : curve[along].slice(Math.max(0, i - 1), i + 2).filter(Number.isFinite);
    if (Math.max(...near) < from || Math.min(...near) > to) return [];
    const [value, error] = [curve[along === 'x' ? 'y' : 'x'][i], errors?.[i] ?? 0];
    return [value, value - error, value + error, raw?.y[i] ?? value];
  });
}

/** Some trace must have a point. */
export function scaleOf(figure: ChartFigure, way: Way, traces: Trace[], names: string[]): Scale {
  const { title, from, to, ...chosen } = figure[way] ?? {};
  const measures = traces.flatMap((trace) => trace[way] ?? []);
  const allAre = (habit: 'logarithmic' | 'downward' | 'isSnug'): boolean =>
    measures.length > 0 && measures.every((measure) => measure[habit]);
  const range = { from, to, logarithmic: chosen.logarithmic ?? allAre('logarithmic') };
  checkUnits(figure, way, traces, names);
  checkLimits(figure, way, range);
  const along = figure.vertical ? 'y' : 'x';
  const values = traces.flatMap((trace) => (way === along ? trace.curve[way] : valuesInView(figure, along, trace)));
  const include = measures.flatMap((measure) => measure.include ?? []);
  const [first = 0, last = 0] = extent(include);
  const [least = NaN, most = NaN] = extent([...values, ...include].filter((value) => value > 0));
  // Rounded out to 1, 2 or 5, a short logarithmic axis would be half empty.
  const isShort = range.logarithmic && from === undefined && to === undefined && most < 2 * least;
  const unit = measures[0]?.unit ?? '';
  return {
    ...range,
    ...(isShort && { from: least / 1.1, to: most * 1.1 }),
    include,
    label: title ?? sharedLabel(measures.map(({ label }) => label)),
    unit: title !== undefined && /^$|[)\]]\s*$/.test(title) ? '' : unit,
    isReversed: chosen.reversed ?? allAre('downward'),
    isSnug:
      allAre('isSnug') &&
      traces.every(({ type, curve }) => type !== 'measured' || curve[way].every((at) => at >= first && at <= last)),
    values,
    warnings: lossesOn(figure, way, range, traces, names),
  };
}
