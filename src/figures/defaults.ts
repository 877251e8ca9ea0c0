// The figures that an analysis gets until the project lists its own.
import { greatest } from 'd3-array';
import type { z } from 'zod';
import type { DeformationAnalysis } from '../model/deformation/schema';
import { figure, type Figure, type FigureLayer } from '../model/figure-schema';
import type { FlowAnalysis } from '../model/flow/schema';
import { hasMovingGround } from '../model/flow/answers';
import { boundingBox } from '../model/geometry/plane';
import { resolvedText } from '../model/number-text';
import type { Analysis, Point, Project, SeepageAnalysis } from '../model/project';
import type { LineSet, Result, Series } from '../model/result';
import { leadingField } from './field/deformation-views';
import { FREEDOMS } from './scene/words';
import { MODEL_LAYERS, usualLayers } from './section/layers';
import { inSentence } from './sheet/text';
import { stabilityDrafts } from './stability-defaults';

export { showsOnlyModel, usualLayers } from './section/layers';

type Without<Each, Key extends string> = Each extends unknown ? Omit<Each, Key> : never;
/** Its `id` is only what tells it from the analysis's other figures. */
export type Draft = Without<z.input<typeof figure>, 'analysis'>;

/** The most curves on one chart, and the most figures of one sort. */
const MOST_CURVES = 6;
const MOST_ALIKE = 4;
/** A slide does most of its moving early. */
const SLIDE_SHARES = [0.1, 0.2, 0.3, 0.45, 0.65, 1];

const slug = (text: string): string =>
  text
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1-$2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 44);

/** Nothing, where there are no such series or they never leave zero. */
function chart(id: string, caption: string | undefined, series: Series[], y?: { title: string }): Draft[] {
  const curves = series
    .filter(({ y }) => y.values.length > 1 && y.values.some((value) => value !== 0))
    .slice(0, MOST_CURVES);
  return curves.length > 0
    ? [{ type: 'chart', id, caption, y, series: curves.map((each) => ({ type: 'series', id: each.id })) }]
    : [];
}

const matching = ({ series }: Result, pattern: RegExp): Series[] => series.filter(({ id }) => pattern.test(id));
const chartEach = (series: Series[]): Draft[] =>
  series.flatMap((each) => chart(each.id, undefined, [each])).slice(0, MOST_ALIKE);
const hasField = ({ frames }: Result, field: string): boolean => !!frames[0]?.fields.some(({ name }) => name === field);

const hasLines = ({ frames }: Result, set: LineSet['name']): boolean =>
  !!frames[0]?.lines.some(({ name, polylines }) => name === set && polylines.length > 0);

/** Wet soil is dark, as it is in the ground. */
const SATURATION = { id: 'saturation', field: 'saturation', reversed: true, layers: ['phreatic' as const] };

function steadyDrafts(result: Result): Draft[] {
  const net: Draft = { type: 'section', id: 'flow-net', layers: ['materials', 'flowNet', 'phreatic'] };
  const pressure: Draft = { type: 'section', id: 'pore-pressure', field: 'porePressure' };
  const unsaturated: Draft[] = [
    { type: 'section', id: 'suction', field: 'suction' },
    { type: 'section', ...SATURATION },
  ];
  return [
    { type: 'section', id: 'head', field: 'head' },
    ...(hasLines(result, 'flowLines') ? [net] : []),
    ...(hasField(result, 'porePressure') ? [pressure] : []),
    ...(hasField(result, 'saturation') ? unsaturated : []),
    { type: 'section', id: 'gradient', field: 'gradient', layers: ['vectors', 'phreatic'] },
  ];
}

function transientDrafts(result: Result): Draft[] {
  const hasCurves = hasField(result, 'saturation');
  const lines: Draft = {
    type: 'section',
    id: 'phreatic-lines',
    layers: ['materials', 'phreatic', 'pastPhreatic', 'probes'],
  };
  const field = hasCurves ? 'porePressure' : 'head';
  const saturation: Draft = { type: 'strip', ...SATURATION };
  const ofBoundaries = (name: string): Series[] => matching(result, new RegExp(`^boundary:.*:${name}$`));
  const ofProbes = (name: string): Series[] => matching(result, new RegExp(`^probe:.*:${name}$`));
  return [
    { type: 'section', id: 'head', field: 'head' },
    ...(hasLines(result, 'pastPhreatic') ? [lines] : []),
    { type: 'strip', id: `${field}-strip`, field, layers: ['phreatic'] },
    ...(hasCurves ? [saturation] : []),
    ...chart('levels', 'Water levels', ofBoundaries('level')),
    ...chart('checks', 'Factors of safety of the seepage checks', matching(result, /^check:/)),
    ...chart('flows', 'Flows through the boundaries, inflow positive', ofBoundaries('flow')),
    ...chart('run-off', 'Run-off', ofBoundaries('runoff')),
    ...chart(
      'volumes',
      'Volumes since the start, inflow positive',
      [...matching(result, /^storage$/), ...ofBoundaries('volume')],
      { title: 'Volume' },
    ),
    ...(hasCurves
      ? chart('pressure-heads', 'Pressure heads at the probes', ofProbes('pressureHead'))
      : chart('heads', 'Total heads at the probes', ofProbes('head'))),
    ...chart('saturations', 'Saturation at the probes', ofProbes('saturation')),
  ];
}

