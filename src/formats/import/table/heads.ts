// Piezometers become probes, and their readings references.
import { checked, TextError } from '../../../model/edits/geometry-text';
import { freeId } from '../../../model/edits/names';
import { seepagesOf } from '../../../model/objects';
import type { Point, Probe } from '../../../model/project';
import { tidy, unitOf } from '../../../model/quantity';
import type { Reference } from '../../../model/reference-schema';
import { inRow, quoted } from '../../../model/table/cells';
import { keyOf } from '../../../model/table/headings';
import { sizeOf } from '../../../model/table/measures';
import { NAMES } from './names';
import { MOST_NAMES } from './regions';
import { byName, counted, groupsOf, listed, type Column, type Sheet } from './sheet';
import { timingOf } from './times';

const SOURCE = 'Measured';
/** More would bring the project near the most values that its file may hold. */
const MOST_READINGS = 10_000;
/** Each output keeps a whole result, so no more than these are made for the sake of readings. */
const MOST_OUTPUTS = 200;

export interface Reading {
  probe: Probe;
  time?: number;
  /** Total head, or nothing where the reading is missing. */
  head?: number;
}

/** A pressure, or a pressure head, is counted from the level of the tip. */
function headsOf(
  sheet: Sheet,
  column: Column,
  isPressure: boolean,
  probeOf: (row: number) => Probe,
): (number | undefined)[] {
  if (!isPressure) return sheet.optional(column, 'length');
  const { units } = sheet.job.project;
  const named =
    column.unit || column.name.includes('head') ? column : { ...column, unit: units.system === 'si' ? 'kPa' : 'psf' };
  if (named !== column)
    sheet.note('assumed', `${quoted(column.text)} names no unit, and is taken to be in ${named.unit}.`);
  return sheet
    .optional(named, 'head')
    .map((value, i) => (value === undefined ? value : tidy(probeOf(i).at[1] + value)));
}

/** The readings of the columns that are headed with the name of a probe. */
export function headsByColumn(sheet: Sheet, times: number[]): Reading[] {
  const { probes, units } = sheet.job.project;
  const keyed = probes.map((probe) => ({ probe, key: keyOf(probe.id) }));
  return sheet.rest().flatMap((column) => {
    const restOf = (key: string): string => ` ${column.name} `.replace(` ${key} `, ' ').trim();
    const found =
      keyed.find(({ key }) => key === column.name || key === column.whole) ??
      keyed.find(
        ({ key }) =>
          restOf(key) !== column.name &&
          (NAMES.head.test(restOf(key)) || NAMES.pressure.test(restOf(key)) || restOf(key) === 'level'),
      );
    if (!found) return [];
    const own = found.key === sheet.use(column).whole ? { ...column, unit: '' } : column;
    const isPressure = NAMES.pressure.test(restOf(found.key)) || sizeOf(own.unit, 'pressure', units) !== undefined;
    return headsOf(sheet, own, isPressure, () => found.probe).map((head, i) => ({
      probe: found.probe,
      time: times[i],
      head,
    }));
  });
}

/** A result is kept only at output times, so a reading at another has nothing beside it. */
export function addOutputs(sheet: Sheet, times: number[], only?: string): void {
  for (const analysis of sheet.job.project.analyses) {
    if (analysis.type !== 'seepage' || !analysis.time || (only ?? analysis.id) !== analysis.id) continue;
    const { outputs } = analysis.time;
    const end = outputs[outputs.length - 1];
    const wanted = times.filter(
      (time) => time < end && !outputs.some((output) => Math.abs(output - time) <= 1e-6 * time),
    );
    if (times.some((time) => time > end * (1 + 1e-6)))
      sheet.note('assumed', `"${analysis.id}" ends before the last reading.`);
    if (wanted.length === 0) continue;
    const fits = outputs.length + wanted.length <= MOST_OUTPUTS;
    if (fits) analysis.time.outputs = [...outputs, ...wanted].sort((a, b) => a - b);
    sheet.note(
      'assumed',
      fits
        ? `"${analysis.id}" gains ${counted(wanted.length, 'output time')}, to meet the readings.`
        : `The summary of "${analysis.id}" compares only the readings at its output times.`,
    );
  }
}

