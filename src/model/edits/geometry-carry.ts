import { crossing, distance, distanceToSegment, lerp, orientation, projection, segmentsOf } from '../geometry/plane';
import { SegmentIndex } from '../geometry/segment-index';
import type { Point } from '../project';
import { tidyPoint, type Segment } from './geometry-shapes';

/** An edge before and after an edit. */
export interface MovedEdge {
  from: Segment;
  to: Segment;
}

/** A path as it lies after an edit. It is in several runs if the edges under it have parted. */
export interface Carried {
  runs: Point[][];
  /** Where each point of the runs was before. */
  origins: Point[][];
  /** Whether all of it lay on edges. */
  hosted: boolean;
}

const endsMoved = ({ from, to }: MovedEdge): number => from.filter((end, i) => distance(end, to[i]) > 0).length;

/** Carries paths that lie along edges to where those edges go. Where edges coincide, the later one carries. */
export class Carrier {
  private readonly index: SegmentIndex;
  /** As far as the solver lets a boundary stray from its edge. */
  private readonly reach: number;

  /** After a reflection, what lay to one side of a junction lies to the other, so junctions hold nothing. */
  constructor(
    private readonly edges: MovedEdge[],
    private readonly tolerance: number,
    private readonly reflected = false,
  ) {
    this.index = new SegmentIndex(edges.map(({ from }) => from));
    this.reach = 10 * tolerance;
  }

  /** Null if the path stays as it is. */
  carry(path: Point[]): Carried | null {
    const pieces = segmentsOf(path)
      .flatMap((leg) => this.cut(leg))
      .map((from) => {
        const host = this.hostOf(from);
        return { from, host, to: host ? this.carryPiece(from, host) : ([...from] as Segment) };
      });
    if (!pieces.some(endsMoved)) return null;

    // A piece that lies on no edge, as where a path jumps a gap, stays joined to its neighbours.
    pieces.forEach(({ host, to }, i) => {
      if (host) return;
      if (i > 0) to[0] = pieces[i - 1].to[1];
      if (pieces[i + 1]?.host) to[1] = pieces[i + 1].to[0];
    });
    const runs: Point[][] = [];
    const origins: Point[][] = [];
    for (const { from, to } of pieces) {
      if (distance(...to) === 0) continue;
      const run = runs.at(-1);
      if (!run || distance(run[run.length - 1], to[0]) > this.tolerance) {
        runs.push([...to]);
        origins.push([...from]);
        continue;
      }
      const wasCut = !path.includes(from[0]);
      if (wasCut && distanceToSegment(to[0], run[run.length - 2], to[1]) <= 1e-3 * this.tolerance) run.pop();
      origins[origins.length - 1].splice(run.length, 1, from[1]);
      run.push(to[1]);
    }
    return runs.length > 0 ? { runs, origins, hosted: pieces.every(({ host }) => host) } : null;
  }

  /** Undefined if the point is on no edge. */
  carryPoint(point: Point): Point | undefined {
    const host = this.hostOf([point, point]);
    return host && (this.junction(point, host) ?? this.kept(point, host) ?? this.slid(point, host));
  }

  private near(a: Point, b: Point): MovedEdge[] {
    const found = this.index.near(a, b, this.reach).sort((i, j) => j - i);
    return found.map((i) => this.edges[i]).filter(({ from }) => distance(...from) > 0);
  }

  /** Cuts a leg at the vertices along it, so that each piece lies on one edge. */
  private cut([p, q]: Segment): Segment[] {
    const stops = [p];
    const vertices = this.near(p, q)
      .flatMap(({ from }) => from)
      .filter((vertex) => distanceToSegment(vertex, p, q) <= this.reach)
      .map((vertex) => tidyPoint(lerp(p, q, projection(vertex, p, q))))
      .sort((a, b) => projection(a, p, q) - projection(b, p, q));
    for (const vertex of vertices) {
      const t = projection(vertex, p, q);
      const room = Math.min(distance(vertex, stops[stops.length - 1]), distance(vertex, q));
      if (t > 0 && t < 1 && room > this.reach) stops.push(vertex);
    }
    return segmentsOf([...stops, q]);
  }

  private hostOf(piece: Segment): MovedEdge | undefined {
    const offset = ({ from }: MovedEdge): number => Math.max(...piece.map((end) => distanceToSegment(end, ...from)));
    const candidates = this.near(...piece).filter((edge) => offset(edge) <= this.reach);
    const least = Math.min(...candidates.map(offset));
    return candidates.find((edge) => offset(edge) <= least + this.tolerance);
  }

  private carryPiece(piece: Segment, host: MovedEdge): Segment {
    const sense = ([p, q]: Segment, edge: Segment): number => projection(q, ...edge) - projection(p, ...edge);
    const held = piece.map(
      (end) => this.junction(end, host) ?? this.kept(end, host) ?? this.slid(end, host),
    ) as Segment;
    const isSqueezedOut = sense(held, host.to) * sense(piece, host.from) < 0 || distance(...held) <= this.tolerance;
    return isSqueezedOut ? (piece.map((end) => this.slid(end, host)) as Segment) : held;
  }

  private vertexAt(point: Point, { from }: MovedEdge): number {
    const nearer = Number(distance(point, from[1]) < distance(point, from[0]));
    return distance(point, from[nearer]) <= Math.min(this.reach, distance(...from) / 4) ? nearer : -1;
  }

  /** The same share of the way along the edge. */
  private slid(point: Point, host: MovedEdge): Point {
    if (!endsMoved(host)) return point;
    return host.to[this.vertexAt(point, host)] ?? tidyPoint(lerp(...host.to, projection(point, ...host.from)));
  }

  /** A point partway along an edge stays where it is when the edge is only made longer or shorter. */
  private kept(point: Point, host: MovedEdge): Point | null {
    const isStillOn = distanceToSegment(point, ...host.to) <= this.tolerance;
    return endsMoved(host) === 1 && this.vertexAt(point, host) < 0 && isStillOn ? point : null;
  }

  /** A point at which another edge met its own, as at a dam's toe or a sheet pile, goes to where the two now meet. */
  private junction(point: Point, host: MovedEdge): Point | null {
    const isVertex = this.vertexAt(point, host) >= 0;
    if (this.reflected || (isVertex && endsMoved(host) !== 1)) return null;
    const [a, b] = host.from;
    for (const other of this.near(point, point)) {
      const runsAlong = other.from.every((end) => Math.abs(orientation(a, b, end)) <= this.reach * distance(a, b));
      if (runsAlong || distanceToSegment(point, ...other.from) > this.reach) continue;
      if (!endsMoved(host) && !endsMoved(other)) continue;
      const touching = (ends: Segment, edge: Segment): Point | undefined =>
        ends.find((end) => distanceToSegment(end, ...edge) <= this.tolerance);
      const touch = touching(other.to, host.to) ?? touching(host.to, other.to);
      const meeting = touch ? !isVertex && touch : crossing(...other.to, ...host.to);
      if (meeting) return tidyPoint(meeting);
    }
    return null;
  }
}
