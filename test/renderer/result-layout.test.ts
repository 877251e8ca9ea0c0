import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Point } from '../../src/model/project';
import { layOutChart, type ChartSpec } from '../../src/figures/chart/layout';
import { layOutIsolineLabels, overlap, type LabelledLine } from '../../src/figures/field/isoline-labels';
import { ARROW_LENGTH, layOutVectors, type Arrow } from '../../src/figures/field/vectors';
import { panCamera, toSection, type Camera } from '../../src/figures/scene/camera';

const CAMERA: Camera = { centre: [0, 0], scale: 20, exaggeration: 1, width: 800, height: 500 };

describe('isoline labels', () => {
  const circle = (radius: number): LabelledLine => ({
    text: radius.toFixed(2),
    points: Float64Array.from(
      { length: 722 },
      (_, i) => radius * (i % 2 ? Math.sin : Math.cos)(((i >> 1) * Math.PI) / 180),
    ),
  });

  test('lie on their own line, upright, in view and clear of each other, under any camera', () => {
    const lines = Array.from({ length: 40 }, (_, i) => circle(2 + i / 4));
    const cameras = fc.record({
      scale: fc.integer({ min: 10, max: 200 }),
      exaggeration: fc.constantFrom(1, 3),
      x: fc.integer({ min: -8, max: 8 }),
    });
    const holds = fc.property(cameras, ({ scale, exaggeration, x }) => {
      const camera: Camera = { ...CAMERA, scale, exaggeration, centre: [x, 2] };
      const labels = layOutIsolineLabels(lines, camera);
      expect(labels.length).toBeGreaterThan(1);
      labels.forEach((label, i) => {
        expect(Math.hypot(...toSection(camera, label))).toBeCloseTo(Number(label.text), 2);
        expect(Math.abs(label.angle)).toBeLessThanOrEqual(95);
        const { left, top, right, bottom } = label.extent;
        expect(Math.min(left, top, 800 - right, 500 - bottom)).toBeGreaterThanOrEqual(0);
        expect(labels.slice(i + 1).filter((other) => overlap(label.extent, other.extent))).toEqual([]);
      });
    });
    fc.assert(holds, { seed: 1, numRuns: 25 });
  });

  test('are staggered so that close lines all get one, and keep off obstacles', () => {
    const lines = [0, 1, 2, 3, 4].map((i) => ({ text: `${i}.0`, points: Float64Array.of(i / 5, -7, i / 5, 7) }));
    const obstacle = { left: 0, right: 800, top: 230, bottom: 270 };
    const labels = layOutIsolineLabels(lines, CAMERA, [obstacle]);
    expect(labels.map(({ text }) => text).sort()).toEqual(lines.map(({ text }) => text));
    expect(labels.filter(({ extent, angle }) => overlap(extent, obstacle) || angle !== -90)).toEqual([]);
  });

  test('a line shorter than its text has none, and one far longer than the view is labelled in it', () => {
    expect(layOutIsolineLabels([{ text: '100.5', points: Float64Array.of(0, 0, 1, 0) }], CAMERA)).toEqual([]);
    const [label] = layOutIsolineLabels([{ text: '1', points: Float64Array.of(-1e9, -1e9, 1e9, 1e9) }], CAMERA);
    expect(label.angle).toBeCloseTo(-45, 3);
  });
});

