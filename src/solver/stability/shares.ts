// What each triangle contributes to a trial, and to the gap between the bounds.
import type { StabilitySummary } from '../../model/stability/result';
import { total } from '../mesh/sizing';
import type { Both, Bounds } from './bounds';
import type { Trial } from './limit-program';
import type { Statics, StressPoint } from './statics';

/** A measure of a point, from its unknowns and their strain rates, which begin at `first`. */
type Measure = (point: StressPoint, first: number, index: number) => number;

function byTriangle({ points, ground }: Statics, { starts }: Trial, measure: Measure): Float64Array {
  const sums = new Float64Array(ground.mesh.regions.length);
  points.forEach((point, index) => {
    if (point.triangle !== undefined) sums[point.triangle] += measure(point, starts[index], index);
  });
  return sums;
}

/** The greatest engineering shear strain rate or the slip at a point, times the area or length that it stands for. */
function shearRate({ points }: Statics, { strains, starts }: Trial, point: number): number {
  const first = starts[point];
  if (points[point].kind === 'stress') return Math.hypot(strains[first] - strains[first + 1], strains[first + 2]);
  return strains.subarray(first + 1, starts[point + 1]).reduce((sum, slip) => sum + Math.abs(slip), 0);
}

function shearStress({ points }: Statics, { stresses, starts }: Trial, point: number): number {
  const first = starts[point];
  if (points[point].kind === 'stress')
    return Math.hypot((stresses[first] - stresses[first + 1]) / 2, stresses[first + 2]);
  return starts[point + 1] > first + 1 ? Math.abs(stresses[first + 1]) : 0;
}

/** Soil that parts at no stress spends nothing, but is part of the mechanism. This share of a typical stress shows it. */
const LEAST_STRESS = 0.01;

/** Shear stress times shear strain rate. Unlike the whole dissipation, it is not zero in cohesionless soil. */
export function shearPower(statics: Statics, trial: Trial, point: number): number {
  const { ground, points } = statics;
  if (ground.soil(points[point].triangle ?? 0).isRigid && points[point].kind === 'stress') return 0;
  const stress = Number.isFinite(trial.value) ? shearStress(statics, trial, point) : 0;
  return (stress + LEAST_STRESS * ground.stress) * shearRate(statics, trial, point);
}

export const shearPowers = (statics: Statics, trial: Trial): Float64Array =>
  byTriangle(statics, trial, (_point, _first, index) => shearPower(statics, trial, index));

/**
 * The mechanism's dissipation, less the power of the lower bound's stresses on it. Each share is at least zero, and
 * without reinforcement they sum to the difference of the two trials' values.
 */
export function gapShares({ upper: { statics } }: Bounds, { lower, upper }: Both<Trial>): Float64Array {
  return byTriangle(statics, upper, (point, first, index) => {
    const stresses = point.fromLower?.(lower.stresses) ?? [];
    let gap = upper.dissipations[index] - lower.value * upper.marginShares[index];
    for (let i = first; i < upper.starts[index + 1]; i++) gap -= stresses[i - first] * upper.strains[i];
    return gap;
  });
}

/** The two bounds are built apart, so this is a check of each by the other. */
export function gapIdentity(bounds: Bounds, { lower, upper }: Partial<Both<Trial>>): StabilitySummary['gapShares'] {
  const { analysis, bars } = bounds.ground.problem;
  if (!lower || !upper || analysis.find === 'safety-factor' || analysis.face || bars.length) return undefined;
  const shares = gapShares(bounds, { lower, upper });
  const misfit = (total(shares) - (upper.value - lower.value)) / upper.value;
  const negative = total(shares.map((share) => Math.min(0, share))) / upper.value;
  return Number.isFinite(misfit) ? { misfit, negative } : undefined;
}

/** How much the value would change with the true pore pressures, which work on the soil's dilation. */
export function waterShares({ upper: { statics } }: Bounds, upper: Trial): Float64Array {
  const { strains } = upper;
  return byTriangle(statics, upper, ({ kind, triangle = 0 }, first) => {
    const dilation = strains[first] + (kind === 'stress' ? strains[first + 1] : 0);
    return Math.abs(statics.ground.pressureMisfits[triangle] * dilation);
  });
}
