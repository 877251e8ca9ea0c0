// The runs of studies on the command line: those that are saved, and the rest with a display of their progress.
import { checkAnalysis } from '../../model/checks';
import { countText } from '../../model/number-text';
import { InputError, isError } from '../../model/problem';
import type { Project } from '../../model/project';
import { runOrder } from '../../model/run-order';
import { studyProblems } from '../../model/studies/checks';
import { progressText } from '../../model/studies/text';
import { watchedAnalyses } from '../../model/studies/watched';
import type { StudyResult } from '../../model/studies/result';
import type { Study } from '../../model/studies/schema';
import { resultsFolder } from '../results/store';
import { Pool } from '../studies/pool';
import { RunLog, studyKey } from '../studies/run-log';
import { runStudy, type Shard, type StudyWork } from '../studies/runner';
import { progressDisplay } from './progress';
import { tell } from './terminal';

export interface SolveOptions {
  save: boolean;
  /** Leaves the saved runs unread too. */
  isAfresh?: boolean;
  workers?: number;
  shard?: Shard;
}

/** Throws an InputError with all that is wrong with the studies, or with an analysis of theirs as drawn. */
export function requireSound(project: Project, studies: Study[]): void {
  const errors = studies.flatMap((study) => studyProblems(project, study)).filter(isError);
  if (errors.length > 0) throw new InputError(errors);
  const watched = studies.flatMap((study) => watchedAnalyses(project, study));
  for (const { id } of runOrder(project, watched)) checkAnalysis(project, id);
}

export function tellLogWarnings(file: string, log: RunLog): void {
  for (const warning of log.takeWarnings()) tell(`${file}: warning: ${warning}`);
}

/** Gives each study's work as it ends. `isUnsaved` means that its journal could not be written. */
export async function* workOnStudies(
  file: string,
  project: Project,
  studies: Study[],
  { save, isAfresh, workers, shard }: SolveOptions,
  signal: AbortSignal,
): AsyncGenerator<StudyWork & { isUnsaved: boolean }> {
  requireSound(project, studies);
  const pool = new Pool(workers);
  try {
    for (const study of studies) {
      if (signal.aborted) return;
      const log = new RunLog(studyKey(project, study));
      if (save) await log.keepIn(resultsFolder(file));
      else if (!isAfresh) await log.read(resultsFolder(file));
      tellLogWarnings(file, log);
      const display = progressDisplay(study.id);
      const work = await runStudy({
        ...{ project, study, log, pool, shard, signal },
        onProgress(progress) {
          const { done, total } = progress;
          if (done < total) display.show({ fraction: done / total, message: progressText(progress) });
          tellLogWarnings(file, log);
        },
      }).finally(display.clear);
      const reused = work.progress.done - work.solved;
      if (reused > 0) tell(`Study "${study.id}": ${countText(reused)} of its runs were saved already.`);
      await log.prune(project);
      yield { ...work, isUnsaved: save && !log.isSaving };
    }
  } finally {
    pool.release();
  }
}

/** Saved runs are used, and the rest are solved. */
export async function solveStudies(...task: Parameters<typeof workOnStudies>): Promise<StudyResult[]> {
  const results: StudyResult[] = [];
  for await (const { result } of workOnStudies(...task)) results.push(result);
  return results;
}
