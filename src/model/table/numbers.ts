// The numbers of a column, whichever marks its sheet uses for decimals and thousands.
import { readNumber, TextError } from '../edits/geometry-text';
import type { Units } from '../project';
import { tidy } from '../quantity';
import type { Cell } from '../spreadsheet';
import { quoted, type Row } from './cells';
import { sizeOf, type Measure } from './measures';

export const isNumeric = (cell: Cell = ''): boolean => typeof cell === 'number' || /^[-+−–]? ?[.,]?\d/.test(cell);

/** As spreadsheets and loggers mark a reading that was not taken. */
export const isMissing = (cell: Cell = ''): boolean =>
  /^([-–—]*|#?n\/?a|nan|null|none|-9999?([.,]0+)?)$/i.test(String(cell));

const PARTS = /^([-+−–]? ?[\d.,](?:[\d., '’]*[\d.,])?)((?:e[-+−]?\d+| ?[x×*] ?10\^[-+−]?\d+)?) ?(.*)$/i;
/** 12,345 and 12.345, whose mark may be either. */
const DOUBTFUL = /^[-+−–]?[1-9]\d{0,2}[.,]\d{3}$/;

export type Mark = '.' | ',' | 'both';

/** The decimal mark that some cells give away. */
export function markOf(rows: Row[], columns: number[]): Mark | undefined {
  const marks = new Set<Mark>();
  for (const { cells } of rows)
    for (const cell of columns.map((column) => cells[column])) {
      const [, digits, power, unit] = (typeof cell === 'string' && PARTS.exec(cell)) || [];
      if (!digits || /^[-/:]/.test(unit) || (DOUBTFUL.test(digits) && !power)) continue;
      const [last, ...others] = (digits.match(/[.,]/g) ?? []).reverse();
      if (last && !others.includes(last)) marks.add(last as Mark);
      else if (last && /^\D?\d{1,3}([.,]\d{3})+$/.test(digits)) marks.add(last === '.' ? ',' : '.');
    }
  return marks.size > 1 ? 'both' : [...marks][0];
}

/** The digits, with the doubt taken out of them. */
function settled(digits: string, mark: Mark | undefined): string {
  if (!DOUBTFUL.test(digits)) return digits;
  const own = digits.includes(',') ? ',' : '.';
  const [decimal, whole] = [digits.replace(',', '.'), digits.replace(own, '')];
  if (mark === 'both' || (!mark && own === ','))
    throw new TextError(`${digits} could be ${decimal} or ${whole}; write it as ${decimal}0 or ${whole}.`);
  return (mark ?? '.') === own ? decimal : whole;
}

/** `size` is that of the column's unit. A cell may name its own. With no mark known, a point is a decimal point. */
export function numberOf(cell: Cell = '', measure: Measure, units: Units, size = 1, mark?: Mark): number {
  if (typeof cell === 'number') return tidy(cell * size);
  // Chainages are written 1+250, or 12+50 in feet.
  const [, digits, power, unit] = PARTS.exec(cell.replace(/^(\d+)\+(?=\d{2,3}([.,]\d+)?$)/, '$1')) ?? [];
  if (!digits)
    throw new TextError(cell ? `${quoted(cell)} is not a number; correct it.` : 'A number is missing; fill it in.');
  const plain = digits.replace(/['’]/g, ' ');
  const value = readNumber(
    (power ? plain.replace(DOUBTFUL, (all) => `${all}0`) : settled(plain, mark)) + power,
    units,
    'number',
  );
  const scale = unit ? sizeOf(unit, measure, units) : size;
  if (scale === undefined) throw new TextError(`${quoted(cell)} is not a number in a unit of this column; correct it.`);
  if (!Number.isFinite(value * scale)) throw new TextError(`${quoted(cell)} is out of range.`);
  return scale === 1 ? value : tidy(value * scale);
}

export const isDoubtful = (cell: Cell = ''): boolean => typeof cell === 'string' && DOUBTFUL.test(cell);
