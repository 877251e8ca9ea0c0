// Readings against time, as the series that a boundary holds.
import { MOST_ROWS, type Series } from '../../../model/edits/series';
import { TextError } from '../../../model/edits/geometry-text';
import { shortText } from '../../../model/number-text';
import { toDigits } from '../../../model/numbers';
import { tidy, unitSize } from '../../../model/quantity';
import { quoted, textAt } from '../../../model/table/cells';
import { DAY } from '../../../model/table/dates';
import { sizeOf } from '../../../model/table/measures';
import { valueAt } from '../../../model/time-series';
import { counted, type Column, type Sheet } from './sheet';

/** The indices of the rows by rising time, without those that repeat another exactly. */
function inOrder(sheet: Sheet, times: number[], values: (number | undefined)[], mostAtOnce: number): number[] {
  const order = times.map((_, i) => i);
  if (times[0] > times[times.length - 1]) order.reverse();
  if (order.some((row, i) => times[row] < times[order[i - 1]]))
    sheet.note('repaired', 'The rows were put in order of time.');
  order.sort((a, b) => times[a] - times[b]);
  const kept = order.filter((row, i) => times[row] !== times[order[i - 1]] || values[row] !== values[order[i - 1]]);
  if (kept.length < order.length)
    sheet.note('repaired', `Left out as repeats: ${counted(order.length - kept.length, 'row')}.`);
  const clash = kept.find((row, i) => times[row] === times[kept[i - mostAtOnce]]);
  if (clash !== undefined) throw sheet.fault(clash, 'Another row has the same time and another value; remove one.');
  return kept;
}

/** From time 0 on, and without the points within a level stretch. */
function finished(sheet: Sheet, { text }: Column, whole: Series): Series {
  const { startDate } = sheet.job.project;
  if (whole.length === 0) throw new TextError(`${quoted(text)} has no readings; fill it in, or remove it.`);
  const isEarly = whole[0][0] < 0;
  if (isEarly && whole[whole.length - 1][0] <= 0)
    throw new TextError(`${quoted(text)} ends before the project’s start date, ${startDate}; move that.`);
  if (isEarly)
    sheet.note('lost', `What ${quoted(text)} gives before the project’s start date, ${startDate}, is left out.`);
  const later: Series = isEarly ? [[0, tidy(valueAt(whole, 0, true))], ...whole.filter(([time]) => time > 0)] : whole;
  const series = later.filter(([, value], i) => value !== later[i - 1]?.[1] || value !== later[i + 1]?.[1]);
  if (series.length > MOST_ROWS)
    throw new TextError(
      `${quoted(text)} needs ${series.length} points, and a boundary holds ${MOST_ROWS}; take a shorter or coarser record.`,
    );
  return series;
}

export function levelSeries(sheet: Sheet, column: Column, times: number[]): Series {
  const values = sheet.optional(column, 'length');
  const series = inOrder(sheet, times, values, 2).flatMap((i): Series =>
    values[i] === undefined ? [] : [[times[i], values[i]]],
  );
  const missing = values.filter((value) => value === undefined).length;
  if (missing > 0)
    sheet.note('assumed', `${quoted(column.text)} runs straight across ${counted(missing, 'missing reading')}.`);
  if (series.some(([time], i) => time === series[i - 1]?.[0]))
    sheet.note('assumed', `${quoted(column.text)} jumps where two rows have one time.`);
  return finished(sheet, column, series);
}

/** The longest month over the shortest. */
const MONTHS = 31 / 28 + 1e-9;

/** How long each total took to fall, in a record that may leave out its dry periods. Nothing, if none is left out. */
function periodOf(gaps: number[], day: number, { text }: Column): number | undefined {
  const [least, most] = [Math.min, Math.max].map((extreme) => gaps.reduce((a, b) => extreme(a, b), gaps[0]));
  if (most / least <= MONTHS) return undefined;
  const period = [least, day].find((each) => gaps.every((gap) => Math.abs(gap / each - Math.round(gap / each)) < 1e-6));
  if (!period)
    throw new TextError(
      `The rows of ${quoted(text)} are unevenly spaced, so the period of each total is unknown; give rates, such as mm/h.`,
    );
  return period;
}

/** Steps of rain or evaporation, from totals or from rates. */
export function rateSeries(sheet: Sheet, column: Column, times: number[]): Series {
  const { units } = sheet.job.project;
  const name = quoted(column.text);
  const unit = column.unit || (/[a-z].*\/.*$/i.exec(textAt(sheet.rows[0], column.index))?.[0] ?? '');
  const isRate = sizeOf(unit, 'velocity', units) !== undefined;
  const scale = isRate ? 1 : unitSize('rainDepth', units) / unitSize('length', units);
  const values = sheet.optional({ ...column, unit }, isRate ? 'velocity' : 'rainDepth');
  const negative = values.findIndex((value = 0) => value < 0);
  if (negative >= 0)
    throw sheet.fault(negative, `${name} is negative; give rain and evaporation a column each, both positive.`);
  const missing = values.filter((value) => value === undefined).length;
  if (missing > 0) sheet.note('lost', `${name} has ${counted(missing, 'missing reading')}, taken as 0.`);

  const rows = inOrder(sheet, times, values, 1);
  const day = DAY / unitSize('time', units);
  const gaps = rows.length > 1 ? rows.slice(1).map((row, i) => times[row] - times[rows[i]]) : [day];
  const period = isRate ? undefined : periodOf(gaps, day, column);
  const lasting = period
    ? `for ${shortText(period)} ${units.time}, and periods that are not listed are dry`
    : 'until the next';
  sheet.note(
    'assumed',
    `Each ${isRate ? 'rate' : 'total'} of ${name} falls evenly from the time of its row ${lasting}. After the record it is 0.`,
  );
  const series: Series = [];
  let before = 0;
  function step(time: number, rate: number): void {
    if (rate !== before) series.push([time, before], [time, rate]);
    before = rate;
  }
  rows.forEach((row, i) => {
    const span = period ?? gaps[i] ?? gaps[i - 1];
    step(times[row], toDigits(((values[row] ?? 0) * scale) / (isRate ? 1 : span), 12));
    if (i === rows.length - 1 || gaps[i] > 1.5 * span) step(tidy(times[row] + span), 0);
  });
  return finished(sheet, column, series.length > 0 ? series : [[0, 0]]);
}
