import { fileNameFor } from '../model/file-name';
import type { Host, Unfinished } from '../model/host';
import type { Solved } from '../model/publishing';
import type { Progress } from '../model/result';
import { Access } from './documents/access';
import { Autosave } from './documents/autosave';
import { documentCalls, type NativeDialogs } from './documents/documents';
import { HeldResults } from './documents/held-results';
import { Scratch } from './documents/scratch';
import { settingsFolder } from './documents/settings';
import { createEvents } from './events';
import { listExamples } from './project-files';
import { analysesFor } from './publishing/publication';
import { Publisher } from './publishing/publisher';
import { resultKey } from './results/key';
import { isRecorded, solveRecorded } from './results/recorded-run';
import { sourcesAtHand } from './results/sources';
import { SolverProcess } from './solver-process';
import { HeldStudies } from './studies/held-studies';

export type { NativeDialogs };

/** Runs that one window may have going at once. */
const MAX_RUNS = 16;

/** A shell gives either `folder` or `dialogs`. */
export interface HostOptions {
  /** The project file named when the program was started. */
  file?: string;
  /** A real path. The window may name any project within it. */
  folder?: string;
  /** The window may name only what the user chose in these. */
  dialogs?: NativeDialogs;
  /** Where recent files, autosaves and the frames of untitled projects are kept, unless PHREATIC_CONFIG_DIR says otherwise. */
  settingsFolder?: string;
  solverEntry?: string;
}

export interface LocalHost extends Host {
  /** Lets the window open a file that the user chose elsewhere, as by a double click. Returns its absolute path. */
  allow(path: string): string;
  /** The page has reloaded or crashed: ends its runs, and leaves its unsaved work to be recovered. */
  reset(): void;
  /** As `reset`, for good. */
  close(): void;
}

/** The host of one window. */
export function createHost(options: HostOptions = {}): LocalHost {
  const { solverEntry, dialogs } = options;
  const events = createEvents();
  const settings = settingsFolder(options.settingsFolder);
  const access = new Access(options.folder ?? null);
  const autosave = new Autosave(settings);
  const scratch = new Scratch(settings);
  const results = new HeldResults(access, scratch);
  const sweep = (): Promise<void> => scratch.sweep(() => autosave.list()).catch(() => {});
  void sweep();
  const documents = documentCalls({ access, autosave, results, settings, dialogs });
  const file = options.file === undefined ? null : access.allow(options.file);

  const studies = new HeldStudies(access, solverEntry);
  const publisher = new Publisher();
  const runs = new Map<string, SolverProcess>();
  // One solver is kept loaded and idle, so that Run does not wait for it.
  let spare: SolverProcess | null = new SolverProcess(solverEntry);

  async function withSolver<Outcome>(
    runId: string,
    work: (solver: SolverProcess) => Promise<Outcome>,
  ): Promise<Outcome | Unfinished> {
    if (!spare) return { kind: 'cancelled' };
    if (runs.has(runId)) throw new Error('That run id is in use.');
    if (runs.size >= MAX_RUNS) {
      return { kind: 'failed', message: `${MAX_RUNS} analyses are running already. Wait for one to finish.` };
    }
    const solver = spare.ended ? new SolverProcess(solverEntry) : spare;
    spare = new SolverProcess(solverEntry);
    runs.set(runId, solver);
    try {
      return await work(solver);
    } finally {
      solver.cancel();
      runs.delete(runId);
    }
  }

  function reset(): void {
    runs.forEach((solver) => solver.cancel());
    studies.reset();
    publisher.stop();
    results.forget(undefined, autosave.hasCopy);
    void autosave.release();
  }

  return {
    ...documents,
    on: events.on,
    listExamples,
    initialProject: async () => (file === null ? null : documents.openProject(file)),

    discardRecoverable: (id) => documents.discardRecoverable(id).then(sweep),

    async run(runId, project, analysisId, request = {}) {
      const job = { project, analysisId };
      const onProgress = (progress: Progress): void => events.emit('progress', { runId, progress });
      const analysis = project.analyses.find(({ id }) => id === analysisId);
      if (analysis && isRecorded(analysis)) {
        return withSolver(runId, (solver) =>
          results.record(runId, resultKey(project, analysis), request, async (recording) => {
            const sources = await sourcesAtHand(project, analysis, (source) =>
              results.find(resultKey(project, source)),
            );
            return solveRecorded(solver, { ...job, sources }, recording, onProgress, () =>
              events.emit('frame', { runId }),
            );
          }),
        );
      }
      const outcome = await withSolver(runId, (solver) => solver.solve(job, onProgress));
      if (analysis && outcome.kind === 'finished') results.hold(runId, project, analysis, outcome.result);
      return outcome;
    },

    resultSoFar: async (runId) => results.soFar(runId),
    readFrame: (runId, index) => results.frame(runId, index),

    previewMesh: (runId, project, analysisId) => withSolver(runId, (solver) => solver.mesh({ project, analysisId })),

    publish(project, held, request, name, heldStudies = []) {
      const wanted = analysesFor(project, request);
      const solved = held.flatMap((run): [string, Solved][] => {
        const found = wanted.includes(run.analysisId) && results.solved(run, project);
        return found ? [[run.analysisId, found]] : [];
      });
      const studied = studies.solved(heldStudies, project);
      return publisher.publish(project, new Map(solved), request, fileNameFor(name), studied);
    },

    runStudy: async (runId, project, studyId, request = {}) =>
      spare
        ? studies.run(runId, project, studyId, request, (progress) => events.emit('studyProgress', { runId, progress }))
        : { kind: 'cancelled' },
    studySoFar: async (runId) => studies.soFar(runId),
    loadStudies: (path, project) => studies.load(path, project),
    saveResults: async (path, project) => [
      ...(await documents.saveResults(path, project)),
      ...(await studies.save(path, project)),
    ],

    async cancel(runId) {
      runs.get(runId)?.cancel();
      studies.cancel(runId);
    },

    allow: (path) => access.allow(path),

    reset,

    close() {
      reset();
      spare?.cancel();
      spare = null;
    },
  };
}
