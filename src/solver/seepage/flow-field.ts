import { nextEdge, triangleOf } from '../../model/geometry/triangulation';
import { linearGradients, setGradient } from '../fem/gradient';
import type { Space } from '../fem/space';
import type { Mesh } from '../mesh/mesh';
import { type SeepageProblem, thicknessAt } from './problem';
import type { Solution } from './solve-on-mesh';
import { wetness } from './wetness';

/** A solution of either order on linear triangles with the same nodes, which is how it is drawn and integrated. */
export interface FlowField {
  mesh: Mesh;
  /** For each half-edge, its triangle's share of the flow along it. These balance at every node. */
  edgeFlows: Float64Array;
  /** For each half-edge, the x and y of grad h at its start, as its triangle sees it. */
  gradients: Float64Array;
  /** For each triangle, its weight when gradients are averaged at a node. */
  weights: Float64Array;
  /** For quadratic elements, the flow across each half-edge from its left to its right, by its triangle's velocity. */
  crossFlows?: Float64Array;
}

/** A quadratic triangle's nodes, as four triangles. The first three keep their corner first; the last is the middle. */
const QUARTERS = [0, 3, 5, 1, 4, 3, 2, 5, 4, 3, 4, 5];
/** For each of their sides, the side of the whole triangle that it is parallel to. */
const PARALLEL_SIDES = [0, 1, 2, 1, 2, 0, 2, 0, 1, 2, 0, 1];

function quartered({ mesh, nodes, points }: Space): Mesh {
  const corners = new Int32Array(4 * mesh.corners.length);
  const twins = new Int32Array(corners.length);
  const segments = new Int32Array(corners.length).fill(-1);
  // Side k of a triangle starts in quarter k, as its side 0, and ends in quarter k + 1, as its side 2.
  const firstHalf = (edge: number): number => 12 * triangleOf(edge) + 3 * (edge % 3);
  const secondHalf = (edge: number): number => firstHalf(nextEdge(edge)) + 2;
  for (let edge = 0; edge < mesh.corners.length; edge++) {
    const twin = mesh.twins[edge];
    twins[firstHalf(edge)] = twin < 0 ? -1 : secondHalf(twin);
    twins[secondHalf(edge)] = twin < 0 ? -1 : firstHalf(twin);
    segments[firstHalf(edge)] = segments[secondHalf(edge)] = mesh.segments[edge];
    const inner = 12 * triangleOf(edge) + 9 + ((edge + 2) % 3);
    twins[firstHalf(edge) + 1] = inner;
    twins[inner] = firstHalf(edge) + 1;
  }
  for (let i = 0; i < corners.length; i++) corners[i] = nodes[6 * Math.floor(i / 12) + QUARTERS[i % 12]];
  const regions = new Int32Array(corners.length / 3).map((_, triangle) => mesh.regions[triangle >> 2]);
  return { points, corners, twins, segments, regions };
}

/** Linear flows on the quarters, corrected so that each node's net outflow is exactly the quadratic element's. */
function quarterFlows({ discretisation: { darcy, space }, flow: { head } }: Solution, { corners }: Mesh): Float64Array {
  const flows = new Float64Array(corners.length);
  const defects = new Float64Array(6);
  function send(edge: number, amount: number): void {
    flows[edge] += amount;
    defects[QUARTERS[edge % 12]] -= amount;
    defects[QUARTERS[nextEdge(edge % 12)]] += amount;
  }
  function fill(triangle: number): void {
    const first = 12 * triangle;
    const thickness = darcy.meanThickness(triangle);
    const stiffness = darcy.stiffness(triangle, 0, 6);
    for (let a = 0; a < 6; a++) defects[a] = darcy.action(triangle, stiffness, a, head);
    for (let i = 0; i < 12; i++) {
      const conductance = darcy.conductances[3 * triangle + PARALLEL_SIDES[i]] * thickness;
      send(first + i, conductance * (head[corners[first + i]] - head[corners[first + nextEdge(i)]]));
    }
    for (let corner = 0; corner < 3; corner++) {
      const half = defects[corner] / 2;
      send(first + 3 * corner, half);
      send(first + 3 * corner + 2, -half);
    }
    for (let k = 0; k < 3; k++) flows[first + 9 + k] += (defects[3 + k] - defects[3 + ((k + 1) % 3)]) / 3;
  }
  for (let triangle = 0; triangle < space.mesh.regions.length; triangle++) fill(triangle);
  return flows;
}

