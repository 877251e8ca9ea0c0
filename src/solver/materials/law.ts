// Stresses and strains are xx, yy, zz, xy: tension positive, with engineering shear strain.

/** Mohr-Coulomb's numbers at one place and time. Every law reads its own yield surface from them. */
export const COHESION = 0; // c cos φ
export const FRICTION = 1; // sin φ
export const DILATION = 2; // sin ψ
export const TENSION = 3;
export const STRENGTH_STRIDE = 4;

export const ELASTIC = 0;
export const YIELDED = 1;
/** At the apex of the yield surface: the grains have come apart. */
export const OPEN = 2;
export type Response = typeof ELASTIC | typeof YIELDED | typeof OPEN;

export interface Moduli {
  bulk: number;
  shear: number;
}

/**
 * Returns a trial stress, in place, to the yield surface of the strength at `at`. Unless it was elastic, `tangent`
 * receives the 4 × 4 derivative of the result by the trial strain, row by row.
 */
export type StressReturn = (
  stress: Float64Array,
  moduli: Moduli,
  strengths: Float64Array,
  at: number,
  tangent: Float64Array | null,
) => Response;

/** Angles are in radians. */
export interface PeakStrength {
  cohesion: number;
  friction: number;
  dilation: number;
  tension: number;
}
