// Tables of inputs and of results.
import { inputText, marginText, shortText } from '../../model/number-text';
import type { Point } from '../../model/project';
import { bareText, byObject, type Figure, type ReportGroup, type ReportRow } from '../../model/report';
import type { Block, Cell, Column } from './document';

/** What does not apply is left undefined, or false. */
export type Entry = Cell | string | number | false | undefined;

export const words = (label: string, unit?: string): Column => ({ label, unit });
export const numbers = (label: string, unit?: string): Column => ({ label, unit, isNumeric: true });

export const unbroken = (text: string): string => text.replaceAll(' ', '\u00a0');
export const amount = (value: number, unit: string): string =>
  unbroken(`${shortText(value)}${unit.startsWith('°') ? '' : ' '}${unit}`.trim());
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

/** What rows say besides their values, each in a column of its own. */
function details(rows: (ReportRow | undefined)[]): { columns: Column[]; entries: Entry[][] } {
  const all = rows.flatMap((row) => row?.details ?? []);
  const labels = [...new Set(all.map(({ label }) => label))];
  const sharedUnit = labels.map((label) => {
    const units = new Set(all.filter((detail) => detail.label === label).map(({ unit }) => unit));
    return units.size === 1 ? [...units][0] : undefined;
  });
  const entry = (detail: Figure | undefined, k: number): Entry =>
    detail && unbroken(sharedUnit[k] === undefined ? detail.text : bareText(detail));
  return {
    columns: labels.map((label, k) => numbers(label.length > 1 ? capital(label) : label, sharedUnit[k])),
    entries: rows.map((row) =>
      labels.map((label, k) =>
        entry(
          row?.details?.find((one) => one.label === label),
          k,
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
    const more = details(objects.map(({ cells }) => cells[0]));
    return table(
      caption,
      [words(objectHeading), ...columns.map(({ label, unit }) => numbers(label, unit)), ...more.columns],
      objects.map(({ name, cells }, i) => [
        name,
        ...cells.map((cell) => cell && { text: bareText(cell), note: margin(cell) }),
        ...more.entries[i],
      ]),
    );
  }
  const more = details(rows);
  return table(
    caption,
    [words('Object'), words('Quantity'), numbers('Value'), numbers('Estimated error'), words('Unit'), ...more.columns],
    rows.map((row, i) => [row.object, row.label, bareText(row), margin(row), row.unit, ...more.entries[i]]),
  );
}
