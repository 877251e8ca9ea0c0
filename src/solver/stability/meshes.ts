import { isOuter } from '../../model/edge-paths';
import { distance, lerp, orientation, pointAt, RADIANS } from '../../model/geometry/plane';
import { triangleOf } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import { toLocal } from '../../model/section';
import type { StabilityEdge } from '../../model/stability/layout';
import { DEFAULT_MAX_ELEMENTS } from '../../model/stability/settings';
import { edgeLength, meshArea } from '../mesh/mesh';
import { Mesher, type Meshing } from '../mesh/mesher';
import { type Spot, spotSize, total } from '../mesh/sizing';
import { addFans, type FannedMesh } from './fans';
import type { StabilityProblem } from './problem';
import { withRays } from './rays';
import { seamMetric } from './seams';

/** Triangles across a square section before anything is known of the mechanism. */
const FIRST_DIVISIONS = 5;
/** And across a footing, or a load that is multiplied. */
const LOAD_DIVISIONS = 2;
/** Between the rays of a fan, at first. */
const FIRST_FAN = { loadEnd: 15 * RADIANS, notch: 45 * RADIANS, other: 90 * RADIANS };
/** A fan whose triangles hold this share of the error gets twice the rays. */
const FAN_SHARE = 0.005;

/** A triangle's share of the gap falls about as its area to the reciprocal of this power. */
const POWER = 0.6;
const MOST_PIECES = 8;
/** A triangle with less than this share of the mean error is left whole, though the mesh then grows less than asked. */
const NEGLIGIBLE = 0.2;
/** The mesher goes below the size that it is asked for by about this much. */
const SLACK = 1.3;

const keyOf = (point: Point): string => point.join();
const actionsOn = ({ hold, footing, loads }: StabilityEdge): string => [hold, footing, loads].join(';');

/** The points of the free outline, where the stress may be singular, with the first angles of their fans. */
function singularPoints({ section: { points, edges } }: StabilityProblem): Map<string, number> {
  const outer = edges.filter(isOuter);
  const directed = outer.map((edge) => (edge.left >= 0 ? edge : { ...edge, from: edge.to, to: edge.from }));
  const leaving = new Map(directed.map((edge) => [edge.from, edge]));
  const fans = new Map<string, number>();
  for (const into of directed) {
    const out = leaving.get(into.to);
    if (!out || (into.hold && out.hold)) continue;
    const [a, hub, b] = [points[into.from], points[into.to], points[out.to]];
    const turn = orientation(a, hub, b) / (distance(a, hub) * distance(hub, b));
    if (!into.hold && !out.hold && actionsOn(into) !== actionsOn(out)) fans.set(keyOf(hub), FIRST_FAN.loadEnd);
    else fans.set(keyOf(hub), turn < -0.05 || actionsOn(into) !== actionsOn(out) ? FIRST_FAN.notch : FIRST_FAN.other);
  }
  return fans;
}

function firstSpots({ analysis, section }: StabilityProblem): Spot[] {
  const live = analysis.find === 'load-factor' ? analysis.loads.filter(({ fixed }) => !fixed) : [];
  const loaded = [...analysis.footings, ...live].map(({ path }) => {
    const [a, b] = [path[0], path[path.length - 1]];
    return { at: lerp(a, b, 0.5), radius: distance(a, b), size: distance(a, b) / LOAD_DIVISIONS || Infinity };
  });
  return [...loaded, ...(analysis.mesh?.localSizes ?? [])].map((spot) => ({ ...spot, at: toLocal(section, spot.at) }));
}

/** The meshes of one adaptive run: a Delaunay mesh that only gains nodes, with fans cut into it afresh each time. */
export class Meshes {
  current: FannedMesh;
  private meshing: Meshing;
  private readonly mesher: Mesher;
  private readonly fans: Map<string, number>;
  private readonly finestFan: number;
  private readonly vertexLimit: number;

