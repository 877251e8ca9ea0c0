import { materialsOfFlow } from './flow/materials';
import type { Analysis, Project } from './project';
import { sourcesOf } from './run-order';

const sortKeys = (_key: string, value: unknown): unknown =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

type Drawn = Omit<
  Project,
  | '$schema'
  | 'title'
  | 'description'
  | 'startDate'
  | 'background'
  | 'analyses'
  | 'studies'
  | 'references'
  | 'figures'
  | 'report'
>;

/** Weights count only for the checks. */
function seepageInputs({ materials, walls, ...section }: Drawn, analysis: Analysis): object {
  const isWeighed = analysis.type === 'seepage' && analysis.checks;
  const used = new Set(section.regions.map(({ material }) => material));
  const soils = materials
    .filter(({ id }) => used.has(id))
    .map(({ colour, hatch, source, unitWeight, strength, stiffness, k0, freeDraining, ...soil }) =>
      isWeighed ? { ...soil, unitWeight } : soil,
    );
  return { section: { ...section, walls: walls.map(({ slip, roughness, ...wall }) => wall) }, soils };
}

/** Any soil is a solid to the water, and time is always in seconds. */
function flowInputs({ materials, probes, flowSections, upliftLines, ...section }: Drawn, analysis: Analysis): object {
  const used = analysis.type === 'flow' ? materialsOfFlow(analysis) : [];
  const soils = materials
    .filter(({ id }) => used.includes(id))
    .map(({ colour, hatch, source, hydraulic, ...soil }) => soil);
  const { time, ...units } = section.units;
  const regions = section.regions.map(({ material, ...region }) => ({ ...region, isVoid: material === null }));
  const walls = section.walls.map(({ slip = true, ...wall }) => ({ ...wall, slip }));
  return { section: { ...section, units, regions, walls }, ...(soils.length && { soils }) };
}

function deformationInputs({ materials, walls, flowSections, upliftLines, ...section }: Drawn): object {
  const used = new Set(section.regions.map(({ material }) => material));
  const soils = materials.filter(({ id }) => used.has(id)).map(({ colour, hatch, source, ...soil }) => soil);
  return { section: { ...section, walls: walls.map(({ id }) => id) }, soils };
}

function stabilityInputs({ materials, probes, flowSections, upliftLines, ...section }: Drawn): object {
  const used = new Set(section.regions.map(({ material }) => material));
  const soils = materials
    .filter(({ id }) => used.has(id))
    .map(({ colour, hatch, source, hydraulic, stiffness, k0, freeDraining, ...soil }) => soil);
  return { section: { ...section, walls: section.walls.map(({ slip, roughness, ...wall }) => wall) }, soils };
}

const INPUTS: Record<Analysis['type'], (drawn: Drawn, analysis: Analysis) => object> = {
  seepage: seepageInputs,
  flow: flowInputs,
  deformation: deformationInputs,
  stability: stabilityInputs,
};

/** Other pairs are refused by the checks, and could make a loop. */
const canFeed = (source: Analysis, reader: Analysis): boolean =>
  source.type === 'seepage'
    ? !(source.time && reader.type === 'seepage')
    : source.type === 'stability' && reader.type === 'deformation';

const feedersOf = ({ analyses }: Project, analysis: Analysis): Analysis[] =>
  analyses.filter((source) => sourcesOf(analysis).includes(source.id) && canFeed(source, analysis));

/** The kind of an analysis, and those of all that it reads. */
export const kindsBehind = (project: Project, analysis: Analysis): Analysis['type'][] => [
  analysis.type,
  ...feedersOf(project, analysis).flatMap((source) => kindsBehind(project, source)),
];

/**
 * All that an analysis's result depends on, as canonical text. A key added to the project counts until it is left out
 * here, which is the safe way round.
 */
export function analysisInputs(project: Project, analysis: Analysis): string {
  const {
    $schema,
    title,
    description,
    startDate,
    background,
    analyses,
    studies,
    references,
    figures,
    report,
    ...drawn
  } = project;
  const read = sourcesOf(analysis);
  const sources = feedersOf(project, analysis).map((source) => analysisInputs(project, source));
  return JSON.stringify(
    { ...INPUTS[analysis.type](drawn, analysis), analysis, ...(read.length && { sources }) },
    sortKeys,
  );
}
