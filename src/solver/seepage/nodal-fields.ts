import { nextEdge, triangleOf } from '../../model/geometry/triangulation';
import { hasFreeSurface } from '../../model/seepage/conditions';
import { inherit, type Mesh, slit } from '../mesh/mesh';
import { FREE } from './discretisation';
import { flowField } from './flow-field';
import { relativeConductivity } from './problem';
import type { Solution } from './solve-on-mesh';
import { streamFunction } from './stream-function';

/** A solution as continuous linear fields, on a mesh that is opened wherever one of them jumps. */
export interface NodalFields {
  mesh: Pick<Mesh, 'points' | 'corners' | 'regions'>;
  /** Above the problem's datum. */
  elevations: Float64Array;
  /** In sharp soil, negative exactly where it is dry; there it is not a suction. */
  pressure: Float64Array;
  /** Minus grad h, as x, y pairs. */
  gradient: Float64Array;
  velocity: Float64Array;
  stream: Float64Array;
  /** For each node. */
  regions: Int32Array;
  /** Whether there may be a phreatic line. */
  hasSurface: boolean;
}

/** A floor with no water on it has zero pressure, like a seepage face; only the one with water beside it is wet. */
function pressureHeads({ discretisation: { space, elevations, problem }, flow }: Solution): Float64Array {
  const pressure = flow.head.map((head, node) => head - elevations[node]);
  if (!hasFreeSurface(problem.analysis)) return pressure;
  if (!flow.edgeFlows) return pressure.map((value) => Math.max(0, value));
  const { rowStart, columns } = space.pattern;
  const trace = 1e-6 * problem.section.tolerance;
  return pressure.map((value, node) => {
    if (value < 0 || value > trace) return value;
    for (let slot = rowStart[node]; slot < rowStart[node + 1]; slot++)
      if (pressure[columns[slot]] > trace) return value;
    const isBesideDry = columns.subarray(rowStart[node], rowStart[node + 1]).some((other) => pressure[other] < 0);
    return isBesideDry ? -trace : value;
  });
}

export function nodalFields(solution: Solution, discharge: number): NodalFields {
  const { discretisation, flow } = solution;
  const { problem, roles, loads } = discretisation;
  const field = flowField(solution);
  const { corners, segments, regions, twins } = field.mesh;
  const draining = new Set(discretisation.sinks.filter(({ flow: outflow }) => outflow > 0).map(({ node }) => node));
  const passesWater = (node: number): boolean =>
    loads[node] !== 0 || draining.has(node) || (roles[node] !== FREE && flow.held[node] === 1);
  const isOpen = (edge: number): boolean =>
    segments[edge] >= 0 &&
    problem.section.edges[segments[edge]].boundary >= 0 &&
    passesWater(corners[edge]) &&
    passesWater(corners[nextEdge(edge)]);
  // Water that is being stored has no stream function.
  const stream = problem.analysis.time
    ? { cut: slit(field.mesh, () => false), values: null }
    : streamFunction(field, isOpen, discharge || Infinity);

  const materialOf = (edge: number): string | null => problem.project.regions[regions[triangleOf(edge)]].material;
  const zoned = slit(stream.cut, (edge) => segments[edge] >= 0 && materialOf(edge) !== materialOf(twins[edge]));
  const parents = zoned.parents.map((node) => stream.cut.parents[node]);
  const pressure = inherit(pressureHeads(solution), parents);
  const nodeRegions = new Int32Array(parents.length);
  const gradient = new Float64Array(2 * parents.length);
  const velocity = new Float64Array(gradient.length);
  const weights = new Float64Array(parents.length);
  zoned.corners.forEach((node, edge) => (weights[node] += field.weights[triangleOf(edge)]));
  zoned.corners.forEach((node, edge) => {
    const share = -field.weights[triangleOf(edge)] / weights[node] || 0;
    const ix = share * field.gradients[2 * edge];
    const iy = share * field.gradients[2 * edge + 1];
    const { xx, xy, yy } = problem.conductivities[regions[triangleOf(edge)]];
    gradient[2 * node] += ix;
    gradient[2 * node + 1] += iy;
    nodeRegions[node] = regions[triangleOf(edge)];
    // Darcy's law.
    const relative = relativeConductivity(problem, nodeRegions[node], pressure[node]);
    velocity[2 * node] += relative * (xx * ix + xy * iy);
    velocity[2 * node + 1] += relative * (xy * ix + yy * iy);
  });
  return {
    mesh: { points: inherit(field.mesh.points, parents, 2), corners: zoned.corners, regions },
    elevations: inherit(discretisation.elevations, parents),
    pressure,
    gradient,
    velocity,
    stream: stream.values ? inherit(stream.values, zoned.parents) : new Float64Array(parents.length),
    regions: nodeRegions,
    hasSurface: flow.edgeFlows !== undefined && hasFreeSurface(problem.analysis),
  };
}
