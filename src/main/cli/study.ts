import { stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { studyCsv } from '../../formats/study-csv';
import { countText } from '../../model/number-text';
import { inputError } from '../../model/problem';
import type { Project } from '../../model/project';
import { assessStudy } from '../../model/studies/assess';
import { runsText, studyHeadline } from '../../model/studies/text';
import type { StudyResult } from '../../model/studies/result';
import type { Study } from '../../model/studies/schema';
import { reasonText, replaceFile } from '../files';
import { builtPath } from '../installation';
import { readProject } from '../project-files';
import { resultsFolder } from '../results/store';
import { parallelScript, slurmScript } from '../studies/recipes';
import { RunLog, studyKey } from '../studies/run-log';
import type { Shard } from '../studies/runner';
import { EXIT, type ExitCode } from './exit-codes';
import { requireSound, tellLogWarnings, workOnStudies } from './study-runs';
import { studyLines } from './study-text';
import { watchForInterruption } from './task';
import { print, printable, printJson, tell } from './terminal';

export interface StudyOptions {
  study?: string;
  workers?: number;
  json?: boolean;
  csv?: string;
  save: boolean;
  shard?: Shard;
  merge?: true | string[];
  slurm?: number;
  parallel?: number;
}

function chosenStudies({ studies = [] }: Project, { study: id, csv }: StudyOptions): Study[] {
  if (studies.length === 0) throw inputError('The project has no study to run; add one to "studies".');
  const names = studies.map((each) => `"${each.id}"`).join(', ');
  const chosen = studies.filter((each) => each.id === (id ?? each.id));
  if (chosen.length === 0) throw inputError(`There is no study "${id}"; choose from ${names}.`);
  if (csv !== undefined && chosen.length > 1)
    throw inputError(`A CSV file holds one study; add --study with one of ${names}.`);
  return chosen;
}

const isFolder = async (path: string): Promise<boolean> => !!(await stat(path).catch(() => null))?.isDirectory();

const unwritable = (path: string, reason: string): Error =>
  inputError(`${path} cannot be written because ${reason}; choose another place for it.`);

/** What would otherwise come to light only after the runs. */
async function requirePlaces({ csv, merge }: StudyOptions): Promise<void> {
  if (csv !== undefined && !/\.csv$/i.test(csv))
    throw inputError(`The name ${csv} is not that of a CSV file; end it with .csv.`);
  if (csv !== undefined && !(await isFolder(dirname(csv)))) throw unwritable(csv, 'its folder does not exist');
  for (const folder of Array.isArray(merge) ? merge : [])
    if (!(await isFolder(folder)))
      throw inputError(`${folder} is not a folder; name the .results folders of the shards.`);
}

function printRecipe(file: string, { study: id, slurm, parallel, workers = 1 }: StudyOptions): ExitCode {
  const command = [
    process.execPath,
    builtPath('cli.js'),
    'study',
    resolve(file),
    ...(id === undefined ? [] : [`--study=${id}`]),
  ];
  // A scheduler reads a script line by line, whatever the shell would take for quoted.
  const odd = command.find((word) => printable(word) !== word);
  if (odd !== undefined) throw inputError(`A script cannot hold the control characters in ${odd}; rename it.`);
  const recipe = { command, shards: slurm ?? parallel ?? 1, workers };
  print((slurm ? slurmScript : parallelScript)(recipe).trimEnd().split('\n'));
  return EXIT.ok;
}

async function* merged(
  file: string,
  project: Project,
  studies: Study[],
  { merge, save }: StudyOptions,
): AsyncGenerator<{ result: StudyResult }> {
  for (const study of studies) {
    const log = new RunLog(studyKey(project, study));
    for (const folder of Array.isArray(merge) ? merge : []) await log.read(folder);
    await (save ? log.keepIn(resultsFolder(file)) : log.read(resultsFolder(file)));
    tellLogWarnings(file, log);
    yield assessStudy(project, study, log.find);
  }
}

/** A shard prints no statistics, since they would be those of its own runs alone. */
async function runShard(
  file: string,
  project: Project,
  studies: Study[],
  options: StudyOptions,
  signal: AbortSignal,
): Promise<ExitCode> {
  const shares = new Map<string, { done: number; total: number; flawed: number }>();
  let code: ExitCode = EXIT.ok;
  for await (const { result, progress, isUnsaved } of workOnStudies(file, project, studies, options, signal)) {
    const { done, total, flawed } = progress;
    shares.set(result.id, { done, total, flawed });
    if (flawed > 0 || isUnsaved) code = EXIT.notConverged;
    const doubts = flawed ? `, of which ${countText(flawed)} did not converge, were invalid or failed` : '';
    const name = `Study "${result.id}", shard ${options.shard?.index}/${options.shard?.count}`;
    if (!options.json) print([`${name}: ${countText(done)} of ${runsText(total)} done${doubts}.`]);
  }
  if (options.json) printJson({ shard: options.shard, studies: Object.fromEntries(shares) });
  return signal.aborted ? EXIT.interrupted : code;
}

export async function study(file: string, options: StudyOptions): Promise<ExitCode> {
  const project = await readProject(file);
  const studies = chosenStudies(project, options);
  requireSound(project, studies);
  await requirePlaces(options);
  if (options.slurm || options.parallel) return printRecipe(file, options);
  // This process keeps a few numbers of each run, but V8 would let the rest swell its young heap by 30 MB.
  setFlagsFromString('--semi-space-growth-factor=1');
  const signal = watchForInterruption();
  if (options.shard) return runShard(file, project, studies, options, signal);

  const results = new Map<string, StudyResult>();
  const found = options.merge
    ? merged(file, project, studies, options)
    : workOnStudies(file, project, studies, { ...options, isAfresh: !options.save }, signal);
  for await (const { result } of found) {
    const above = results.size > 0 ? [''] : project.title ? [project.title, ''] : [];
    if (!options.json) print([...above, ...studyLines(result)]);
    else if (result.status !== 'converged') tell(`${file}: warning: Study "${result.id}". ${studyHeadline(result)}.`);
    results.set(result.id, result);
  }
  if (options.json) printJson({ studies: Object.fromEntries(results) });
  const [first] = results.values();
  const { csv } = options;
  if (csv !== undefined && first)
    await replaceFile(csv, Buffer.from(studyCsv(first))).catch((error: unknown) =>
      Promise.reject(unwritable(csv, reasonText(error))),
    );
  if (signal.aborted && options.save) tell(`${resultsFolder(file)} keeps the runs that ended; run it again to go on.`);
  if (signal.aborted) return EXIT.interrupted;
  return [...results.values()].every(({ status }) => status === 'converged') ? EXIT.ok : EXIT.notConverged;
}
