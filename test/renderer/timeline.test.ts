import { range } from 'd3-array';
import { expect, test } from 'vitest';
import type { Frame } from '../../src/model/result';
import { meshOutline } from '../../src/figures/field/mesh-outline';
import { commonExtents, frameExtents, spreadWithin, surveyedFrames } from '../../src/figures/field/extents';
import { FrameCache } from '../../src/renderer/results/timeline/frameCache';

/** Unit squares, `size` to a side, less those that are left out. */
function grid(size: number, pressure: (x: number, y: number) => number, leftOut: number[] = []): Frame {
  const nodes = range((size + 1) ** 2).map((node) => [node % (size + 1), Math.floor(node / (size + 1))]);
  const triangles = range(size ** 2).flatMap((square) => {
    const a = square + Math.floor(square / size);
    return leftOut.includes(square) ? [] : [a, a + 1, a + size + 2, a, a + size + 2, a + size + 1];
  });
  const values = Float64Array.from(nodes, ([x, y]) => pressure(x, y));
  return {
    mesh: {
      points: Float64Array.from(nodes.flat()),
      triangles: Uint32Array.from(triangles),
      regions: new Int32Array(),
      edges: new Uint32Array(),
    },
    fields: [{ name: 'pressure', label: 'Pressure', unit: 'kPa', components: 1, values }],
    lines: [],
  };
}

const still = (_x: number, y: number): number => 20 - y;

test('a jet in one place, or a slam in one frame, leaves the scale hydrostatic', () => {
  const jet = grid(20, (x, y) => (x === 5 && y === 5 ? 900 : still(x, y)));
  expect(frameExtents(jet).get('pressure')).toEqual([0, 20]);
  const frames = range(12).map((i) => grid(20, (x, y) => still(x, y) * (i === 4 ? 50 : i === 5 ? -9 : 1)));
  expect(commonExtents(frames.map(frameExtents)).get('pressure')).toEqual([0, 20]);
});

test('a first frame at rest, or with no water, does not set the scale', () => {
  const frames = [grid(2, still, range(4)), grid(20, () => 0), grid(20, still)];
  expect(commonExtents(frames.map(frameExtents)).get('pressure')).toEqual([0, 20]);
  const dry = spreadWithin(new Float64Array(), new Float64Array(), [0, 20]);
  expect([dry.levels[0], dry.levels.at(-1), dry.min, dry.max]).toEqual([0, 20, 0, 0]);
});

test('a growing run is surveyed in few frames, most of them read already', () => {
  const read = new Set<number>();
  for (let count = 1; count <= 10_000; count++) {
    const frames = surveyedFrames(count);
    expect(frames.length).toBeLessThanOrEqual(16);
    expect(frames[frames.length - 1]).toBeGreaterThanOrEqual(0.85 * (count - 1));
    for (const frame of frames) read.add(frame);
  }
  expect(read.size).toBeLessThan(100);
});

test('the cache forgets the frame that was used longest ago', () => {
  const [cache, frame] = [new FrameCache(2), grid(1, still)];
  cache.put(0, frame);
  cache.put(1, frame);
  cache.get(0);
  cache.put(2, frame);
  expect([0, 1, 2].map((index) => !!cache.get(index))).toEqual([true, false, true]);
});

test('the outline encloses the water and not its holes, even where they touch at a corner', () => {
  const area = ({ points: p }: { points: Float64Array }): number =>
    range(2, p.length, 2).reduce((sum, i) => sum + (p[i - 2] * p[i + 1] - p[i] * p[i - 1]) / 2, 0);
  const loops = meshOutline(grid(5, still, [6, 12, 24]).mesh);
  expect(loops.reduce((sum, loop) => sum + area(loop), 0)).toBe(22);
  for (const { points } of loops) expect(points.slice(-2)).toEqual(points.slice(0, 2));
});

test('the scale of plastic strain is that of its band, however thin, and not that of a corner', () => {
  const frame = grid(200, (x, y) => (x + y === 0 ? 500 : y === 100 ? 0.2 : y < 100 ? 1e-6 : 0));
  frame.fields[0].name = 'plasticStrain';
  expect(frameExtents(frame).get('plasticStrain')).toEqual([0, 0.2]);
});
