import { expect, test } from 'vitest';
import { TriangleLocator } from '../../src/model/geometry/triangle-locator';
import type { Point } from '../../src/model/project';
import type { Series } from '../../src/model/result';
import { quantitiesOf } from '../../src/figures/field/quantities';
import { curveAt, profile, seriesCurve, wetStretches, type Curve } from '../../src/figures/chart/profile';
import { spreadsheetText } from '../../src/model/spreadsheet';

/** Four unit squares in a row that share no points. The value is x, plus 10 past x = 1; the third square is dry. */
function along(path: Point[], side?: 'left' | 'right'): Curve {
  const squares = [0, 1, 2, 3];
  const points = Float64Array.from(squares.flatMap((x) => [x, 0, x + 1, 0, x + 1, 1, x, 1]));
  const triangles = Uint32Array.from(squares.flatMap((i) => [0, 1, 2, 0, 2, 3].map((k) => 4 * i + k)));
  const values = Float64Array.from({ length: 16 }, (_, i) => points[2 * i] + (i < 4 ? 0 : 10));
  const ground = {
    locator: new TriangleLocator(points, triangles),
    dry: Uint8Array.of(0, 0, 0, 0, 1, 1, 0, 0),
    reach: 1e-9,
  };
  const [quantity] = quantitiesOf([{ name: 'f', label: 'f', unit: '', components: 1, values }]);
  const { x, y } = profile(ground, wetStretches(ground, path, { side }), quantity);
  const tidy = (value: number): number => Number(value.toFixed(9));
  return { x: x.map(tidy), y: y.map(tidy) };
}

// prettier-ignore
const [ACROSS, UP_THE_WALL, BENT]: Point[][] = [[[-1, 0.5], [5, 0.5]], [[1, 0], [1, 1]], [[0, 0], [0.5, 0], [0.5, 1]]];

test('a profile keeps a jump, and has no value in dry soil or outside', () => {
  const curve = along(ACROSS);
  expect(curve).toEqual({
    x: [1, 1.5, 2, 2, 2.5, 3, 3.5, 4, 4.5, 5],
    y: [0, 0.5, 1, 11, 11.5, 12, NaN, 13, 13.5, 14],
  });
  expect([0.5, 1.25, 2.25, 3.2, 3.9, 5, 5.5].map((x) => curveAt(curve, x))).toEqual([
    NaN,
    0.25,
    11.25,
    NaN,
    NaN,
    14,
    NaN,
  ]);
});

test('along a wall it reads one face only', () => {
  expect(along(UP_THE_WALL, 'left')).toEqual({ x: [0, 1], y: [1, 1] });
  expect(along(UP_THE_WALL, 'right')).toEqual({ x: [0, 1], y: [11, 11] });
});

test('it follows an outer edge and turns corners', () => {
  expect(along(BENT)).toEqual({ x: [0, 0.5, 1, 1.5], y: [0, 0.5, 0.5, 0.5] });
});

test('a series loses its repeats, keeps its jumps and is not joined across a blank', () => {
  const axis = (...values: number[]): Series['x'] => ({ label: '', unit: '', values: Float64Array.from(values) });
  const series = { id: '', label: '', x: axis(0, 1, 1, 2, 2, 3, 5, 6), y: axis(9, 8, 8, 7, 3, 2, 1, 0) };
  expect(seriesCurve(series, (x) => x === 4)).toEqual({ x: [0, 1, 2, 2, 3, 4, 5, 6], y: [9, 8, 7, 3, 2, NaN, 1, 0] });
});

test('copied text cannot become a formula or leave its cell, and numbers stay numbers', () => {
  const names = ['=1+1', '+A1', '-A1', '@SUM(A1)', ' =1', '\t=1', '"=1"', 'a\t=1', 'a\r\n=1', 'Core'];
  expect(spreadsheetText([names])).toBe(`'=1+1\t'+A1\t'-A1\t'@SUM(A1)\t'=1\t'=1\t'"=1"\ta =1\ta =1\tCore\n`);
  expect(spreadsheetText([[-1.5e-7, NaN, 0.1 + 0.2], [4_200_019.7312]])).toBe('-1.5e-7\t\t0.3\n4200019.7312\n');
});
