// A table under its headings, read into a project. It keeps account of the columns that were used.
import { TextError } from '../../../model/edits/geometry-text';
import {
  DRAWING_UNITS,
  type ImportLayer,
  type ImportNote,
  type ImportOptions,
  type Imported,
  type TableSample,
} from '../../../model/importing';
import { countText, shortText } from '../../../model/number-text';
import { seepagesOf } from '../../../model/objects';
import type { Project, SeepageAnalysis } from '../../../model/project';
import { unitOf } from '../../../model/quantity';
import { inRow, quoted, textAt, type Row } from '../../../model/table/cells';
import type { Heading } from '../../../model/table/headings';
import { plainUnit, sizeOf, type Measure } from '../../../model/table/measures';
import { isDoubtful, isMissing, isNumeric, markOf, numberOf, type Mark } from '../../../model/table/numbers';
import { NAMES, type Role } from './names';

/** What all the sheets of a file add to. */
export interface Job {
  project: Project;
  options: ImportOptions;
  notes: ImportNote[];
  layers: Map<string, ImportLayer>;
  used: Imported['used'];
  samples: TableSample[];
  /** The seepage analyses to choose from, once a sheet has held readings. */
  analyses?: string[];
}

export interface Column extends Heading {
  index: number;
}

const SHOWN = 6;
const SAMPLED_ROWS = 8;

export const listed = (names: string[]): string =>
  names.slice(0, SHOWN).map(quoted).join(', ') + (names.length > SHOWN ? ` and ${names.length - SHOWN} more` : '');

