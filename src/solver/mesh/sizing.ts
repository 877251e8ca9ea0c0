import { triangleOf } from '../../model/geometry/triangulation';
import { bisect } from '../../model/numbers';
import type { Point } from '../../model/project';
import type { Meshing } from './mesher';

/** A part of an error, triangle by triangle. */
export interface ErrorSource {
  shares: Float64Array;
  /** The part shrinks as (element size)^rate where the solution is smooth. */
  rate: number;
  /** 2 if it is spread over areas, 1 if along lines. */
  dimension: 1 | 2;
}

/** An estimate from one mesh says little about elements far smaller than its own. */
const LEAST_RATIO = 1 / 4;
/** Except at a singular point, which needs many levels, and where they cost few nodes. */
const LEAST_POINT_RATIO = 1e-4;
const LEAST_POINT_ERROR = 1e-2;

/** A node takes its neediest triangle's size and the mesher goes below that, so demands are eased by this power. */
const EASING = 0.75;

/** A size that holds within a radius of a point. */
export interface Spot {
  at: Point;
  radius: number;
  size: number;
}

/** A spot's size fades by this much for each unit of distance beyond its radius. */
const GRADING = 0.5;

export function spotSize(spots: Spot[], x: number, y: number): number {
  let least = Infinity;
  for (const { at, radius, size } of spots) {
    least = Math.min(least, size + GRADING * Math.max(0, Math.sqrt((x - at[0]) ** 2 + (y - at[1]) ** 2) - radius));
  }
  return least;
}

export function total(shares: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < shares.length; i++) sum += shares[i];
  return sum;
}

/**
 * The size, as a share of the present one, that leaves a given share of a triangle's error at an r^α singularity.
 * That error falls as size^2α. At a blunt corner most of the triangle's error is the ordinary kind.
 */
function singularRatio(alpha: number, errorShare: number): number {
  const singularPart = Math.min(1, 4 * (1 - alpha) ** 2);
  return Math.max(LEAST_POINT_RATIO, Math.max(LEAST_POINT_ERROR, errorShare / singularPart) ** (1 / (2 * alpha)));
}

/** The sizes wanted of the next mesh, gathered from any number of demands on the last one. */
export class Sizing {
  private readonly wanted: Float64Array;

  constructor(
    private readonly meshing: Meshing,
    /** For each node, the α with which the solution varies as r^α there; 1 where it is smooth. */
    private readonly exponents: Float64Array,
  ) {
    // A node of no demand still needs a finite size, for its neighbours' demands to grade towards.
    this.wanted = new Float64Array(exponents.length);
    meshing.mesh.corners.forEach((node, edge) => {
      this.wanted[node] = Math.max(this.wanted[node], 2 * meshing.sizes[triangleOf(edge)]);
    });
  }

  /** The size wanted at each node, for `Mesher.refine`. */
  get nodeSizes(): Float64Array {
    return this.wanted;
  }

  /** Asks for a triangle to become this share of its size. */
  shrink(triangle: number, ratio: number, leastRatio = LEAST_RATIO): void {
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) this.shrinkAt(edge, Math.max(leastRatio, ratio));
  }

  /** Asks for the sources to sum to `goal`, with the fewest nodes: every new triangle gets the same share of it. */
  equidistribute(sources: ErrorSource[], goal: number): void {
    const logs = sources.map(({ shares }) => shares.map(Math.log));
    const powers = sources.map(({ rate, dimension }) => this.shrinkingPowers(rate / (rate + dimension)));
    function predicted(logShare: number): number {
      let sum = 0;
      sources.forEach(({ shares }, source) => {
        const [own, power] = [logs[source], powers[source]];
        for (let t = 0; t < own.length; t++) {
          sum += own[t] > logShare ? shares[t] * Math.exp(power[t] * (logShare - own[t])) : shares[t];
        }
      });
      return sum;
    }
    const isTooMuch = (share: number): boolean => predicted(Math.log(share)) > goal;
    const low = Math.log(bisect(isTooMuch, [goal * Math.exp(-20), goal], Math.exp(0.1)).low);

    const { corners } = this.meshing.mesh;
    sources.forEach(({ rate, dimension }, source) => {
      logs[source].forEach((own, triangle) => {
        if (!(own > low)) return;
        const ratio = Math.exp((EASING * (low - own)) / (rate + dimension));
        for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
          const pointRatio = singularRatio(this.exponents[corners[edge]], Math.exp(low - own));
          const areaRatio = this.isSingular(triangle) ? Math.max(ratio, 0.5) : Math.max(ratio, LEAST_RATIO);
          this.shrinkAt(edge, Math.min(pointRatio, areaRatio));
        }
      });
    });
  }

  /** What is left of a triangle's share goes as (new share / old share)^power. Grading removes nearly all at a point. */
  private shrinkingPowers(smooth: number): Float64Array {
    return this.meshing.sizes.map((_, triangle) => (this.isSingular(triangle) ? Math.max(smooth, 0.75) : smooth));
  }

  private isSingular(triangle: number): boolean {
    const { corners } = this.meshing.mesh;
    const { exponents } = this;
    return (
      exponents[corners[3 * triangle]] * exponents[corners[3 * triangle + 1]] * exponents[corners[3 * triangle + 2]] < 1
    );
  }

  private shrinkAt(edge: number, ratio: number): void {
    const node = this.meshing.mesh.corners[edge];
    this.wanted[node] = Math.min(this.wanted[node], ratio * this.meshing.sizes[triangleOf(edge)]);
  }
}
