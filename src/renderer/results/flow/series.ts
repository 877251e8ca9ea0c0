import { LOAD_AXES } from '../../../model/flow-report';
import type { FlowAnalysis } from '../../../model/flow-schema';
import type { FlowSummary, HistorySummary } from '../../../model/result';

const GROUPS = new Map(
  Object.entries({ load: 'Loads', motion: 'Bodies', velocity: 'Bodies', tie: 'Ties', gauge: 'Gauges' }),
);

/** Where a history is listed. */
export const seriesGroup = (id: string): string => GROUPS.get(id.split(':')[0]) ?? 'Water';

/** The history to open on: the heave of a free body, or else the first gauge. */
export function leadingSeries({ bodies, gauges }: FlowAnalysis): string | undefined {
  const floating = bodies.find(({ y }) => y === 'free');
  return floating ? `motion:${floating.id}:y` : gauges[0] && `gauge:${gauges[0].id}`;
}

/** What the summary says of a history, if anything. */
export function peakOf({ loads, ties, gauges }: FlowSummary, series: string): HistorySummary | undefined {
  return new Map<string, HistorySummary>([
    ...Object.entries(loads).flatMap(([id, load]) =>
      LOAD_AXES.map((axis) => [`load:${id}:${axis}`, load[axis]] as const),
    ),
    ...Object.entries(ties).map(([id, tie]) => [`tie:${id}`, tie] as const),
    ...Object.entries(gauges).map(([id, gauge]) => [`gauge:${id}`, gauge] as const),
  ]).get(series);
}
