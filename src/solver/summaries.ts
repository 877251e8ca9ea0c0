import type { Summaries, SummariesJob } from '../model/messages';
import type { Analysis } from '../model/project';
import { type Frame, type Result, waterOnly } from '../model/result';
import { runOrder, sourcesOf } from '../model/run-order';
import { solveAnalysis } from './index';

/** Solves some analyses and all that they read, each once. Only those that are read keep their frames. */
export async function solveSummaries({ project, analysisIds }: SummariesJob): Promise<Summaries> {
  const order = runOrder(
    project,
    project.analyses.filter(({ id }) => analysisIds.includes(id)),
  );
  const read = new Set(order.flatMap(sourcesOf));
  const results = new Map<string, Result>();
  async function solve({ id, type }: Analysis): Promise<Result> {
    const sources = Object.fromEntries(results);
    if (type !== 'seepage' || !read.has(id))
      return solveAnalysis(project, id, () => {}, { sources, summaryOnly: true });
    const frames: Frame[] = [];
    const result = await solveAnalysis(project, id, () => {}, {
      sources,
      onFrame: (milestone) => void frames.push(waterOnly(milestone.result.frames[0])),
    });
    return frames.length ? { ...result, frames } : result;
  }
  for (const analysis of order) results.set(analysis.id, await solve(analysis));
  return new Map([...results].map(([id, { summary }]) => [id, summary]));
}
