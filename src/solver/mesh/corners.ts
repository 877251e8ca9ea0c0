import { distance } from '../../model/geometry/plane';
import type { PlanarGraph } from './delaunay';
import { dot, EUCLIDEAN, type Metric, norm } from './metric';

/** Below this angle two edges can go on splitting each other, unless they are split at equal distances. */
const SHARP = Math.PI / 3;
/** Thin triangles may bridge a sharp corner within this share of its shorter edge. */
const CORNER_ZONE = 1 / 8;

interface Spoke {
  edge: number;
  /** 0 if the edge starts at the hub, 1 if it ends there. */
  end: number;
  dx: number;
  dy: number;
  /** The region that follows, anticlockwise. */
  region: number;
}

/** What keeps Delaunay refinement finite at sharp corners: Ruppert's concentric shells, one metric to a wedge. */
export class Corners {
  /** For each end of each edge, the distance along it to the shell of radius 1. */
  private readonly shellUnits: Float64Array;
  /** For each pair of edges that enclose a sharp wedge of soil, their common point. */
  private readonly apexes = new Map<number, number>();

  constructor(
    private readonly graph: PlanarGraph,
    metrics: Metric[],
  ) {
    const { points, edges } = graph;
    this.shellUnits = new Float64Array(2 * edges.length);
    const hubs = points.map((): Spoke[] => []);
    edges.forEach(({ from, to, left, right }, edge) => {
      const [dx, dy] = [points[to][0] - points[from][0], points[to][1] - points[from][1]];
      hubs[from].push({ edge, end: 0, dx, dy, region: left });
      hubs[to].push({ edge, end: 1, dx: -dx, dy: -dy, region: right });
    });
    hubs.forEach((spokes, hub) => {
      spokes.sort((a, b) => Math.atan2(a.dy, a.dx) - Math.atan2(b.dy, b.dx));
      const angles = spokes.map((spoke, i) => wedgeAngle(spoke, spokes[(i + 1) % spokes.length], metrics));
      // Shells are matched wedge by wedge round the hub; the widest wedge takes what mismatch is left.
      const widest = angles.indexOf(Math.max(...angles));
      for (let k = 1, unit = 1; k <= spokes.length; k++) {
        const i = (widest + k) % spokes.length;
        const [spoke, next] = [spokes[i], spokes[(i + 1) % spokes.length]];
        const metric = metrics[spoke.region] ?? EUCLIDEAN;
        const stretch = ({ dx, dy }: Spoke): number => norm(metric, dx, dy) / Math.hypot(dx, dy);
        this.shellUnits[2 * spoke.edge + spoke.end] = unit;
        unit *= stretch(spoke) / stretch(next);
        if (angles[i] < SHARP) this.apexes.set(this.pairKey(spoke.edge, next.edge), hub);
      }
    });
  }

  /** The share of a piece of an edge, from the edge's end point `hub`, at which the middlemost shell cuts it. */
  shellShare(edge: number, hub: number, length: number): number {
    const radius = length / this.shellUnits[2 * edge + (this.graph.edges[edge].from === hub ? 0 : 1)];
    return 2 ** Math.floor(Math.log2((2 / 3) * radius)) / radius;
  }

  /** Whether points p and q, on two edges, lie on one shell close to the sharp corner between those edges. */
  bridges(points: Float64Array, p: number, pEdge: number, q: number, qEdge: number, metric: Metric): boolean {
    const apex = this.apexes.get(this.pairKey(pEdge, qEdge));
    if (apex === undefined) return false;
    const offset = (vertex: number): [number, number] => [
      points[2 * vertex] - points[2 * apex],
      points[2 * vertex + 1] - points[2 * apex + 1],
    ];
    const isClose = (vertex: number, edge: number): boolean => {
      const { from, to } = this.graph.edges[edge];
      return Math.hypot(...offset(vertex)) <= CORNER_ZONE * distance(this.graph.points[from], this.graph.points[to]);
    };
    const isOneShell = Math.abs(norm(metric, ...offset(p)) / norm(metric, ...offset(q)) - 1) < 1e-3;
    return isOneShell && isClose(p, pEdge) && isClose(q, qEdge);
  }

  private pairKey(first: number, second: number): number {
    return Math.min(first, second) * this.graph.edges.length + Math.max(first, second);
  }
}

/** The anticlockwise angle from one spoke to the next; a wedge with no soil counts as wider than any. */
function wedgeAngle(from: Spoke, to: Spoke, metrics: Metric[]): number {
  if (from.region < 0) return Infinity;
  const cosine = dot(metrics[from.region], from.dx, from.dy, to.dx, to.dy);
  const angle = Math.atan2(from.dx * to.dy - from.dy * to.dx, cosine);
  return angle > 0 ? angle : angle + 2 * Math.PI;
}
