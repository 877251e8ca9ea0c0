import { openWaterLevel } from '../../model/boundary-placement';
import { distance, pointAt } from '../../model/geometry/plane';
import type { Point } from '../../model/project';
import { toLocal, toWorld } from '../../model/section';
import type { BoundarySummary } from '../../model/seepage/result';
import { sideFlows } from './boundary-flows';
import type { BoundarySide } from './discretisation';
import { exitPaths } from './exit-paths';
import type { Sampler } from './sampler';
import type { Solution } from './solve-on-mesh';
import { seepingNodes } from './wetness';

/**
 * The highest node that seeps into the air, or the water's edge if the seepage face has no height. On a level
 * drain it is the end of the wetted length.
 */
function exitPoint(
  { discretisation: { space, problem } }: Solution,
  seeps: Uint8Array,
  sides: BoundarySide[],
  pathEnd: Point,
): Point | null {
  const ends = sides
    .filter(({ kind }) => kind === 'outlet')
    .flatMap(({ nodes }) => nodes.filter((node) => seeps[node]).map((node) => ({ node, nodes })))
    .map(({ node, nodes }) => ({ at: pointAt(space.points, node), isLast: nodes.some((n) => !seeps[n]) }));
  const top = ends.reduce((highest, { at }) => Math.max(highest, at[1]), -Infinity);
  const highest = ends.filter(({ at }) => at[1] >= top - 1e-6 * problem.section.tolerance);
  const last = highest.filter(({ isLast }) => isLast);
  // A level face that seeps all along has no such end, and gives the end of its path.
  const [far] = (last.length ? last : highest).sort((a, b) => distance(a.at, pathEnd) - distance(b.at, pathEnd));
  return far?.at ?? null;
}

export function boundaryResults(sampler: Sampler, isStill: boolean, time = 0): [string, BoundarySummary][] {
  const { problem, solution } = sampler;
  const flows = sideFlows(solution.discretisation, solution.flow);
  const seeps = seepingNodes(solution.discretisation, solution.flow);
  const all = solution.discretisation.sides.map((side, i) => ({ side, ...flows[i] }));
  const paths = isStill ? [] : exitPaths(sampler);
  return problem.analysis.boundaries.map((each, boundary) => {
    const { id, path, type } = each;
    const own = all.filter(({ side }) => side.boundary === boundary);
    const particulars = {
      ...(type === 'rainfall' && { runoff: own.reduce((sum, { runoff }) => sum + runoff, 0) }),
      ...(type === 'well' && {
        level: solution.wells.find((well) => well.boundary === boundary)?.level ?? openWaterLevel(each, time),
      }),
    };
    if (isStill) return [id, { flow: 0, exitPoint: null, exitGradient: null, ...particulars }];
    const exit = exitPoint(
      solution,
      seeps,
      own.map(({ side }) => side),
      toLocal(problem.section, path[path.length - 1]),
    );
    const [steepest] = paths[boundary];
    return [
      id,
      {
        flow: own.reduce((sum, { inflow }) => sum + inflow, 0),
        exitPoint: exit && toWorld(problem.section, exit),
        exitGradient: steepest
          ? { value: steepest.value, length: steepest.length, at: toWorld(problem.section, steepest.at) }
          : null,
        ...particulars,
      },
    ];
  });
}
