import type { Analysis, Project } from '../../model/project';
import type { Solved } from '../../model/publishing';
import { type Result, waterOnly } from '../../model/result';
import { framesRead, resultsRead } from '../../model/water-sources';

export type Source = Pick<Solved, 'result' | 'frame'>;

/** What the solver needs of the results that an analysis reads, of those that `find` has. It solves the rest again. */
export async function sourcesAtHand(
  project: Project,
  analysis: Analysis,
  find: (source: Analysis) => Source | undefined,
): Promise<Record<string, Result>> {
  const found = new Map(
    resultsRead(project, analysis).flatMap((source) => {
      const held = find(source);
      return held && held.result.summary.status !== 'interrupted' ? [[source.id, held] as const] : [];
    }),
  );
  const sources = new Map<string, Result>();
  for (const [id, { result, frame }] of found) {
    const { summary, timeline } = result;
    const frames = summary.type === 'seepage' && !timeline ? result.frames.map(waterOnly) : [];
    const places = framesRead(project, analysis, id, timeline ?? [], (each) => found.get(each)?.result.summary);
    try {
      for (const index of summary.type === 'seepage' ? places : []) frames.push(waterOnly(await frame(index)));
    } catch {
      continue;
    }
    sources.set(id, { ...result, frames, series: [], refinements: [] });
  }
  return Object.fromEntries(sources);
}
