import { boundingBox, diagonal } from '../../model/geometry/plane';
import { nextEdge, previousEdge, triangleOf } from '../../model/geometry/triangulation';
import { Corners } from './corners';
import { Delaunay, type PlanarGraph } from './delaunay';
import { edgeLength, inherit, type Mesh, slit } from './mesh';
import { dot, EUCLIDEAN, type Metric, norm } from './metric';

/** The least angle, in degrees and in each region's metric, away from sharp corners. */
const MIN_ANGLE = 25;
const MIN_SINE_SQUARED = Math.sin(((MIN_ANGLE + 0.01) * Math.PI) / 180) ** 2;
/** Üngör's off-centre: the height over a short edge, in its lengths, that makes a triangle just good enough. */
const OFF_CENTRE = 0.475 / Math.tan((MIN_ANGLE * Math.PI) / 360);
/**
 * Edges are never split below this share of the section, where coordinates have only five digits left. It also ends
 * the rare corner at which regions of very different metrics cannot all be satisfied.
 */
export const FINEST = 1e-11;

/** A size is a longest edge, and the mean edge is this much shorter. */
export const LONGEST_EDGE = 1.45;

export interface MesherOptions {
  /** One for each region. The default is true length. */
  metrics?: Metric[];
  /** The longest edge wanted near a point, in true length. */
  sizeField?: (x: number, y: number) => number;
}

/** `node-limit`: the mesh is valid, but coarser or thinner in places than was asked. */
export type MeshingStatus = 'meshed' | 'node-limit';

export interface Meshing {
  status: MeshingStatus;
  mesh: Mesh;
  /** The nodes, counting the two sides of a wall once. */
  vertexCount: number;
  /** For each node, whether it is a point of the graph, where solutions may be singular. */
  isCorner: Uint8Array;
  /** For each triangle, its longest edge in its region's metric: the measure that `refine` takes. */
  sizes: Float64Array;
}

/** Ruppert's Delaunay refinement. It keeps its triangulation, so an adaptive loop only pays for the nodes it adds. */
export class Mesher {
  private readonly delaunay: Delaunay;
  private readonly corners: Corners;
  private readonly finest: number;
  /** For each vertex, the graph edge that it was inserted on, or -1. */
  private readonly hostEdges: number[];
  /** For each vertex, the size wanted there. New vertices interpolate it. */
  private readonly wanted: number[];
  private vertexOfNode: Int32Array = new Int32Array();
  private queue: number[] = [];
  private readonly isQueued: boolean[] = [];
  private readonly encroached: number[] = [];
  private readonly cavity: number[] = [];
  private readonly squaredLengths = new Float64Array(3);

  constructor(
    private readonly graph: PlanarGraph,
    private readonly options: MesherOptions = {},
  ) {
    const regionCount = graph.edges.reduce((most, { left, right }) => Math.max(most, left, right), 0) + 1;
    const metrics = options.metrics ?? new Array<Metric>(regionCount).fill(EUCLIDEAN);
    const extent = diagonal(boundingBox(graph.points));
    this.delaunay = new Delaunay(graph, metrics);
    this.corners = new Corners(graph, metrics);
    this.finest = FINEST * extent;
    this.hostEdges = graph.points.map(() => -1);
    this.wanted = graph.points.map(() => Infinity);
  }

  /** The first mesh, or, given a size for each node of the last one, a refinement of it. */
  refine(maxVertices: number, nodeSizes?: Float64Array): Meshing {
    const { delaunay, wanted } = this;
    wanted.fill(Infinity);
    nodeSizes?.forEach((size, node) => {
      wanted[this.vertexOfNode[node]] = Math.min(wanted[this.vertexOfNode[node]], size);
    });
    for (let triangle = 0; triangle < delaunay.triangleCount; triangle++) this.review(triangle);

    const hasRoom = (): boolean => delaunay.vertexCount < maxVertices;
    // Rounds keep the refinement even, so a mesh stopped at the limit is still a fair one.
    while (this.queue.length && hasRoom()) {
      const round = this.queue;
      this.queue = [];
      for (const triangle of round) {
        while (this.encroached.length && hasRoom()) this.relieve(this.encroached.pop() as number);
        this.isQueued[triangle] = false;
        if (hasRoom()) this.improve(triangle);
      }
    }
    this.queue = [];
    this.isQueued.length = this.encroached.length = 0;
    return this.snapshot(hasRoom() ? 'meshed' : 'node-limit');
  }

  private enqueue(triangle: number): void {
    while (this.isQueued.length <= triangle) this.isQueued.push(false);
    if (!this.isQueued[triangle]) this.queue.push(triangle);
    this.isQueued[triangle] = true;
  }

