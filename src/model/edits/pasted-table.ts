import type { Point, Units } from '../project';
import type { Dimension } from '../quantity';
import { inRow, quoted, splitRows, textAt, type Row } from '../table/cells';
import { isClock, isDate, readDates, timesOf } from '../table/dates';
import { headingOf, headingsOf, isUnitRow, type Heading } from '../table/headings';
import { isUnit, sizeOf, type Measure } from '../table/measures';
import { isNumeric, markOf, numberOf } from '../table/numbers';
import { cellsOf, checked, refusalOf, TextError } from './geometry-text';

export const PASTE_LIMITS = { characters: 200_000, rows: 2000 };

const HEADINGS = [/^(x|east\w*|station|chainage|offset|distance)\b/, /^(y|z|elev\w*|level|height|rl)\b/];

/** The columns of x and y: those so headed, or the only two that hold numbers other than a count of the rows. */
export function coordinateColumns(headers: Heading[][], rows: Row[]): number[] {
  const [{ cells: first }] = rows;
  for (const header of headers) {
    const named = HEADINGS.map((pattern) => header.flatMap(({ name }, i) => (pattern.test(name) ? [i] : [])));
    if (header.length >= first.length && named.every(({ length }) => length === 1)) return named.flat();
  }
  const numeric = first.flatMap((cell, i) => (isNumeric(cell) ? [i] : []));
  const start = Number(first[numeric[0]]);
  const counts = rows.length > 1 && rows.every(({ cells }, i) => Number(cells[numeric[0]]) === start + i);
  const columns = numeric.length === 3 && counts && start !== 0 ? numeric.slice(1) : numeric;
  if (columns.length !== 2) throw new TextError('Copy just two columns, or head the ones to use X and Y.');
  return columns;
}

/** Readings have no usual headings, and a column that counts up is as likely their day as their number. */
function readingColumns(headers: Heading[][], rows: Row[]): number[] {
  const holdsValue = (text: string): boolean => isDate(text) || (isNumeric(text) && !isClock(text));
  const columns = [
    ...new Set(rows.flatMap(({ cells }) => cells.flatMap((cell, i) => (holdsValue(String(cell)) ? [i] : [])))),
  ];
  if (columns.length !== 2)
    throw new TextError('Copy just two columns of numbers, in the order in which they are wanted.');
  const [a, b] = columns.sort((one, other) => one - other);
  return headers.some((header) => /^y\b/.test(header[a]?.name) && /^x\b/.test(header[b]?.name)) ? [b, a] : [a, b];
}

/** The headings of each row above the data, the nearest first. */
function headersOf(above: Row[]): Heading[][] {
  const units = above.length > 1 && isUnitRow(above[above.length - 1]) ? above.at(-1) : undefined;
  return (units ? above.slice(0, -1) : above)
    .slice(-10)
    .reverse()
    .map((row, i) => headingsOf(row, i === 0 ? units : undefined));
}

/** That of the heading's unit. Brackets that hold no unit are passed over, and a plain number has none to convert. */
function headedSize(heading: Heading | undefined, measure: Measure, units: Units): number | undefined {
  if (!heading || measure === 'number') return undefined;
  const size = sizeOf(heading.unit, measure, units);
  if (size !== undefined || !isUnit(heading.unit) || !/[)\]]$/.test(heading.text)) return size;
  throw new TextError(
    `The unit of ${quoted(heading.text)} does not suit this table; correct it, or copy only the numbers.`,
  );
}

/** The date of time 0. Dates that are pasted without one set it. */
export interface Calendar {
  startDate?: string;
}

export interface PasteOptions {
  /** Of the columns whose headings name none. Default: the project's. */
  unitNames?: string[];
  calendar?: Calendar;
}

/**
 * Reads rows copied from a spreadsheet or a text file, with or without headings and decimal commas. Two lengths are
 * coordinates, and all else are readings of any size. Times may be dates.
 */
