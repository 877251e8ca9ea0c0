import { expect, test } from 'vitest';
import { distance } from '../../src/model/geometry/plane';
import { projectSchema, type Boundary, type Point, type Region, type SeepageAnalysis } from '../../src/model/project';
import { buildScene, type Scene } from '../../src/figures/scene/scene';
import { glyphsAlong } from '../../src/figures/scene/symbols';
import { fitCamera } from '../../src/figures/scene/camera';
import { path, polygonArea, rectangle } from '../support/projects';

function sceneOf(
  regions: Omit<Region, 'id'>[],
  boundaries: Boundary[] = [],
  more: Partial<SeepageAnalysis> = {},
): Scene {
  const project = projectSchema.parse({
    format: 'phreatic',
    version: 1,
    regions: regions.map((region, i) => ({ id: `r${i}`, ...region })),
    analyses: [{ id: 'flow', type: 'seepage', boundaries, ...more }],
  });
  return buildScene(project, project.analyses[0]);
}

const soil = (outline: Point[]): Omit<Region, 'id'> => ({ material: 'soil', outline });
const level = (value: number, along: Point[]): Boundary => ({ id: 'b', type: 'water-level', value, path: along });
const waterArea = ({ boundaries }: Scene): number =>
  (boundaries[0].water?.columns ?? []).reduce((sum, column) => sum + polygonArea(column), 0);

const BANK = soil(path(0, 0, 40, 0, 40, 15, 30, 15, 10, 5, 0, 5));

test('only the edges that show are drawn, each once', () => {
  const scene = sceneOf([
    soil(rectangle(0, 0, 10, 4)),
    soil(rectangle(2, 2, 4, 6)),
    soil(rectangle(10, 0, 12, 2)),
    { material: null, outline: rectangle(6, 3, 8, 9) },
  ]);
  // The base is 28 round, less 2 hidden and plus 2 for the notch; the others add 12, and 8 less the 2 shared.
  expect(scene.edges.reduce((sum, [a, b]) => sum + distance(a, b), 0)).toBeCloseTo(28 + 12 + 6, 9);
  expect(scene.soil.regionAt([3, 3])?.id).toBe('r1');
  expect(scene.soil.regionAt([7, 3.5])).toBeNull();
});

test.each([false, true])('water stands on a bank, with a seepage face above it (path reversed: %s)', (reversed) => {
  const along = path(0, 5, 10, 5, 30, 15);
  const scene = sceneOf([BANK], [level(10, reversed ? along.reverse() : along)]);
  expect(waterArea(scene)).toBeCloseTo(10 * 5 + (10 * 5) / 2, 9);
  const faces = scene.boundaries[0].pieces.filter((piece) => piece.symbol === 'seepage-face');
  expect(faces.map((piece) => piece.segment)).toEqual([path(20, 10, 30, 15)]);
});

test('water in a well stops at the axis', () => {
  const scene = sceneOf([soil(rectangle(1, 0, 50, 20))], [level(8, path(1, 0, 1, 20))], { geometry: 'axisymmetric' });
  expect(waterArea(scene)).toBeCloseTo(8, 9);
});

test('no water stands in plan, on a head at a side, or on a head under the base', () => {
  const head = (along: Point[]): Boundary => ({ id: 'b', type: 'head', value: 12, path: along });
  expect(waterArea(sceneOf([BANK], [level(10, path(0, 5, 10, 5))], { geometry: 'plan' }))).toBe(0);
  expect(waterArea(sceneOf([BANK], [head(path(40, 0, 40, 12))]))).toBe(0);
  expect(waterArea(sceneOf([BANK], [head(path(0, 0, 40, 0))]))).toBe(0);
});

test('a project with no regions still has a sheet to draw on', () => {
  const scene = sceneOf([], [level(1, path(0, 0, 1, 0))]);
  expect(fitCamera(scene.box, { width: 800, height: 500 }, 40).centre.every(Number.isFinite)).toBe(true);
});

test('zooming far in draws no more symbols than fit the screen', () => {
  const camera = { centre: [50, 0] as Point, scale: 1e5, exaggeration: 1, width: 800, height: 600 };
  const count = glyphsAlong(camera, 'head', [path(0, 0, 100, 0) as [Point, Point]]).split('M').length - 1;
  expect(count).toBe(50);
});
