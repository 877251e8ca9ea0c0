import { pathReach } from './boundary-placement';
import { chains } from './geometry/chains';
import { distance, distanceToSegment, lerp, segmentsOf } from './geometry/plane';
import type { Point } from './project';
import { edgesAtPoints, type Section, type SectionEdge, toLocal, toWorld } from './section';

export const isOuter = ({ left, right }: SectionEdge): boolean => left < 0 || right < 0;

export const endsOf = ({ points }: Section, { from, to }: SectionEdge): [Point, Point] => [points[from], points[to]];

/** The edges that a path of the file runs along. The section must have been cut at its points. */
export function edgesAlong<Edge extends SectionEdge>(section: Section<Edge>, path: Point[]): Edge[] {
  const legs = segmentsOf(path.map((point) => toLocal(section, point)));
  const reach = pathReach(section);
  return section.edges.filter((edge) => {
    const [a, b] = endsOf(section, edge);
    return [a, lerp(a, b, 0.5), b].every((point) => legs.some((leg) => distanceToSegment(point, ...leg) <= reach));
  });
}

/** The two paths that run so far along the outline from a point of the file, or none if the point is not on it. */
export function outlineAround(section: Section, origin: Point, length: number): Point[][] {
  const { points } = section;
  const at = toLocal(section, origin);
  const outer = section.edges.filter(isOuter);
  const first = outer.find((edge) => distanceToSegment(at, ...endsOf(section, edge)) <= pathReach(section));
  if (!first) return [];
  const meeting = edgesAtPoints({ points, edges: outer });
  function walk(start: SectionEdge, towards: number): Point[] {
    const path = [at];
    for (let [edge, end, left] = [start, towards, length]; ;) {
      const here = path[path.length - 1];
      const reach = distance(here, points[end]);
      const next = meeting[end].find((other) => other !== edge);
      if (reach >= left) return [...path, lerp(here, points[end], left / reach)];
      if (reach > section.tolerance) path.push(points[end]);
      if (!next || next === start) return path;
      [edge, end, left] = [next, next.from === end ? next.to : next.from, left - reach];
    }
  }
  return [first.from, first.to].map((end) => walk(first, end).map((point) => toWorld(section, point)));
}

/** Of some edges, the paths of those that face down with nothing below them, and of the outermost upright ones. */
export function baseAndSides(
  section: Section,
  edges: SectionEdge[],
): Record<'base' | 'left side' | 'right side', Point[][]> {
  const { points, box, tolerance } = section;
  const outer = edges
    .filter(isOuter)
    .map(({ from, to, left }): [number, number] => (left >= 0 ? [from, to] : [to, from]));
  function isBase([from, to]: [number, number]): boolean {
    const [x, y] = lerp(points[from], points[to], 0.5);
    const isBelow = (edge: SectionEdge): boolean => {
      const [a, b] = endsOf(section, edge);
      return a[0] > x !== b[0] > x && lerp(a, b, (x - a[0]) / (b[0] - a[0]))[1] < y - tolerance;
    };
    return points[to][0] - points[from][0] > tolerance && !section.edges.some(isBelow);
  }
  const isAt = (x: number) => (edge: number[]) => edge.every((end) => Math.abs(points[end][0] - x) <= tolerance);
  const paths = (isOnIt: (edge: [number, number]) => boolean): Point[][] =>
    chains(outer.filter(isOnIt)).map((chain) => chain.map((point) => toWorld(section, points[point])));
  return { base: paths(isBase), 'left side': paths(isAt(box.minX)), 'right side': paths(isAt(box.maxX)) };
}
