import { createHash } from 'node:crypto';
import type { Project } from '../../model/project';
import { runInputs } from '../../model/studies/study-inputs';
import { watchedAnalyses } from '../../model/studies/watched';
import type { RunRecord } from '../../model/studies/result';
import type { Study } from '../../model/studies/schema';
import { reasonText } from '../files';
import { resultKey, SOLVER_VERSIONS } from '../results/key';
import { openJournal, pruneJournals, readJournals } from './journal';

/** Changes whenever a run of the same values could end otherwise. */
export function studyKey(project: Project, study: Study, versions = SOLVER_VERSIONS): string {
  const solvers = watchedAnalyses(project, study).map((analysis) => resultKey(project, analysis, versions));
  return createHash('sha256')
    .update(`${solvers.join(' ')}\n${runInputs(project, study)}`)
    .digest('hex')
    .slice(0, 32);
}

export const nameOf = (values: number[]): string => values.join();

/**
 * A run that was not solved is tried again, and any other record of it comes first: a crash says nothing of the model,
 * and a refusal may be the fault of something that the key leaves out.
 */
export const isSettled = (record?: RunRecord): boolean =>
  !!record && record.status !== 'failed' && record.status !== 'invalid';

type Permit = (path: string) => Promise<void>;

/** The finished runs of one key, by their values. Once it has a folder, each new one goes to a journal there. */
export class RunLog {
  private readonly records = new Map<string, RunRecord>();
  private journal?: { folder: string; append(records: RunRecord[]): void };
  /** Of reading and writing, since they were last taken. */
  private warnings: string[] = [];

  constructor(readonly key: string) {}

  get isEmpty(): boolean {
    return this.records.size === 0;
  }

  get isSaving(): boolean {
    return !!this.journal;
  }

  find = (values: number[]): RunRecord | undefined => this.records.get(nameOf(values));

  takeWarnings = (): string[] => [...new Set(this.warnings.splice(0))];

  add(record: RunRecord): void {
    this.take(record);
    this.write([record]);
  }

  /** Takes in the runs that a folder has. Returns those, by name. */
  async read(folder: string, permit?: Permit): Promise<Map<string, RunRecord>> {
    const found = new Map<string, RunRecord>();
    const take = (record: RunRecord): void => {
      if (!isSettled(found.get(nameOf(record.values)))) found.set(nameOf(record.values), record);
      this.take(record);
    };
    try {
      await permit?.(folder);
      this.warnings.push(...(await readJournals(folder, this.key, take, permit)));
    } catch (error) {
      this.warnings.push(`The runs in ${folder} cannot be read because ${reasonText(error)}.`);
    }
    return found;
  }

  /** Reads a folder, writes there what it lacks, and goes on writing there. */
  async keepIn(folder: string, permit?: Permit): Promise<void> {
    try {
      await permit?.(folder);
    } catch (error) {
      return this.failToWrite(folder, error);
    }
    const saved = await this.read(folder, permit);
    if (this.journal?.folder !== folder) this.journal = { folder, append: openJournal(folder, this.key) };
    this.write(
      [...this.records].flatMap(([name, record]) => (saved.get(name)?.status === record.status ? [] : record)),
    );
  }

  /** New runs are only held. */
  leaveFolder(): void {
    this.journal = undefined;
  }

  /** Removes old journals of its folder that no study of the project could use. */
  async prune(project: Project): Promise<void> {
    const current = new Set((project.studies ?? []).map((study) => studyKey(project, study)));
    // One that will not go is never read again, and the next run has another try.
    if (this.journal) await pruneJournals(this.journal.folder, current).catch(() => {});
  }

  private take(record: RunRecord): void {
    if (!isSettled(this.find(record.values))) this.records.set(nameOf(record.values), record);
  }

  private write(records: RunRecord[]): void {
    try {
      this.journal?.append(records);
    } catch (error) {
      this.failToWrite(this.journal?.folder ?? '', error);
    }
  }

  /** The study goes on without its journal, whose last line may be torn. */
  private failToWrite(folder: string, error: unknown): void {
    this.leaveFolder();
    this.warnings.push(
      `The runs were not saved in ${folder} because ${reasonText(error)}; put that right, or they will have to be run again.`,
    );
  }
}
