import { pointAt, shorterSide } from '../../model/geometry/plane';
import { errorText, numberText } from '../../model/headline';
import type { Point } from '../../model/project';
import type { Estimate, Progress, Status } from '../../model/result';
import type { Mesh } from '../mesh/mesh';
import type { Meshing } from '../mesh/mesher';
import { assess, type Assessment } from './assessment';
import { firstMesh, vertexLimit } from './first-mesh';
import type { SeepageProblem } from './problem';
import { haveChecksMoved } from './safety';
import { type Solution, solveOn } from './solve-on-mesh';
import { headRange, wetness } from './wetness';

export interface Adaptation extends Solution {
  status: Status;
  discharge: Estimate;
  goal?: Estimate;
  /** The discharge is no more than round-off. */
  isStill: boolean;
  /** A corner too singular for any mesh, if one kept the run from its tolerance. */
  pinchPoint?: Point;
  /** On the mesh before the last. */
  coarser?: Solution;
  history: { mesh: Mesh; nodes: number; discharge: Estimate }[];
}

/** A run has stalled when this many meshes in a row have not cut its distance from the tolerance by a tenth. */
const PATIENCE = 5;
/** Beyond the mesh that meets the tolerance, for safety checks that are still changing. */
const MOST_EXTRA_MESHES = 2;

/**
 * The error left, as the last refinement showed it: the discharge moved by the error that was removed. It guards
 * against whatever the estimate does not see.
 */
function errorByHistory(previous: Estimate, current: Estimate, noise: number): number {
  const moved = Math.max(0, Math.abs(current.value - previous.value) - noise);
  const removed = Math.max(previous.error - current.error, 0.3 * previous.error);
  return moved > 10 * removed ? moved : (moved * current.error) / removed || 0;
}

/** A goal's flow is judged against itself, unless it is a smaller share of the discharge than this. */
const LEAST_SHARE = 0.01;

/** `found` is what this mesh alone says, and the tolerance is a share of `scale`. */
function assessGoal(
  meshing: Meshing,
  { discretisation, flow }: Solution,
  previous?: Estimate,
): { assessment: Assessment; found: Estimate; goal: Estimate; scale: number } | undefined {
  if (!flow.goal) return undefined;
  const { value, influence } = flow.goal;
  const assessment = assess(meshing, discretisation, { ...flow, influence });
  const found = { value, error: assessment.discharge.error };
  const isHead = 'probe' in (discretisation.problem.analysis.goal ?? {});
  const noise = isHead ? 0 : assessment.noise;
  const [low, high] = headRange(flow, flow.edgeFlows && wetness(discretisation, flow));
  const goal = { value, error: Math.max(found.error, previous ? errorByHistory(previous, found, noise) : 0) + noise };
  return {
    assessment,
    found,
    goal,
    scale: isHead
      ? high - low || shorterSide(discretisation.problem.section.box)
      : Math.max(Math.abs(value), LEAST_SHARE * assessment.discharge.value),
  };
}

/**
 * Solve, estimate, refine, until the discharge meets its tolerance and the heads and the surface are resolved.
 * An unbounded discharge only grows with every mesh, so a few meshes give the heads and the run ends there.
 */
export async function adapt(
  problem: SeepageProblem,
  report: (progress: Progress) => void | Promise<void>,
  isUnbounded = false,
): Promise<Adaptation> {
  const history: Adaptation['history'] = [];
  /** For each mesh, its worst error as a multiple of what is allowed. */
  const excesses: number[] = [];
  const { mesher, meshing: first } = firstMesh(problem);
  let meshing = first;
  let solution: Solution | undefined;
  let previous: Estimate | undefined;
  let previousGoal: Estimate | undefined;
  let extraMeshes = 0;
  for (;;) {
    const coarser: Solution | undefined = solution;
    solution = solveOn(problem, meshing.mesh, coarser);
    const assessment = assess(meshing, solution.discretisation, solution.flow);
    const { value, error } = assessment.discharge;
    const isSettled = solution.flow.status === 'settled';
    const isStill = isSettled && value <= assessment.noise;
    const meshError = Math.max(error, previous ? errorByHistory(previous, assessment.discharge, assessment.noise) : 0);
    const discharge = isStill ? { value: 0, error: value } : { value, error: meshError + assessment.noise };
    const aim = assessGoal(meshing, solution, previousGoal);
    const reduction = isStill
      ? 0
      : (aim ? aim.goal.error / aim.scale : discharge.error / value) / problem.analysis.tolerance;
    previousGoal = aim?.found;
    const excess = isStill ? 0 : Math.max(reduction, assessment.roughness);
    const { size: nodes, element } = solution.discretisation.space;
    const maxVertices = vertexLimit(problem, element.order);
    previous = assessment.discharge;
    history.push({ mesh: meshing.mesh, nodes, discharge });
    excesses.push(excess);

    const done = 1 - Math.log(Math.max(1, Math.min(...excesses))) / Math.log(Math.max(2, excesses[0]));
    await report({
      fraction: 0.05 + 0.9 * done ** 2 || 0,
      message: `Mesh ${history.length}: ${nodes.toLocaleString('en')} nodes, discharge ${numberText(discharge.value)} ${errorText(discharge)}`,
    });

    // Quadratic elements that leave no residual have the exact solution.
    const isConfirmed = history.length > 1 || (element.order === 2 && excess < 1e-6);
    const status = ending(
      { isSettled, isUnbounded, isConfirmed, isAtLimit: meshing.vertexCount >= maxVertices },
      excesses,
    );
    const hasRoom = extraMeshes < MOST_EXTRA_MESHES && 2 * meshing.vertexCount < maxVertices;
    const isRechecked = status === 'converged' && !isStill && hasRoom && haveChecksMoved(solution, coarser);
    if (isRechecked) extraMeshes++;
    else if (status) {
      const isPinched = status !== 'converged' && assessment.pinchPoint >= 0;
      const pinchPoint = isPinched ? pointAt(meshing.mesh.points, assessment.pinchPoint) : undefined;
      return { ...solution, status, discharge, goal: aim?.goal, isStill, pinchPoint, coarser, history };
    }
    const sizes = (aim?.assessment ?? assessment).nodeSizes(
      isRechecked ? 2 : isConfirmed || isStill ? reduction : Math.max(reduction, 1.5),
    );
    // An estimate that missed most of the error cannot say where it is.
    const isBlind = reduction > 1 && (aim ? aim.goal.error > 10 * aim.found.error : meshError > 10 * error);
    meshing = mesher.refine(maxVertices, isBlind ? sizes.map((size) => size / 3) : sizes);
  }
}

/** `isConfirmed`: one mesh cannot show whether its estimate is to be believed. */
function ending(
  {
    isSettled,
    isUnbounded,
    isConfirmed,
    isAtLimit,
  }: Record<'isSettled' | 'isUnbounded' | 'isConfirmed' | 'isAtLimit', boolean>,
  excesses: number[],
): Status | null {
  const latest = excesses[excesses.length - 1];
  if (!isSettled) return 'not-converged';
  if (isUnbounded && (isAtLimit || excesses.length > 2)) return 'unbounded';
  if (latest <= 1 && isConfirmed) return 'converged';
  if (isAtLimit) return 'mesh-limit';
  const hasImproved = Math.min(...excesses.slice(-PATIENCE)) < 0.9 * Math.min(...excesses.slice(0, -PATIENCE));
  return hasImproved ? null : 'stalled';
}
