import { fork, type ChildProcess } from 'node:child_process';
import type { MeshOutcome, RunOutcome, Unfinished } from '../model/host';
import { GO_ON, type SolverJob, type SolverMessage, type Summaries, type SummariesJob } from '../model/messages';
import type { Analysis } from '../model/project';
import type { Milestone, Progress } from '../model/result';
import { builtPath } from './installation';

export type SummariesOutcome = { kind: 'summarised'; summaries: Summaries } | Unfinished;

type Outcome = RunOutcome | MeshOutcome | SummariesOutcome;

const OUT_OF_MEMORY = /out of memory|allocation failed|could not allocate|unable to grow|maximum memory size/i;
const USE_LESS_MEMORY: Record<Analysis['type'], string> = {
  seepage: 'Loosen "tolerance", lower "mesh.maxNodes" or close other programs, and run it again.',
  flow: 'Close other programs and resume it, or raise "spacing" and run it again.',
  deformation: 'Close other programs and resume it, or raise "spacing" or "maxSpacing" and run it again.',
  stability: 'Loosen "tolerance", lower "mesh.maxElements" or close other programs, and run it again.',
};
const PLEASE_REPORT = 'This is a fault in Phreatic: please report it with the project file.';
const KEPT_ERROR_CHARACTERS = 16_000;

function failure(evidence: string, otherwise: string, remedy: string): Unfinished {
  if (process.env.PHREATIC_DEBUG) console.error(evidence);
  const message = OUT_OF_MEMORY.test(evidence) ? `The solver ran out of memory. ${remedy}` : otherwise;
  return { kind: 'failed', message };
}

function endingText(code: number | null, signal: NodeJS.Signals | null, remedy: string): string {
  // SIGKILL is how Linux and macOS take memory back.
  if (signal === 'SIGKILL') return `The solver was killed, perhaps because memory ran short. ${remedy}`;
  if (signal === 'SIGTERM' || signal === 'SIGINT') return 'The solver was stopped by another program. Run it again.';
  return `The solver crashed (${signal ?? `exit code ${code}`}). ${PLEASE_REPORT}`;
}

/**
 * A process that solves one analysis, so that all its memory returns afterwards, or the runs of a study in turn.
 * It starts loading at once: make it early, and it is ready when the job is.
 */
export class SolverProcess {
  private child?: ChildProcess;
  private onProgress?: (progress: Progress) => void;
  private onFrame?: (milestone: Milestone) => Promise<void>;
  private remedy = USE_LESS_MEMORY.seepage;
  private settle!: (outcome: Outcome) => void;
  private readonly outcome = new Promise<Outcome>((resolve) => (this.settle = resolve));
  /** Takes the answer to a run of a study. */
  private answer?: (outcome: Outcome) => void;
  ended = false;

  constructor(
    entry = builtPath('solver.js'),
    private readonly flags: string[] = [],
  ) {
    try {
      this.start(entry);
    } catch (error) {
      this.failToStart(error as Error);
    }
  }

  /** Never rejects: every ending is an outcome. The solver waits for `onFrame`, and fails with what that throws. */
  solve(
    job: Omit<SolverJob, 'meshOnly' | 'sendsFrames'>,
    onProgress: (progress: Progress) => void,
    onFrame?: (milestone: Milestone) => Promise<void>,
  ): Promise<RunOutcome> {
    this.onProgress = onProgress;
    this.onFrame = onFrame;
    return this.submit({ ...job, sendsFrames: !!onFrame }) as Promise<RunOutcome>;
  }

  mesh(job: SolverJob): Promise<MeshOutcome> {
    return this.submit({ ...job, meshOnly: true }) as Promise<MeshOutcome>;
  }

  /** Never rejects. The process can take another job afterwards, unless it has `ended`. */
  summarise(job: SummariesJob): Promise<SummariesOutcome> {
    if (this.ended) return this.outcome as Promise<Unfinished>;
    const answered = new Promise<Outcome>((resolve) => (this.answer = resolve));
    const analysis = job.project.analyses.find(({ id }) => id === job.analysisIds[0]);
    if (analysis) this.remedy = USE_LESS_MEMORY[analysis.type];
    this.send(job);
    return answered as Promise<SummariesOutcome>;
  }

  cancel(): void {
    this.end({ kind: 'cancelled' });
  }

  private submit(job: SolverJob): Promise<Outcome> {
    const analysis = job.project.analyses.find(({ id }) => id === job.analysisId);
    if (analysis) this.remedy = USE_LESS_MEMORY[analysis.type];
    this.send(job);
    return this.outcome;
  }

  private send(message: SolverJob | SummariesJob | typeof GO_ON): void {
    // A send fails only if the process has died, and then 'close' gives the better account.
    if (this.child?.connected) this.child.send(message, () => {});
  }

  private start(entry: string): void {
    const child = fork(entry, [String(process.pid)], {
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      // V8's default four compiler threads crowd out the solver on a small machine, and make a short run 40% slower.
      execArgv: ['--v8-pool-size=1', ...this.flags],
      // Under Electron the executable is Electron's, and this makes it plain Node. A firm's certificates take Node a
      // tenth of a second to load, and a solver makes no connections.
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1', NODE_EXTRA_CA_CERTS: undefined },
    });
    this.child = child;
    let errors = '';
    child.on('error', (error) => this.failToStart(error));
    child.on('message', (message: SolverMessage) => this.receive(message));
    child.on(
      'close',
      (code, signal) => this.ended || this.end(failure(errors, endingText(code, signal, this.remedy), this.remedy)),
    );
    child.stderr?.setEncoding('utf8').on('data', (text) => (errors = (errors + text).slice(-KEPT_ERROR_CHARACTERS)));
  }

  private receive(message: SolverMessage): void {
    if (this.ended) return;
    if (message.kind === 'progress') this.onProgress?.(message.progress);
    else if (message.kind === 'frame') this.passOn(message.milestone);
    else if (message.kind === 'threw')
      this.end(failure(message.stack, `The solver failed (${message.message}). ${PLEASE_REPORT}`, this.remedy));
    else if (this.answer) this.answer(message);
    else this.end(message);
  }

  private passOn(milestone: Milestone): void {
    this.onFrame?.(milestone).then(
      () => this.send(GO_ON),
      ({ message }: Error) => this.end({ kind: 'failed', message }),
    );
  }

  private failToStart(error: Error): void {
    const message = `The solver could not be started (${error.message}). Close other programs and try again.`;
    this.end({ kind: 'failed', message });
  }

  private end(outcome: Outcome): void {
    if (this.ended) return;
    this.ended = true;
    this.child?.kill('SIGKILL');
    this.settle(outcome);
    this.answer?.(outcome);
  }
}
