import { triangleOf } from '../../model/geometry/triangulation';
import { QUARTERS } from '../fem/element';
import { edgeLength, meshArea, triangleArea } from '../mesh/mesh';
import { sideFlows } from './boundary-flows';
import { CurvePoint } from './curve-table';
import type { Discretisation, Flow } from './discretisation';
import { meanConductivity } from './problem';

/** Each triangle's share of the errors of a network with any laws. */
export interface TwoLevelError {
  /** Of the goal, from the heads being linear: unsigned. */
  interpolation: Float64Array;
  /** Of the goal, from the edges being long for their law: signed. */
  law: Float64Array;
  /** ∫ k |∇e|² for the error e of the head. */
  energy: Float64Array;
  /**
   * The same over ∫ |∇h|², with conductivity left out so that tight zones count. Under suction the head may turn in layers
   * too thin for any mesh, so there it is the mean of e² over (the section's size)² × tolerance.
   */
  head: Float64Array;
  /** Rain that should run off an edge, but goes to an end that has not ponded, as at the corner of a tight zone. */
  spill: Float64Array;
}

/** Halving the edges removes three quarters of a smooth error and half of a singular one, and each middle moves alone. */
const SATURATION = 2;

/** About the most that the soil under a side could take in: by gravity, and by suction across a quarter of its length. */
function capacityOf(
  { problem, space: { mesh }, sides, elevations }: Discretisation,
  { head }: Pick<Flow, 'head'>,
  side: number,
): number {
  const { edge, nodes, areas } = sides[side];
  const region = mesh.regions[triangleOf(edge)];
  const driest = Math.min(0, ...nodes.map((node) => head[node] - elevations[node]));
  const potential = -(problem.curves[region]?.read(driest, new CurvePoint()).fromWet ?? 0);
  return problem.conductivities[region].yy * (areas[0] + areas[1]) * (1 + (4 * potential) / edgeLength(mesh, edge));
}

/**
 * Ashby and others' dual-weighted residual, with the mesh split in four in place of quadratic weights. The solution and
 * its adjoint w are interpolated to the middles of the edges. The goal then changes by Σ (finer flows - flows) Δw, and
 * by r r* / J for each middle, whose residuals are r and r*. `storing` is the water stored at each node, per volume and time.
 */
