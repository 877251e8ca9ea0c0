import { orient2d } from 'robust-predicates';
import { connectedGroups, nextEdge, previousEdge, triangleOf, triangulate } from '../../model/geometry/triangulation';
import type { Section, SectionEdge } from '../../model/section';
import { dot, type Metric } from './metric';

export interface PlanarGraph {
  points: Section['points'];
  edges: Pick<SectionEdge, 'from' | 'to' | 'left' | 'right' | 'wall'>[];
}

/** Four points this nearly on one circle are left alone, so that round-off cannot flip an edge back and forth. */
const COCIRCULAR = 1e-11;

function doubled<T extends Int32Array | Float64Array>(array: T): T {
  const larger = new (array.constructor as new (length: number) => T)(2 * array.length);
  larger.set(array);
  return larger;
}

/**
 * The soil of a planar graph as a constrained Delaunay triangulation into which points can be inserted.
 * Half-edges are laid out as in HalfEdges; the graph's points are the first vertices. Each region is Delaunay
 * in its own metric, which is possible because no edge between two regions is ever flipped.
 */
export class Delaunay {
  vertexCount: number;
  triangleCount = 0;
  /** x, y of each vertex. */
  points: Float64Array;
  corners: Int32Array;
  twins: Int32Array;
  /** For each half-edge, the graph edge that it lies on, or -1. */
  segments: Int32Array;
  regions: Int32Array;
  /** Triangles made or altered by the last insertion; all of them touch the new vertex. */
  readonly touched: number[] = [];
  private readonly suspects: number[] = [];

  constructor(
    graph: PlanarGraph,
    readonly metrics: Metric[],
  ) {
    const { corners, twins, segments } = triangulate(graph.points, graph.edges);
    const faces = connectedGroups(twins, (edge) => segments[edge] >= 0);
    const faceRegions = new Int32Array(faces.length);
    segments.forEach((segment, edge) => {
      if (segment < 0) return;
      const { from, left, right } = graph.edges[segment];
      faceRegions[faces[triangleOf(edge)]] = corners[edge] === from ? left : right;
    });
    const kept = faces.map((face) => (faceRegions[face] < 0 ? -1 : this.triangleCount++));
    const keptEdge = (edge: number): number =>
      kept[triangleOf(edge)] < 0 ? -1 : 3 * kept[triangleOf(edge)] + (edge % 3);
    const isKept = (_: number, edge: number): boolean => keptEdge(edge) >= 0;

    this.vertexCount = graph.points.length;
    this.points = Float64Array.from(graph.points.flat());
    this.corners = corners.filter(isKept);
    this.twins = twins.filter(isKept).map(keptEdge);
    this.segments = segments.filter(isKept);
    this.regions = faces.map((face) => faceRegions[face]).filter((region) => region >= 0);
    this.restoreDelaunay();
  }

  metricOf(triangle: number): Metric {
    return this.metrics[this.regions[triangle]];
  }

  /** Twice the area between a half-edge and a point, positive on its left. The sign is exact. */
  side(edge: number, x: number, y: number): number {
    const { points } = this;
    const a = 2 * this.corners[edge];
    const b = 2 * this.corners[nextEdge(edge)];
    return -orient2d(points[a], points[a + 1], points[b], points[b + 1], x, y);
  }

  /** The cotangent of the angle that a half-edge subtends at a point on its left, times `side`. */
  subtended(edge: number, x: number, y: number): number {
    const { points } = this;
    const a = 2 * this.corners[edge];
    const b = 2 * this.corners[nextEdge(edge)];
    return dot(this.metricOf(triangleOf(edge)), points[a] - x, points[a + 1] - y, points[b] - x, points[b + 1] - y);
  }

  /** Whether a point left of a half-edge is inside the circle through the triangle on its right: cot α + cot β < 0. */
  isInCircleBeyond(edge: number, x: number, y: number): boolean {
    const twin = this.twins[edge];
    const far = 2 * this.corners[previousEdge(twin)];
    const nearArea = this.side(edge, x, y);
    const farArea = this.side(twin, this.points[far], this.points[far + 1]);
    const cotangents =
      this.subtended(edge, x, y) * farArea + this.subtended(twin, this.points[far], this.points[far + 1]) * nearArea;
    return cotangents < -COCIRCULAR * nearArea * farArea;
  }

