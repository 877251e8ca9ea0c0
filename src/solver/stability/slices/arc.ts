import { distance } from '../../../model/geometry/plane';
import type { Point } from '../../../model/project';

export type Segment = [Point, Point];

/** Part of the lower half of a circle. */
export interface Arc {
  centre: Point;
  radius: number;
  left: Point;
  right: Point;
}

export const levelOn = ({ centre, radius }: Arc, x: number): number =>
  centre[1] - Math.sqrt(Math.max(0, radius * radius - (x - centre[0]) ** 2));

/** Points at equal angles, from the left end to the right. */
export function pointsOn({ centre, radius, left, right }: Arc, pieces: number): Point[] {
  const [first, last] = [left, right].map(([x, y]) => Math.atan2(x - centre[0], centre[1] - y));
  const points = [left];
  for (let i = 1; i < pieces; i++) {
    const angle = first + ((last - first) * i) / pieces;
    points.push([centre[0] + radius * Math.sin(angle), centre[1] - radius * Math.cos(angle)]);
  }
  points.push(right);
  return points;
}

/** Calls back at each crossing, with the share of the way from a to b and whether that way leaves the circle. */
export function crossArc(
  arc: Arc,
  a: Point,
  b: Point,
  visit: (x: number, t: number, isLeaving: boolean) => void,
): void {
  const [px, py, dx, dy] = [a[0] - arc.centre[0], a[1] - arc.centre[1], b[0] - a[0], b[1] - a[1]];
  const squared = dx * dx + dy * dy;
  const reach = Math.sqrt(arc.radius ** 2 * squared - (px * dy - py * dx) ** 2);
  for (let side = -1; side <= 1 && reach > 0; side += 2) {
    const t = (side * reach - px * dx - py * dy) / squared;
    const x = a[0] + t * dx;
    if (t >= -1e-12 && t <= 1 + 1e-12 && py + t * dy < 0 && x > arc.left[0] && x < arc.right[0]) visit(x, t, side > 0);
  }
}

/** The arcs between two points. Each is named by its bulge, half the angle that it spans, and holds the flatter ones. */
export class Chord {
  /** The bulge at which the higher end is upright. */
  readonly fullest: number;
  private readonly half: number;
  private readonly cos: number;
  private readonly sin: number;
  private readonly middle: Point;

  constructor(
    readonly left: Point,
    readonly right: Point,
  ) {
    const length = distance(left, right);
    this.half = length / 2;
    this.cos = (right[0] - left[0]) / length;
    this.sin = (right[1] - left[1]) / length;
    this.middle = [(left[0] + right[0]) / 2, (left[1] + right[1]) / 2];
    this.fullest = Math.asin(this.cos);
  }

  arc(bulge: number): Arc {
    const { left, right, half, middle } = this;
    const rise = half / Math.tan(bulge);
    const centre: Point = [middle[0] - rise * this.sin, middle[1] + rise * this.cos];
    return { centre, radius: half / Math.sin(bulge), left, right };
  }

  /** The least bulge that leaves all the points above the arc. */
  clearing(points: Point[]): number {
    let bulge = 0;
    for (const point of points) {
      const below = this.below(point);
      if (below > 1e-9 * this.half) bulge = Math.max(bulge, this.through(this.along(point), below));
    }
    return bulge;
  }

  /** The least bulge at which the arc touches a segment from above, or Infinity. */
  touching(segments: Segment[]): number {
    let bulge = Infinity;
    for (const [a, b] of segments) {
      const [u, v] = [this.along(a), this.below(a)];
      const [du, dv] = [this.along(b) - u, this.below(b) - v];
      // The bulge through a + t (b − a) is stationary where dv t² + 2 v t + c = 0.
      const c = (2 * (u * du + v * dv) * v + dv * (this.half ** 2 - u * u - v * v)) / (du * du + dv * dv);
      const tangent = -c / (v + Math.sqrt(v * v - dv * c));
      // Just short of its ends, since one of them may be an end of the chord.
      for (const t of [1e-7, 1 - 1e-7, tangent])
        if (t > 0 && t < 1 && v + t * dv > 0) bulge = Math.min(bulge, this.through(u + t * du, v + t * dv));
    }
    return bulge;
  }

  /** The height of a point above the chord. */
  heightOf(point: Point): number {
    return -this.below(point) / this.cos;
  }

  private through(along: number, below: number): number {
    return Math.atan2(2 * this.half * below, this.half ** 2 - along * along - below * below);
  }

  private along(point: Point): number {
    return (point[0] - this.middle[0]) * this.cos + (point[1] - this.middle[1]) * this.sin;
  }

  private below(point: Point): number {
    return (point[0] - this.middle[0]) * this.sin - (point[1] - this.middle[1]) * this.cos;
  }
}