export function readTable(
  text: string,
  units: Units,
  measures: Measure[] = ['length', 'length'],
  { unitNames = [], calendar = {} }: PasteOptions = {},
): Point[] {
  const areReadings = measures.some((measure) => measure !== 'length');
  const tooMuch = new TextError(`At most ${PASTE_LIMITS.rows} points can be pasted at once.`);
  if (text.length > PASTE_LIMITS.characters) throw tooMuch;
  const all = splitRows(text).rows.filter(({ cells }) => /[^,;]/.test(cells.join('')));
  // A title may hold a number, but has no second cell.
  const isData = ({ cells }: Row): boolean =>
    cells.some(isNumeric) && (cells.length > 1 || !/\p{L}{3}/u.test(String(cells[0])));
  const first = all.findIndex((row) => isData(row) && !isUnitRow(row));
  if (first < 0)
    throw new TextError(
      `There are no ${areReadings ? 'numbers' : 'coordinates'} in what was pasted; copy two columns, x and y.`,
    );
  const [headers, rows] = [headersOf(all.slice(0, first)), all.slice(first)];
  if (rows.length > PASTE_LIMITS.rows) throw tooMuch;
  const columns = (areReadings ? readingColumns : coordinateColumns)(headers, rows);
  const width = Math.max(rows[0].cells.length, headers[0]?.length ?? 0);
  const long = rows.find(({ cells }) => cells.slice(width).some(isNumeric));
  if (long) throw new TextError(`Row ${long.number}: It has more numbers than the first row.`);

  const [xs, ys] = columns.map((column, axis): number[] => {
    const [measure, heading] = [measures[axis], headers[0]?.length > 1 ? headers[0][column] : undefined];
    if (measure === 'time' && isDate(textAt(rows[0], column))) {
      const clockOf = (row: Row): string => (isClock(textAt(row, column + 1)) ? ` ${textAt(row, column + 1)}` : '');
      return datedTimes(rows, (row) => textAt(row, column) + clockOf(row), heading, units, calendar);
    }
    const size = headedSize(heading, measure, units) ?? sizeOf(unitNames[axis] ?? '', measure, units);
    const mark = markOf(rows, [column]) ?? markOf(rows, columns);
    return rows.map((row) => inRow(row, () => numberOf(row.cells[column], measure, units, size, mark)));
  });
  return rows.map((row, i) => (areReadings ? [xs[i], ys[i]] : inRow(row, () => checked([xs[i], ys[i]]))));
}

function datedTimes(
  rows: Row[],
  textOf: (row: Row) => string,
  heading: Heading | undefined,
  units: Units,
  calendar: Calendar,
): number[] {
  const { times, startDate } = timesOf(readDates(rows, textOf, heading?.text), units, calendar.startDate);
  const early = rows[times.findIndex((time) => time < 0)];
  if (early)
    throw new TextError(
      `Row ${early.number}: ${quoted(textOf(early))} is before the project’s start date, ${startDate}; move that, or leave the row out.`,
    );
  calendar.startDate = startDate;
  return times;
}

/**
 * Reads one row or one column of numbers, under a heading or not. A gap is refused, since it would shift all that
 * follow it. Times may be dates, where there is a start date.
 */
export function readList(text: string, units: Units, dimension: Dimension, startDate?: string): number[] {
  const tooMuch = new TextError(`At most ${PASTE_LIMITS.rows} values can be given at once.`);
  if (text.length > PASTE_LIMITS.characters) throw tooMuch;
  if (text.trim() === '') return [];
  const lines = text.trimEnd().split(/\r\n?|\n/);
  const heading =
    lines.length > 1 && /^\p{L}{3}.*[)\]]$|^(rain|time|date|precip|evap)/iu.test(lines[0].trim())
      ? headingOf(lines[0].trim())
      : undefined;
  const isRow = lines.length === 1 && !isDate(lines[0]);
  const listed = (line: string): string[] =>
    line.split(/[,;\t]/).every(isDate) ? line.split(/[,;\t]/) : cellsOf(line);
  const cells = isRow ? listed(lines[0].replace(/[,;]$/, '').replace(/^ +/, '')) : lines.slice(heading ? 1 : 0);
  if (cells.length > PASTE_LIMITS.rows) throw tooMuch;
  const rows = cells.map((cell, i): Row => ({ number: i + 1, cells: [cell.trim().replace(/\s/g, ' ')] }));
  if (dimension === 'time' && isDate(cells[0])) {
    if (startDate === undefined) throw new TextError('Dates need a start date; give the project one, or give times.');
    return datedTimes(rows, (row) => textAt(row, 0), heading, units, { startDate });
  }
  const [size, mark] = [headedSize(heading, dimension, units), markOf(rows, [0])];
  return rows.map(({ number, cells: [cell] }, i) => {
    if (/\d\s+\d|[\t;]|,\s/.test(cells[i].trim()))
      throw new TextError(`Line ${number} has several values; give one row or one column.`);
    let value = 0;
    // In a list that is typed, each number keeps the mark that it was given.
    const refusal = refusalOf(
      () => void (value = numberOf(cell, dimension, units, size, String(cell).includes('.') ? undefined : mark)),
    );
    if (refusal) throw new TextError(`Value ${number}: ${refusal}`);
    return value;
  });
}
