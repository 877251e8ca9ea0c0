import { nextEdge } from '../../model/geometry/triangulation';
import { gap } from '../particles/cloud';
import { seamsOf } from '../particles/regions';
import { type FlowProblem, needsFineSpacing } from './problem';
import type { FlowState } from './state';
import { FREE, type Wetting } from './wetting';

/** The spacing grows by this much for each unit of distance from the surface, the bodies and the edges of masses. */
export const GRADING = 0.2;

/** Spreads the fine spacing one ring of nodes further from where it is needed, and lets it lapse where it is not. */
export function gradeSpacings(
  { analysis, members }: FlowProblem,
  { cloud, ground }: FlowState,
  wetting: Wetting,
): void {
  const { spacing, maxSpacing = spacing } = analysis;
  if (maxSpacing <= spacing) return;
  const { corners, points, spacings: last } = cloud;
  const spacings = new Float64Array(last.length).fill(maxSpacing);
  for (let edge = 0; edge < corners.length; edge++) {
    if (cloud.twins[edge] > edge) continue;
    const a = corners[edge];
    const b = corners[nextEdge(edge)];
    const growth = GRADING * gap(points, a, b);
    spacings[a] = Math.min(spacings[a], last[b] + growth);
    spacings[b] = Math.min(spacings[b], last[a] + growth);
  }
  wetting.boundary.forEach((edge, i) => {
    const member = wetting.members[i];
    if (member === FREE || needsFineSpacing(members[member]))
      spacings[corners[edge]] = spacings[corners[nextEdge(edge)]] = spacing;
  });
  for (const edge of ground ? seamsOf(cloud.twins, ground.phases) : [])
    spacings[corners[edge]] = spacings[corners[nextEdge(edge)]] = spacing;
  cloud.spacings = spacings;
}
