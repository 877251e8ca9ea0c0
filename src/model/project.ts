import { z } from 'zod';
import { deformationAnalysis } from './deformation-schema';
import { figure, reportSettings } from './figure-schema';
import { flowAnalysis } from './flow-schema';
import { LIMITS } from './limits';
import { material } from './material-schema';
import { id, length, localSize, outline, path, point, positive } from './schema-parts';

export { HATCHES, type Hydraulic, type Material } from './material-schema';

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

const boundary = z.discriminatedUnion('type', [
  z.strictObject({ id, type: z.literal('head'), value: length.describe('Total head.'), path }),
  z.strictObject({ id, type: z.literal('pressure-head'), value: length.describe('Pressure head.'), path }),
  z.strictObject({ id, type: z.literal('flux'), value: z.number().describe('Inflow per unit area.'), path }),
  z.strictObject({ id, type: z.literal('seepage-face'), path }),
  z.strictObject({ id, type: z.literal('water-level'), value: length.describe('Level of the open water.'), path }),
  z.strictObject({
    id,
    type: z.literal('drain'),
    value: length.optional().describe('Water level in the drain. Without it the drain runs empty.'),
    path,
  }),
]);

const meshSettings = z.strictObject({
  maxSize: positive.optional().describe('Greatest element size anywhere.'),
  maxNodes: z.int().min(100).max(LIMITS.meshNodes).optional().describe('Refinement stops at this many nodes.'),
  localSizes: z.array(localSize).max(200).optional(),
});

const seepageAnalysis = z.strictObject({
  id,
  type: z.literal('seepage'),
  geometry: z.enum(['plane', 'axisymmetric', 'plan']).default('plane'),
  confined: z.boolean().default(false).describe('Keeps all soil saturated whatever the pressure.'),
  tolerance: z.number().min(1e-8).max(0.2).default(0.002).describe('Wanted relative error of the discharge.'),
  exitGradientLength: positive.optional().describe('Depth over which exit gradients are averaged.'),
  mesh: meshSettings.optional(),
  boundaries: z.array(boundary).default([]),
});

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

const analysis = z.discriminatedUnion('type', [seepageAnalysis, flowAnalysis, deformationAnalysis]);

export const projectSchema = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal('phreatic'),
  version: z.literal(FORMAT_VERSION),
  title: z.string().max(500).default(''),
  description: z.string().max(10_000).optional(),
  units: units.prefault({}),
  materials: z.array(material).default([]),
  regions: z.array(region).default([]).describe('Later regions lie on top of earlier ones.'),
  walls: z.array(wall).default([]).describe('Impervious lines of no thickness.'),
  probes: z.array(probe).default([]),
  flowSections: z.array(line).default([]).describe('Lines through which the flow is reported.'),
  upliftLines: z.array(line).default([]).describe('Lines along which the water force is reported.'),
  background: background.optional().describe('A drawing to trace. It affects no result.'),
  analyses: z.array(analysis).default([]),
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
export type Boundary = z.output<typeof boundary>;
export type MeshSettings = z.output<typeof meshSettings>;
export type SeepageAnalysis = z.output<typeof seepageAnalysis>;
export type Analysis = z.output<typeof analysis>;
