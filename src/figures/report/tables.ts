// Tables of inputs and of results.
import { group } from 'd3-array';
import { inputText, marginText, shortText } from '../../model/number-text';
import type { Point } from '../../model/project';
import { bareText, byObject, type Figure, type ReportGroup } from '../../model/report';
import type { Block, Cell, Column } from './document';

/** What does not apply is left undefined, or false. */
export type Entry = Cell | string | number | false | undefined;

export const words = (label: string, unit?: string): Column => ({ label, unit });
export const numbers = (label: string, unit?: string): Column => ({
  label,
  unit: unit === '°' ? 'degrees' : unit,
  isNumeric: true,
});

export const unbroken = (text: string): string => text.replaceAll(' ', '\u00a0');
const joined = (text: string, unit: string): string =>
  unbroken(`${text}${/^[°%]/.test(unit) ? '' : ' '}${unit}`.trim());
export const amount = (value: number, unit: string): string => joined(shortText(value), unit);
export const present = (texts: (string | false | undefined)[]): string[] =>
  texts.filter((text): text is string => !!text);
export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const isBlank = (entry: Entry): entry is false | undefined | '' =>
  entry === undefined || entry === false || entry === '';

function cellOf(entry: Entry): Cell {
  if (isBlank(entry)) return { text: '–' };
  return typeof entry === 'object' ? entry : { text: typeof entry === 'number' ? shortText(entry) : entry };
}

/** Nothing without rows, and no column that is blank in every row. */
export function table(caption: string | undefined, columns: Column[], rows: Entry[][]): Block[] {
  if (rows.length === 0) return [];
  const kept = [...columns.keys()].filter((k) => rows.some((row) => !isBlank(row[k])));
  return [
    {
      kind: 'table',
      caption,
      columns: kept.map((k) => columns[k]),
      rows: rows.map((row) => kept.map((k) => cellOf(row[k]))),
    },
  ];
}

export const settings = (caption: string, rows: [string, Entry][]): Block[] =>
  table(
    caption,
    [words('Setting'), words('Value')],
    rows.filter(([, value]) => !isBlank(value)),
  );

/** A longer list is shown by its start and its end. */
const MOST_ITEMS = 60;
const SHOWN = { first: 40, last: 10 };

function abridged<Item>(items: Item[], write: (item: Item) => string, separator: string): Cell {
  if (items.length <= MOST_ITEMS) return { text: items.map(write).join(separator) };
  const [first, last] = [items.slice(0, SHOWN.first), items.slice(-SHOWN.last)];
  return {
    text: [...first.map(write), '…', ...last.map(write)].join(separator),
    note: `Abridged: the first ${SHOWN.first} and the last ${SHOWN.last} of ${items.length}. The project file has them all.`,
  };
}

export const pathCell = (path: Point[]): Cell =>
  abridged(path, (point) => unbroken(`(${point.map(shortText).join(', ')})`), ' ');

/** One value, or one for each point of a path. */
export const valuesCell = (values: number | number[] | undefined): Entry =>
  values !== undefined && abridged([values].flat(), shortText, ', ');

export const percentOf = (share: number): string => `${inputText(100 * share)}%`;

/** A column for each label. A unit goes to its head if all share it, and otherwise stays with its number. */
function labelled(lines: Figure[][]): { columns: Column[]; entries: Entry[][] } {
  const kinds = [...group(lines.flat(), ({ label }) => label)].map(([label, [{ unit }, ...others]]) => ({
    label,
    unit: others.every((other) => other.unit === unit) ? unit : undefined,
  }));
  const entry = (one: Figure | undefined, shared: string | undefined): Entry =>
    one && joined(bareText(one), shared === undefined ? one.unit : '');
  return {
    columns: kinds.map(({ label, unit }) => numbers(label.length > 1 ? capital(label) : label, unit)),
    entries: lines.map((line) =>
      kinds.map(({ label, unit }) =>
        entry(
          line.find((one) => one.label === label),
          unit,
        ),
      ),
    ),
  };
}

const margin = ({ error }: Figure): string | undefined =>
  error === undefined ? undefined : unbroken(marginText(error));

/** A line for each object where every row has one, and otherwise a line for each quantity. */
export function groupTable({ title, note, rows }: ReportGroup, objectHeading = 'Name'): Block[] {
  const caption = note ? `${title} (${note})` : title;
  if (rows.every(({ object }) => object)) {
    const { columns, objects } = byObject(rows);
    const more = labelled(objects.map(({ cells }) => cells[0]?.details ?? []));
    // A lone column of numbers would lie across the page from its names, so its unit follows it.
    const trailing = columns.length + more.columns.length === 1 ? columns[0].unit : '';
    const heads = columns.map(({ label, unit }) =>
      numbers(label.replace(/ (?=[xy]$)/, '\u00a0'), trailing ? '' : unit),
    );
    return table(
      caption,
      [words(objectHeading), ...heads, ...more.columns, words('Unit')],
      objects.map(({ name, cells }, i) => [
        name,
        ...cells.map((cell) => cell && { text: bareText(cell), note: margin(cell) }),
        ...more.entries[i],
        trailing,
      ]),
    );
  }
  const names = [words('Object'), words('Quantity')];
  if (rows.some(({ details }) => details)) {
    const { columns, entries } = labelled(rows.map((row) => [{ ...row, label: 'Value' }, ...(row.details ?? [])]));
    return table(
      caption,
      [...names, ...columns, numbers('Estimated error')],
      rows.map((row, i) => [row.object, row.label, ...entries[i], margin(row)]),
    );
  }
  const hasUnits = rows.some(({ unit }) => unit);
  return table(
    caption,
    [...names, numbers('Value'), numbers('Estimated error'), words(hasUnits ? 'Unit' : '')],
    rows.map((row) => [row.object, row.label, bareText(row), margin(row), { text: row.unit }]),
  );
}
