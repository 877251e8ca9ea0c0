// The cells of an xlsx workbook. Its XML is scanned and not built into a tree, which for a long record takes gigabytes.
import { TextError } from '../../../model/edits/geometry-text';
import { tidy } from '../../../model/quantity';
import type { Cell } from '../../../model/spreadsheet';
import { rowMaker, TABLE_LIMITS, tooLarge, type Row } from '../../../model/table/cells';
import { dateText, DAY, SERIAL_OF_1970 } from '../../../model/table/dates';
import { decodeXml, unescapeXml } from '../text';
import { unzip } from '../zip';

export interface Worksheet {
  name: string;
  rows: Row[];
  isHidden?: boolean;
}

interface Tag {
  /** With a slash before it, if it closes. */
  name: string;
  attributes: string;
  /** Up to the next tag. */
  text: string;
}

const DAMAGED = 'The workbook is damaged or cut short; save it again as .xlsx.';
const ENTRIES = 10_000;
/** Days from the epoch of 1900 to that of 1904. */
const EPOCH_1904 = 1462;

function* tagsOf(bytes: Uint8Array = new Uint8Array()): Generator<Tag> {
  for (const [, slash, name, attributes = '', text] of decodeXml(bytes).matchAll(
    /<(\/?)(?:\w+:)?(\w+)(\s[^<>]*|\/)?>([^<]*)/g,
  )) {
    yield { name: slash + name, attributes, text };
    if (attributes.endsWith('/')) yield { name: `/${name}`, attributes: '', text: '' };
  }
}

const ATTRIBUTES = new Map<string, RegExp>();

function attribute({ attributes }: Tag, name: string): string {
  if (!ATTRIBUTES.has(name)) ATTRIBUTES.set(name, new RegExp(`[\\s:]${name}=(?:"([^"]*)"|'([^']*)')`));
  const [, double, single] = ATTRIBUTES.get(name)?.exec(attributes) ?? [];
  return unescapeXml(double ?? single ?? '');
}

const textOf = ({ text }: Tag): string => unescapeXml(text).replace(/_x00(0[9AD])_/g, ' ');

function sharedStrings(bytes?: Uint8Array): string[] {
  const strings: string[] = [];
  let isPhonetic = false;
  for (const tag of tagsOf(bytes)) {
    if (tag.name === 'si' && strings.push('') > TABLE_LIMITS.cells) throw tooLarge(TABLE_LIMITS.cells, 'cells');
    else if (tag.name.endsWith('rPh')) isPhonetic = tag.name === 'rPh';
    else if (tag.name === 't' && !isPhonetic && strings.length > 0) strings[strings.length - 1] += textOf(tag);
  }
  return strings;
}

type Format = 'number' | 'percent' | 'date' | 'clock';

function formatOf(id: number, code?: string): Format {
  if (code === undefined) {
    if (id === 9 || id === 10) return 'percent';
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return 'clock';
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'date' : 'number';
  }
  const bare = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, '');
  return /[dy]/i.test(bare) ? 'date' : /[hs]/i.test(bare) ? 'clock' : bare.includes('%') ? 'percent' : 'number';
}

/** By the index of a cell's style. */
function formatsOf(bytes?: Uint8Array): Format[] {
  const [codes, formats] = [new Map<string, string>(), [] as Format[]];
  let isOfCells = false;
  for (const tag of tagsOf(bytes)) {
    const id = attribute(tag, 'numFmtId');
    if (tag.name === 'numFmt') codes.set(id, attribute(tag, 'formatCode'));
    else if (tag.name.endsWith('cellXfs')) isOfCells = tag.name === 'cellXfs';
    else if (tag.name === 'xf' && isOfCells) formats.push(formatOf(Number(id), codes.get(id)));
  }
  return formats;
}

interface Book {
  strings: string[];
  formats: Format[];
  epoch: number;
  rowOf: ReturnType<typeof rowMaker>;
}

