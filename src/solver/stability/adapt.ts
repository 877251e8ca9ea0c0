import type { Refinement, Status } from '../../model/result';
import type { StabilityOutcome } from '../../model/stability-result';
import { FACTOR_RANGE } from '../../model/stability-settings';
import { addScaled } from '../linalg/dense';
import { total } from '../mesh/sizing';
import { wireframe } from '../mesh/wireframe';
import { type Both, Bounds, type Bracketing } from './bounds';
import { inRange } from './factor-search';
import { Ground } from './ground';
import type { Trial } from './limit-program';
import { Meshes } from './meshes';
import type { StabilityProblem } from './problem';
import { gapShares, shearPowers, waterShares } from './shares';
import type { Water } from './water';

export interface Adaptation {
  status: Status;
  outcome: StabilityOutcome;
  /** On the last mesh. Its programs have been released. */
  bounds: Bounds;
  proved: Bracketing;
  refinements: Refinement[];
}

/** The share of the tolerance that the search for a factor of safety may give away on each side. */
const PRECISION = 0.1;
/** The share of the allowed gap by which interpolating the pore pressure may move the bounds. */
const WATER_SHARE = 0.25;
/** Before any bound is found, no triangle may miss the pore pressure by more than this share of a typical stress. */
const FIRST_MISFIT = 0.05;
/** A lower bound that is held back at one point has a gap everywhere, so its own mechanism counts for this much. */
const LOWER_SHARE = 0.2;
const GROWTH = { least: 1.25, most: 2 };
const MOST_MESHES = 30;
/** Refinement has stalled if so many meshes take less than a fifth off the gap, or find no bracket. */
const PATIENCE = 4;
/** A seismic coefficient below this is found to the same absolute error. */
const LEAST_SEISMIC = 0.05;

/** (upper − lower)/(upper + lower), or Infinity. */
function relativeGap({ analysis }: StabilityProblem, { lower, upper }: Both<number>): number {
  const sum = Math.max(upper + lower, analysis.find === 'seismic-coefficient' ? 2 * LEAST_SEISMIC : 0);
  return Number.isFinite(upper - lower) && sum > 0 ? (upper - lower) / sum : Infinity;
}

function outcomeOf({ analysis }: StabilityProblem, { lower, upper }: Both<number>): StabilityOutcome {
  const [least, most] = analysis.find === 'safety-factor' ? [FACTOR_RANGE.least, FACTOR_RANGE.most] : [0, Infinity];
  return upper <= least ? 'fails' : lower >= most ? 'stands' : 'bracketed';
}

function addShare(errors: Float64Array, weight: number, shares: Float64Array): void {
  const positive = shares.map((share) => (share > 0 ? share : 0));
  const sum = total(positive);
  if (sum > 0 && sum < Infinity) addScaled(errors, weight / sum, positive);
}

/** Where the mesh is wanting, and the error of the pore pressures as a share of the gap. */
function assess(bounds: Bounds, trials: Both<Trial>): { errors: Float64Array; waterError: number } {
  const errors = new Float64Array(bounds.ground.mesh.regions.length);
  const gap = trials.upper.value - trials.lower.value;
  addShare(errors, LOWER_SHARE, shearPowers(bounds.lowerStatics, trials.lower));
  if (!(gap < Infinity)) {
    // With no gap to share out, both mechanisms are followed, and the mesh is made finer everywhere in case neither is.
    addShare(errors, LOWER_SHARE, shearPowers(bounds.upper.statics, trials.upper));
    addShare(
      errors,
      LOWER_SHARE,
      errors.map(() => 1),
    );
    return { errors, waterError: 0 };
  }
  const water = waterShares(bounds, trials.upper);
  const waterError = total(water) / Math.max(gap, 1e-6);
  addShare(errors, 1, gapShares(bounds, trials));
  addShare(errors, waterError / WATER_SHARE, water);
  return { errors, waterError };
}

