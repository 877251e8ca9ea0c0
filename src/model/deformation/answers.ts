// The one or two numbers that a deformation analysis was run for.
import type { DeformationSummary, StageSummary } from './result';
import type { Drive, RigidBody } from './schema';
import { errorText, marginText, numberText, shortText } from '../number-text';
import type { UnitLabels } from '../units';

/** Its parts make a sentence in this order. */
export interface Answer {
  label: string;
  value: string;
  unit: string;
  /** Empty where the error was not estimated. */
  margin: string;
  context: string;
  /** The history that shows it. */
  series: string;
}

export const NO_ESTIMATE = 'The error was not estimated';

export const answerText = ({ label, value, unit, margin, context }: Answer, isBare = false): string =>
  [label, value, unit, margin, context, !margin && !isBare && '(error not estimated)'].filter(Boolean).join(' ');

/** Without trailing zeros. */
const brief = (value: number, digits = 3): string =>
  numberText(value, digits).replace(/\.0+(?=e|$)|(?<=\.\d*[1-9])0+(?=e|$)/, '');
export const shareText = (share: number): string => `${share < 1 ? Math.min(99.9, Number(brief(100 * share))) : 100}%`;

export const timeText = ({ type, time = 0 }: StageSummary, labels: UnitLabels): string =>
  `${brief(time, 4)} ${type === 'dynamic' ? 's' : labels.time}`;

/** A stage at twice the spacing, if it got to the same point there: numbers from two points say nothing of error. */
export function coarserTwin({ stages, coarser }: DeformationSummary, stage: StageSummary): StageSummary | undefined {
  const twin = coarser?.[stages.indexOf(stage)];
  const isSame = (a = 0, b = 0): boolean => Math.abs(a - b) <= 1e-9 * Math.abs(a);
  return twin && isSame(stage.applied, twin.applied) && isSame(stage.time, twin.time) ? twin : undefined;
}

/** The middle of the bracket, if the ground failed. */
export const middleFactor = ({ factor }: StageSummary): number | undefined =>
  factor?.upper ? (factor.lower + factor.upper) / 2 : undefined;

/** The most that rounding to four digits changes a number by. No smaller error is claimed. */
const ROUNDING = 5e-4;

type Reader = (stage: StageSummary) => number | undefined;

function measured(stage: StageSummary, twin: StageSummary | undefined, read: Reader): Pick<Answer, 'value' | 'margin'> {
  const [value = 0, other] = [read(stage), twin && read(twin)];
  if (other === undefined) return { value: numberText(value, 3), margin: '' };
  const error = Math.max(Math.abs(value - other), ROUNDING * Math.abs(value));
  return { value: numberText(value, error < 0.01 * Math.abs(value) ? 4 : 3), margin: errorText({ value, error }) };
}

function factorAnswer(summary: DeformationSummary): Answer[] {
  const searched = summary.stages.flatMap((stage) => (stage.factor ? [{ stage, ...stage.factor }] : []));
  if (searched.length === 0) return [];
  const { stage, lower, upper } = searched.reduce((least, each) => (each.lower < least.lower ? each : least));
  const twin = coarserTwin(summary, stage);
  const [middle, other] = [middleFactor(stage), twin && middleFactor(twin)];
  const [low, high] = [Math.floor(100 * lower + 1e-9), Math.ceil(100 * (upper ?? 0) - 1e-9)].map((end) =>
    (end / 100).toFixed(2),
  );
  return [
    {
      label: `${searched.length > 1 ? 'Least factor' : 'Factor'} of safety ${upper === null ? 'above' : 'between'}`,
      value: upper === null ? low : `${low} and ${high}`,
      unit: '',
      margin: middle && other ? marginText(Math.abs(middle - other)) : '',
      context: summary.stages.length > 1 ? `in stage "${stage.id}"` : '',
      series: `safety:${stage.id}`,
    },
  ];
}

const COMPONENTS = { x: 0, y: 1, rotation: 2 } as const;
const WAYS = { x: ['left', 'right'], y: ['down', 'up'], rotation: ['clockwise', 'anticlockwise'] } as const;

