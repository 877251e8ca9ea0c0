import { z } from 'zod';
import { along, amount, id, length, localSize, outline, path, point, positive } from '../schema-parts';

export type { Along } from '../schema-parts';

const stage = id.optional().describe('The stage that brings it on. Default: the first.');
const until = id.optional().describe('The stage that takes it away.');
const friction = z.number().min(0).max(10).describe('Shear over effective pressure, when sliding.');
const adhesion = z.number().min(0).max(1e15).describe('Shear stress carried besides friction.');

const support = z.discriminatedUnion('type', [
  z.strictObject({ id, type: z.literal('fixed'), path, until }),
  z.strictObject({ id, type: z.literal('roller'), path, until }),
  z.strictObject({
    id,
    type: z.literal('friction').describe('A rigid base on which soil slides. It may run on past the soil.'),
    path,
    friction: friction.default(0.5),
    adhesion: adhesion.default(0),
    until,
  }),
  z.strictObject({
    id,
    type: z.literal('motion').describe('Moves over its stage and then stays. A direction left out is free.'),
    path,
    x: along.optional(),
    y: along.optional(),
    normal: along.optional().describe('Into the soil, in place of x and y.'),
    stage,
    until,
  }),
]);

const load = z.strictObject({
  id,
  path,
  pressure: along.optional().describe('Square to the surface, which it follows.'),
  x: along.optional().describe('Force per area, to the right.'),
  y: along.optional().describe('Force per area, upwards.'),
  stage,
  until,
});

const drive = z.strictObject({
  stage,
  axis: z.enum(['x', 'y', 'rotation']),
  control: z.enum(['displacement', 'force']),
  value: amount.describe('The movement during the stage, or the force or moment at its end. Degrees, anticlockwise.'),
});

const rigidBody = z.strictObject({
  id,
  outline: outline.optional().describe('Either this or a circle.'),
  circle: z.strictObject({ centre: point, radius: positive.max(1e9) }).optional(),
  contact: z.enum(['smooth', 'rough', 'frictional']).default('rough'),
  friction: friction.optional(),
  adhesion: adhesion.optional(),
  separates: z.boolean().default(true).describe('Whether soil can come away from it.'),
  weight: positive.optional().describe('Acts once y is under force control. Gives the mass for dynamic stages.'),
  drives: z.array(drive).max(300).default([]).describe('An axis is locked until it is driven.'),
});

const water = z
  .union([
    z.strictObject({
      from: id.describe(
        'A seepage analysis, or a stability analysis for its loads and the water of its critical moment.',
      ),
      time: z.number().min(0).max(1e15).optional().describe('An output time of transient seepage. Default: the last.'),
    }),
    z.strictObject({ waterTable: length.describe('A level. Pressure is hydrostatic below it.') }),
  ])
  .describe('Steady pore pressures. Water above the ground loads it.');

const frames = (count: number): z.ZodDefault<z.ZodInt> => z.int().min(1).max(10_000).default(count);
const changes = {
  excavate: z.array(id).default([]).describe('Regions taken away.'),
  fill: z.array(id).default([]).describe('Regions placed, which are absent until then.'),
  water: water.optional(),
};
const ramp = z.number().min(0).max(1e15).optional();

const stages = z.discriminatedUnion('type', [
  z.strictObject({ id, type: z.literal('static'), ...changes, frames: frames(10) }),
  z.strictObject({
    id,
    type: z.literal('consolidation'),
    ...changes,
    duration: positive.max(1e15).describe('In the file’s unit of time.'),
    ramp: ramp.describe('The time over which its changes come on. Default: at once, undrained.'),
    frames: frames(20),
  }),
  z.strictObject({
    id,
    type: z.literal('dynamic'),
    ...changes,
    duration: positive.max(1e6).describe('Seconds.'),
    ramp: ramp.describe('Seconds over which its loads and weights change. Default: at once.'),
    damping: z.number().min(0).max(1e6).default(0).describe('Drag on all motion, per second.'),
    strengthReduction: z.number().min(1).max(100).default(1).describe('Divides peak strengths, to start a slide.'),
    frames: frames(50),
  }),
  z.strictObject({ id, type: z.literal('safety').describe('Finds the factor of safety by strength reduction.') }),
]);

export const deformationAnalysis = z.strictObject({
  id,
  type: z.literal('deformation'),
  geometry: z.enum(['plane', 'axisymmetric']).default('plane'),
  kinematics: z
    .enum(['remeshed', 'updated', 'small-strain'])
    .default('remeshed')
    .describe('updated: nodes move but keep their triangles. small-strain: they stay where they are.'),
  element: z
    .enum(['gradient', 'bubble'])
    .default('gradient')
    .describe('bubble is for static and safety stages without remeshing.'),
  spacing: positive.describe('Between nodes at bodies, loads and motions, or else at the ground surface.'),
  maxSpacing: positive.optional().describe('Between nodes far from those. Default: the same as spacing.'),
  mesh: z.strictObject({ localSizes: z.array(localSize).max(200).optional() }).optional(),
  estimateError: z.boolean().default(true).describe('Runs again at twice the spacing, and compares.'),
  initialStress: z.enum(['gravity', 'k0', 'weightless']).default('gravity'),
  water: water.optional(),
  standardSupports: z.boolean().default(false).describe('Fixes the base, and puts the outermost sides on rollers.'),
  supports: z.array(support).max(100).default([]),
  loads: z.array(load).max(100).default([]),
  drains: z.array(z.strictObject({ id, path })).max(200).default([]).describe('Edges with no excess pore pressure.'),
  bodies: z.array(rigidBody).max(20).default([]).describe('Rigid footings, pipes and barriers.'),
  stages: z.array(stages).max(100).default([]),
});

export type DeformationAnalysis = z.output<typeof deformationAnalysis>;
export type Support = z.output<typeof support>;
export type Load = z.output<typeof load>;
export type RigidBody = z.output<typeof rigidBody>;
export type Drive = z.output<typeof drive>;
export type Stage = z.output<typeof stages>;
export type GroundWater = z.output<typeof water>;
