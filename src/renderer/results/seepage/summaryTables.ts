import { marginText } from '../../../model/number-text';
import { bareText, byObject, type ReportGroup, type ReportRow } from '../../../model/report';
import type { Table } from '../../controls/table';
import type { Cell } from '../../../model/spreadsheet';

export interface PanelTable {
  title: string;
  note?: string;
  table: Table;
}

/** As many columns of numbers as the panel has room for. */
const MOST_COLUMNS = 3;

const marginOf = (cell?: ReportRow): string | undefined =>
  cell?.error === undefined ? undefined : marginText(cell.error);

/** A row for each object where that fits, and otherwise a list for each. */
export function panelTables(group: ReportGroup): PanelTable[] {
  const { title, note } = group;
  const { columns, objects } = byObject(group.rows);
  if (objects[0].name === '' || columns.length > MOST_COLUMNS)
    return objects.map(({ name, cells }) => ({
      title,
      note: name || note,
      table: {
        rows: cells.flatMap((cell) =>
          cell ? [{ label: cell.label, cells: [cell.text], margins: [marginOf(cell)] }] : [],
        ),
      },
    }));
  const rows = objects.map(({ name, cells }) => ({
    label: name,
    note: cells[0]?.details
      ?.map(({ label, text }) => `${label} ${text}`.replace(/ (?=-?\d|\S+$)/g, '\u00a0'))
      .join(', '),
    cells: cells.map((cell) => (cell ? bareText(cell) : '–')),
    margins: cells.map(marginOf),
  }));
  if (columns.length > 1) return [{ title, note, table: { columns, rows } }];
  return [{ title, note: [columns[0].unit, note].filter(Boolean).join(', '), table: { rows } }];
}

/** The summary for a spreadsheet: one unrounded number to a row, after the name of its object. */
export const objectRows = (groups: ReportGroup[], warnings: string[]): Cell[][] => [
  ['Object', 'Quantity', 'Value', 'Unit'],
  ...groups
    .flatMap(({ rows }) => rows)
    .flatMap(({ object = '', label, value, unit, error, details = [] }) => [
      [object, label, value, unit],
      ...(error === undefined ? [] : [[object, `Estimated error of ${label.toLowerCase()}`, error, unit]]),
      ...details.map((detail) => [object, `${label}, ${detail.label}`, detail.value, detail.unit]),
    ]),
  ...warnings.map((warning) => ['', 'Warning', warning]),
];
