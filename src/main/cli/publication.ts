// What `phreatic export` and `phreatic report` share: results that are solved if need be, and files that are written whole.
import { mkdir, mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, extname, join } from 'node:path';
import { InputError, inputError } from '../../model/problem';
import type { Analysis, Project } from '../../model/project';
import { caveatsOf, type Publication, type PublishRequest, type Solved } from '../../model/publishing';
import { runOrder } from '../../model/run-order';
import { studyCaveats } from '../../model/studies/caveats';
import type { Study } from '../../model/studies/schema';
import { reasonText, replaceFile } from '../files';
import { readProject } from '../project-files';
import { publicationOf } from '../publishing/publication';
import { publish } from '../publishing/publish';
import { resultKey } from '../results/key';
import { loadResult, type SavedResult } from '../results/store';
import { sourcesAtHand } from '../results/sources';
import { SolverProcess } from '../solver-process';
import { EXIT, type ExitCode } from './exit-codes';
import { requireSound, solveStudies } from './study-runs';
import { keep, solveTask, watchForInterruption } from './task';
import { print, tell } from './terminal';

export interface OutputOptions {
  output: string;
  save: boolean;
}

/** What a command wants: first the analyses and studies, and then, given their results, the thing to make. */
export interface Order {
  analyses: Analysis[];
  studies?: Study[];
  request(publication: Publication): PublishRequest;
}

export function formatOf<Format extends string>(output: string, formats: readonly Format[]): Format {
  const format = formats.find((each) => extname(output).toLowerCase() === `.${each}`);
  if (format) return format;
  throw inputError(
    `The name ${output} does not say what to write; end it with ${formats.map((each) => `.${each}`).join(', ')}.`,
  );
}

const hasEnded = (saved: SavedResult): boolean =>
  saved.kind === 'current' && saved.result.summary.status !== 'interrupted';

/** Saved results are used if they are current, and an interrupted run is resumed. New ones go beside `store`. */
async function solveMissing(
  file: string,
  store: string,
  project: Project,
  wanted: Analysis[],
  signal: AbortSignal,
): Promise<Publication['results']> {
  const results = new Map<string, Solved>();
  for (const analysis of runOrder(project, wanted)) {
    let saved = await loadResult(file, project, analysis);
    if (!hasEnded(saved) && !signal.aborted) {
      tell(`Solving analysis "${analysis.id}", which has no current result.`);
      const solver = new SolverProcess();
      signal.onabort = () => solver.cancel();
      const sources = await sourcesAtHand(project, analysis, ({ id }) => results.get(id));
      const options = { save: true, resume: saved.kind === 'current' && store === file };
      const task = { file: store, project, analysis, options, sources, isSource: true };
      const outcome = await solveTask(task, solver);
      if (outcome.kind === 'invalid') throw new InputError(outcome.problems);
      if (outcome.kind === 'failed' && !signal.aborted)
        tell(`${file}: error: Analysis "${analysis.id}" did not finish. ${outcome.message}`);
      const result = outcome.kind === 'finished' ? outcome.result : outcome.kept;
      if (result) await keep(task, result);
      saved = result && !result.timeline ? { kind: 'current', result } : await loadResult(store, project, analysis);
    }
    if (saved.kind !== 'current') continue;
    const { result, recording } = saved;
    const frame: Solved['frame'] = async (index) =>
      recording?.frame(index).catch((error: unknown) => {
        throw inputError(
          `A frame of analysis "${analysis.id}" cannot be read because ${reasonText(error)}; run it again.`,
        );
      }) ?? result.frames[index];
    results.set(analysis.id, {
      project,
      analysis,
      result,
      key: resultKey(project, analysis),
      isOutOfDate: false,
      frame,
    });
  }
  return results;
}

const unwritable = (path: string, reason: string): InputError =>
  inputError(`${path} cannot be written because ${reason}; choose another place for it.`);

/** Exits with 1, having written its stamped output, if a result that it used is not sound. */
export async function publishTo(
  file: string,
  { output, save }: OutputOptions,
  order: (project: Project) => Order,
): Promise<ExitCode> {
  const project = await readProject(file);
  const { analyses, studies = [], request } = order(project);
  requireSound(project, studies);
  if (!(await stat(dirname(output)).catch(() => null))?.isDirectory())
    throw unwritable(output, 'its folder does not exist');
  const scratch = save ? null : await mkdtemp(join(tmpdir(), 'phreatic-'));
  try {
    const interruption = watchForInterruption();
    const results = await solveMissing(
      file,
      scratch ? join(scratch, 'project') : file,
      project,
      analyses,
      interruption,
    );
    const studied = await solveStudies(file, project, studies, { save }, interruption);
    if (interruption.aborted) return EXIT.interrupted;
    const solvedStudies = studied.map((result, i) => ({ project, study: studies[i], result, isOutOfDate: false }));
    const publication = publicationOf(project, results, new Map(solvedStudies.map((each) => [each.study.id, each])));
    const name = basename(output, extname(output));
    const { warnings } = await publish(publication, request(publication), name, async (path, bytes) => {
      const target = dirname(path) === '.' ? output : join(dirname(output), path);
      await mkdir(dirname(target), { recursive: true })
        .then(() => replaceFile(target, bytes))
        .catch((error: unknown) => {
          throw unwritable(target, reasonText(error));
        });
    });
    const doubts = analyses.flatMap(({ id }) => {
      const solved = results.get(id);
      return (solved ? caveatsOf(solved) : ['It has no result']).map((caveat) => `Analysis "${id}". ${caveat}.`);
    });
    for (const solved of solvedStudies)
      doubts.push(...studyCaveats(solved).map((caveat) => `Study "${solved.study.id}". ${caveat}.`));
    for (const warning of new Set([...warnings, ...doubts])) tell(`${file}: warning: ${warning}`);
    print([output]);
    return doubts.length ? EXIT.notConverged : EXIT.ok;
  } finally {
    if (scratch) await rm(scratch, { recursive: true, force: true });
  }
}
