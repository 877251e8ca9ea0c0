import { setMaxListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { rollup, sum } from 'd3-array';
import { InputError } from '../../model/problem';
import type { Project } from '../../model/project';
import { applyValues } from '../../model/studies/apply';
import { assessStudy } from '../../model/studies/assess';
import { recordOf, unsolvedRecord } from '../../model/studies/records';
import { runCount, variablesOf } from '../../model/studies/variables';
import { outputsOf } from '../../model/studies/watched';
import type { RunRecord, StudyProgress, StudyResult } from '../../model/studies/result';
import type { Study } from '../../model/studies/schema';
import type { Pool } from './pool';
import { isSettled, nameOf, type RunLog } from './run-log';

/** Share `index` of `count`, from 1. */
export interface Shard {
  index: number;
  count: number;
}

export interface StudyTask {
  project: Project;
  /** Free of errors. */
  study: Study;
  log: RunLog;
  pool: Pool;
  /** The most of the pool's processes that it takes. */
  workers?: number;
  shard?: Shard;
  signal: AbortSignal;
  onProgress(progress: StudyProgress): void;
}

export interface StudyWork {
  result: StudyResult;
  /** Of its runs, or its shard's. */
  progress: StudyProgress;
  /** How many of those it solved itself. */
  solved: number;
}

/** Undefined if it was cancelled. */
async function solveRun({ project, study, pool, signal }: StudyTask, values: number[]): Promise<RunRecord | undefined> {
  const outputs = outputsOf(project, study);
  const variables = variablesOf(study);
  let model: Project;
  try {
    model = applyValues(project, variables, values);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Nothing else would let the window be heard during a long row of these.
    await setImmediate();
    return unsolvedRecord(outputs, values, 'invalid', error.problems[0].message);
  }
  const outcome = await pool.run({ project: model, analysisIds: outputs.map(({ analysis }) => analysis) }, signal);
  if (outcome.kind === 'summarised') return recordOf(model, outputs, values, outcome.summaries);
  // Ctrl+C reaches the solver too, and that is no failure.
  if (outcome.kind === 'cancelled' || signal.aborted) return undefined;
  return unsolvedRecord(
    outputs,
    values,
    outcome.kind,
    outcome.kind === 'invalid' ? outcome.problems[0].message : outcome.message,
  );
}

/** Runs are dealt in turn. A calibration's depend on each other, so all of them go to one shard. */
function shareOf({ project, study, shard }: StudyTask, plan: number[][]): number[][] {
  const distinct = [...new Map(plan.map((values) => [nameOf(values), values])).values()];
  if (!shard) return distinct;
  const first = (project.studies ?? []).indexOf(study);
  return distinct.filter((_, i) => (first + (study.type === 'calibration' ? 0 : i)) % shard.count === shard.index - 1);
}

/** Solves the runs that the log lacks, and adds each to it as it ends. */
export async function runStudy(task: StudyTask): Promise<StudyWork> {
  const { project, study, log, pool, signal, onProgress } = task;
  const workers = Math.min(task.workers ?? pool.size, pool.size);
  setMaxListeners(0, signal);
  const tried = new Set<string>();
  const isDone = (values: number[]): boolean => tried.has(nameOf(values)) || isSettled(log.find(values));
  const start = performance.now();

  for (;;) {
    // A search that goes past a crashed run can take another way once that run has its answer.
    const { result, plan } = assessStudy(project, study, (values) => (isDone(values) ? log.find(values) : undefined));
    const share = shareOf(task, plan);
    // Runs with the same values are solved once, and counted as often as the result lists them.
    const repeats = rollup(plan, (same) => same.length, nameOf);
    const count = (runs: number[][]): number => sum(runs, (values) => repeats.get(nameOf(values)));
    const queue = share.filter((values) => !isDone(values)).reverse();
    const isOver = queue.length === 0 || signal.aborted;
    const unplanned = study.type === 'calibration' && !isOver ? Math.max(1, runCount(study) - share.length) : 0;
    const total = count(share) + unplanned;
    const toSolve = tried.size + queue.length + unplanned;
    let done = count(share.filter(isDone));
    let flawed = count(share.filter((values) => isDone(values) && log.find(values)?.status !== 'converged'));
    const progress = (): StudyProgress => {
      const each = (performance.now() - start) / 1000 / tried.size;
      return { done, total, flawed, workers, secondsLeft: tried.size ? each * (toSolve - tried.size) : null };
    };
    onProgress(progress());
    if (isOver)
      return { result, progress: progress(), solved: count(share.filter((values) => tried.has(nameOf(values)))) };

    async function work(): Promise<void> {
      for (let values; !signal.aborted && (values = queue.pop());) {
        const record = await solveRun(task, values);
        if (!record) return;
        log.add(record);
        tried.add(nameOf(values));
        done += count([values]);
        if (record.status !== 'converged') flawed += count([values]);
        onProgress(progress());
      }
    }
    await Promise.all(Array.from({ length: workers }, work));
  }
}
