import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { access, constants, mkdir } from 'node:fs/promises';
import type { RunOutcome, RunRequest, SavedResults } from '../../model/host';
import { analysisOf } from '../../model/objects';
import type { Analysis, Project } from '../../model/project';
import type { HeldRun, Solved } from '../../model/publishing';
import { momentText } from '../../model/report';
import type { Frame, Result } from '../../model/result';
import { reasonText } from '../files';
import { resultKey } from '../results/key';
import { isRecorded } from '../results/recorded-run';
import { reachOf, Recording } from '../results/recording';
import type { Source } from '../results/sources';
import { loadResult, pruneResults, resultPath, resultsFolder, writeResult, type SavedResult } from '../results/store';
import type { Access } from './access';
import type { Scratch } from './scratch';

/** A result in memory, or a recording on disk. */
interface Held {
  key: string;
  result?: Result;
  /** The project file beside which the result was last read or written. */
  beside?: string;
  /** A resumed run shares that of the run before it. */
  recording?: Recording;
  isGoing?: boolean;
}

const failed = (message: string): RunOutcome => ({ kind: 'failed', message });

/** The results that a window has been given, kept so that they can be saved later without being sent back. */
export class HeldResults {
  private readonly byRun = new Map<string, Held>();

  constructor(
    private readonly access: Access,
    private readonly scratch: Scratch,
  ) {}

  hold(runId: string, project: Project, analysis: Analysis, result: Result, beside?: string): void {
    this.byRun.set(runId, { key: resultKey(project, analysis), result, beside });
  }

  /** Holds the recording of a run while `solve` fills it, and afterwards if the outcome has a result. */
  async record(
    runId: string,
    key: string,
    { path = null, resume }: RunRequest,
    solve: (recording: Recording) => Promise<RunOutcome>,
  ): Promise<RunOutcome> {
    const earlier = resume === undefined ? undefined : this.byRun.get(resume);
    if (resume !== undefined && (earlier?.key !== key || earlier.recording?.result?.summary.status !== 'interrupted'))
      return failed('There is no interrupted run of these inputs to resume. Run it afresh.');
    if (this.held().some(({ recording, isGoing }) => isGoing && recording === earlier?.recording))
      return failed('That run has been resumed already. Wait for it to finish.');

    const recording = earlier?.recording ?? Recording.in(this.scratch.folder, key);
    const held = { key, recording, isGoing: true };
    this.byRun.set(runId, held);
    if (!earlier) await this.place(recording, path);
    const outcome = await solve(recording);
    held.isGoing = false;

    if (!this.byRun.has(runId)) this.letGo(recording);
    if (outcome.kind === 'finished') return outcome;
    const { kept, ...ending } = outcome;
    if (kept && !this.isOutdone(key, kept)) return outcome;
    this.forget([runId]);
    if (kept) void recording.remove();
    return ending;
  }

  /** The latest run of these inputs that has ended. */
  find(key: string): Source | undefined {
    for (const [runId, held] of [...this.byRun].reverse()) {
      const result = held.result ?? held.recording?.result;
      if (held.key === key && result && result.summary.status !== 'interrupted')
        return { result, frame: (index) => this.frame(runId, index) };
    }
    return undefined;
  }

  /** A run as a source of figures, if it is held and was solved from the inputs given. `now` is the project as it is. */
  solved({ runId, project, solvedId, analysisId }: HeldRun, now: Project): Solved | undefined {
    const held = this.byRun.get(runId);
    const [analysis, current] = [analysisOf(project, solvedId), analysisOf(now, analysisId)];
    const result = held?.result ?? held?.recording?.result;
    if (!result || !analysis || !current || held?.key !== resultKey(project, analysis)) return undefined;
    const isOutOfDate = held.key !== resultKey(now, current);
    // Colours and names are no inputs, so a result that is current follows them.
    const inputs = isOutOfDate ? { project, analysis } : { project: now, analysis: current };
    return { ...inputs, result, key: held.key, isOutOfDate, frame: (index) => this.frame(runId, index) };
  }

  soFar = (runId: string): Result | null => this.byRun.get(runId)?.recording?.result ?? null;

