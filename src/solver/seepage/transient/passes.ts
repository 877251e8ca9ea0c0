import { numberText } from '../../../model/headline';
import { LIMITS } from '../../../model/limits';
import type { Status } from '../../../model/result';
import { TRANSIENT_TOLERANCE } from '../../../model/seepage/conditions';
import { gather } from '../../fem/transfer';
import type { Meshing } from '../../mesh/mesher';
import { total } from '../../mesh/sizing';
import { type StreamHooks, throttled } from '../../streaming';
import { discretise } from '../discretisation';
import { firstMesh } from '../first-mesh';
import type { SeepageProblem } from '../problem';
import { pumpedWells } from '../wells';
import { Demands } from './demands';
import { initialHeads, type Start } from './initial';
import { type March, march } from './march';
import { Stepper } from './stepper';

/** The whole run on one mesh. */
export interface Pass extends March {
  stepper: Stepper;
  start: Start;
  demands: Demands;
}

export interface Passes {
  status: Status;
  fine: Pass;
  /** The pass before, from which the errors are taken. */
  coarse?: Pass;
  /** An error over the change from that pass. */
  caution: number;
  /** The share of the moved water that the last refinement put somewhere else. */
  frontChange: number;
}

/** Each mesh is asked for this many times the triangles of the last, and the mesher adds about half again. */
const GROWTH = 2;
/** The second mesh is the first that can be judged, and has at least this many nodes so that it is worth judging. */
const FEWEST_NODES = 600;
/** The demands on fronts and probes ease as the mesh grows, and beyond this only the volumes count. */
const AMPLE_NODES = 5000;
/** In tolerances: the share of the moved water that may be misplaced, of the heads' change that a probe may be out, and of a step's error. */
const FRONT = 1.5;
const PROBE = 0.3;
const STEP = 0.25;

async function solvePass(
  problem: SeepageProblem,
  source: SeepageProblem | null,
  meshing: Meshing,
  tolerance: number,
  last: Pass | undefined,
  isFull: boolean,
  tick: (time: number) => Promise<void>,
): Promise<Pass> {
  const discretisation = discretise(problem, meshing.mesh, 1);
  const start = initialHeads(discretisation, source, last?.start);
  const wells = pumpedWells(problem, (boundary) => {
    const nodes = discretisation.sides.flatMap((side) => (side.boundary === boundary ? side.nodes : []));
    const lowest = nodes.reduce((best, node) =>
      discretisation.elevations[node] < discretisation.elevations[best] ? node : best,
    );
    return start.head[lowest] + problem.datum;
  });
  const stepper = new Stepper(discretisation, start.head, wells);
  const demands = new Demands(meshing, stepper);
  try {
    const run = await march(stepper, {
      tolerance,
      expected: last?.snapshots ?? [],
      afterStep(ledger, isOutput) {
        if (!isFull || !last) demands.observe(ledger, isOutput);
        return tick(stepper.time);
      },
    });
    return { ...run, stepper, start, demands };
  } finally {
    stepper.release();
  }
}

/**
 * The error of the finer pass over its change from the coarser. It is taken to be of first order in the size of the
 * triangles, unless the changes have shrunk faster than that, by `shrinking`. A sharp surface is never better.
 */
function cautionOf(coarse: Pass, fine: Pass, shrinking: number): number {
  const growth = fine.stepper.head.length / coarse.stepper.head.length;
  const moves = fine.snapshots[fine.snapshots.length - 1].gains.map(Math.abs);
  const isSharp = total(moves.map((move, node) => move * fine.stepper.network.isSharp[node])) > total(moves) / 2;
  const gain = Math.max(Math.min(2, Math.sqrt(growth)), Math.min(isSharp ? 0 : 3, shrinking, growth ** 0.85), 1.2);
  return 1 / (gain - 1);
}

