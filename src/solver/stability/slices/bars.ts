import { distance, lerp } from '../../../model/geometry/plane';
import type { Point } from '../../../model/project';
import { type Bar, sheetBond, type StabilityProblem } from '../problem';
import type { Water } from '../water';
import { standingPressure } from './loads';

/** For each region, its strength at a factor of safety as a share of that at a factor of 1. */
export type Shares = Float64Array;

/** The force in a bar that is cut at a distance from its head. */
export type BarForce = (station: number) => (shares: Shares) => number;

/** One face of a short length of geotextile, with its pull-out resistance per length at a factor of 1. */
interface Grip {
  from: number;
  length: number;
  region: number;
  bond: number;
}

const GRIPS_PER_SHEET = 40;

function gripsOf(problem: StabilityProblem, water: Water, bar: Bar, index: number): Grip[] {
  const { section, columns, soils } = problem;
  const longest = distance(bar.head, bar.tail) / GRIPS_PER_SHEET;
  return section.edges
    .filter((edge) => edge.bar === index)
    .flatMap((edge) => {
      const ends = [edge.from, edge.to].map((end) => distance(bar.head, section.points[end]));
      const count = Math.ceil(Math.abs(ends[1] - ends[0]) / longest);
      const length = Math.abs(ends[1] - ends[0]) / count;
      return Array.from({ length: count }, (_, i) => Math.min(...ends) + i * length).flatMap((from) => {
        const [x, y]: Point = lerp(bar.head, bar.tail, (from + length / 2) / distance(bar.head, bar.tail));
        const layers = columns.at(x);
        const pond = layers.length ? standingPressure(water, section.edges[layers[0].edge], x, layers[0].top) : 0;
        const stress = columns.overburden(x, y, layers) + pond - water.pressure(x, y);
        return [edge.left, edge.right]
          .filter((region) => region >= 0)
          .map((region) => ({ from, length, region, bond: sheetBond(problem, bar, [soils[region]], y, stress, 1) }));
      });
    });
}

/** The least of its capacity, its pull-out behind the cut and, unless it has a plate, its bond in front. */
export function barForceOf(problem: StabilityProblem, water: Water, index: number): BarForce {
  const bar = problem.bars[index];
  const least = (front: number, behind: number): number =>
    Math.min(bar.capacity, behind + bar.socket, bar.plate > 0 ? Infinity : front);
  const { bond } = bar;
  if (bond !== null) {
    const free = distance(bar.head, bar.start);
    const bonded = problem.inSoil[index] * distance(bar.start, bar.tail);
    return (station) => {
      const front = Math.min(bonded, Math.max(0, station - free));
      const force = least(bond * front, bond * (bonded - front));
      return () => force;
    };
  }
  const grips = gripsOf(problem, water, bar, index);
  return (station) => {
    const [fronts, behinds] = [problem.soils.map(() => 0), problem.soils.map(() => 0)];
    for (const grip of grips) {
      const front = Math.min(grip.length, Math.max(0, station - grip.from));
      fronts[grip.region] += grip.bond * front;
      behinds[grip.region] += grip.bond * (grip.length - front);
    }
    const reduced = (parts: number[], shares: Shares): number =>
      parts.reduce((sum, part, i) => sum + part * shares[i], 0);
    return (shares) => least(reduced(fronts, shares), reduced(behinds, shares));
  };
}
