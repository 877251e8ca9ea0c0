// One description of a report, which both formats are written from.
import type { Drawing } from '../drawing';

/** Words, with references to figures by their numbers. */
export type Prose = string | (string | { figure: number })[];

export interface Cell {
  text: string;
  /** On a fainter line below. */
  note?: string;
  /** It must not be overlooked. */
  isFlagged?: boolean;
}

export interface Column {
  label: string;
  unit?: string;
  isNumeric?: boolean;
}

export interface Table {
  kind: 'table';
  /** With one, it is numbered. */
  caption?: string;
  /** Without any label, it has no header. */
  columns: Column[];
  rows: Cell[][];
  /** What is wrong with its numbers. It is repeated with the header. */
  stamp?: string;
  /** Its rows have room for a pen. */
  isForm?: boolean;
}

export interface NumberedFigure {
  number: number;
  caption: string;
  /** Or why there is none. */
  drawing: Drawing | string;
}

export interface Logo {
  url: string;
  /** In millimetres. */
  width: number;
  height: number;
}

export type Level = 1 | 2;

export type Block =
  | { kind: 'title'; company: string; subject: string; title: string; logo?: Logo }
  | { kind: 'heading'; level: Level; text: string }
  /** One that `leadsOn` stays on the page of what follows it. */
  | { kind: 'paragraph'; text: Prose; style?: 'lead' | 'note'; leadsOn?: boolean }
  | { kind: 'list'; items: string[] }
  | { kind: 'notice'; text: string }
  | Table
  /** One across the text, or two side by side. */
  | { kind: 'figures'; figures: NumberedFigure[] }
  /** A page of the drawing's own size. */
  | { kind: 'sheet'; number: number; caption: string; drawing: Drawing };

export interface Report {
  title: string;
  author: string;
  /** Width and height in millimetres. */
  paper: [number, number];
  /** On every page: at the top left and right, at the bottom left, and what is wrong with any result. */
  header: [string, string];
  footer: string;
  stamp: string;
  blocks: Block[];
}

export const heading = (level: Level, text: string): Block => ({ kind: 'heading', level, text });
export const paragraph = (text: Prose, style?: 'lead' | 'note'): Block => ({ kind: 'paragraph', text, style });
export const opening = (text: Prose): Block => ({ kind: 'paragraph', text, leadsOn: true });
export const notice = (text: string): Block => ({ kind: 'notice', text });

export const proseText = (prose: Prose): string =>
  [prose]
    .flat()
    .map((part) => (typeof part === 'string' ? part : `Figure ${part.figure}`))
    .join('');

export const hasHeader = ({ columns }: Table): boolean => columns.some(({ label }) => label);

export const headerCells = ({ columns }: Table): Cell[] =>
  columns.map(({ label, unit }) => ({ text: label, note: unit || undefined }));

/** A copy with every text changed, but for those of drawings and the logo. */
export function mapTexts<Value>(value: Value, change: (text: string) => string): Value {
  if (typeof value === 'string') return change(value) as Value;
  if (Array.isArray(value)) return value.map((each) => mapTexts(each, change)) as Value;
  if (typeof value !== 'object' || value === null || 'marks' in value || 'url' in value) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, mapTexts(each, change)])) as Value;
}

/** The number that each heading and each captioned table bears, such as "3.2" and "7". */
export function numbering(blocks: Block[]): Map<Block, string> {
  const numbers = new Map<Block, string>();
  let [chapter, part, table] = [0, 0, 0];
  for (const block of blocks) {
    if (block.kind === 'table' && block.caption) numbers.set(block, `${++table}`);
    if (block.kind !== 'heading') continue;
    [chapter, part] = block.level === 1 ? [chapter + 1, 0] : [chapter, part + 1];
    numbers.set(block, block.level === 1 ? `${chapter}` : `${chapter}.${part}`);
  }
  return numbers;
}

const isShort = ({ rows }: Table): boolean => rows.length <= 8 && rows.flat().every(({ text }) => text.length <= 200);

/** A short table stays on one page. A long one leaves no row alone at either end. */
export const keepsWithNextRow = (table: Table, row: number): boolean =>
  row < table.rows.length - 1 && (isShort(table) || row === 0 || row === table.rows.length - 2);
