import { HeldSystem } from '../fem/held-system';
import { CurveLaw } from './curve-law';
import { type Discretisation, FIXED, type Flow, OUTLET } from './discretisation';
import { withAdjoints } from './goals';
import { Iterate } from './iterate';
import { edgeFlows, linksOf } from './links';
import { Network } from './network';
import { settle } from './settle';

const MAX_ITERATIONS = 200;
/** With curves, each try gets this many, and continuation is there to fall back on. */
const TRY_ITERATIONS = 40;
/** The shares of the soil that continuation keeps saturated, on its way to none. */
const WET_SHARES = [1, 0.1, 1e-2, 1e-3, 1e-4, 1e-6, 1e-8, 1e-10];
const ROUGH = { water: 1e-3, head: 1e-3 };

/** Still water at the highest fixed head, or else at the lowest outlet, or else at the top. */
function stillHeads({ roles, levels, elevations }: Discretisation): Float64Array {
  const fixed = levels.reduce((most, level, node) => (roles[node] === FIXED ? Math.max(most, level) : most), -Infinity);
  const outlet = levels.reduce(
    (least, level, node) => (roles[node] === OUTLET ? Math.min(least, level) : least),
    Infinity,
  );
  return levels
    .slice()
    .fill([fixed, outlet].find(Number.isFinite) ?? elevations.reduce((most, z) => Math.max(most, z)));
}

/** Steady flow on linear triangles. Curves that defeat Newton's method from the guess are brought in by degrees. */
export function solveNetwork(discretisation: Discretisation, guess?: Float64Array): Flow {
  const links = linksOf(discretisation);
  const network = new Network(discretisation, links);
  const iterate = new Iterate(network);
  const { head, held, precision } = iterate;
  const curves = discretisation.problem.laws.filter((law) => law instanceof CurveLaw);
  const system = new HeldSystem(discretisation.space, 'lu');
  let iterations = 0;
  function attempt(start: Float64Array, wetShare: number, most: number): boolean {
    for (const law of curves) law.wetShare = wetShare;
    iterate.precision = wetShare > 0 ? ROUGH : precision;
    iterate.startFrom(start);
    iterations += settle(iterate, system, most);
    return iterate.isSettled;
  }
  try {
    const start = guess ?? stillHeads(discretisation);
    if (!curves.length) attempt(start, 0, MAX_ITERATIONS);
    else if (!guess || !attempt(start, 0, TRY_ITERATIONS)) {
      head.set(start);
      for (const wetShare of WET_SHARES) attempt(head, wetShare, TRY_ITERATIONS);
      attempt(head, 0, MAX_ITERATIONS);
    }
    const isFactored = system.factor(network.jacobian, held);
    const flow: Flow = {
      status: iterate.isSettled && isFactored ? 'settled' : 'unsettled',
      iterations: iterations + 1,
      head,
      held,
      reactions: network.residual,
      influence: new Float64Array(head.length),
      edgeFlows: edgeFlows(discretisation, links, head),
    };
    return isFactored ? withAdjoints(discretisation, flow, system) : flow;
  } finally {
    system.release();
  }
}
