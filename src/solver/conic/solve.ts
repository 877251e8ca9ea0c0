import { InaccurateSolveError } from '../linalg';
import { addScaled, dot, largest, setScaled } from '../linalg/dense';
import { NormalEquations } from './block-system';
import { centralPoint, type Iterate, Residuals } from './embedding';
import { direction, NewtonSystem } from './newton';
import { type ConeProgram } from './program';
import { Scaling } from './scaling';
import { type ConeSettings, DEFAULT_SETTINGS } from './settings';

/**
 * - `infeasible`: y and z prove that no point meets the constraints.
 * - `unbounded`: x and g are a direction in which the objective falls for ever.
 * - `stalled`: round-off stopped it short even of `nearly-solved`.
 */
export type ConeStatus = 'solved' | 'nearly-solved' | 'infeasible' | 'unbounded' | 'stalled' | 'iteration-limit';

export interface ConeSolution extends Pick<Iterate, 'x' | 'g' | 'y' | 'z' | 's'> {
  status: ConeStatus;
  iterations: number;
  /** NaN unless it is solved, or nearly. */
  primalCost: number;
  dualCost: number;
}

export interface ConeOptions extends Partial<ConeSettings> {
  /** Of the program's equalities, if they are kept for several programs. */
  normal?: NormalEquations;
  /** The solution of a like program, to start near. */
  near?: ConeSolution;
}

/** A step stops this share of the way to the boundary of the cones. */
const DAMPING = 0.99;
const SHORTEST_STEP = 1e-4;
/** Steps that end no nearer to an answer before it gives up. */
const PATIENCE = 8;
/** The share of a residual that an inexact step may leave. */
const FORCING = 0.05;
/** The share of the central point in a warm start (Skajaa, Andersen and Ye). */
const COLDNESS = 0.01;

export const isSolved = ({ status }: ConeSolution): boolean => status === 'solved' || status === 'nearly-solved';

function startingPoint(program: ConeProgram, near?: ConeSolution): Iterate {
  const point = centralPoint(program);
  if (!near || !isSolved(near)) return point;
  for (const part of ['x', 'y', 'z', 's'] as const) {
    setScaled(point[part], COLDNESS, point[part]);
    addScaled(point[part], 1 - COLDNESS, near[part]);
  }
  return { ...point, g: near.g, kappa: dot(point.s, point.z) / program.cones.coneStart.length || 1 };
}

/** The ending that the point is nearest to, and its misfit over the tolerances. */
function nearestEnding(residuals: Residuals, { tau, kappa }: Iterate, settings: ConeSettings): [ConeStatus, number] {
  const { primalCost, dualCost, primal, dual, asInfeasible, asUnbounded } = residuals;
  const allowedGap = Math.max(settings.absoluteGap, settings.relativeGap * Math.abs(primalCost));
  const asSolved = Math.max(
    Math.max(primal, dual) / settings.feasibility,
    Math.abs(primalCost - dualCost) / allowedGap,
  );
  const asProof = kappa > tau ? Math.min(asInfeasible, asUnbounded) / settings.infeasibility : Infinity;
  return asSolved <= asProof
    ? ['solved', asSolved]
    : [asInfeasible <= asUnbounded ? 'infeasible' : 'unbounded', asProof];
}

