import { deformationAnalysis } from '../deformation/schema';
import { distance, orientation } from '../geometry/plane';
import { analysisOf, asSeepage, deformationsOf, freshId } from '../objects';
import type { Project } from '../project';
import { resolveSection } from '../section';
import type { StabilityAnalysis } from '../stability/schema';
import { waterSource } from '../stability/settings';
import { addStage, FIRST_DURATIONS } from './deformation-stages';
import { unlessFaulty } from './faults';
import { rounded } from './flow-settings';

/** For a blank sheet. */
const FIRST_SPACING = 1;
/** Few enough for a first run to end soon. */
const NODES = 1500;

/** The h of a triangular lattice with that many nodes: N = A / (h² √3/2) + P / 2h. */
export function suitedSpacing({ regions }: Project): number {
  const { points = [], edges = [] } = unlessFaulty(() => resolveSection({ regions, walls: [] })) ?? {};
  let [area, perimeter] = [0, 0];
  for (const { from, to, left, right } of edges) {
    if (left < 0 === right < 0) continue;
    area += (orientation(points[0], points[from], points[to]) / 2) * (left < 0 ? -1 : 1);
    perimeter += distance(points[from], points[to]);
  }
  const [a, b] = [area / (Math.sqrt(3) / 2), perimeter / 2];
  return rounded((b + Math.sqrt(b * b + 4 * NODES * a)) / (2 * NODES)) || FIRST_SPACING;
}

export function addDeformationAnalysis(draft: Project): string {
  const id = freshId(draft.analyses, 'Deformation');
  const spacing = suitedSpacing(draft);
  const analysis = deformationAnalysis.parse({ id, type: 'deformation', spacing, standardSupports: true });
  addStage(analysis, draft.units, 'static');
  draft.analyses.push(analysis);
  return id;
}

/** In seconds: slowly enough not to shake the ground. */
const WATER_RAMP = 2;

/** The ground stands in the water of time 0, if that is transient, and then meets that of the critical moment. */
export function addSlideAnalysis(draft: Project, stability: StabilityAnalysis): string {
  const seepage = asSeepage(analysisOf(draft, waterSource(stability)));
  const id = freshId(draft.analyses, 'Slide');
  const critical = { from: stability.id };
  draft.analyses.push(
    deformationAnalysis.parse({
      id,
      type: 'deformation',
      spacing: suitedSpacing(draft),
      standardSupports: true,
      water: seepage?.time ? { from: seepage.id, time: 0 } : critical,
      stages: [
        { id: 'Failure', type: 'dynamic', duration: FIRST_DURATIONS.dynamic, ramp: WATER_RAMP, water: critical },
      ],
    }),
  );
  return id;
}

/** Makes a change to the soil. Each spacing follows it, unless the user has set that. */
export function keepSpacingsSuited<Made>(draft: Project, change: () => Made): Made {
  const untouched = deformationsOf(draft).filter(
    ({ spacing, maxSpacing }) => maxSpacing === undefined && spacing === suitedSpacing(draft),
  );
  const made = change();
  for (const analysis of untouched) analysis.spacing = suitedSpacing(draft);
  return made;
}
