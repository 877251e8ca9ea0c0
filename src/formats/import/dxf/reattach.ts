// A section that is drawn again seldom runs through the very same points, and a boundary acts only on edges.
import { pathReach } from '../../../model/boundary-placement';
import { endsOf, isOuter } from '../../../model/edge-paths';
import {
  EDGE_KINDS,
  isBoundToEdges,
  place,
  shapeOf,
  tidyPoint,
  type Segment,
} from '../../../model/edits/geometry-shapes';
import {
  distance,
  distanceToSegment,
  lerp,
  nearestOnSegment,
  projection,
  segmentsOf,
} from '../../../model/geometry/plane';
import { SegmentIndex } from '../../../model/geometry/segment-index';
import { listOf } from '../../../model/objects';
import { InputError } from '../../../model/problem';
import type { Point, Project } from '../../../model/project';
import { resolveSection, type Section, toWorld } from '../../../model/section';
import { least } from './gaps';

/** Finds the path along some edges that is within `gap` of a given one, if there is any. */
function follower(edges: Segment[], reach: number): (path: Point[], gap: number) => Point[] | undefined {
  const index = new SegmentIndex(edges);
  const near = (a: Point, b: Point, gap: number): Segment[] => index.near(a, b, gap).map((i) => edges[i]);
  const isOnEdge = (at: Point): boolean => near(at, at, reach).some((edge) => distanceToSegment(at, ...edge) <= reach);
  return (path, gap) => {
    const stops = path.map((point) => {
      const nearest = (places: Point[]): Point | undefined =>
        least(
          places.filter((each) => distance(each, point) <= gap),
          (each) => distance(each, point),
        );
      const around = near(point, point, gap);
      return nearest(around.flat()) ?? nearest(around.map((edge) => nearestOnSegment(point, ...edge))) ?? point;
    });
    const corners = segmentsOf(stops).flatMap((leg) => [
      ...near(...leg, gap)
        .flat()
        .filter(
          (at) => distanceToSegment(at, ...leg) <= gap && projection(at, ...leg) > 0 && projection(at, ...leg) < 1,
        )
        .sort((a, b) => projection(a, ...leg) - projection(b, ...leg)),
      leg[1],
    ]);
    const found = [stops[0], ...corners].filter((at, i, all) => i === 0 || distance(at, all[i - 1]) > 0);
    const pieces = segmentsOf(found);
    return pieces.length > 0 && pieces.every((piece) => [0, 0.5, 1].every((t) => isOnEdge(lerp(...piece, t))))
      ? found
      : undefined;
  };
}

/** Its faults are for the project's checks to tell. */
function sectionOf(project: Project): Section | undefined {
  try {
    return resolveSection(project);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Moves the boundaries, loads and supports that lie up to `gap` off the section onto it, and gives their names. */
export function reattach(project: Project, gap: number): string[] {
  const refs = project.analyses
    .filter(({ type }) => type !== 'flow')
    .flatMap(({ id: analysis }) =>
      EDGE_KINDS.flatMap((kind) => listOf(project, kind, analysis).map(({ id }) => ({ kind, id, analysis }))),
    )
    .filter((ref) => ref.kind !== 'boundary' || isBoundToEdges(project, ref));
  const section = refs.length > 0 ? sectionOf(project) : undefined;
  if (!section) return [];
  const reach = pathReach(section);
  const [alongOutline, alongAny] = [section.edges.filter(isOuter), section.edges].map((edges) =>
    follower(
      edges.map((edge) => endsOf(section, edge).map((end) => toWorld(section, end)) as Segment),
      reach,
    ),
  );
  const moved = new Set<string>();
  for (const ref of refs) {
    const path = shapeOf(project, ref)?.points ?? [];
    if (path.length < 2 || alongAny(path, reach)) continue;
    const found = alongOutline(path, gap) ?? alongAny(path, gap);
    if (!found) continue;
    place(project, ref, found.map(tidyPoint));
    moved.add(ref.id);
  }
  return [...moved];
}
