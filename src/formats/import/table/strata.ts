// Regions between lines that run from left to right, one below another.
import { TextError } from '../../../model/edits/geometry-text';
import { tidyPoint, withoutRepeats } from '../../../model/edits/geometry-shapes';
import type { Point } from '../../../model/project';
import { valueAt } from '../../../model/time-series';
import { addRegions, checkPoints, type Shape } from './regions';
import { listed, type Sheet } from './sheet';

export const MOST_STRATA = 100;

export interface Stratum {
  name: string;
  material: string;
  /** With x rising. Two points at one x make a step. */
  top: Point[];
}

/** The line where it is given, and the one below it beyond its ends. */
function continued(line: Point[], below: Point[]): Point[] {
  const [[start], [end]] = [line[0], line[line.length - 1]];
  const [left, right] = [below.filter(([x]) => x < start), below.filter(([x]) => x > end)];
  if (left.length > 0) left.push([start, valueAt(below, start)]);
  if (right.length > 0) right.unshift([end, valueAt(below, end, true)]);
  return [...left, ...line, ...right];
}

interface Station {
  x: number;
  upper: number;
  lower: number;
  /** Whether each line has a corner here. */
  corners: [boolean, boolean];
}

/** Both lines at each corner of either, on both sides of a step, and where they cross. */
function stationsOf(upper: Point[], lower: Point[]): Station[] {
  const own = [upper, lower].map((line) => new Set(line.map(([x]) => x)));
  const stations: Station[] = [];
  for (const x of [...new Set([...own[0], ...own[1]])].sort((a, b) => a - b))
    for (const isAfter of [false, true]) {
      const next: Station = {
        x,
        upper: valueAt(upper, x, isAfter),
        lower: valueAt(lower, x, isAfter),
        corners: [own[0].has(x), own[1].has(x)],
      };
      if (Math.abs(next.upper - next.lower) < 1e-9) next.lower = next.upper;
      const last = stations.at(-1) ?? next;
      const [before, after] = [last.upper - last.lower, next.upper - next.lower];
      if (before * after < 0) {
        const share = before / (before - after);
        const y = last.upper + share * (next.upper - last.upper);
        stations.push({ x: last.x + share * (x - last.x), upper: y, lower: y, corners: [true, true] });
      }
      if (!isAfter || next.upper !== last.upper || next.lower !== last.lower) stations.push(next);
    }
  return stations;
}

/** The outlines of the soil between two lines, and the lower line cut off where it rises above the upper. */
function band(upper: Point[], lower: Point[]): { outlines: Point[][]; floor: Point[]; isCut: boolean } {
  const stations = stationsOf(upper, lower);
  const isOpen = (station: Station): boolean => station.upper > station.lower;
  const side = (run: Station[], line: 0 | 1): Point[] =>
    run
      .filter((each) => each.corners[line] || !isOpen(each))
      .map((each) => tidyPoint([each.x, line ? Math.min(each.upper, each.lower) : each.upper]));
  const outlines: Point[][] = [];
  for (let start = 0, end = 0; start < stations.length; start = ++end) {
    while (end < stations.length && isOpen(stations[end])) end++;
    if (end === start) continue;
    // Where the soil ends at a step, its face is the side of the outline already.
    const [from, to] = [
      stations[start - 1]?.x < stations[start].x ? start - 1 : start,
      stations[end]?.x > stations[end - 1].x ? end + 1 : end,
    ];
    const run = stations.slice(from, to);
    if (run[0].x === run[run.length - 1].x) continue;
    run[0].corners = run[run.length - 1].corners = [true, true];
    outlines.push(withoutRepeats([...side(run, 1), ...side(run, 0).reverse()], true));
  }
  return {
    outlines,
    floor: withoutRepeats(side(stations, 1), false),
    isCut: stations.some((each) => each.lower > each.upper + 1e-6),
  };
}

/** Strata are listed from the top down. Without a base, the last is given a depth. */
export function addStrata(sheet: Sheet, strata: Stratum[], given?: Point[]): void {
  const points = [...strata.flatMap(({ top }) => top), ...(given ?? [])];
  checkPoints(points.length);
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [left, right, low, high] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  if (left === right) throw new TextError('The table has only one chainage, and a section needs two; add another.');
  const level = Math.floor(low - Math.max(high - low, (right - left) / 10));
  if (!given)
    sheet.note(
      'assumed',
      `The table gives no base, so "${strata.at(-1)?.name}" goes down to a level of ${level}. Add a line named Base to set it.`,
    );
  const base = given ?? [[left, level]];
  const lines: Point[][] = [withoutRepeats([[left, base[0][1]], ...base, [right, base[base.length - 1][1]]], false)];
  for (const { top } of strata.toReversed()) lines.unshift(continued(top, lines[0]));

  const [shapes, cut] = [[] as Shape[], [] as string[]];
  let ceiling = lines[0];
  strata.forEach(({ name, material }, i) => {
    const { outlines, floor, isCut } = band(ceiling, lines[i + 1]);
    if (isCut) cut.push(strata[i + 1]?.name ?? 'Base');
    if (outlines.length === 0)
      sheet.note('lost', `"${name}" has no thickness anywhere. List the layers from the top down.`);
    for (const outline of outlines) shapes.push({ name, material, outline });
    ceiling = floor;
  });
  if (shapes.length === 0) throw new TextError('No layer has any thickness; give levels, from the top layer down.');
  if (cut.length > 0) sheet.note('repaired', `Cut off where they rise above the layer over them: ${listed(cut)}.`);
  addRegions(sheet, shapes, 'under');
}
