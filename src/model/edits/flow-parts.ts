// The starting values of porous zones, masses and structures, and of their materials.
import { dynamicsOf, resistanceOf } from '../flow/materials';
import type { FlowAnalysis, PorousZone } from '../flow/schema';
import { canYield } from '../material-schema';
import { toDigits } from '../numbers';
import type { PartKind } from '../objects';
import type { Material, Project, Units } from '../project';
import { unitSize, type Dimension } from '../quantity';
import { rounded } from './flow-settings';
import { freeId } from './names';

export const FIRST_POROSITY = 0.4;

/** A value in m and kN, as a round number in the project's units. */
const roughly = (value: number, dimension: Dimension, units: Units): number =>
  rounded(value / unitSize(dimension, units));

export const firstGrainSize = (units: Units): number => roughly(0.1, 'length', units);

function firstMaterial(kind: PartKind, units: Units): Material {
  const weighing = (value: number): Pick<Material, 'unitWeight'> => ({
    unitWeight: roughly(value, 'unitWeight', units),
  });
  const granular = (frictionAngle: number): Pick<Material, 'strength'> => ({
    strength: { model: 'mohr-coulomb', cohesion: 0, frictionAngle },
  });
  if (kind === 'porous')
    return { id: 'Rockfill', colour: '#a8a39a', hatch: 'rockfill', ...weighing(16), ...granular(40) };
  if (kind === 'mass') return { id: 'Debris', colour: '#a9825a', ...weighing(20), ...granular(30) };
  return {
    id: 'Concrete',
    colour: '#9aa5ad',
    hatch: 'concrete',
    ...weighing(24),
    strength: { model: 'elastic' },
    stiffness: { youngsModulus: roughly(3e7, 'pressure', units), poissonsRatio: 0.2 },
  };
}

/** Adds a material that has all that a kind of part needs. */
export function addPartMaterial(draft: Project, kind: PartKind): string {
  const material = firstMaterial(kind, draft.units);
  material.id = freeId(draft.materials, material.id);
  draft.materials.push(material);
  return material.id;
}

const suits = ({ unitWeight, strength, stiffness }: Material, kind: PartKind): boolean =>
  !!unitWeight && (kind === 'structure' ? !!stiffness && !canYield(strength) : canYield(strength));

/** That of the `last` part of its kind, or else the first that suits, which is made if need be. */
export const materialFor = (draft: Project, kind: PartKind, last?: string): string =>
  (draft.materials.find(({ id }) => id === last) ?? draft.materials.find((each) => suits(each, kind)))?.id ??
  addPartMaterial(draft, kind);

/** Measured coefficients start as Ergun's, so the zone resists as it did. */
export function setMeasured(zone: PorousZone, units: Units, isMeasured: boolean, flow?: FlowAnalysis | null): void {
  if (isMeasured === !!zone.resistance) return;
  zone.grainSize ??= firstGrainSize(units);
  if (!isMeasured) return void delete zone.resistance;
  const porosity = zone.porosity > 0 && zone.porosity <= 1 ? zone.porosity : FIRST_POROSITY;
  const { linear, quadratic } = resistanceOf({ ...zone, porosity }, dynamicsOf(units, flow));
  zone.resistance = { linear: toDigits(linear, 4), quadratic: toDigits(quadratic, 4) };
  delete zone.grainSize;
}
