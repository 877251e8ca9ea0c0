import { nextEdge, triangleOf } from '../../model/geometry/triangulation';
import { unitSize } from '../../model/quantity';
import { type HeadCondition, SUCTION_LIMIT } from '../../model/seepage/conditions';
import { edgeLength, type Mesh } from '../mesh/mesh';
import { CurvePoint, type CurveTable } from './curve-table';
import type { Discretisation } from './discretisation';

/** Evaporation fades over this share of the limit. */
const FADING = 0.05;

const point = new CurvePoint();

/** An outflow that grows with a node's own head: into a row of wells, to the air, or away under gravity. */
export class Sink {
  flow = 0;
  slope = 0;

  constructor(
    readonly node: number,
    /** The side of the boundary that it belongs to. */
    readonly side: number,
    private readonly conductance: number,
    private readonly level: number,
    private readonly most = Infinity,
    /** With it the outflow is conductance × k(head - level). */
    private readonly curve: CurveTable | null = null,
  ) {}

  evaluate(head: number): void {
    const excess = head - this.level;
    if (this.curve) {
      const { least } = this.curve;
      this.curve.read(excess, point);
      this.flow = this.conductance * (least + (1 - least) * point.k);
      this.slope = this.conductance * (1 - least) * point.slope;
      return;
    }
    this.flow = Math.min(this.most, this.conductance * Math.max(0, excess));
    this.slope = excess >= 0 && this.flow < this.most ? this.conductance : 0;
  }
}

/** The unit normal out of the soil. */
function outwardNormal(mesh: Mesh, edge: number): [number, number] {
  const [a, b] = [2 * mesh.corners[edge], 2 * mesh.corners[nextEdge(edge)]];
  const length = edgeLength(mesh, edge);
  return [(mesh.points[b + 1] - mesh.points[a + 1]) / length, (mesh.points[a] - mesh.points[b]) / length];
}

/** The level area that a side shows to the sky, over its own. */
export const skyward = (mesh: Mesh, edge: number): number =>
  mesh.twins[edge] < 0 ? Math.max(0, outwardNormal(mesh, edge)[1]) : Math.abs(outwardNormal(mesh, edge)[1]);

/** The sink, if any, that a condition makes at node k of a side. `level` is the condition's head. */
export function sinkOf(
  { problem, space: { mesh }, sides, elevations }: Discretisation,
  side: number,
  k: number,
  condition: HeadCondition,
  level: number,
): Sink | null {
  const { edge, nodes, areas, boundary: index } = sides[side];
  const boundary = problem.analysis.boundaries[index];
  const [node, area, region] = [nodes[k], areas[k], mesh.regions[triangleOf(edge)]];
  const { xx, xy, yy } = problem.conductivities[region];
  const [nx, ny] = outwardNormal(mesh, edge);
  if (condition.kind === 'fall')
    return new Sink(
      node,
      side,
      area * Math.max(0, -xy * nx - yy * ny),
      elevations[node],
      Infinity,
      problem.curves[region],
    );
  if (boundary.type === 'well-row') {
    // The mean head along a row of line sinks is above theirs by q s ln(s/πd) / 2πk. Along the row, k is the major one.
    const { spacing, diameter } = boundary;
    const conductivity = Math.sqrt((xx * nx * nx + 2 * xy * nx * ny + yy * ny * ny) * problem.hydraulics[region].k);
    return new Sink(
      node,
      side,
      (area * 2 * Math.PI * conductivity) / (spacing * Math.log(spacing / (Math.PI * diameter))),
      level,
    );
  }
  const demand = condition.kind === 'outlet' ? -(condition.rain ?? 0) * area * skyward(mesh, edge) : 0;
  if (boundary.type !== 'rainfall' || !(demand > 0)) return null;
  // Sharp soil holds no suction, so it gives water to the air only where it is wet.
  const isSharp = problem.regimes[region] === 'sharp';
  const limit = isSharp
    ? FADING * edgeLength(mesh, edge)
    : (boundary.suctionLimit ?? SUCTION_LIMIT / unitSize('length', problem.project.units));
  return new Sink(node, side, demand / (isSharp ? limit : FADING * limit), elevations[node] - limit, demand);
}
