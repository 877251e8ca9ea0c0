import { valueAt, type Varying } from '../../../model/time-series';
import type { Discretisation } from '../discretisation';
import type { SeepageProblem } from '../problem';
import { type Solution, solveSteady } from '../solve-on-mesh';
import { transfer } from '../../fem/transfer';

export interface Start {
  head: Float64Array;
  /** The steady flow that it is, if it is one. */
  steady?: Solution;
}

/**
 * The heads at time 0. A steady flow is solved on the very same mesh, so that nothing moves until something changes.
 * `last` is the start on the mesh before.
 */
export function initialHeads(
  { problem, space, elevations }: Discretisation,
  source: SeepageProblem | null,
  last?: Start,
): Start {
  const { analysis, section, datum } = problem;
  const { initial } = analysis;
  if (initial && !('from' in initial)) {
    const given = 'waterTable' in initial ? initial.waterTable : initial.pressureHead;
    const along: Varying = typeof given === 'number' ? given : given.toSorted((a, b) => a[0] - b[0]);
    const coordinate = (node: number, axis: number): number => space.points[2 * node + axis] + section.origin[axis];
    return {
      head: elevations.map((z, node) =>
        'waterTable' in initial ? valueAt(along, coordinate(node, 0)) - datum : z + valueAt(along, coordinate(node, 1)),
      ),
    };
  }
  const before = last?.steady;
  const guess = (to: Discretisation): Float64Array | undefined =>
    before && transfer(before.discretisation.space, before.flow.head, to.space);
  const steady = solveSteady(source ?? problem, space.mesh, 1, guess);
  return { steady, head: steady.flow.head.map((head) => head + ((source ?? problem).datum - datum)) };
}
