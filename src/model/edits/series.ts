// Tables of a value against time or place.
import type { ZodNumber, ZodType } from 'zod';
import { moment } from '../seepage/schema';
import type { Units } from '../project';
import { tidy, type Dimension } from '../quantity';
import { length } from '../schema-parts';
import { firstUnsorted } from '../time-series';
import { TextError } from './geometry-text';
import { readTable, type Calendar } from './pasted-table';

export type Series = [number, number][];

/** The first column of a table, which rises from row to row. */
export interface Abscissa {
  name: string;
  plural: string;
  dimension: Dimension;
  range: ZodNumber;
  fewestRows: number;
  /** Whether two rows may share a place. */
  jumps?: boolean;
}

export const SECONDS: Abscissa = { name: 'Time', plural: 'times', dimension: 'seconds', range: moment, fewestRows: 2 };
export const TIME: Abscissa = { ...SECONDS, dimension: 'time', fewestRows: 1, jumps: true };
export const ACROSS: Abscissa = { name: 'x', plural: 'values of x', dimension: 'length', range: length, fewestRows: 2 };
export const UPWARDS: Abscissa = { ...ACROSS, name: 'Level', plural: 'levels' };

export const MOST_ROWS = 10_000;

/** Where a row may be: after the row above. A later row can then be put in order in its turn. */
export function rangeOfRow(series: Series, row: number, { range, jumps }: Abscissa): ZodType {
  if (row === 0) return range;
  const [above] = series[row - 1];
  return jumps && series[row - 2]?.[0] !== above ? range.gte(above) : range.gt(above);
}

/** There is no room within a jump. */
export const canInsertAfter = (series: Series, row: number): boolean =>
  series.length < MOST_ROWS && series[row + 1]?.[0] !== series[row][0];

/** The new row changes nothing: it is halfway to the next, or level with the last. */
export function withRowAfter(series: Series, row: number): Series {
  if (!canInsertAfter(series, row)) return series;
  const [x, value] = series[row];
  const step = x - (series.findLast(([other]) => other < x)?.[0] ?? x - 1);
  const [nextX, nextValue] = series[row + 1] ?? [x + 2 * step, value];
  return series.toSpliced(row + 1, 0, [tidy((x + nextX) / 2), tidy((value + nextValue) / 2)]);
}

/** A series with rows pasted in at one of its own. Throws a TextError. */
export function readSeries(
  series: Series,
  row: number,
  text: string,
  units: Units,
  dimension: Dimension,
  values: ZodType,
  { range, plural, fewestRows, jumps, dimension: along }: Abscissa = SECONDS,
  calendar?: Calendar,
): Series {
  const pasted = readTable(text, units, [along, dimension], { calendar });
  const rows = pasted.length === 1 ? series.with(row, pasted[0]) : [...series.slice(0, row), ...pasted];
  if (rows.length > MOST_ROWS || rows.length < fewestRows)
    throw new TextError(`A table has from ${fewestRows} to ${MOST_ROWS} rows.`);
  const unsorted = jumps ? firstUnsorted(rows) : rows.findIndex(([x], i) => x <= rows[i - 1]?.[0]);
  if (unsorted >= 0)
    throw new TextError(`Row ${unsorted + 1}: ${plural} must rise${jumps ? ', but for the two rows of a jump' : ''}.`);
  rows.forEach(([x, value], i) => {
    const refused = !range.safeParse(x).success ? x : !values.safeParse(value).success ? value : undefined;
    if (refused !== undefined) throw new TextError(`Row ${i + 1}: ${refused} is out of range.`);
  });
  return rows;
}

/** The rate that gives each of some totals within its period, and is zero before the first and after the last. */
export function stepsOf(totals: number[], period: number, start: number): Series {
  const rates = [0, ...totals.map((total) => tidy(total / period)), 0];
  const steps = rates.slice(1).flatMap((rate, i): Series => {
    const time = tidy(start + i * period);
    return rate === rates[i] ? [] : [rates[i], rate].map((value) => [time, value]);
  });
  return steps.length > 0 ? steps : [[start, 0]];
}
