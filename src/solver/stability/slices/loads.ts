import { distance, lerp } from '../../../model/geometry/plane';
import type { Point } from '../../../model/project';
import type { StabilityEdge } from '../../../model/stability/layout';
import { waterUnitWeight } from '../../../model/units';
import { type StabilityProblem, surcharge } from '../problem';
import type { Water } from '../water';
import type { Surface } from './ground';

/** A stretch of a surface, between two stations, along which the force per area is linear. */
export interface Patch {
  surface: Surface;
  from: number;
  to: number;
  ends: [Point, Point];
  tractions: [Point, Point];
  isUnderWater: boolean;
}

/** A footing's force is spread evenly, and its moment in proportion to the distance from the centroid of its contact. */
function footingTraction({ section, footings }: StabilityProblem, index: number): (at: Point) => Point {
  const { centre, load } = footings[index];
  const [fx, fy, moment] = load.fixed;
  let [length, sumX, sumY, second] = [0, 0, 0, 0];
  for (const { from, to } of section.edges.filter(({ footing }) => footing === index)) {
    const leg = distance(section.points[from], section.points[to]);
    const middle = lerp(section.points[from], section.points[to], 0.5);
    length += leg;
    sumX += leg * (middle[0] - centre[0]);
    sumY += leg * (middle[1] - centre[1]);
    second += leg * (distance(middle, centre) ** 2 + leg ** 2 / 12);
  }
  const [dx, dy] = [sumX / length, sumY / length];
  const twist = (moment - dx * fy + dy * fx) / (second - length * (dx * dx + dy * dy));
  return ([x, y]) => [fx / length - twist * (y - centre[1] - dy), fy / length + twist * (x - centre[0] - dx)];
}

export const standingPressure = (water: Water, edge: StabilityEdge, x: number, y: number): number =>
  edge.isWetted ? Math.max(0, water.pressure(x, y)) : 0;

/** An edge is halved until the load is linear at these shares of each piece, which finds shores. */
const PROBES = [1, 2, 3, 4, 5, 6, 7].map((eighths) => eighths / 8);
const MOST_HALVINGS = 9;

/** Surcharges, footings and standing water. */
export function patchesOf(problem: StabilityProblem, water: Water, surface: Surface): Patch[] {
  const footings = problem.footings.map((_, index) => footingTraction(problem, index));
  const { points, stations } = surface;
  const outside = 1e-10 * problem.size;
  const noise = 100 * outside * waterUnitWeight(problem.project.units);
  return surface.edges.flatMap((edge, i) => {
    const [a, b, length] = [points[i], points[i + 1], stations[i + 1] - stations[i]];
    const normal: Point = [(a[1] - b[1]) / length, (b[0] - a[0]) / length];
    // Just inside the edge's ends and just outside the soil, since pressures may jump at both.
    const pointAt = (t: number): Point => lerp(a, b, 1e-9 + t * (1 - 2e-9));
    const pondAt = ([x, y]: Point): number =>
      standingPressure(water, edge, x + outside * normal[0], y + outside * normal[1]);
    function traction(t: number): Point {
      const at = pointAt(t);
      const pressure = pondAt(at);
      const load = surcharge(problem, edge, at, normal).fixed;
      const bearing = edge.footing < 0 ? [0, 0] : footings[edge.footing](at);
      return [load[0] + bearing[0] - pressure * normal[0], load[1] + bearing[1] - pressure * normal[1]];
    }
    function split(start: number, end: number, halvings: number): Patch[] {
      const tractions: Patch['tractions'] = [traction(start), traction(end)];
      const greatest = Math.max(...tractions.flat().map(Math.abs));
      const isLinear = PROBES.every(
        (t) => distance(traction(start + t * (end - start)), lerp(...tractions, t)) <= 1e-4 * greatest + noise,
      );
      const middle = (start + end) / 2;
      if (!isLinear && halvings < MOST_HALVINGS)
        return [...split(start, middle, halvings + 1), ...split(middle, end, halvings + 1)];
      const [from, to] = [stations[i] + start * length, stations[i] + end * length];
      const ends: Patch['ends'] = [lerp(a, b, start), lerp(a, b, end)];
      const isUnderWater = pondAt(pointAt(middle)) > noise;
      return greatest > noise ? [{ surface, from, to, ends, tractions, isUnderWater }] : [];
    }
    return split(0, 1, 0);
  });
}
