import { RADIANS } from '../../model/geometry/plane';
import type { VolumeSummary } from '../../model/result';
import { toLocal } from '../../model/section';
import { unitLabels } from '../../model/units';
import { cloudArea } from '../particles/cloud';
import { tieState } from './drive';
import { levelAt, pressureAt, wettedReach } from './gauges';
import type { FlowProblem } from './problem';
import type { FlowState } from './state';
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

export function volumes({ cloud, drops, ledger: { restored, ...ledger } }: FlowState): VolumeSummary {
  const final = drops.reduce((sum, { area }) => sum + area, cloudArea(cloud));
  const supplied = ledger.initial + ledger.inflow;
  return {
    ...ledger,
    final,
    drift: (final + ledger.outflow + ledger.spilt) / supplied - 1,
    correction: restored / supplied,
  };
}

export function readings(problem: FlowProblem): Reading[] {
  const { project, analysis, members, origin } = problem;
  const { length, force, moment, pressure } = unitLabels(project.units);
  const toForce = problem.density / problem.forceUnit;
  const reach =
    (side: number): Reading['read'] =>
    (state, wetting) =>
      (wettedReach(state.cloud, wetting)?.[side] ?? 0) + origin[0];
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
    ...analysis.gauges.map(({ id, type, at }): Reading => {
      const point = toLocal(problem, at);
      return type === 'pressure'
        ? {
            id: `gauge:${id}`,
            label: `Pressure at ${id}`,
            unit: pressure,
            isNoisy: true,
            read: ({ cloud }) => toForce * pressureAt(cloud, point),
          }
        : {
            id: `gauge:${id}`,
            label: `Water level at ${id}`,
            unit: length,
            read: ({ cloud }, wetting) => levelAt(cloud, wetting, point, 2 * CONTACT * problem.skin) + origin[1],
          };
    }),
    { id: 'reach:left', label: 'Leftmost wetted point', unit: length, read: reach(0) },
    { id: 'reach:right', label: 'Rightmost wetted point', unit: length, read: reach(1) },
    { id: 'volume:drift', label: 'Volume drift', unit: '%', read: (state) => 100 * volumes(state).drift },
    {
      id: 'volume:correction',
      label: 'Volume put back',
      unit: '%',
      read: ({ ledger }) => (100 * ledger.restored) / (ledger.initial + ledger.inflow),
    },
  ];
}
