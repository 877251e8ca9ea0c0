import { lerp, pointAt } from '../../model/geometry/plane';
import { nextEdge, previousEdge, triangleOf } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import type { StabilityEdge } from '../../model/stability/layout';
import { edgeLength, type Mesh, triangleArea } from '../mesh/mesh';
import { type Action, type StabilityProblem, surcharge } from './problem';
import type { Soil } from './strength';
import type { Water } from './water';

/** A point of a triangle, by the weights of its corners. */
export interface Site {
  triangle: number;
  weights: [number, number, number];
}

/** Pressures are sampled this share of the way into a triangle, as they may jump across its edges. */
const INSET = 1e-6;
/** A smaller share of the stresses is round-off. */
const NEGLIGIBLE = 1e-9;

/** A share `t` of the way along a half-edge. */
export function siteOnEdge(edge: number, t: number): Site {
  const weights: Site['weights'] = [0, 0, 0];
  weights[edge % 3] = 1 - t;
  weights[(edge + 1) % 3] = t;
  return { triangle: triangleOf(edge), weights };
}

/** Of values that are given for each corner of each triangle. */
export const valueAt = (values: ArrayLike<number>, { triangle, weights }: Site): number =>
  weights[0] * values[3 * triangle] + weights[1] * values[3 * triangle + 1] + weights[2] * values[3 * triangle + 2];

/** What both bounds take from a problem on one mesh. Fields are linear in each triangle, and numbered by its corners. */
export class Ground {
  readonly levels: Float64Array;
  readonly porePressures: Float64Array;
  /** The effective weight of the soil above. */
  readonly overburdens: Float64Array;
  /** The least of those at each node. Beside bare ground, such as at the foot of a wall, sand can have no stress. */
  readonly confinements: Float64Array;
  /** For each triangle, the mean of the true pore pressure less the linear one. */
  readonly pressureMisfits: Float64Array;
  /** A typical stress. */
  readonly stress: number;

