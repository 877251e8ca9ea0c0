import { statusText } from '../../model/headline';
import { InputError, isError } from '../../model/problem';
import type { Analysis, Project } from '../../model/project';
import type { Summary } from '../../model/result';
import { runOrder } from '../../model/run-order';
import { resultsRead } from '../../model/water-sources';
import { readProject } from '../project-files';
import { type Source, sourcesAtHand } from '../results/sources';
import { SolverProcess } from '../solver-process';
import { EXIT, type ExitCode } from './exit-codes';
import type { RunOptions } from './run';
import { summaryLines } from './summary-text';
import { asSource, keep, namedAnalysis, solveTask, watchForInterruption } from './task';
import { print, printJson, tell, tellProblems } from './terminal';

function chosenAnalyses(project: Project, id: string | undefined): Analysis[] {
  const named = namedAnalysis(project, id);
  return runOrder(project, id === undefined ? project.analyses : [named]);
}

/** One analysis that fails does not stop the others. */
export async function runAnalyses(file: string, options: RunOptions, first: SolverProcess): Promise<ExitCode> {
  const project = await readProject(file);
  const summaries = new Map<string, Summary>();
  const codes: ExitCode[] = [EXIT.ok];
  const interruption = watchForInterruption();
  const chosen = chosenAnalyses(project, options.analysis);
  const read = new Map<string, Source | undefined>(
    chosen.flatMap((each) => resultsRead(project, each)).map(({ id }) => [id, undefined]),
  );

  for (const [index, analysis] of chosen.entries()) {
    if (interruption.aborted) break;
    const solver = index === 0 ? first : new SolverProcess();
    interruption.onabort = () => solver.cancel();
    const sources = await sourcesAtHand(project, analysis, ({ id }) => read.get(id));
    const task = { file, project, analysis, options, sources, isSource: read.has(analysis.id) };
    const outcome = await solveTask(task, solver);
    if (outcome.kind === 'invalid') {
      const affectsAll = outcome.problems.some((problem) => isError(problem) && problem.analysis === undefined);
      if (affectsAll && summaries.size === 0) throw new InputError(outcome.problems);
      tellProblems(file, outcome.problems);
      codes.push(EXIT.badInput);
      continue;
    }

    const result = outcome.kind === 'finished' ? outcome.result : outcome.kept;
    if (result) {
      const { summary } = result;
      if (!options.json) {
        const above = summaries.size > 0 ? [''] : project.title ? [project.title, ''] : [];
        print([...above, ...summaryLines(project, analysis, summary)]);
      } else if (summary.status !== 'converged') {
        tell(`${file}: warning: Analysis "${analysis.id}". ${statusText(summary.status)}.`);
      }
      summaries.set(analysis.id, summary);
      if (task.isSource) read.set(analysis.id, asSource(task, result));
    }
    if (result?.summary.status !== 'converged') codes.push(EXIT.notConverged);
    // Ctrl+C reaches the solver too, and that is no failure.
    if (outcome.kind === 'failed' && !interruption.aborted)
      tell(
        `${file}: error: Analysis "${analysis.id}" ${result ? 'did not finish' : 'has no result'}. ${outcome.message}`,
      );
    if (result && options.save) await keep(task, result);
  }

  if (options.json && summaries.size > 0) printJson({ analyses: Object.fromEntries(summaries) });
  return interruption.aborted ? EXIT.interrupted : (Math.max(...codes) as ExitCode);
}
