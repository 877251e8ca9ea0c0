import { z } from 'zod';
import { deformationAnalysis } from './deformation/schema';
import { figure, reportSettings } from './figure-schema';
import { flowAnalysis } from './flow/schema';
import { LIMITS } from './limits';
import { material } from './material-schema';
import { reference } from './reference-schema';
import { id, outline, path, point, positive } from './schema-parts';
import { seepageAnalysis } from './seepage/schema';
import { stabilityAnalysis } from './stability/schema';
import { study, STUDY_LIMITS } from './studies/schema';

export { HATCHES, type Hydraulic, type Material } from './material-schema';

export type { Boundary, MeshSettings, SeepageAnalysis } from './seepage/schema';

export const FORMAT_VERSION = 1;

const units = z.strictObject({
  system: z.enum(['si', 'us']).default('si').describe('si: m, kN, kPa. us: ft, lbf, psf.'),
  time: z.enum(['s', 'min', 'h', 'd', 'yr']).default('s'),
  waterUnitWeight: positive.optional().describe('Default 9.81 kN/m³ or 62.4 pcf.'),
});

const region = z.strictObject({
  id,
  material: id.nullable().describe('The id of a material, or null to cut a void.'),
  outline,
});

const line = z.strictObject({ id, path });
const wall = line.extend({
  slip: z.boolean().optional().describe('Whether open water slides along it. Default: true.'),
  roughness: z
    .number()
    .min(0)
    .max(100)
    .optional()
    .describe('Sand roughness, 0 if smooth. With it, water that slides along the wall feels its friction.'),
});
const probe = z.strictObject({ id, at: point });

const background = z.strictObject({
  image: z
    .string()
    .max(LIMITS.backgroundCharacters)
    .regex(/^data:image\/(png|jpeg);base64,[A-Za-z0-9+/]*={0,2}$/)
    .describe('A PNG or JPEG picture, as a base64 data URL.'),
  at: point.describe('Its bottom left corner.'),
  width: positive,
  height: positive,
  opacity: z.number().min(0).max(1).default(0.5),
});

const analysis = z.discriminatedUnion('type', [seepageAnalysis, flowAnalysis, deformationAnalysis, stabilityAnalysis]);

export const projectSchema = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal('phreatic'),
  version: z.literal(FORMAT_VERSION),
  title: z.string().max(500).default(''),
  description: z.string().max(10_000).optional(),
  units: units.prefault({}),
  startDate: z
    .string()
    .regex(/^\d{4}-\d\d-\d\d( \d\d:\d\d(:\d\d)?)?$/)
    .optional()
    .describe('The date of time 0, as 2024-03-31 or 2024-03-31 14:30. Dates in tables count from it.'),
  materials: z.array(material).default([]),
  regions: z.array(region).default([]).describe('Later regions lie on top of earlier ones.'),
  walls: z.array(wall).default([]).describe('Impervious lines of no thickness.'),
  probes: z.array(probe).default([]),
  flowSections: z.array(line).default([]).describe('Lines through which the flow is reported.'),
  upliftLines: z.array(line).default([]).describe('Lines along which the water force is reported.'),
  background: background.optional().describe('A drawing to trace. It affects no result.'),
  analyses: z.array(analysis).default([]),
  studies: z.array(study).max(STUDY_LIMITS.studies).optional().describe('Many runs with some inputs varied.'),
  references: z.array(reference).max(20_000).optional().describe('Measurements and other programs’ answers.'),
  figures: z
    .array(figure)
    .max(200)
    .optional()
    .describe('In the report’s order. Without any, each analysis gets its usual ones.'),
  report: reportSettings.optional().describe('For the title blocks and the report.'),
});

/** A project with its defaults filled in. */
export type Project = z.output<typeof projectSchema>;
/** A project as it may be written. */
export type ProjectInput = z.input<typeof projectSchema>;
export type Point = z.output<typeof point>;
export type Units = Project['units'];
export type Region = z.output<typeof region>;
export type Background = z.output<typeof background>;
export type Line = z.output<typeof line>;
export type Probe = z.output<typeof probe>;
export type Analysis = z.output<typeof analysis>;
