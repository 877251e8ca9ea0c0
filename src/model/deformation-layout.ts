import { pathReach, placeBoundaries } from './boundary-placement';
import type { DeformationAnalysis, RigidBody, Support } from './deformation-schema';
import { chains } from './geometry/chains';
import { orientedRings } from './geometry/moments';
import { distanceToSegment, lerp, segmentsOf } from './geometry/plane';
import type { Point, Project } from './project';
import { resolveSection, type Section, type SectionEdge, toLocal, toWorld } from './section';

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

const endsOf = ({ points }: Section, { from, to }: SectionEdge): [Point, Point] => [points[from], points[to]];

/** The edges that a path of the file runs along. The section must have been cut at its points. */
export function edgesAlong(section: Section, path: Point[]): SectionEdge[] {
  const legs = segmentsOf(path.map((point) => toLocal(section, point)));
  const reach = pathReach(section);
  return section.edges.filter((edge) => {
    const [a, b] = endsOf(section, edge);
    return [a, lerp(a, b, 0.5), b].every((point) => legs.some((leg) => distanceToSegment(point, ...leg) <= reach));
  });
}

/**
 * Fixes the edges that face down with nothing below them, and rolls the outermost upright ones, where `own` does not.
 * Edges that a motion takes over are held until its stage.
 */
export function standardSupports(section: Section, { supports: own, stages }: DeformationAnalysis): Support[] {
  const { points, box, tolerance } = section;
  const takers = new Map(own.flatMap((support) => edgesAlong(section, support.path).map((edge) => [edge, support])));
  const outerOf = (taker?: Support): [number, number][] =>
    section.edges
      .filter((edge) => (edge.left < 0 || edge.right < 0) && takers.get(edge) === taker)
      .map(({ from, to, left }) => (left >= 0 ? [from, to] : [to, from]));
  function isBase([from, to]: [number, number]): boolean {
    const [x, y] = lerp(points[from], points[to], 0.5);
    const isBelow = (edge: SectionEdge): boolean => {
      const [a, b] = endsOf(section, edge);
      return a[0] > x !== b[0] > x && lerp(a, b, (x - a[0]) / (b[0] - a[0]))[1] < y - tolerance;
    };
    return points[to][0] - points[from][0] > tolerance && !section.edges.some(isBelow);
  }
  const isAt = (x: number) => (edge: number[]) => edge.every((end) => Math.abs(points[end][0] - x) <= tolerance);
  const named = (name: string, type: 'fixed' | 'roller', isOnIt: (edge: [number, number]) => boolean): Support[] =>
    [undefined, ...own.filter((support) => support.type === 'motion')]
      .flatMap((motion) => chains(outerOf(motion).filter(isOnIt)).map((chain) => ({ chain, motion })))
      .map(({ chain, motion }, i) => ({
        id: i === 0 ? name : `${name} ${i + 1}`,
        type,
        path: chain.map((point) => toWorld(section, points[point])),
        ...(motion && { until: motion.stage ?? stages[0]?.id }),
      }));
  return [
    ...named('standard base', 'fixed', isBase),
    ...named('standard left side', 'roller', isAt(box.minX)),
    ...named('standard right side', 'roller', isAt(box.maxX)),
  ];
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
