import { z } from 'zod';
import { amount, id, positive } from '../schema-parts';

/** The kinds of object whose numbers a study can vary. */
export const INPUT_KINDS = [
  'material',
  'region',
  'wall',
  'probe',
  'analysis',
  'boundary',
  'piezometricLine',
  'load',
  'support',
  'footing',
  'reinforcement',
  'stage',
  'rigidBody',
  'water',
  'body',
  'tie',
  'inlet',
  'porous',
  'mass',
  'structure',
] as const;

export const STUDY_LIMITS = {
  studies: 100,
  variables: 30,
  outputs: 30,
  scenarios: 200,
  steps: 1000,
  runs: 50_000,
};

const input = z.strictObject({
  kind: z.enum(INPUT_KINDS),
  id,
  analysis: id.optional().describe('The analysis that owns the object, where one does.'),
  key: z
    .string()
    .min(1)
    .max(100)
    .describe(
      'A number of the object, such as "hydraulic.k" or "value"; "value.peak" or "value.start" of a series; or, of its shape, ' +
        '"top", "bottom", "left", "right", "length", "points.x" or "points.y".',
    ),
  points: z
    .array(z.int().min(1))
    .min(1)
    .max(1000)
    .optional()
    .describe('Those that "points.x" or "points.y" moves, counted from 1. The value is the first one’s. Default: all.'),
});

const variable = z.strictObject({
  name: z.string().min(1).max(100).optional().describe('For tables and charts. Default: that of the input.'),
  input,
  with: z.array(input).max(50).optional().describe('Other inputs that move with it.'),
  link: z.enum(['shift', 'scale']).optional().describe('They move by the same amount, or ratio. Default: shift.'),
});

const steps = z.union([
  z.array(amount).min(1).max(STUDY_LIMITS.steps),
  z.strictObject({
    from: amount,
    to: amount,
    count: z.int().min(2).max(STUDY_LIMITS.steps),
    log: z.boolean().optional().describe('Equal ratios, in place of equal differences.'),
  }),
]);

const spread = {
  mean: amount,
  sd: positive.max(1e15).describe('The standard deviation of the input itself, not of its logarithm.'),
  min: amount.optional().describe('Truncates it.'),
  max: amount.optional().describe('Truncates it.'),
};

const distribution = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('normal'), ...spread }),
  z.strictObject({ type: z.literal('lognormal'), ...spread }),
  z.strictObject({ type: z.literal('uniform'), min: amount, max: amount }),
]);

export const OUTPUT_QUANTITIES = [
  'discharge',
  'boundary-flow',
  'section-flow',
  'head',
  'pore-pressure',
  'exit-gradient',
  'uplift-force',
  'exit-factor',
  'heave-factor',
  'uplift-factor',
  'factor',
  'bishop',
  'spencer',
  'displacement',
  'settlement',
  'run-out',
  'stage-factor',
  'gauge-peak',
  'mass-run-out',
  'failure-length',
  'structure-deflection',
  'structure-stress',
  'wall-force',
  'body-force',
] as const;

const output = z.strictObject({
  analysis: id,
  quantity: z.enum(OUTPUT_QUANTITIES),
  of: id.optional().describe('The boundary, probe, line, stage or other object, where the quantity has one.'),
  time: z.number().min(0).max(1e15).optional().describe('An output time of transient water. Default: the worst.'),
  failsBelow: amount.optional().describe('A run fails if any output is beyond its limit.'),
  failsAbove: amount.optional(),
});

const listOf = <Item extends z.ZodType>(item: Item, most: number): z.ZodDefault<z.ZodArray<Item>> =>
  z.array(item).max(most).default([]);
const outputs = listOf(output, STUDY_LIMITS.outputs);
const swept = variable.extend({ values: steps });

const scenario = z.strictObject({
  id,
  values: z.array(amount.nullable()).max(STUDY_LIMITS.variables).describe('One for each variable; null is as drawn.'),
});

export const study = z.discriminatedUnion('type', [
  z.strictObject({
    id,
    type: z.literal('scenarios'),
    variables: listOf(variable, STUDY_LIMITS.variables),
    scenarios: listOf(scenario, STUDY_LIMITS.scenarios),
    outputs,
  }),
  z.strictObject({
    id,
    type: z.literal('sweep').describe('Every combination of its variables’ values.'),
    variables: listOf(swept, 3),
    outputs,
  }),
  z.strictObject({
    id,
    type: z.literal('sensitivity').describe('Each variable low and high in turn, with the others as drawn.'),
    variables: listOf(variable.extend({ low: amount, high: amount }), STUDY_LIMITS.variables),
    outputs,
  }),
  z.strictObject({
    id,
    type: z.literal('monte-carlo').describe('A Latin hypercube of independent variables.'),
    variables: listOf(variable.extend({ distribution }), STUDY_LIMITS.variables),
    samples: z.int().min(2).max(STUDY_LIMITS.runs).default(200),
    seed: z.int().min(0).max(4_294_967_295).default(1),
    fragility: swept.optional().describe('A load, such as the river’s level. The samples run again at each value.'),
    outputs,
  }),
  z.strictObject({
    id,
    type: z.literal('calibration').describe('Fits conductivities to the heads and discharges in "references".'),
    variables: listOf(
      variable.extend({
        min: positive.optional().describe('Default: a thousandth of the value as drawn.'),
        max: positive.optional().describe('Default: a thousand times that value.'),
      }),
      10,
    ),
    analysis: id.optional().describe('A seepage analysis. Default: the one that each reference names, or the first.'),
    source: z.string().min(1).max(200).optional().describe('Of the references to fit. Default: all.'),
    headError: positive.max(1e6).optional().describe('The standard error of a measured head. Default: 0.05 m.'),
    dischargeError: positive.max(1).optional().describe('That of a measured discharge, as a share. Default: 0.1.'),
  }),
]);

export type Study = z.output<typeof study>;
export type StudyOf<Type extends Study['type']> = Extract<Study, { type: Type }>;
/** One number of a project, or several coordinates of one shape that move as one. */
export type StudyInput = z.output<typeof input>;
export type Variable = z.output<typeof variable>;
export type Steps = z.output<typeof steps>;
export type Distribution = z.output<typeof distribution>;
export type StudyOutput = z.output<typeof output>;
export type OutputQuantity = StudyOutput['quantity'];

export const STUDY_NAMES: Record<Study['type'], string> = {
  scenarios: 'Scenarios',
  sweep: 'Sweep',
  sensitivity: 'Sensitivity',
  'monte-carlo': 'Monte Carlo',
  calibration: 'Calibration',
};