/** grad h at a corner of a quadratic triangle, from its slopes along the two sides; it is linear in between. */
function quarterGradients({ discretisation: { space }, flow: { head } }: Solution): Float64Array {
  const { points, nodes } = space;
  const gradients = new Float64Array(4 * nodes.length);
  const atNodes = new Float64Array(12);
  function fill(triangle: number): void {
    const first = 6 * triangle;
    for (let k = 0; k < 3; k++) {
      const a = nodes[first + k];
      const b = nodes[first + ((k + 1) % 3)];
      const c = nodes[first + ((k + 2) % 3)];
      const toB = 4 * (head[nodes[first + 3 + k]] - head[a]) - (head[b] - head[a]);
      const toC = 4 * (head[nodes[first + 3 + ((k + 2) % 3)]] - head[a]) - (head[c] - head[a]);
      setGradient(atNodes, k, points, a, b, c, toB, toC);
    }
    for (let i = 0; i < 6; i++) atNodes[6 + i] = (atNodes[i] + atNodes[(i + 2) % 6]) / 2;
    for (let i = 0; i < 24; i++) gradients[24 * triangle + i] = atNodes[2 * QUARTERS[i >> 1] + (i & 1)];
  }
  for (let triangle = 0; triangle < space.mesh.regions.length; triangle++) fill(triangle);
  return gradients;
}

/** The velocity is linear along an edge, so its mean is that of the two ends. */
function crossFlows(
  problem: SeepageProblem,
  { points, corners, regions }: Mesh,
  gradients: Float64Array,
): Float64Array {
  const flows = new Float64Array(corners.length);
  for (let edge = 0; edge < corners.length; edge++) {
    const next = nextEdge(edge);
    const { xx, xy, yy } = problem.conductivities[regions[triangleOf(edge)]];
    const hx = (gradients[2 * edge] + gradients[2 * next]) / 2;
    const hy = (gradients[2 * edge + 1] + gradients[2 * next + 1]) / 2;
    const a = 2 * corners[edge];
    const b = 2 * corners[next];
    const perThickness =
      (xy * hx + yy * hy) * (points[b] - points[a]) - (xx * hx + xy * hy) * (points[b + 1] - points[a + 1]);
    flows[edge] = thicknessAt(problem, (points[a] + points[b]) / 2) * perThickness;
  }
  return flows;
}

export function flowField(solution: Solution): FlowField {
  const { discretisation, flow } = solution;
  const { space } = discretisation;
  if (!flow.edgeFlows) {
    const mesh = quartered(space);
    const weights = new Float64Array(mesh.regions.length).fill(1);
    const gradients = quarterGradients(solution);
    const edgeFlows = quarterFlows(solution, mesh);
    return { mesh, edgeFlows, gradients, weights, crossFlows: crossFlows(discretisation.problem, mesh, gradients) };
  }
  const byTriangle = linearGradients(space.mesh, flow.head);
  return {
    mesh: space.mesh,
    edgeFlows: flow.edgeFlows,
    gradients: new Float64Array(3 * byTriangle.length).map((_, i) => byTriangle[2 * Math.floor(i / 6) + (i % 2)]),
    // A dry node's head is only an extrapolation, so a cut triangle counts only where there is no wet one.
    weights: wetness(discretisation, flow).shares.map((share, triangle) =>
      share === 1 || discretisation.problem.regimes[space.mesh.regions[triangle]] !== 'sharp' ? 1 : 1e-9 * share,
    ),
  };
}