function cellOf(tag: Tag, text: string, { strings, formats, epoch }: Book): Cell {
  const type = attribute(tag, 't');
  if (text === '' || (type !== '' && type !== 'n' && type !== 's'))
    return type === 'b' ? (text === '1' ? 'TRUE' : 'FALSE') : text;
  const value = Number(text);
  if (!Number.isFinite(value) || (type === 's' && strings[value] === undefined)) throw new TextError(DAMAGED);
  if (type === 's') return strings[value];
  const format = formats[Number(attribute(tag, 's'))] ?? 'number';
  if (format === 'percent') return `${tidy(100 * value).toExponential()}%`;
  if (format === 'number' || value < 0 || value > 1e6) return tidy(value);
  if (value < 1) return new Date(Math.round(value * DAY) * 1000).toISOString().slice(11, 19);
  return format === 'clock' && value < 10_000
    ? `${tidy(24 * value).toExponential()} h`
    : dateText((value + epoch - SERIAL_OF_1970) * DAY);
}

function rowsOf(bytes: Uint8Array | undefined, book: Book): Row[] {
  const rows: Row[] = [];
  let [number, column, cells, text, isFormula, isWhole] = [0, -1, [] as Cell[], '', false, false];
  let open: Tag | undefined;
  for (const tag of tagsOf(bytes)) {
    if (tag.name === 'row') [number, column, cells] = [Number(attribute(tag, 'r')) || number + 1, -1, []];
    else if (tag.name === 'c') [open, text, isFormula] = [tag, '', false];
    else if (tag.name === 'v' || tag.name === 't') text += textOf(tag);
    else if (tag.name === 'f') isFormula = true;
    else if (tag.name === '/c' && open) {
      const letters = /^[A-Z]{1,3}/.exec(attribute(open, 'r'))?.[0];
      column = letters ? [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1 : column + 1;
      if (isFormula && text === '' && attribute(open, 't') !== 'str')
        throw new TextError(
          `Row ${number} has a formula that was never worked out; open the workbook and save it again.`,
        );
      if (text !== '') cells[column] = cellOf(open, text, book);
    } else if (tag.name === '/row' && cells.length > 0) rows.push(...book.rowOf(number, cells));
    else if (/^\/(work|chart|dialog)sheet$/.test(tag.name)) isWhole = true;
  }
  if (!isWhole) throw new TextError(DAMAGED);
  return rows;
}

export function readWorkbook(bytes: Uint8Array): Worksheet[] {
  const isWanted = (path: string): boolean =>
    /^xl\/(_rels\/workbook\.xml\.rels|((work|chart|dialog)sheets\/)?[^/]+\.xml)$/.test(path) &&
    !path.includes('calcChain');
  const refusals = {
    entries: `The workbook has over ${ENTRIES} parts; copy the tables to a new one.`,
    bytes: `The workbook unpacks to over ${TABLE_LIMITS.unpackedBytes / 2 ** 20} MB; copy the tables to a new one.`,
    damaged: DAMAGED,
  };
  const files = unzip(bytes, isWanted, { entries: ENTRIES, bytes: TABLE_LIMITS.unpackedBytes, refusals });
  if (!files.has('xl/workbook.xml'))
    throw new TextError('This archive is not an .xlsx workbook; save the table as .xlsx or CSV.');
  const paths = new Map<string, string>();
  for (const tag of tagsOf(files.get('xl/_rels/workbook.xml.rels')))
    paths.set(attribute(tag, 'Id'), attribute(tag, 'Target').replace(/^(\/xl\/)?/, 'xl/'));
  const sheets: Tag[] = [];
  let epoch = 0;
  for (const tag of tagsOf(files.get('xl/workbook.xml'))) {
    if (tag.name === 'workbookPr' && /^(1|true)$/.test(attribute(tag, 'date1904'))) epoch = EPOCH_1904;
    if (tag.name === 'sheet' && sheets.push(tag) > TABLE_LIMITS.sheets) throw tooLarge(TABLE_LIMITS.sheets, 'sheets');
  }
  const book = {
    strings: sharedStrings(files.get('xl/sharedStrings.xml')),
    formats: formatsOf(files.get('xl/styles.xml')),
    epoch,
    rowOf: rowMaker(),
  };
  return sheets.map((tag) => {
    const [name, path] = [attribute(tag, 'name').slice(0, 100), paths.get(attribute(tag, 'id')) ?? ''];
    if (/hidden/i.test(attribute(tag, 'state'))) return { name, rows: [], isHidden: true };
    const rows = rowsOf(files.get(path), book);
    files.delete(path);
    return { name, rows };
  });
}
