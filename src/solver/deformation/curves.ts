import type { StageSummary } from '../../model/deformation/result';
import type { Series } from '../../model/result';
import { BEFORE_STAGES } from '../../model/stages';
import { unitLabels } from '../../model/units';
import type { DeformationProblem } from './problem';
import type { State } from './state';

type Quantity = [label: string, unit: string, value: number];
type Sample = [id: string, label: string, x: Quantity, y: Quantity];

/** A series as it grows. It is plain data, so that it can be saved. */
export interface Curve {
  id: string;
  label: string;
  x: { label: string; unit: string; values: number[] };
  y: Curve['x'];
  positions: number[];
}

const WAYS = { x: ['left', 'right'], y: ['down', 'up'], rotation: ['clockwise', 'anticlockwise'] } as const;

/** Resistance against movement, in the sense in which each was first driven, so that the curves rise to the right. */
function loadSamples({ analysis, project }: DeformationProblem, reading: StageSummary): Sample[] {
  const { length, force, moment, pressure } = unitLabels(project.units, analysis.geometry);
  const ofBodies = analysis.bodies.flatMap(({ id, drives }) =>
    (['y', 'x', 'rotation'] as const).flatMap((axis): Sample[] => {
      const drive = drives.find((each) => each.axis === axis && (each.value !== 0 || axis === 'y'));
      if (!drive) return [];
      const sense = Math.sign(drive.value) || -1;
      const way = WAYS[axis][Number(sense > 0)];
      const body = reading.bodies[id];
      const k = Number(axis === 'y');
      const [x, y]: Quantity[] =
        axis === 'rotation'
          ? [
              [`Rotation, ${way}`, '°', sense * body.rotation],
              ['Moment', moment, -sense * body.moment],
            ]
          : [
              [`Displacement, ${way}`, length, sense * body.displacement[k]],
              ['Resistance', force, -sense * body.force[k]],
            ];
      return [
        [`body:${id}:${axis}`, `${id}: load and ${axis === 'rotation' ? 'rotation' : `displacement ${way}`}`, x, y],
      ];
    }),
  );
  const paths = [
    ...analysis.loads
      .filter(({ stage }) => stage !== BEFORE_STAGES)
      .map(({ id, pressure: normal }) => ({ id, kind: 'load', normal, read: reading.loads[id] })),
    ...analysis.supports.flatMap((each) =>
      each.type === 'motion'
        ? [{ id: each.id, kind: 'motion', normal: each.normal, read: reading.supports[each.id] }]
        : [],
    ),
  ];
  const ofPaths = paths.map(({ id, kind, normal, read }): Sample => [
    `${kind}:${id}`,
    `${id}: load and displacement`,
    ['Mean displacement', length, read.movement],
    normal === undefined ? ['Force', force, Math.hypot(...read.force)] : ['Mean pressure', pressure, read.pressure],
  ]);
  return [...ofBodies, ...ofPaths];
}

/** Time runs on through the stages of one type. */
function timeSamples({ analysis, project }: DeformationProblem, state: State, reading: StageSummary): Sample[] {
  const { length, force, pressure, time: unit, moment } = unitLabels(project.units, analysis.geometry);
  const before = analysis.stages
    .slice(0, state.stage)
    .reduce((sum, stage) => sum + (stage.type === reading.type && 'duration' in stage ? stage.duration : 0), 0);
  const time: Quantity = ['Time', reading.type === 'dynamic' ? 's' : unit, before + (reading.time ?? 0)];
  const history = (id: string, label: string, y: Quantity): Sample => [id, label, time, y];
  const [probes, bodies] = [Object.entries(reading.probes), Object.entries(reading.bodies)];
  if (reading.type === 'consolidation') {
    return [
      history('settlement', 'Greatest settlement', ['Settlement', length, reading.maxSettlement]),
      history('excess', 'Greatest excess pore pressure', [
        'Excess pore pressure',
        pressure,
        reading.maxExcessPorePressure ?? 0,
      ]),
      ...[...probes, ...bodies].map(([id, { displacement }], i) =>
        history(`${i < probes.length ? 'probe' : 'body'}:${id}:settlement`, `${id}: settlement`, [
          'Settlement',
          length,
          0 - displacement[1],
        ]),
      ),
      ...probes.map(([id, probe]) =>
        history(`probe:${id}:excess`, `${id}: excess pore pressure`, [
          'Excess pore pressure',
          pressure,
          probe.excessPorePressure,
        ]),
      ),
    ];
  }
  return [
    history('runOut', 'Run-out', ['Run-out', length, reading.runOut ?? 0]),
    history('speed', 'Greatest speed', ['Speed', `${length}/s`, reading.maxSpeed ?? 0]),
    history('kinetic', 'Kinetic energy', ['Energy', moment, state.work.kinetic]),
    ...bodies.flatMap(([id, body]) =>
      ['x', 'y'].map((axis, k) =>
        history(`force:${id}:${axis}`, `${id}: force along ${axis}`, ['Force', force, body.force[k]]),
      ),
    ),
    ...probes.flatMap(([id, probe]) =>
      ['x', 'y'].map((axis, k) =>
        history(`probe:${id}:${axis}`, `${id}: displacement along ${axis}`, [
          'Displacement',
          length,
          probe.displacement[k],
        ]),
      ),
    ),
  ];
}

function samplesOf(problem: DeformationProblem, state: State, reading: StageSummary): Sample[] {
  const moved: Quantity = ['Greatest displacement', unitLabels(problem.project.units).length, reading.maxDisplacement];
  if (reading.type === 'safety')
    return [[`safety:${reading.id}`, `${reading.id}: strength reduction`, moved, ['Factor', '', state.reduction]]];
  const progress: Sample = [
    'stages',
    'Displacement through the stages',
    ['Stages done', '', state.stage + state.at],
    moved,
  ];
  return [
    ...loadSamples(problem, reading),
    ...(reading.time === undefined ? [] : timeSamples(problem, state, reading)),
    progress,
  ];
}

export function extendCurves(curves: Curve[], problem: DeformationProblem, state: State, reading: StageSummary): void {
  for (const [id, label, x, y] of samplesOf(problem, state, reading)) {
    const axis = ([name, unit]: Quantity): Curve['x'] => ({ label: name, unit, values: [] });
    const curve =
      curves.find((each) => each.id === id) ??
      curves[curves.push({ id, label, x: axis(x), y: axis(y), positions: [] }) - 1];
    curve.x.values.push(x[2]);
    curve.y.values.push(y[2]);
    curve.positions.push(state.stage + state.at);
  }
}

export const seriesOf = ({ id, label, x, y, positions }: Curve): Series => ({
  id,
  label,
  x: { ...x, values: Float64Array.from(x.values) },
  y: { ...y, values: Float64Array.from(y.values) },
  positions: Float64Array.from(positions),
});
