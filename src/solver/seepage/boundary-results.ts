import { openWaterLevel } from '../../model/boundary-placement';
import { distance, lerp, pointAt, shorterSide } from '../../model/geometry/plane';
import type { Passage } from '../../model/geometry/triangle-locator';
import { nextEdge, triangleOf } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import type { BoundarySummary } from '../../model/result';
import { toLocal, toWorld } from '../../model/section';
import { edgeLength } from '../mesh/mesh';
import { sideFlows } from './boundary-flows';
import type { BoundarySide } from './discretisation';
import type { SeepageProblem } from './problem';
import type { Reading, Sampler } from './sampler';
import type { Solution } from './solve-on-mesh';
import { seepingNodes } from './wetness';

/** 1, 2 or 5 times a power of ten: the largest within a tenth of the section's thickness. */
export function defaultGradientLength({ section: { box } }: SeepageProblem): number {
  const tenth = shorterSide(box) / 10;
  const decade = 10 ** Math.floor(Math.log10(tenth) + 1e-9);
  return Number((decade * ([5, 2].find((step) => step * decade <= tenth * (1 + 1e-9)) ?? 1)).toPrecision(1));
}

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

type Gradient = NonNullable<BoundarySummary['exitGradient']>;

/**
 * The head lost between a depth straight in from a point of a side and that point, per depth. The path is cut short
 * where it meets a wall, a void, the phreatic line or the far side of the soil.
 */
function meanGradient(sampler: Sampler, edge: number, along: number, depth: number): Gradient | null {
  const { mesh } = sampler.solution.discretisation.space;
  const [a, b] = [edge, nextEdge(edge)].map((end) => pointAt(mesh.points, mesh.corners[end]));
  const at = lerp(a, b, along);
  const scale = depth / edgeLength(mesh, edge);
  const inside: Point = [at[0] - scale * (b[1] - a[1]), at[1] + scale * (b[0] - a[0])];
  const read = ({ triangle, end }: Omit<Passage, 'start'>): Reading =>
    sampler.read(sampler.within(triangle, lerp(at, inside, end)), lerp(at, inside, end));
  const cornersOf = (triangle: number): Int32Array => mesh.corners.subarray(3 * triangle, 3 * triangle + 3);
  const first = { triangle: triangleOf(edge), end: 0 };
  let last = first;
  for (const passage of sampler.trace(at, inside, true)) {
    const isJoined = cornersOf(passage.triangle).some((node) => cornersOf(last.triangle).includes(node));
    if (!isJoined || passage.start > last.end + 1e-6 || read(passage).dry) break;
    last = passage;
  }
  const length = last.end * depth;
  return last.end > 1e-9 ? { value: (read(last).head - read(first).head) / length, length, at } : null;
}

function exitGradient(sampler: Sampler, leaving: { side: BoundarySide; inflow: number }[]): Gradient | null {
  const { problem } = sampler;
  const { mesh } = sampler.solution.discretisation.space;
  const length = problem.analysis.exitGradientLength ?? defaultGradientLength(problem);
  const wetted = leaving.reduce((sum, { side }) => sum + edgeLength(mesh, side.edge), 0);
  const stretch = Math.min(length, wetted) / 20;
  // Sides are many where they are tiny, so one is tried for each short stretch of the boundary.
  const stretches = new Map<string, BoundarySide>();
  for (const { side } of leaving) {
    const cell = pointAt(mesh.points, side.nodes[0]).map((value) => Math.floor(value / stretch));
    if (!stretches.has(cell.join())) stretches.set(cell.join(), side);
  }
  const starts = new Map<string, [number, number]>();
  for (const edge of [...stretches.values()].flatMap(({ edge }) =>
    [edge, mesh.twins[edge]].filter((half) => half >= 0),
  )) {
    const line = `${mesh.segments[edge]} ${mesh.regions[triangleOf(edge)]}`;
    starts
      .set(`${line} ${mesh.corners[edge]}`, [edge, 1e-3])
      .set(`${line} ${mesh.corners[nextEdge(edge)]}`, [edge, 1 - 1e-3]);
  }
  const tried = [...starts.values()].flatMap(([edge, along]) => meanGradient(sampler, edge, along, length) ?? []);
  // The shortest paths, into the tip of a wedge, read little but the mesh.
  const longest = tried.reduce((most, trial) => Math.max(most, trial.length), 0);
  const [steepest] = tried
    .filter((trial) => trial.value > 0 && trial.length >= longest / 10)
    .sort((a, b) => b.value - a.value);
  return steepest ? { ...steepest, at: toWorld(problem.section, steepest.at) } : null;
}

export function boundaryResults(sampler: Sampler, isStill: boolean, time = 0): [string, BoundarySummary][] {
  const { problem, solution } = sampler;
  const flows = sideFlows(solution.discretisation, solution.flow);
  const seeps = seepingNodes(solution.discretisation, solution.flow);
  const all = solution.discretisation.sides.map((side, i) => ({ side, ...flows[i] }));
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
    const gross = own.reduce((sum, { inflow }) => sum + Math.abs(inflow), 0);
    return [
      id,
      {
        flow: own.reduce((sum, { inflow }) => sum + inflow, 0),
        exitPoint: exit && toWorld(problem.section, exit),
        exitGradient: exitGradient(
          sampler,
          // Water that falls away, evaporates or enters a row of wells has no exit to lift.
          own.filter(
            ({ side, inflow }) =>
              inflow < -1e-6 * gross && (type === 'flux' || side.nodes.some((node) => solution.flow.held[node])),
          ),
        ),
        ...particulars,
      },
    ];
  });
}
