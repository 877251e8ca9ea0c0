import { type ChildProcess, fork } from 'node:child_process';
import type { Project } from '../../model/project';
import type { Publication, PublishOutcome, PublishRequest } from '../../model/publishing';
import { builtPath } from '../installation';
import type { FromPublisher, ToPublisher } from './messages';

/** It stays loaded this long after its last job, so that previews follow edits quickly. */
const IDLE_MS = 120_000;

interface Job {
  results: Publication['results'];
  settle(outcome: PublishOutcome): void;
}

/** The host's end of the publishing process, which starts when it is first needed. */
export class Publisher {
  private child?: ChildProcess;
  private readonly jobs = new Map<number, Job>();
  private count = 0;
  private idle?: NodeJS.Timeout;

  /** Never rejects: every ending is an outcome. */
  publish(
    project: Project,
    results: Publication['results'],
    request: PublishRequest,
    name: string,
    studies?: Publication['studies'],
  ): Promise<PublishOutcome> {
    clearTimeout(this.idle);
    const child = (this.child ??= this.start());
    const job = this.count++;
    return new Promise((settle) => {
      this.jobs.set(job, { results, settle });
      this.send(child, {
        kind: 'job',
        job,
        project,
        results: [...results].map(([id, { frame, ...held }]) => [id, held]),
        studies,
        request,
        name,
      });
    });
  }

  stop(message = 'It was stopped.'): void {
    clearTimeout(this.idle);
    this.child?.kill('SIGKILL');
    this.child = undefined;
    for (const { settle } of this.jobs.values()) settle({ kind: 'failed', message });
    this.jobs.clear();
  }

  private start(): ChildProcess {
    const child = fork(builtPath('publisher.js'), {
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', process.env.PHREATIC_DEBUG ? 'inherit' : 'ignore', 'ipc'],
      execArgv: [],
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    });
    const lost = (): void => {
      if (this.child === child)
        this.stop('It could not be made, perhaps because memory ran short. Close other programs and try again.');
    };
    return child
      .on('error', lost)
      .on('close', lost)
      .on('message', (message: FromPublisher) => this.receive(child, message));
  }

  private send(child: ChildProcess, message: ToPublisher): void {
    // A send fails only if the process has died, and then 'close' says so.
    if (child.connected) child.send(message, () => {});
  }

  private receive(child: ChildProcess, message: FromPublisher): void {
    const job = this.jobs.get(message.job);
    if (message.kind === 'ask') {
      const { ticket, analysisId, index } = message;
      return void job?.results
        .get(analysisId)
        ?.frame(index)
        .then(
          (frame) => this.send(child, { kind: 'frame', ticket, frame }),
          (error: Error) => this.send(child, { kind: 'frame', ticket, error: error.message }),
        );
    }
    this.jobs.delete(message.job);
    job?.settle(message.outcome);
    if (!this.jobs.size) this.idle = setTimeout(() => this.stop(), IDLE_MS).unref();
  }
}
