import { expect, test } from 'vitest';
import type { Field, Frame } from '../../src/model/result';
import {
  bandsOf,
  barPosition,
  isolineLevels,
  levelLabels,
  rangeFault,
  roundLevels,
  spreadOf,
  type Bands,
} from '../../src/figures/field/bands';
import { COLOUR_MAPS, paletteColours, type Palette } from '../../src/figures/field/colour-maps';
import { quantitiesOf, scalarValues, wetSoil } from '../../src/figures/field/quantities';
import { resolvedText, valueText } from '../../src/renderer/text';

/** The bands of f(x) on a strip of triangles with columns at `xs`. */
function stripBands(xs: number[], f: (x: number) => number, components: 1 | 2, dryFrom = Infinity): Bands | null {
  const cells = xs.slice(1).map((_, i) => 2 * i);
  const frame: Frame = {
    mesh: {
      points: Float64Array.from(xs.flatMap((x) => [x, 0, x, 1])),
      triangles: Uint32Array.from(cells.flatMap((a) => [a, a + 2, a + 3, a, a + 3, a + 1])),
      edges: new Uint32Array(),
      regions: new Int32Array(2 * cells.length),
    },
    fields: [],
    lines: [],
    dry: Uint8Array.from(cells.flatMap((a) => Array(2).fill(Number(xs[a / 2] >= dryFrom)))),
  };
  const values = Float64Array.from(xs.flatMap((x) => (components === 1 ? [f(x), f(x)] : [f(x), 0, 0, f(x)])));
  const field: Field = { name: 'f', label: 'f', unit: '', components, values };
  const spread = spreadOf(
    scalarValues(quantitiesOf([field])[0]),
    wetSoil(frame).areas,
    components === 1 ? 'scalar' : 'magnitude',
  );
  return spread && bandsOf(spread);
}

const EVEN = Array.from({ length: 1001 }, (_, i) => i / 1000);

test('limits are round, and noise just past one adds no band', () => {
  expect(roundLevels(99.9999, 121)).toEqual([100, 102, 104, 106, 108, 110, 112, 114, 116, 118, 120, 122]);
  expect(roundLevels(0.1, 0.6).slice(0, 5)).toEqual([0.1, 0.15, 0.2, 0.25, 0.3]);
});

test('a uniform field has one band that holds its value', () => {
  expect(roundLevels(12 - 1e-13, 12 + 1e-13)).toEqual([11.9, 12.1]);
  expect(roundLevels(0, 0)).toEqual([-1, 1]);
});

test('dry soil does not stretch the scale, and a dry section has none', () => {
  expect(stripBands(EVEN, (x) => x, 1, 0.5)).toMatchObject({ min: 0, max: 0.5, over: false });
  expect(stripBands(EVEN, (x) => x, 1, 0)).toBeNull();
});

test('a singular corner does not take over the scale, however finely it is meshed, and is declared', () => {
  const graded = EVEN.map((x) => 1e-12 + x ** 6);
  const bands = stripBands(graded, (x) => x ** -0.5, 2);
  // x^-1/2 exceeds 10 on 1% of the strip.
  expect(bands?.levels.at(-1)).toBeGreaterThanOrEqual(9);
  expect(bands?.levels.at(-1)).toBeLessThanOrEqual(11);
  expect(bands).toMatchObject({ over: true, logarithmic: false });
});

test('magnitudes that span decades are banded by decades, with each limit at the edge of its band', () => {
  const bands = stripBands(EVEN, (x) => 10 ** (-9 + 4 * x), 2) as Bands;
  expect(levelLabels(bands).slice(0, 3)).toEqual(['1e-9', '3e-9', '1e-8']);
  bands.levels.forEach((level, i) => expect(barPosition(bands, level) * (bands.levels.length - 1)).toBeCloseTo(i, 9));
  expect(barPosition(bands, 0)).toBeLessThan(0);
});

test('values keep the digits that tell them apart', () => {
  expect(valueText(4_200_019.7312, 10)).toBe('4200019.73');
  expect(valueText(3.14159e-6, 1e-5)).toBe('3.142e-6');
  expect(valueText(1e-15, 10)).toBe('0');
  expect(resolvedText(-0.001, 0.1)).toBe('0.0');
});

test('a range set by hand is divided evenly, and says which ends the values pass', () => {
  const auto = stripBands(EVEN, (x) => x, 1) as Bands;
  const thirds = bandsOf(auto, { from: 0.5, to: 1.5, count: 3, logarithmic: false });
  expect(thirds).toMatchObject({ under: true, over: false });
  expect(levelLabels(thirds)).toEqual(['0.500', '0.833', '1.167', '1.500']);
  expect(levelLabels(bandsOf(auto, { from: 0.25, to: 2.25, count: 2, logarithmic: false }))).toEqual([
    '0.25',
    '1.25',
    '2.25',
  ]);
  expect(bandsOf(auto, { from: 0.01, to: 1, count: 2, logarithmic: true }).levels).toEqual([0.01, 0.1, 1]);
  expect(isolineLevels(auto)).toEqual(auto.levels.slice(1, -1));
});

test('a range that cannot be drawn is refused', () => {
  const good = { from: 0, to: 1, count: 10, logarithmic: false };
  expect(rangeFault(good)).toBe('');
  for (const bad of [{ to: 0 }, { to: -1 }, { logarithmic: true }, { count: 0 }, { count: 2.5 }, { count: 1e6 }]) {
    expect(rangeFault({ ...good, ...bad }), JSON.stringify(bad)).not.toBe('');
  }
});

test.each(Object.keys(COLOUR_MAPS) as Palette['map'][])('%s grows lighter in even steps', (map) => {
  const linear = (c: number): number => (c <= 10 ? c / 3294.6 : ((c / 255 + 0.055) / 1.055) ** 2.4);
  // CIE L* of sRGB.
  const lightness = paletteColours({ map, reversed: false }, 8).map(
    ([r, g, b]) => 116 * Math.cbrt(0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b)) - 16,
  );
  const mean = (lightness[7] - lightness[0]) / 7;
  expect(mean).toBeGreaterThan(5);
  for (let i = 1; i < 8; i++) expect(Math.abs((lightness[i] - lightness[i - 1]) / mean - 1)).toBeLessThan(0.25);
});
