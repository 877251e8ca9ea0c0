// From the text of a file or of the clipboard to rows of cells.
import Papa from 'papaparse';
import { cellsOf, refusalOf, TextError } from '../edits/geometry-text';
import type { Cell } from '../spreadsheet';

/** docs/import-tables.md lists them for users. */
export const TABLE_LIMITS = {
  bytes: 32 * 2 ** 20,
  unpackedBytes: 128 * 2 ** 20,
  sheets: 50,
  /** Of all sheets together, with the empty rows of a text. */
  rows: 250_000,
  columns: 256,
  cells: 4_000_000,
  cellCharacters: 2000,
} as const;

export interface Row {
  /** As a spreadsheet counts. */
  number: number;
  /** Trimmed, and without the empty ones at the end. Only a workbook has cells that are numbers already. */
  cells: Cell[];
}

export const tooLarge = (most: number, things: string): TextError =>
  new TextError(`The table has over ${most.toLocaleString('en-US')} ${things}; keep only what is needed.`);

/** One spelling of what looks alike: accents composed, East Asian wide forms narrowed, and nothing unseen. */
const plainText = (text: string): string =>
  text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u200b\ufeff]|[^\P{Cc}\s]/gu, '')
    .replace(/\s+/g, ' ')
    .normalize();

/** Makes rows, and keeps count of them against the limits. An empty row gives nothing. */
export function rowMaker(): (number: number, cells: Cell[]) => Row[] {
  let [rows, total] = [0, 0];
  return (number, given) => {
    if (++rows > TABLE_LIMITS.rows) throw tooLarge(TABLE_LIMITS.rows, 'rows');
    if ((total += given.length) > TABLE_LIMITS.cells) throw tooLarge(TABLE_LIMITS.cells, 'cells');
    const cells = Array.from(given, (cell = '') => {
      if (typeof cell === 'number') return cell;
      if (cell.length > TABLE_LIMITS.cellCharacters)
        throw tooLarge(TABLE_LIMITS.cellCharacters, 'characters in a cell');
      const text = plainText(cell);
      // Quotes after padding, and the marks that keep a spreadsheet from reading a cell as a number.
      return text
        .trim()
        .replace(/^=?"(.*)"$|^'(?=[-+]?\d)/, '$1')
        .trim();
    });
    while (cells.at(-1) === '') cells.pop();
    if (cells.length > TABLE_LIMITS.columns) throw tooLarge(TABLE_LIMITS.columns, 'columns');
    return cells.length > 0 ? [{ number, cells }] : [];
  };
}

/** In order of precedence. With the last but one, a comma without a space is a decimal comma. */
const SEPARATORS = ['\t', ';', '|', ',', ', ', ' '] as const;
type Separator = (typeof SEPARATORS)[number];

const SAMPLE = { characters: 200_000, lines: 500, lineCharacters: 1000 };
const NUMBER = /^[-+−]?(\d[\d.]*,?\d*|[.,]\d+|\d{1,3}(,\d{3})+\.\d+)(e[-+]?\d+)?$/i;
const DATE = /^\d+[-/]\d+[-/]\d+$/;

function separatorOfLine(line: string): Separator {
  const plain = SEPARATORS.slice(0, 3).find((separator) => line.includes(separator));
  if (plain || !line.includes(',')) return plain ?? ' ';
  const areDecimal = (parts: string[]): boolean => parts.every((part) => !part.includes(',') || NUMBER.test(part));
  const parts = line.trim().split(/, +| ,/);
  if (parts.length > 1 && parts.some((part) => part.includes(',')) && areDecimal(parts)) return ', ';
  const words = line.split(' ');
  return areDecimal(words) && words.filter((word) => NUMBER.test(word) || DATE.test(word)).length > 1 ? ' ' : ',';
}

/** That of most lines with numbers, so that a title has no say. */
function separatorOf(text: string): Separator {
  const sample = text.slice(0, SAMPLE.characters).replace(/"[^"\n]*"/g, '0');
  const all = sample.split('\n', SAMPLE.lines).map((line) => line.slice(0, SAMPLE.lineCharacters));
  const lines = all.filter((line) => /(^|[\s,;|])[-+−.]?\d/.test(line) && !line.startsWith('#'));
  const votes = lines.map((line) => separatorOfLine(line.replace(/\t+$/, '')));
  if (votes.includes(', ') && all.every((line) => !line.includes(',') || /, | ,/.test(line))) return ', ';
  // Lines of a title are parted by spaces too, and may outnumber the rows of a short table.
  const isSpaced = (line: string): boolean => line.split(/\s+/).filter((word) => /^[-+−.]?\d/.test(word)).length > 1;
  const cast = votes.flatMap((vote, i) => (vote === ', ' ? ',' : vote !== ' ' || isSpaced(lines[i]) ? vote : []));
  const counts = SEPARATORS.map((separator) => cast.filter((vote) => vote === separator).length);
  const best = SEPARATORS.filter((_, i) => counts[i] === Math.max(...counts));
  // In a tie the headings decide.
  return best.find((separator) => best.length === 2 && all[0].includes(separator)) ?? best[0];
}

/** A unit stays with its number, and with its heading. */
function splitAtSpaces(line: string): string[] {
  const words = line.trim();
  if (/(^|\s)[-+−.]?\d/.test(words)) return words.split(/\s{2,}(?=\S{4})|\s+(?=[-+−]?[.,]?\d)/);
  return words.split(/\s\s/.test(words) ? /\s{2,}/ : /\s(?![([])/);
}

/** Empty rows are left out. */
export function splitRows(whole: string): { rows: Row[]; separator: string } {
  const lines = whole.replace(/\r\r?\n|\r/g, '\n');
  const [hint = '', declared] = /^\ufeff?"?sep=(.)"?\n/i.exec(lines) ?? [];
  const text = lines.slice(hint.length).replace(/\x1a$/, ''); // eslint-disable-line no-control-regex
  const separator = declared ?? separatorOf(text);
  const [rows, rowOf] = [[] as Row[], rowMaker()];
  let number = 0;
  function add(cells: string[]): void {
    const [row] = rowOf(++number, cells);
    if (!row || (/^(#(?![a-z/0]+[!?]?$)|\/\/)/i.test(String(row.cells[0])) && row.cells.length === 1)) return;
    // What is typed by hand may change its separator from line to line.
    const lone = row.cells.length === 1 ? String(row.cells[0]) : '';
    const isMixed = /^[-+−.]?\d.*([;,] |;|\d [-+−.]?\d)/.test(lone);
    rows.push(isMixed ? { number, cells: cellsOf(lone) } : row);
  }
  if (separator === ' ' || separator === ', ') {
    for (const line of text.split('\n', TABLE_LIMITS.rows + 1)) {
      if (line.length > TABLE_LIMITS.cellCharacters)
        throw tooLarge(TABLE_LIMITS.cellCharacters, 'characters in a line');
      add(
        line.includes('\t')
          ? line.split('\t')
          : separator === ' ' && !/, |;/.test(line)
            ? splitAtSpaces(line)
            : cellsOf(line),
      );
    }
    return { rows, separator };
  }
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: '\n',
    fastMode: false,
    step: ({ data, errors }) => {
      if (errors.some(({ code }) => code === 'MissingQuotes') || (errors.length > 0 && data.join().includes('\n')))
        throw new TextError(`Row ${number + 1}: a quotation mark is never closed; remove it, or copy the whole table.`);
      add(data);
    },
  });
  return { rows, separator };
}

/** Puts the row's number before whatever `read` refuses. */
export function inRow<Value>({ number }: Row, read: () => Value): Value {
  let value: Value | undefined;
  const refusal = refusalOf(() => void (value = read()));
  if (refusal) throw new TextError(`Row ${number}: ${refusal}`);
  return value as Value;
}

export const textAt = ({ cells }: Row, column: number): string => String(cells[column] ?? '');

/** A cell as a message shows it. */
export const quoted = (cell: Cell): string => `"${String(cell).replace(/^(.{40}).+/s, '$1…')}"`;
