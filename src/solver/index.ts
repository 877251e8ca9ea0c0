import { checkAnalysis } from '../model/checks';
import type { Analysis, Project } from '../model/project';
import { type Frame, type Progress, type Result, type Summary, waterOnly, type Wireframe } from '../model/result';
import { framesRead, resultsRead } from '../model/water-sources';
import { solveDeformation, startingSoil } from './deformation';
import { solveFlow, startingParticles } from './flow';
import { solveSeepage, startingMesh } from './seepage';
import { solveTransient } from './seepage/transient';
import { solveStability, startingTriangles } from './stability';
import type { StreamHooks } from './streaming';

export interface SolveOptions extends Pick<StreamHooks, 'onFrame' | 'resume'> {
  /** Leaves out the frames and the meshes, which nobody will draw. The summary is the same. */
  summaryOnly?: boolean;
  /** Results, with the frames that this one reads, of the analyses before it. Those that are missing are solved first. */
  sources?: Record<string, Result>;
}

const reportFor =
  (source: string, report: StreamHooks['report']): StreamHooks['report'] =>
  ({ message }: Progress) =>
    report({ fraction: 0, message: `${source}: ${message}` });

/** The results that an analysis reads, with the frames that it needs. Each that is missing is solved, once. */
async function sourceResults(
  project: Project,
  analysis: Analysis,
  given: Record<string, Result>,
  report: StreamHooks['report'],
): Promise<Map<string, Result>> {
  const results = new Map<string, Result>();
  const summaryOf = (id: string): Summary | undefined => (Object.hasOwn(given, id) ? given[id].summary : undefined);
  function isEnough(id: string, { summary, frames, timeline }: Result): boolean {
    if (summary.type !== 'seepage') return true;
    const hasFrame = (index: number): boolean => frames.some(({ time }) => time === timeline?.[index]);
    return timeline ? framesRead(project, analysis, id, timeline, summaryOf).every(hasFrame) : frames.length > 0;
  }
  for (const { id, type } of resultsRead(project, analysis)) {
    if (summaryOf(id) && isEnough(id, given[id])) {
      results.set(id, given[id]);
      continue;
    }
    const frames: Frame[] = [];
    const options: SolveOptions =
      type === 'seepage'
        ? { onFrame: ({ result }) => void frames.push(waterOnly(result.frames[0])) }
        : { summaryOnly: true, sources: Object.fromEntries(results) };
    const result = await solveAnalysis(project, id, reportFor(id, report), options);
    results.set(id, frames.length ? { ...result, frames } : result);
  }
  return results;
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
  const read = await sourceResults(project, checked.analysis, sources, report);
  if (checked.type === 'stability') {
    const [seepage] = read.values();
    return finished(await solveStability(project, checked.analysis, checked.layout, seepage, hooks));
  }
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
