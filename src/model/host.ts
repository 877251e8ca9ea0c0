import type { Problem } from './problem';
import type { Project } from './project';
import type { HeldRun, HeldStudy, PublishOutcome, PublishRequest } from './publishing';
import type { Frame, Progress, Result, Wireframe } from './result';
import type { StudyProgress, StudyResult } from './studies/result';

export interface Example {
  id: string;
  project: Project;
}

export interface OpenedProject {
  project: Project;
  /** The file, or null for a project that has none. */
  path: string | null;
}

/** Bad input is an answer, not an exception, so that it crosses processes whole. */
export type OpenOutcome = ({ kind: 'opened' } & OpenedProject) | { kind: 'invalid'; problems: Problem[] };

/** How a solver process ends without an answer. */
export type Unfinished =
  | { kind: 'invalid'; problems: Problem[] }
  | { kind: 'cancelled' }
  /** The solver crashed, was killed or ran out of memory. */
  | { kind: 'failed'; message: string };

/** `kept` is what a run that gave frames had found when it stopped. It is held, and can be resumed. */
export type RunOutcome = { kind: 'finished'; result: Result } | (Unfinished & { kept?: Result });

export interface RunRequest {
  /** The project's file, beside which frames are kept. */
  path?: string | null;
  /** The id of an interrupted run of the same inputs, to go on from. */
  resume?: string;
}

export interface StudyRequest {
  /** The project's file, beside which finished runs are kept. Without it they are held until the project is saved. */
  path?: string | null;
  /** Default: one for each core. */
  workers?: number;
}

/** `kept` has the runs that had finished. Running the study again goes on from them. */
export type StudyOutcome = { kind: 'finished'; result: StudyResult } | (Unfinished & { kept?: StudyResult });

export type MeshOutcome = { kind: 'meshed'; mesh: Wireframe } | Unfinished;

/** `update` expects the file as it was last opened or saved, `create` expects none, and `replace` takes any. */
export type SaveMode = 'update' | 'create' | 'replace';

export type SaveOutcome =
  | { kind: 'saved'; path: string }
  /** The file is not what the mode expects, and was left alone. */
  | { kind: 'conflict' }
  | { kind: 'failed'; message: string };

export interface SavedResults {
  /** `id` stands in for the id of the run. */
  found: { id: string; analysisId: string; result: Result }[];
  warnings: string[];
}

export interface RecentFile {
  path: string;
  name: string;
  /** Milliseconds since 1970. */
  modified: number;
  /** For a thumbnail, so without its background picture. */
  project: Project;
}

/** Changes that were never saved, left by a window that is gone. */
export interface Recoverable extends Omit<RecentFile, 'path'> {
  id: string;
  path: string | null;
}

export interface FolderEntry {
  kind: 'folder' | 'project';
  name: string;
  path: string;
  modified: number;
}

export interface FolderListing {
  /** From the working folder down to the one listed. */
  trail: { name: string; path: string }[];
  entries: FolderEntry[];
  /** How many entries were left out because there are too many. */
  omitted: number;
}

export const EXTENSION = '.phreatic';

export const hasExtension = (name: string): boolean => name.toLowerCase().endsWith(EXTENSION);

export const withExtension = (name: string): string => (hasExtension(name) ? name : name + EXTENSION);

