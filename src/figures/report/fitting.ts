// Fits words to lines, and columns to the page.
import { max, sum } from 'd3-array';
import type { Drawing, MeasureText } from '../drawing';
import { wrapLines } from '../sheet/text';
import { hasHeader, headerCells, type Cell, type Report, type Table } from './document';
import { CELL_PADDING, POINT, SHEET_MARGIN, STYLES, TEXT_WIDTH, type StyleName, type TextStyle } from './style';

export const widthOf = (text: string, { size, isBold }: TextStyle, measure: MeasureText): number =>
  measure(text, size * POINT, isBold);

/** A word that is longer than a line is broken. */
export const wrap = (text: string, width: number, style: TextStyle, measure: MeasureText): string[] =>
  wrapLines(text, (line) => widthOf(line, style, measure) <= width);

/** For a place that has one line only. */
export function shortened(text: string, width: number, style: TextStyle, measure: MeasureText): string {
  if (widthOf(text, style, measure) <= width) return text;
  return `${wrap(text, width - widthOf('…', style, measure), style, measure)[0]}…`;
}

/** Room for "Page 100 of 100". */
export const PAGE_COUNT_WIDTH = 35;

/** A sheet's caption takes the place of the header, so its footer bears the stamp. */
export function sheetFooter({ stamp, footer }: Report, { width }: Drawing, measure: MeasureText): [string, StyleName] {
  const name = stamp ? 'stamp' : 'margin';
  return [shortened(stamp || footer, width - 2 * SHEET_MARGIN.side - PAGE_COUNT_WIDTH, STYLES[name], measure), name];
}

/** Its paragraphs, each with its style. */
export function cellParts({ text, note, isFlagged }: Cell, isHead: boolean): [string, StyleName][] {
  const first: [string, StyleName] = [text, isHead ? 'cellHead' : isFlagged ? 'cellFlag' : 'cell'];
  return note ? [first, [note, 'cellNote']] : [first];
}

/** Word processors measure a little differently. */
const SLACK = 0.6;
/** No one word may claim more. */
const LONGEST_WORD = 48;
/** Where there is room, a column of names is this wide, so that tables line up. */
const NAME_COLUMN = 42;
const GUTTER = 10;

/** Raises each width towards what it wants, all to the same level, until the text is filled. */
function share(least: number[], wanted: number[]): number[] {
  const at = (level: number): number[] => least.map((width, k) => Math.max(width, Math.min(level, wanted[k])));
  let [low, high] = [0, TEXT_WIDTH];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (sum(at(middle)) > TEXT_WIDTH) high = middle;
    else low = middle;
  }
  return at(low);
}

/** They fill the text's width. Words are kept whole if they can be, and then as many cells on one line as can be. */
export function columnWidths(table: Table, measure: MeasureText): number[] {
  const { columns, rows, isForm } = table;
  if (isForm) return columns.map((_, k) => (k === 0 ? NAME_COLUMN : (TEXT_WIDTH - NAME_COLUMN) / (columns.length - 1)));
  const widest = (pieces: (text: string, isHead: boolean) => string[]): number[] =>
    columns.map((_, k) => {
      const widths = (cell: Cell, isHead: boolean): number[] =>
        cellParts(cell, isHead).flatMap(([text, name]) =>
          pieces(text, name === 'cellHead').map((piece) => widthOf(piece, STYLES[name], measure)),
        );
      const head = hasHeader(table) ? widths(headerCells(table)[k], true) : [];
      return (max([...head, ...rows.flatMap((row) => widths(row[k], false))]) ?? 0) + 2 * CELL_PADDING.x + SLACK;
    });
  const words = widest((text) => text.split(' ')).map((width) => Math.min(width, LONGEST_WORD));
  const bodies = widest((text, isHead) => (isHead ? text.split(' ') : [text]));
  const whole = widest((text) => [text]);
  const named = (widths: number[]): number[] => widths.with(0, Math.min(widths[0], LONGEST_WORD));
  const aligned = whole.with(0, Math.max(whole[0], NAME_COLUMN));
  let widths = columns.map(() => 0);
  for (const wanted of [words, named(bodies), bodies, whole, aligned]) widths = share(widths, wanted);
  // Numbers spread across what is left. Words stay near their names, and leave it to the last column.
  const last = widths.length - 1;
  const even = (TEXT_WIDTH - sum(widths)) / Math.max(1, last);
  const inner = widths
    .slice(0, last)
    .map((width, k) => width + (k === 0 ? 0 : columns[last].isNumeric ? even : Math.min(even, GUTTER)));
  return [...inner, TEXT_WIDTH - sum(inner)];
}
