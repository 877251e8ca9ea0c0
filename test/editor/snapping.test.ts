import { expect, test } from 'vitest';
import type { Point } from '../../src/model/project';
import { SnapTargets, type SnapOptions } from '../../src/renderer/editor/snapping';
import type { Camera } from '../../src/figures/scene/camera';
import { points } from './points';

const camera: Camera = { centre: [0, 0], scale: 10, exaggeration: 1, width: 800, height: 600 };
const targets = new SnapTargets([
  { points: points('0.3 0.3, 20.3 10.3'), closed: false },
  { points: points('10.3 -5, 10.3 20'), closed: false },
]);
const snap = (at: Point, options: Partial<SnapOptions> = {}, exaggeration = 1) =>
  targets.snap({ ...camera, exaggeration }, at, { grid: true, objects: true, ...options });

test('a vertex or an intersection beats an edge, and an edge beats the grid', () => {
  expect(snap([0.8, 0.5])).toEqual({ kind: 'vertex', point: [0.3, 0.3] });
  expect(snap([10, 5])).toEqual({ kind: 'intersection', point: [10.3, 5.3] });
  expect(snap([5.1, 2.9])).toEqual({ kind: 'edge', point: [5, 2.65] });
  expect(snap([5.1, 7.8])).toEqual({ kind: 'grid', point: [5, 8] });
});

test('each kind can be turned off', () => {
  expect(snap([0.4, 0.4], { objects: false }).point).toEqual([0, 0]);
  expect(snap([5.1234, 7.8], { grid: false })).toEqual({ kind: 'free', point: [5.12, 7.8] });
});

test('reach is measured on the screen', () => {
  expect(snap([0.3, -0.3]).kind).toBe('vertex');
  expect(snap([0.3, -0.3], {}, 10).kind).toBe('grid');
});

test('a guide holds the point to a slope, at a round level or where it meets an edge', () => {
  const guide = { from: [30, 0] as Point, directions: points('2.5 1, 2.5 -1') };
  expect(snap([40.5, 3.6], { guide }).point).toEqual([40, 4]);
  expect(snap([10.5, 8], { guide })).toEqual({ kind: 'intersection', point: [10.3, 7.88] });
});