export const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? '' : 's'}`;

export const hasRole = ({ name, whole }: Heading, role: Role): boolean =>
  NAMES[role].test(whole) || NAMES[role].test(name);

function unitText(measure: Measure, units: Project['units']): string {
  const length = unitOf('length', units);
  if (measure === 'head') return `${length} of water`;
  return measure === 'perHead' ? `/${length}` : measure === 'fraction' ? '' : unitOf(measure, units);
}

export class Sheet {
  private readonly shown: { place: number; label: string; unit: string; cells: string[] }[] = [];
  private readonly unread: Set<Column>;
  private commonMark?: { mark?: Mark };
  readonly columns: Column[];

  constructor(
    readonly job: Job,
    headings: Heading[],
    readonly rows: Row[],
    /** A sheet parted by semicolons comes as often as not from where a point parts thousands. */
    private readonly hasSemicolons: boolean,
  ) {
    this.columns = headings.map((heading, index) => ({ ...heading, index }));
    this.unread = new Set(this.columns.filter(({ index }) => rows.some((row) => textAt(row, index) !== '')));
  }

  note(kind: ImportNote['kind'], text: string): void {
    this.job.notes.push({ kind, text });
  }

  private sampled<Item>(all: Item[]): Item[] {
    return all.length > SAMPLED_ROWS ? [...all.slice(0, SAMPLED_ROWS - 1), all[all.length - 1]] : all;
  }

  /** Keeps a column for the preview. */
  show({ index, label }: Pick<Column, 'index' | 'label'>, unit: string, values: (string | number | undefined)[]): void {
    const cells = this.sampled(values).map((value = '') => (typeof value === 'number' ? shortText(value) : value));
    this.shown.push({ place: index, label, unit, cells });
  }

  sample(kind: string): TableSample {
    const columns = this.shown.toSorted((a, b) => a.place - b.place);
    const { length } = this.rows;
    return {
      title: `Read as ${kind}: ${length > SAMPLED_ROWS ? `${SAMPLED_ROWS} of ${countText(length)} rows` : counted(length, 'row')}`,
      columns: columns.map(({ label, unit }) => ({ label, unit })),
      rows: this.sampled(this.rows).map(({ number }, i) => ({
        label: String(number),
        cells: columns.map(({ cells }) => cells[i]),
      })),
    };
  }

  /** The seepage analysis that the user chose for the table's readings. */
  chosenAnalysis(): SeepageAnalysis | undefined {
    const { project, options, used } = this.job;
    const all = seepagesOf(project);
    if (all.length > 1) this.job.analyses ??= all.map(({ id }) => id);
    if (options.analysis === undefined) return undefined;
    const chosen = byName(all, options.analysis);
    if (!chosen) throw new TextError(`There is no seepage analysis ${quoted(options.analysis)}; choose another.`);
    used.analysis = chosen.id;
    return chosen;
  }

  /** The columns that hold something and that nothing has taken yet. */
  rest(): Column[] {
    return [...this.unread];
  }

  use(column: Column): Column {
    this.unread.delete(column);
    return column;
  }

  /** The column of the first of these roles that has one. */
  take(...roles: Role[]): Column | undefined {
    for (const role of roles) {
      const [column, second] = this.rest().filter((each) => hasRole(each, role));
      if (second)
        throw new TextError(
          `The columns ${quoted(column.text)} and ${quoted(second.text)} could stand for the same thing; remove or rename one.`,
        );
      if (column)
        return {
          ...this.use(column),
          unit: column.whole !== column.name && NAMES[role].test(column.whole) ? '' : column.unit,
        };
    }
    return undefined;
  }

  need(heading: string, ...roles: Role[]): Column {
    const column = this.take(...roles);
    if (!column) throw new TextError(`The table needs a column headed "${heading}", with values in it.`);
    return column;
  }

  /** An empty cell repeats the one above, as a merged cell does. */
  names(column: Column): string[] {
    const { index, text } = column;
    let above = '';
    const names = this.rows.map((row) => {
      above = textAt(row, index).slice(0, 90).trim() || above;
      if (!above) throw new TextError(`Row ${row.number}: ${quoted(text)} is empty; fill it in.`);
      return above;
    });
    if (!this.shown.some(({ place }) => place === index)) this.show(column, '', names);
    return names;
  }

  private markFor({ index }: Column): Mark | undefined {
    const own = markOf(this.rows, [index]);
    if (own || !this.rows.some(({ cells }) => isDoubtful(cells[index]))) return own;
    const isOfNumbers = (i: number): boolean =>
      this.rows.every(({ cells }) => isNumeric(cells[i]) || isMissing(cells[i]));
    this.commonMark ??= { mark: markOf(this.rows, this.columns.map((column) => column.index).filter(isOfNumbers)) };
    return this.commonMark.mark ?? (this.hasSemicolons ? 'both' : undefined);
  }

  /** The unit of a column whose heading names none. */
  private assumedUnit({ index, text }: Column, measure: Measure): string {
    const { project, options, used } = this.job;
    const { units } = project;
    if (['number', 'fraction', 'angle'].includes(measure)) return '';
    if (!this.rows.some(({ cells }) => isNumeric(cells[index]) && /[\d.,]$/.test(String(cells[index])))) return '';
    const length = options.unit ?? unitOf('length', units);
    const time = options.time ?? units.time;
    const own = { head: length, length, time, velocity: `${length}/${time}`, perHead: `/${length}` }[measure as string];
    const unit = own ?? unitOf(measure as 'pressure', units);
    if (measure === 'time' || measure === 'velocity') used.time = time;
    if (measure === 'velocity' || measure === 'perHead') used.unit ??= DRAWING_UNITS.find((each) => each === length);
    this.note('assumed', `${quoted(text)} names no unit, and is taken to be in ${unit}.`);
    return unit;
  }

  /** In the project's units, with nothing for a cell that is empty or marked as missing. */
  optional(column: Column, measure: Measure): (number | undefined)[] {
    const { project, options, used } = this.job;
    const chosen = measure === 'length' || (measure === 'head' && !column.unit) ? options.unit : undefined;
    const unit = chosen ?? (column.unit || this.assumedUnit(column, measure));
    const size = unit ? sizeOf(unit, measure, project.units) : 1;
    if (size === undefined)
      throw new TextError(
        `${quoted(unit)} is not a unit that is known for ${quoted(column.text)}; correct the heading.`,
      );
    if (measure === 'head' && !column.unit) used.unit ??= options.unit;
    if (measure === 'length') used.unit ??= DRAWING_UNITS.find((each) => each === plainUnit(unit));
    const mark = this.markFor(column);
    const values = this.rows.map((row) => {
      const cell = row.cells[column.index];
      return isMissing(cell) ? undefined : inRow(row, () => numberOf(cell, measure, project.units, size, mark));
    });
    this.show(column, unitText(measure, project.units), values);
    return values;
  }

  numbers(column: Column, measure: Measure): number[] {
    return this.optional(column, measure).map((value, i) => {
      if (value === undefined) throw this.fault(i, `${quoted(column.text)} has no value; fill it in.`);
      return value;
    });
  }

  fault(row: number, text: string): TextError {
    return new TextError(`Row ${this.rows[row].number}: ${text}`);
  }
}

/** The indices of the rows of each name, whatever its letter case, under its first spelling. */
export function groupsOf(names: string[], most: number, things: string): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  names.forEach((name, i) => {
    const key = name.toLowerCase();
    if (!groups.get(key)?.push(i)) groups.set(key, [i]);
    if (groups.size > most) throw new TextError(`The table has over ${most} ${things}; keep only what is needed.`);
  });
  return new Map([...groups.values()].map((rows) => [names[rows[0]], rows]));
}

/** The object of that name, whatever its letter case. */
export const byName = <Item extends { id: string }>(list: Item[], name: string): Item | undefined =>
  list.find(({ id }) => id === name) ?? list.find(({ id }) => id.toLowerCase() === name.toLowerCase());
