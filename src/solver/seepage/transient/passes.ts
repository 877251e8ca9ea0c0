import { numberText } from '../../../model/headline';
import { LIMITS } from '../../../model/limits';
import type { Status } from '../../../model/result';
import { TRANSIENT_TOLERANCE } from '../../../model/seepage-conditions';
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
  /** The share of the moved water that the last refinement put somewhere else. */
  frontChange: number;
}

/** Each mesh is asked for this many times the triangles of the last, and the mesher adds about half again. */
const GROWTH = 2;
/** The second mesh is the first that can be judged, and has at least this many nodes so that it is worth judging. */
const FEWEST_NODES = 600;
/** Fronts and probes are refined for while the mesh is smaller than this; beyond it only the volumes count. */
const AMPLE_NODES = 2500;
/** In tolerances: the share of the moved water that may be misplaced, of the heads' change that a probe may be out, and of a step's error. */
const FRONT = 1.5;
const PROBE = 0.3;
const STEP = 0.1;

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
      expected: last?.snapshots.map(({ moved }) => moved) ?? [],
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

/** The error of the finer pass over its change from the coarser, were it only of first order in the size of triangles. */
export const cautionOf = (coarse: Pass, fine: Pass): number =>
  1 / Math.min(1, Math.max(0.2, Math.sqrt(fine.stepper.head.length / coarse.stepper.head.length) - 1));

/** How two passes differ, each as a share of what there is to get right. */
function changes(coarse: Pass, fine: Pass): { volumes: number; front: number; probes: number } {
  const [first, last] = [fine.snapshots[0], fine.snapshots[fine.snapshots.length - 1]];
  const least = 1e-7 * total(fine.stepper.storage.room);
  const change = { volumes: 0, front: 0, probes: 0 };
  const swing = Math.max(
    ...first.entry.probes.map((head, i) =>
      Math.max(...fine.snapshots.map(({ entry }) => Math.abs(entry.probes[i] - head) || 0)),
    ),
  );
  fine.snapshots.forEach(({ entry, gains }, i) => {
    const other = coarse.snapshots[i];
    const volumes = [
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
    const gathered = gather(fine.stepper.discretisation.space, gains, coarse.stepper.discretisation.space);
    const misplaced = total(other.gains.map((gain, node) => Math.abs(gain - gathered[node])));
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
  let [meshing, count, now] = [first, 1, 0];
  let coarse: Pass | undefined;
  const tick = throttled(hooks, () => ({
    fraction: 1 - 0.7 ** (count - 1 + now / outputs[outputs.length - 1]),
    message: `Mesh ${count}: ${meshing.vertexCount.toLocaleString('en')} nodes, ${numberText(now, 3)} ${project.units.time}`,
  }));
  for (; ; count++) {
    const stepTolerance =
      STEP * tolerance * Math.min(8, Math.max(1, Math.sqrt(AMPLE_NODES / meshing.vertexCount), count === 1 ? 2 : 1));
    const nodes = meshing.vertexCount;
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
      return { status: 'not-converged', fine, coarse, frontChange: 0 };
    if (isSolved(coarse) && isSolved(fine)) {
      const { volumes, front, probes } = changes(coarse, fine);
      const caution = cautionOf(coarse, fine);
      const isSharp =
        nodes >= AMPLE_NODES || (front <= FRONT * tolerance && probes <= PROBE * tolerance && nodes >= FEWEST_NODES);
      if (isFull || (caution * volumes <= tolerance && isSharp))
        return {
          status: caution * volumes <= tolerance ? 'converged' : 'mesh-limit',
          fine,
          coarse,
          frontChange: front,
        };
    }
    coarse = fine;
    coarseness = 1;
    meshing = mesher.refine(Math.max(limit, 2 * nodes), fine.demands.nodeSizes(GROWTH));
  }
}
