import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitCamera, panCamera, toPixel, toSection, zoomCamera } from '../../src/figures/scene/camera';
import { gridLines } from '../../src/renderer/view/grid';

const SIZE = { width: 800, height: 500 };
const between = (min: number, max: number): fc.Arbitrary<number> => fc.double({ min, max, noNaN: true });

test('zooming keeps the point under the cursor, and panning carries it along, at any place and exaggeration', () => {
  const pixel = fc.record({ x: between(0, 800), y: between(0, 500) });
  const property = fc.property(
    between(-5e6, 5e6),
    between(0.1, 1000),
    between(1, 20),
    between(0.2, 5),
    pixel,
    pixel,
    (offset, size, exaggeration, factor, anchor, by) => {
      const box = { minX: offset, minY: -offset, maxX: offset + size, maxY: size / 3 - offset };
      const camera = fitCamera(box, SIZE, 40, exaggeration);
      const moved = panCamera(zoomCamera(camera, factor * camera.scale, anchor), by);
      const { x, y } = toPixel(moved, toSection(camera, anchor));
      expect(Math.hypot(x - anchor.x - by.x, y - anchor.y - by.y)).toBeLessThan(0.01);
    },
  );
  fc.assert(property, { seed: 1 });
});

test('a fitted box touches the margin on its tighter axis, with y up', () => {
  const box = { minX: 0, minY: 0, maxX: 100, maxY: 10 };
  expect(toPixel(fitCamera(box, SIZE, 50), [0, 10])).toEqual({ x: 50, y: 215 });
  expect(toPixel(fitCamera(box, SIZE, 50, 10), [0, 10])).toEqual({ x: 200, y: 50 });
});

test('grid labels tell their lines apart on a 10 cm model at survey coordinates', () => {
  const { x } = gridLines(fitCamera({ minX: 5e6, minY: 0, maxX: 5e6 + 0.1, maxY: 0.05 }, SIZE, 50));
  expect(x.slice(0, 2).map((line) => line.label)).toEqual(['5000000.00', '5000000.01']);
});
