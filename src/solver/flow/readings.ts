import { dischargeUnit } from '../../model/flow/inlets';
import type { VolumeSummary } from '../../model/flow/result';
import type { Gauge } from '../../model/flow/schema';
import { distance, RADIANS } from '../../model/geometry/plane';
import { toLocal } from '../../model/section';
import { valueAt } from '../../model/time-series';
import { unitLabels } from '../../model/units';
import { tieState } from './drive';
import { carriedAt, levelAt, wettedReach } from './gauges';
import { partReadings, tensionReadings } from './part-results';
import { waterIn } from './pores';
import type { FlowProblem } from './problem';
import { type FlowState, P, U, V } from './state';
import { CONTACT, type Wetting } from './wetting';

/** A quantity that is recorded at every step, in the file's units. */
export interface Reading {
  /** Such as `load:quay:x`. */
  id: string;
  label: string;
  unit: string;
  /** It is reported as a running mean as well. */
  isNoisy?: boolean;
  read(state: FlowState, wetting: Wetting, loads: Float64Array): number;
}

export function volumes(problem: FlowProblem, state: FlowState): VolumeSummary {
  const { restored, ...ledger } = state.ledger;
  const final = state.drops.reduce((sum, { area }) => sum + area, waterIn(problem, state));
  const supplied = ledger.initial + ledger.inflow;
  return {
    ...ledger,
    final,
    drift: (final + ledger.outflow + ledger.spilt) / supplied - 1,
    correction: restored / supplied,
  };
}

function gaugeReadings(problem: FlowProblem, { id, type, at }: Gauge): Reading[] {
  const { length, pressure } = unitLabels(problem.project.units);
  const point = toLocal(problem, at);
  const own = (what: string, unit: string, read: Reading['read'], part = ''): Reading => ({
    id: `gauge:${id}${part}`,
    label: `${what} at ${id}`,
    unit,
    read,
  });
  switch (type) {
    case 'pressure':
      return [
        {
          ...own(
            'Pressure',
            pressure,
            ({ cloud }) => (problem.density / problem.forceUnit) * carriedAt(cloud, point, P),
          ),
          isNoisy: true,
        },
      ];
    case 'level':
      return [
        own(
          'Water level',
          length,
          ({ cloud }, wetting) => levelAt(cloud, wetting, point, 2 * CONTACT * problem.skin) + problem.origin[1],
        ),
      ];
    case 'speed':
      return [
        own('Speed', `${length}/s`, ({ cloud }) => Math.hypot(carriedAt(cloud, point, U), carriedAt(cloud, point, V))),
      ];
    case 'displacement': {
      const watchers = problem.structures.map((structure) => structure.watch(point));
      const index = watchers.findIndex(Boolean);
      const moved = ({ structures = [] }: FlowState): number[] => watchers[index]?.(structures[index]) ?? [NaN, NaN];
      return [
        own('Displacement', length, (state) => Math.hypot(...moved(state))),
        own('Horizontal displacement', length, (state) => moved(state)[0], ':x'),
        own('Vertical displacement', length, (state) => moved(state)[1], ':y'),
      ];
    }
  }
}

export function readings(problem: FlowProblem): Reading[] {
  const { project, analysis, members, origin } = problem;
  const { length, force, moment } = unitLabels(project.units);
  const toForce = problem.density / problem.forceUnit;
  const reach =
    (side: number): Reading['read'] =>
    (state, wetting) =>
      (wettedReach(state.cloud, wetting)?.[side] ?? 0) + origin[0];
  const first = {
    inflow: analysis.inlets.reduce(
      (sum, { velocity, path }) => sum + valueAt(velocity, 0, true) * distance(...path),
      0,
    ),
    outflow: 0,
  };
  const discharge = (way: 'inflow' | 'outflow', label: string): Reading => ({
    id: `discharge:${way}`,
    label,
    unit: dischargeUnit(project.units),
    read: ({ discharges }) => (discharges ?? first)[way],
  });
  return [
    ...members.flatMap(({ id, kind }, member) =>
      (kind === 'inlet' ? [] : ['x', 'y', 'moment']).map((axis, k): Reading => ({
        id: `load:${id}:${axis}`,
        label: `${['Horizontal force', 'Vertical force', 'Moment'][k]} on ${id}`,
        unit: k < 2 ? force : moment,
        isNoisy: true,
        read: (_state, _wetting, loads) => toForce * loads[3 * member + k],
      })),
    ),
    ...members.flatMap(({ id, kind, solid, drawnAt }) =>
      (kind === 'body' ? ['x', 'y', 'rotation'] : []).map((axis, k): Reading => ({
        id: `motion:${id}:${axis}`,
        label: `${['Horizontal displacement', 'Vertical displacement', 'Rotation'][k]} of ${id}`,
        unit: k < 2 ? length : '°',
        read: () => (k < 2 ? solid.pose[k] - drawnAt[k] : solid.pose[2] / RADIANS),
      })),
    ),
    ...members.flatMap(({ id, kind }, member) =>
      (kind === 'body' ? ['x', 'y'] : []).map((axis, k): Reading => ({
        id: `velocity:${id}:${axis}`,
        label: `${k ? 'Vertical' : 'Horizontal'} velocity of ${id}`,
        unit: `${length}/s`,
        read: ({ velocities }) => velocities[3 * member + k],
      })),
    ),
    ...analysis.ties.map((tie): Reading => ({
      id: `tie:${tie.id}`,
      label: `Tension in ${tie.id}`,
      unit: force,
      read: ({ velocities }) => tieState(problem, tie, velocities).tension,
    })),
    ...analysis.gauges.flatMap((gauge) => gaugeReadings(problem, gauge)),
    ...partReadings(problem),
    { id: 'reach:left', label: 'Leftmost wetted point', unit: length, read: reach(0) },
    { id: 'reach:right', label: 'Rightmost wetted point', unit: length, read: reach(1) },
    { id: 'volume:drift', label: 'Volume drift', unit: '%', read: (state) => 100 * volumes(problem, state).drift },
    {
      id: 'volume:correction',
      label: 'Volume put back',
      unit: '%',
      read: ({ ledger }) => (100 * ledger.restored) / (ledger.initial + ledger.inflow),
    },
    ...(analysis.inlets.length ? [discharge('inflow', 'Inflow')] : []),
    ...(analysis.outlets.length ? [{ ...discharge('outflow', 'Outflow'), isNoisy: true }] : []),
    ...tensionReadings(problem),
  ];
}
