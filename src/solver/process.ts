// The solver process. It is started with the host's process id, and solves one analysis or the runs of a study.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { GO_ON, type SolverJob, type SolverMessage, type SummariesJob } from '../model/messages';
import { InputError } from '../model/problem';
import type { Milestone } from '../model/result';
import { previewMesh, solveAnalysis } from './index';
import { solveSummaries } from './summaries';

// A busy solver would never see the host's channel close, so a second thread watches for a change of parent.
// Windows keeps the old parent id, but there Node's children are ended along with their parent.
const WATCHDOG = `
  setInterval(() => {
    if (process.ppid !== ${Number(process.argv[2])}) process.kill(process.pid, 'SIGKILL');
  }, 250);
`;

/** Resolves once the message has left, so that progress shows while this thread is busy. */
function send(message: SolverMessage): Promise<void> {
  return new Promise((resolve) => {
    process.send?.(message, undefined, {}, (hostGone) => (hostGone ? process.exit(1) : resolve()));
  });
}

/** Resolves once the host has stored the frame, so that frames never pile up in memory. */
async function sendFrame(milestone: Milestone): Promise<void> {
  await Promise.all([once(process, 'message'), send({ kind: 'frame', milestone })]);
}

let watchdog: Worker | undefined;

async function solve(job: SolverJob | SummariesJob): Promise<void> {
  if (process.platform !== 'win32') (watchdog ??= new Worker(WATCHDOG, { eval: true })).unref();
  try {
    if ('analysisIds' in job) return await send({ kind: 'summarised', summaries: await solveSummaries(job) });
    const { project, analysisId, summaryOnly, meshOnly, sendsFrames, resume, sources } = job;
    if (meshOnly) return await send({ kind: 'meshed', mesh: previewMesh(project, analysisId) });
    const result = await solveAnalysis(project, analysisId, (progress) => send({ kind: 'progress', progress }), {
      summaryOnly,
      onFrame: sendsFrames ? sendFrame : undefined,
      resume,
      sources,
    });
    await send({ kind: 'finished', result });
  } catch (error) {
    if (error instanceof InputError) return send({ kind: 'invalid', problems: error.problems });
    const { message, stack = '' } = error instanceof Error ? error : new Error(String(error));
    await send({ kind: 'threw', message, stack });
  }
}

// The open channel keeps the process alive until the host has read the answer and ends it.
process.on('message', (message: SolverJob | SummariesJob | typeof GO_ON) => message === GO_ON || void solve(message));
