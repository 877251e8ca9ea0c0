import { z } from 'zod';
import { id, length, positive } from './schema-parts';

export const HATCHES = ['gravel', 'sand', 'silt', 'clay', 'peat', 'rock', 'rockfill', 'fill', 'concrete'] as const;

const hydraulic = z.strictObject({
  k: positive.min(1e-30).max(1e30).describe('Major conductivity, length per time.'),
  kyOverKx: positive.min(1e-6).max(1e6).default(1).describe('Conductivity across the major direction, over k.'),
  angle: z.number().min(-360).max(360).default(0).describe('Degrees from x to the major direction, anticlockwise.'),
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
  z.strictObject({ model: z.literal('elastic') }),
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
export type Stiffness = z.output<typeof stiffness>;
export type Strength = z.output<typeof strength>;
export type Softening = z.output<typeof softening>;

/** The `source` of a k that nobody chose. */
export const PLACEHOLDER = 'Placeholder';
