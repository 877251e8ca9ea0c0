import { z } from 'zod';
import { amount, id, length, outline, path, point, positive } from '../schema-parts';

const series = z
  .array(z.tuple([z.number().min(0), length]))
  .min(2)
  .max(10_000)
  .describe('[[seconds, value], ...]');

const motion = z
  .union([
    z.enum(['free', 'locked']),
    z.strictObject({ amplitude: length, period: positive }).describe('A sine that builds up over its first period.'),
    z.strictObject({ series }).describe('Displacement from the drawn position.'),
  ])
  .default('free');

const body = z.strictObject({
  id,
  outline,
  holes: z.array(outline).optional(),
  density: positive.optional().describe('kg/m³ or lb/ft³. Needed unless mass is given or nothing is free.'),
  mass: positive.optional().describe('kg per m or lb per ft.'),
  inertia: positive.optional().describe('About the centre of mass. Default: as if the mass were spread evenly.'),
  centre: point.optional().describe('The centre of mass. Default: the centroid.'),
  x: motion,
  y: motion,
  rotation: motion,
  velocity: point.optional().describe('At the start.'),
  spin: z.number().optional().describe('Degrees a second at the start, anticlockwise.'),
  friction: z.number().min(0).max(10).default(0.5).describe('Against walls and other bodies.'),
  slip: z.boolean().default(true).describe('Whether water slides along it.'),
});

const tie = z.strictObject({
  id,
  type: z.enum(['mooring', 'spring']).describe('A mooring line only pulls.'),
  body: id,
  path: z.tuple([point, point]).describe('From its point on the body to its anchor.'),
  stiffness: positive.describe('Force per unit stretch, per unit width.'),
  damping: z.number().min(0).default(0).describe('Force per unit rate of stretch, per unit width.'),
  length: positive.optional().describe('Unstretched. Default: as drawn.'),
});

const inlet = z.strictObject({
  id,
  path: z.tuple([point, point]).describe('Water enters to its right, looking from the first point to the second.'),
  velocity: z.union([z.number().min(0).max(1000), series]),
});

const gauge = z.strictObject({ id, type: z.enum(['pressure', 'level', 'speed', 'displacement']), at: point });

const coefficient = z.number().min(0).max(1e15);

const porousZone = z.strictObject({
  id,
  outline,
  porosity: z.number().describe('Above 0, and at most 1.'),
  grainSize: positive.min(1e-6).optional().describe('D50, for Ergun’s resistance.'),
  resistance: z
    .strictObject({ linear: coefficient, quadratic: coefficient })
    .optional()
    .describe('Measured: the head gradient is linear × u + quadratic × u² for a Darcy velocity u, in seconds.'),
  addedMass: z.number().min(0).max(10).optional().describe('Of the grains, per their volume. Default: 0.'),
  material: id.optional().describe('With one it can fail and move. Its unit weight is the dry one.'),
});

const mass = z.strictObject({
  id,
  outline,
  material: id.describe('Its unit weight and strength.'),
  viscosity: coefficient.optional().describe('Beyond yield, in Pa s or lb/(ft s). Default: that of the water.'),
  baseFriction: z
    .number()
    .min(0)
    .lt(90)
    .optional()
    .describe('Degrees, on walls that let water slip. Default: its own.'),
  waterLevel: length
    .optional()
    .describe('Below it, pore pressure lessens friction. Default: that of any still water above.'),
});

const structure = z.strictObject({
  id,
  outline,
  material: id.describe('Its unit weight and stiffness.'),
  clamps: z.array(path).max(20).default([]).describe('Edges that cannot move.'),
  loads: z
    .array(z.strictObject({ path, force: z.tuple([amount, amount]) }))
    .max(20)
    .optional()
    .describe('Forces per unit width, spread along edges, that keep their direction.'),
  slip: z.boolean().optional().describe('Whether water slides along it. Default: true.'),
});

export const flowAnalysis = z.strictObject({
  id,
  type: z.literal('flow'),
  duration: positive.max(1e6).describe('Seconds.'),
  spacing: positive.describe('Between particles at the surface, on bodies and on walls with friction.'),
  maxSpacing: positive.optional().describe('Between particles far from those. Default: the same as spacing.'),
  frames: z.int().min(1).max(100_000).default(100).describe('Frames kept, after the first.'),
  viscosity: z.number().min(0).optional().describe('Pa s or lb/(ft s). Default: that of water.'),
  groundRoughness: z.number().min(0).max(100).optional().describe('As a wall’s roughness, for the soil.'),
  water: z.array(z.strictObject({ id, outline })).default([]),
  bodies: z.array(body).max(50).default([]),
  porous: z.array(porousZone).max(50).optional().describe('Rockfill and gravel that water flows through.'),
  masses: z.array(mass).max(20).optional().describe('Mud, tailings and slides, which flow beyond a yield stress.'),
  structures: z.array(structure).max(20).optional().describe('Elastic gates, walls and baffles.'),
  regularisation: positive
    .max(1e7)
    .optional()
    .describe('Seconds. Ground below its yield stress creeps at about one strain in this time. Default: 1000.'),
  maxStep: positive.optional().describe('Seconds.'),
  ties: z.array(tie).default([]),
  inlets: z.array(inlet).default([]),
  outlets: z.array(z.strictObject({ id, path })).default([]).describe('Water that reaches one falls away freely.'),
  beaches: z
    .array(z.strictObject({ id, path: z.tuple([point, point]) }))
    .default([])
    .describe('Waves die away between the x of the first point and that of the second.'),
  gauges: z.array(gauge).max(100).default([]),
});

export type FlowAnalysis = z.output<typeof flowAnalysis>;
export type Body = z.output<typeof body>;
export type Motion = z.output<typeof motion>;
export type PorousZone = z.output<typeof porousZone>;
export type Mass = z.output<typeof mass>;
export type Structure = z.output<typeof structure>;
export type Tie = z.output<typeof tie>;
export type Inlet = z.output<typeof inlet>;
export type Gauge = z.output<typeof gauge>;
