// The numbers that a steady run refines for, and their adjoints.
import { pathReach } from '../../model/boundary-placement';
import { TriangleLocator } from '../../model/geometry/triangle-locator';
import { toLocal } from '../../model/section';
import { evaluate } from '../fem/barycentric-polynomial';
import type { HeldSystem } from '../fem/held-system';
import { dot } from '../linalg/dense';
import { boundaryFlows, reactionShares } from './boundary-flows';
import { type Discretisation, FIXED, type Flow } from './discretisation';

/** A goal is Σ weight × reaction over the held nodes, less Σ load × head over the free ones, to first order. */
interface Goal {
  value: number;
  weights: Float64Array;
  loads: Float64Array;
}

function boundaryGoal(discretisation: Discretisation, flow: Flow, id: string): Goal {
  const { problem, sides, sinks } = discretisation;
  const boundary = problem.analysis.boundaries.findIndex((each) => each.id === id);
  const [weights, loads] = [0, 1].map(() => new Float64Array(flow.head.length));
  const value = boundaryFlows(discretisation, flow)[boundary].inflow;
  reactionShares(discretisation, flow).forEach((shares, side) => {
    if (sides[side].boundary === boundary) shares.forEach((share, k) => (weights[sides[side].nodes[k]] += share));
  });
  for (const { side, node, slope } of sinks) if (sides[side].boundary === boundary) loads[node] += slope;
  return { value, weights, loads };
}

function probeGoal({ problem, space }: Discretisation, { head }: Flow, id: string): Goal {
  const { project, section, datum } = problem;
  const { mesh, element, nodes } = space;
  const [weights, loads] = [0, 1].map(() => new Float64Array(head.length));
  const probe = project.probes.find((each) => each.id === id);
  const place =
    probe && new TriangleLocator(mesh.points, mesh.corners).locate(toLocal(section, probe.at), pathReach(section));
  for (let a = 0; place && a < element.nodeCount; a++)
    loads[nodes[element.nodeCount * place.triangle + a]] = -evaluate(element.functions[a], place.weights);
  return { value: datum - dot(loads, head), weights, loads };
}

/** Adds the adjoint of the discharge, and that of the analysis's goal. `system` holds the factors of the solution. */
export function withAdjoints(discretisation: Discretisation, flow: Flow, system: HeldSystem): Flow {
  const { roles, loads, isRainedOn, problem } = discretisation;
  const entering = flow.reactions.map((reaction, node) =>
    Number(isRainedOn[node] ? reaction + loads[node] > 0 : roles[node] === FIXED && reaction > 0),
  );
  flow.influence = system.influence(entering);
  const wanted = problem.analysis.time ? undefined : problem.analysis.goal;
  if (!wanted) return flow;
  const goal =
    'probe' in wanted
      ? probeGoal(discretisation, flow, wanted.probe)
      : boundaryGoal(discretisation, flow, wanted.boundary);
  flow.goal = { value: goal.value, influence: system.influence(goal.weights, goal.loads) };
  return flow;
}
