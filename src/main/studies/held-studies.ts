import { resolve } from 'node:path';
import type { StudyOutcome, StudyRequest } from '../../model/host';
import { isError } from '../../model/problem';
import type { Project } from '../../model/project';
import type { HeldStudy, SolvedStudy } from '../../model/publishing';
import { assessStudy } from '../../model/studies/assess';
import { studyProblems } from '../../model/studies/checks';
import { studyInputs } from '../../model/studies/study-inputs';
import type { StudyProgress, StudyResult } from '../../model/studies/result';
import type { Study } from '../../model/studies/schema';
import type { Access } from '../documents/access';
import { resultsFolder } from '../results/store';
import { Pool } from './pool';
import { RunLog, studyKey } from './run-log';
import { runStudy } from './runner';

/** Logs of earlier inputs are held too, for an undo. */
const MOST_HELD = 200;

interface Going {
  project: Project;
  study: Study;
  log: RunLog;
  stop: AbortController;
}

const withWarnings = (result: StudyResult, log: RunLog): StudyResult => ({
  ...result,
  warnings: [...result.warnings, ...log.takeWarnings()],
});

/** The studies of one window, which share one pool. */
export class HeldStudies {
  private readonly logs = new Map<string, RunLog>();
  private readonly going = new Map<string, Going>();
  private readonly pool: Pool;

  constructor(
    private readonly access: Access,
    solverEntry?: string,
  ) {
    this.pool = new Pool(undefined, solverEntry);
  }

  async run(
    runId: string,
    project: Project,
    studyId: string,
    { path = null, workers }: StudyRequest,
    onProgress: (progress: StudyProgress) => void,
  ): Promise<StudyOutcome> {
    if (this.going.has(runId)) throw new Error('That run id is in use.');
    const study = project.studies?.find(({ id }) => id === studyId);
    if (!study) {
      const message = `There is no study "${studyId}"; choose one that is in the project.`;
      return { kind: 'invalid', problems: [{ severity: 'error', message }] };
    }
    const problems = studyProblems(project, study).filter(isError);
    if (problems.length > 0) return { kind: 'invalid', problems };

    const log = this.logOf(studyKey(project, study));
    const stop = new AbortController();
    this.going.set(runId, { project, study, log, stop });
    try {
      if (path === null) log.leaveFolder();
      else await log.keepIn(this.folderOf(path), this.permitFor(path));
      const work = await runStudy({ project, study, log, pool: this.pool, workers, signal: stop.signal, onProgress });
      await log.prune(project);
      const result = withWarnings(work.result, log);
      if (result.status !== 'incomplete') return { kind: 'finished', result };
      return { kind: 'cancelled', ...(result.runs.length > 0 && { kept: result }) };
    } finally {
      stop.abort();
      this.going.delete(runId);
      if (this.going.size === 0) this.pool.release();
    }
  }

  soFar(runId: string): StudyResult | null {
    const going = this.going.get(runId);
    return going ? assessStudy(going.project, going.study, going.log.find).result : null;
  }

  cancel = (runId: string): void => this.going.get(runId)?.stop.abort();

  async load(path: string | null, project: Project): Promise<StudyResult[]> {
    const results: StudyResult[] = [];
    for (const study of project.studies ?? []) {
      const key = studyKey(project, study);
      const log = this.logs.get(key) ?? new RunLog(key);
      if (path !== null) await log.read(this.folderOf(path), this.permitFor(path));
      if (log.isEmpty || studyProblems(project, study).some(isError)) continue;
      if (!this.logs.has(key)) this.hold(log);
      const { result } = assessStudy(project, study, log.find);
      if (result.runs.length > 0) results.push(withWarnings(result, log));
    }
    return results;
  }

  /** The results that the window shows, by the ids that their studies now have in `present`. */
  solved(held: HeldStudy[], present: Project): Map<string, SolvedStudy> {
    const found = held.flatMap(({ studyId, project }): [string, SolvedStudy][] => {
      const [study, now] = [project.studies?.[0], present.studies?.find(({ id }) => id === studyId)];
      const log = study && this.logs.get(studyKey(project, study));
      if (!log || !now || studyProblems(project, study).some(isError)) return [];
      const isOutOfDate = studyInputs(project, study) !== studyInputs(present, now);
      return [[studyId, { project, study, result: assessStudy(project, study, log.find).result, isOutOfDate }]];
    });
    return new Map(found);
  }

  /** Writes the held runs of the project's studies beside its file, and returns any warnings. */
  async save(path: string, project: Project): Promise<string[]> {
    const logs = (project.studies ?? []).flatMap((study) => this.logs.get(studyKey(project, study)) ?? []);
    for (const log of logs) await log.keepIn(this.folderOf(path), this.permitFor(path));
    return logs.flatMap((log) => log.takeWarnings());
  }

  reset(): void {
    this.going.forEach(({ stop }) => stop.abort());
    this.logs.clear();
  }

  private folderOf = (path: string): string => resultsFolder(resolve(this.access.folder ?? '', path));

  private permitFor(path: string): (target: string) => Promise<void> {
    return (target) => this.access.project(path).then(() => this.access.results(target));
  }

  private logOf(key: string): RunLog {
    const log = this.logs.get(key) ?? new RunLog(key);
    this.hold(log);
    return log;
  }

  private hold(log: RunLog): void {
    this.logs.delete(log.key);
    this.logs.set(log.key, log);
    const [oldest] = this.logs.keys();
    if (this.logs.size > MOST_HELD) this.logs.delete(oldest);
  }
}