/** All that the window may ask of the machine. */
export interface HostCalls {
  listExamples(): Promise<Example[]>;
  /** The file named when the program was started, if any. */
  initialProject(): Promise<OpenOutcome | null>;
  /** Solves one analysis in a solver process. The caller chooses `runId`. */
  run(runId: string, project: Project, analysisId: string, request?: RunRequest): Promise<RunOutcome>;
  /** What a run has found so far, with its latest frame. Null before the first. */
  resultSoFar(runId: string): Promise<Result | null>;
  /** A frame of a run that is going or held, by its place in the timeline. It rejects with a sentence for the user. */
  readFrame(runId: string, index: number): Promise<Frame>;
  /** The mesh that the analysis would start from. It is cancelled like a run. */
  previewMesh(runId: string, project: Project, analysisId: string): Promise<MeshOutcome>;
  /** Solves those runs of a study that are neither held nor saved. It is cancelled like a run. */
  runStudy(runId: string, project: Project, studyId: string, request?: StudyRequest): Promise<StudyOutcome>;
  /** What a study that is going has found so far. */
  studySoFar(runId: string): Promise<StudyResult | null>;
  /** The result of each study of the project as it stands that has any runs held, or saved beside the file. */
  loadStudies(path: string | null, project: Project): Promise<StudyResult[]>;
  cancel(runId: string): Promise<void>;
  /** Makes a figure, a report or a data file from held runs. `name` is the file's, without its extension. */
  publish(
    project: Project,
    runs: HeldRun[],
    request: PublishRequest,
    name: string,
    studies?: HeldStudy[],
  ): Promise<PublishOutcome>;

  /** The folder to which files are confined, or null where the shell has native dialogs. */
  workingFolder(): Promise<string | null>;
  /** The folders and projects in a folder within the working one. */
  listFolder(path: string): Promise<FolderListing>;
  /** Native dialogs. Null means cancelled. */
  chooseFileToOpen(): Promise<string | null>;
  chooseFileToSave(suggestedName: string): Promise<string | null>;
  openProject(path: string): Promise<OpenOutcome>;
  saveProject(path: string, project: Project, mode: SaveMode): Promise<SaveOutcome>;
  listRecent(): Promise<RecentFile[]>;

  /** The results beside the file that match the project. Without a file, the frames of a window that is gone. */
  loadResults(path: string | null, project: Project): Promise<SavedResults>;
  /** The host holds each result that it gave. This writes those that match the project, and returns any warnings. */
  saveResults(path: string, project: Project): Promise<string[]>;
  forgetResults(runIds: string[]): Promise<void>;

  /** Keeps a copy of unsaved work, in place of this window's last. Returns why it could not, or null. */
  autosave(path: string | null, project: Project): Promise<string | null>;
  clearAutosave(): Promise<void>;
  listRecoverable(): Promise<Recoverable[]>;
  /** Makes that copy this window's own. */
  recover(id: string): Promise<OpenOutcome>;
  discardRecoverable(id: string): Promise<void>;
}

export interface HostEvents {
  progress: { runId: string; progress: Progress };
  /** A run has stored another frame. The window fetches it when it is ready to, so none pile up on the way. */
  frame: { runId: string };
  studyProgress: { runId: string; progress: StudyProgress };
  /** The host can no longer be reached. */
  disconnected: null;
}

export interface Host extends HostCalls {
  /** Returns the function that stops listening. */
  on<Name extends keyof HostEvents>(name: Name, listener: (payload: HostEvents[Name]) => void): () => void;
}

/** The names that a shell carries across. Written as records so that the compiler notices a missing one. */
export const HOST_CALLS = Object.keys({
  listExamples: true,
  initialProject: true,
  run: true,
  resultSoFar: true,
  readFrame: true,
  previewMesh: true,
  runStudy: true,
  studySoFar: true,
  loadStudies: true,
  cancel: true,
  publish: true,
  workingFolder: true,
  listFolder: true,
  chooseFileToOpen: true,
  chooseFileToSave: true,
  openProject: true,
  saveProject: true,
  listRecent: true,
  loadResults: true,
  saveResults: true,
  forgetResults: true,
  autosave: true,
  clearAutosave: true,
  listRecoverable: true,
  recover: true,
  discardRecoverable: true,
} satisfies Record<keyof HostCalls, true>) as (keyof HostCalls)[];

export const HOST_EVENTS = Object.keys({
  progress: true,
  frame: true,
  studyProgress: true,
  disconnected: true,
} satisfies Record<keyof HostEvents, true>) as (keyof HostEvents)[];
