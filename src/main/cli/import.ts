import { basename } from 'node:path';
import { importFile } from '../../formats/import';
import { checkProject } from '../../model/checks';
import { EXTENSION } from '../../model/host';
import {
  groupedNotes,
  MOST_IMPORT_BYTES,
  tooLargeToImport,
  type ImportLayer,
  type ImportNote,
  type ImportOptions,
  type LayerUse,
} from '../../model/importing';
import { inputError, pointText } from '../../model/problem';
import { projectBytes } from '../../model/write';
import { readLimited, reasonText, replaceFile, TooLargeError } from '../files';
import { readProject, unreadable } from '../project-files';
import { EXIT, type ExitCode } from './exit-codes';
import { print, printJson, tellProblems } from './terminal';
import { countText, table } from './text-table';

export interface ImportFlags extends Omit<ImportOptions, 'into' | 'layers'> {
  output: string;
  into?: string;
  layer?: string[];
  json?: boolean;
}

const USES = ['lines', 'void', 'wall', 'ignore'] as const;
const OPTIONS = ['unit', 'time', 'gap', 'analysis'] as const;
const MOST_PLACES = 5;

function layerOf(flag: string): [string, LayerUse] {
  const [, name, use] = /^(.+)=(.+)$/.exec(flag) ?? [];
  if (!use) throw inputError(`--layer "${flag}" must read NAME=MATERIAL, or NAME= one of ${USES.join(', ')}.`);
  const as = USES.find((each) => each === use);
  return [name, as ? { as } : { as: 'material', material: use }];
}

function noteLine({ text, at = [] }: ImportNote): string {
  const more = at.length > MOST_PLACES ? ' and elsewhere' : '';
  return `  ${text}${at.length ? ` At ${at.slice(0, MOST_PLACES).map(pointText).join(', ')}${more}.` : ''}`;
}

const layerRow = ({ name, count, use }: ImportLayer): string[] => [
  name,
  countText(count),
  use.as === 'material' ? use.material : `(${use.as})`,
];

/** What the project still lacks is told, but is no failure: a drawing has no soil properties. */
export async function importCommand(
  file: string,
  { output, into, layer = [], json, ...rest }: ImportFlags,
): Promise<ExitCode> {
  if (!output.toLowerCase().endsWith(EXTENSION)) throw inputError(`The output "${output}" must end in ${EXTENSION}.`);
  const chosen = layer.map(layerOf);
  const bytes = await readLimited(file, MOST_IMPORT_BYTES).catch((error: unknown) => {
    throw error instanceof TooLargeError ? tooLargeToImport() : unreadable(error);
  });
  const base =
    into === undefined
      ? undefined
      : await readProject(into).catch((error: Error) => {
          throw inputError(`--into "${into}": ${error.message}`);
        });
  const { project, ...account } = importFile(bytes, basename(file), {
    ...rest,
    into: base,
    layers: Object.fromEntries(chosen),
  });
  const { format, notes, layers, used, analyses } = account;
  for (const [name, use] of chosen) {
    const choices = layers.find((each) => each.name === name)?.choices;
    if (!choices) throw inputError(`There is no layer "${name}"; import without --layer to list the layers.`);
    if (!choices.includes(use.as)) throw inputError(`"${name}" can only become one of: ${choices.join(', ')}.`);
  }
  const idle = OPTIONS.find((key) => rest[key] !== undefined && used[key] === undefined);
  if (idle) throw inputError(`--${idle} has no effect on this file; leave it out.`);
  const problems = checkProject(project);
  await replaceFile(output, projectBytes(project)).catch((error: unknown) => {
    throw inputError(`"${output}" cannot be written because ${reasonText(error)}; choose another place.`);
  });
  if (json) printJson({ output, format, used, analyses, layers, notes, problems });
  else {
    print([
      `Wrote ${output}.`,
      ...table([['Layer'], ['Items'], ['Becomes']], layers.map(layerRow)),
      ...groupedNotes(notes).flatMap(([title, own]) => ['', title, ...own.map(noteLine)]),
      ...(analyses && format === 'gsz'
        ? ['', `The section is that of "${used.analysis}". --analysis takes another’s.`]
        : []),
    ]);
    tellProblems(
      output,
      problems.map((problem) => ({ ...problem, severity: 'warning' })),
    );
  }
  return EXIT.ok;
}
