import { dirname } from 'node:path';
import type { RunOutcome } from '../../model/host';
import type { SolverJob } from '../../model/messages';
import type { Analysis } from '../../model/project';
import type { Progress, Result } from '../../model/result';
import { reasonText } from '../files';
import type { SolverProcess } from '../solver-process';
import type { Recording } from './recording';

/** Whether an analysis gives frames as it runs, and so has a recording in place of a result file. */
export const isRecorded = (analysis: Analysis): boolean => analysis.type !== 'seepage' || analysis.time !== undefined;

/** Solves with each frame going to the recording. If that holds frames already, the run goes on from the last. */
export async function solveRecorded(
  solver: SolverProcess,
  job: SolverJob,
  recording: Recording,
  onProgress: (progress: Progress) => void,
  onFrame = (): void => {},
): Promise<RunOutcome> {
  let resume: unknown;
  try {
    if (recording.result) resume = await recording.checkpoint();
  } catch (error) {
    solver.cancel();
    return { kind: 'failed', message: `The run cannot be resumed because ${reasonText(error)}; run it afresh.` };
  }

  const secondsBefore = recording.result?.summary.seconds ?? 0;
  const timed = (result: Result): Result => ({
    ...result,
    summary: { ...result.summary, seconds: secondsBefore + result.summary.seconds },
  });
  const unwritten = (what: string, error: unknown): string =>
    `The run stopped because ${what} could not be written in ${dirname(recording.folder)}: ${reasonText(error)}. ` +
    `Put that right, and ${recording.result ? 'resume it' : 'run it again'}.`;

  let outcome = await solver.solve({ ...job, resume }, onProgress, (milestone) =>
    recording.add({ ...milestone, result: timed(milestone.result) }).then(onFrame, (error: unknown) => {
      throw new Error(unwritten('a frame', error));
    }),
  );
  if (outcome.kind === 'finished') {
    // A resumed run that had no frame left to solve cannot always draw its last one again.
    const result = { ...timed(outcome.result), frames: (recording.result ?? outcome.result).frames };
    outcome = await recording.end(result).then(
      (): RunOutcome => ({ kind: 'finished', result }),
      (error: unknown): RunOutcome => ({ kind: 'failed', message: unwritten('its result', error) }),
    );
  }
  await recording.release();
  if (!recording.result) await recording.remove();
  return outcome.kind === 'finished' || !recording.result ? outcome : { ...outcome, kept: recording.result };
}
