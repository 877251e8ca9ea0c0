import type { ZodType } from 'zod';
import { curveOf } from '../../model/edits/soil-curve';
import { plasticOf } from '../../model/edits/strength';
import { FIELDS } from '../../model/field-schemas';
import type { Unsaturated } from '../../model/material-schema';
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
const hydraulic: Owner = (material) => material.hydraulic;
const sharp: Owner = (material) => (curveOf(material) ? undefined : material.hydraulic);
const curve =
  (...models: Unsaturated['model'][]): Owner =>
  (material) =>
    models.some((model) => model === curveOf(material)?.model) ? curveOf(material) : undefined;
const formula: Owner = (material) => (curveOf(material)?.model === 'table' ? undefined : curveOf(material));

const [{ shape: genuchten }, { shape: corey }, { shape: xing }, , { shape: front }] =
  FIELDS.hydraulic.unsaturated.unwrap().options;

/** The numbers that give a soil curve its shape. */
const SHAPE_PARTS = {
  alpha: { label: 'α', dimension: 'perLength', schema: genuchten.alpha, owner: curve('van-genuchten', 'gardner') },
  a: { label: 'a', dimension: 'length', schema: xing.a, owner: curve('fredlund-xing') },
  n: { label: 'n', schema: genuchten.n, owner: curve('van-genuchten') },
  steepness: { label: 'n', key: 'n', schema: xing.n, owner: curve('fredlund-xing') },
  m: { label: 'm', schema: xing.m, owner: curve('fredlund-xing') },
  airEntry: { label: 'Air entry', dimension: 'length', schema: corey.airEntry, owner: curve('brooks-corey') },
  lambda: { label: 'λ', schema: corey.lambda, owner: curve('brooks-corey') },
  h0: {
    label: 'h0',
    dimension: 'length',
    schema: front.h0,
    owner: curve('linear-front'),
    hint: 'The negative pressure head at which the soil has drained.',
  },
  kr0: { label: 'kr0', schema: front.kr0, owner: curve('linear-front'), hint: 'The part of k that is left then.' },
} satisfies Record<string, SoilPart>;

export const SOIL_PARTS = {
  ...SHAPE_PARTS,
  addedAirEntry: {
    label: 'Air entry',
    key: 'airEntry',
    dimension: 'length',
    schema: genuchten.airEntry,
    owner: curve('van-genuchten'),
    unset: '0',
  },
  thetaS: { label: 'Saturated θs', schema: genuchten.thetaS, owner: formula, unset: 'Not set' },
  thetaR: {
    label: 'Residual θr',
    schema: genuchten.thetaR,
    owner: formula,
    unset: '0',
    hint: 'Water contents by volume, as fractions. Only transient flow needs them.',
  },
  specificYield: {
    label: 'Specific yield',
    schema: FIELDS.hydraulic.specificYield,
    owner: sharp,
    unset: 'Not set',
    hint: 'The fraction of its volume that drains. Only transient flow needs it.',
  },
  specificStorage: {
    label: 'Specific storage',
    dimension: 'perLength',
    schema: FIELDS.hydraulic.specificStorage,
    owner: hydraulic,
    unset: '0',
    hint: 'Of saturated soil in transient flow: mv × the unit weight of water.',
  },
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

export type Part = keyof typeof SOIL_PARTS;

/** Those of the shape that all of the materials have. */
export const shapePartsOf = (materials: Material[]): Part[] =>
  (Object.keys(SHAPE_PARTS) as Part[]).filter((part) => materials.every(SOIL_PARTS[part].owner));
