import type { ZodType } from 'zod';
import { plasticOf } from '../../model/edits/strength';
import { FIELDS } from '../../model/field-schemas';
import type { Material } from '../../model/project';
import type { Dimension } from '../../model/quantity';

export type Numbers = Partial<Record<string, number>>;

export interface SoilPart {
  label: string;
  /** What holds the number, if the material has that. */
  owner(material: Material): object | undefined;
  /** Its key there, unless that is the name of the part. */
  key?: string;
  dimension?: Dimension;
  schema: ZodType;
  /** What an empty field means, where it may be empty. */
  unset?: string;
  hint?: string;
}

type Owner = SoilPart['owner'];

const itself: Owner = (material) => material;
const elastic: Owner = ({ stiffness }) => stiffness;
const frictional: Owner = ({ strength }) => (strength && 'frictionAngle' in strength ? strength : undefined);
const tresca: Owner = ({ strength }) => (strength?.model === 'tresca' ? strength : undefined);
const cutOff: Owner = (material) => (material.strength?.model === 'drucker-prager' ? undefined : plasticOf(material));
const softening: Owner = (material) => plasticOf(material)?.softening;
const frictionalSoftening: Owner = (material) => frictional(material) && softening(material);

export const SOIL_PARTS = {
  unitWeight: {
    label: 'Unit weight',
    dimension: 'unitWeight',
    schema: FIELDS.material.unitWeight,
    owner: itself,
    unset: 'Not set',
    hint: 'Of soil and pore water together.',
  },
  youngsModulus: {
    label: 'Young’s modulus',
    dimension: 'pressure',
    schema: FIELDS.stiffness.youngsModulus,
    owner: elastic,
    unset: 'Not set',
  },
  poissonsRatio: { label: 'Poisson’s ratio', schema: FIELDS.stiffness.poissonsRatio.lt(0.5), owner: elastic },
  k0: {
    label: 'K0',
    schema: FIELDS.material.k0,
    owner: itself,
    unset: 'Automatic',
    hint: 'For initial stress by K0. Automatic is 1 − sin φ, or ν/(1 − ν) if elastic.',
  },
  cohesion: { label: 'Cohesion', dimension: 'pressure', schema: FIELDS.strength.cohesion, owner: plasticOf },
  undrained: {
    label: 'Undrained strength',
    key: 'cohesion',
    dimension: 'pressure',
    schema: FIELDS.strength.cohesion,
    owner: tresca,
  },
  gradient: {
    label: 'Rise with depth',
    dimension: 'pressurePerDepth',
    schema: FIELDS.strength.gradient,
    owner: tresca,
    unset: '0',
  },
  datum: {
    label: 'Rises below',
    dimension: 'length',
    schema: FIELDS.strength.datum,
    owner: tresca,
    unset: 'Its top',
    hint: 'A level. Above it, the strength is the one given.',
  },
  frictionAngle: {
    label: 'Friction angle',
    dimension: 'angle',
    schema: FIELDS.strength.frictionAngle,
    owner: frictional,
  },
  dilationAngle: {
    label: 'Dilation angle',
    dimension: 'angle',
    schema: FIELDS.strength.dilationAngle,
    owner: frictional,
    unset: '0',
    hint: 'At most the friction angle.',
  },
  tensileStrength: {
    label: 'Tension cut-off',
    dimension: 'pressure',
    schema: FIELDS.strength.tensileStrength,
    owner: cutOff,
    unset: 'None',
    hint: 'The greatest effective tension.',
  },
  residualCohesion: {
    label: 'Residual cohesion',
    key: 'cohesion',
    dimension: 'pressure',
    schema: FIELDS.softening.cohesion,
    owner: softening,
  },
  residualFriction: {
    label: 'Residual friction',
    key: 'frictionAngle',
    dimension: 'angle',
    schema: FIELDS.softening.frictionAngle,
    owner: frictionalSoftening,
    unset: 'As peak',
  },
  rate: {
    label: 'Softening rate',
    schema: FIELDS.softening.rate,
    owner: softening,
    hint: 'Strength above the residual falls as exp(−rate × plastic strain).',
  },
  bandWidth: {
    label: 'Band width',
    dimension: 'length',
    schema: FIELDS.softening.bandWidth,
    owner: softening,
    hint: 'Of the shear band for which that rate holds.',
  },
} satisfies Record<string, SoilPart>;