describe('vectors', () => {
  const middle = ({ tail, tip }: Arrow, camera = CAMERA): Point =>
    toSection(camera, { x: (tail.x + tip.x) / 2, y: (tail.y + tip.y) / 2 });

  test('of a source point outwards, fall as 1/r, and are cut short only where marked', () => {
    const { arrows, reference } = layOutVectors(([x, y]) => [x / (x * x + y * y), y / (x * x + y * y)], CAMERA);
    expect(arrows.filter(({ capped }) => capped).length / arrows.length).toBeLessThanOrEqual(0.15);
    expect(arrows.some(({ capped }) => capped)).toBe(true);
    for (const arrow of arrows) {
      const [x, y] = middle(arrow);
      const r = Math.hypot(x, y);
      const length = ARROW_LENGTH * Math.min(1, 1 / r / reference);
      expect(arrow.capped).toBe(1 / r > reference);
      expect(arrow.tip.x - arrow.tail.x).toBeCloseTo((length * x) / r, 8);
      expect(arrow.tail.y - arrow.tip.y).toBeCloseTo((length * y) / r, 8);
    }
  });

  test('follow the exaggeration, hold still under a pan, and are absent off the field', () => {
    const field = ([, y]: Point): Point | null => (y < 0 ? [1, 1] : null);
    const tall = { ...CAMERA, exaggeration: 3 };
    const { arrows } = layOutVectors(field, tall);
    const [{ tail, tip }] = arrows;
    expect((tail.y - tip.y) / (tip.x - tail.x)).toBeCloseTo(3, 9);
    expect(arrows.filter((arrow) => middle(arrow, tall)[1] >= 0)).toEqual([]);
    const panned = panCamera(tall, { x: 11, y: 5 });
    const places = layOutVectors(field, panned).arrows.map((arrow) => middle(arrow, panned));
    const [x, y] = middle(arrows[10], tall);
    expect(Math.min(...places.map((place) => Math.hypot(place[0] - x, place[1] - y)))).toBeLessThan(1e-9);
    expect(layOutVectors(() => [0, 0], CAMERA)).toEqual({ arrows: [], reference: 0 });
  });
});

describe('a chart', () => {
  const chart = (x: number[], y: number[], more: Partial<ChartSpec> = {}): ReturnType<typeof layOutChart> =>
    layOutChart({ curve: { x, y }, x: { title: 'x' }, y: { title: 'y' }, ...more }, { width: 500, height: 200 });

  test('draws a jump upright and leaves a gap open', () => {
    const { line, x, y } = chart([0, 5, 5, 6, 7, 8, 10], [0, 1, 4, 4, NaN, 2, 2]);
    const runs = line
      .split('M')
      .slice(1)
      .map((run) => run.split('L').map((pair) => pair.split(' ').map(Number)));
    const values = runs.map((run) =>
      run.map(([px, py]) => `${Math.abs(x.toValue(px)).toFixed(2)} ${Math.abs(y.toValue(py)).toFixed(2)}`),
    );
    expect(values).toEqual([
      ['0.00 0.00', '5.00 1.00', '5.00 4.00', '6.00 4.00'],
      ['8.00 2.00', '10.00 2.00'],
    ]);
  });

  test.each([
    [0, 1e-7],
    [4_200_013, 4_200_023],
    [-3, 250],
    [4.7991e-5, 4.8003e-5],
    [1e-5, 1e-5 + 1e-19],
    [0, 0],
  ])('from %d to %d has ticks that say where they are', (least, most) => {
    const { y, plot } = chart([0, 1], [least, most]);
    expect(y.ticks.length).toBeGreaterThan(1);
    for (const { at, label } of y.ticks) expect(y.toPixel(Number(label))).toBeCloseTo(at, 3);
    expect(y.toPixel(least)).toBeLessThan(plot.bottom + 0.01);
    expect(y.toPixel(most)).toBeGreaterThan(plot.top - 0.01);
  });

  test('has room for error bars and its target, and skips what a logarithm cannot show', () => {
    const { y, plot } = chart([1, 2], [10, 10], { errors: [5, 1] });
    expect(y.toPixel(15)).toBeGreaterThan(plot.top - 0.01);
    const log = chart([1, 2, 3], [5, 0.5, 0], {
      y: { title: '', logarithmic: true },
      target: { value: 0.02, label: '' },
      dotted: true,
    });
    expect(log.y.ticks.map(({ label }) => label)).toEqual(['0.1', '1']);
    expect(log.dots).toHaveLength(2);
    // A hair under a power of ten, though its logarithm is whole.
    expect(chart([1, 2], [1, 100 * 1e-7], { y: { title: '', logarithmic: true } }).y.toPixel(1)).toBe(log.plot.top);
  });
});
