// The limits on stresses, as cones. Tension is positive, and stresses are effective.
import { type Ground, type Site, valueAt } from './ground';

/** Takes cones whose rows are h − G·x − margin × t, where the first row must be at least the length of the rest. */
export interface LimitWriter {
  cone(h: number, G: readonly number[], margin?: number): void;
  row(h: number, G: readonly number[]): void;
}

/** Writes the cones of one block for a factor of safety. */
export type Limit = (cones: LimitWriter, safety: number) => void;

const HALF_DIFFERENCE = [0.5, -0.5, 0];
const SHEAR = [0, 0, 1];
const MEAN = [0.5, 0.5, 0];
/** The mean stress near failure, as a share of the overburden. It only shapes the margin, so it may be rough. */
const CONFINEMENT = 0.7;

/**
 * Mohr-Coulomb for (σx, σy, τ): the radius of Mohr's circle is at most c cos φ − p sin φ − t w.
 * The margin t is the strength to spare. Its weight w is a guess at the strength itself, which makes t nearly
 * 1 − F/F_failure, and keeps it finite in cohesionless soil, where a multiplier on the loads is 0 or unbounded.
 */
export function soilLimit(ground: Ground, site: Site): Limit {
  const soil = ground.soil(site.triangle);
  const [level, confinement] = [valueAt(ground.levels, site), CONFINEMENT * valueAt(ground.confinements, site)];
  return (cones, safety) => {
    if (soil.isRigid) return;
    const { cohesion, tanFriction, tension } = soil.strength(level, safety);
    const cosine = 1 / Math.sqrt(1 + tanFriction * tanFriction);
    const half = (tanFriction * cosine) / 2;
    cones.cone(cohesion * cosine, [half, half, 0], (cohesion + confinement * tanFriction) * cosine);
    cones.row(0, HALF_DIFFERENCE);
    cones.row(0, SHEAR);
    if (soil.isCohesionless || tension === Infinity) return;
    cones.cone(tension, MEAN);
    cones.row(0, HALF_DIFFERENCE);
    cones.row(0, SHEAR);
  };
}

/** The effective normal stress and the shear on a plane, in terms of a block's unknowns. */
export interface Plane {
  normal: readonly number[];
  /** Added to the normal stress. */
  offset: number;
  shear: readonly number[];
}

/** Coulomb on a plane: |τ| is at most a share of c − σ tan φ, less the same margin. */
export function planeLimit(ground: Ground, site: Site, { normal, offset, shear }: Plane, share = 1): Limit {
  const soil = ground.soil(site.triangle);
  const [level, confinement] = [valueAt(ground.levels, site), CONFINEMENT * valueAt(ground.confinements, site)];
  return (cones, safety) => {
    if (soil.isRigid) return;
    const { cohesion, tanFriction, tension } = soil.strength(level, safety);
    const slope = normal.map((value) => share * tanFriction * value);
    cones.cone(share * (cohesion - offset * tanFriction), slope, share * (cohesion + confinement * tanFriction));
    cones.row(0, shear);
    if (!soil.isCohesionless && tension < Infinity) cones.cone(tension - offset, normal);
  };
}

/** G·x ≤ most */
export const atMost =
  (most: number, G: readonly number[]): Limit =>
  (cones) =>
    cones.cone(most, G);

/** |G·x − middle| ≤ reach */
export const within =
  (middle: number, reach: (safety: number) => number, G: readonly number[]): Limit =>
  (cones, safety) => {
    cones.cone(reach(safety), [0, 0, 0]);
    cones.row(middle, G);
  };