  async frame(runId: string, index: number): Promise<Frame> {
    const recording = this.byRun.get(runId)?.recording;
    const result = recording?.result;
    if (!recording || result?.timeline?.[index] === undefined) throw new Error('The run has no such frame.');
    return recording.frame(index).catch((error: unknown) => {
      const what = `The frame at ${momentText(result, index)}`;
      throw new Error(`${what} cannot be shown because ${reasonText(error)}; run the analysis again.`);
    });
  }

  /** With `isRecoverable`, recordings that have no file are left for the window that recovers their project. */
  forget(runIds = [...this.byRun.keys()], isRecoverable = false): void {
    for (const id of runIds) {
      const recording = this.byRun.get(id)?.recording;
      this.byRun.delete(id);
      if (recording) this.letGo(recording, isRecoverable);
    }
  }

  async load(file: string | null, project: Project): Promise<SavedResults> {
    const results: SavedResults = { found: [], warnings: [] };
    for (const analysis of project.analyses) {
      const key = resultKey(project, analysis);
      let saved: SavedResult = { kind: 'none' };
      if (file !== null) saved = await loadResult(file, project, analysis, (path) => this.access.results(path));
      if (saved.kind === 'none' && isRecorded(analysis)) saved = await this.recover(key);
      if ('message' in saved && saved.message) results.warnings.push(saved.message);
      if (saved.kind !== 'current') continue;
      const id = randomUUID();
      const { result, recording } = saved;
      this.byRun.set(id, recording ? { key, recording } : { key, result, beside: file ?? undefined });
      results.found.push({ id, analysisId: analysis.id, result });
    }
    return results;
  }

  /** Returns warnings. The results of the project `onDisk` are kept too, since the changes may yet be abandoned. */
  async save(file: string, project: Project, onDisk: Project | null): Promise<string[]> {
    const warnings: string[] = [];
    for (const analysis of project.analyses) {
      await this.write(file, resultKey(project, analysis)).catch((error: unknown) =>
        warnings.push(
          `The result of analysis "${analysis.id}" was not saved in ${resultsFolder(file)} because ` +
            `${reasonText(error)}; put that right and save again.`,
        ),
      );
    }
    if (onDisk) {
      // An undo may call for the frames of a result that is out of date.
      const inUse = this.held().flatMap(({ recording }) => recording ?? []);
      await this.access
        .results(resultsFolder(file))
        .then(() => pruneResults(file, [project, onDisk], inUse))
        .catch(() => {});
    }
    return warnings;
  }

  private held = (): Held[] => [...this.byRun.values()];

  /** The same inputs give the same frames, so a run that got less far than an earlier one adds nothing to it. */
  private isOutdone(key: string, result: Result): boolean {
    return this.held()
      .flatMap(({ recording, isGoing }) => (recording?.key === key && !isGoing ? recording : []))
      .some((other) => other.result && reachOf(other.result) > reachOf(result) && existsSync(other.folder));
  }

  private async write(file: string, key: string): Promise<void> {
    const matching = this.held().filter((held) => held.key === key);
    const latest = matching.at(-1);
    if (!latest || (latest.beside === file && existsSync(resultPath(file, key)))) return;
    await this.access.results(resultsFolder(file));
    for (const { recording } of matching) await recording?.moveTo(resultsFolder(file), !this.scratch.holds(recording));
    if (!latest.result) return;
    await writeResult(file, { key, result: latest.result });
    latest.beside = file;
  }

  /** Beside the file if that can be written to. Otherwise it stays in the scratch folder, and saving says why. */
  private async place(recording: Recording, path: string | null): Promise<void> {
    try {
      if (path === null) return void (await this.scratch.make());
      const folder = resultsFolder(await this.access.project(path));
      await this.access.results(folder);
      await mkdir(folder, { recursive: true });
      await access(folder, constants.W_OK);
      await recording.moveTo(folder, false);
    } catch {
      if (path !== null) await this.place(recording, null);
    }
  }

  private async recover(key: string): Promise<SavedResult> {
    const recording = await this.scratch.claim(key).catch(() => null);
    return recording?.result ? { kind: 'current', result: recording.result, recording } : { kind: 'none' };
  }

  private letGo(recording: Recording, isRecoverable = false): void {
    const isShared = this.held().some((held) => held.recording === recording);
    if (!isShared && this.scratch.holds(recording)) this.scratch.letGo(recording, isRecoverable);
  }
}
