import { placeBoundaries } from '../boundary-placement';
import type { DeformationAnalysis, RigidBody, Support } from './schema';
import { baseAndSides, edgesAlong } from '../edge-paths';
import { orientedRings } from '../geometry/moments';
import type { Point, Project } from '../project';
import { resolveSection, type Section } from '../section';

/** The ground of a deformation analysis, with every region that any stage has. */
export interface DeformationLayout {
  /** With the bodies cut out, and with a point wherever a support, load, drain or body starts or ends on an edge. */
  section: Section;
  /** The analysis's own, and then the standard ones. */
  supports: Support[];
}

/** A body's outline, anticlockwise. A circle's has a point every spacing, and on both its axes. */
export function bodyRing({ outline = [], circle }: RigidBody, spacing: number): Point[] {
  if (!circle) return orientedRings(outline)[0];
  const { centre, radius } = circle;
  const count = 4 * Math.min(500, Math.max(4, Math.round((Math.PI * radius) / (2 * spacing))));
  return Array.from({ length: count }, (_, i): Point => {
    const angle = (2 * Math.PI * i) / count;
    return [centre[0] + radius * Math.cos(angle), centre[1] + radius * Math.sin(angle)];
  });
}

/**
 * Fixes the edges that face down with nothing below them, and rolls the outermost upright ones, where `own` does not.
 * Edges that a motion takes over are held until its stage.
 */
export function standardSupports(section: Section, { supports: own, stages }: DeformationAnalysis): Support[] {
  const takers = new Map(own.flatMap((support) => edgesAlong(section, support.path).map((edge) => [edge, support])));
  const groups = [undefined, ...own.filter((support) => support.type === 'motion')].map((motion) => ({
    motion,
    paths: baseAndSides(
      section,
      section.edges.filter((edge) => takers.get(edge) === motion),
    ),
  }));
  return (['base', 'left side', 'right side'] as const).flatMap((name) =>
    groups
      .flatMap(({ motion, paths }) => paths[name].map((path) => ({ path, motion })))
      .map(({ path, motion }, i): Support => ({
        id: `standard ${name}${i ? ` ${i + 1}` : ''}`,
        type: name === 'base' ? 'fixed' : 'roller',
        path,
        ...(motion && { until: motion.stage ?? stages[0]?.id }),
      })),
  );
}

/** Walls are left out, as they have no stiffness. Throws an InputError. */
export function deformationLayout({ regions }: Project, analysis: DeformationAnalysis): DeformationLayout {
  const { supports, loads, drains, bodies, spacing } = analysis;
  const cuts = bodies.map((body) => ({ id: body.id, material: null, outline: bodyRing(body, spacing) }));
  const paths = [...supports, ...loads, ...drains].map(({ path }) => ({ path }));
  const rims = cuts.map(({ outline }) => ({ path: [...outline, outline[0]] }));
  const { section } = placeBoundaries(resolveSection({ regions: [...regions, ...cuts], walls: [] }), [
    ...paths,
    ...rims,
  ]);
  if (!analysis.standardSupports) return { section, supports };
  const uncut = placeBoundaries(resolveSection({ regions, walls: [] }), paths).section;
  return { section, supports: [...supports, ...standardSupports(uncut, analysis)] };
}
