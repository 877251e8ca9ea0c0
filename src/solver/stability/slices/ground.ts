import { chains } from '../../../model/geometry/chains';
import { distance, lerp } from '../../../model/geometry/plane';
import type { Point } from '../../../model/project';
import { isOuter } from '../../../model/edge-paths';
import type { StabilityEdge } from '../../../model/stability/layout';
import type { StabilityProblem } from '../problem';

/** The index of the interval of a rising list that holds a value, or of the nearest one. */
export function intervalOf(list: number[], value: number): number {
  let [low, high] = [0, list.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (list[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}

/** A run of the outline that nothing holds, with the soil on its right. A station is a distance along it. */
export class Surface {
  readonly stations = [0];
  readonly length: number;
  /** The place in the run of each of its edges. */
  readonly places: Map<StabilityEdge, number>;
  /** For each bar that bears on it, the stations of the ends of its plate. */
  readonly plates = new Map<number, [number, number]>();

  constructor(
    readonly points: Point[],
    readonly edges: StabilityEdge[],
    /** It is the wall of a void. */
    readonly isClosed: boolean,
  ) {
    edges.forEach((_, i) => this.stations.push(this.stations[i] + distance(points[i], points[i + 1])));
    this.length = this.stations[edges.length];
    this.places = new Map(edges.map((edge, i) => [edge, i]));
    edges.forEach(({ plates }, i) => {
      for (const bar of plates)
        this.plates.set(bar, [this.plates.get(bar)?.[0] ?? this.stations[i], this.stations[i + 1]]);
    });
  }

  at(station: number): Point {
    const { points, stations } = this;
    const i = intervalOf(stations, station);
    return lerp(points[i], points[i + 1], (station - stations[i]) / (stations[i + 1] - stations[i]));
  }

  cornersBetween(from: number, to: number): Point[] {
    return this.points.slice(intervalOf(this.stations, from) + 1, intervalOf(this.stations, to) + 1);
  }
}

export function surfacesOf({ section }: StabilityProblem): Surface[] {
  const free = section.edges.filter((edge) => isOuter(edge) && !edge.hold);
  const ends = free.map(({ from, to, left }): [number, number] => (left < 0 ? [from, to] : [to, from]));
  const byEnds = new Map(ends.map((pair, i) => [pair.join(), free[i]]));
  return chains(ends).map((chain) => {
    const edges = chain.slice(1).flatMap((to, i) => byEnds.get([chain[i], to].join()) ?? []);
    const points = chain.map((point) => section.points[point]);
    return new Surface(points, edges, chain[0] === chain.at(-1));
  });
}

/** A layer between two verticals, with its levels at `x`. */
export interface Band {
  x: number;
  top: number;
  topSlope: number;
  bottom: number;
  bottomSlope: number;
  region: number;
  /** At its top. */
  edge: StabilityEdge;
}

export const topOf = (band: Band, x: number): number => band.top + band.topSlope * (x - band.x);
export const bottomOf = (band: Band, x: number): number => band.bottom + band.bottomSlope * (x - band.x);

/** The layers on any vertical, from the top down. They are found once for each strip between the section's points. */
export function bandsOf({ section, columns, size }: StabilityProblem): (x: number) => Band[] {
  const sides = section.points
    .map(([x]) => x)
    .sort((a, b) => a - b)
    .filter((x, i, all) => i === 0 || x - all[i - 1] > 1e-10 * size);
  const strips = sides.slice(1).map((end, i) => {
    const step = (end - sides[i]) / 3;
    const x = sides[i] + step;
    const further = columns.at(x + step);
    return columns.at(x).map(({ top, bottom, region, edge }, j): Band => {
      const [topSlope, bottomSlope] = [(further[j].top - top) / step, (further[j].bottom - bottom) / step];
      return { x, top, topSlope, bottom, bottomSlope, region, edge: section.edges[edge] };
    });
  });
  return (x) => strips[intervalOf(sides, x)];
}
