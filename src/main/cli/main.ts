#!/usr/bin/env node
// The table of commands. Each loads its own code when it is called, which keeps start-up short.
import { Command, InvalidArgumentError, Option } from 'commander';
import { DRAWING_UNITS } from '../../model/importing';
import { LIMITS } from '../../model/limits';
import { InputError } from '../../model/problem';
import { VERSION } from '../installation';
import { EXIT, type ExitCode } from './exit-codes';
import type { ExportOptions } from './export';
import type { ImportFlags } from './import';
import type { ReportOptions } from './report';
import type { RunOptions } from './run';
import type { ServeOptions } from './serve';
import type { StudyOptions } from './study';
import { tell, tellProblems } from './terminal';
import type { VerifyOptions } from './verify';

function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

function amount(text: string): number {
  if (!/^[\d.]/.test(text) || !Number.isFinite(Number(text)))
    throw new InvalidArgumentError('Give a number, 0 or more.');
  return Number(text);
}

const MOST_SHARDS = 10_000;

const countUpTo =
  (most: number) =>
  (text: string): number => {
    if (!/^[1-9]\d*$/.test(text) || Number(text) > most)
      throw new InvalidArgumentError(`Give a whole number from 1 to ${most}.`);
    return Number(text);
  };

function shard(text: string): StudyOptions['shard'] {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count && count <= MOST_SHARDS) return { index, count };
  throw new InvalidArgumentError(`Give i/n, with i from 1 to n and n up to ${MOST_SHARDS}, such as 2/8.`);
}

/** Runs a command. Whatever it throws becomes sentences and an exit code. */
async function perform(file: string | undefined, command: () => Promise<ExitCode>): Promise<void> {
  try {
    process.exitCode = await command();
  } catch (error) {
    if (error instanceof InputError) tellProblems(file ?? 'phreatic', error.problems);
    else if (process.env.PHREATIC_DEBUG) console.error(error);
    else tell(`error: Phreatic failed (${String(error)}). Set PHREATIC_DEBUG=1 for details, and please report it.`);
    process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.notConverged;
  }
}

// A reader that has seen enough, such as `head`, must not stop the results from being saved.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    if (stream === process.stdout) tell(`error: The output could not be written (${error.message}).`);
    process.exit(EXIT.badInput);
  });
}

const program = new Command('phreatic')
  .description('Finite element analysis of seepage, stability, soil deformation and free-surface flow.')
  .version(VERSION, '-v, --version', 'print the version')
  .helpOption('-h, --help', 'print this help')
  .helpCommand('help [command]', 'print the help of a command')
  .showHelpAfterError('Run "phreatic --help" for the commands and their options.')
  .addHelpText('after', '\nExit codes: 0 all converged; 1 an analysis did not; 2 bad input or usage; 130 interrupted.')
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? EXIT.ok : EXIT.badInput));

program
  .command('run')
  .description('solve the analyses of a project and print their summaries')
  .argument('<file>', 'a .phreatic project')
  .option('--analysis <id>', 'solve only this analysis')
  .option('--json', 'print the summaries as JSON')
  .option('--resume', 'go on with each flow or deformation from its last saved frame')
  .option('--no-save', 'write no results beside the project')
  .action((file: string, options: RunOptions) => perform(file, async () => (await import('./run')).run(file, options)));

const solving = ['shard', 'merge', 'json', 'csv', 'save'];
program
  .command('study')
  .description('run the studies of a project, going on from the runs that are saved')
  .argument('<file>', 'a .phreatic project')
  .option('--study <id>', 'run only this study')
  .option('--workers <n>', 'solver processes (default: one for each core)', countUpTo(LIMITS.workers))
  .option('--json', 'print the results as JSON')
  .option('--csv <file>', 'write a row for each run of one study')
  .option('--no-save', 'neither use nor write runs beside the project')
  .addOption(
    new Option('--shard <i/n>', 'do only share i of n of the runs')
      .argParser(shard)
      .conflicts(['merge', 'csv', 'save']),
  )
  .addOption(
    new Option(
      '--merge [folders...]',
      'solve nothing, and gather the saved runs, with those in other .results folders',
    ).conflicts('workers'),
  )
  .addOption(
    new Option('--slurm <n>', 'print a Slurm job array of n shards, with their merge')
      .argParser(countUpTo(MOST_SHARDS))
      .conflicts([...solving, 'parallel']),
  )
  .addOption(
    new Option('--parallel <n>', 'print a GNU Parallel script of n shards, with their merge')
      .argParser(countUpTo(MOST_SHARDS))
      .conflicts(solving),
  )
  .action((file: string, options: StudyOptions) =>
    perform(file, async () => (await import('./study')).study(file, options)),
  );

