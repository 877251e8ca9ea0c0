import { placeBoundaries } from './boundary-placement';
import { deformationProblems } from './deformation/checks';
import type { DeformationLayout } from './deformation/layout';
import type { DeformationAnalysis } from './deformation/schema';
import { figureProblems } from './figure-checks';
import { flowProblems } from './flow/checks';
import type { FlowLayout } from './flow/layout';
import type { FlowAnalysis } from './flow/schema';
import { LIMITS } from './limits';
import { InputError, inputError, isError, type ObjectKind, type Problem } from './problem';
import type { Analysis, Point, Project, SeepageAnalysis } from './project';
import { referenceProblems } from './reference-checks';
import { resolveSection, type Section } from './section';
import { sectionProblems } from './section-checks';
import { seepageProblems } from './seepage/checks';
import { weightProblems } from './soil-checks';
import { stabilityProblems } from './stability/checks';
import type { StabilityLayout } from './stability/layout';
import type { StabilityAnalysis } from './stability/schema';
import { studyWarnings } from './studies/checks';
import { startingAnalysis } from './seepage/transient-checks';
import { withInheritedLoads } from './water-sources';

function repeatedIds(kind: ObjectKind, plural: string, objects: { id: string }[], analysis?: string): Problem[] {
  const seen = new Set<string>();
  const repeated = new Set(objects.map(({ id }) => id).filter((id) => seen.has(id) || !seen.add(id)));
  const owner = analysis === undefined ? '' : ` of analysis "${analysis}"`;
  return [...repeated].map((id) => ({
    severity: 'error',
    message: `Two ${plural}${owner} are both named "${id}"; rename one.`,
    object: { kind, id, analysis },
    analysis,
  }));
}

function unknownMaterials({ materials, regions }: Project): Problem[] {
  const known = new Set(materials.map(({ id }) => id));
  const names = materials.slice(0, 8).map(({ id }) => `"${id}"`);
  const remedy = names.length ? `add it to the materials or use one of ${names.join(', ')}` : 'add it to the materials';
  return regions
    .filter(({ material }) => material !== null && !known.has(material))
    .map(({ id, material, outline }) => ({
      severity: 'error',
      message: `Region "${id}" uses material "${material}", which does not exist; ${remedy}.`,
      object: { kind: 'region', id },
      at: outline[0],
    }));
}

function pathsOf(analysis: Analysis): Point[][] {
  if (analysis.type === 'seepage') return analysis.boundaries.map(({ path }) => path);
  if (analysis.type === 'deformation') {
    const { supports, loads, drains, bodies } = analysis;
    return [
      ...[...supports, ...loads, ...drains].map(({ path }) => path),
      ...bodies.map(({ outline = [] }) => outline),
    ];
  }
  if (analysis.type === 'stability') {
    const { supports, loads, footings, reinforcement, water } = analysis;
    const line = water && 'piezometricLine' in water ? [water.piezometricLine] : [];
    return [...[...supports, ...loads, ...footings, ...reinforcement].map(({ path }) => path), ...line];
  }
  const { water, bodies, ties, inlets, outlets, beaches, porous = [], masses = [], structures = [] } = analysis;
  return [
    ...[...water, ...bodies, ...porous, ...masses, ...structures].map(({ outline }) => outline),
    ...structures.flatMap(({ clamps, loads = [] }) => [...clamps, ...loads.map(({ path }) => path)]),
    ...bodies.flatMap(({ holes = [] }) => holes),
    ...[...ties, ...inlets, ...outlets, ...beaches].map(({ path }) => path),
  ];
}

export function vertexCount({ regions, walls, probes, flowSections, upliftLines, analyses }: Project): number {
  const lines = [...walls, ...flowSections, ...upliftLines].map(({ path }) => path);
  return [...regions.map(({ outline }) => outline), ...lines, ...analyses.flatMap(pathsOf)].reduce(
    (sum, { length }) => sum + length,
    probes.length,
  );
}

