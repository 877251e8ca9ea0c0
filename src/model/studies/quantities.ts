// What a study can watch in each kind of analysis, and how it is read from a summary.
import type { DeformationSummary, StageSummary } from '../deformation/result';
import type { FlowSummary } from '../flow/result';
import { asFlow, asSeepage, asStability, geometryOf, listOf, type Named } from '../objects';
import type { ObjectKind } from '../problem';
import type { Analysis, Project } from '../project';
import { pumpingDimension, weightDimension, type Dimension } from '../quantity';
import type { Estimate, Summary } from '../result';
import type { CheckKind, SeepageState, SeepageSummary } from '../seepage/result';
import { CHECK_WORDS } from '../seepage/safety';
import type { StabilityState } from '../stability/result';
import type { Reading } from './result';
import type { OutputQuantity, StudyOutput } from './schema';

export interface Quantity {
  type: Analysis['type'];
  /** The kind of object that `of` names. */
  kind?: ObjectKind;
  /** Whether the analysis gives it, for that object. Default: always. */
  applies?(analysis: Analysis, object: Named): boolean;
  label(of: string, analysis: Analysis): string;
  dimension(analysis: Analysis, of: string): Dimension;
  /** Null where the analysis gave none. */
  read(summary: Summary, output: StudyOutput, analysis: Analysis): Reading | null;
}

const own = <Item>(record: Record<string, Item> | undefined, id = ''): Item | undefined =>
  record && Object.hasOwn(record, id) ? record[id] : undefined;

function reading(value: number | null | undefined, error?: number): Reading | null {
  if (typeof value !== 'number' || !Number.isFinite(value)) return null;
  if (error === undefined) return { value };
  return { value, range: Number.isFinite(error) ? [value - error, value + error] : [null, null] };
}

const estimated = ({ value, error }: Estimate): Reading | null => reading(value, error);

export const lowEnd = ({ value, range, isUnloaded }: Reading): number =>
  isUnloaded ? Infinity : ((range ? range[0] : value) ?? -Infinity);
export const highEnd = ({ value, range }: Reading): number => (range ? range[1] : value) ?? Infinity;

const UNLOADED: Reading = { value: null, isUnloaded: true };

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

/** The greatest or least of readings at several times. Each end of its range is the extreme of those ends. */
function extreme(all: (Reading | null)[], pick: (...values: number[]) => number): Reading | null {
  const readings = all.flatMap((each) => each ?? []);
  if (readings.length < all.length || readings.length === 0) return null;
  const values = readings.flatMap(({ value }) => value ?? []);
  const low = pick(...readings.map(lowEnd));
  const high = pick(...readings.map(highEnd));
  if (low === Infinity) return UNLOADED;
  const isBounded = Number.isFinite(low) && Number.isFinite(high) && values.length > 0;
  const value = isBounded ? Math.min(high, Math.max(low, pick(...values))) : null;
  return readings.some(({ range }) => range) ? { value, range: [finite(low), finite(high)] } : { value };
}

export const isSameTime = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-6 * Math.abs(b);

/** Over time the worst is the side on which the limit lies, or without one the side of `usual`. */
function overTime<State>(
  summary: State & { steps?: (State & { time: number })[] },
  { time, failsBelow, failsAbove }: StudyOutput,
  usual: 'least' | 'greatest' | 'farthest',
  read: (state: State) => Reading | null,
): Reading | null {
  const { steps } = summary;
  if (!steps) return read(summary);
  if (time !== undefined) {
    const step = steps.find((each) => isSameTime(each.time, time));
    return step ? read(step) : null;
  }
  // The summary's own checks cover the start too, which is no step.
  const readings = [summary, ...steps].map(read);
  const [least, greatest] = [Math.min, Math.max].map((pick) => extreme(readings, pick));
  if (failsBelow !== undefined) return least;
  if (failsAbove !== undefined) return greatest;
  if (usual !== 'farthest') return usual === 'least' ? least : greatest;
  return Math.abs(least?.value ?? 0) > Math.abs(greatest?.value ?? 0) ? least : greatest;
}

type Rest = Omit<Quantity, 'type' | 'read'>;

