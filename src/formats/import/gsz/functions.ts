import { toDigits } from '../../../model/numbers';
import { callOf, child, type Element, items, numberOf, pointOf, textOf } from './element';

export type Rows = [number, number][];

/** Fewer pieces would show as corners, and more gain nothing on a curve of 20 points. */
const PIECES = 4;
const MOST_CURVED_POINTS = 200;

export const definitionOf = (fn?: Element): Element => callOf(textOf(fn, 'Function'));

/** By rising x. */
export const rowsOf = (fn?: Element): Rows =>
  items(child(fn, 'Points'))
    .map(pointOf)
    .sort((a, b) => a[0] - b[0]);

/** The segments' curvature, from 0 for straight ones to 1. */
export const curvatureOf = (fn?: Element): number =>
  Math.min(1, Math.max(0, (numberOf(definitionOf(fn), 'Tension') ?? 0) / 100));

/** Adds points on a cubic through the rows. Its slopes are harmonic means of the chords', so it never overshoots. */
export function curved(rows: Rows, curvature: number): Rows {
  const chords = rows.slice(1).map(([x, y], i) => (y - rows[i][1]) / (x - rows[i][0]));
  if (!curvature || rows.length < 3 || rows.length > MOST_CURVED_POINTS || !chords.every(Number.isFinite)) return rows;
  const slopes = rows.map((_, i) => {
    const [before, after] = [chords[i - 1] ?? chords[i], chords[i] ?? chords[i - 1]];
    return before * after > 0 ? (2 * before * after) / (before + after) : 0;
  });
  const between = chords.flatMap((chord, i) =>
    Array.from({ length: PIECES }, (_, piece): [number, number] => {
      const [t, width] = [piece / PIECES, rows[i + 1][0] - rows[i][0]];
      const bow = t * (1 - t) * ((1 - t) * (slopes[i] - chord) - t * (slopes[i + 1] - chord));
      return [rows[i][0] + t * width, rows[i][1] + width * (t * chord + curvature * bow)];
    }),
  );
  return [...between, rows[rows.length - 1]];
}

/** Drops round-off and the digits that nobody measured. */
export const rounded = (value: number, digits = 7): number => toDigits(value, digits);
