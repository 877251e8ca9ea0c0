import { LIMITS } from '../limits';
import type { Point, Units } from '../project';
import { readQuantity, type Dimension } from '../quantity';
import { isInRange, tidyPoint } from './geometry-shapes';

/** Text that cannot be used, with the remedy. */
export class TextError extends Error {}

/** The reason that `read` gives for refusing its text, or nothing. */
export function refusalOf(read: () => string | void): string | void {
  try {
    return read();
  } catch (error) {
    if (error instanceof TextError) return error.message;
    throw error;
  }
}

export function readNumber(text: string, units: Units, dimension: Dimension = 'length'): number {
  const reading = readQuantity(text, dimension, units);
  if ('error' in reading) throw new TextError(reading.error);
  return reading.value;
}

function checked(point: Point): Point {
  if (!isInRange(point)) throw new TextError(`Coordinates may not exceed ${LIMITS.coordinate.toExponential()}.`);
  return tidyPoint(point);
}

/** A comma parts two values only where nothing else does; otherwise it is a decimal comma. */
function cellsOf(line: string): string[] {
  const separator = [/\t/, /;/, /,\s+|\s+,/, /\s+(?=[-+−\d.])/].find((candidate) => candidate.test(line.trim())) ?? /,/;
  return line.split(separator).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
}

/** One value, as opposed to a pair. `1,5` is the pair. */
export const isSingle = (text: string): boolean =>
  /^[-+−\d.][^:<]*$/.test(text.trim()) && cellsOf(text.trim()).length === 1;

export interface Slope {
  /** Signed horizontal and vertical parts. */
  run: number;
  rise: number;
  /** What follows the ratio. */
  rest: string;
}

const RATIO = /^@?\s*([-+]?[\d.,]+)\s*([hv]?)\s*:\s*([-+]?[\d.,]*\d)\s*([hv]?)[\s,;]*(.*)$/i;

/** `2.5H:1V` or `1V:2.5H`. Offices differ on what a bare `2:1` means, so it is refused. */
export function readSlope(text: string, units: Units): Slope | null {
  const [, first, firstAxis, second, secondAxis, rest] = RATIO.exec(text.trim()) ?? [];
  if (!first) return null;
  const axes = (firstAxis + secondAxis).toLowerCase();
  if (axes !== 'hv' && axes !== 'vh') throw new TextError('Say which part is horizontal, as in 2.5H:1V.');
  const parts = [first, second].map((part) => readNumber(part, units, 'number'));
  if (parts.includes(0)) throw new TextError('For a level or plumb line, type a step such as @10, 0.');
  const [run, rise] = axes === 'hv' ? parts : parts.reverse();
  return { run, rise, rest };
}

/** `12` rises by 12 and `-12` falls; `to 12` and `y=12` end at that level; `x=30` ends at that x. */
export function alongSlope([x, y]: Point, { run, rise, rest }: Slope, units: Units): Point {
  const [, target = '', amount] = /^(to|y\s*=|x\s*=)?\s*(.*)$/is.exec(rest) ?? [];
  const value = readNumber(amount, units);
  if (/^x/i.test(target)) return checked([value, y + (Math.abs(value - x) * rise) / Math.abs(run)]);
  const dy = target ? value - y : rise < 0 ? -Math.abs(value) : value;
  return checked([x + (Math.abs(dy) * run) / Math.abs(rise), y + dy]);
}

/** The same, for a slope that was typed before. Alone, `47,12` could as well be a point. */
export function alongHeldSlope(from: Point, slope: Slope, typed: string, units: Units): Point {
  const rest = typed.trim();
  if (/^[-+−]?[\d.]+,[\d.]+$/.test(rest)) {
    const [rise, point] = ['.', ', '].map((mark) => rest.replace(',', mark));
    throw new TextError(
      `That could be a rise or a point; type ${rest.includes('.') ? 'one number' : rise} or ${point}.`,
    );
  }
  return alongSlope(from, { ...slope, rest }, units);
}

/** Reads `x, y`, or from the last point `@dx, dy`, `@length<degrees` or a slope with its height. */
export function readPoint(typed: string, last: Point | undefined, units: Units): Point {
  const text = typed.trim().replace(/^\((.*)\)$/, '$1');
  const slope = readSlope(text, units);
  const isRelative = !!slope || text.startsWith('@') || text.includes('<');
  const origin: Point | undefined = isRelative ? last : [0, 0];
  if (!origin) throw new TextError('There is no point to start from yet; type x, y first.');
  if (slope) return alongSlope(origin, slope, units);

  const body = text.replace(/^@\s*/, '');
  const isPolar = body.includes('<');
  const cells = isPolar ? body.split('<') : cellsOf(body);
  if (cells.length !== 2)
    throw new TextError('Type two numbers, such as 20, 5 or @10, 0. With decimal commas: 1,5; 2,5.');
  const [first, second] = [readNumber(cells[0], units), readNumber(cells[1], units, isPolar ? 'angle' : 'length')];
  const angle = (second * Math.PI) / 180;
  const [dx, dy] = isPolar ? [first * Math.cos(angle), first * Math.sin(angle)] : [first, second];
  return checked([origin[0] + dx, origin[1] + dy]);
}