/** Both in the sense of the drive, so that soil which resists gives a positive force. */
function driveAnswer(
  stage: StageSummary,
  twin: StageSummary | undefined,
  labels: UnitLabels,
  [id, { axis, control, value }]: [string, Drive],
  asLoad: boolean,
): Answer {
  const [k, sense, isTurn] = [COMPONENTS[axis], Math.sign(value), axis === 'rotation'];
  const moved = ({ bodies }: StageSummary): number => [...bodies[id].displacement, bodies[id].rotation][k];
  const force = ({ bodies }: StageSummary): number => 0 - sense * [...bodies[id].force, bodies[id].moment][k];
  const [movedUnit, forceUnit] = isTurn ? ['degrees', labels.moment] : [labels.length, labels.force];
  const way = WAYS[axis][Number((moved(stage) || sense) > 0)];
  const series = `body:${id}:${axis}`;
  if (control === 'displacement' || asLoad) {
    const context = `at ${brief(Math.abs(moved(stage)))} ${movedUnit} ${way}`;
    return { label: `Resistance on "${id}"`, ...measured(stage, twin, force), unit: forceUnit, context, series };
  }
  return {
    label: `${isTurn ? 'Rotation' : 'Displacement'} of "${id}"`,
    ...measured(stage, twin, (each) => Math.sign(moved(stage)) * moved(each)),
    unit: `${movedUnit} ${way}`,
    context: `under ${brief(force(stage))} ${forceUnit}`,
    series,
  };
}

/** A prescribed movement comes before a force, which is often only the weight that goes with it. */
function drivesIn({ stages }: DeformationSummary, stage: StageSummary, bodies: RigidBody[]): [string, Drive][] {
  const all = bodies.flatMap(({ id, drives }) => drives.map((drive): [string, Drive] => [id, drive]));
  const own = all.filter(([, drive]) => (drive.stage ?? stages[0].id) === stage.id && drive.value !== 0);
  return ['displacement', 'force'].flatMap((control) => own.filter(([, drive]) => drive.control === control));
}

/** Of the loads that rose in a stage, the one that rose most. */
function risingLoad({ stages }: DeformationSummary, stage: StageSummary): string | undefined {
  const before = stages.slice(0, stages.indexOf(stage)).at(-1);
  const size = (id: string, of?: StageSummary): number => Math.hypot(...(of?.loads[id]?.force ?? []));
  const rise = (id: string): number => size(id, stage) - size(id, before);
  return Object.keys(stage.loads)
    .filter((id) => rise(id) > 0.01 * size(id, stage))
    .sort((a, b) => rise(b) - rise(a))[0];
}

/** Where the coarser run gave way in the same stage too, the two collapses are what is compared. */
function collapseAnswers(summary: DeformationSummary, labels: UnitLabels, bodies: RigidBody[]): Answer[] {
  const { stages, coarser = [] } = summary;
  const stage = stages[stages.length - 1];
  const other = coarser.length === stages.length ? coarser[stages.length - 1] : undefined;
  const twin = stage.applied < 1 && other && other.applied < 1 ? other : undefined;
  const label = 'Last converged load';
  const drive = drivesIn(summary, stage, bodies).find(([, { control }]) => control === 'force');
  const load = risingLoad(summary, stage);
  const carried: Answer[] = [];
  if (drive) carried.push({ ...driveAnswer(stage, twin, labels, drive, true), label: `${label} on "${drive[0]}"` });
  else if (load !== undefined) {
    const isPressure = stage.loads[load].pressure > 0;
    const read: Reader = ({ loads }) => (isPressure ? loads[load].pressure : Math.hypot(...loads[load].force));
    const unit = isPressure ? labels.pressure : labels.force;
    const series = `load:${load}`;
    carried.push({ label: `${label} "${load}"`, ...measured(stage, twin, read), unit, context: '', series });
  }
  const collapse: Answer = {
    label: 'Collapse at',
    value: stage.applied < 1 ? shareText(stage.applied) : timeText(stage, labels),
    unit: `of stage "${stage.id}"`,
    margin: twin ? `(${shareText(twin.applied)} at twice the spacing)` : '',
    context: stage.applied < 1 && stage.time ? `after ${timeText(stage, labels)}` : '',
    series: carried[0]?.series ?? 'stages',
  };
  return [collapse, ...carried];
}

