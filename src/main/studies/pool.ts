import { availableParallelism } from 'node:os';
import type { SummariesJob } from '../../model/messages';
import { SolverProcess, type SummariesOutcome } from '../solver-process';

/** With a solver on every core, collecting garbage on a second thread only adds to the work. */
const FLAGS = ['--single-threaded-gc'];

/** Solver processes that stay from run to run, and so stay compiled. One that dies is replaced. */
export class Pool {
  private readonly idle: SolverProcess[] = [];
  private readonly waiting: (() => void)[] = [];
  private busy = 0;

  constructor(
    readonly size = availableParallelism(),
    private readonly entry?: string,
  ) {}

  /** Waits for a free process. Never rejects. */
  async run(job: SummariesJob, signal: AbortSignal): Promise<SummariesOutcome> {
    if (this.busy < this.size) this.busy++;
    else if (!(await this.turn(signal))) return { kind: 'cancelled' };
    const outcome = signal.aborted ? ({ kind: 'cancelled' } as const) : await this.solve(job, signal);
    const next = this.waiting.shift();
    if (next) next();
    else this.busy--;
    return outcome;
  }

  /** Ends the processes that have nothing to do. */
  release(): void {
    for (const solver of this.idle.splice(0)) solver.cancel();
  }

  /** False if the wait was given up. */
  private turn(signal: AbortSignal): Promise<boolean> {
    return new Promise((resolve) => {
      const take = (): void => {
        signal.removeEventListener('abort', leave);
        resolve(true);
      };
      const leave = (): void => {
        this.waiting.splice(this.waiting.indexOf(take), 1);
        resolve(false);
      };
      this.waiting.push(take);
      signal.addEventListener('abort', leave, { once: true });
    });
  }

  private async solve(job: SummariesJob, signal: AbortSignal): Promise<SummariesOutcome> {
    const kept = this.idle.pop();
    const solver = kept && !kept.ended ? kept : new SolverProcess(this.entry, FLAGS);
    const stop = (): void => solver.cancel();
    signal.addEventListener('abort', stop);
    const outcome = await solver.summarise(job);
    signal.removeEventListener('abort', stop);
    if (!solver.ended) this.idle.push(solver);
    return outcome;
  }
}
