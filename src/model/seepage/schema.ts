import { z } from 'zod';
import { LIMITS } from '../limits';
import { id, length, localSize, path, positive } from '../schema-parts';

export const moment = z.number().min(0).max(1e15);

/** Linear between its points and level beyond them. Two points at one time make a jump. */
const seriesOf = (value: z.ZodNumber): z.ZodArray<z.ZodTuple<[z.ZodNumber, z.ZodNumber], null>> =>
  z
    .array(z.tuple([moment, value]))
    .min(1)
    .max(10_000)
    .describe('[[time, value], ...]');

const level = z.union([length, seriesOf(length)]);
const rate = z.union([z.number(), seriesOf(z.number())]);
const along = z
  .array(z.number().min(-1e15).max(1e15))
  .min(2)
  .optional()
  .describe('Added to the value, one for each point of the path.');

const boundary = z.discriminatedUnion('type', [
  z.strictObject({ id, type: z.literal('head'), value: level.describe('Total head.'), along, path }),
  z.strictObject({ id, type: z.literal('pressure-head'), value: level.describe('Pressure head.'), along, path }),
  z.strictObject({ id, type: z.literal('flux'), value: rate.describe('Inflow per unit area.'), path }),
  z.strictObject({ id, type: z.literal('seepage-face'), path }),
  z.strictObject({ id, type: z.literal('water-level'), value: level.describe('Level of the open water.'), path }),
  z.strictObject({
    id,
    type: z.literal('drain'),
    value: level.optional().describe('Water level in the drain. Without it the drain runs empty.'),
    path,
  }),
  z.strictObject({
    id,
    type: z.literal('rainfall').describe('What the soil cannot take runs off, and water may seep out.'),
    value: rate.describe('Depth per time, on level ground.'),
    evaporation: rate.optional().describe('The potential rate, likewise.'),
    suctionLimit: positive.max(1e4).optional().describe('The suction head at which evaporation stops. Default: 100 m.'),
    ponding: z.number().min(0).max(1e4).optional().describe('The depth at which water runs off. Default: 0.'),
    path,
  }),
  z.strictObject({ id, type: z.literal('free-drainage').describe('Water falls out under gravity alone.'), path }),
  z.strictObject({
    id,
    type: z.literal('well').describe('Its wall, with either a level or a rate.'),
    value: level.optional().describe('The level in the well.'),
    rate: rate.optional().describe('Pumped out; negative if injected. Per unit width in a plane section.'),
    screens: z
      .array(z.tuple([length, length]))
      .max(50)
      .optional()
      .describe('Pairs of levels between which the wall is open. Default: all.'),
    radius: z
      .number()
      .min(0)
      .max(1e4)
      .optional()
      .describe('Of the bore, for its storage. Default: the x of the path round an axis, else 0.'),
    pipeRadius: z.number().min(0).max(1e4).optional().describe('Of the rising main, which stores none.'),
    path,
  }),
  z.strictObject({
    id,
    type: z
      .literal('well-row')
      .describe('Relief wells or drain holes in a row across the section. They only take water out.'),
    spacing: positive.max(1e6),
    diameter: positive.max(1e4),
    value: level.optional().describe('The level at which they overflow. Without it they run empty.'),
    path: path.describe('Their screened length, anywhere in the soil.'),
  }),
]);

const meshSettings = z.strictObject({
  maxSize: positive.optional().describe('Greatest element size anywhere.'),
  maxNodes: z.int().min(100).max(LIMITS.meshNodes).optional().describe('Refinement stops at this many nodes.'),
  localSizes: z.array(localSize).max(200).optional(),
});

const initial = z.union([
  z.strictObject({ from: id.describe('A steady seepage analysis.') }),
  z.strictObject({
    pressureHead: z.union([
      length,
      z
        .array(z.tuple([length, length]))
        .min(2)
        .describe('[[y, pressure head], ...]'),
    ]),
  }),
  z.strictObject({
    waterTable: z.union([length, path]).describe('A level or a line, with hydrostatic pressure above and below.'),
  }),
]);

export const seepageAnalysis = z.strictObject({
  id,
  type: z.literal('seepage'),
  geometry: z.enum(['plane', 'axisymmetric', 'plan']).default('plane'),
  confined: z.boolean().default(false).describe('Keeps all soil saturated whatever the pressure.'),
  tolerance: z
    .number()
    .min(1e-8)
    .max(0.2)
    .default(0.002)
    .describe('Wanted relative error of the discharge, or of the goal.'),
  goal: z
    .union([z.strictObject({ boundary: id }), z.strictObject({ probe: id })])
    .optional()
    .describe('Steady flow refines for this flow or head, in place of the discharge.'),
  time: z
    .strictObject({
      outputs: z.array(moment).min(1).max(1000).describe('The times of the results, rising.'),
      tolerance: z
        .number()
        .min(1e-5)
        .max(0.2)
        .optional()
        .describe('Wanted relative error of the volumes that pass. Default: 0.01.'),
    })
    .optional()
    .describe('Makes it transient.'),
  initial: initial
    .optional()
    .describe('Of a transient analysis. Default: steady flow under its own boundaries at time 0.'),
  exitGradientLength: positive.optional().describe('Depth over which exit gradients are averaged.'),
  checks: z.boolean().optional().describe('Finds factors of safety against exit gradients, heave and uplift.'),
  mesh: meshSettings.optional(),
  boundaries: z.array(boundary).default([]),
});

export type Boundary = z.output<typeof boundary>;
export type Well = Extract<Boundary, { type: 'well' }>;
export type Initial = z.output<typeof initial>;
export type MeshSettings = z.output<typeof meshSettings>;
export type SeepageAnalysis = z.output<typeof seepageAnalysis>;