export function twoLevelError(
  discretisation: Discretisation,
  flow: Omit<Flow, 'status' | 'iterations'>,
  storing?: Float64Array,
): TwoLevelError {
  const { space, darcy, problem, elevations, sides } = discretisation;
  const { mesh, edges } = space;
  const { corners, regions } = mesh;
  const [residual, adjointResidual, stiffness, swing] = [0, 1, 2, 3].map(() => new Float64Array(edges.count));
  const [interpolation, law, energy, head, wetness, spill] = [0, 1, 2, 3, 4, 5].map(
    () => new Float64Array(regions.length),
  );
  const [h, z, w, t] = [0, 1, 2, 3].map(() => new Float64Array(6));
  const conductivities = problem.conductivities.map(meanConductivity);
  let headEnergy = 0;

  function spread(values: Float64Array, first: number, local: Float64Array): void {
    for (let k = 0; k < 3; k++) local[k] = values[corners[first + k]];
    for (let k = 0; k < 3; k++) local[3 + k] = (local[k] + local[(k + 1) % 3]) / 2;
  }

  function visit(triangle: number): void {
    const first = 3 * triangle;
    const edgeLaw = problem.laws[regions[triangle]];
    spread(flow.head, first, h);
    spread(elevations, first, z);
    spread(flow.influence, first, w);
    spread(darcy.thickness, first, t);
    let conducted = 0;
    let saturated = 0;
    for (let i = -3; i < 12; i++) {
      // The whole triangle's sides come first, and count against the quarters'.
      const k = (i + 3) % 3;
      const p = i < 0 ? k : QUARTERS[i];
      const q = i < 0 ? (k + 1) % 3 : QUARTERS[i - k + ((k + 1) % 3)];
      const thickness = (t[p] + t[q] + t[i < 0 ? (k + 2) % 3 : QUARTERS[i - k + ((k + 2) % 3)]]) / 3;
      const conductance = darcy.conductances[first + k] * thickness;
      const upper = z[p] >= z[q] ? p : q;
      const lower = p + q - upper;
      edgeLaw.evaluate(h[upper], z[upper], h[lower], z[lower]);
      const fall = conductance * (w[upper] - w[lower]);
      law[triangle] += (i < 0 ? -fall : fall) * edgeLaw.flow;
      if (i < 0) {
        conducted += Math.abs(conductance * edgeLaw.flow);
        saturated += Math.abs(conductance * (h[upper] - h[lower]));
        swing[edges.of[first + k]] = Math.abs(h[upper] - h[lower]) + z[upper] - z[lower];
        continue;
      }
      for (let end = 0; end < 2; end++) {
        const node = end ? lower : upper;
        if (node < 3) continue;
        const middle = edges.of[first + node - 3];
        const slope = end ? edgeLaw.byLower : edgeLaw.byUpper;
        residual[middle] += (end ? -conductance : conductance) * edgeLaw.flow;
        adjointResidual[middle] += fall * slope;
        stiffness[middle] += Math.abs(conductance * slope);
      }
    }
    for (let k = 0; storing && k < 3; k++) {
      const rate = (storing[corners[first + k]] + storing[corners[first + ((k + 1) % 3)]]) / 2;
      residual[edges.of[first + k]] += (rate * t[3 + k] * triangleArea(mesh, triangle)) / 4;
    }
    wetness[triangle] = Math.sqrt(Math.min(1, conducted / saturated || 0)) / conductivities[regions[triangle]];
    headEnergy += wetness[triangle] * darcy.linearEnergy(triangle, flow.head);
  }
  for (let triangle = 0; triangle < regions.length; triangle++) visit(triangle);

  const isOfHead = flow.influence === flow.goal?.influence && 'probe' in (problem.analysis.goal ?? {});
  sideFlows(discretisation, flow).forEach(({ inflow, runoff }, side) => {
    const { edge, kind, nodes, areas, inflow: rate } = sides[side];
    const held = kind === 'flux' ? 0 : nodes.filter((node) => flow.held[node]).length;
    residual[edges.of[edge]] -= (held ? rate * (areas[0] + areas[1]) : inflow) / 2;
    if (kind === 'outlet' && held < 2) {
      const [a, b] = nodes.map((node) => flow.influence[node]);
      const surplus =
        (1 - held / 2) * Math.max(0, rate * (areas[0] + areas[1]) - capacityOf(discretisation, flow, side));
      spill[triangleOf(edge)] += Math.max(runoff, surplus);
      interpolation[triangleOf(edge)] += Math.max(runoff * Math.abs(a - b), surplus * (isOfHead ? Math.abs(a + b) : 1));
    }
    if (held === 2) stiffness[edges.of[edge]] = Infinity;
  });

  const allowed = meshArea(mesh) ** 2 * problem.analysis.tolerance;
  const isWet = (edge: number): boolean => flow.head[corners[edge]] >= elevations[corners[edge]];
  const isSaturated = (triangle: number): boolean =>
    !problem.curves[regions[triangle]] || (isWet(3 * triangle) && isWet(3 * triangle + 1) && isWet(3 * triangle + 2));
  for (let edge = 0; edge < corners.length; edge++) {
    const [middle, triangle] = [edges.of[edge], triangleOf(edge)];
    // A middle that is nearly cut off would be sent anywhere, but it cannot stray beyond the ends of its edge.
    const move = Math.min(swing[middle], Math.abs(residual[middle] / stiffness[middle]) || 0);
    const share = mesh.twins[edge] < 0 ? 1 : 0.5;
    interpolation[triangle] += share * SATURATION * move * Math.abs(adjointResidual[middle]);
    energy[triangle] += share * move * Math.abs(residual[middle]);
    const first = 3 * triangle;
    const conductance = darcy.conductances[first] + darcy.conductances[first + 1] + darcy.conductances[first + 2];
    const thickness = darcy.meanThickness(triangle);
    head[triangle] += isSaturated(triangle)
      ? (2 * conductance * thickness * wetness[triangle] * move ** 2) / headEnergy || 0
      : (triangleArea(mesh, triangle) * wetness[triangle] * conductivities[regions[triangle]] * move ** 2) /
        (3 * allowed);
  }
  return { interpolation, law, energy, head, spill };
}
