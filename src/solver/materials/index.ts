import { RADIANS } from '../../model/geometry/plane';
import { canYield, type Softening, type Stiffness, type Strength } from '../../model/material-schema';
import { druckerPrager } from './drucker-prager';
import { elastic, moduliOf } from './elastic';
import { COHESION, DILATION, FRICTION, type Moduli, type PeakStrength, type StressReturn, TENSION } from './law';
import { mohrCoulomb } from './mohr-coulomb';
import { softened } from './softening';
import { trescaStrength } from './tresca';

export interface SoilLaw extends Moduli {
  giveWay: StressReturn;
  /** Of soil that was laid down at a level. */
  peakAt(level: number): PeakStrength;
  softening: Softening | undefined;
  /** Flow is normal to the yield surface, so tangents are symmetric. */
  isAssociated: boolean;
  dilates: boolean;
}

const RETURNS: Record<Strength['model'], StressReturn> = {
  elastic,
  bedrock: elastic,
  tresca: mohrCoulomb,
  'mohr-coulomb': mohrCoulomb,
  'drucker-prager': druckerPrager,
};

export function peakStrength(strength: Strength, level: number, top: number): PeakStrength {
  if (!canYield(strength)) return { cohesion: Infinity, friction: 0, dilation: 0, tension: Infinity };
  if (strength.model === 'tresca') return trescaStrength(strength, level, top);
  return {
    cohesion: strength.cohesion,
    friction: strength.frictionAngle * RADIANS,
    dilation: (strength.dilationAngle ?? 0) * RADIANS,
    tension: ('tensileStrength' in strength ? strength.tensileStrength : undefined) ?? Infinity,
  };
}

/** `top` is the highest level of the material. */
export function soilLaw(stiffness: Stiffness, strength: Strength, top: number): SoilLaw {
  const { bulk, shear } = moduliOf(stiffness);
  const { friction, dilation } = peakStrength(strength, top, top);
  return {
    bulk,
    shear,
    giveWay: RETURNS[strength.model],
    peakAt: (level) => peakStrength(strength, level, top),
    softening: canYield(strength) ? strength.softening : undefined,
    isAssociated: friction === dilation,
    dilates: dilation > 0,
  };
}

/** What weakens a soil's peak strength. */
export interface Weakening {
  /** The share of the strength above the residual that softening has left. */
  kept: number;
  /** c and tan φ are divided by this, before softening... */
  peakReduction: number;
  /** ...and by this after it. */
  reduction: number;
}

export function writeStrength(
  { peakAt, softening }: SoilLaw,
  level: number,
  { kept, peakReduction, reduction }: Weakening,
  strengths: Float64Array,
  at: number,
): void {
  const peak = peakAt(level);
  const cohesion = softened(peak.cohesion / peakReduction, softening?.cohesion ?? Infinity, kept) / reduction;
  let tan = 0;
  if (peak.friction > 0) {
    const angle = Math.atan(Math.tan(peak.friction) / peakReduction);
    tan = Math.tan(softened(angle, (softening?.frictionAngle ?? Infinity) * RADIANS, kept)) / reduction;
  }
  const cos = 1 / Math.sqrt(1 + tan * tan);
  strengths[at + COHESION] = cohesion * cos;
  strengths[at + FRICTION] = tan * cos;
  strengths[at + DILATION] = peak.dilation === peak.friction ? tan * cos : Math.min(Math.sin(peak.dilation), tan * cos);
  strengths[at + TENSION] = Math.min(peak.tension / (peakReduction * reduction), tan > 0 ? cohesion / tan : Infinity);
}