/** Mehrotra's predictor and corrector. Each call takes one step, and returns false if none can be taken. */
function stepper(program: ConeProgram, normal: NormalEquations, point: Iterate, residuals: Residuals): () => boolean {
  const scaling = new Scaling(program.cones.coneStart);
  const newton = new NewtonSystem(program, normal, scaling, point);
  const [right, step] = [direction(program), direction(program)];
  /** The scaled steps obey ds + dz = −aim, and τ dκ + κ dτ = −aimKappa. */
  const [aim, ds, scaledResidual] = [0, 1, 2].map(() => new Float64Array(point.s.length));
  let dKappa = 0;

  /** A step that removes a share of the residuals. Returns the greatest length that stays in the cones. */
  function findStep(share: number, aimKappa: number, isRefined: boolean): number {
    setScaled(right.x, -share, residuals.x);
    setScaled(right.y, -share, residuals.y);
    setScaled(right.z, -share, scaledResidual);
    addScaled(right.z, 1, aim);
    right.g = -share * residuals.g;
    right.tau = -share * residuals.tau + aimKappa / point.tau;
    const allowed = (residual: Float64Array): number => FORCING * largest(residual) + 1e-13 * point.tau;
    newton.findStep(right, step, isRefined ? { x: allowed(residuals.x), y: allowed(residuals.y) } : undefined);
    setScaled(ds, -1, aim);
    addScaled(ds, -1, step.z);
    dKappa = -(aimKappa + point.kappa * step.tau) / point.tau;
    return 1 / Math.max(scaling.reach(ds), scaling.reach(step.z), -step.tau / point.tau, -dKappa / point.kappa);
  }

  return () => {
    const { s, z, tau, kappa } = point;
    const mu = (dot(s, z) + tau * kappa) / program.cones.coneStart.length;
    if (!scaling.update(s, z) || !newton.factor(residuals, mu)) return false;
    scaling.apply(-1, residuals.z, scaledResidual);
    aim.set(scaling.lambda);
    const centring = (1 - Math.min(1, findStep(1, tau * kappa, false))) ** 3;
    scaling.correct(ds, step.z, centring * mu, aim);
    const length = Math.min(1, DAMPING * findStep(1 - centring, tau * kappa + step.tau * dKappa - centring * mu, true));
    if (!(length > SHORTEST_STEP)) return false;

    scaling.apply(1, ds, ds);
    scaling.apply(-1, step.z, step.z);
    addScaled(s, length, ds);
    for (const part of ['x', 'y', 'z'] as const) addScaled(point[part], length, step[part]);
    point.g += length * step.g;
    point.tau += length * step.tau;
    point.kappa += length * dKappa;
    return true;
  };
}

function ended(status: ConeStatus, iterations: number, point: Iterate, residuals: Residuals): ConeSolution {
  const isProof = status === 'infeasible' || status === 'unbounded';
  const isValued = status === 'solved' || status === 'nearly-solved';
  const scale = 1 / (isProof ? point.kappa : point.tau);
  const [x, y, z, s] = [point.x, point.y, point.z, point.s].map((values) => values.map((value) => scale * value));
  const [primalCost, dualCost] = isValued ? [residuals.primalCost, residuals.dualCost] : [NaN, NaN];
  return { status, iterations, x, g: scale * point.g, y, z, s, primalCost, dualCost };
}

/** A primal-dual interior-point method on the homogeneous embedding. */
export function solveConeProgram(program: ConeProgram, options: ConeOptions = {}): ConeSolution {
  const settings = { ...DEFAULT_SETTINGS, ...options };
  const normal = options.normal ?? new NormalEquations(program.equalities);
  const point = startingPoint(program, options.near);
  const residuals = new Residuals(program);
  const takeStep = stepper(program, normal, point, residuals);
  let best = { misfit: Infinity, iteration: 0, solution: undefined as ConeSolution | undefined };
  let iteration = 0;
  try {
    for (; ; iteration++) {
      residuals.update(point);
      const [ending, misfit] = nearestEnding(residuals, point, settings);
      if (misfit <= 1) return ended(ending, iteration, point, residuals);
      if (misfit < best.misfit) {
        const near = ending === 'solved' ? 'nearly-solved' : ending;
        best = {
          misfit,
          iteration,
          solution: misfit <= settings.leniency ? ended(near, iteration, point, residuals) : undefined,
        };
      }
      const isLost = best.solution !== undefined && iteration - best.iteration >= PATIENCE;
      if (isLost || iteration === settings.maxIterations || !takeStep()) break;
    }
  } catch (error) {
    if (!(error instanceof InaccurateSolveError)) throw error;
  } finally {
    if (!options.normal) normal.release();
  }
  return (
    best.solution ??
    ended(iteration === settings.maxIterations ? 'iteration-limit' : 'stalled', iteration, point, residuals)
  );
}
