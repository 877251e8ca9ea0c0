import { toDigits } from './numbers';
import type { ReportGroup } from './report';

/** NaN leaves a cell empty. */
export type Cell = string | number;

/** How a spreadsheet tells that pasted text is a formula. A leading quote would be stripped, and could hide one. */
const FORMULA_START = /^[=+\-@"＝＋－＠]/;

export function cellText(cell: Cell): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? String(toDigits(cell, 12)) : '';
  const text = cell.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').trim();
  return FORMULA_START.test(text) ? `'${text}` : text;
}

/** Rows as tab-separated text. Numbers stay numbers, and text stays text in its own cell. */
export const spreadsheetText = (rows: Cell[][]): string =>
  rows.map((row) => `${row.map(cellText).join('\t')}\n`).join('');

export const heading = ({ label, unit }: { label: string; unit?: string }): string =>
  unit ? `${label} (${unit})` : label;

/** One unrounded number to a row. Errors get a column if there are any, and so do times. */
export function reportRows(groups: ReportGroup[], warnings: string[]): Cell[][] {
  const hasErrors = groups.some(({ rows }) => rows.some(({ error }) => error !== undefined));
  const clock = groups.find(({ at }) => at)?.at;
  const when = (cell: Cell): Cell[] => (clock ? [cell] : []);
  return [
    [
      ...when(clock ? heading(clock) : ''),
      'Group',
      'Quantity',
      'Value',
      'Unit',
      ...(hasErrors ? ['Estimated error'] : []),
    ],
    ...groups.flatMap(({ title, rows, at }) =>
      rows.flatMap(({ object, label, value, unit, error = NaN, details = [] }) => [
        [
          ...when(at?.value ?? NaN),
          title,
          object ? `${object}: ${label}` : label,
          value,
          unit,
          ...(hasErrors ? [error] : []),
        ],
        ...details.map((detail) => [
          ...when(at?.value ?? NaN),
          title,
          `${object ? `${object}: ` : ''}${label}, ${detail.label}`,
          detail.value,
          detail.unit,
        ]),
      ]),
    ),
    ...warnings.map((warning) => [...when(NaN), '', 'Warning', warning]),
  ];
}
