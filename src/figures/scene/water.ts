import { boundingBox, diagonal, lerp, segmentsOf, type Box } from '../../model/geometry/plane';
import { shortText } from '../../model/number-text';
import type { Boundary, Point } from '../../model/project';
import { valueAt, valuesOf } from '../../model/time-series';
import { isAbove, levelAsShown, splitAtLevel, type BoundaryPiece } from './boundaries';
import type { Segment } from './soil';

/** Open water standing on a boundary. */
export interface Water {
  level: number;
  /** Whether it is from a series: at the time asked for, or for want of one at the start. */
  moment?: 'given' | 'start';
  /** Columns of water from the bed up to the level. */
  columns: Point[][];
  surface: Segment[];
  /** Where the level symbol stands. */
  gauge: Point;
}

export const levelText = ({ level, moment }: Water, unit: string): string =>
  `${shortText(moment ? levelAsShown(level) : level)} ${unit}${moment === 'start' ? ' at t = 0' : ''}`;

/** The boundary with its level held at the highest that it reaches. */
export const atHighest = (boundary: Boundary): Boundary =>
  'value' in boundary && boundary.value !== undefined
    ? { ...boundary, value: Math.max(...valuesOf(boundary.value)) }
    : boundary;

/** The water between the ground and a piezometric line above it. `beds` run from left to right. */
export function waterUnder(line: Point[], beds: Segment[]): Water | null {
  const columns = beds.flatMap(([a, b]) => {
    const corners = line.filter(([x]) => x > a[0] && x < b[0]).map(([x]) => lerp(a, b, (x - a[0]) / (b[0] - a[0])));
    return segmentsOf([a, ...corners, b]).flatMap(([p, q]): Point[][] => {
      // Read from within the piece, as the line may jump at its ends.
      const [first, second] = [1 / 3, 2 / 3].map((t) => valueAt(line, lerp(p, q, t)[0]));
      const [left, right]: Point[] = [
        [p[0], 2 * first - second],
        [q[0], 2 * second - first],
      ];
      const [here, there] = [left[1] - p[1], right[1] - q[1]];
      if (Math.max(here, there) <= 1e-6 * (b[0] - a[0])) return [];
      const shore = lerp(p, q, here / (here - there));
      return [[here < 0 ? shore : p, ...(there < 0 ? [shore, shore] : [q, right]), here < 0 ? shore : left]];
    });
  });
  if (columns.length === 0) return null;
  const surface = columns.map(([, , right, left]): Segment => [left, right]);
  const widest = surface.reduce((best, each) => (each[1][0] - each[0][0] > best[1][0] - best[0][0] ? each : best));
  const gauge = lerp(...widest, 0.4);
  return { level: gauge[1], columns, surface, gauge };
}

/** Water against a side of the section is drawn out to this share of the section's size. */
const REACH = 0.1;

/** A level bed leading away from the foot of a wet face that is a side of the section. */
function bedBeyond(faces: Segment[], soil: Box, leftLimit: number): Segment[] {
  const reach = REACH * diagonal(soil);
  // The outside is on a piece's left, so a rising piece faces left and a falling one faces right.
  const feet = (facing: 1 | -1, side: number): number[] =>
    faces
      .filter(([a, b]) => facing * (a[1] - b[1]) > Math.abs(b[0] - a[0]) / 10)
      .map(([a, b]) => (a[1] < b[1] ? a : b))
      .filter(([x]) => x === side)
      .map(([, y]) => y);
  const bed = (from: number, to: number, levels: number[]): Segment[] =>
    levels.length === 0 ? [] : [[from, to].map((x): Point => [x, Math.min(...levels)]) as Segment];
  return [
    ...bed(Math.max(leftLimit, soil.minX - reach), soil.minX, feet(-1, soil.minX)),
    ...bed(soil.maxX, soil.maxX + reach, feet(1, soil.maxX)),
  ];
}

/** The water that a boundary implies, if any. A head on a vertical side is groundwater, not a pond. */
export function standingWater(
  boundary: Boundary,
  pieces: Omit<BoundaryPiece, 'symbol'>[],
  soil: Box,
  leftLimit = -Infinity,
  time?: number,
): Water | null {
  const isLevel =
    boundary.type === 'water-level' || boundary.type === 'well' || (boundary.type === 'head' && !boundary.along);
  if (!isLevel || boundary.value === undefined) return null;
  const level = valueAt(boundary.value, time ?? 0);
  // The head on a permeameter can be many times its size, and a column that tall would dwarf it.
  if (level > soil.maxY + diagonal(soil)) return null;
  const wet = pieces
    .filter((piece) => piece.outer)
    .flatMap((piece) => splitAtLevel(piece.segment, level))
    .filter((segment) => !isAbove(segment, level));
  const beyond = boundary.type === 'head' ? [] : bedBeyond(wet, soil, leftLimit);
  const beds = [...wet, ...beyond].filter(([a, b]) => b[0] > a[0]);
  if (beds.length === 0) return null;
  const surface = beds.map((bed) => bed.map(([x]): Point => [x, level]) as Segment);
  const { minX, maxX } = boundingBox(surface.flat());
  return {
    level,
    ...(Array.isArray(boundary.value) && { moment: time === undefined ? 'start' : 'given' }),
    columns: beds.map(([a, b], i) => [a, b, surface[i][1], surface[i][0]]),
    surface,
    gauge: [minX + 0.4 * (maxX - minX), level],
  };
}
