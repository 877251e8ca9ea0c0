import { greatest } from 'd3-array';
import type { SeepageAnalysis } from '../../../model/project';
import type { SeepageSummary } from '../../../model/seepage/result';

const GROUPS = new Map(
  Object.entries({ flow: 'Flows', runoff: 'Flows', volume: 'Volumes', storage: 'Volumes', level: 'Water levels' }),
);

/** Where a history is listed. */
export const seepageGroup = (id: string): string => GROUPS.get(id.slice(id.lastIndexOf(':') + 1)) ?? 'Probes';

/** The history to open on: the level in a well that is pumped at a set rate, or else the flow that passed the most water. */
export function leadingHistory({ boundaries }: SeepageAnalysis, summary: SeepageSummary): string | undefined {
  const pumped = boundaries.find((boundary) => boundary.type === 'well' && boundary.rate !== undefined);
  if (pumped) return `boundary:${pumped.id}:level`;
  const busiest = greatest(Object.entries(summary.boundaries), ([, { volume }]) => Math.abs(volume?.value ?? 0));
  return busiest && `boundary:${busiest[0]}:flow`;
}