export const PASTE_LIMITS = { characters: 200_000, rows: 2000 };

const isNumeric = (cell: string): boolean => /^[-+−]?[.,]?\d/.test(cell);
const HEADINGS = [/^(x|east\w*|station|chainage|offset|distance)\b/i, /^(y|z|elev\w*|level|height|rl)\b/i];

/** The columns of x and y: those so headed, or the only two that hold numbers other than a count of the rows. */
function columnsOf(headers: string[][], rows: string[][], isTimed: boolean): number[] {
  for (const header of headers) {
    const named = HEADINGS.map((name) => header.flatMap((cell, i) => (name.test(cell) ? [i] : [])));
    if (header.length === rows[0].length && named.every(({ length }) => length === 1)) return named.flat();
  }
  const numeric = rows[0].flatMap((cell, i) => (isNumeric(cell) ? [i] : []));
  // Days in a row look like a count of the rows.
  if (isTimed && numeric.length !== 2) throw new TextError('Copy just two columns: the times, and their values.');
  const counts = rows.length > 1 && rows.every((row, i) => Number(row[numeric[0]]) === Number(rows[0][numeric[0]]) + i);
  const columns = numeric.length === 3 && counts && rows[0][numeric[0]] !== '0' ? numeric.slice(1) : numeric;
  if (columns.length !== 2) throw new TextError('Copy just two columns, or head the ones to use X and Y.');
  return columns;
}

/** Reads rows copied from a spreadsheet or a text file, with or without headings and decimal commas. */
export function readTable(text: string, units: Units, dimensions: Dimension[] = ['length', 'length']): Point[] {
  const tooMuch = new TextError(`At most ${PASTE_LIMITS.rows} points can be pasted at once.`);
  if (text.length > PASTE_LIMITS.characters) throw tooMuch;
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim() !== '');
  const all = lines.map((line) => (line.includes('\t') ? cellsOf(line) : cellsOf(line.trim())));
  const first = all.findIndex((row) => row.some(isNumeric));
  const isTimed = dimensions[0] === 'time' || dimensions[0] === 'seconds';
  if (first < 0 && isTimed)
    throw new TextError('There are no numbers in what was pasted; copy times and their values.');
  if (first < 0) throw new TextError('There are no coordinates in what was pasted; copy two columns, x and y.');
  const rows = all.slice(first);
  if (rows.length > PASTE_LIMITS.rows) throw tooMuch;
  const columns = columnsOf(all.slice(0, first), rows, isTimed);

  // 12,345 alone could mean either; the other cells tell which mark this sheet uses for decimals.
  const cells = rows.flatMap((row) => columns.map((column) => row[column] ?? ''));
  const hasCommas = cells.some((cell) => /,(\d{1,2}|\d{4,})$|(^-?0|\d{4}|\.\d{3}),\d{3}$/.test(cell));
  const hasPoints = cells.some((cell) => /\.(\d{1,2}|\d{4,})$|(^-?0|\d{4}|,\d{3})\.\d{3}$/.test(cell));
  const plain = (cell: string): string => {
    if (hasCommas) return cell.replace(/(?<=[1-9]\d{0,2})\.(?=\d{3}(\D|$))/g, '').replace(',', '.');
    return hasPoints ? cell.replace(/,(?=\d{3})/g, '') : cell;
  };
  return rows.map((row, i) => {
    let point: Point = [0, 0];
    const refusal = refusalOf(() => {
      if (row.length > rows[0].length && row.slice(rows[0].length).some(isNumeric))
        throw new TextError('It has more numbers than the first row.');
      point = columns.map((column, axis) => readNumber(plain(row[column] ?? ''), units, dimensions[axis])) as Point;
      if (!isTimed) point = checked(point);
    });
    if (refusal) throw new TextError(`Row ${first + i + 1}: ${refusal}`);
    return point;
  });
}

/** Reads one row or one column of numbers. A gap is refused, since it would shift all that follow it. */
export function readList(text: string, units: Units, dimension: Dimension): number[] {
  const tooMuch = new TextError(`At most ${PASTE_LIMITS.rows} values can be given at once.`);
  if (text.length > PASTE_LIMITS.characters) throw tooMuch;
  if (text.trim() === '') return [];
  const lines = text.trimEnd().split(/\r\n?|\n/);
  const cells = lines.length === 1 ? cellsOf(lines[0].replace(/[,;]$/, '').replace(/^ +/, '')) : lines;
  if (cells.length > PASTE_LIMITS.rows) throw tooMuch;
  return cells.map((cell, i) => {
    const reading = readQuantity(cell, dimension, units);
    const isSeveral = /\d\s+\d|[\t;]|,\s/.test(cell.trim());
    if (isSeveral) throw new TextError(`Line ${i + 1} has several values; give one row or one column.`);
    if ('error' in reading) throw new TextError(`Value ${i + 1}: ${reading.error}`);
    return reading.value;
  });
}
