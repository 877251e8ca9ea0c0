import type { Refinement, Status } from '../../model/result';
import type { StabilityOutcome } from '../../model/stability/result';
import { FACTOR_RANGE } from '../../model/stability/settings';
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

interface Ending {
  status: Status;
  outcome: StabilityOutcome;
  proved: Bracketing;
}

export interface Adaptation extends Ending {
  /** On the last mesh. Its programs have been released. */
  bounds: Bounds;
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

/** What the rough bounds on one mesh say of it. */
interface Survey extends Both<number> {
  gap: number;
  /** For each triangle. */
  errors: Float64Array;
  /** The effect of interpolating the pore pressure, over what is allowed. */
  waterExcess: number;
}

function survey(bounds: Bounds, guess: number): Survey {
  const { problem } = bounds.ground;
  const { tolerance } = problem.analysis;
  const { trials, ...rough } = bounds.estimate(guess, tolerance);
  const gap = relativeGap(problem, rough);
  const { errors, waterError } = assess(bounds, trials);
  return { ...rough, gap, errors, waterExcess: gap < Infinity ? (gap * waterError) / (WATER_SHARE * tolerance) : 0 };
}

const hasStalled = (gaps: number[]): boolean =>
  gaps.length >= MOST_MESHES ||
  (gaps.length > PATIENCE && !(gaps[gaps.length - 1] < 0.8 * gaps[gaps.length - 1 - PATIENCE]));

/** Proves the bounds, and ends the run if they are close enough or if there is a `limit` to refinement. */
function conclude(bounds: Bounds, { gap, waterExcess }: Survey, limit?: Status): Ending | undefined {
  const { problem } = bounds.ground;
  const { tolerance, find } = problem.analysis;
  const proved = bounds.prove(PRECISION * Math.max(tolerance, Math.min(gap, 0.2)));
  const outcome = outcomeOf(problem, proved);
  const isMet = outcome !== 'bracketed' || (relativeGap(problem, proved) <= tolerance && waterExcess <= 1);
  const shortOfIt = Number.isFinite(proved.lower) || Number.isFinite(proved.upper) ? limit : limit && 'not-converged';
  const status = isMet ? 'converged' : shortOfIt;
  if (!status) return undefined;
  const failure = find === 'seismic-coefficient' && outcome !== 'fails' && bounds.failureWithoutLiveLoads();
  if (!failure) return { status, outcome, proved };
  const trials = { lower: undefined, upper: failure };
  return { status: 'converged', outcome: 'fails', proved: { lower: -Infinity, upper: Infinity, trials } };
}

/** Solves, estimates and refines until the bounds are proved within the tolerance. `guess` is a factor of safety. */
export async function adapt(
  problem: StabilityProblem,
  water: Water,
  guess: number,
  report: (refinement: Pick<Refinement, 'elements'> & Both<number>, gap: number) => void | Promise<void>,
): Promise<Adaptation> {
  const meshes = new Meshes(problem);
  const refinements: Refinement[] = [];
  const gaps: number[] = [];
  for (let ground = firstGround(problem, meshes, water); ; ground = new Ground(problem, meshes.current, water)) {
    const bounds = new Bounds(ground);
    try {
      const rough = survey(bounds, guess);
      gaps.push(rough.gap);
      const shortfall = Math.max(rough.gap / ((1 - PRECISION) * problem.analysis.tolerance), rough.waterExcess);
      const limit = hasStalled(gaps) ? 'stalled' : meshes.isAtLimit ? 'mesh-limit' : undefined;
      const isDue = limit || shortfall <= 1 || outcomeOf(problem, rough) !== 'bracketed';
      const ending = isDue ? conclude(bounds, rough, limit) : undefined;

      const { lower, upper } = ending?.proved ?? rough;
      const size = { nodes: ground.mesh.points.length / 2, elements: ground.mesh.regions.length };
      if (Number.isFinite(upper - lower)) {
        const drawn = wireframe(ground.mesh, problem.section.origin);
        refinements.push({ ...size, value: (lower + upper) / 2, error: (upper - lower) / 2, wireframe: drawn });
      }
      await report({ ...size, lower, upper }, rough.gap);
      if (ending) return { ...ending, bounds, refinements: ending.outcome === 'fails' ? [] : refinements };

      const known = [lower, upper].filter(Number.isFinite);
      if (known.length) guess = inRange(known.reduce((sum, value) => sum + value) / known.length);
      // The gap falls about as the reciprocal of the number of triangles.
      meshes.refine(rough.errors, Math.max(GROWTH.least, Math.min(GROWTH.most, 1.1 * shortfall)));
    } finally {
      bounds.release();
    }
  }
}
