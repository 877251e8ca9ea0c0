// Places anchors, nails and geotextiles by their heads.
import {
  boundingBox,
  distance,
  distanceToSegment,
  lerp,
  nearestOnSegment,
  orientation,
  RADIANS,
} from '../geometry/plane';
import { freshId } from '../objects';
import type { Point, Project } from '../project';
import { resolveSection, toWorld } from '../section';
import { isOuter } from '../edge-paths';
import type { Reinforcement, StabilityAnalysis } from '../stability/schema';
import { unlessFaulty } from './faults';
import type { Carrier } from './geometry-carry';
import { isInRange, tidyPoint, toleranceOf, type Segment } from './geometry-shapes';
import { copyOf } from './names';
import { BAR_NAMES, STABILITY_LIMITS } from './stability-objects';

/** The outer edges, each with the soil on its left. */
export function surfaceOf({ regions }: Project): Segment[] {
  const section = unlessFaulty(() => resolveSection({ regions, walls: [] }));
  return (section?.edges ?? [])
    .filter(isOuter)
    .map(
      ({ from, to, left }) =>
        (left >= 0 ? [from, to] : [to, from]).map((end) => toWorld(section!, section!.points[end])) as Segment,
    );
}

export function nearestOn(surface: Segment[], point: Point): Point | undefined {
  const offsets = surface.map((edge) => distanceToSegment(point, ...edge));
  const edge = surface[offsets.indexOf(Math.min(...offsets))];
  return edge && tidyPoint(nearestOnSegment(point, ...edge));
}

/** As long, and parallel. */
export const withHeadAt = ([head, tail]: Segment, to: Point): Segment => [
  to,
  tidyPoint([tail[0] + (to[0] - head[0]), tail[1] + (to[1] - head[1])]),
];

/** In degrees below the horizontal. */
export const inclinationOf = ([head, tail]: Segment): number =>
  Math.atan2(head[1] - tail[1], Math.abs(tail[0] - head[0])) / RADIANS;

/** Moves the tail, which stays on its side of the head. */
export function aimBar(
  bar: Reinforcement,
  { length = distance(...bar.path), inclination = inclinationOf(bar.path) },
): void {
  const [head, tail] = bar.path;
  const run = (tail[0] < head[0] ? -length : length) * Math.cos(inclination * RADIANS);
  const to = tidyPoint([head[0] + run, head[1] - length * Math.sin(inclination * RADIANS)]);
  if (isInRange(to)) bar.path = [head, to];
}

/** A head stays on its edge as that moves. The tail keeps its offset, unless it is on an edge too. */
export function carryBar(bar: Reinforcement, carrier: Carrier, reflects: boolean): void {
  const [head, tail] = bar.path;
  const to = carrier.carryPoint(head);
  if (!to) return;
  const isMoved = distance(head, to) > 0;
  const turned: Point = reflects && isMoved ? [2 * head[0] - tail[0], tail[1]] : tail;
  const end =
    (bar.type === 'geotextile' && carrier.carryPoint(tail)) || (isMoved ? withHeadAt([head, turned], to)[1] : tail);
  if (isMoved || distance(tail, end) > 0) bar.path = [to, end];
}

/**
 * Adds up to `count` parallel copies, each `rise` above the last. If the head is on the surface so are theirs, and the
 * row ends where that face does. Returns their ids.
 */
export function repeatBar(
  project: Project,
  analysis: StabilityAnalysis,
  id: string,
  count: number,
  rise: number,
): string[] {
  const bars = analysis.reinforcement;
  const bar = bars.find((each) => each.id === id);
  if (!bar) return [];
  const [head, tail] = bar.path;
  const surface = surfaceOf(project);
  const reach = 10 * toleranceOf(project);
  const isOnSurface = surface.some((edge) => distanceToSegment(head, ...edge) <= reach);
  const { minX, maxX } = boundingBox(surface.flat());
  const isCutOff = (edge: Segment): boolean =>
    [minX, maxX].some((side) => Math.abs(head[0] - side) > reach && edge.every(([x]) => Math.abs(x - side) <= reach));
  const faces = surface.filter(
    (edge) => !isCutOff(edge) && orientation(...edge, withHeadAt([head, tail], edge[0])[1]) > 0,
  );
  const headsAt = (y: number): Point[] =>
    faces
      .filter(([a, b]) => Math.min(a[1], b[1]) - reach <= y && y < Math.max(a[1], b[1]) - reach)
      .map(([a, b]) => tidyPoint([lerp(a, b, (y - a[1]) / (b[1] - a[1]))[0], y]));

  const made: string[] = [];
  for (let last = head; made.length < count && bars.length < STABILITY_LIMITS.reinforcement;) {
    const plumb = tidyPoint([last[0], head[1] + (made.length + 1) * rise]);
    const next = isOnSurface
      ? headsAt(plumb[1])
          .sort((a, b) => distance(a, plumb) - distance(b, plumb))
          .at(0)
      : plumb;
    if (!next || !withHeadAt(bar.path, next).every(isInRange)) break;
    made.push(freshId(bars, BAR_NAMES[bar.type]));
    bars.push({ ...copyOf(bar), id: made[made.length - 1], path: withHeadAt(bar.path, next) });
    last = next;
  }
  return made;
}
