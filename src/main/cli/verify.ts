import { readFile, writeFile } from 'node:fs/promises';
import { EXTENSION } from '../../model/host';
import { availableParallelism } from 'node:os';
import { inputError } from '../../model/problem';
import type { Result } from '../../model/result';
import { reasonText } from '../files';
import { resourcePath } from '../installation';
import { readProject } from '../project-files';
import { SolverProcess } from '../solver-process';
import { CASES } from '../verification/cases';
import { type CaseOutcome, judge } from '../verification/check';
import { verificationTable, withTable } from '../verification/table';
import { EXIT, type ExitCode } from './exit-codes';
import { print, printJson, tell } from './terminal';

export interface VerifyOptions {
  json?: boolean;
  write?: string;
}

async function solveCase(id: string): Promise<CaseOutcome> {
  const project = await readProject(resourcePath('verification', id + EXTENSION));
  const results = new Map<string, Result>();
  for (const { id: analysisId } of project.analyses) {
    const outcome = await new SolverProcess().solve({ project, analysisId }, () => {});
    if (outcome.kind !== 'finished') {
      return {
        passed: false,
        seconds: 0,
        failure: outcome.kind === 'failed' ? outcome.message : outcome.kind,
        checks: [],
      };
    }
    results.set(analysisId, outcome.result);
  }
  return judge(CASES[id], results);
}

async function writeTable(file: string, table: string[]): Promise<void> {
  try {
    await writeFile(file, withTable(await readFile(file, { encoding: 'utf8', flag: 'a+' }), table));
  } catch (error) {
    throw inputError(`The table cannot be written to ${file} because ${reasonText(error)}; choose another file.`);
  }
}

/** Solves the named cases, or all of them, one to a core, and compares them with their references. */
export async function verify(ids: string[], options: VerifyOptions): Promise<ExitCode> {
  const known = Object.keys(CASES);
  const unknown = ids.find((id) => !known.includes(id));
  if (unknown !== undefined) throw inputError(`There is no case "${unknown}"; choose from ${known.join(', ')}.`);

  const chosen = [...new Set(ids.length ? ids : known)];
  const solved: CaseOutcome[] = [];
  const queue = chosen.entries();
  async function work(): Promise<void> {
    for (const [place, id] of queue) {
      const { passed, seconds } = (solved[place] = await solveCase(id));
      tell(`${passed ? 'ok  ' : 'FAIL'} ${id} ${seconds.toFixed(1)} s`);
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  const outcomes = new Map(chosen.map((id, place) => [id, solved[place]]));
  const passes = [...outcomes.values()].filter(({ passed }) => passed).length;
  const table = verificationTable(outcomes);
  if (options.json) printJson({ cases: Object.fromEntries(outcomes) });
  else print([...table, '', `${passes} of ${outcomes.size} cases hold.`]);
  if (options.write !== undefined) await writeTable(options.write, table);
  return passes === outcomes.size ? EXIT.ok : EXIT.notConverged;
}
