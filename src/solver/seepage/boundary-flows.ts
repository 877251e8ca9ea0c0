import { type BoundarySide, type Discretisation, FIXED, type Flow } from './discretisation';

type Reactions = Pick<Flow, 'head' | 'held' | 'reactions'>;

/** A side with less than this share of the greatest flow has none. */
const ROUNDING = 1e-11;

/** For each node of each side, its share of that node's reaction. Where two boundaries meet they share it by area. */
export function reactionShares({ sides, roles }: Discretisation, { held, reactions }: Reactions): number[][] {
  function claim(side: BoundarySide, k: number): number {
    const node = side.nodes[k];
    if (side.kind === 'flux' || !held[node]) return 0;
    const isIdle =
      side.kind === 'outlet' && roles[node] === FIXED && (reactions[node] > 0 || !side.nodes.every((n) => held[n]));
    // An idle side takes what no other will. A quadratic element's corner on the axis stands for no area.
    return isIdle ? 1e-280 : Math.max(side.areas[k], 1e-200);
  }
  const claims = new Map<number, number>();
  for (const side of sides) side.nodes.forEach((node, k) => claims.set(node, (claims.get(node) ?? 0) + claim(side, k)));
  return sides.map((side) =>
    side.nodes.map((node, k) => claim(side, k) && claim(side, k) / (claims.get(node) as number)),
  );
}

export interface SideFlow {
  inflow: number;
  /** The rain that the soil did not take. */
  runoff: number;
}

export function sideFlows(discretisation: Discretisation, flow: Reactions): SideFlow[] {
  const { sides, sinks } = discretisation;
  const shares = reactionShares(discretisation, flow);
  const flows = sides.map(({ nodes, areas, inflow: rate, kind }, i) => {
    let [inflow, runoff] = [0, 0];
    nodes.forEach((node, k) => {
      const reaction = shares[i][k] * flow.reactions[node];
      inflow += rate * areas[k] + reaction;
      if (kind === 'outlet') runoff += Math.min(rate * areas[k], Math.max(0, -reaction));
    });
    return { inflow, runoff };
  });
  for (const sink of sinks) {
    sink.evaluate(flow.head[sink.node]);
    flows[sink.side].inflow -= sink.flow;
  }
  const rounding = ROUNDING * flows.reduce((most, { inflow }) => Math.max(most, Math.abs(inflow)), 0);
  for (const each of flows) if (Math.abs(each.inflow) < rounding) each.inflow = 0;
  return flows;
}

/** For each boundary of the analysis. */
export function boundaryFlows(discretisation: Discretisation, flow: Reactions): SideFlow[] {
  const sums = discretisation.problem.analysis.boundaries.map(() => ({ inflow: 0, runoff: 0 }));
  sideFlows(discretisation, flow).forEach(({ inflow, runoff }, side) => {
    sums[discretisation.sides[side].boundary].inflow += inflow;
    sums[discretisation.sides[side].boundary].runoff += runoff;
  });
  return sums;
}
