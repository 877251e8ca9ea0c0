import { canYield, type Plastic, type Softening, type Strength } from '../material-schema';
import { toDigits } from '../numbers';
import type { Material, Units } from '../project';
import { unitSize } from '../quantity';
import { rounded } from './flow-settings';
import { setOptional } from './names';

export type { Plastic };

const FIRST = {
  poissonsRatio: 0.3,
  frictionAngle: 30,
  /** In kPa. */
  undrainedStrength: 20,
  sensitivity: 2,
  softeningRate: 5,
  /** In m. */
  bandWidth: 0.5,
};

export const plasticOf = ({ strength }: Material): Plastic | undefined => (canYield(strength) ? strength : undefined);

/** Without a modulus the material has no stiffness. */
export function setYoungsModulus(material: Material, youngsModulus?: number): void {
  if (youngsModulus === undefined) delete material.stiffness;
  else material.stiffness = { youngsModulus, poissonsRatio: material.stiffness?.poissonsRatio ?? FIRST.poissonsRatio };
}

/** The two frictional models share their values. An undrained strength is no effective cohesion, so it is not kept. */
function startingStrength(model: Strength['model'], units: Units, old?: Strength): Strength {
  if (model === 'elastic' || model === 'bedrock') return { model };
  if (model === 'tresca') {
    return { model, cohesion: toDigits(FIRST.undrainedStrength / unitSize('pressure', units), 1) };
  }
  if (old?.model === 'drucker-prager') return { ...old, model };
  if (old?.model !== 'mohr-coulomb') return { model, cohesion: 0, frictionAngle: FIRST.frictionAngle };
  const { tensileStrength, ...shared } = old;
  return { ...shared, model };
}

export function setStrengthModel(material: Material, units: Units, model?: Strength['model']): void {
  if (model === material.strength?.model) return;
  setOptional(material, 'strength', model && startingStrength(model, units, material.strength));
}

export function setSoftens(material: Material, units: Units, softens: boolean): void {
  const strength = plasticOf(material);
  if (!strength) return;
  const first: Softening = {
    cohesion: rounded(strength.cohesion / FIRST.sensitivity),
    rate: FIRST.softeningRate,
    bandWidth: rounded(FIRST.bandWidth / unitSize('length', units)),
  };
  setOptional(strength, 'softening', softens ? (strength.softening ?? first) : undefined);
}
