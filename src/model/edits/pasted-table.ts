import type { Point, Units } from '../project';
import { readQuantity, type Dimension } from '../quantity';
import { cellsOf, checked, readNumber, refusalOf, TextError } from './geometry-text';

export const PASTE_LIMITS = { characters: 200_000, rows: 2000 };

const isNumeric = (cell: string): boolean => /^[-+−]?[.,]?\d/.test(cell);
const HEADINGS = [/^(x|east\w*|station|chainage|offset|distance)\b/i, /^(y|z|elev\w*|level|height|rl)\b/i];

/** The columns of x and y: those so headed, or the only two that hold numbers other than a count of the rows. */
function columnsOf(headers: string[][], rows: string[][]): number[] {
  for (const header of headers) {
    const named = HEADINGS.map((name) => header.flatMap((cell, i) => (name.test(cell) ? [i] : [])));
    if (header.length === rows[0].length && named.every(({ length }) => length === 1)) return named.flat();
  }
  const numeric = rows[0].flatMap((cell, i) => (isNumeric(cell) ? [i] : []));
  const counts = rows.length > 1 && rows.every((row, i) => Number(row[numeric[0]]) === Number(rows[0][numeric[0]]) + i);
  const columns = numeric.length === 3 && counts && rows[0][numeric[0]] !== '0' ? numeric.slice(1) : numeric;
  if (columns.length !== 2) throw new TextError('Copy just two columns, or head the ones to use X and Y.');
  return columns;
}

/** Readings have no usual headings, and a column that counts up is as likely their day as their number. */
function readingColumns(headers: string[][], rows: string[][]): number[] {
  const columns = [...new Set(rows.flatMap((row) => row.flatMap((cell, i) => (isNumeric(cell) ? [i] : []))))];
  if (columns.length !== 2)
    throw new TextError('Copy just two columns of numbers, in the order in which they are wanted.');
  const [a, b] = columns.sort((one, other) => one - other);
  return headers.some((header) => /^y\b/i.test(header[a]) && /^x\b/i.test(header[b])) ? [b, a] : [a, b];
}

/**
 * Reads rows copied from a spreadsheet or a text file, with or without headings and decimal commas. Two lengths are
 * coordinates, and all else are readings of any size.
 */
export function readTable(text: string, units: Units, dimensions: Dimension[] = ['length', 'length']): Point[] {
  const areReadings = dimensions.some((dimension) => dimension !== 'length');
  const tooMuch = new TextError(`At most ${PASTE_LIMITS.rows} points can be pasted at once.`);
  if (text.length > PASTE_LIMITS.characters) throw tooMuch;
  const lines = text.split(/\r\n?|\n/).filter((line) => /[^\s,;]/.test(line));
  const all = lines.map((line) => (line.includes('\t') ? cellsOf(line) : cellsOf(line.trim())));
  const first = all.findIndex((row) => row.some(isNumeric));
  if (first < 0)
    throw new TextError(
      `There are no ${areReadings ? 'numbers' : 'coordinates'} in what was pasted; copy two columns, x and y.`,
    );
  const rows = all.slice(first);
  if (rows.length > PASTE_LIMITS.rows) throw tooMuch;
  const columns = (areReadings ? readingColumns : columnsOf)(all.slice(0, first), rows);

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
      if (!areReadings) point = checked(point);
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
