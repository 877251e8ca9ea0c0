// The numbers of a summary with their names and units, for a panel, a spreadsheet and a terminal alike.
import { group } from 'd3-array';
import { numberText, shortText } from './number-text';
import { toDigits } from './numbers';
import type { CommonSummary, Result, Summary } from './result';
import { isHistory } from './seepage/answers';

export interface Figure {
  label: string;
  value: string | number;
  unit: string;
  text: string;
  /** Estimated, and absolute. */
  error?: number;
}

export interface ReportRow extends Figure {
  /** The object that it tells of, where a group has several. */
  object?: string;
  details?: Figure[];
  /** The history that it comes from, and its place on the timeline. */
  series?: string;
  time?: number;
}

export interface ReportGroup {
  title: string;
  note?: string;
  isFolded?: boolean;
  /** The time that it tells of, where the same group is given for several. */
  at?: Figure;
  rows: ReportRow[];
}

export const percentText = (share: number): string =>
  Math.abs(share) < 1e-5 && share !== 0 ? 'under 0.001%' : `${toDigits(100 * share, 2)}%`;

export const figure = (label: string, value: number, unit: string, text = numberText(value)): Figure => ({
  label,
  value,
  unit,
  text: unit === '°' ? `${text}°` : `${text} ${unit}`.trim(),
});

export const percent = (label: string, share: number): Figure => ({
  ...figure(label, 100 * share, '%'),
  text: percentText(share),
});

export const count = (label: string, value: number): Figure => figure(label, value, '', value.toLocaleString('en-US'));

/** Nothing while a run is going. */
export const solvedIn = ({ seconds }: CommonSummary): Figure[] =>
  seconds > 0 ? [figure('Solved in', seconds, 's', numberText(seconds, 2))] : [];

/** Seepage, and the stability that follows it, run in the file's unit of time, and all else in seconds. */
export const runsInFileTime = ({ type }: Pick<Summary, 'type'>): boolean => type === 'seepage' || type === 'stability';

/** Histories bear the file's unit of time. */
export const timeUnitOf = ({ summary, series }: Result): string =>
  runsInFileTime(summary) ? (series.find(isHistory)?.x.unit ?? '') : 's';

/** Completes "at ...": the time of a frame, or its caption. The output times of seepage are inputs, and keep their digits. */
export function momentText(result: Result, index = (result.timeline?.length ?? 0) - 1): string {
  const { summary, timeline, captions } = result;
  if (captions) return `"${captions[index]}"`;
  const time = timeline?.[index] ?? 0;
  return `${runsInFileTime(summary) ? shortText(time) : toDigits(time, 4)} ${timeUnitOf(result)}`.trim();
}

/** For a column that has the unit at its head. */
export const bareText = ({ text, unit }: Figure): string =>
  unit && text.endsWith(unit) ? text.slice(0, -unit.length).trim() : text;

export interface ObjectTable {
  columns: { label: string; unit: string }[];
  objects: { name: string; cells: (ReportRow | undefined)[] }[];
}

/** A line for each object, and a column for each quantity. "Exit point, x" is headed "x" among its fellows. */
export function byObject(rows: ReportRow[]): ObjectTable {
  const quantities = [...new Map(rows.map(({ label, unit }) => [label, unit]))];
  const isOnePoint = quantities.every(([label]) => /, [xy]$/.test(label)) && quantities.length === 2;
  const objects = [...group(rows, ({ object = '' }) => object)].map(([name, own]) => ({
    name,
    cells: quantities.map(([label]) => own.find((row) => row.label === label)),
  }));
  return {
    columns: quantities.map(([label, unit]) => ({ label: isOnePoint ? label.slice(-1) : label, unit })),
    objects,
  };
}
