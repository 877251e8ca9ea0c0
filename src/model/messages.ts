import type { Problem } from './problem';
import type { Project } from './project';
import type { Milestone, Progress, Result, Summary, Wireframe } from './result';

/** The first message that a solver process receives. */
export interface SolverJob {
  project: Project;
  analysisId: string;
  /** Leaves out the frames and the history of the mesh. */
  summaryOnly?: boolean;
  /** Stops at the first mesh. */
  meshOnly?: boolean;
  /** Asks for a milestone at each frame. The solver waits until the host answers it with `GO_ON`. */
  sendsFrames?: boolean;
  /** The checkpoint to go on from. */
  resume?: unknown;
  /** Current results of the analyses that it reads, by id. The solver solves those that are missing. */
  sources?: Record<string, Result>;
}

/** One run of a study. The process stays for the next. */
export interface SummariesJob {
  project: Project;
  analysisIds: string[];
}

/** Those of the analyses that were asked for and of all that they read, by id. */
export type Summaries = Map<string, Summary>;

export const GO_ON = 'go on';

/** What a solver process sends: progress and frames, and then one of the others. */
export type SolverMessage =
  | { kind: 'progress'; progress: Progress }
  | { kind: 'frame'; milestone: Milestone }
  | { kind: 'finished'; result: Result }
  | { kind: 'meshed'; mesh: Wireframe }
  | { kind: 'summarised'; summaries: Summaries }
  | { kind: 'invalid'; problems: Problem[] }
  /** An exception that is no fault of the input. */
  | { kind: 'threw'; message: string; stack: string };