  /** Inserts a point that lies strictly inside a triangle, and returns its vertex. */
  splitTriangle(triangle: number, x: number, y: number): number {
    const vertex = this.addVertex(x, y);
    const ab = 3 * triangle;
    const second = this.detach(ab + 1, vertex);
    const third = this.detach(ab + 2, vertex);
    this.corners[ab + 2] = vertex;
    this.link(ab + 1, second + 2, -1);
    this.link(second + 1, third + 2, -1);
    this.link(third + 1, ab + 2, -1);
    this.suspects.push(ab, second, third);
    this.flipSuspects();
    return vertex;
  }

  /** Inserts a point that lies on an edge, to round-off, and returns its vertex. */
  splitEdge(edge: number, x: number, y: number): number {
    const vertex = this.addVertex(x, y);
    const twin = this.twins[edge];
    const segment = this.segments[edge];
    const secondHalf = this.halve(edge, vertex);
    this.link(secondHalf, twin, segment);
    this.link(edge, twin < 0 ? -1 : this.halve(twin, vertex), segment);
    this.flipSuspects();
    return vertex;
  }

  /** Shortens a half-edge to end at the vertex, and returns the half-edge that continues it. */
  private halve(edge: number, vertex: number): number {
    const next = nextEdge(edge);
    const added = this.detach(next, vertex);
    this.corners[next] = vertex;
    this.link(next, added + 1, -1);
    this.suspects.push(previousEdge(edge), added);
    return added + 2;
  }

  /** Makes a triangle of a half-edge and a vertex. It takes over the edge's neighbour, as its first half-edge. */
  private detach(edge: number, vertex: number): number {
    if (this.triangleCount === this.regions.length) {
      this.regions = doubled(this.regions);
      this.corners = doubled(this.corners);
      this.twins = doubled(this.twins);
      this.segments = doubled(this.segments);
    }
    this.regions[this.triangleCount] = this.regions[triangleOf(edge)];
    const first = 3 * this.triangleCount++;
    this.corners[first] = this.corners[edge];
    this.corners[first + 1] = this.corners[nextEdge(edge)];
    this.corners[first + 2] = vertex;
    this.link(first, this.twins[edge], this.segments[edge]);
    return first;
  }

  private addVertex(x: number, y: number): number {
    if (2 * this.vertexCount === this.points.length) this.points = doubled(this.points);
    this.points[2 * this.vertexCount] = x;
    this.points[2 * this.vertexCount + 1] = y;
    this.touched.length = 0;
    return this.vertexCount++;
  }

  private link(edge: number, twin: number, segment: number): void {
    this.twins[edge] = twin;
    this.segments[edge] = segment;
    if (twin < 0) return;
    this.twins[twin] = edge;
    this.segments[twin] = segment;
  }

  /** Lawson's algorithm on the edges that face a new vertex. */
  private flipSuspects(): void {
    for (let edge = this.suspects.pop(); edge !== undefined; edge = this.suspects.pop()) {
      const twin = this.twins[edge];
      if (this.flipIfIllegal(edge)) this.suspects.push(edge, nextEdge(twin));
      else this.touched.push(triangleOf(edge));
    }
  }

  private restoreDelaunay(): void {
    for (let flipped = true; flipped;) {
      flipped = false;
      for (let edge = 0; edge < 3 * this.triangleCount; edge++) flipped = this.flipIfIllegal(edge) || flipped;
    }
  }

  /**
   *        p                 p
   *      /   \             / | \
   *     a --> b    =>     a  |  b       edge: ab becomes qb;  twin: ba becomes pa
   *      \   /             \ | /
   *        q                 q
   */
  private flipIfIllegal(edge: number): boolean {
    if (this.segments[edge] >= 0) return false;
    const { corners, points, twins, segments } = this;
    const twin = twins[edge];
    const pa = previousEdge(edge);
    const qb = previousEdge(twin);
    const p = corners[pa];
    const q = corners[qb];
    if (!this.isInCircleBeyond(edge, points[2 * p], points[2 * p + 1])) return false;
    const qx = points[2 * q];
    const qy = points[2 * q + 1];
    if (this.side(pa, qx, qy) <= 0 || this.side(nextEdge(edge), qx, qy) <= 0) return false;
    corners[edge] = q;
    corners[twin] = p;
    this.link(edge, twins[qb], segments[qb]);
    this.link(twin, twins[pa], segments[pa]);
    this.link(pa, qb, -1);
    return true;
  }
}