/** `goal` is the error of the one boundary's flow or probe's head that the mesh was refined for. */
function seepage(
  rest: Rest,
  usual: Parameters<typeof overTime>[2],
  read: (state: SeepageState, of: string, goal?: number) => Reading | null,
): Quantity {
  return {
    ...rest,
    type: 'seepage',
    read(summary, output, analysis) {
      const { of = '' } = output;
      const { goal: aim } = asSeepage(analysis) ?? {};
      const isAim =
        aim &&
        ('probe' in aim ? rest.kind === 'probe' && aim.probe === of : rest.kind === 'boundary' && aim.boundary === of);
      const whole = summary as SeepageSummary;
      return overTime<SeepageState>(whole, output, usual, (state) =>
        read(state, of, isAim ? whole.goal?.error : undefined),
      );
    },
  };
}

const safetyCheck = (check: CheckKind, kind: ObjectKind): Quantity =>
  seepage(
    {
      kind,
      applies: (analysis) => !!asSeepage(analysis)?.checks,
      label: (of) => `${CHECK_WORDS[check].name} ${of}`,
      dimension: () => 'number',
    },
    'least',
    ({ checks }, of) => {
      const found = own(checks?.[check], of);
      if (!found) return checks ? UNLOADED : null;
      const { factor, error } = found;
      return error === undefined || error < factor
        ? reading(factor, error)
        : { value: factor, range: [0, finite(factor + error)] };
    },
  );

function stability(rest: Omit<Rest, 'dimension'>, read: (state: StabilityState) => Reading | null): Quantity {
  return {
    ...rest,
    type: 'stability',
    dimension: () => 'number',
    read: (summary, output) => (summary.type === 'stability' ? overTime(summary, output, 'least', read) : null),
  };
}

function bracket({ outcome, factor: { lower, upper, value } }: StabilityState): Reading {
  if (outcome === 'fails') return { value: null, range: [null, upper ?? 0] };
  return outcome === 'stands' ? { value: null, range: [lower, null] } : { value, range: [lower, upper] };
}

/** Its error is the difference from the run at twice the spacing. */
function staged(name: string, read: (stage?: StageSummary) => number | undefined, type?: string): Quantity {
  return {
    type: 'deformation',
    kind: 'stage',
    applies: (_, stage) => 'type' in stage && (type ? stage.type === type : stage.type !== 'safety'),
    label: (of) => `${name} in ${of}`,
    dimension: () => 'length',
    read(summary, { of }) {
      const { stages, coarser } = summary as DeformationSummary;
      const [fine, coarse] = [stages, coarser].map((list) => read(list?.find(({ id }) => id === of)));
      return reading(fine, fine === undefined || coarse === undefined ? undefined : Math.abs(fine - coarse));
    },
  };
}

const flow = (rest: Rest, read: (summary: FlowSummary, of?: string) => number | undefined): Quantity => ({
  ...rest,
  type: 'flow',
  read: (summary, { of }) => reading(read(summary as FlowSummary, of)),
});

const peakForce = (kind: ObjectKind): Quantity =>
  flow(
    { kind, label: (of) => `Peak horizontal force on ${of}`, dimension: () => 'forcePerWidth' },
    ({ loads }, of) => own(loads, of)?.x.peak,
  );

const flowDimension = (analysis: Analysis): Dimension => pumpingDimension(geometryOf(analysis));
const findsSafety = (analysis: Analysis): boolean => asStability(analysis)?.find === 'safety-factor';

const FACTOR_NAMES = {
  'safety-factor': 'Factor of safety',
  'load-factor': 'Load factor',
  'seismic-coefficient': 'Critical seismic coefficient',
};

function factorLabel(analysis: Analysis): string {
  const { find = 'safety-factor', partialFactors, flowRule } = asStability(analysis) ?? {};
  const notes = [partialFactors && 'with partial factors', flowRule === 'davis' && 'estimated'].filter(Boolean);
  return [FACTOR_NAMES[find], ...notes].join(', ');
}

const GAUGE_DIMENSIONS = { pressure: 'pressure', level: 'length', speed: 'speed', displacement: 'length' } as const;