program
  .command('check')
  .description('list the problems of a project without solving it')
  .argument('<file>', 'a .phreatic project')
  .action((file: string) => perform(file, async () => (await import('./check')).check(file)));

program
  .command('import')
  .description('make a project from a drawing, a GeoStudio or SEEP2D model, or a table')
  .argument('<file>', 'a .dxf, .gsz, .s2d, .csv or .xlsx file')
  .requiredOption('-o, --output <file>', 'the .phreatic project to write')
  .option('--into <file>', 'a project to add it to')
  .addOption(new Option('--unit <unit>', 'of the lengths in the file').choices(DRAWING_UNITS))
  .addOption(new Option('--time <unit>', 'of a file that names no unit of time').choices(['s', 'min', 'h', 'd', 'yr']))
  .option('--gap <length>', 'the widest gap in a drawing to close, in m or ft', amount)
  .option(
    '--layer <name=use>',
    'a material, or lines, void, wall or ignore; may be repeated',
    (flag: string, earlier: string[] = []) => [...earlier, flag],
  )
  .option('--analysis <name>', 'the GeoStudio analysis whose section is wanted')
  .option('--json', 'print the layers, notes and problems as JSON')
  .action((file: string, flags: ImportFlags) =>
    perform(file, async () => (await import('./import')).importCommand(file, flags)),
  );

program
  .command('export')
  .description('write a result as data or as a figure, solving what has no current result')
  .argument('<file>', 'a .phreatic project')
  .requiredOption('-o, --output <file>', 'ending in .vtu, .pvd, .csv, .dxf, .svg, .pdf, .png or .gif')
  .option('--analysis <id>', 'the analysis (default: that of the figure, else the first)')
  .option('--study <id>', 'a study in place of an analysis: one of its charts, or its runs as CSV')
  .option(
    '--figure <id>',
    'a figure of the project, a usual one of the analysis (default: the first with a field), or a chart of the study',
  )
  .option(
    '--time <time>',
    'the nearest frame to this place on the timeline (default: the last or the critical)',
    amount,
  )
  .option('--field <name>', 'the quantity to colour or contour, such as head or velocity.x')
  .addOption(new Option('--table <name>', 'what a CSV holds (default: nodes)').choices(['nodes', 'series', 'summary']))
  .option('--dpi <number>', 'of a PNG (default: 300) or a GIF (default: 120)', amount)
  .option('--no-save', 'write no results beside the project')
  .action((file: string, options: ExportOptions) =>
    perform(file, async () => (await import('./export')).exportFile(file, options)),
  );

program
  .command('report')
  .description('write the calculation report, solving what has no current result')
  .argument('<file>', 'a .phreatic project')
  .requiredOption('-o, --output <file>', 'ending in .pdf or .docx')
  .option('--no-studies', 'neither run the studies nor give their results')
  .option('--no-save', 'write no results beside the project')
  .action((file: string, options: ReportOptions) =>
    perform(file, async () => (await import('./report')).report(file, options)),
  );

program
  .command('serve')
  .description('serve the window to a browser on this computer')
  .argument('[file]', 'a project to open')
  .option(
    '--folder <path>',
    'the only folder that the window may use (default: that of the file, else the current one)',
  )
  .option('--port <number>', 'the port to listen on (default: any free one)', portNumber)
  .action((file: string | undefined, options: ServeOptions) =>
    perform(file, async () => (await import('./serve')).serve(file, options)),
  );

program
  .command('verify')
  .description('solve the verification cases and compare them with their closed forms')
  .argument('[ids...]', 'the cases to solve (default: all)')
  .option('--json', 'print the checks as JSON')
  .option('--write <file>', 'also put the table in a Markdown page, in place of its last one')
  .action((ids: string[], options: VerifyOptions) =>
    perform(undefined, async () => (await import('./verify')).verify(ids, options)),
  );

await program.parseAsync();
