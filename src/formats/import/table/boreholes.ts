// Logs along a chainage, joined layer to layer by straight lines.
import { TextError } from '../../../model/edits/geometry-text';
import type { Point } from '../../../model/project';
import { quoted } from '../../../model/table/cells';
import { valueAt } from '../../../model/time-series';
import { checkPoints, MOST_NAMES } from './regions';
import { groupsOf, type Column, type Sheet } from './sheet';
import { addStrata, MOST_STRATA } from './strata';

interface Log {
  name: string;
  x: number;
  /** From the top down. */
  layers: { material: string; top: number }[];
  end: number;
}

/** Of levels that are written to the centimetre. */
const ROUNDING = 0.011;
const rounded = (level: number): number => Number(level.toFixed(9));

function areDepths(columns: Column[], tops?: (number | undefined)[], bottoms?: (number | undefined)[]): boolean {
  const words = columns.map(({ name }) => name).join(' ');
  const [depth, level] = [/depth/.test(words), /level|elev|rl/.test(words)];
  if (depth !== level) return depth;
  if (!depth && tops?.[0] !== undefined && bottoms?.[0] !== undefined) return bottoms[0] > tops[0];
  if (!depth && /\b(from|to)\b/.test(words)) return true;
  throw new TextError(
    `${quoted(columns[0].text)} could be a depth or a level; head the columns "Depth from" and "Depth to", or "Top level" and "Base level".`,
  );
}

function logsOf(sheet: Sheet): Log[] {
  checkPoints(sheet.rows.length);
  const [hole, chainage] = [sheet.take('borehole', 'name'), sheet.need('Chainage', 'x')];
  const materials = sheet.names(sheet.need('Material', 'material', 'surface', 'remark'));
  const columns = [
    sheet.take('top'),
    sheet.take('bottom'),
    sheet.take('thickness'),
    sheet.take('ground', 'y'),
    chainage,
  ];
  const [tops, bottoms, thicknesses, grounds, xs = []] = columns.map(
    (column) => column && sheet.optional(column, 'length'),
  );
  if (!bottoms && !thicknesses)
    throw new TextError('A log needs the end of each layer; add a column "Depth to", "Base level" or "Thickness".');
  const ends = columns.slice(0, 2).flatMap((column) => column ?? []);
  const isDepth = ends.length === 0 || areDepths(ends, tops, bottoms);
  return [...groupsOf(sheet.names(hole ?? chainage), MOST_NAMES, 'boreholes')].map(([name, rows]) => {
    const single = (values: (number | undefined)[] | undefined, what: string): number => {
      const given = rows.filter((i) => values?.[i] !== undefined);
      const other = given.find((i) => values?.[i] !== values?.[given[0]]);
      if (other !== undefined) throw sheet.fault(other, `${quoted(name)} has a second ${what}; give it one.`);
      if (given.length === 0)
        throw sheet.fault(rows[0], `${quoted(name)} has no ${what}; give it one, in a column so headed.`);
      return values![given[0]]!;
    };
    const ground = isDepth || !tops ? single(grounds, 'ground level') : undefined;
    const levelOf = (value?: number): number | undefined =>
      value === undefined || !isDepth ? value : rounded(ground! - value);
    const sorted = bottoms
      ? rows.toSorted((a, b) => (levelOf(bottoms[b]) ?? NaN) - (levelOf(bottoms[a]) ?? NaN) || 0)
      : rows;
    const layers: Log['layers'] = [];
    let end = ground ?? levelOf(tops?.[sorted[0]]) ?? NaN;
    for (const i of sorted) {
      const bottom = levelOf(bottoms?.[i]) ?? rounded(end - (thicknesses?.[i] ?? NaN));
      if (!(bottom <= end)) throw sheet.fault(i, `This layer of ${quoted(name)} has no end below its top; correct it.`);
      if (Math.abs((levelOf(tops?.[i]) ?? end) - end) > ROUNDING)
        throw sheet.fault(
          i,
          `This layer of ${quoted(name)} does not start where the one above ends; close the gap or the overlap.`,
        );
      if (materials[i].toLowerCase() !== layers.at(-1)?.material.toLowerCase())
        layers.push({ material: materials[i], top: end });
      end = bottom;
    }
    return { name, x: single(xs, 'chainage'), layers, end };
  });
}

/** One layer of the section, with its top in each log that has it. */
interface Unit {
  material: string;
  tops: Map<Log, number>;
}

/** The shortest sequence that holds the units so far and the layers of one more log, each in its own order. */
function merged(units: Unit[], log: Log): Unit[] {
  const { layers } = log;
  const keys = [units, layers].map((list) => list.map(({ material }) => material.toLowerCase()));
  const common = Array.from({ length: units.length + 1 }, () => new Uint16Array(layers.length + 1));
  for (let i = units.length - 1; i >= 0; i--)
    for (let k = layers.length - 1; k >= 0; k--)
      common[i][k] =
        keys[0][i] === keys[1][k] ? common[i + 1][k + 1] + 1 : Math.max(common[i + 1][k], common[i][k + 1]);
  const all: Unit[] = [];
  for (let [i, k] = [0, 0]; i < units.length || k < layers.length;) {
    const isShared = keys[0][i] === keys[1][k];
    if (!isShared && i < units.length && (k === layers.length || common[i + 1][k] >= common[i][k + 1]))
      all.push(units[i++]);
    else {
      const unit = isShared ? units[i++] : { material: layers[k].material, tops: new Map<Log, number>() };
      unit.tops.set(log, layers[k++].top);
      all.push(unit);
    }
  }
  return all;
}

export function readBoreholes(sheet: Sheet): void {
  const logs = logsOf(sheet).sort((a, b) => a.x - b.x);
  if (logs.length < 2) throw new TextError('A section needs two boreholes; repeat this one at another chainage.');
  const twin = logs.findIndex(({ x }, i) => x === logs[i + 1]?.x);
  if (twin >= 0)
    throw new TextError(
      `${quoted(logs[twin].name)} and ${quoted(logs[twin + 1].name)} are at one chainage; move or remove one.`,
    );
  let units: Unit[] = [];
  for (const log of logs) {
    units = log.layers.length > MOST_STRATA ? [] : merged(units, log);
    if (units.length === 0 || units.length > MOST_STRATA)
      throw new TextError(`The logs make over ${MOST_STRATA} layers; give like soils one name.`);
  }
  const base = Math.min(...logs.map(({ end }) => end));
  const strata = units.map(({ material }, i) => {
    // A log that passes a unit by has it with no thickness. One that stops above it says only that it lies deeper.
    const below = units.slice(i);
    const seen = logs.map((log) => below.find(({ tops }) => tops.has(log))?.tops.get(log));
    const known = seen.flatMap((y, k): Point[] => (y === undefined ? [] : [[logs[k].x, y]]));
    return {
      name: material,
      material,
      top: logs.map(({ x, end }, k): Point => [x, seen[k] ?? Math.min(end, valueAt(known, x))]),
    };
  });
  sheet.note(
    'assumed',
    'Layers of one name are joined by straight lines, and thin to nothing at a borehole that lacks them.',
  );
  sheet.note('assumed', `The section ends at the outer boreholes, and at the foot of the deepest, a level of ${base}.`);
  addStrata(sheet, strata, [[logs[0].x, base]]);
}
