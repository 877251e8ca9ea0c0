// Conductivities from measurements, by least squares in their logarithms.
import { numberText } from '../number-text';
import { analysisOf, asSeepage } from '../objects';
import type { Project } from '../project';
import { unitSize } from '../quantity';
import { isRated, TRANSIENT_TOLERANCE, varyingOf } from '../seepage/conditions';
import type { CalibrationResult, FittedParameter, RunRecord, VariableColumn } from './result';
import type { StudyOf } from './schema';
import { valuesOf } from '../time-series';
import { unitLabels } from '../units';
import { certainties } from './identifiability';
import { DIFFERENCE, leastSquares, sumOfSquares, type Misfits } from './least-squares';
import { rounded } from './variables';
import { measurementsOf, type Measurement } from './watched';

export interface Calibration {
  fit: CalibrationResult['fit'];
  isConverged: boolean;
  warnings: string[];
}

/** In metres, and as a share. */
export const DEFAULT_ERRORS = { head: 0.05, discharge: 0.1 };
const DEFAULT_RANGE = 1000;
const Z_95 = 1.96;
/** A parameter is not identifiable if its 95% interval reaches this factor either way. */
const WIDEST_FACTOR = 10;
/** Misfits of this many standard errors show that the model, or the stated error, is wrong. */
const POOR_FIT = 2;

const isHead = ({ output }: Measurement): boolean => output.quantity === 'head';

/** What a new mesh alone may change: the tolerance, of the range of heads or of the logarithm of a discharge. */
function meshNoise(project: Project, measurement: Measurement, heads: number[]): number {
  const { boundaries = [], tolerance = 0, time } = asSeepage(analysisOf(project, measurement.output.analysis)) ?? {};
  const levelled = boundaries.filter((boundary) => !isRated(boundary) && boundary.type !== 'pressure-head');
  const levels = [...heads, ...levelled.flatMap(varyingOf).flatMap(([, varying]) => valuesOf(varying))];
  const range = levels.reduce((a, b) => Math.max(a, b)) - levels.reduce((a, b) => Math.min(a, b));
  return (time ? (time.tolerance ?? TRANSIENT_TOLERANCE) : tolerance) * (isHead(measurement) ? range : 1);
}

function remarkOn({ isIdentifiable, isAtBound }: FittedParameter, label: string, tradesWith: string[]): string[] {
  const why = tradesWith.length
    ? `a change in ${tradesWith.map((other) => `"${other}"`).join(' and ')} can make up for it. Fix one of them, or add a measured discharge.`
    : 'the measurements hardly depend on it. Fix it, or measure where it matters.';
  return [
    ...(isIdentifiable ? [] : [`"${label}" is not identifiable: ${why}`]),
    ...(isAtBound ? [`"${label}" ended at one of its limits, so the best fit may lie beyond.`] : []),
  ];
}

/** `run` gives the records of runs, or throws if it does not have them all yet. */
export function calibrate(
  project: Project,
  study: StudyOf<'calibration'>,
  columns: VariableColumn[],
  run: (points: number[][]) => RunRecord[],
): Calibration {
  const measurements = measurementsOf(project, study);
  const {
    headError = DEFAULT_ERRORS.head / unitSize('length', project.units),
    dischargeError = DEFAULT_ERRORS.discharge,
  } = study;
  const errors = measurements.map((measurement) => (isHead(measurement) ? headError : dischargeError));
  const valuesAt = (point: number[]): number[] =>
    columns.map(({ base }, i) => (point[i] ? rounded(base * Math.exp(point[i])) : base));
  const computed = ({ readings }: RunRecord): number[] => readings.map((reading) => reading?.value ?? NaN);
  const misfitsAt: Misfits = (points) =>
    run(points.map(valuesAt)).map((record) => {
      const misfits = computed(record).map((ours, k) => {
        const { value } = measurements[k];
        return (isHead(measurements[k]) ? ours - value : Math.log(ours / value)) / errors[k];
      });
      return record.status !== 'not-converged' && misfits.every(Number.isFinite) ? misfits : null;
    });

  const start = columns.map(() => 0);
  const least = study.variables.map(({ min }, i) => Math.log(min ? min / columns[i].base : 1 / DEFAULT_RANGE));
  const most = study.variables.map(({ max }, i) => Math.log(max ? max / columns[i].base : DEFAULT_RANGE));
  const search = leastSquares(misfitsAt, start, { least, most });
  if (!search)
    return {
      fit: null,
      isConverged: false,
      warnings: ['The search could not go on, because its runs gave no usable heads.'],
    };

  const { point, misfits, slopes, isConverged } = search;
  const [before, after] = run([start, point].map(valuesAt)).map(computed);
  const ofHeads = (values: number[]): number[] => values.filter((_, k) => isHead(measurements[k]));
  const rms = (values: number[]): number => {
    const differences = ofHeads(values.map((value, k) => value - measurements[k].value));
    return Math.sqrt(sumOfSquares(differences) / differences.length);
  };
  const noise = measurements.map((measurement, k) => meshNoise(project, measurement, ofHeads(after)) / errors[k]);
  const isFelt = (column: number[]): boolean =>
    column.some((slope, k) => 2 * DIFFERENCE * Math.abs(slope) > Math.max(noise[k], 1e-6));
  const certain = certainties(slopes.map((column) => (isFelt(column) ? column : null)));
  // Misfits beyond the stated errors widen the intervals. Smaller ones never narrow them.
  const scatter = Math.sqrt(Math.max(1, sumOfSquares(misfits) / Math.max(1, misfits.length - columns.length)));
  const parameters = valuesAt(point).map((value, i): FittedParameter => {
    const factor = Math.exp(Z_95 * scatter * certain[i].standardError);
    const isIdentifiable = factor < WIDEST_FACTOR;
    const interval: FittedParameter['interval'] = isIdentifiable ? [value / factor, value * factor] : null;
    return { value, interval, isIdentifiable, isAtBound: point[i] <= least[i] || point[i] >= most[i] };
  });
  const stated = `${numberText(headError, 2)} ${unitLabels(project.units).length}`;
  return {
    isConverged,
    fit: {
      parameters,
      measurements: measurements.map(({ value }, k) => ({ measured: value, before: before[k], after: after[k] })),
      rms: { before: rms(before), after: rms(after) },
    },
    warnings: [
      ...(isConverged ? [] : ['The search did not converge: these are only the best values that it had found.']),
      ...(scatter > POOR_FIT
        ? [
            `The fit misses the measurements by ${numberText(scatter, 2)} times their standard error (${stated} for a head). Check the layers, the boundaries and the measurements.`,
          ]
        : []),
      ...parameters.flatMap((parameter, i) =>
        remarkOn(
          parameter,
          columns[i].label,
          certain[i].tradesWith.map((other) => columns[other].label),
        ),
      ),
    ],
  };
}