function seepageDrafts(analysis: SeepageAnalysis, result: Result): Draft[] {
  const convergence: Draft = {
    type: 'chart',
    id: 'convergence',
    caption: 'Discharge as the mesh was refined',
    series: [{ type: 'convergence' }],
  };
  return [
    ...(result.timeline ? transientDrafts : steadyDrafts)(result),
    ...chartEach(analysis.geometry === 'plan' ? [] : matching(result, /^uplift:/)),
    ...(result.refinements.length > 1 ? [convergence] : []),
  ];
}

/** When a pressure gauge peaked, or else when the water pushed hardest on a body that it can move. */
function criticalTime({ gauges, bodies }: FlowAnalysis, { summary }: Result): number | undefined {
  if (summary.type !== 'flow') return undefined;
  const pressures = gauges.flatMap(({ id, type }) => (type === 'pressure' && summary.gauges[id]) || []);
  const forces = bodies.flatMap(({ id, x }) => (x === 'free' && summary.loads[id]?.x) || []);
  return greatest(pressures.length > 0 ? pressures : forces, ({ peak }) => Math.abs(peak))?.peakTime;
}

/** A structure at its greatest stress, close up, with room for it to bend either way. */
function stressDrafts({ structures = [] }: FlowAnalysis, { summary }: Result): Draft[] {
  return structures.slice(0, MOST_ALIKE).flatMap(({ id, outline }): Draft[] => {
    const found = summary.type === 'flow' ? summary.structures?.[id] : undefined;
    if (!found) return [];
    const { minX, minY, maxX, maxY } = boundingBox(outline);
    const size = Math.max(maxX - minX, maxY - minY);
    const [across, up] = [found.deflection.peak + 0.6 * size, found.deflection.peak / 2 + 0.12 * size];
    const window: [Point, Point] = [
      [minX - across, minY - up],
      [maxX + across, maxY + up],
    ];
    const rounded = window.map((corner) => corner.map((value) => Number(resolvedText(value, size / 100))));
    return [{ type: 'section', id: `${id}-stress`, time: found.stress.peakTime, window: rounded as [Point, Point] }];
  });
}

function flowDrafts(analysis: FlowAnalysis, result: Result): Draft[] {
  const { gauges, bodies } = analysis;
  const named = (ids: string[]): Series[] => result.series.filter(({ id }) => ids.includes(id));
  const gauged = (type: string): Series[] =>
    named(gauges.filter((gauge) => gauge.type === type).map(({ id }) => `gauge:${id}`));
  const free = (axis: 'x' | 'y' | 'rotation'): string[] =>
    bodies.filter((body) => body[axis] === 'free').map(({ id }) => `motion:${id}:${axis}`);
  // A wall's standing force would flatten the curve of a body.
  const loaded = bodies.filter((body) => FREEDOMS.every((axis) => typeof body[axis] === 'string'));
  const struck = [...loaded, ...(analysis.structures ?? [])];
  const forces = struck.length > 0 ? named(struck.map(({ id }) => `load:${id}:x`)) : matching(result, /^load:.*:x$/);
  const shapes: Draft[] =
    result.summary.type === 'flow' && hasMovingGround(result.summary) ? [{ type: 'strip', id: 'ground' }] : [];

  return [
    ...shapes,
    { type: 'strip', id: 'velocity', field: 'velocity' },
    {
      type: 'section',
      id: 'pressure',
      field: 'pressure',
      time: criticalTime(analysis, result),
      layers: ['materials', 'bodies', 'probes'],
    },
    ...stressDrafts(analysis, result),
    ...chart('deflections', 'Greatest deflection', matching(result, /^structure:.*:deflection$/)),
    ...chart('stresses', 'Greatest stress', matching(result, /^structure:.*:(stress|tension)$/)),
    ...chart('failure-lengths', 'Failure length', matching(result, /^fill:.*:failure$/)),
    ...chart('ground-speeds', 'Mean speed of the ground', matching(result, /^(mass|fill):.*:speed$/)),
    ...chart('base-pressure', undefined, named(['base:pressure'])),
    ...chart('discharges', 'Inflow and outflow', analysis.inlets.length ? matching(result, /^discharge:/) : []),
    ...chart('levels', 'Water levels', gauged('level')),
    ...chart('pressures', 'Pressures at the gauges', gauged('pressure')),
    ...chart('speeds', 'Speeds at the gauges', gauged('speed')),
    ...chart('gauge-displacements', 'Displacements at the gauges', gauged('displacement')),
    ...chart('forces', `Horizontal forces of the water${analysis.masses?.length ? ' and masses' : ''}`, forces),
    ...chart('displacements', 'Displacements of the bodies', named([...free('x'), ...free('y')])),
    ...chart('rotations', 'Rotations of the bodies', named(free('rotation'))),
    ...chart('ties', 'Tensions in the ties', matching(result, /^tie:/)),
  ];
}

