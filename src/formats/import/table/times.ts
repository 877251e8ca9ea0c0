// When each row of a record was taken.
import { TextError } from '../../../model/edits/geometry-text';
import { unitOf } from '../../../model/quantity';
import { quoted, textAt, type Row } from '../../../model/table/cells';
import { dateText, isClock, isDate, readDates, timesOf } from '../../../model/table/dates';
import type { Column, Sheet } from './sheet';

/** Dates in one column, with the time of day in another or not; or in columns of years, months and days. */
function datesOf(sheet: Sheet, date?: Column, time?: Column): number[] | undefined {
  const clockOf = (row: Row): string => (time ? ` ${textAt(row, time.index)}` : '');
  if (date) return readDates(sheet.rows, (row) => (textAt(row, date.index) + clockOf(row)).trim(), date.text);
  const parts = ['year', 'month', 'day'].flatMap((part) => sheet.rest().find(({ name }) => name === part) ?? []);
  if (parts.length < 3) return undefined;
  const hour = sheet.rest().find(({ name }) => name === 'hour');
  for (const part of hour ? [...parts, hour] : parts) sheet.use(part);
  const hourOf = (row: Row): string => (hour ? ` ${textAt(row, hour.index).replace(/^\d+$/, '$&:00')}` : clockOf(row));
  return readDates(sheet.rows, (row) => parts.map(({ index }) => textAt(row, index)).join('-') + hourOf(row));
}

export interface Timing {
  /** In the project's unit. Those before its start date are negative. */
  times: number[];
  /** Makes the date that they count from the project's. */
  keep: () => void;
}

export function timingOf(sheet: Sheet): Timing | undefined {
  const { project } = sheet.job;
  const firstOf = ({ index }: Column): string =>
    textAt(sheet.rows.find((row) => textAt(row, index)) ?? sheet.rows[0], index);
  const dated = sheet.rest().find((column) => isDate(firstOf(column)));
  const date = sheet.take('date') ?? (dated && sheet.use(dated));
  const clock = sheet.rest().find((column) => isClock(firstOf(column)));
  const instants = datesOf(sheet, date, clock && sheet.use(clock));
  if (instants) {
    const { times, startDate } = timesOf(instants, project.units, project.startDate);
    const index = date?.index ?? -1;
    sheet.show({ index, label: 'Date' }, '', instants.map(dateText));
    sheet.show({ index, label: 'Time' }, unitOf('time', project.units), times);
    const keep = (): void => {
      if (project.startDate === undefined)
        sheet.note('assumed', `Time 0 is ${startDate}, which becomes the project’s start date.`);
      project.startDate = startDate;
    };
    return { times, keep };
  }
  if (clock)
    throw new TextError(`${quoted(clock.text)} holds times of day; add a column of dates, or give elapsed times.`);
  const column = sheet.take('time') ?? sheet.take('counted');
  if (!column) return undefined;
  const unit = column.unit || (/^(t|elapsed)/.test(column.name) ? '' : column.name);
  const times = sheet.numbers({ ...column, unit }, 'time');
  const early = times.findIndex((time) => time < 0);
  if (early >= 0) throw sheet.fault(early, 'A time cannot be negative; count from 0.');
  return { times, keep: () => {} };
}
