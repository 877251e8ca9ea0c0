import type { Analysis, Project } from '../../model/project';
import type { Result } from '../../model/result';
import { sourcesOf } from '../../model/run-order';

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