/** The problems that all analyses share, and the section if it can be resolved. */
function checkSection(project: Project, analyses: Analysis[]): { problems: Problem[]; section?: Section } {
  const count = vertexCount(project);
  if (count > LIMITS.vertices) {
    const [found, limit] = [count, LIMITS.vertices].map((number) => number.toLocaleString('en'));
    return {
      problems: [
        {
          severity: 'error',
          message: `The project has ${found} points and the limit is ${limit}; simplify its outlines.`,
        },
      ],
    };
  }
  const problems = [
    ...repeatedIds('material', 'materials', project.materials),
    ...repeatedIds('region', 'regions', project.regions),
    ...repeatedIds('wall', 'walls', project.walls),
    ...repeatedIds('probe', 'probes', project.probes),
    ...repeatedIds('flowSection', 'flow sections', project.flowSections),
    ...repeatedIds('upliftLine', 'uplift lines', project.upliftLines),
    ...repeatedIds('analysis', 'analyses', project.analyses),
    ...unknownMaterials(project),
  ];
  // Open water needs no soil, and what is said of things outside the soil does not apply to it.
  const isAllFlow = analyses.length > 0 && analyses.every(({ type }) => type === 'flow');
  if (isAllFlow && project.regions.every(({ material }) => material === null)) return { problems };
  try {
    const section = resolveSection(project);
    return { section, problems: isAllFlow ? problems : [...problems, ...sectionProblems(project, section)] };
  } catch (error) {
    if (error instanceof InputError) return { problems: [...problems, ...error.problems] };
    throw error;
  }
}

export interface PreparedSeepage {
  type: 'seepage';
  analysis: SeepageAnalysis;
  section: Section;
  /** The steady analysis that it starts from, with its own boundaries on the same points and edges. */
  source?: { analysis: SeepageAnalysis; section: Section };
}

/** An analysis with the geometry that its solver starts from. */
export type Prepared =
  | PreparedSeepage
  | { type: 'flow'; analysis: FlowAnalysis; layout: FlowLayout }
  | { type: 'deformation'; analysis: DeformationAnalysis; layout: DeformationLayout }
  | { type: 'stability'; analysis: StabilityAnalysis; layout: StabilityLayout };

interface Checked {
  problems: Problem[];
  prepared?: Prepared;
}

function checkSeepage(project: Project, analysis: SeepageAnalysis, bare: Section): Checked {
  const start = startingAnalysis(project, analysis);
  const rows = [...analysis.boundaries, ...(start?.boundaries ?? [])].filter(({ type }) => type === 'well-row');
  const lined = rows.length
    ? resolveSection(
        project,
        rows.map(({ path }) => path),
      )
    : bare;
  const placement = placeBoundaries(
    start ? placeBoundaries(lined, start.boundaries).section : lined,
    analysis.boundaries,
  );
  const starting = start && { analysis: start, ...placeBoundaries(placement.section, start.boundaries) };
  const inherited = starting
    ? seepageProblems(project, starting.analysis, starting).filter(
        (problem) => isError(problem) && problem.object?.kind !== 'material',
      )
    : [];
  const problems = [
    ...repeatedIds('boundary', 'boundaries', analysis.boundaries, analysis.id),
    ...repeatedIds('localSize', 'local sizes', analysis.mesh?.localSizes ?? [], analysis.id),
    ...seepageProblems(project, analysis, placement),
    ...weightProblems(project, analysis),
    ...inherited.map((problem) => ({
      ...problem,
      message: `Analysis "${analysis.id}" cannot start. ${problem.message}`,
      analysis: analysis.id,
    })),
  ];
  return { problems, prepared: { type: 'seepage', analysis, section: placement.section, source: starting } };
}

