import { flowAnswers } from '../../../model/flow/answers';
import { LOAD_AXES } from '../../../model/flow/report';
import type { FlowSummary, HistorySummary } from '../../../model/flow/result';
import type { FlowAnalysis } from '../../../model/flow/schema';
import type { UnitLabels } from '../../../model/units';

const GROUPS = new Map(
  Object.entries({
    load: 'Loads',
    motion: 'Bodies',
    velocity: 'Bodies',
    tie: 'Ties',
    gauge: 'Gauges',
    structure: 'Structures',
    mass: 'Masses',
    fill: 'Fills',
  }),
);

/** Where a history is listed. */
export const seriesGroup = (id: string): string => GROUPS.get(id.split(':')[0]) ?? 'Water';

/** The history to open on: the one behind the headline, the heave of a free body, or else the first gauge. */
export function leadingSeries(analysis: FlowAnalysis, summary: FlowSummary, units: UnitLabels): string | undefined {
  const { bodies, gauges } = analysis;
  const [answer] = flowAnswers(summary, units, analysis);
  if (answer) return answer.series;
  const floating = bodies.find(({ y }) => y === 'free');
  return floating ? `motion:${floating.id}:y` : gauges[0] && `gauge:${gauges[0].id}`;
}

/** What the summary says of a history, if anything. */
export function peakOf(summary: FlowSummary, series: string): HistorySummary | undefined {
  const { loads, ties, gauges, structures = {}, masses = {}, fills = {} } = summary;
  return new Map<string, HistorySummary | undefined>([
    ...Object.entries(loads).flatMap(([id, load]) =>
      LOAD_AXES.map((axis) => [`load:${id}:${axis}`, load[axis]] as const),
    ),
    ...Object.entries(ties).map(([id, tie]) => [`tie:${id}`, tie] as const),
    ...Object.entries(gauges).map(([id, gauge]) => [`gauge:${id}`, gauge] as const),
    ...Object.entries(structures).flatMap(([id, structure]) =>
      (['deflection', 'stress', 'tension'] as const).map(
        (name) => [`structure:${id}:${name}`, structure[name]] as const,
      ),
    ),
    ...Object.entries(masses).map(([id, { speed }]) => [`mass:${id}:speed`, speed] as const),
    ...Object.entries(fills).map(([id, { speed }]) => [`fill:${id}:speed`, speed] as const),
  ]).get(series);
}
