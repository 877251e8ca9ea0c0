// A study's result in words and tables, for the window, the report and the command line alike.
import { max, min } from 'd3-array';
import { statusText } from '../headline';
import { countText, numberText, shortText, valueText, withUnit } from '../number-text';
import { toDigits } from '../numbers';
import { boundTexts } from '../stability/answers';
import type {
  CalibrationResult,
  Column,
  FailureProbability,
  MonteCarloResult,
  OutputColumn,
  Reading,
  RunCounts,
  RunStatus,
  SensitivityResult,
  StudyProgress,
  StudyResult,
  StudyRun,
  Verdict,
} from './result';
import { highEnd, lowEnd } from './quantities';

export interface StudyTable {
  title: string;
  head: Column[];
  rows: string[][];
}

const NONE = '-';
const column = (label: string, unit = ''): Column => ({ label, unit });

export const runsText = (count: number): string => `${countText(count)} run${count === 1 ? '' : 's'}`;

export const runStatusText = (status: RunStatus): string =>
  status === 'invalid' ? 'Invalid model' : status === 'failed' ? 'Solver failed' : statusText(status);

export const VERDICT_NAMES: Record<Verdict, string> = {
  safe: 'Safe',
  fails: 'Fails',
  undecided: 'Undecided',
  unknown: 'Unknown',
};

/** Levels on a datum keep their millimetres. */
const amountText = (value: number, { unit }: Pick<Column, 'unit'>): string =>
  unit === 'm' || unit === 'ft' ? valueText(value, 1) : numberText(value);

/** A pure number with a range is a factor, and is shown as its bracket, rounded outwards. */
export function readingText(reading: Reading | null, output: Pick<Column, 'unit'> = { unit: '' }): string {
  if (!reading) return NONE;
  const { value, range, isUnloaded } = reading;
  if (isUnloaded) return 'no upward flow';
  if (!range) return value === null ? NONE : amountText(value, output);
  const [low, high] = range;
  if (output.unit && value !== null && low !== null && high !== null)
    return `${amountText(value, output)} ± ${numberText(Math.max(high - value, value - low), 2)}`;
  const { lower, upper } = boundTexts({ lower: low, upper: high });
  if (lower && upper) return `${lower} to ${upper}`;
  return lower
    ? `at least ${lower}`
    : upper
      ? `at most ${upper}`
      : value === null
        ? NONE
        : `about ${amountText(value, output)}`;
}

/** To three digits, with a limit rounded away from what it bounds. */
function percentText(share: number, round = Math.round): string {
  const step = 10 ** (Math.floor(Math.log10(100 * share || 1)) - 2);
  return `${toDigits(step * round(Number(((100 * share) / step).toFixed(6))), 3)}%`;
}

const spanText = (lower: number, upper: number): string =>
  lower === upper ? percentText(lower) : `${percentText(lower, Math.floor)} to ${percentText(upper, Math.ceil)}`;

/** Such as "3.5% (95% confidence: 1.41% to 7.08%)". */
const probabilityText = ({ lower, upper, interval }: FailureProbability): string =>
  `${spanText(lower, upper)} (95% confidence: ${spanText(...interval)})`;

export function countsText({ planned, converged, unconverged, invalid, failed, missing }: RunCounts): string {
  if (converged === planned) return `${runsText(planned)}, all converged`;
  const parts = { converged, 'not converged': unconverged, invalid, failed, 'not yet run': missing };
  const counted = Object.entries(parts).flatMap(([name, count]) => (count ? `${countText(count)} ${name}` : []));
  return `${runsText(planned)}: ${counted.join(', ')}`;
}