function checkFlow(project: Project, analysis: FlowAnalysis): Checked {
  const { problems, layout } = flowProblems(project, analysis);
  const repeated = [
    repeatedIds('water', 'bodies of water', analysis.water, analysis.id),
    repeatedIds('body', 'bodies', analysis.bodies, analysis.id),
    repeatedIds('porous', 'porous zones', analysis.porous ?? [], analysis.id),
    repeatedIds('mass', 'masses', analysis.masses ?? [], analysis.id),
    repeatedIds('structure', 'structures', analysis.structures ?? [], analysis.id),
    repeatedIds('tie', 'ties', analysis.ties, analysis.id),
    repeatedIds('inlet', 'inlets', analysis.inlets, analysis.id),
    repeatedIds('outlet', 'outlets', analysis.outlets, analysis.id),
    repeatedIds('beach', 'beaches', analysis.beaches, analysis.id),
    repeatedIds('gauge', 'gauges', analysis.gauges, analysis.id),
  ];
  return { problems: [...repeated.flat(), ...problems], prepared: layout && { type: 'flow', analysis, layout } };
}

function checkDeformation(project: Project, analysis: DeformationAnalysis): Checked {
  const { problems, layout } = deformationProblems(project, analysis);
  const repeated = [
    repeatedIds('support', 'supports', layout?.supports ?? analysis.supports, analysis.id),
    repeatedIds('load', 'loads', analysis.loads, analysis.id),
    repeatedIds('drain', 'drains', analysis.drains, analysis.id),
    repeatedIds('rigidBody', 'bodies', analysis.bodies, analysis.id),
    repeatedIds('stage', 'stages', analysis.stages, analysis.id),
    repeatedIds('localSize', 'local sizes', analysis.mesh?.localSizes ?? [], analysis.id),
  ];
  return {
    problems: [...repeated.flat(), ...problems],
    prepared: layout && { type: 'deformation', analysis: withInheritedLoads(project, analysis), layout },
  };
}

function checkStability(project: Project, analysis: StabilityAnalysis): Checked {
  const { problems, layout } = stabilityProblems(project, analysis);
  const repeated = [
    repeatedIds('support', 'supports', layout?.supports ?? analysis.supports, analysis.id),
    repeatedIds('load', 'loads', analysis.loads, analysis.id),
    repeatedIds('footing', 'footings', analysis.footings, analysis.id),
    repeatedIds('reinforcement', 'pieces of reinforcement', analysis.reinforcement, analysis.id),
    repeatedIds('localSize', 'local sizes', analysis.mesh?.localSizes ?? [], analysis.id),
  ];
  return { problems: [...repeated.flat(), ...problems], prepared: layout && { type: 'stability', analysis, layout } };
}

function checkOn(project: Project, analysis: Analysis, shared: ReturnType<typeof checkSection>): Checked {
  if (analysis.type === 'seepage')
    return shared.section ? checkSeepage(project, analysis, shared.section) : { problems: [] };
  if (analysis.type === 'deformation') return shared.section ? checkDeformation(project, analysis) : { problems: [] };
  if (analysis.type === 'stability') return shared.section ? checkStability(project, analysis) : { problems: [] };
  const hasSoil = project.regions.some(({ material }) => material !== null);
  const isDrawable = hasSoil ? shared.section : vertexCount(project) <= LIMITS.vertices;
  return isDrawable ? checkFlow(project, analysis) : { problems: [] };
}

/** Everything that is wrong or doubtful in a project that fits the schema, errors first. */
export function checkProject(project: Project): Problem[] {
  const shared = checkSection(project, project.analyses);
  const all = shared.problems.concat(
    project.analyses.flatMap((analysis) => checkOn(project, analysis, shared).problems),
    figureProblems(project),
    studyWarnings(project),
    referenceProblems(project),
  );
  return [...all.filter(isError), ...all.filter((problem) => !isError(problem))];
}

/** One analysis, ready to mesh. Throws an InputError with all that stands in its way. */
export function checkAnalysis(project: Project, id: string): Prepared & { warnings: string[] } {
  const analysis = project.analyses.find((candidate) => candidate.id === id);
  if (!analysis) throw inputError(`There is no analysis "${id}"; choose one that is in the project.`);
  const shared = checkSection(project, [analysis]);
  const own = checkOn(project, analysis, shared);
  const problems = [...shared.problems, ...own.problems];
  if (!own.prepared || problems.some(isError)) throw new InputError(problems.filter(isError));
  return { ...own.prepared, warnings: problems.map(({ message }) => message) };
}