export const QUANTITIES: Record<OutputQuantity, Quantity> = {
  discharge: seepage({ label: () => 'Discharge', dimension: flowDimension }, 'greatest', ({ discharge }) =>
    estimated(discharge),
  ),
  'boundary-flow': seepage(
    { kind: 'boundary', label: (of) => `Inflow at ${of}`, dimension: flowDimension },
    'farthest',
    ({ boundaries }, of, goal) => reading(own(boundaries, of)?.flow, goal),
  ),
  'section-flow': seepage(
    { kind: 'flowSection', label: (of) => `Flow through ${of}`, dimension: flowDimension },
    'farthest',
    ({ flowSections }, of) => reading(own(flowSections, of)?.flow),
  ),
  head: seepage(
    { kind: 'probe', label: (of) => `Head at ${of}`, dimension: () => 'length' },
    'greatest',
    ({ probes }, of, goal) => reading(own(probes, of)?.head, goal ?? own(probes, of)?.headError),
  ),
  'pore-pressure': seepage(
    { kind: 'probe', label: (of) => `Pore pressure at ${of}`, dimension: () => 'pressure' },
    'greatest',
    ({ probes }, of) => reading(own(probes, of)?.porePressure),
  ),
  'exit-gradient': seepage(
    { kind: 'boundary', label: (of) => `Exit gradient at ${of}`, dimension: () => 'number' },
    'greatest',
    ({ boundaries }, of) => {
      const boundary = own(boundaries, of);
      return boundary ? reading(boundary.exitGradient?.value ?? 0) : null;
    },
  ),
  'uplift-force': seepage(
    {
      kind: 'upliftLine',
      label: (of) => `Uplift force on ${of}`,
      dimension: (analysis) => weightDimension(geometryOf(analysis) === 'axisymmetric' ? 'axisymmetric' : 'plane'),
    },
    'greatest',
    ({ upliftLines }, of) => reading(own(upliftLines, of)?.verticalForce),
  ),
  'exit-factor': safetyCheck('exit', 'boundary'),
  'heave-factor': safetyCheck('heave', 'wall'),
  'uplift-factor': safetyCheck('uplift', 'region'),
  factor: stability({ label: (_, analysis) => factorLabel(analysis) }, bracket),
  bishop: stability({ label: () => 'Bishop’s factor', applies: findsSafety }, ({ slices }) => reading(slices?.bishop)),
  spencer: stability({ label: () => 'Spencer’s factor', applies: findsSafety }, ({ slices }) =>
    reading(slices?.spencer),
  ),
  displacement: staged('Greatest displacement', (stage) => stage?.maxDisplacement),
  settlement: staged('Greatest settlement', (stage) => stage?.maxSettlement),
  'run-out': staged('Run-out', (stage) => stage?.runOut, 'dynamic'),
  'stage-factor': {
    ...staged('Factor of safety', () => undefined, 'safety'),
    dimension: () => 'number',
    read(summary, { of }) {
      const factor = (summary as DeformationSummary).stages.find(({ id }) => id === of)?.factor;
      if (!factor) return null;
      const { lower, upper } = factor;
      return { value: upper === null ? null : (lower + upper) / 2, range: [lower, upper] };
    },
  },
  'gauge-peak': flow(
    {
      kind: 'gauge',
      label: (of) => `Peak at ${of}`,
      dimension: (analysis, of) =>
        GAUGE_DIMENSIONS[asFlow(analysis)?.gauges.find(({ id }) => id === of)?.type ?? 'level'],
    },
    ({ gauges }, of) => own(gauges, of)?.peak,
  ),
  'mass-run-out': {
    type: 'flow',
    kind: 'mass',
    label: (of) => `Run-out of ${of}`,
    dimension: () => 'length',
    read(summary, { of }) {
      const mass = own((summary as FlowSummary).masses, of);
      return mass?.hasLeft ? { value: null, range: [mass.runOut, null] } : reading(mass?.runOut);
    },
  },
  'failure-length': flow(
    {
      kind: 'porous',
      applies: (_, zone) => 'material' in zone && zone.material !== undefined,
      label: (of) => `Failure length of ${of}`,
      dimension: () => 'length',
    },
    ({ fills }, of) => own(fills, of)?.failureLength,
  ),
  'structure-deflection': flow(
    { kind: 'structure', label: (of) => `Greatest deflection of ${of}`, dimension: () => 'length' },
    ({ structures }, of) => own(structures, of)?.deflection.peak,
  ),
  'structure-stress': flow(
    { kind: 'structure', label: (of) => `Greatest stress in ${of}`, dimension: () => 'pressure' },
    ({ structures }, of) => own(structures, of)?.stress.peak,
  ),
  'wall-force': peakForce('wall'),
  'body-force': peakForce('body'),
};

/** The objects for which an analysis gives a quantity. One that needs no object has a single one, with no name. */
export function objectsFor(project: Project, analysis: Analysis, { type, kind, applies }: Quantity): Named[] {
  if (type !== analysis.type) return [];
  const objects = kind ? listOf(project, kind, analysis.id) : [{ id: '' }];
  return objects.filter((object) => applies?.(analysis, object) ?? true);
}
