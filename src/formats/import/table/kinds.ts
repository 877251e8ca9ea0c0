// Finds a table's headings, and tells from them what it holds.
import { coordinateColumns } from '../../../model/edits/pasted-table';
import { TextError } from '../../../model/edits/geometry-text';
import { quoted, textAt, type Row } from '../../../model/table/cells';
import { isDate } from '../../../model/table/dates';
import { headingOf, headingsOf, isUnitRow, type Heading } from '../../../model/table/headings';
import { isNumeric } from '../../../model/table/numbers';
import { readBoreholes } from './boreholes';
import { readCurves } from './curves';
import { readHeads } from './heads';
import { PROPERTIES, readMaterials } from './materials';
import type { Role } from './names';
import { readCoordinates, readProfiles } from './profiles';
import { readRecord } from './records';
import { hasRole, type Sheet } from './sheet';

export interface Kind {
  name: string;
  /** It has a column for one role of each list. */
  needs: Role[][];
  read: (sheet: Sheet) => void;
  /** The sheets of a workbook are read in this order, so that each finds what it refers to. */
  turn: number;
}

const SOIL: Role[] = ['material', 'surface', 'name', 'region'];
const COORDINATES: Kind = { name: 'coordinates', needs: [['x'], ['y']], read: readCoordinates, turn: 2 };
const PROFILES: Kind = { name: 'layer profiles', needs: [['x']], read: readProfiles, turn: 2 };

/** The first that fits is taken. */
const KINDS: Kind[] = [
  {
    name: 'soil curves',
    needs: [
      ['suction', 'pressure'],
      ['waterContent', 'relativeK', 'k'],
    ],
    read: readCurves,
    turn: 1,
  },
  { name: 'piezometers', needs: [['probe'], ['head', 'pressure', 'waterDepth', 'x']], read: readHeads, turn: 3 },
  {
    name: 'borehole logs',
    needs: [
      ['x', 'borehole'],
      ['top', 'bottom', 'thickness'],
      ['material', 'surface'],
    ],
    read: readBoreholes,
    turn: 2,
  },
  {
    name: 'borehole logs',
    needs: [['borehole'], ['top', 'bottom', 'thickness'], ['remark']],
    read: readBoreholes,
    turn: 2,
  },
  {
    name: 'piezometers',
    needs: [
      ['borehole', 'name'],
      ['head', 'pressure', 'waterDepth'],
    ],
    read: readHeads,
    turn: 3,
  },
  { name: 'piezometers', needs: [['x'], ['y'], ['head', 'pressure']], read: readHeads, turn: 3 },
  { name: 'materials', needs: [SOIL, Object.keys(PROPERTIES) as Role[]], read: readMaterials, turn: 0 },
  { name: 'a record in time', needs: [['date', 'time', 'counted']], read: readRecord, turn: 4 },
  COORDINATES,
  PROFILES,
];

/** Rows of titles that may stand above the headings. */
const MOST_TITLES = 100;

export interface Found {
  kind: Kind;
  headings: Heading[];
  rows: Row[];
  /** Totals and remarks under the table. */
  footer: Row[];
}

const filled = ({ cells }: Row): number => cells.filter((cell) => cell !== '').length;
const isValue = (cell: string | number): boolean =>
  typeof cell === 'number' || (isNumeric(cell) && !/\p{L}{3}|^1\//u.test(cell)) || isDate(cell);

function kindOf(headings: Heading[]): Kind | undefined {
  const kind = KINDS.find(({ needs }) =>
    needs.every((roles) => roles.some((role) => headings.some((each) => hasRole(each, role)))),
  );
  const hasBase = headings.some((each) => hasRole(each, 'bottom') || /^(top|base|bottom) /.test(each.name));
  return kind === COORDINATES && hasBase ? PROFILES : kind;
}

function bodyOf(header: Row, below: Row[]): Pick<Found, 'rows' | 'footer'> {
  const repeated = header.cells.join();
  const rows = below.filter(
    (row) =>
      !/^[-=_ ]+$/.test(row.cells.join('')) && (row.cells[0] !== header.cells[0] || row.cells.join() !== repeated),
  );
  const isFooter = (row: Row): boolean =>
    /^(totals?|sum|mean|average)\b ?:?$/i.test(textAt(row, 0)) || (filled(row) === 1 && !row.cells.some(isValue));
  const end = rows.findLastIndex((row) => !isFooter(row)) + 1;
  const long = rows.slice(0, end).find(({ cells }) => cells.slice(header.cells.length).some(isNumeric));
  if (long)
    throw new TextError(
      `Row ${long.number} has more numbers than there are headings; head each column, and with decimal commas part the cells by semicolons.`,
    );
  return { rows: rows.slice(0, end), footer: rows.slice(end) };
}

/** Two columns of numbers under no headings are coordinates. */
function unheaded(all: Row[]): Found | undefined {
  const first = all.findIndex((row) => filled(row) > 1);
  const rows = all.slice(first);
  if (first < 0 || rows[0].cells.filter(isValue).length < 2 || rows[0].cells.some((cell) => isDate(String(cell))))
    return undefined;
  const [x, y] = coordinateColumns([], rows);
  const header = { number: 0, cells: rows[0].cells.map((_, i) => (i === x ? 'X' : i === y ? 'Y' : '')) };
  return { kind: COORDINATES, headings: header.cells.map((cell) => headingOf(cell)), ...bodyOf(header, rows) };
}

export function findTable(all: Row[]): Found | undefined {
  for (const [i, header] of all.slice(0, MOST_TITLES).entries()) {
    if (filled(header) < 2 || header.cells.some(isValue)) continue;
    const units = all[i + 1] && isUnitRow(all[i + 1]) ? all[i + 1] : undefined;
    const start = i + (units ? 2 : 1);
    // A title block has pairs such as "Date, to be agreed", but no numbers under them.
    if (!all.slice(start, start + 3).some(({ cells }) => cells.some(isValue))) continue;
    const next = all[start];
    if (filled(next) > 1 && !next.cells.some(isValue) && !isUnitRow(next) && kindOf(headingsOf(next))) continue;
    const headings = headingsOf(header, units);
    const kind = kindOf(headings);
    if (kind) return { kind, headings, ...bodyOf(header, all.slice(start)) };
  }
  return unheaded(all);
}

export const noRows = (): TextError => new TextError('The table has headings but no rows; fill it in.');

export function unknownTable(rows: Row[]): TextError {
  const top = rows.find((row) => filled(row) > 1);
  if (top && top === rows.at(-1) && kindOf(headingsOf(top))) return noRows();
  if (rows.length === 1 && /[,;]/.test(textAt(rows[0], 0))) return noRows();
  if (!top)
    return new TextError(
      'There is no table in this; choose a .dxf, .gsz, .s2d, .xlsx or CSV file, or copy cells with their headings.',
    );
  return new TextError(
    `No table is known under the headings ${top.cells.slice(0, 6).map(quoted).join(', ')}. Give rows of numbers under headings such as ` +
      '"X, Y", "Borehole, Chainage, Ground level, Depth to, Material", "Material, k", "Suction, Water content", "Date, Rainfall" or "Piezometer, X, Y, Head".',
  );
}
