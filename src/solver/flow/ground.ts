import type { Cloud } from '../particles/cloud';
import { inheritRegions } from '../particles/regions';
import type { GroundState } from './state';

/** Hands on to a new cloud what the ground keeps besides its particles' values. */
export function carryGround(ground: GroundState, old: Cloud, cloud: Cloud, parents: Int32Array): void {
  const { origins } = ground;
  ground.phases = inheritRegions({ ...old, regions: ground.phases }, cloud, parents);
  if (!origins) return;
  // A new particle need not be midway between its parents, so it takes the mean of how far they have come.
  const travel = (node: number, axis: number): number => old.points[2 * node + axis] - origins[2 * node + axis];
  ground.origins = cloud.points.map(
    (value, i) => value - (travel(parents[i & ~1], i & 1) + travel(parents[i | 1], i & 1)) / 2,
  );
}
