import { distance, distanceToSegment, lerp, projection, segmentsOf } from './geometry/plane';
import { SegmentIndex } from './geometry/segment-index';
import type { Boundary, Point } from './project';
import { type Section, type SectionEdge, toLocal } from './section';
import { valueAt } from './time-series';

/** A section whose edges are cut at the ends of an analysis's boundaries and labelled with them. */
export interface Placement {
  section: Section;
  /** For each boundary, the length of edge that its path runs along. */
  covered: number[];
  /** The part of that which a wall seals. */
  walled: number[];
}

/** A stretch of an edge, from 0 at its start to 1 at its end. */
interface Stretch {
  start: number;
  end: number;
  boundary: number;
}

/** A path only picks edges out, so it may stray further from them than outlines may from each other. */
export const pathReach = (section: Section): number => 10 * section.tolerance;

/** The level of the open water against a boundary at a time, if it has one. */
export function openWaterLevel(boundary: Boundary, time = 0): number | undefined {
  const holdsWater =
    boundary.type === 'water-level' ||
    boundary.type === 'head' ||
    boundary.type === 'drain' ||
    boundary.type === 'well';
  return holdsWater && boundary.value !== undefined ? valueAt(boundary.value, time) : undefined;
}

/** The levels at which a boundary changes its kind for good: a steady water level, and the ends of screens. */
function cutLevels(boundary: Boundary | { path: Point[] }): number[] {
  if (!('type' in boundary)) return [];
  const level = 'value' in boundary && typeof boundary.value === 'number' ? openWaterLevel(boundary) : undefined;
  return [...(level === undefined ? [] : [level]), ...((boundary.type === 'well' && boundary.screens?.flat()) || [])];
}

/** The stretch of edge ab that the leg pq of a path runs along, if any. */
function sharedStretch(a: Point, b: Point, p: Point, q: Point, reach: number): [number, number] | null {
  const along = [projection(p, a, b), projection(q, a, b)];
  const start = Math.max(0, Math.min(...along));
  const end = Math.min(1, Math.max(...along));
  if (end <= start) return null;
  const [first, last] = [lerp(a, b, start), lerp(a, b, end)];
  const runsAlong = Math.abs(projection(first, p, q) - projection(last, p, q)) * distance(p, q);
  const isNear = distanceToSegment(first, p, q) <= reach && distanceToSegment(last, p, q) <= reach;
  // A leg that overshoots a corner is near the next edge too, but only a whole short edge may be that brief.
  const isBrief = distance(first, last) < Math.min(reach, 0.5 * distance(a, b), 0.5 * distance(p, q));
  return isNear && !isBrief && runsAlong > 0.9 * distance(first, last) ? [start, end] : null;
}

/** The stretches of edge that a leg of a path runs along. Of the two faces of a thin layer it takes the nearer. */
function stretchesAlong(
  p: Point,
  q: Point,
  ends: [Point, Point][],
  nearby: number[],
  reach: number,
): (Omit<Stretch, 'boundary'> & { edge: number })[] {
  const candidates = nearby.flatMap((edge) => {
    const stretch = sharedStretch(...ends[edge], p, q, reach);
    if (!stretch) return [];
    const [first, last] = stretch.map((t) => projection(lerp(...ends[edge], t), p, q));
    const onEdge = (s: number): number => stretch[0] + ((s - first) / (last - first)) * (stretch[1] - stretch[0]);
    return [{ edge, low: Math.min(first, last), high: Math.max(first, last), onEdge }];
  });
  const stops = [...new Set(candidates.flatMap(({ low, high }) => [low, high]))].sort((a, b) => a - b);
  const runs: { nearest: (typeof candidates)[number]; from: number; to: number }[] = [];
  stops.slice(1).forEach((to, i) => {
    const middle = (stops[i] + to) / 2;
    const offset = ({ edge }: { edge: number }): number => distanceToSegment(lerp(p, q, middle), ...ends[edge]);
    const [nearest] = candidates
      .filter(({ low, high }) => low < middle && middle < high)
      .sort((a, b) => offset(a) - offset(b));
    const last = runs.at(-1);
    if (last && last.nearest === nearest) last.to = to;
    else if (nearest) runs.push({ nearest, from: stops[i], to });
  });
  return runs.map(({ nearest: { edge, onEdge }, from, to }) => ({
    edge,
    start: Math.min(onEdge(from), onEdge(to)),
    end: Math.max(onEdge(from), onEdge(to)),
  }));
}

const isSealedByWall = ({ wall, left, right }: SectionEdge): boolean => wall >= 0 && (left < 0 || right < 0);

/**
 * Where boundaries overlap, the later one applies, and a wall along the outside of the soil keeps them all off.
 * A water level that crosses an edge also cuts it.
 */
export function placeBoundaries(section: Section, boundaries: (Boundary | { path: Point[] })[]): Placement {
  const reach = pathReach(section);
  const ends = section.edges.map(({ from, to }): [Point, Point] => [section.points[from], section.points[to]]);
  const index = new SegmentIndex(ends);
  const stretches = section.edges.map((): Stretch[] => []);
  const covered = boundaries.map(() => 0);
  const walled = boundaries.map(() => 0);
  boundaries.forEach(({ path }, boundary) => {
    for (const [p, q] of segmentsOf(path.map((point) => toLocal(section, point)))) {
      for (const { edge, start, end } of stretchesAlong(p, q, ends, index.near(p, q, reach), reach)) {
        const length = (end - start) * distance(...ends[edge]);
        covered[boundary] += length;
        if (isSealedByWall(section.edges[edge])) walled[boundary] += length;
        else stretches[edge].push({ start, end, boundary });
      }
    }
  });

  const points = [...section.points];
  const edges = section.edges.flatMap((edge, i): SectionEdge[] => {
    const [a, b] = ends[i];
    const levels = stretches[i].flatMap(({ start, end, boundary }) =>
      cutLevels(boundaries[boundary]).flatMap((level) => {
        const y = level - section.origin[1];
        const t = (y - a[1]) / (b[1] - a[1]);
        return t > 0 && t < 1 && t >= start - 1e-9 && t <= end + 1e-9 ? [{ t, y }] : [];
      }),
    );
    const gap = section.tolerance / distance(a, b);
    const stops = [{ t: 0, point: edge.from }];
    const stop = (t: number, at: Point): void => {
      if (t < 1 - gap && stops.every((other) => Math.abs(other.t - t) > gap))
        stops.push({ t, point: points.push(at) - 1 });
    };
    for (const { t, y } of levels) stop(t, [lerp(a, b, t)[0], y]);
    for (const { start, end } of stretches[i]) for (const t of [start, end]) stop(t, lerp(a, b, t));
    stops.sort((first, second) => first.t - second.t).push({ t: 1, point: edge.to });

    const pieces: SectionEdge[] = [];
    for (let k = 1; k < stops.length; k++) {
      const middle = (stops[k - 1].t + stops[k].t) / 2;
      const boundary = stretches[i].findLast(({ start, end }) => start <= middle && middle <= end)?.boundary ?? -1;
      pieces.push({ ...edge, from: stops[k - 1].point, to: stops[k].point, boundary });
    }
    return pieces;
  });
  return { section: { ...section, points, edges }, covered, walled };
}
