import {
  crossing,
  distance,
  distanceToSegment,
  lerp,
  orientation,
  pointAt,
  segmentsOf,
} from '../../../model/geometry/plane';
import { nextEdge } from '../../../model/geometry/triangulation';
import type { Line, Point } from '../../../model/project';
import { toLocal } from '../../../model/section';
import type { Sampler } from '../sampler';

/** In shifts. It takes a line out through an edge that it meets at a shallow angle. */
const OVERRUN = 10;

/** A path moved to its left, and made a hair longer so that it cuts the edges that it ends on. */
function shifted(points: Point[], shift: number): Point[] {
  const headings = segmentsOf(points).map(([a, b]) => [0, 1].map((axis) => (b[axis] - a[axis]) / distance(a, b) || 0));
  return points.map(([x, y], i) => {
    const [dx, dy] = [0, 1].map((axis) => (headings[i - 1]?.[axis] ?? 0) + (headings[i]?.[axis] ?? 0));
    const longer = OVERRUN * Math.abs(shift) * (Number(i === headings.length) - Number(i === 0));
    return [x - shift * dy + longer * dx, y + shift * dx + longer * dy];
  });
}

/** Flow crowds round the tip of a wall, so a line that ends there is carried on to the middle of the wall's first edge. */
function pastTip({ problem, solution }: Sampler, end: Point, before: Point): Point[] {
  const { points, corners, twins } = solution.discretisation.space.mesh;
  const { section } = problem;
  const neighbours: Point[] = [];
  twins.forEach((twin, edge) => {
    if (twin >= 0) return;
    const ends = [edge, nextEdge(edge)].map((each) => pointAt(points, corners[each]));
    neighbours.push(...ends.filter((_, i) => distance(ends[1 - i], end) <= section.tolerance));
  });
  const isTip = neighbours.length === 2 && distance(neighbours[0], neighbours[1]) <= section.tolerance;
  if (!isTip) return [];
  const middle = lerp(end, neighbours[0], 0.5);
  return distanceToSegment(middle, end, before) > section.tolerance ? [middle] : [];
}

/** The flows along the edges that the line cuts. A node on the line counts half to each side. */
export function crossingFlow(sampler: Sampler, { path }: Line, edgeFlows: Float64Array): number {
  const { points, corners } = sampler.solution.discretisation.space.mesh;
  const { section } = sampler.problem;
  // Cut edges give the flow between the centres of two triangles. This is the rest, from a centre to an end in the soil.
  function beyondCentre(end: Point, moved: Point): number {
    const triangle = sampler.locate(moved, true)?.triangle;
    if (triangle === undefined) return 0;
    const { weights } = sampler.within(triangle, end);
    return weights.reduce((sum, w, k) => sum + (2 * w - 1) * edgeFlows[nextEdge(3 * triangle + k)], 0);
  }
  const drawn = path.map((point) => toLocal(section, point));
  const last = drawn.length - 1;
  const whole = [...pastTip(sampler, drawn[0], drawn[1]), ...drawn, ...pastTip(sampler, drawn[last], drawn[last - 1])];
  let [sum, sides] = [0, 0];
  for (const shift of [-section.tolerance, section.tolerance]) {
    const line = shifted(whole, shift);
    const legs = segmentsOf(line);
    const ends = beyondCentre(whole[legs.length], line[legs.length]) - beyondCentre(whole[0], line[0]);
    let isInSoil = ends !== 0;
    sum += ends;
    edgeFlows.forEach((flow, edge) => {
      const [from, to] = [pointAt(points, corners[edge]), pointAt(points, corners[nextEdge(edge)])];
      for (const leg of legs) {
        if (!crossing(from, to, ...leg)) continue;
        sum += Math.sign(orientation(...leg, from)) * flow;
        isInSoil = true;
      }
    });
    sides += Number(isInSoil);
  }
  return sum / (sides || 1);
}
