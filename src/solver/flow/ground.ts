import { pointAt } from '../../model/geometry/plane';
import { nextEdge, triangleOf } from '../../model/geometry/triangulation';
import type { Point } from '../../model/project';
import { triangleArea } from '../mesh/mesh';
import { type Cloud, gap } from '../particles/cloud';
import { inheritRegions, seamsOf } from '../particles/regions';
import { isSpilt } from './drops';
import type { FlowProblem } from './problem';
import type { GroundState } from './state';
import type { Wetting } from './wetting';

/** The most, in spacings, that the edge of a mass is moved in a step to give it back its volume. */
const LONGEST_SHIFT = 0.05;

export function phaseVolumes(cloud: Pick<Cloud, 'points' | 'corners'>, phases: Int32Array, count: number): number[] {
  const volumes = new Array<number>(count).fill(0);
  for (let t = 0; t < phases.length; t++) if (phases[t] >= 0) volumes[phases[t]] += triangleArea(cloud, t);
  return volumes;
}

const isLeaving = (problem: FlowProblem, point: Point): boolean =>
  isSpilt(problem, point) || problem.outlets.nearest(point, problem.analysis.spacing) !== null;

/** Ground may fall back from a slope or leave the section, so where it ends does not show how far it went. */
export function noteRunOuts(problem: FlowProblem, { points, corners }: Cloud, ground: GroundState): void {
  const runOuts = (ground.runOuts ??= ground.volumes.map(() => ({ length: 0, hasLeft: false })));
  corners.forEach((node, corner) => {
    const phase = ground.phases[triangleOf(corner)];
    if (phase < 0) return;
    const [runOut, { minX, maxX }] = [runOuts[phase], problem.starts[phase]];
    const beyond = Math.max(points[2 * node] - maxX, minX - points[2 * node]);
    if (beyond <= runOut.length) return;
    runOut.length = beyond;
    runOut.hasLeft ||= isLeaving(problem, pointAt(points, node));
  });
}

/**
 * Remeshing trades thin tongues of a mass for water. This adds to `shifts` an even move of each mass's edge against
 * the water that gives back half of what it lacks. A mass that is leaving the section is owed nothing.
 */
export function restoreMasses(
  problem: FlowProblem,
  cloud: Cloud,
  ground: GroundState,
  { boundary }: Wetting,
  shifts: Float64Array,
): void {
  const { corners, twins, points } = cloud;
  const { spacing } = problem.analysis;
  const phaseAt = (edge: number): number => ground.phases[triangleOf(edge)];
  const outer = new Set(Array.from(boundary, (edge) => corners[edge]));
  const edges = seamsOf(twins, ground.phases)
    .flatMap((edge) => [edge, twins[edge]])
    .filter((edge) => phaseAt(twins[edge]) < 0);
  phaseVolumes(cloud, ground.phases, ground.volumes.length).forEach((volume, phase) => {
    const own = edges.filter((edge) => phaseAt(edge) === phase);
    const leaves = boundary.some(
      (edge) => phaseAt(edge) === phase && isLeaving(problem, pointAt(points, corners[edge])),
    );
    if (leaves || !own.length) return void (ground.kept[phase] = volume);
    const length = own.reduce((sum, edge) => sum + gap(points, corners[edge], corners[nextEdge(edge)]), 0);
    const most = LONGEST_SHIFT * spacing;
    const distance = Math.min(most, Math.max(-most, (ground.kept[phase] - volume) / (2 * length)));
    ground.restored[phase] += distance * length;
    for (const edge of own) {
      const [a, b] = [corners[edge], corners[nextEdge(edge)]];
      const scale = distance / (2 * gap(points, a, b));
      for (const node of [a, b].filter((end) => !outer.has(end))) {
        shifts[2 * node] += scale * (points[2 * b + 1] - points[2 * a + 1]);
        shifts[2 * node + 1] += scale * (points[2 * a] - points[2 * b]);
      }
    }
  });
}

/** Hands on to a new cloud what the ground keeps besides its particles' values. */
export function carryGround(ground: GroundState, old: Cloud, cloud: Cloud, parents: Int32Array): void {
  const { origins, bearings } = ground;
  ground.phases = inheritRegions({ ...old, regions: ground.phases }, cloud, parents);
  ground.bearings =
    bearings &&
    new Float64Array(parents.length / 2).map((_, i) => (bearings[parents[2 * i]] + bearings[parents[2 * i + 1]]) / 2);
  if (!origins) return;
  // A new particle need not be midway between its parents, so it takes the mean of how far they have come.
  const travel = (node: number, axis: number): number => old.points[2 * node + axis] - origins[2 * node + axis];
  ground.origins = cloud.points.map(
    (value, i) => value - (travel(parents[i & ~1], i & 1) + travel(parents[i | 1], i & 1)) / 2,
  );
}
