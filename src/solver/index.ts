import { checkAnalysis } from '../model/checks';
import type { Analysis, Project } from '../model/project';
import type { Frame, Progress, Result, Wireframe } from '../model/result';
import { sourcesOf } from '../model/run-order';
import type { StabilityAnalysis } from '../model/stability-schema';
import { solveDeformation, startingSoil } from './deformation';
import { solveFlow, startingParticles } from './flow';
import { solveSeepage, startingMesh } from './seepage';
import { solveTransient } from './seepage/transient';
import { solveStability, startingTriangles } from './stability';
import type { StreamHooks } from './streaming';

export interface SolveOptions extends Pick<StreamHooks, 'onFrame' | 'resume'> {
  /** Leaves out the frames and the meshes, which nobody will draw. The summary is the same. */
  summaryOnly?: boolean;
  /** Results, with their frames, of analyses that this one reads. Those that are missing are solved first. */
  sources?: Record<string, Result>;
}

const reportFor =
  (source: string, report: StreamHooks['report']): StreamHooks['report'] =>
  ({ message }: Progress) =>
    report({ fraction: 0, message: `${source}: ${message}` });

async function sourceResults(
  project: Project,
  analysis: Analysis,
  given: Record<string, Result>,
  report: StreamHooks['report'],
): Promise<Map<string, Result>> {
  const results = new Map(Object.entries(given));
  for (const id of sourcesOf(analysis).filter((source) => !results.get(source)?.frames.length))
    results.set(id, await solveAnalysis(project, id, reportFor(id, report)));
  return results;
}

/** The result that gives a stability analysis its water, with all its frames. */
async function waterFor(
  project: Project,
  analysis: StabilityAnalysis,
  given: Record<string, Result>,
  report: StreamHooks['report'],
): Promise<Result | undefined> {
  const [id] = sourcesOf(analysis);
  if (id === undefined) return undefined;
  const atHand = Object.hasOwn(given, id) ? given[id] : undefined;
  if (atHand && atHand.frames.length === (atHand.timeline?.length ?? 1)) return atHand;
  const frames: Frame[] = [];
  const onFrame: StreamHooks['onFrame'] = ({ result }) => void frames.push(result.frames[0]);
  const result = await solveAnalysis(project, id, reportFor(id, report), { onFrame });
  return frames.length ? { ...result, frames } : result;
}

/** Checks and solves one analysis. Bad input throws an InputError; every other ending is in the summary's status. */
export async function solveAnalysis(
  project: Project,
  analysisId: string,
  report: StreamHooks['report'] = () => {},
  { summaryOnly = false, onFrame, resume, sources = {} }: SolveOptions = {},
): Promise<Result> {
  const start = performance.now();
  const checked = checkAnalysis(project, analysisId);
  function finished(result: Result): Result {
    result.summary.warnings.push(...checked.warnings);
    result.summary.seconds = (performance.now() - start) / 1000;
    return result;
  }
  await report({ fraction: 0, message: 'Meshing' });
  if (checked.type === 'seepage' && !checked.analysis.time)
    return finished(await solveSeepage(project, checked.analysis, checked.section, report, summaryOnly));
  const hooks: StreamHooks = {
    report,
    resume,
    summaryOnly,
    onFrame: onFrame && ((milestone) => onFrame({ ...milestone, result: finished(milestone.result) })),
  };
  if (checked.type === 'seepage') return finished(await solveTransient(project, checked, hooks));
  if (checked.type === 'flow') return finished(await solveFlow(project, checked.analysis, checked.layout, hooks));
  if (checked.type === 'stability') {
    const seepage = await waterFor(project, checked.analysis, sources, report);
    return finished(await solveStability(project, checked.analysis, checked.layout, seepage, hooks));
  }
  const read = await sourceResults(project, checked.analysis, sources, report);
  return finished(await solveDeformation(project, checked.analysis, checked.layout, read, hooks));
}

/** The mesh that an analysis would start from. */
export function previewMesh(project: Project, analysisId: string): Wireframe {
  const checked = checkAnalysis(project, analysisId);
  if (checked.type === 'seepage') return startingMesh(project, checked.analysis, checked.section);
  if (checked.type === 'flow') return startingParticles(project, checked.analysis, checked.layout);
  if (checked.type === 'stability') return startingTriangles(project, checked.analysis, checked.layout);
  return startingSoil(project, checked.analysis, checked.layout);
}