/** The greatest of the peak forces on the bodies. */
function impactAnswer(stage: StageSummary, twin: StageSummary | undefined, labels: UnitLabels): Answer[] {
  const [peak] = Object.entries(stage.bodies)
    .flatMap(([id, { peakForce }]) => peakForce.map((force, k) => ({ id, k, size: Math.abs(force) })))
    .sort((a, b) => b.size - a.size);
  if (!peak?.size) return [];
  const { id, k } = peak;
  return [
    {
      label: `Peak ${k ? 'vertical' : 'horizontal'} force on "${id}"`,
      ...measured(stage, twin, ({ bodies }) => Math.abs(bodies[id].peakForce[k])),
      unit: labels.force,
      context: '',
      series: `force:${id}:${'xy'[k]}`,
    },
  ];
}

function stageAnswers(
  summary: DeformationSummary,
  stage: StageSummary,
  labels: UnitLabels,
  bodies: RigidBody[],
): Answer[] {
  const twin = coarserTwin(summary, stage);
  const isOneOfMany = summary.stages.length > 1;
  const length = (label: string, read: Reader, context: string, series: string): Answer => ({
    label,
    ...measured(stage, twin, read),
    unit: labels.length,
    context,
    series,
  });
  const after = `after ${timeText(stage, labels)}${isOneOfMany ? ` of stage "${stage.id}"` : ''}`;
  const [drive] = drivesIn(summary, stage, bodies);
  const driven = drive ? [driveAnswer(stage, twin, labels, drive, false)] : [];
  if (drive && (drive[1].control === 'displacement' || stage.type === 'static')) return driven;
  if (stage.type === 'consolidation')
    return [length('Greatest settlement', (each) => each.maxSettlement, after, 'settlement')];
  if (stage.type === 'dynamic')
    return [length('Run-out', (each) => each.runOut, after, 'runOut'), ...impactAnswer(stage, twin, labels)];
  const where = stage.applied < 1 ? `at ${shareText(stage.applied)} of` : isOneOfMany && 'after';
  const load = risingLoad(summary, stage);
  const series = load === undefined ? 'stages' : `load:${load}`;
  return [
    length(
      'Greatest displacement',
      (each) => each.maxDisplacement,
      where ? `${where} stage "${stage.id}"` : '',
      series,
    ),
  ];
}

/** Which moments of transient seepage it read. */
export function momentTexts({ moments = [] }: DeformationSummary, labels: UnitLabels): string[] {
  const texts = moments.map(({ from, seepage, time }, i) => {
    const source = moments[i - 1]?.seepage === seepage ? '' : `of "${seepage}" `;
    return `${source}at ${shortText(time)} ${labels.time}${from === seepage ? '' : ` (the critical moment of "${from}")`}`;
  });
  return texts.length > 0 ? [`Pore pressures ${texts.join(', then ')}`] : [];
}

/** The weightiest first: a collapse, the least factor of safety, and what the last stage did. */
export function deformationAnswers(summary: DeformationSummary, labels: UnitLabels, bodies: RigidBody[]): Answer[] {
  const last = summary.stages.findLast(({ type }) => type !== 'safety');
  const bare = (label: string, value: string): Answer[] => [
    { label, value, unit: '', margin: '', context: '', series: '' },
  ];
  if (summary.status === 'collapsed')
    return last
      ? [...collapseAnswers(summary, labels, bodies), ...factorAnswer(summary)]
      : bare('Collapse under', 'its own weight');
  const answers = [...factorAnswer(summary), ...(last ? stageAnswers(summary, last, labels, bodies) : [])];
  return answers.length > 0 ? answers : bare('No further than the', 'initial stress');
}