/** How two passes differ, each as a share of what there is to get right. */
function changes(coarse: Pass, fine: Pass): { volumes: number; front: number; probes: number } {
  const [first, last] = [fine.snapshots[0], fine.snapshots[fine.snapshots.length - 1]];
  const least = Math.max(1e-7 * total(fine.stepper.storage.room), 1e-6 * last.entry.handled);
  const change = { volumes: 0, front: 0, probes: 0 };
  const swing = Math.max(
    ...first.entry.probes.map((head, i) =>
      Math.max(...fine.snapshots.map(({ entry }) => Math.abs(entry.probes[i] - head) || 0)),
    ),
  );
  const onCoarse = (amounts: Float64Array): Float64Array =>
    gather(fine.stepper.discretisation.space, amounts, coarse.stepper.discretisation.space);
  const corrections = onCoarse(fine.demands.volumes).map((volume, node) => coarse.demands.volumes[node] / volume);
  // A pump's volume is given, so its level is what there is to find.
  for (const { boundary } of fine.stepper.wells) {
    const levelsOf = ({ snapshots }: Pass): number[] =>
      snapshots.map(({ entry }) => entry.boundaries[boundary].level ?? 0);
    const [levels, others] = [fine, coarse].map(levelsOf);
    const range = Math.max(...levels) - Math.min(...levels) + fine.stepper.discretisation.problem.section.tolerance;
    change.volumes = Math.max(change.volumes, ...levels.map((level, i) => Math.abs(level - others[i]) / range));
  }
  fine.snapshots.forEach(({ entry, gains, doubt }, i) => {
    const other = coarse.snapshots[i];
    const volumes = [
      doubt,
      entry.inflow - other.entry.inflow,
      entry.outflow - other.entry.outflow,
      ...entry.boundaries.map(({ volume }, k) => volume - other.entry.boundaries[k].volume),
    ];
    change.volumes = Math.max(
      change.volumes,
      ...volumes.map((volume) => Math.abs(volume) / Math.max(last.entry.handled, least) || 0),
    );
    change.probes = Math.max(
      change.probes,
      ...entry.probes.map((head, k) => Math.abs(head - other.entry.probes[k]) / swing || 0),
    );
    if (i === 0 || (fine.snapshots.length - 1 - i) % Math.ceil(fine.snapshots.length / 6)) return;
    const gathered = onCoarse(gains);
    const misplaced = total(other.gains.map((gain, node) => Math.abs(gain - gathered[node] * corrections[node])));
    change.front = Math.max(change.front, misplaced / Math.max(last.moved, least) || 0);
  });
  return change;
}

/**
 * Runs from start to end on ever finer meshes, each refined wherever the one before was too coarse at any time, and
 * with shorter steps. No water is ever carried between meshes, and the last two runs give every number its error.
 */
export async function refineInPasses(
  problem: SeepageProblem,
  source: SeepageProblem | null,
  hooks: StreamHooks,
): Promise<Passes> {
  const { analysis, project } = problem;
  const { tolerance = TRANSIENT_TOLERANCE, outputs } = analysis.time ?? { outputs: [] };
  const limit = analysis.mesh?.maxNodes ?? LIMITS.defaultTransientNodes;
  // The sizes that were asked for come with the second mesh, so that it is finer than the first.
  let coarseness = 2;
  const { mesher, meshing: first } = firstMesh(problem, () => coarseness);
  let [meshing, count, now, lastChange] = [first, 1, 0, 0];
  let coarse: Pass | undefined;
  const tick = throttled(hooks, () => ({
    fraction: 1 - 0.7 ** (count - 1 + now / outputs[outputs.length - 1]),
    message: `Mesh ${count}: ${meshing.vertexCount.toLocaleString('en')} nodes, ${numberText(now, 3)} ${project.units.time}`,
  }));
  for (; ; count++) {
    const nodes = meshing.vertexCount;
    // Steps shorten with the triangles, so that the change between passes shows their error too.
    const stepTolerance = STEP * tolerance * Math.min(4, Math.sqrt(AMPLE_NODES / nodes));
    const isFull = 1.8 * nodes > limit;
    const fine = await solvePass(
      problem,
      source,
      meshing,
      stepTolerance,
      coarse,
      isFull,
      (time) => ((now = time), tick()),
    );
    const isSolved = (pass?: Pass): pass is Pass =>
      pass?.status === 'finished' && pass.start.steady?.flow.status !== 'unsettled';
    // A mesh may be too coarse to be solved at all.
    if (!isSolved(fine) && (nodes >= Math.min(FEWEST_NODES, limit / 2) || count > 2))
      return { status: 'not-converged', fine, coarse, caution: 1, frontChange: 0 };
    if (isSolved(coarse) && isSolved(fine)) {
      const { volumes, front, probes } = changes(coarse, fine);
      const caution = cautionOf(coarse, fine, lastChange / volumes || 0);
      const leeway = tolerance * (nodes / FEWEST_NODES) ** 1.5;
      const isResolved =
        nodes >= AMPLE_NODES || (nodes >= FEWEST_NODES && front <= FRONT * leeway && probes <= PROBE * leeway);
      const status = caution * volumes <= tolerance ? 'converged' : 'mesh-limit';
      if (isFull || (status === 'converged' && isResolved))
        return { status, fine, coarse, caution, frontChange: front };
      lastChange = volumes;
    }
    coarse = fine;
    coarseness = 1;
    meshing = mesher.refine(Math.max(limit, 2 * nodes), fine.demands.nodeSizes(GROWTH));
  }
}