  constructor(problem: StabilityProblem) {
    const { section, analysis } = problem;
    const spots = firstSpots(problem);
    // Rays θ apart lose about θ²/6 of the strength of a fan in clay, and several times that with friction.
    this.finestFan = 0.7 * Math.sqrt(analysis.tolerance);
    this.mesher = new Mesher(withRays(problem, 2 * this.finestFan), {
      metrics: problem.soils.map((_, region) => seamMetric(section, region)),
      sizeField: spots.length ? (x, y) => spotSize(spots, x, y) : undefined,
    });
    this.fans = singularPoints(problem);
    this.vertexLimit = (analysis.mesh?.maxElements ?? DEFAULT_MAX_ELEMENTS) / 2;
    const { mesh } = this.mesher.refine(this.vertexLimit);
    const sizes = new Float64Array(mesh.points.length / 2).fill((1.5 * Math.sqrt(meshArea(mesh))) / FIRST_DIVISIONS);
    this.meshing = this.mesher.refine(this.vertexLimit, sizes);
    this.current = this.fanned();
  }

  get isAtLimit(): boolean {
    return this.meshing.status === 'node-limit';
  }

  /** Makes about `growth` times the triangles, where the shares of the error in the current ones are greatest. */
  refine(errors: Float64Array, growth: number): void {
    const { mesh } = this.meshing;
    // True lengths, since a seam's nodes are its neighbours' too.
    const sizes = Float64Array.from(mesh.regions, (_, t) =>
      Math.max(...[0, 1, 2].map((k) => edgeLength(mesh, 3 * t + k))),
    );
    const shares = new Float64Array(sizes.length);
    errors.forEach((error, triangle) => (shares[this.current.parents[triangle]] += error));
    this.narrowFans(shares);
    const counts = piecesFor(shares, growth * shares.length);
    // A node's size is the geometric mean of its triangles' wishes, which smooths an uneven error.
    const [logs, weights] = [0, 1].map(() => new Float64Array(mesh.points.length / 2));
    mesh.corners.forEach((node, corner) => {
      const count = counts[triangleOf(corner)];
      logs[node] += count * Math.log(sizes[triangleOf(corner)] / Math.sqrt(count));
      weights[node] += count;
    });
    const wanted = logs.map((sum, node) => SLACK * Math.exp(sum / weights[node]));
    this.meshing = this.mesher.refine(this.vertexLimit, wanted);
    this.current = this.fanned();
  }

  private hubs(): [number, string][] {
    const { mesh, isCorner } = this.meshing;
    const corners = [...isCorner.keys()].filter((node) => isCorner[node]);
    return corners
      .map((node): [number, string] => [node, keyOf(pointAt(mesh.points, node))])
      .filter(([, key]) => this.fans.has(key));
  }

  private narrowFans(shares: Float64Array): void {
    const { corners, points } = this.meshing.mesh;
    const around = new Float64Array(points.length / 2);
    corners.forEach((node, corner) => (around[node] += shares[triangleOf(corner)]));
    const least = FAN_SHARE * total(shares);
    for (const [node, key] of this.hubs())
      if (around[node] > least) this.fans.set(key, Math.max(this.finestFan, (this.fans.get(key) as number) / 2));
  }

  private fanned(): FannedMesh {
    return addFans(this.meshing.mesh, new Map(this.hubs().map(([node, key]) => [node, this.fans.get(key) as number])));
  }
}

/** How many pieces each triangle should become, for so many in all with like shares of the error. */
function piecesFor(shares: Float64Array, wanted: number): Float64Array {
  const least = (NEGLIGIBLE * total(shares)) / shares.length;
  const demands = shares.map((share) => (share > least ? share ** POWER : 0));
  const counts = (scale: number): Float64Array =>
    demands.map((demand) => Math.min(MOST_PIECES, Math.max(1, scale * demand)));
  let low = shares.length / total(demands) / 1e3;
  for (let ratio = 1e3; ratio > 1.01; ratio = Math.sqrt(ratio)) if (total(counts(low * ratio)) < wanted) low *= ratio;
  return counts(low);
}
