import type { FlowSummary, HistorySummary } from '../../model/flow/result';
import { RADIANS } from '../../model/geometry/plane';
import { toDigits } from '../../model/numbers';
import type { Point } from '../../model/project';
import type { Frame, Result, Series, Status } from '../../model/result';
import { toWorld } from '../../model/section';
import { nodeCount } from '../particles/cloud';
import { type Histories, runningMean, summarise } from './history';
import { incidentWarning } from './incidents';
import { baseProfile, partSummaries, partWarnings, poreWarnings } from './part-results';
import type { FlowProblem } from './problem';
import { type Reading, volumes } from './readings';
import type { FlowState } from './state';

/** A run so far. It is plain data, and is the checkpoint that a run resumes from. */
export interface Run {
  state: FlowState;
  histories: Histories;
  /** The times of the frames given out. */
  timeline: number[];
}

/** A drift or a spill above this share of the water is worth a warning. */
const NOTABLE = 0.01;
const NOTABLE_CORRECTION = 0.25;

/** Half the time that the shortest wave takes to cross a spacing: anything briefer is the mesh's doing. */
const averagingTime = ({ analysis, gravity }: FlowProblem, { interval }: Histories): number =>
  Math.max(interval, 0.5 * Math.sqrt(analysis.spacing / gravity));

function volumeWarnings({ drift, correction, spilt, initial, inflow }: FlowSummary['volume']): string[] {
  const percent = (share: number): string => `${toDigits(100 * Math.abs(share), 2)}%`;
  const share = spilt / (initial + inflow);
  return [
    Math.abs(drift) > NOTABLE && `${percent(drift)} of the water is unaccounted for; lower the spacing.`,
    Math.abs(correction) > NOTABLE_CORRECTION &&
      `Remeshing changed ${percent(correction)} of the volume, which was corrected; the flow is finer than the spacing, so lower it.`,
    share > NOTABLE &&
      `${percent(share)} of the water left the section over or round its walls; if it should not, raise or close them, and check that each inlet faces inwards.`,
  ].filter((warning) => warning !== false);
}

export function flowResult(
  problem: FlowProblem,
  readings: Reading[],
  { state, histories, timeline }: Run,
  status: Status,
  frames: Frame[],
): Result {
  const { analysis, members } = problem;
  const averaging = averagingTime(problem, histories);
  const times = Float64Array.from(histories.samples[0]);
  const series = readings.map(({ id, label, unit, isNoisy }, i): Series => ({
    id,
    label,
    x: { label: 'Time', unit: 's', values: times },
    y: { label, unit, values: Float64Array.from(histories.samples[i + 1]) },
    ...(isNoisy && { averaged: runningMean(histories, i, averaging) }),
  }));
  function history(id: string, isHeight = false): HistorySummary {
    const i = readings.findIndex((reading) => reading.id === id);
    return summarise(histories, i, series[i].averaged ?? series[i].y.values, isHeight);
  }

  const volume = volumes(problem, state);
  const parts = partSummaries(problem, state, history, (id) => readings.some((reading) => reading.id === id));
  const summary: FlowSummary = {
    type: 'flow',
    status,
    seconds: 0,
    mesh: { nodes: nodeCount(state.cloud), elements: state.cloud.corners.length / 3 },
    warnings: [
      ...volumeWarnings(volume),
      ...partWarnings(problem, parts),
      ...poreWarnings(problem, state),
      ...state.incidents.map((incident) => incidentWarning(problem, incident)),
    ],
    time: state.time,
    duration: analysis.duration,
    steps: state.steps,
    averaging,
    volume,
    loads: Object.fromEntries(
      members
        .filter(({ kind }) => kind !== 'inlet')
        .map(({ id, kind, pivot, drawnAt }) => {
          const [x, y, moment] = ['x', 'y', 'moment'].map((axis) => history(`load:${id}:${axis}`));
          return [id, { x, y, moment, pivot: toWorld(problem, kind === 'body' ? drawnAt : pivot) }];
        }),
    ),
    bodies: Object.fromEntries(
      members.flatMap(({ id, kind, solid: { pose } }, member) => {
        const [u, v, spin] = state.velocities.subarray(3 * member);
        const motion = {
          at: toWorld(problem, [pose[0], pose[1]]),
          rotation: pose[2] / RADIANS,
          velocity: [u, v] as Point,
          spin: spin / RADIANS,
        };
        return kind === 'body' ? [[id, motion]] : [];
      }),
    ),
    ties: Object.fromEntries(analysis.ties.map(({ id }) => [id, history(`tie:${id}`)])),
    gauges: Object.fromEntries(analysis.gauges.map(({ id, type }) => [id, history(`gauge:${id}`, type === 'level')])),
    ...parts,
  };
  if (analysis.porous?.length) series.push(baseProfile(problem, state));
  return { summary, frames, series, refinements: [], timeline: [...timeline] };
}