function durationText(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${numberText(seconds / 3600, 2)} h`;
}

/** Such as "40 of 200 runs, 1 flawed, about 35 s left". */
export const progressText = ({ done, total, flawed, secondsLeft }: StudyProgress): string =>
  [
    `${countText(done)} of ${runsText(total)}`,
    flawed && `${countText(flawed)} flawed`,
    secondsLeft && `about ${durationText(secondsLeft)} left`,
  ]
    .filter(Boolean)
    .join(', ');

/** What counts as failure, such as "Factor of safety below 1". Empty if nothing does. */
export const failureText = (outputs: OutputColumn[]): string =>
  outputs
    .flatMap(({ label, unit, failsBelow: below, failsAbove: above }) =>
      Object.entries({ below, above }).flatMap(([side, limit]) =>
        limit === undefined ? [] : `${label} ${side} ${withUnit(shortText(limit), unit)}`,
      ),
    )
    .join(', or ');

function spreadFinding({ outputs, runs }: StudyResult, place: number): string {
  const output = outputs[place];
  const sound = runs.flatMap(({ status, readings }) => (status === 'converged' ? (readings[place] ?? []) : []));
  // The middles of brackets would overstate the least factor, and pass over ground that cannot stand.
  if (!output.unit && sound.some(({ range }) => range)) {
    const ends = [min(sound, lowEnd)!, max(sound, highEnd)!].map((end) => (Number.isFinite(end) ? end : null));
    const { lower, upper } = boundTexts({ lower: ends[0], upper: ends[1] });
    if (lower && upper) return `${output.label} from ${lower} to ${upper}`;
    if (lower) return `${output.label} at least ${lower}`;
    return `${output.label} ${upper ? `up to ${upper}, and ` : ''}with no lower bound in some runs`;
  }
  const values = sound.flatMap(({ value }) => value ?? []).sort((a, b) => a - b);
  if (values.length === 0) return `${output.label}: no converged value`;
  const [least, most] = [values[0], values[values.length - 1]].map((value) => amountText(value, output));
  return withUnit(`${output.label} ${least === most ? least : `from ${least} to ${most}`}`, output.unit);
}

/** The answer alone, of one output where it is not of all. Whatever shows it must show the doubts too. */
export function studyFinding(result: StudyResult, output = 0): string {
  if (result.type === 'monte-carlo' && result.probability)
    return `Probability of failure ${probabilityText(result.probability)}`;
  if (result.type === 'sensitivity') {
    const bars = result.tornadoes[output];
    const { label } = result.outputs[output];
    if (bars.some(({ swing }) => swing === null)) return spreadFinding(result, output);
    if (bars.every(({ isWithinError }) => isWithinError)) return `${label} changes by no more than its error`;
    return `${label} depends most on "${result.variables[bars[0].variable].label}"`;
  }
  if (result.type !== 'calibration') return spreadFinding(result, output);
  if (!result.fit) return 'No fit';
  const { rms, parameters } = result.fit;
  const { unit } = headColumn(result);
  const loose = parameters.filter(({ isIdentifiable }) => !isIdentifiable).length;
  const misfit = `Misfit of the heads ${numberText(rms.after, 2)} ${unit}, from ${numberText(rms.before, 2)} ${unit} as drawn`;
  return loose ? `${misfit}. ${loose} of ${parameters.length} parameters not identifiable` : misfit;
}

const headColumn = ({ outputs }: CalibrationResult): Column =>
  outputs.find(({ unit }) => !unit.includes('³')) ?? outputs[0];

/** The answer as an engineer would say it, with the count of runs if any is missing or flawed. */
export function studyHeadline(result: StudyResult): string {
  if (result.status === 'converged') return studyFinding(result);
  const { counts } = result;
  const doubt = counts.converged === counts.planned ? 'The search did not converge' : countsText(counts);
  return `${studyFinding(result)}. ${result.status === 'incomplete' ? 'Not finished. ' : ''}${doubt}`;
}

const valueCell = (value: number): string => shortText(toDigits(value, Math.abs(value) < 1 ? 4 : 6));

/** A row for each run. */
export function runTable({ variables, outputs, runs }: StudyResult): StudyTable {
  const hasVerdicts = runs.some(({ verdict }) => verdict);
  return {
    title: 'Runs',
    head: [column('Run'), ...variables, ...outputs, ...(hasVerdicts ? [column('Verdict')] : []), column('Status')],
    rows: runs.map(({ index, name, values, readings, verdict, status }) => [
      name ?? `${index + 1}`,
      ...values.map(valueCell),
      ...readings.map((reading, i) => readingText(reading, outputs[i])),
      ...(verdict ? [VERDICT_NAMES[verdict]] : []),
      runStatusText(status),
    ]),
  };
}

/** Whether a cell of `runTable` must stand out. */
export const isAlarming = ({ label }: Column, cell: string): boolean =>
  (label === 'Verdict' && cell !== VERDICT_NAMES.safe) || (label === 'Status' && cell !== runStatusText('converged'));

function tornadoTables({ tornadoes, variables, outputs, base }: SensitivityResult): StudyTable[] {
  return outputs.map((output, i) => {
    const cell = (run: StudyRun | null): string =>
      readingText(run?.readings[i] ?? null, output) +
      (run && run.status !== 'converged' ? ` (${runStatusText(run.status)})` : '');
    return {
      title: `${output.label}: ${withUnit(cell(base), output.unit)} as drawn`,
      head: [
        column('Variable'),
        column('Low'),
        column('High'),
        ...['At low', 'At high', 'Swing'].map((label) => column(label, output.unit)),
      ],
      rows: tornadoes[i].map(({ variable, low, high, swing, isWithinError }) => [
        withUnit(variables[variable].label, variables[variable].unit && `(${variables[variable].unit})`),
        ...[low, high].map((run) => (run ? valueCell(run.values[variable]) : NONE)),
        cell(low),
        cell(high),
        swing === null ? NONE : isWithinError ? 'within error' : numberText(swing, 3),
      ]),
    };
  });
}

function samplingTables({ variables, outputs, statistics, probability, fragility }: MonteCarloResult): StudyTable[] {
  const chances = ({ samples, fails, undecided, unknown, lower, upper, interval }: FailureProbability): string[] => [
    ...[samples, fails, undecided, unknown].map(countText),
    spanText(lower, upper),
    spanText(...interval),
  ];
  const head = ['Samples', 'Fail', 'Undecided', 'Unknown', 'Probability', '95% confidence'].map((label) =>
    column(label),
  );
  const spreads = statistics.flatMap((each, i) => {
    if (!each) return [];
    const { label, unit } = outputs[i];
    const { count, mean, sd, min, p5, median, p95, max } = each;
    const [middle, ...others] = [mean, min, p5, median, p95, max].map((value) => amountText(value, outputs[i]));
    return [[withUnit(label, unit && `(${unit})`), countText(count), middle, numberText(sd, 3), ...others]];
  });
  return [
    {
      title: 'Statistics',
      head: ['Output', 'Runs', 'Mean', 'SD', 'Least', '5%', 'Median', '95%', 'Greatest'].map((label) => column(label)),
      rows: spreads,
    },
    { title: `Failure: ${failureText(outputs)}`, head, rows: probability ? [chances(probability)] : [] },
    {
      title: 'Fragility',
      head: [variables[variables.length - 1], ...head],
      rows: fragility.map((point) => [valueCell(point.value), ...chances(point.probability)]),
    },
  ];
}

function fitTables({ variables, outputs, fit }: CalibrationResult): StudyTable[] {
  if (!fit) return [];
  return [
    {
      title: 'Parameters',
      head: ['Parameter', 'Unit', 'As drawn', 'Fitted', '95% confidence'].map((label) => column(label)),
      rows: fit.parameters.map(({ value, interval, isAtBound }, i) => [
        variables[i].label,
        variables[i].unit,
        valueCell(variables[i].base),
        numberText(value, 3) + (isAtBound ? ' (at its limit)' : ''),
        interval?.map((end) => numberText(end, 3)).join(' to ') ?? 'not identifiable',
      ]),
    },
    {
      title: 'Measurements',
      head: ['Measurement', 'Unit', 'Measured', 'As drawn', 'Fitted', 'Misfit'].map((label) => column(label)),
      rows: fit.measurements.map(({ measured, before, after }, i) => [
        outputs[i].label,
        outputs[i].unit,
        ...[measured, before, after].map((value) => amountText(value, outputs[i])),
        numberText(after - measured, 2),
      ]),
    },
  ];
}

/** The tables that answer the study. For scenarios and sweeps that is `runTable`. */
export function studyTables(result: StudyResult): StudyTable[] {
  const tables =
    result.type === 'sensitivity'
      ? tornadoTables(result)
      : result.type === 'monte-carlo'
        ? samplingTables(result)
        : result.type === 'calibration'
          ? fitTables(result)
          : [runTable(result)];
  return tables.filter(({ rows }) => rows.length > 0);
}
