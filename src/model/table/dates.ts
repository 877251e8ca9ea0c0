// Dates as people spell them. An instant is in seconds from 1970, on the clock of the site: no zone, no summer time.
import { TextError } from '../edits/geometry-text';
import type { Units } from '../project';
import { tidy, unitSize } from '../quantity';
import { inRow, quoted, type Row } from './cells';

export const DAY = 86_400;
/** Spreadsheets count days from 30 December 1899. */
export const SERIAL_OF_1970 = 25_569;

/** How their names start in English, German, French, Spanish, Italian, Portuguese and Dutch. */
const MONTHS =
  'jan|ene|gen feb|fev mar|mrz|mrt|maa apr|avr|abr may|mai|mag|mei jun|juin|giu jul|juil|lug aug|aou|ago sep|set oct|okt|ott|out nov dec|dez|dic'
    .split(' ')
    .map((starts) => new RegExp(`^(${starts})`));
const CLOCK =
  /(?:^|[ t,])(\d\d?)(?::(\d\d)(?::(\d\d(?:[.,]\d+)?))?|(?= ?[ap]\.?m)) ?(?:([ap])\.?m\.?)? ?(?:z|utc|gmt)?(?:([-+])(\d\d):?(\d\d)?)?$/;
const WORDS = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?<=\d)(st|nd|rd|th)\b|\b(of|de|at)\b/g;

const ORDERS = ['dmy', 'mdy', 'ymd'] as const;
type Order = (typeof ORDERS)[number];

interface Spelling {
  /** The midnight that each order of its parts would mean. */
  days: Partial<Record<Order, number>>;
  /** Whether it leaves the order to the rest of its column. */
  isOpen: boolean;
  clock: number;
  offset?: number;
}

function midnight(year: string, month: string, day: string): number | undefined {
  if (!/^(\d\d|1[89]\d\d|2[01]\d\d)$/.test(year) || !/^\d\d? \d\d?$/.test(`${month} ${day}`)) return undefined;
  const full = year.length === 4 ? +year : +year + (+year < 70 ? 2000 : 1900);
  const date = new Date(Date.UTC(full, +month - 1, +day));
  return date.getUTCMonth() === +month - 1 && date.getUTCDate() === +day ? date.getTime() / 1000 : undefined;
}

function spellingOf(cell: string): Spelling | undefined {
  if (cell.length > 60) return undefined;
  const text = cell.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().trim();
  const [time = '', hours = '0', minutes = '0', seconds = '0', half, sign, zoneHours, zoneMinutes = '0'] =
    CLOCK.exec(text) ?? [];
  const clock =
    3600 * (half ? (+hours % 12) + (half === 'p' ? 12 : 0) : +hours) + 60 * +minutes + +seconds.replace(',', '.');
  if (clock > DAY || +minutes > 59 || parseInt(seconds) > 60 || (half && +hours > 12)) return undefined;
  const offset = sign ? Number(`${sign}1`) * (3600 * +zoneHours + 60 * +zoneMinutes) : undefined;
  const date = text
    .slice(0, text.length - time.length)
    .replace(WORDS, ' ')
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  const parts = date.match(/\d+|[a-z]+/g) ?? [];
  if (parts.length !== 3) return undefined;
  const named = parts.findIndex((part) => /[a-z]/.test(part));
  if (named >= 0) parts[named] = String(MONTHS.findIndex((month) => month.test(parts[named])) + 1);
  else if (!/\d ?([-/.]) ?\d+ ?\1 ?\d|\d \d+ \d+$/.test(date) || (/\d \d/.test(date) && !/^\d{4} /.test(date)))
    return undefined;
  // No country puts the month first with points between, and a short year comes first only with hyphens.
  const orders: Order[] =
    parts[0].length === 4
      ? ['ymd']
      : named === 0
        ? ['mdy']
        : named > 0 || date.includes('.')
          ? ['dmy']
          : date.includes('-')
            ? [...ORDERS]
            : ['dmy', 'mdy'];
  const days: Spelling['days'] = {};
  for (const order of orders) {
    const [year, month, day] = [...'ymd'].map((letter) => parts[order.indexOf(letter)]);
    const instant = midnight(year, month, day);
    if (instant !== undefined) days[order] = instant;
  }
  return Object.keys(days).length > 0 ? { days, isOpen: orders.length > 1, clock, offset } : undefined;
}

/** Eight digits alone are a date only in a column that is headed as one. */
export const isDate = (text: string): boolean => !/^\d+$/.test(text) && spellingOf(text) !== undefined;

export const isClock = (text: string): boolean => CLOCK.exec(text.toLowerCase())?.index === 0;

export const dateText = (instant: number): string =>
  new Date(Math.round(instant) * 1000)
    .toISOString()
    .replace(/(T00:00)?(:00)?\.000Z$/, '')
    .replace('T', ' ');

/** The instants of a column. The order of day and month is one for all of it, and a heading may give it as dd/mm. */
export function readDates(rows: Row[], textOf: (row: Row) => string, heading = ''): number[] {
  const hint = /\b(d+\W?m+|m+\W?d+|y+\W?m+)/i.exec(heading.replace(/^[^([]*[([]/, ''))?.[1][0].toLowerCase();
  let orders = ORDERS.filter((order) => !hint || order[0] === hint);
  const spellings = rows.map((row) =>
    inRow(row, () => {
      const text = textOf(row);
      const spelling = spellingOf(
        text.replace(/^\d{5}([.,]\d+)?$/, (serial) => dateText((+serial.replace(',', '.') - SERIAL_OF_1970) * DAY)),
      );
      if (!spelling) throw new TextError(`${quoted(text)} is not a date; write it as 2024-03-31 or 2024-03-31 14:30.`);
      if (spelling.isOpen) orders = orders.filter((order) => order in spelling.days);
      if (orders.length === 0)
        throw new TextError(
          `${quoted(text)} has its day and month in another order than the ${hint ? 'heading' : 'rows above'}; write all dates alike.`,
        );
      return spelling;
    }),
  );
  const zone = spellings[0]?.offset ?? 0;
  return spellings.map(({ days, isOpen, clock, offset = zone }, i) => {
    const [day, other] = new Set(isOpen ? orders.map((order) => days[order]!) : Object.values(days));
    if (other === undefined) return day + clock - offset + zone;
    throw new TextError(
      `Row ${rows[i].number}: ${quoted(textOf(rows[i]))} could be ${dateText(day)} or ${dateText(other)}; ` +
        'head the column "Date (dd/mm/yyyy)" or "Date (mm/dd/yyyy)", or write the year first and in full.',
    );
  });
}

/** Of a project's `startDate`, or of a date that is typed. */
export function instantOf(text: string): number {
  const spelling = spellingOf(text);
  const [day, other] = new Set(Object.values(spelling?.days ?? {}));
  if (!spelling || other !== undefined) throw new TextError('Write the start date as 2024-03-31 or 2024-03-31 14:30.');
  return day + spelling.clock;
}

/** Times in the project's unit. Without a start date, time 0 is the midnight before the first instant. */
export function timesOf(instants: number[], units: Units, startDate?: string): { times: number[]; startDate: string } {
  const first = instants.reduce((least, each) => Math.min(least, each), Infinity);
  const start = startDate === undefined ? Math.floor(first / DAY) * DAY : instantOf(startDate);
  const size = unitSize('time', units);
  return { times: instants.map((instant) => tidy((instant - start) / size)), startDate: dateText(start) };
}
