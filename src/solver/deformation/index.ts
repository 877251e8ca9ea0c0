import { type DeformationLayout, deformationLayout } from '../../model/deformation/layout';
import type { StageSummary } from '../../model/deformation/result';
import type { DeformationAnalysis } from '../../model/deformation/schema';
import type { Project } from '../../model/project';
import type { Frame, Result, Wireframe } from '../../model/result';
import { wireframe } from '../mesh/wireframe';
import { type StreamHooks, throttled } from '../streaming';
import { deformationFrame } from './frame';
import { type DeformationProblem, deformationProblem } from './problem';
import { deformationResult } from './result';
import { captionOf, type Run, runStages, startRun } from './run';
import { nodesIn } from './soil';
import { coarsened } from './spacing';
import type { State } from './state';

/** The share of the progress bar that the coarser run gets. */
const COARSER_SHARE = 0.12;

/** A mesh that keeps more than this share of its nodes when its spacings double is set by the drawing, not by them. */
const HARDLY_COARSER = 0.7;

/** The stages again with every spacing doubled, unless that would give much the same mesh. */
async function coarserStages(
  { project, analysis, sources, first }: DeformationProblem,
  hooks: StreamHooks,
): Promise<StageSummary[] | null> {
  const coarser = coarsened(analysis, 2);
  const problem = deformationProblem(project, coarser, deformationLayout(project, coarser), sources);
  if (nodesIn(problem.first) > HARDLY_COARSER * nodesIn(first)) return null;
  const tick = throttled(hooks, () => ({
    fraction: 1 - COARSER_SHARE,
    message: 'Again at twice the spacing, for the error',
  }));
  const run = await startRun(problem, tick);
  await runStages(problem, run, { tick, frame: tick });
  return run.stages;
}

export async function solveDeformation(
  project: Project,
  analysis: DeformationAnalysis,
  layout: DeformationLayout,
  sources: Map<string, Result>,
  hooks: StreamHooks,
): Promise<Result> {
  const problem = deformationProblem(project, coarsened(analysis, 1), layout, sources);
  const starting = throttled(hooks, () => ({ fraction: 0, message: 'Initial stress' }));
  const run = (hooks.resume as Run | undefined) ?? (await startRun(problem, starting));
  const { state } = run;
  let frames: Frame[] = [];
  function draw(shown: State): void {
    if (!hooks.summaryOnly) frames = [deformationFrame(problem, shown, run.timeline[run.timeline.length - 1])];
  }
  async function frame(shown: State): Promise<void> {
    draw(shown);
    await hooks.onFrame?.({
      index: run.timeline.length - 1,
      result: deformationResult(problem, run, 'interrupted', frames),
      checkpoint: run,
    });
  }
  const tick = throttled(hooks, () => ({
    fraction: ((1 - COARSER_SHARE) * (state.stage + state.at)) / analysis.stages.length,
    message: `${captionOf(problem, run.stages[state.stage])}, ${nodesIn(state.soil).toLocaleString('en')} nodes`,
  }));

  if (hooks.resume) draw(run.weakened ?? state);
  else await frame(state);
  await runStages(problem, run, { tick, frame });
  const { failure } = run;
  const result = deformationResult(problem, run, failure ?? 'converged', frames);
  if (!analysis.estimateError || !run.stages.length || (failure && failure.status !== 'collapsed')) return result;
  const coarser = await coarserStages(problem, hooks);
  if (coarser) result.summary.coarser = coarser;
  else
    result.summary.warnings.push(
      'The error was not estimated: small features set the mesh, and twice the spacing hardly changes it; lower the spacing.',
    );
  return result;
}

export function startingSoil(project: Project, analysis: DeformationAnalysis, layout: DeformationLayout): Wireframe {
  return wireframe(deformationProblem(project, coarsened(analysis, 1), layout, new Map()).first, layout.section.origin);
}
