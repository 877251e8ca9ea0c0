import { hasFreeSurface } from '../../model/seepage/conditions';
import type { Order } from '../fem/element';
import { transfer } from '../fem/transfer';
import type { Mesh } from '../mesh/mesh';
import { boundaryFlows } from './boundary-flows';
import { type Discretisation, discretise, type Flow, impose } from './discretisation';
import type { SeepageProblem } from './problem';
import { solveSaturated } from './saturated';
import { solveNetwork } from './steady-network';
import { type PumpedWell, pumpedWells, settleWells } from './wells';
import { headRange } from './wetness';

export interface Solution {
  discretisation: Discretisation;
  flow: Flow;
  wells: PumpedWell[];
}

function hasSuction({ discretisation: { problem, elevations }, flow }: Solution): boolean {
  const [low, high] = headRange(flow);
  // Quadratic elements dip a little below zero beside a singular corner.
  const slack = Math.min(1e-4, 0.1 * problem.analysis.tolerance) * (high - low);
  return flow.head.some((head, node) => head < elevations[node] - slack);
}

/** On elements of one order, with the levels of any pumped wells. `guessFor` gives the heads to start from. */
export function solveSteady(
  problem: SeepageProblem,
  mesh: Mesh,
  order: Order,
  guessFor: (discretisation: Discretisation) => Float64Array | undefined = () => undefined,
  wells = pumpedWells(problem, () => problem.datum),
): Solution {
  const discretisation = discretise(problem, mesh, order, wells);
  const solve = order === 2 ? solveSaturated : solveNetwork;
  let flow: Flow | undefined;
  const isSettled = settleWells(problem, wells, 0, () => {
    if (flow) impose(discretisation, 0, wells);
    flow = solve(discretisation, flow?.head ?? guessFor(discretisation));
    return flow.status === 'settled' ? boundaryFlows(discretisation, flow).map(({ inflow }) => inflow) : null;
  });
  return { discretisation, wells, flow: { ...(flow as Flow), status: isSettled ? 'settled' : 'unsettled' } };
}

/**
 * Saturated soil gets quadratic elements. If that shows suction where a free surface is allowed, this mesh and all
 * later ones are solved as a network, on linear elements, as are soils with curves. Each solution starts from the last.
 */
export function solveOn(problem: SeepageProblem, mesh: Mesh, last?: Solution): Solution {
  const carried = ({ space }: Discretisation): Float64Array | undefined =>
    last && transfer(last.discretisation.space, last.flow.head, space);
  if (last?.flow.edgeFlows || problem.needsNetwork) return solveSteady(problem, mesh, 1, carried, last?.wells);
  const ifOutlets = (quadratic: Discretisation): Float64Array | undefined =>
    quadratic.sides.some(({ kind }) => kind === 'outlet') ? carried(quadratic) : undefined;
  const saturated = solveSteady(problem, mesh, 2, ifOutlets, last?.wells);
  if (!hasFreeSurface(problem.analysis) || !hasSuction(saturated)) return saturated;
  return solveSteady(problem, mesh, 1, ({ space }) => saturated.flow.head.slice(0, space.size), saturated.wells);
}