  private review(triangle: number): void {
    this.enqueue(triangle);
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (this.delaunay.segments[edge] >= 0) this.encroached.push(edge);
    }
  }

  /** Whether a point is inside the circle on a graph edge's piece as diameter. */
  private encroaches(edge: number, x: number, y: number): boolean {
    return this.delaunay.subtended(edge, x, y) < -1e-9 * Math.abs(this.delaunay.side(edge, x, y));
  }

  /** Splits a piece of a graph edge if its triangle has an obtuse angle opposite it. */
  private relieve(edge: number): void {
    const { corners, points, segments } = this.delaunay;
    const apex = 2 * corners[previousEdge(edge)];
    if (segments[edge] >= 0 && this.encroaches(edge, points[apex], points[apex + 1])) this.splitSegment(edge);
  }

  private splitSegment(edge: number): boolean {
    const { corners, points, segments } = this.delaunay;
    const length = edgeLength(this.delaunay, edge);
    if (length < this.finest) return false;
    const hub = Math.min(corners[edge], corners[nextEdge(edge)]);
    const far = Math.max(corners[edge], corners[nextEdge(edge)]);
    const isShell = hub < this.graph.points.length && far >= this.graph.points.length;
    const t = isShell ? this.corners.shellShare(segments[edge], hub, length) : 0.5;
    this.hostEdges.push(segments[edge]);
    this.wanted.push((1 - t) * this.wanted[hub] + t * this.wanted[far]);
    const x = points[2 * hub] + t * (points[2 * far] - points[2 * hub]);
    const y = points[2 * hub + 1] + t * (points[2 * far + 1] - points[2 * hub + 1]);
    this.delaunay.splitEdge(edge, x, y);
    for (const triangle of this.delaunay.touched) this.review(triangle);
    return true;
  }

  /** Fills `squaredLengths` with the triangle's edges in a metric and returns the greatest. */
  private measure(triangle: number, metric: Metric): number {
    const { corners, points } = this.delaunay;
    for (let k = 0; k < 3; k++) {
      const a = 2 * corners[3 * triangle + k];
      const b = 2 * corners[3 * triangle + ((k + 1) % 3)];
      const dx = points[b] - points[a];
      const dy = points[b + 1] - points[a + 1];
      this.squaredLengths[k] = dot(metric, dx, dy, dx, dy);
    }
    return Math.max(this.squaredLengths[0], this.squaredLengths[1], this.squaredLengths[2]);
  }

  /** `longest` is the square of its longest edge, if that is known already. */
  private exceedsSizeField(triangle: number, longest: number): boolean {
    const { corners, points } = this.delaunay;
    const { sizeField } = this.options;
    if (!sizeField) return false;
    const a = 2 * corners[3 * triangle];
    const b = 2 * corners[3 * triangle + 1];
    const c = 2 * corners[3 * triangle + 2];
    const size = sizeField(
      (points[a] + points[b] + points[c]) / 3,
      (points[a + 1] + points[b + 1] + points[c + 1]) / 3,
    );
    return (longest || this.measure(triangle, EUCLIDEAN)) > size * size;
  }

  /** Inserts a point that destroys the triangle, if it is too large or too thin. */
  private improve(triangle: number): void {
    const { delaunay, wanted, squaredLengths: squared } = this;
    const { corners, points } = delaunay;
    const metric = delaunay.metricOf(triangle);
    const longest = this.measure(triangle, metric);
    const k = squared[0] <= Math.min(squared[1], squared[2]) ? 0 : squared[1] <= squared[2] ? 1 : 2;
    if (squared[k] < this.finest ** 2) return;
    const shortest = 3 * triangle + k;
    const a = corners[shortest];
    const b = corners[nextEdge(shortest)];
    const c = corners[previousEdge(shortest)];
    const twiceArea = delaunay.side(shortest, points[2 * c], points[2 * c + 1]);
    const isThin =
      twiceArea ** 2 < MIN_SINE_SQUARED * squared[(k + 1) % 3] * squared[(k + 2) % 3] &&
      !this.isInSharpCorner(shortest);
    // The geometric mean lets one small size grade the mesh all the way down to its vertex.
    const isLarge = longest ** 3 > (wanted[a] * wanted[b] * wanted[c]) ** 2;
    if (!isThin && !isLarge && !this.exceedsSizeField(triangle, metric.xx === 1 && metric.xy === 0 ? longest : NaN))
      return;

    // The circumcentre stands cot(γ)/2 edge lengths off the middle of the shortest edge.
    const cotangent = delaunay.subtended(shortest, points[2 * c], points[2 * c + 1]) / twiceArea;
    const height = isThin ? Math.min(cotangent / 2, OFF_CENTRE) : cotangent / 2;
    const dx = points[2 * b] - points[2 * a];
    const dy = points[2 * b + 1] - points[2 * a + 1];
    const x = points[2 * a] + dx / 2 - height * (metric.xy * dx + metric.yy * dy);
    const y = points[2 * a + 1] + dy / 2 + height * (metric.xx * dx + metric.xy * dy);
    this.insert(triangle, x, y);
  }

  /** Whether a triangle's shortest edge spans a sharp input corner, so that no refinement could fatten it. */
  private isInSharpCorner(shortest: number): boolean {
    const { corners, points } = this.delaunay;
    const p = corners[shortest];
    const q = corners[nextEdge(shortest)];
    const pEdge = this.hostEdges[p];
    const qEdge = this.hostEdges[q];
    const metric = this.delaunay.metricOf(triangleOf(shortest));
    return pEdge >= 0 && qEdge >= 0 && this.corners.bridges(points, p, pEdge, q, qEdge, metric);
  }

  /** Inserts a point inside a triangle's circumcircle, or else splits the graph edge that it would crowd. */
  private insert(triangle: number, x: number, y: number): void {
    const { delaunay, cavity } = this;
    const { segments, twins } = delaunay;
    // The triangles whose circles hold the point; seen from it, they form a tree.
    cavity.length = 0;
    cavity.push(triangle);
    let host = -1;
    for (let i = 0; i < cavity.length; i++) {
      let isInside = true;
      for (let edge = 3 * cavity[i]; edge < 3 * cavity[i] + 3; edge++) {
        const isBeyond = delaunay.side(edge, x, y) < 0;
        if (isBeyond) isInside = false;
        if (segments[edge] >= 0) {
          if (!isBeyond && !this.encroaches(edge, x, y)) continue;
          if (this.splitSegment(edge)) this.enqueue(triangle);
          return;
        }
        const neighbour = triangleOf(twins[edge]);
        if (!cavity.includes(neighbour) && (isBeyond || delaunay.isInCircleBeyond(edge, x, y))) cavity.push(neighbour);
      }
      if (isInside) host = cavity[i];
    }
    if (host >= 0) this.insertInto(host, x, y, this.gradedSize(triangle, x, y));
  }

  /** The wanted size may grow from a triangle's corners no faster than the distance from them. */
  private gradedSize(triangle: number, x: number, y: number): number {
    const { corners, points } = this.delaunay;
    let size = Infinity;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const vertex = corners[edge];
      const gap = norm(this.delaunay.metricOf(triangle), x - points[2 * vertex], y - points[2 * vertex + 1]);
      size = Math.min(size, this.wanted[vertex] + gap);
    }
    return size;
  }

  private insertInto(host: number, x: number, y: number, greatestSize: number): void {
    const { delaunay } = this;
    let size = 0;
    let twiceArea = 0;
    let onEdge = -1;
    for (let edge = 3 * host; edge < 3 * host + 3; edge++) {
      const share = delaunay.side(edge, x, y);
      if (share === 0) onEdge = edge;
      else size += share * this.wanted[delaunay.corners[previousEdge(edge)]];
      twiceArea += share;
    }
    this.hostEdges.push(-1);
    this.wanted.push(Math.min(size / twiceArea, greatestSize));
    if (onEdge < 0) delaunay.splitTriangle(host, x, y);
    else delaunay.splitEdge(onEdge, x, y);
    for (const triangle of delaunay.touched) this.review(triangle);
  }

  private snapshot(status: MeshingStatus): Meshing {
    const { delaunay, graph } = this;
    const edgeCount = 3 * delaunay.triangleCount;
    const segments = delaunay.segments.slice(0, edgeCount);
    const { corners, twins, parents } = slit(
      { corners: delaunay.corners.subarray(0, edgeCount), twins: delaunay.twins.subarray(0, edgeCount) },
      (edge) => segments[edge] >= 0 && graph.edges[segments[edge]].wall >= 0,
    );
    this.vertexOfNode = parents;
    const regions = delaunay.regions.slice(0, delaunay.triangleCount);
    const sizes = new Float64Array(regions.length).map((_, t) => Math.sqrt(this.measure(t, delaunay.metricOf(t))));
    return {
      status,
      vertexCount: delaunay.vertexCount,
      mesh: { points: inherit(delaunay.points, parents, 2), corners, twins, segments, regions },
      isCorner: new Uint8Array(parents.length).map((_, node) => Number(parents[node] < graph.points.length)),
      sizes,
    };
  }
}
