// The charts of a Monte Carlo study.
import { range, sort, tickStep } from 'd3-array';
import { countText } from '../../model/number-text';
import type { MonteCarloResult } from '../../model/studies/result';
import type { Steps, StudyOf } from '../../model/studies/schema';
import { inSentence } from '../sheet/text';
import type { Curve, Datum, PlotChart, Span } from './chart';
import { axisOf, datumOf, limitsOf, SPAN_NAME, steppedAxis, thinned } from './outputs';

const MOST_STEPS = 400;
/** A probability above this brings the top of the axis to certainty. */
const NEARLY_CERTAIN = 0.8;

/** Bins of one round width, as many as Rice's rule asks, with an edge at `anchor` so that none straddles a limit. */
export function binsOf(sorted: number[], isLog: boolean, anchor = Number(isLog)): NonNullable<PlotChart['bins']> {
  const [to, from] = isLog ? [Math.log10, (power: number) => 10 ** power] : [Number, Number];
  const values = sorted.map((value) => to(value));
  const [least, most] = [values[0], values[values.length - 1]];
  const spread = most - least > 1e-9 * Math.abs(most) ? most - least : 0.1 * Math.abs(most) || 1;
  const width = tickStep(0, spread, Math.min(40, 2 * Math.cbrt(values.length)));
  // A value on an edge is of the bin above it, whatever the round-off.
  const place = (value: number): number => Math.floor((value - to(anchor)) / width + 1e-12);
  const bins = range(place(least), place(most) + 1).map((k) => ({
    span: [k, k + 1].map((edge) => from(to(anchor) + edge * width)) as Span,
    count: 0,
  }));
  for (const value of values) bins[place(value) - place(least)].count++;
  return bins;
}

/** The corners of the share of the values that are no greater, in percent. */
const staircase = (sorted: number[]): Curve['points'] =>
  thinned([...sorted.keys()], MOST_STEPS).flatMap((i) =>
    [i, i + 1].map((rank) => ({ at: sorted[i], value: (100 * rank) / sorted.length })),
  );

function outputCharts({ outputs, runs, samples }: MonteCarloResult, output: number): PlotChart[] {
  const column = outputs[output];
  const drawn = runs.filter(({ index }) => index < samples).map((run) => datumOf(run, output));
  const sound = drawn.filter(({ value, isFlawed }) => !isFlawed && Number.isFinite(value));
  if (sound.length < 2) return [];
  const sorted = (read: (datum: Datum) => number): number[] => sort(sound.map(read));
  const values = sorted(({ value }) => value);
  const [x, xGuides] = [axisOf(column, values), limitsOf(column)];
  const anchor = xGuides.map(({ value }) => value).find((value) => !x.logarithmic || value > 0);
  const bins = binsOf(values, !!x.logarithmic, anchor);
  const lacking = drawn.length - sound.length;
  const shared = {
    ...({ kind: 'plot', isSmall: true, output, xGuides } as const),
    x: { ...x, include: bins.flatMap(({ span }) => span), isSnug: true },
    note:
      lacking > 0
        ? `${countText(lacking)} of ${countText(drawn.length)} samples gave no converged, finite value, and are not drawn.`
        : undefined,
  };
  const bounds = [0, 1].map((end) => sorted(({ value, span }) => span?.[end] ?? value));
  const isBounded = sound.some(({ span }) => span) && bounds.flat().every(Number.isFinite);
  return [
    {
      ...shared,
      ...{ id: `histogram-${output + 1}`, title: `Histogram of the ${inSentence(column.label)}` },
      y: { label: 'Samples', unit: '', include: [0, 3], isWhole: true },
      curves: [],
      bins,
    },
    {
      ...shared,
      id: `distribution-${output + 1}`,
      title: `Cumulative distribution of the ${inSentence(column.label)}`,
      y: { label: 'Samples at or below', unit: '%', from: 0, to: 100 },
      curves: [{ style: 'line', points: staircase(values) }],
      band: isBounded ? { name: SPAN_NAME, edges: [staircase(bounds[0]), staircase(bounds[1])] } : undefined,
    },
  ];
}

function fragilityCharts({ variables, fragility }: MonteCarloResult, steps: Steps): PlotChart[] {
  const points = sort(
    fragility.filter(({ probability }) => probability.samples > 0),
    ({ value }) => value,
  );
  if (points.length === 0) return [];
  const load = variables[variables.length - 1];
  const through = (read: (probability: (typeof points)[number]['probability']) => number): Curve['points'] =>
    points.map(({ value, probability }) => ({ at: value, value: 100 * read(probability) }));
  const isHigh = points.some(({ probability }) => probability.interval[1] > NEARLY_CERTAIN);
  const isCertain = points.every(({ probability }) => probability.lower === probability.upper);
  return [
    {
      ...{ kind: 'plot', id: 'fragility' },
      title: `Probability of failure against ${inSentence(load.label)}`,
      ...steppedAxis(load, steps),
      y: { label: 'Probability of failure', unit: '%', from: 0, to: isHigh ? 100 : undefined },
      curves: [
        {
          name: isCertain ? 'Share of samples that fail' : 'Fail for certain',
          style: 'marked',
          points: through(({ lower }) => lower),
        },
        ...(isCertain
          ? []
          : [
              {
                name: 'With undecided and unsound runs',
                style: 'marked' as const,
                points: through(({ upper }) => upper),
              },
            ]),
      ],
      band: {
        name: '95% confidence',
        edges: [through(({ interval }) => interval[0]), through(({ interval }) => interval[1])],
      },
    },
  ];
}

export const monteCarloCharts = (result: MonteCarloResult, { fragility }: StudyOf<'monte-carlo'>): PlotChart[] => [
  ...(fragility ? fragilityCharts(result, fragility.values) : []),
  ...result.outputs.flatMap((_, output) => outputCharts(result, output)),
];
