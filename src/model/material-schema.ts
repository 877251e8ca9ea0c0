import { z } from 'zod';
import { id, length, positive } from './schema-parts';

export const HATCHES = ['gravel', 'sand', 'silt', 'clay', 'peat', 'rock', 'rockfill', 'fill', 'concrete'] as const;

const fraction = z.number().min(0).max(1);
const suction = z.number().min(0).max(1e7);
const perLength = positive.min(1e-6).max(1e4).describe('Per unit of suction head.');
const contents = {
  thetaS: fraction.optional().describe('Saturated water content by volume. Transient flow needs it.'),
  thetaR: fraction.optional().describe('Residual water content. Default: 0.'),
};
const bySuction = (value: z.ZodNumber): z.ZodArray<z.ZodTuple<[z.ZodNumber, z.ZodNumber], null>> =>
  z
    .array(z.tuple([suction, value]))
    .min(2)
    .max(1000);

/** Suctions are heads, in the file's unit of length. */
const unsaturated = z.discriminatedUnion('model', [
  z.strictObject({
    model: z.literal('van-genuchten'),
    alpha: perLength,
    n: z.number().gt(1).max(20),
    airEntry: suction.optional().describe('Default: 0.'),
    ...contents,
  }),
  z.strictObject({
    model: z.literal('brooks-corey'),
    airEntry: suction.min(1e-6),
    lambda: positive.max(20),
    ...contents,
  }),
  z.strictObject({
    model: z.literal('fredlund-xing'),
    a: suction.min(1e-6),
    n: positive.max(30),
    m: positive.max(20),
    ...contents,
  }),
  z.strictObject({ model: z.literal('gardner'), alpha: perLength, ...contents }),
  z.strictObject({
    model: z.literal('linear-front'),
    kr0: fraction.describe('The relative conductivity at and below h0.'),
    h0: z.number().min(-1e6).max(-1e-6).describe('A negative pressure head.'),
    ...contents,
  }),
  z.strictObject({
    model: z.literal('table'),
    conductivity: bySuction(positive.max(1)).describe('[[suction head, relative conductivity], ...]'),
    waterContent: bySuction(fraction)
      .optional()
      .describe('[[suction head, water content], ...]. Transient flow needs it.'),
  }),
]);

const hydraulic = z.strictObject({
  k: positive.min(1e-30).max(1e30).describe('Major conductivity, length per time.'),
  kyOverKx: positive.min(1e-6).max(1e6).default(1).describe('Conductivity across the major direction, over k.'),
  angle: z.number().min(-360).max(360).default(0).describe('Degrees from x to the major direction, anticlockwise.'),
  unsaturated: unsaturated.optional().describe('Without it the free surface is sharp.'),
  specificYield: positive.max(1).optional().describe('For transient flow with a sharp free surface.'),
  specificStorage: z
    .number()
    .min(0)
    .max(1)
    .optional()
    .describe('Per unit of pressure head in saturated soil. Default: 0.'),
});

const stiffness = z.strictObject({
  youngsModulus: positive.min(1e-12).max(1e15),
  poissonsRatio: z.number().min(0).max(1).describe('Below 0.5.'),
});

const cohesion = z.number().min(0);
const angle = z.number().min(0).lt(90);

const softening = z.strictObject({
  cohesion: cohesion.describe('Residual.'),
  frictionAngle: angle.optional().describe('Residual. Default: the peak angle.'),
  rate: positive.max(1e6).describe('Strength above the residual falls as exp(-rate × plastic strain).'),
  bandWidth: positive.describe('The width of shear band for which the rate holds.'),
});

const frictional = {
  cohesion,
  frictionAngle: angle,
  dilationAngle: angle.optional().describe('Default: 0.'),
  softening: softening.optional(),
};
const tensileStrength = cohesion.optional().describe('The greatest effective tension. Default: no cut-off.');

const strength = z.discriminatedUnion('model', [
  z.strictObject({ model: z.literal('mohr-coulomb'), ...frictional, tensileStrength }),
  z.strictObject({
    model: z.literal('tresca'),
    cohesion: cohesion.describe('Undrained strength at and above the datum.'),
    gradient: cohesion.optional().describe('Its rise for each unit of depth below the datum.'),
    datum: length.optional().describe('A level. Default: the highest point of the material.'),
    tensileStrength,
    softening: softening.omit({ frictionAngle: true }).optional(),
  }),
  z.strictObject({ model: z.literal('drucker-prager'), ...frictional }),
  z.strictObject({ model: z.literal('elastic').describe('It never fails. In stability it is a rigid body.') }),
  z.strictObject({ model: z.literal('bedrock').describe('As elastic, but in stability it cannot move at all.') }),
]);

export const material = z.strictObject({
  id,
  colour: z
    .string()
    .regex(/^#[0-9a-fA-F]{6}$/)
    .optional()
    .describe('#rrggbb'),
  hatch: z.enum(HATCHES).optional(),
  source: z.string().max(500).optional().describe('Where the values came from.'),
  unitWeight: positive.optional(),
  hydraulic: hydraulic.optional(),
  strength: strength.optional(),
  stiffness: stiffness.optional(),
  k0: z.number().min(0).max(10).optional().describe('Default: 1 - sin φ, or ν/(1 - ν) if elastic.'),
  freeDraining: z.boolean().optional().describe('It never holds excess pore pressure.'),
});

export type Material = z.output<typeof material>;
export type Hydraulic = z.output<typeof hydraulic>;
export type Unsaturated = z.output<typeof unsaturated>;
export type Stiffness = z.output<typeof stiffness>;
export type Strength = z.output<typeof strength>;
export type Softening = z.output<typeof softening>;

/** A strength that can be reached. */
export type Plastic = Exclude<Strength, { model: 'elastic' | 'bedrock' }>;

export const canYield = (strength?: Strength): strength is Plastic => strength !== undefined && 'cohesion' in strength;

/** It has friction alone. */
export const isCohesionless = (strength?: Strength): boolean =>
  canYield(strength) && strength.model !== 'tresca' && strength.cohesion === 0;

export const CURVE_NAMES: Record<Unsaturated['model'], string> = {
  'van-genuchten': 'Van Genuchten',
  'brooks-corey': 'Brooks-Corey',
  'fredlund-xing': 'Fredlund-Xing',
  gardner: 'Gardner',
  'linear-front': 'Linear front',
  table: 'Table',
};

/** The `source` of a k that nobody chose. */
export const PLACEHOLDER = 'Placeholder';
