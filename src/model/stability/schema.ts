import { z } from 'zod';
import { along, amount, id, localSize, path, point, positive } from '../schema-parts';

const share = z.number().min(0).max(1);
const size = positive.max(1e6);
const force = z.number().min(0).max(1e15);

const support = z.strictObject({ id, type: z.enum(['fixed', 'roller']), path });

const action = {
  variable: z.boolean().optional().describe('It takes the partial factor of variable actions. Default: permanent.'),
  fixed: z.boolean().optional().describe('A load factor does not multiply it.'),
};

const load = z.strictObject({
  id,
  path,
  pressure: along.optional().describe('Square to the surface.'),
  x: along.optional().describe('Force per area, to the right.'),
  y: along.optional().describe('Force per area, upwards.'),
  ...action,
});

const footing = z.strictObject({
  id,
  path: path.describe('Its contact with the soil.'),
  contact: z.enum(['rough', 'smooth']).default('rough'),
  force: z.tuple([amount, amount]).describe('[x, y] per unit width, at the middle of its path. y is up.'),
  moment: amount.optional().describe('Anticlockwise, per unit width.'),
  guided: z.boolean().optional().describe('It can move only along its force, as half of a symmetric footing does.'),
  ...action,
});

const bar = {
  id,
  path: z.tuple([point, point]).describe('Its head, and then its tail.'),
  plate: z
    .number()
    .min(0)
    .max(1e3)
    .optional()
    .describe('The length of surface on which its head bears. Default: 1 m or 3 ft, and none for a geotextile.'),
};
const grouted = {
  ...bar,
  capacity: force.describe('The tensile capacity of one.'),
  bond: force.describe('The pull-out resistance of one, per unit of its bonded length.'),
  spacing: size.default(1).describe('Between them, out of the section.'),
};

const reinforcement = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('anchor'), ...grouted, bondLength: size.describe('At its tail.') }),
  z.strictObject({ type: z.literal('nail'), ...grouted }),
  z.strictObject({
    type: z.literal('geotextile'),
    ...bar,
    capacity: force.describe('Tensile, per unit width.'),
    interface: share.min(0.01).default(0.8).describe('The strength along each face, as a share of the soil’s.'),
  }),
]);

const water = z.union([
  z.strictObject({
    from: id.describe('A seepage analysis.'),
    time: z.number().min(0).max(1e15).optional().describe('One of its output times. Default: every one.'),
  }),
  z.strictObject({ piezometricLine: path.describe('From left to right, and level beyond its ends.') }),
  z.strictObject({ ru: share.describe('Pore pressure over the weight of the soil above.') }),
]);

const factor = z.number().min(0.1).max(10);
const partialFactors = z.strictObject({
  permanent: factor.default(1).describe('Multiplies weights, water pressures and permanent loads.'),
  variable: factor.default(1).describe('Multiplies variable loads.'),
  friction: factor.default(1).describe('Divides tan φ′.'),
  cohesion: factor.default(1).describe('Divides c′ and the tensile strength.'),
  undrained: factor.default(1).describe('Divides the undrained strength.'),
  reinforcement: factor.default(1).describe('Divides tensile and pull-out capacities.'),
});

const side = z.enum(['left', 'right']);

export const stabilityAnalysis = z.strictObject({
  id,
  type: z.literal('stability'),
  find: z.enum(['safety-factor', 'load-factor', 'seismic-coefficient']).default('safety-factor'),
  tolerance: z.number().min(1e-4).max(0.5).default(0.01).describe('Wanted (upper - lower)/(upper + lower).'),
  water: water.optional().describe('Water that stands above the ground loads it.'),
  suctionLimit: positive
    .max(1e9)
    .optional()
    .describe('The greatest suction that adds to strength. Default: none does.'),
  seismic: z
    .strictObject({
      kh: z.number().min(0).max(5).optional().describe('Horizontal force over weight.'),
      kv: z.number().min(-0.9).max(5).optional().describe('Downward force over weight.'),
      direction: side.optional().describe('Default: out of the face, or towards the lower end of the ground.'),
    })
    .optional(),
  face: side.optional().describe('Looks only for slides that move this way.'),
  flowRule: z
    .enum(['associated', 'davis'])
    .optional()
    .describe('davis lowers strengths for the dilation angles, and gives an estimate. Default: associated.'),
  partialFactors: z
    .union([z.enum(['EC7-DA1-1', 'EC7-DA1-2']), partialFactors])
    .optional()
    .describe('With them, a factor of 1 is enough.'),
  weightless: z.boolean().optional().describe('Leaves out the weight of the soil, as bearing capacity factors do.'),
  multiplyWeight: z.boolean().optional().describe('A load factor multiplies the weight of the soil too.'),
  standardSupports: z
    .boolean()
    .optional()
    .describe('Fixes the base and the outermost upright sides. Default: only if there are no supports.'),
  supports: z.array(support).max(100).default([]),
  loads: z.array(load).max(100).default([]),
  footings: z.array(footing).max(20).default([]).describe('Rigid. They can lift off the soil.'),
  reinforcement: z.array(reinforcement).max(200).default([]),
  slices: z.strictObject({ minDepth: size.optional().describe('Shallower circles are passed over.') }).optional(),
  mesh: z
    .strictObject({
      maxElements: z.int().min(50).max(200_000).optional().describe('Refinement stops here. Default: 20,000.'),
      localSizes: z.array(localSize).max(200).optional(),
    })
    .optional(),
});

export type StabilityAnalysis = z.output<typeof stabilityAnalysis>;
export type StabilitySupport = z.output<typeof support>;
export type StabilityLoad = z.output<typeof load>;
export type Footing = z.output<typeof footing>;
export type Reinforcement = z.output<typeof reinforcement>;
export type StabilityWater = z.output<typeof water>;
export type PartialFactors = z.output<typeof partialFactors>;
export type Side = z.output<typeof side>;
