import { z } from 'zod';
import { LIMITS } from './limits';
import { id, path, point, positive } from './schema-parts';

export const PAPERS = ['A4', 'A3', 'Letter', 'column', 'half-column'] as const;
export const FIGURE_LAYERS = [
  'materials',
  'materialTable',
  'isolines',
  'flowNet',
  'phreatic',
  'pastPhreatic',
  'vectors',
  'mesh',
  'boundaries',
  'loads',
  'bodies',
  'probes',
  'undeformed',
  'circles',
  'slip',
] as const;

const text = z.string().max(500);
const offset = z
  .tuple([z.number().min(-400).max(400), z.number().min(-400).max(400)])
  .describe('Millimetres on paper, with y up.');

const annotation = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('text'), at: point, text }),
  z.strictObject({ type: z.literal('leader'), at: point, text, offset: offset.default([10, 10]) }),
  z.strictObject({
    type: z.literal('dimension'),
    from: point,
    to: point,
    offset: z.number().min(-400).max(400).default(6).describe('Millimetres on paper, to the left of the line.'),
    text: text.optional().describe('Default: its length.'),
  }),
  z.strictObject({
    type: z.literal('value').describe('The field there.'),
    at: point,
    offset: offset.default([10, 10]),
  }),
]);

const sheet = {
  id,
  caption: text.optional().describe('Default: what it shows.'),
  analysis: id,
  paper: z.enum(PAPERS).default('column').describe('A sheet, or the width of a report’s text or half of it.'),
  orientation: z.enum(['landscape', 'portrait']).default('landscape').describe('Of a sheet.'),
  titleBlock: z.boolean().optional().describe('Default: on a sheet, and not in a column.'),
  greyscale: z.boolean().default(false),
};

const time = z.number().min(0).describe('On the result’s timeline; the nearest frame is drawn.');

const view = {
  field: id.optional().describe('Such as head, velocity or velocity.x. Without it no bands are drawn.'),
  range: z
    .strictObject({
      from: z.number(),
      to: z.number(),
      count: z.int().min(1).max(50).default(10),
      logarithmic: z.boolean().default(false),
    })
    .optional()
    .describe('Default: round limits that suit the field.'),
  colours: z.enum(['viridis', 'cividis', 'plasma', 'magma']).default('viridis'),
  reversed: z.boolean().default(false),
  layers: z.array(z.enum(FIGURE_LAYERS)).optional().describe('Default: those that suit the analysis.'),
  window: z.tuple([point, point]).optional().describe('Opposite corners of what is shown. Default: all of it.'),
  scale: positive.max(1e7).optional().describe('500 for 1:500. Default: the largest usual scale that fits.'),
  magnification: z
    .number()
    .min(0)
    .max(1e9)
    .optional()
    .describe('Of displacements. Default: true size, unless that would not show.'),
  annotations: z.array(annotation).max(200).default([]),
};

const curve = { label: text.optional(), analysis: id.optional().describe('Default: the figure’s.') };

const series = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('line').describe('A field along a path.'),
    ...curve,
    field: id,
    path,
    side: z.enum(['left', 'right']).optional().describe('Of a wall that the path runs along. Default: right.'),
    time: time.optional(),
  }),
  z.strictObject({
    type: z.literal('series').describe('A history or a load curve of the result.'),
    ...curve,
    id: z.string().max(300),
  }),
  z.strictObject({ type: z.literal('convergence').describe('The headline value on each mesh.'), ...curve }),
  z.strictObject({
    type: z.literal('measured'),
    label: text,
    points: z
      .array(z.tuple([z.number(), z.number()]))
      .min(1)
      .max(10_000),
  }),
]);

const axis = z
  .strictObject({
    title: text.optional(),
    from: z.number().optional(),
    to: z.number().optional(),
    logarithmic: z.boolean().optional(),
    reversed: z.boolean().optional(),
  })
  .optional();

export const figure = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('section'),
    ...sheet,
    time: time.optional().describe('Default: the last frame, or the critical step of a stability.'),
    ...view,
  }),
  z.strictObject({
    type: z.literal('strip').describe('Several frames with one scale of colours.'),
    ...sheet,
    times: z.array(time).min(1).max(24).optional().describe('Default: six, evenly spread.'),
    ...view,
  }),
  z.strictObject({
    type: z.literal('chart'),
    ...sheet,
    series: z.array(series).min(1).max(12),
    vertical: z
      .enum(['distance', 'elevation'])
      .optional()
      .describe('Puts this on the vertical axis of a chart of lines, and their field on the horizontal one.'),
    x: axis,
    y: axis,
  }),
]);

const entry = z.string().max(200).optional();

export const reportSettings = z.strictObject({
  company: entry,
  client: entry,
  job: entry.describe('The job number.'),
  author: entry,
  checker: entry,
  date: entry.describe('As it should print. Default: the day on which it is written.'),
  revision: entry,
  logo: z
    .string()
    .max(LIMITS.logoCharacters)
    .regex(/^data:image\/(png|jpeg);base64,[A-Za-z0-9+/]*={0,2}$/)
    .optional()
    .describe('A PNG or JPEG picture, as a base64 data URL.'),
  paper: z.enum(['A4', 'Letter']).optional().describe('Of the report. Default: A4, or Letter in US units.'),
});

export type Figure = z.output<typeof figure>;
export type SectionFigure = Extract<Figure, { type: 'section' }>;
export type StripFigure = Extract<Figure, { type: 'strip' }>;
export type ChartFigure = Extract<Figure, { type: 'chart' }>;
export type ChartSeries = z.output<typeof series>;
export type Annotation = z.output<typeof annotation>;
export type FigureLayer = (typeof FIGURE_LAYERS)[number];
export type ReportSettings = z.output<typeof reportSettings>;
