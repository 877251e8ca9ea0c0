// The charts of scenarios, sweeps and sensitivities.
import { groups, sort } from 'd3-array';
import { withUnit } from '../../model/number-text';
import { amountOf } from '../../model/studies/particulars';
import { readingText } from '../../model/studies/text';
import type { ScenariosResult, SensitivityResult, StudyRun, SweepResult } from '../../model/studies/result';
import type { StudyOf } from '../../model/studies/schema';
import { inSentence } from '../sheet/text';
import type { BarChart, PlotChart } from './chart';
import { axisOf, datumOf, limitsOf, SPAN_NAME, steppedAxis, thinned } from './outputs';

const MOST_CURVES = 6;
const MOST_ROWS = 24;

const doubtOf = (run: StudyRun | null, output: number): string =>
  !run ? 'Not run' : !run.readings[output] ? 'No answer' : run.status === 'converged' ? '' : 'Not converged';

const leftOut = (count: number, things: string): string | undefined =>
  count > MOST_ROWS ? `The first ${MOST_ROWS} of ${count} ${things}. The table has them all.` : undefined;

export const scenarioCharts = ({ outputs, runs }: ScenariosResult, study: StudyOf<'scenarios'>): BarChart[] =>
  outputs.map((column, output) => {
    const rows = runs.slice(0, MOST_ROWS).map((run) => {
      const [datum, doubt] = [datumOf(run, output), doubtOf(run, output)];
      const value = run.readings[output] && withUnit(readingText(run.readings[output], column), column.unit);
      const note = [doubt, value].filter(Boolean).join(': ');
      return { label: run.name ?? `Run ${run.index + 1}`, note, isFlagged: !!doubt, bars: [{ ...datum, tone: 0 }] };
    });
    const x = axisOf(
      column,
      rows.map(({ bars }) => bars[0].value),
    );
    // The length of a bar means nothing for a head, whose datum is arbitrary, or on a logarithmic axis.
    const isFromZero = !x.logarithmic && study.outputs[output].quantity !== 'head';
    return {
      ...{ kind: 'bars', id: `scenarios-${output + 1}`, output, spanName: SPAN_NAME },
      title: `${column.label} in each scenario`,
      note: leftOut(runs.length, 'runs'),
      x,
      xGuides: limitsOf(column),
      origin: isFromZero ? 0 : undefined,
      tones: [],
      rows,
    };
  });

/** The first variable runs along x, with a curve for each combination of the others. */
export function sweepCharts({ variables, outputs, runs }: SweepResult, study: StudyOf<'sweep'>): PlotChart[] {
  const [first, ...others] = variables;
  const families = groups(runs, ({ values }) => values.slice(1).join()).map(([, own]) => own);
  const nameOf = ({ values }: StudyRun): string =>
    others.map((variable, k) => `${variable.label}: ${amountOf(values[k + 1], variable)}`).join('; ');
  return outputs.map((column, output) => {
    const curves = thinned(families, MOST_CURVES).map((own) => ({
      name: nameOf(own[0]),
      style: 'marked' as const,
      points: sort(own, ({ values }) => values[0]).map((run) => ({ at: run.values[0], ...datumOf(run, output) })),
    }));
    return {
      ...{ kind: 'plot', id: `sweep-${output + 1}`, output, spanName: SPAN_NAME },
      title: `${column.label} against ${inSentence(first.label)}`,
      note:
        families.length > MOST_CURVES
          ? `${MOST_CURVES} of ${families.length} curves are drawn. The table has them all.`
          : undefined,
      ...steppedAxis(first, study.variables[0].values),
      y: axisOf(
        column,
        curves.flatMap(({ points }) => points.map(({ value }) => value)),
      ),
      yGuides: limitsOf(column),
      curves,
    };
  });
}

export const tornadoCharts = (
  { variables, outputs, base, tornadoes }: SensitivityResult,
  study: StudyOf<'sensitivity'>,
): BarChart[] =>
  outputs.map((column, output) => {
    const origin = base?.readings[output]?.value ?? NaN;
    const rows = tornadoes[output].slice(0, MOST_ROWS).map(({ variable: index, low, high, isWithinError }) => {
      const [variable, set] = [variables[index], study.variables[index]];
      const range = `${amountOf(set.low, { unit: '' })} to ${amountOf(set.high, variable)}`;
      const doubts = Object.entries({ low, high }).flatMap(([end, run]) =>
        doubtOf(run, output) ? `${end}: ${doubtOf(run, output).toLowerCase()}` : [],
      );
      const unplaced = Object.entries({ low, high }).flatMap(([end, run]) =>
        run?.readings[output]?.value === null ? `${end}: ${readingText(run.readings[output], column)}` : [],
      );
      return {
        label: variable.label,
        note: [range, ...doubts, ...unplaced, ...(isWithinError ? ['within the error'] : [])].join('; '),
        isFlagged: doubts.length > 0,
        bars: [low, high].map((run, tone) => ({ ...datumOf(run, output), tone })),
      };
    });
    const doubt = doubtOf(base, output);
    const drawn = {
      value: origin,
      name: `As drawn, ${withUnit(readingText(base?.readings[output] ?? null, column), column.unit)}${doubt && ' (not converged)'}`,
    };
    return {
      ...{ kind: 'bars', id: `tornado-${output + 1}`, output, spanName: SPAN_NAME },
      title: `Sensitivity of the ${inSentence(column.label)}`,
      note: Number.isNaN(origin) ? 'There is no value as drawn to measure from.' : leftOut(variables.length, 'inputs'),
      x: axisOf(
        column,
        rows.flatMap(({ bars }) => bars.map(({ value }) => value)),
      ),
      xGuides: [...(Number.isNaN(origin) ? [] : [drawn]), ...limitsOf(column)],
      origin: Number.isNaN(origin) ? undefined : origin,
      tones: ['Input low', 'Input high'],
      isOpposed: true,
      rows,
    };
  });