function deformationDrafts(analysis: DeformationAnalysis, result: Result): Draft[] {
  const { stages } = analysis;
  // Strains and velocities gather in thin bands, which isolines would blacken.
  const section = (id: string, field: string, time?: number): Draft => ({
    type: 'section',
    id,
    field,
    time,
    layers: ['plasticStrain', 'velocity'].includes(field) ? undefined : [...usualLayers(analysis, true), 'isolines'],
  });
  const reached = result.timeline?.at(-1) ?? 0;
  const begun = stages
    .map((stage, index) => ({ ...stage, index, time: Math.min(reached, index + 1) }))
    .filter(({ index }) => index < reached);
  const ends = begun
    .filter(({ type }, i) => type === 'safety' || i >= begun.length - MOST_ALIKE)
    .map(({ id, index, time }): Draft => {
      const field = leadingField(result, index);
      return section(`${id}-${field}`, field, time);
    });
  const last = begun.findLast(({ type }) => type !== 'safety');
  const layers: FigureLayer[] = ['materials', 'mesh', 'bodies', 'loads', 'undeformed'];
  const closing = (field: string): Draft[] =>
    last && leadingField(result, last.index) === field ? [] : [section(field, field, last?.time)];
  const hasYielded = result.frames[0]?.fields.some(
    ({ name, values }) => name === 'plasticStrain' && values.some((strain) => strain > 0),
  );
  const moving = begun.findLast(({ type }) => type === 'dynamic');
  const strip: Draft[] = moving
    ? [
        {
          type: 'strip',
          id: 'velocity',
          field: 'velocity',
          layers: ['bodies'],
          times: SLIDE_SHARES.map((share) => moving.index + share * (moving.time - moving.index)),
        },
      ]
    : [];
  return [
    { type: 'section', id: 'deformed-mesh', time: last?.time, layers },
    ...ends,
    ...(hasYielded ? closing('plasticStrain') : []),
    ...closing('stressY'),
    ...strip,
    ...chartEach(matching(result, /^(body:.*:(x|y|rotation)$|load:|motion:)/)),
    ...chart('settlement-history', 'Settlement', matching(result, /(^|^(probe|body):.*:)settlement$/)),
    ...chart('excess-history', 'Excess pore pressure', matching(result, /(^|^probe:.*:)excess$/)),
    ...chartEach(matching(result, /^(safety:|runOut$|force:.*:x$)/)),
  ];
}

function resultDrafts(analysis: Analysis, result: Result): Draft[] {
  if (analysis.type === 'seepage') return seepageDrafts(analysis, result);
  if (analysis.type === 'flow') return flowDrafts(analysis, result);
  if (analysis.type === 'deformation') return deformationDrafts(analysis, result);
  if (analysis.type === 'stability') return stabilityDrafts(result);
  const fields = result.frames[0]?.fields.slice(0, 1) ?? [];
  return [
    ...fields.map(({ name }): Draft => ({ type: 'section', id: name, field: name })),
    ...chartEach(result.series.slice(0, 1)),
  ];
}

/** What the ids of an analysis's usual figures start with. */
export function figurePrefix({ analyses }: Project, analysis: Analysis): string {
  const name = slug(analysis.id);
  const isShared = !name || analyses.some(({ id }) => id !== analysis.id && slug(id) === name);
  return isShared ? `${name || 'analysis'}-${1 + analyses.findIndex(({ id }) => id === analysis.id)}-` : `${name}-`;
}

/** Without a result there is only the model. Ids are unique among those of all the project's analyses. */
export function defaultFigures(project: Project, analysis: Analysis, result?: Result): Figure[] {
  const prefix = figurePrefix(project, analysis);
  // The soil of a flow is only a bed, with no properties to list.
  const layers = MODEL_LAYERS.filter((layer) => layer !== 'materialTable' || analysis.type !== 'flow');
  const drafts: Draft[] = [{ type: 'section', id: 'model', layers }, ...(result ? resultDrafts(analysis, result) : [])];
  return drafts.map(({ id, caption, ...rest }, index) => {
    const twins = drafts.slice(0, index).filter((other) => slug(other.id) === slug(id)).length;
    const own = { id: `${prefix}${slug(id)}${twins > 0 ? `-${twins + 1}` : ''}`, analysis: analysis.id };
    return figure.parse({ ...rest, ...own, ...(caption && { caption: `${analysis.id}: ${inSentence(caption)}` }) });
  });
}