  constructor(
    readonly problem: StabilityProblem,
    readonly mesh: Mesh,
    private readonly water: Water,
  ) {
    const { corners, points, regions } = mesh;
    const { columns, section } = problem;
    this.levels = Float64Array.from(corners, (node) => points[2 * node + 1]);
    const atNodes = new Float64Array(points.length / 2).map((_, node) => water.pressure(...pointAt(points, node)));
    this.overburdens = new Float64Array(corners.length);
    this.porePressures = this.levels.map((_, corner) => {
      const [x, y] = this.inset(this.point(corner), triangleOf(corner));
      const layers = columns.at(x);
      const [inside, atNode] = [water.pressure(x, y), atNodes[corners[corner]]];
      const weight = columns.overburden(x, y, layers);
      const pond = layers.length && section.edges[layers[0].edge].isWetted ? water.pressure(x, layers[0].top) : 0;
      // Where the pressure is continuous all corners must agree exactly, or cohesionless soil at the surface fails.
      const slack = this.slack(corner);
      const effective = Math.max(0.1 * weight, weight + Math.max(0, pond) - inside);
      this.overburdens[corner] = effective > slack ? effective : 0;
      return Math.abs(inside - atNode) > slack ? inside : atNode;
    });
    const least = new Float64Array(points.length / 2).fill(Infinity);
    corners.forEach((node, corner) => (least[node] = Math.min(least[node], this.overburdens[corner])));
    this.confinements = Float64Array.from(corners, (node) => least[node]);
    this.pressureMisfits = new Float64Array(regions.length).map((_, triangle) => {
      if (!problem.analysis.water) return 0;
      let sum = 0;
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        const middle = this.inset(lerp(this.point(edge), this.point(nextEdge(edge)), 0.5), triangle);
        sum += water.pressure(...middle) - this.porePressures[edge];
      }
      return sum / 3;
    });
    this.stress = this.typicalStress();
    this.porePressures.forEach((value, i, all) => (all[i] = Math.abs(value) < NEGLIGIBLE * this.stress ? 0 : value));
  }

  point(corner: number): Point {
    return pointAt(this.mesh.points, this.mesh.corners[corner]);
  }

  centroid(triangle: number): Point {
    return lerp(lerp(this.point(3 * triangle), this.point(3 * triangle + 1), 0.5), this.point(3 * triangle + 2), 1 / 3);
  }

  soil(triangle: number): Soil {
    return this.problem.soils[this.mesh.regions[triangle]];
  }

  /** The section's edge that a half-edge lies on. */
  role(edge: number): StabilityEdge | undefined {
    const segment = this.mesh.segments[edge];
    return segment < 0 ? undefined : this.problem.section.edges[segment];
  }

  /** Unit vectors along a half-edge and out of its triangle. */
  frame(edge: number): { tangent: Point; normal: Point; length: number } {
    const [a, b] = [this.point(edge), this.point(nextEdge(edge))];
    const length = edgeLength(this.mesh, edge);
    const [x, y] = [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
    return { tangent: [x, y], normal: [y, -x], length };
  }

  /** The gradient of a corner's barycentric coordinate, times the area. */
  gradient(corner: number): Point {
    const [a, b] = [this.point(nextEdge(corner)), this.point(previousEdge(corner))];
    return [(a[1] - b[1]) / 2, (b[0] - a[0]) / 2];
  }

  /** The pressure of the water that stands on an outer half-edge, a share `t` of the way along it. */
  pond(edge: number, t: number): number {
    if (!this.role(edge)?.isWetted) return 0;
    const [start, end] = [0, 1].map((end) => Math.max(0, this.pressureOutside(edge, end)));
    return start + t * (end - start);
  }

  /** The total force per area of the loads and the water there. */
  traction(edge: number, t: number): Action<Point> {
    const { normal } = this.frame(edge);
    const at = lerp(this.point(edge), this.point(nextEdge(edge)), t);
    const { fixed, live } = surcharge(this.problem, this.role(edge) as StabilityEdge, at, normal);
    const pond = this.pond(edge, t);
    return { fixed: [fixed[0] - pond * normal[0], fixed[1] - pond * normal[1]], live };
  }

  /** The size of the stresses that matter in a triangle. Undrained soil may be far weaker than is typical. */
  stressIn(triangle?: number): number {
    const soil = triangle === undefined ? undefined : this.soil(triangle);
    if (triangle === undefined || !soil || soil.isRigid) return this.stress;
    const { cohesion, tanFriction } = soil.strength(
      Math.min(...this.levels.subarray(3 * triangle, 3 * triangle + 3)),
      1,
    );
    return tanFriction > 0 ? this.stress : Math.max(1e-4 * this.stress, Math.min(this.stress, 10 * cohesion));
  }

  private inset(point: Point, triangle: number): Point {
    return lerp(point, this.centroid(triangle), INSET);
  }

  /** More than sampling beside a corner can change a pressure that is continuous. */
  private slack(corner: number): number {
    return 100 * INSET * edgeLength(this.mesh, corner) * Math.max(this.soil(triangleOf(corner)).unitWeight, 1);
  }

  /** At an end of an outer half-edge. A piezometric line may step at an upright face, to another level outside it. */
  private pressureOutside(edge: number, end: number): number {
    const inside = this.porePressures[end ? nextEdge(edge) : edge];
    const { normal, length } = this.frame(edge);
    if (Math.abs(normal[1]) > INSET) return inside;
    const [x, y] = lerp(this.point(edge), this.point(nextEdge(edge)), end ? 1 - INSET : INSET);
    const outside = this.water.pressure(x + INSET * length * normal[0], y);
    return Math.abs(outside - inside) > this.slack(edge) ? outside : inside;
  }

  private typicalStress(): number {
    const { mesh, problem } = this;
    let [area, weight, cohesion, load] = [0, 0, Infinity, 0];
    mesh.regions.forEach((_, triangle) => {
      const middle: Site = { triangle, weights: [1 / 3, 1 / 3, 1 / 3] };
      const own = triangleArea(mesh, triangle);
      area += own;
      weight += own * valueAt(this.overburdens, middle);
      const soil = this.soil(triangle);
      if (!soil.isRigid) cohesion = Math.min(cohesion, soil.strength(problem.section.box.minY, 1).cohesion || Infinity);
    });
    mesh.twins.forEach((twin, edge) => {
      const role = twin < 0 ? this.role(edge) : undefined;
      if (role?.loads.length)
        load = Math.max(load, Math.hypot(...surcharge(problem, role, this.point(edge), this.frame(edge).normal).fixed));
    });
    return weight / area + (cohesion < Infinity ? cohesion : 0) + load || 1;
  }
}
