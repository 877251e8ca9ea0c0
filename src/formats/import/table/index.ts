import { TextError } from '../../../model/edits/geometry-text';
import { copyOf } from '../../../model/edits/names';
import type { ImportNote, ImportOptions, Reader } from '../../../model/importing';
import { validateProject } from '../../../model/parse';
import { InputError, inputError } from '../../../model/problem';
import { FORMAT_VERSION, type Project } from '../../../model/project';
import { quoted, splitRows, TABLE_LIMITS } from '../../../model/table/cells';
import { plainUnit } from '../../../model/table/measures';
import { projectBytes } from '../../../model/write';
import { decode } from '../text';
import { findTable, noRows, unknownTable, type Found } from './kinds';
import { hasRole, listed, Sheet, type Job } from './sheet';
import { readWorkbook, type Worksheet } from './workbook';

type Source = Worksheet & { separator?: string };

function sourcesOf(bytes: Uint8Array, notes: ImportNote[]): Source[] {
  if (bytes.length > TABLE_LIMITS.bytes)
    throw inputError(`The table is larger than ${TABLE_LIMITS.bytes / 2 ** 20} MB; keep only what is needed.`);
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === 'PK\x03\x04') return readWorkbook(bytes);
  if (start === '\xd0\xcf\x11\xe0')
    throw inputError('This is an old .xls workbook, or one with a password; save it as a plain .xlsx or as CSV.');
  const { text, guessed } = decode(bytes);
  if (text.includes('\0') || start === '%PDF') throw unknownTable([]);
  if (guessed)
    notes.push({
      kind: 'assumed',
      text: `The text is read as ${guessed}. If a name looks wrong, save the file as UTF-8.`,
    });
  return [{ name: '', ...splitRows(text) }];
}

/** In US units if the table's are. */
function newProject(name: string, tables: Found[], { unit, time }: ImportOptions): Project {
  const units = unit ? [unit] : tables.flatMap(({ headings }) => headings.map((heading) => plainUnit(heading.unit)));
  const system = units.some((each) => /^(ft|feet|in|pcf|psf)\b/.test(each)) && !units.includes('m') ? 'us' : 'si';
  const title = name.replace(/^.*[\\/]|\.\w+$/g, '').slice(0, 500);
  return validateProject({ format: 'phreatic', version: FORMAT_VERSION, title, units: { system, time } });
}

function readSheet(job: Job, { kind, headings, rows, footer }: Found, { separator, name }: Source): void {
  if (rows.length === 0) throw noRows();
  const sheet = new Sheet(job, headings, rows, separator === ';');
  sheet.note('assumed', `Read as ${kind.name}, from row ${rows[0].number} to row ${rows[rows.length - 1].number}.`);
  kind.read(sheet);
  job.samples.push(sheet.sample(name ? `${kind.name}, from the sheet ${quoted(name)}` : kind.name));
  for (const isRemark of [true, false]) {
    const left = sheet.rest().filter((column) => (hasRole(column, 'remark') || hasRole(column, 'name')) === isRemark);
    const names = left.map(({ text, index }) => text || `Column ${index + 1}`);
    if (left.length > 0) sheet.note(isRemark ? 'ignored' : 'lost', `Columns that are not read: ${listed(names)}.`);
  }
  if (footer.length > 0)
    sheet.note(
      'lost',
      `Taken for totals or remarks under the table: ${listed(footer.map(({ cells }) => cells.join(' ').trim()))}.`,
    );
}

/** Whatever is said of one sheet of several starts with its name. */
function inSheet<Value>({ name }: Source, sources: Source[], notes: ImportNote[], read: () => Value): Value {
  const [prefix, before] = [sources.length > 1 ? `Sheet ${quoted(name)}: ` : '', notes.length];
  try {
    const value = read();
    for (const note of notes.slice(before)) note.text = prefix + note.text;
    return value;
  } catch (error) {
    throw error instanceof TextError ? new TextError(prefix + error.message) : error;
  }
}

/** As it would be opened again, so that no import makes a project that cannot be. */
function reopened(project: Project): Project {
  try {
    projectBytes(project);
    return validateProject(project);
  } catch (error) {
    throw error instanceof InputError
      ? inputError(`The table does not fit in a project. ${error.problems[0].message}`)
      : error;
  }
}

const read: Reader = (bytes, name, options) => {
  const notes: ImportNote[] = [];
  const sources = sourcesOf(bytes, notes).filter(({ rows, isHidden }) => rows.length > 0 || isHidden);
  const found = sources.map((source) => inSheet(source, sources, notes, () => findTable(source.rows)));
  const tables = found.flatMap((table, i) => (table ? [{ table, source: sources[i] }] : []));
  if (tables.length === 0) throw unknownTable(sources.find(({ rows }) => rows.length > 0)?.rows ?? []);
  const skipped = sources.filter((_, i) => !found[i]).map((source) => source.name);
  if (skipped.length > 0)
    notes.push({ kind: 'lost', text: `Sheets that are hidden, or have no known headings: ${listed(skipped)}.` });

  const project = options.into
    ? copyOf(options.into)
    : newProject(
        name,
        tables.map(({ table }) => table),
        options,
      );
  const job: Job = {
    project,
    options,
    notes,
    layers: new Map(),
    samples: [],
    used: options.time && !options.into ? { time: options.time } : {},
  };
  for (const { table, source } of tables.sort((a, b) => a.table.kind.turn - b.table.kind.turn))
    inSheet(source, sources, notes, () => readSheet(job, table, source));
  const distinct = [...new Map(notes.map((note) => [note.text, note])).values()];
  return {
    format: 'table',
    project: reopened(project),
    notes: distinct,
    layers: [...job.layers.values()],
    used: job.used,
    analyses: job.analyses,
    samples: job.samples,
  };
};

/** CSV, xlsx, or the text of the clipboard. */
export const readTable: Reader = (bytes, name, options) => {
  try {
    return read(bytes, name, options);
  } catch (error) {
    throw error instanceof TextError ? inputError(error.message) : error;
  }
};