/** Resolves the curvature of the pore pressure, which could otherwise hide a mechanism from both bounds. */
function firstGround(problem: StabilityProblem, meshes: Meshes, water: Water): Ground {
  for (let pass = 0; ; pass++) {
    const ground = new Ground(problem, meshes.current, water);
    const excess = ground.pressureMisfits.map((misfit) => Number(Math.abs(misfit) > FIRST_MISFIT * ground.stress));
    if (pass === 3 || meshes.isAtLimit || total(excess) === 0) return ground;
    meshes.refine(excess, 1 + (3 * total(excess)) / excess.length);
  }
}

/** Solves, estimates and refines until the bounds are proved within the tolerance. `guess` is a factor of safety. */
export async function adapt(
  problem: StabilityProblem,
  water: Water,
  guess: number,
  report: (refinement: Pick<Refinement, 'elements'> & Both<number>, gap: number) => void | Promise<void>,
): Promise<Adaptation> {
  const { tolerance, find } = problem.analysis;
  const meshes = new Meshes(problem);
  const refinements: Refinement[] = [];
  const gaps: number[] = [];
  for (let ground = firstGround(problem, meshes, water); ; ground = new Ground(problem, meshes.current, water)) {
    const { mesh } = ground;
    const bounds = new Bounds(ground);
    try {
      const estimate = bounds.estimate(guess, tolerance);
      const gap = relativeGap(problem, estimate);
      const { errors, waterError } = assess(bounds, estimate.trials);
      const shortfall =
        Math.max(gap / (1 - PRECISION), gap < Infinity ? (gap * waterError) / WATER_SHARE : 0) / tolerance;
      gaps.push(gap);
      const isStalled =
        gaps.length >= MOST_MESHES || (gaps.length > PATIENCE && !(gap < 0.8 * gaps[gaps.length - 1 - PATIENCE]));
      const isLast = meshes.isAtLimit || isStalled;
      const isDue = isLast || shortfall <= 1 || outcomeOf(problem, estimate) !== 'bracketed';
      const proved = isDue ? bounds.prove(PRECISION * Math.max(tolerance, Math.min(gap, 0.2))) : undefined;
      const outcome = proved ? outcomeOf(problem, proved) : 'bracketed';
      const isMet =
        proved !== undefined &&
        (outcome !== 'bracketed' ||
          (relativeGap(problem, proved) <= tolerance && waterError * gap <= WATER_SHARE * tolerance));
      const { lower, upper } = proved && (isMet || isLast) ? proved : estimate;
      const size = { nodes: mesh.points.length / 2, elements: mesh.regions.length };
      if (Number.isFinite(upper - lower))
        refinements.push({
          ...size,
          value: (lower + upper) / 2,
          error: (upper - lower) / 2,
          wireframe: wireframe(mesh, problem.section.origin),
        });
      await report({ ...size, lower, upper }, gap);

      if (proved && (isMet || isLast)) {
        const failure = find === 'seismic-coefficient' && outcome !== 'fails' && bounds.failureWithoutLiveLoads();
        if (failure) {
          const trials = { lower: undefined, upper: failure };
          return {
            status: 'converged',
            outcome: 'fails',
            bounds,
            proved: { lower: -Infinity, upper: Infinity, trials },
            refinements: [],
          };
        }
        const status = isMet
          ? 'converged'
          : !Number.isFinite(lower) && !Number.isFinite(upper)
            ? 'not-converged'
            : isStalled
              ? 'stalled'
              : 'mesh-limit';
        return { status, outcome, bounds, proved, refinements };
      }
      const known = [lower, upper].filter(Number.isFinite);
      if (known.length) guess = inRange(known.reduce((sum, value) => sum + value) / known.length);
      // The gap falls about as the reciprocal of the number of triangles.
      meshes.refine(errors, Math.max(GROWTH.least, Math.min(GROWTH.most, 1.1 * shortfall)));
    } finally {
      bounds.release();
    }
  }
}
