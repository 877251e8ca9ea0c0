// One analysis of `phreatic run`, and what becomes of its result.
import type { RunOutcome } from '../../model/host';
import { inputError } from '../../model/problem';
import type { Analysis, Project } from '../../model/project';
import { momentText } from '../../model/report';
import { type Frame, isResumable, type Result, waterOnly } from '../../model/result';
import { reasonText } from '../files';
import { resultKey } from '../results/key';
import { isRecorded, solveRecorded } from '../results/recorded-run';
import { Recording } from '../results/recording';
import type { Source } from '../results/sources';
import { loadResult, pruneResults, resultsFolder, saveResult } from '../results/store';
import type { SolverProcess } from '../solver-process';
import { progressDisplay, type ProgressDisplay } from './progress';
import type { RunOptions } from './run';
import { tell } from './terminal';

export interface Task {
  file: string;
  project: Project;
  analysis: Analysis;
  options: RunOptions;
  /** The results that it reads, and whether a later task reads its own. */
  sources: Record<string, Result>;
  isSource: boolean;
}

/** The analysis with an id, or the first. */
export function namedAnalysis({ analyses }: Project, id: string | undefined): Analysis {
  if (analyses.length === 0) throw inputError('The project has no analysis to run; add one to "analyses".');
  const chosen = analyses.find((analysis) => analysis.id === (id ?? analysis.id));
  if (chosen) return chosen;
  throw inputError(`There is no analysis "${id}"; choose from ${analyses.map((each) => `"${each.id}"`).join(', ')}.`);
}

/** The first Ctrl+C stops the run in good order. A second ends the program at once. */
export function watchForInterruption(): AbortSignal {
  const controller = new AbortController();
  process.once('SIGINT', () => {
    controller.abort();
    // A shell stops its script only for a program that the signal ended.
    if (process.platform !== 'win32') process.once('beforeExit', () => process.kill(process.pid, 'SIGINT'));
  });
  return controller.signal;
}

/** The saved run to go on from, if there is one. */
async function savedRun({ file, project, analysis }: Task): Promise<Recording | undefined> {
  const saved = await loadResult(file, project, analysis);
  if ('message' in saved && saved.message) tell(`${file}: warning: ${saved.message}`);
  const { result, recording } = saved.kind === 'current' ? saved : {};
  const name = `Analysis "${analysis.id}"`;
  if (!isResumable(analysis) && result?.summary.status === 'interrupted') {
    tell(`${name} is of ${analysis.type}, which cannot be resumed, and starts afresh.`);
    return undefined;
  }
  if (!result) tell(`${name} has no saved run of these inputs, and starts afresh.`);
  else if (result.summary.status === 'interrupted') tell(`${name} resumes at ${momentText(result)}.`);
  else tell(`${name} has ended already; this is its saved result.`);
  return recording;
}

async function solveWithFrames(task: Task, solver: SolverProcess, { show }: ProgressDisplay): Promise<RunOutcome> {
  const { file, project, analysis, options, sources } = task;
  const job = { project, analysisId: analysis.id, sources };
  const saved = options.resume ? await savedRun(task) : undefined;
  if (saved?.result && saved.result.summary.status !== 'interrupted') return { kind: 'finished', result: saved.result };
  if (!options.save && task.isSource && analysis.type === 'seepage') {
    const frames: Frame[] = [];
    const outcome = await solver.solve(job, show, async ({ result }) => void frames.push(waterOnly(result.frames[0])));
    return outcome.kind === 'finished' ? { ...outcome, result: { ...outcome.result, frames } } : outcome;
  }
  if (!options.save) return solver.solve({ ...job, summaryOnly: true, resume: await saved?.checkpoint() }, show);
  return solveRecorded(solver, job, saved ?? Recording.in(resultsFolder(file), resultKey(project, analysis)), show);
}

export async function solveTask(task: Task, solver: SolverProcess): Promise<RunOutcome> {
  const { project, analysis, options } = task;
  const display = progressDisplay(analysis.id);
  try {
    if (isRecorded(analysis)) return await solveWithFrames(task, solver, display);
    const summaryOnly = !options.save && !task.isSource;
    return await solver.solve({ project, analysisId: analysis.id, summaryOnly }, display.show);
  } finally {
    display.clear();
    solver.cancel();
  }
}

/** For later tasks. Its frames are in its recording, or in the result itself if nothing is saved. */
export function asSource({ file, project, analysis }: Task, result: Result): Source {
  let recording: Promise<Recording | null | undefined> | undefined;
  async function frame(index: number): Promise<Frame> {
    if (result.frames.length === result.timeline?.length) return result.frames[index];
    const saved = await (recording ??= Recording.best(resultsFolder(file), resultKey(project, analysis)));
    if (!saved) throw new Error('The run was not saved.');
    return saved.frame(index);
  }
  return { result, frame };
}

/** The frames are on the disk already. It remains to drop the runs that they replace, and to say how to go on. */
async function keepRecording({ file, project, analysis }: Task, result: Result): Promise<void> {
  const best = await Recording.best(resultsFolder(file), resultKey(project, analysis));
  await pruneResults(file, [project], best ? [best] : []);
  if (result.summary.status !== 'interrupted' || !best?.result) return;
  const kept = `${resultsFolder(file)} keeps`;
  tell(
    best.result.summary.status === 'interrupted'
      ? `${kept} the frames of analysis "${analysis.id}" up to ${momentText(best.result)}; ${isResumable(analysis) ? 'add --resume to go on' : 'run it again for the rest'}.`
      : `${kept} the earlier, complete run of analysis "${analysis.id}".`,
  );
}

/** A result that cannot be saved is worth a warning, but its summary still stands. */
export async function keep(task: Task, result: Result): Promise<void> {
  const { file, project, analysis } = task;
  try {
    await (isRecorded(analysis) ? keepRecording(task, result) : saveResult(file, project, analysis, result));
  } catch (error) {
    tell(
      `${file}: warning: The result of analysis "${analysis.id}" was not saved in ${resultsFolder(file)} because ` +
        `${reasonText(error)}; put that right and run it again, or use --no-save.`,
    );
  }
}
