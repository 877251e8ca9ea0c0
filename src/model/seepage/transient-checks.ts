// Faults in the values of a seepage analysis and its boundaries, whatever the geometry. Each is the end of a sentence.
import type { Boundary, Project, SeepageAnalysis } from '../project';
import { boreRadius, isScreened, varyingOf } from './conditions';
import type { Well } from './schema';
import { firstUnsorted, valuesOf } from '../time-series';

function wellFault(well: Well, { geometry }: SeepageAnalysis): string | undefined {
  const { value, rate, path, screens, pipeRadius = 0 } = well;
  const radius = boreRadius(well, geometry);
  if ((value === undefined) === (rate === undefined))
    return 'needs either a level, as its value, or a rate; give it one of them.';
  if (pipeRadius > radius) return `has a pipe wider than its bore of radius ${radius}; lessen pipeRadius.`;
  if (screens && geometry === 'plan') return 'has screens, but a plan has no levels; remove them.';
  const [low, high] = [Math.min, Math.max].map((extreme) => extreme(...path.map(([, y]) => y)));
  const isOpen = [low, high, ...(screens ?? []).map(([a, b]) => (a + b) / 2)].some(
    (y) => low <= y && y <= high && isScreened(well, y),
  );
  return isOpen ? undefined : `has no screen between its levels ${low} and ${high}; move its screens.`;
}

export function valueFault(boundary: Boundary, analysis: SeepageAnalysis): string | undefined {
  for (const [key, varying] of varyingOf(boundary)) {
    if (boundary.type === 'rainfall' && valuesOf(varying).some((value) => value < 0))
      return `has a negative ${key === 'value' ? 'rainfall' : key}; give rain as its value and evaporation as evaporation, both positive.`;
    if (typeof varying === 'number') continue;
    if (!analysis.time)
      return `has a series as its ${key}, but the analysis is steady; give it one value, or give the analysis output times.`;
    const place = firstUnsorted(varying);
    if (place >= 0)
      return `has a series that is not sorted: in its ${key}, time ${varying[place][0]} comes after ${varying[place - 1][0]}; list the times in order, each at most twice.`;
  }
  if ('along' in boundary && boundary.along && boundary.along.length !== boundary.path.length)
    return `has ${boundary.along.length} values along a path of ${boundary.path.length} points; give one for each.`;
  if (boundary.type === 'well') return wellFault(boundary, analysis);
  if (boundary.type === 'well-row' && analysis.geometry !== 'plane')
    return 'is a row across a plane section, which this is not; use a well.';
  if (boundary.type === 'well-row' && Math.PI * boundary.diameter >= boundary.spacing)
    return 'has wells so close that they act as a trench; draw a drain, or space them over π diameters apart.';
  return undefined;
}

/** The steady analysis that a transient one starts from. */
export function startingAnalysis(
  { analyses }: Project,
  { time, initial }: SeepageAnalysis,
): SeepageAnalysis | undefined {
  const source = time && initial && 'from' in initial ? analyses.find(({ id }) => id === initial.from) : undefined;
  return source?.type === 'seepage' && !source.time ? source : undefined;
}

export function analysisFault(project: Project, analysis: SeepageAnalysis): string | undefined {
  const { time, initial, goal, geometry, confined } = analysis;
  if (!time) {
    if (goal && 'probe' in goal && !project.probes.some(({ id }) => id === goal.probe))
      return `has probe "${goal.probe}" as its goal, which does not exist; choose another.`;
    if (goal && 'boundary' in goal && !analysis.boundaries.some(({ id }) => id === goal.boundary))
      return `has boundary "${goal.boundary}" as its goal, which it does not have; choose another.`;
    return initial && 'has an initial state but is steady; give it output times, or remove that.';
  }
  const place = time.outputs.findIndex((at, i) => i > 0 && at <= time.outputs[i - 1]);
  if (place >= 0)
    return `has output times that are not sorted: ${time.outputs[place]} comes after ${time.outputs[place - 1]}; list them in order, once each.`;
  if (time.outputs.at(-1) === 0) return 'ends at time 0; give it a later output time.';
  if (!initial || !('from' in initial)) return undefined;
  const source = startingAnalysis(project, analysis);
  if (!source) return `starts from "${initial.from}", which is not a steady seepage analysis; choose one that is.`;
  return source.geometry === geometry && source.confined === confined
    ? undefined
    : `starts from "${source.id}", which differs in its geometry or in being confined; make them alike.`;
}
