import { canYield, isCohesionless, type Strength } from '../../model/material-schema';
import type { PartialFactors } from '../../model/stability/schema';
import { peakStrength } from '../materials';

/** Coulomb's line and a tension cut-off, in effective stress. Undrained soil has no friction. */
export interface Coulomb {
  cohesion: number;
  tanFriction: number;
  /** Infinity without a cut-off. */
  tension: number;
}

export interface Soil {
  unitWeight: number;
  /** It cannot fail, and has no strength to ask for. */
  isRigid: boolean;
  /** It has friction alone, so it can slide in a skin of no thickness. */
  isCohesionless: boolean;
  /** At a local level, with partial factors and divided by a factor of safety. */
  strength(y: number, safety: number): Coulomb;
}

interface SoilInputs {
  strength: Strength;
  unitWeight: number;
  /** The file's levels of the local origin and of the datum of an undrained strength. */
  originLevel: number;
  datum: number;
  factors: PartialFactors;
  usesDavis: boolean;
}

/** Davis's factor cos ψ cos φ / (1 − sin ψ sin φ) on c and tan φ, from the tangents of both angles. */
const davisFactor = (tanFriction: number, tanDilation: number): number =>
  1 / (Math.hypot(1, tanFriction) * Math.hypot(1, tanDilation) - tanFriction * tanDilation);

export function soilOf({ strength, unitWeight, originLevel, datum, factors, usesDavis }: SoilInputs): Soil {
  const { friction, dilation, tension } = peakStrength(strength, datum, datum);
  const onCohesion = strength.model === 'tresca' ? factors.undrained : factors.cohesion;
  const [tanFriction, tanDilation] = [friction, dilation].map((angle) => Math.tan(angle) / factors.friction);
  return {
    unitWeight: unitWeight * factors.permanent,
    isRigid: !canYield(strength),
    isCohesionless: isCohesionless(strength),
    strength(y, safety) {
      // Davis's factor is that of the reduced angles, as in Tschuchnigg, Schweiger and Sloan's procedure B.
      const share = (usesDavis ? davisFactor(tanFriction / safety, tanDilation / safety) : 1) / safety;
      return {
        cohesion: (share * peakStrength(strength, y + originLevel, datum).cohesion) / onCohesion,
        tanFriction: share * tanFriction,
        tension: tension / (onCohesion * safety),
      };
    },
  };
}
