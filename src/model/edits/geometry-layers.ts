import {
  boundingBox,
  crossing,
  diagonal,
  distance,
  distanceToSegment,
  lerp,
  orientation,
  projection,
  segmentsOf,
} from '../geometry/plane';
import { freshId } from '../objects';
import type { ObjectRef } from '../problem';
import type { Point, Project } from '../project';
import { replaceRegion } from './deformation-references';
import { place, tidyPoint, toleranceOf, type Segment, withoutRepeats } from './geometry-shapes';

const isOn = (point: Point, edges: Segment[], tolerance: number): boolean =>
  edges.some((edge) => distanceToSegment(point, ...edge) <= tolerance);

/** By the parity of the edges to the right of the point. */
export const isInside = (point: Point, edges: Segment[]): boolean =>
  edges.filter(([a, b]) => a[1] > point[1] !== b[1] > point[1] && orientation(a, b, point) * (b[1] - a[1]) > 0).length %
    2 ===
  1;

/** Where a leg meets edges, in order along it, without its own ends. */
function meetings([p, q]: Segment, edges: Segment[], tolerance: number): Point[] {
  return edges
    .flatMap(([a, b]) => {
      const touching = [a, b].filter((end) => distanceToSegment(end, p, q) <= tolerance);
      const through = touching.length === 0 && crossing(p, q, a, b);
      if (!through) return touching;
      return [tidyPoint([p[0] === q[0] ? p[0] : through[0], p[1] === q[1] ? p[1] : through[1]])];
    })
    .filter((point) => Math.min(distance(point, p), distance(point, q)) > tolerance)
    .sort((a, b) => projection(a, p, q) - projection(b, p, q))
    .filter((point, i, all) => i === 0 || distance(point, all[i - 1]) > tolerance);
}

/** The first stretch of a path that runs through the inside of an outline from edge to edge. */
function firstChord(outline: Point[], path: Point[], tolerance: number): Point[] | null {
  const edges = segmentsOf(outline, true);
  const stops = [path[0], ...segmentsOf(path).flatMap((leg) => [...meetings(leg, edges, tolerance), leg[1]])];
  const contacts = stops.flatMap((stop, i) => (isOn(stop, edges, tolerance) ? [i] : []));
  const chords = contacts.slice(1).map((end, i) => stops.slice(contacts[i], end + 1));
  const cuts = (chord: Point[]): boolean => {
    const within = chord.length > 2 ? chord[1] : lerp(chord[0], chord[1], 0.5);
    const isOpen = distance(chord[0], chord[chord.length - 1]) > tolerance;
    return isOpen && !isOn(within, edges, tolerance) && isInside(within, edges);
  };
  return chords.find(cuts) ?? null;
}

/** The outline with a vertex at the point, and that vertex. */
function withVertex(outline: Point[], point: Point, tolerance: number): [Point[], Point] {
  const vertex = outline.find((candidate) => distance(candidate, point) <= tolerance);
  if (vertex) return [outline, vertex];
  const offsets = outline.map((a, i) => distanceToSegment(point, a, outline[(i + 1) % outline.length]));
  return [outline.toSpliced(offsets.indexOf(Math.min(...offsets)) + 1, 0, point), point];
}

function splitOutline(outline: Point[], path: Point[], tolerance: number): Point[][] {
  const chord = firstChord(outline, path, tolerance);
  if (!chord) return [outline];
  const [once, start] = withVertex(outline, chord[0], tolerance);
  const [twice, end] = withVertex(once, chord[chord.length - 1], tolerance);
  if (start === end) return [outline];
  const ring = [...twice.slice(twice.indexOf(start)), ...twice.slice(0, twice.indexOf(start))];
  const inner = chord.slice(1, -1);
  return [
    [...ring.slice(0, ring.indexOf(end) + 1), ...inner.toReversed()],
    [...ring.slice(ring.indexOf(end)), start, ...inner],
  ].flatMap((part) => splitOutline(part, path, tolerance));
}

/** Runs the last leg on to the next edge, if it stops inside a region. */
function extended(path: Point[], outlines: Segment[][], tolerance: number): Point[] {
  const [from, end] = path.slice(-2);
  const edges = outlines.flat();
  if (isOn(end, edges, tolerance) || !outlines.some((outline) => isInside(end, outline))) return path;
  const far = lerp(from, end, 1 + (2 * diagonal(boundingBox(edges.flat()))) / distance(from, end));
  return path.with(-1, meetings([end, far], edges, tolerance)[0] ?? end);
}

export function crossesItself(path: Point[], closed: boolean): boolean {
  const legs = segmentsOf(path, closed);
  return legs.some((leg, i) => legs.slice(i + 2).some((other) => crossing(...leg, ...other)));
}

/** Splits each soil region that a line crosses. The highest part keeps the name; the others are returned. */
export function splitRegions(draft: Project, line: Point[]): ObjectRef[] {
  const path = withoutRepeats(line, false);
  if (path.length < 2 || crossesItself(path, false)) return [];
  const tolerance = toleranceOf(draft);
  const soils = draft.regions.filter(({ material }) => material !== null);
  const outlines = soils.map(({ outline }) => outline.map(([x, y]): Point => [x, y]));
  const edges = outlines.map((outline) => segmentsOf(outline, true));
  const cut = extended(extended(path, edges, tolerance).toReversed(), edges, tolerance);
  const middle = (outline: Point[]): number => boundingBox(outline).minY + boundingBox(outline).maxY;
  return soils.flatMap((region, i) => {
    const [highest, ...others] = splitOutline(outlines[i], cut, tolerance).sort((a, b) => middle(b) - middle(a));
    if (others.length > 0) place(draft, { kind: 'region', id: region.id }, highest);
    return others.map((outline, k): ObjectRef => {
      const id = freshId(draft.regions, 'Layer');
      draft.regions.splice(draft.regions.indexOf(region) + 1 + k, 0, { id, material: region.material, outline });
      replaceRegion(draft, region.id, [region.id, id]);
      return { kind: 'region', id };
    });
  });
}
