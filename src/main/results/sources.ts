import type { Analysis, Project } from '../../model/project';
import type { Result } from '../../model/result';
import { sourcesOf } from '../../model/run-order';
import { isRecorded } from './recorded-run';
import type { Recording } from './recording';

/** What the solver needs of the results that an analysis reads, of those that `find` has with their frames. */
export function sourcesAtHand(
  { analyses }: Project,
  analysis: Analysis,
  find: (source: Analysis) => Result | undefined,
): Record<string, Result> {
  const read = sourcesOf(analysis);
  return Object.fromEntries(
    analyses.flatMap((source) => {
      const result = read.includes(source.id) ? find(source) : undefined;
      // The last frame of a run that was stopped is of an earlier time.
      return result?.frames.length && result.summary.status !== 'interrupted'
        ? [[source.id, { ...result, refinements: [] }]]
        : [];
    }),
  );
}

/** Every frame of the transient seepage that a stability analysis reads. What cannot be read is solved again. */
export async function recordedWater(
  { analyses }: Project,
  analysis: Analysis,
  find: (source: Analysis) => Promise<Recording | null | undefined>,
): Promise<Record<string, Result>> {
  const source = analyses.find(({ id }) => analysis.type === 'stability' && sourcesOf(analysis).includes(id));
  try {
    const recording = source && isRecorded(source) ? await find(source) : undefined;
    const result = recording?.result;
    if (!source || !result?.timeline || result.summary.status === 'interrupted') return {};
    const frames = await Promise.all(result.timeline.map((_, index) => recording.frame(index)));
    return { [source.id]: { ...result, frames, refinements: [] } };
  } catch {
    return {};
  }
}