/** They take the place of earlier measurements at the same probes and times. */
export function addHeads(sheet: Sheet, all: Reading[], only = sheet.chosenAnalysis()): void {
  const { project } = sheet.job;
  const taken = all.filter(({ head }) => head !== undefined);
  const readings = taken.filter(({ time = 0 }) => time >= 0);
  if (readings.length === 0)
    throw new TextError(
      taken.length > 0
        ? `All readings are before the project’s start date, ${project.startDate}; move that.`
        : 'The table has no readings; fill them in.',
    );
  if (readings.length > MOST_READINGS)
    throw new TextError(`The table has over ${MOST_READINGS} measured heads; thin it.`);
  if (taken.length < all.length)
    sheet.note('ignored', `Left out: ${counted(all.length - taken.length, 'missing reading')}.`);
  if (readings.length < taken.length)
    sheet.note(
      'lost',
      `Before the project’s start date, ${project.startDate}: ${counted(taken.length - readings.length, 'reading')}.`,
    );
  const analysis = only?.id;
  const compared = seepagesOf(project).filter(({ id }) => (analysis ?? id) === id);
  const isTimed = readings[0].time !== undefined;
  if (isTimed && !compared.some(({ time }) => time))
    sheet.note('assumed', 'Readings in time are compared only with transient analyses.');

  const placeOf = ({ probe, time }: Reference): string => `${time} ${probe}`;
  const made = new Map<string, Reference>();
  for (const { probe, time, head = NaN } of readings.toSorted((a, b) => (a.time ?? 0) - (b.time ?? 0))) {
    const reference: Reference = {
      source: SOURCE,
      ...(analysis && { analysis }),
      quantity: 'head',
      probe: probe.id,
      ...(time !== undefined && { time }),
      value: head,
    };
    const other = made.get(placeOf(reference));
    if (other && other.value !== head)
      throw new TextError(
        `"${probe.id}" has heads of both ${other.value} and ${head} at one time; remove one, or give their dates.`,
      );
    made.set(placeOf(reference), reference);
  }
  const isCovered = (earlier: Reference): boolean =>
    !analysis || earlier.analysis === analysis || seepagesOf(project).length === 1;
  const old = project.references ?? [];
  const kept = old.filter(
    (each) => each.source !== SOURCE || each.quantity !== 'head' || !isCovered(each) || !made.has(placeOf(each)),
  );
  if (kept.length < old.length)
    sheet.note(
      'assumed',
      `Replaced, at the same probes and times: ${counted(old.length - kept.length, 'earlier reading')}.`,
    );
  project.references = [...kept, ...made.values()];
  sheet.note(
    'assumed',
    `${counted(made.size, 'reading')} will be shown as total heads beside the results at ${listed([...new Set(readings.map(({ probe }) => probe.id))])}.`,
  );
  addOutputs(sheet, [...new Set(readings.flatMap(({ time }) => time ?? []))], analysis);
}

/** For a table that names no piezometers. A probe that is there already keeps its name. */
function namesByPlace(sheet: Sheet, xs: (number | undefined)[], ys: (number | undefined)[]): string[] {
  const named = [...sheet.job.project.probes];
  const byPlace = new Map(named.map(({ id, at }) => [String(at), id]));
  return sheet.rows.map((_, i) => {
    const [x, y] = [xs[i], ys[i]];
    if (x === undefined || y === undefined)
      throw sheet.fault(i, 'The reading has no piezometer or place; give it one.');
    const at: Point = [x, y];
    if (byPlace.size > MOST_NAMES) throw new TextError(`The table has over ${MOST_NAMES} piezometers; thin it.`);
    const id = byPlace.get(String(at)) ?? freeId(named, `P${named.length + 1}`);
    if (!byPlace.has(String(at))) named.push({ id, at });
    byPlace.set(String(at), id);
    return id;
  });
}

/** The probe of each row. Its place may be given on any one of its rows, or be the project's already. */
function probesOf(sheet: Sheet): Probe[] {
  const { probes } = sheet.job.project;
  const column = sheet.take('probe', 'borehole', 'name');
  const [xs, ys] = [sheet.take('x'), sheet.take('y')].map((column) => (column ? sheet.optional(column, 'length') : []));
  const names = column ? sheet.names(column) : namesByPlace(sheet, xs, ys);
  const [ofRows, moved] = [new Array<Probe>(names.length), [] as string[]];
  for (const [name, rows] of groupsOf(names, MOST_NAMES, 'piezometers')) {
    const [first, ...others] = rows.filter((i) => xs[i] !== undefined && ys[i] !== undefined);
    const other = others.find((i) => xs[i] !== xs[first] || ys[i] !== ys[first]);
    if (other !== undefined)
      throw sheet.fault(other, `${quoted(name)} has a second place; give each tip its own name.`);
    let probe = byName(probes, name);
    if (first !== undefined) {
      const at = inRow(sheet.rows[first], () => checked([xs[first]!, ys[first]!]));
      if (probe && String(probe.at) !== String(at)) moved.push(probe.id);
      probe = probe ? Object.assign(probe, { at }) : probes[probes.push({ id: name, at }) - 1];
    }
    if (!probe)
      throw sheet.fault(rows[0], `${quoted(name)} is not a probe of the project; add columns "X" and "Y" for its tip.`);
    for (const i of rows) ofRows[i] = probe;
  }
  if (moved.length > 0) sheet.note('assumed', `Moved to the table’s places: ${listed(moved)}.`);
  return ofRows;
}

/** One reading to a row, or only the places of the piezometers. */
export function readHeads(sheet: Sheet): void {
  const { project } = sheet.job;
  const [head, probes] = [sheet.take('head'), probesOf(sheet)];
  const pressure = head ? undefined : sheet.take('pressure');
  const column = head ?? pressure ?? sheet.take('waterDepth');
  if (!column) return;
  const isPressure = column === pressure || sizeOf(column.unit, 'pressure', project.units) !== undefined;
  let heads = headsOf(sheet, column, isPressure, (row) => probes[row]);
  if (!head && !pressure) {
    const grounds = sheet.numbers(sheet.need('Ground level', 'ground'), 'length');
    heads = heads.map((depth, i) => (depth === undefined ? depth : Number((grounds[i] - depth).toFixed(9))));
  }
  if (isPressure || !head) sheet.show({ index: Infinity, label: 'Total head' }, unitOf('length', project.units), heads);
  let timing = timingOf(sheet);
  if (
    timing &&
    new Set(probes).size === probes.length &&
    !project.analyses.some((each) => each.type === 'seepage' && each.time)
  ) {
    sheet.note(
      'assumed',
      'Each piezometer has one reading and no analysis is transient, so the readings are taken as steady.',
    );
    timing = undefined;
  }
  timing?.keep();
  addHeads(
    sheet,
    heads.map((value, i) => ({ probe: probes[i], time: timing?.times[i], head: value })),
  );
}
