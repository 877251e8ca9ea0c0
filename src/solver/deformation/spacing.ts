import { type DeformationLayout } from '../../model/deformation/layout';
import { edgesAlong } from '../../model/edge-paths';
import type { DeformationAnalysis } from '../../model/deformation/schema';
import { distance, distanceToSegment } from '../../model/geometry/plane';
import type { Point, Project } from '../../model/project';
import { type SectionEdge, toLocal } from '../../model/section';
import { BEFORE_STAGES } from '../../model/stages';
import { type Obstacle, type Pose, toOwn } from './obstacles';

export type SpacingField = (point: Point) => number;

/** `coarseness` has multiplied the spacings, and is to multiply their growth and the steps of consolidation. */
export type MeshedAnalysis = DeformationAnalysis & { coarseness: number };

export const coarsened = (analysis: DeformationAnalysis, coarseness: number): MeshedAnalysis => ({
  ...analysis,
  coarseness,
  spacing: coarseness * analysis.spacing,
  maxSpacing: coarseness * (analysis.maxSpacing ?? analysis.spacing),
  mesh: { localSizes: analysis.mesh?.localSizes?.map((spot) => ({ ...spot, size: coarseness * spot.size })) },
});

/** The spacing grows by this much for each unit of distance from where it is fine. */
const GRADING = 0.12;
/** Stress is singular at the edge of a footing. A mesh that is kept is finer there, by this share, and grades faster. */
const AT_CORNERS = 0.25;
const CORNER_GRADING = 0.25;

const cornerSpacing = ({ kinematics, spacing, coarseness }: MeshedAnalysis, point: Point, corners: Point[]): number =>
  kinematics === 'small-strain'
    ? corners.reduce(
        (least, at) => Math.min(least, AT_CORNERS * spacing + coarseness * CORNER_GRADING * distance(point, at)),
        Infinity,
      )
    : Infinity;

/** The spacing that stays with the soil: fine at loads, motions and staged regions, or else at the ground surface. */
export function soilSpacing(
  { regions }: Project,
  analysis: MeshedAnalysis,
  { section, supports }: DeformationLayout,
): SpacingField {
  const { spacing, maxSpacing = spacing, loads, bodies, stages } = analysis;
  const grading = analysis.coarseness * GRADING;
  const staged = new Set(
    stages.flatMap((stage) => (stage.type === 'safety' ? [] : [...stage.fill, ...stage.excavate])),
  );
  // A load from a stability analysis is not what makes the ground move.
  const driven = [
    ...loads.filter(({ stage }) => stage !== BEFORE_STAGES),
    ...supports.filter(({ type }) => type === 'motion'),
  ];
  const held = new Set(supports.flatMap(({ path }) => edgesAlong(section, path)));
  const active = [
    ...driven.flatMap(({ path }) => edgesAlong(section, path)),
    ...section.edges.filter(({ left, right }) => staged.has(regions[left]?.id) || staged.has(regions[right]?.id)),
  ];
  const isSurface = (edge: SectionEdge): boolean => (edge.left < 0 || edge.right < 0) && !held.has(edge);
  const fine = active.length || bodies.length ? active : section.edges.filter(isSurface);
  const isGraded = maxSpacing > spacing;
  const ends = driven.flatMap(({ path }) => [path[0], path[path.length - 1]]).map((end) => toLocal(section, end));
  const spots = (analysis.mesh?.localSizes ?? []).map((spot) => ({ ...spot, at: toLocal(section, spot.at) }));
  return (point) => {
    let least = isGraded ? Math.min(maxSpacing, cornerSpacing(analysis, point, ends)) : spacing;
    for (const { from, to } of isGraded ? fine : [])
      least = Math.min(least, spacing + grading * distanceToSegment(point, section.points[from], section.points[to]));
    for (const { at, radius, size } of spots)
      least = Math.min(least, size + grading * Math.max(0, distance(point, at) - radius));
    return least;
  };
}

/** The spacing that moves with the bodies. */
export function bodySpacing(analysis: MeshedAnalysis, obstacles: Obstacle[], poses: Pose[]): SpacingField {
  const { spacing, maxSpacing = spacing } = analysis;
  const bodies = maxSpacing > spacing ? obstacles.filter(({ body }) => body >= 0) : [];
  return (point) =>
    bodies.reduce((least, { body, faces, radius, corners }) => {
      const own = toOwn(point, poses[body]);
      const range =
        radius === null
          ? faces.reduce((near, { a, b }) => Math.min(near, distanceToSegment(own, a, b)), Infinity)
          : Math.max(0, Math.hypot(...own) - radius);
      return Math.min(least, spacing + analysis.coarseness * GRADING * range, cornerSpacing(analysis, own, corners));
    }, Infinity);
}
