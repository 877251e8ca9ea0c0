// A step starts from `base`: each node's water, with BDF2's share of its last gain. That can be more than a node has.
import type { Network } from '../network';
import type { Storage } from '../storage';

/** BDF2 may not count on more than this share of a node's water leaving because of the step before. */
const MOST_DRAINED = 0.8;

/** What a node is short of comes from its wettest neighbour, which it has just drained into. False if that cannot be. */
export function coverShortfalls(network: Network, storage: Storage, water: Float64Array, base: Float64Array): boolean {
  const { rowStart, columns } = network.graph.space.pattern;
  const least = (node: number): number => (network.isSharp[node] ? 0 : Math.max(0, (1 - MOST_DRAINED) * water[node]));
  let isCovered = true;
  for (let node = 0; node < base.length; node++) {
    const short = storage.confined[node] > 0 || storage.room[node] === 0 ? 0 : least(node) - base[node];
    if (!(short > 0)) continue;
    let donor = node;
    for (let slot = rowStart[node]; slot < rowStart[node + 1]; slot++)
      if (base[columns[slot]] - least(columns[slot]) > base[donor] - least(donor)) donor = columns[slot];
    const given = Math.min(short, Math.max(0, base[donor] - least(donor)));
    base[donor] -= given;
    base[node] += given;
    isCovered &&= short - given <= 1e-6 * storage.room[node];
  }
  return isCovered;
}

/** Water that dry soil let fall and never had is taken back where it landed. */
export function passDebtsDown({ graph, isSharp }: Network, downwards: Int32Array, base: Float64Array): void {
  const { rowStart, columns } = graph.space.pattern;
  const z = graph.elevations;
  for (const node of downwards) {
    const owed = isSharp[node] ? -base[node] : 0;
    if (!(owed > 0)) continue;
    let lowest = node;
    for (let slot = rowStart[node]; slot < rowStart[node + 1]; slot++)
      if (z[columns[slot]] < z[lowest]) lowest = columns[slot];
    const debt = isSharp[lowest] ? owed : Math.min(owed, Math.max(0, MOST_DRAINED * base[lowest]));
    base[node] += debt;
    base[lowest] -= debt;
  }
}
