import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { checkProject } from '../../src/model/checks';
import { addBody, addFlowAnalysis, addWater } from '../../src/model/edits/flow-objects';
import { readSeries, withRowAfter } from '../../src/model/edits/series';
import { particleRange } from '../../src/model/edits/flow-settings';
import {
  copyObjects,
  deleteObjects,
  insertVertex,
  moveObjects,
  moveVertex,
  reflection,
  setPoints,
  translation,
} from '../../src/model/edits/geometry-moves';
import { renameObject } from '../../src/model/edits/names';
import { FIELDS } from '../../src/model/field-schemas';
import { validateProject } from '../../src/model/parse';
import { path, project, rectangle } from '../support/projects';

const TANK = { walls: [{ id: 'tank', path: path(0, 6, 0, 0, 20, 0, 20, 6) }] };
const HOLES = [rectangle(5, 3, 6, 4), rectangle(7, 3, 7.5, 4)];
const moored = project({
  ...TANK,
  analyses: [
    {
      ...{ id: 'flow', type: 'flow', duration: 1, spacing: 0.2 },
      water: [{ id: 'sea', outline: rectangle(0, 0, 20, 3) }],
      bodies: [
        { id: 'box', outline: rectangle(4, 2, 8, 5), holes: HOLES, mass: 900, centre: [6, 2.5], velocity: [1, 2] },
        { id: 'paddle', outline: rectangle(12, 2, 13, 5), density: 500, x: { amplitude: 0.2, period: 3 } },
      ],
      ties: [{ id: 'line', type: 'mooring', body: 'box', path: path(5, 2, 1, 0), stiffness: 5 }],
      inlets: [{ id: 'in', path: path(0, 0, 0, 2), velocity: 1 }],
    },
  ],
});
const ref = (kind, id, hole?) => ({ kind, id, analysis: 'flow', hole });
const [BOX, LINE, INLET] = [ref('body', 'box'), ref('tie', 'line'), ref('inlet', 'in')];
const UP = translation([0, 0], [0, 10]);
const edited = (recipe, from = moored) => produce(from, (draft) => void recipe(draft)).analyses[0];

describe('a body', () => {
  test.each([[[BOX]], [[BOX, ref('body', 'box', 0)]]])('takes its holes, centre and ties along, once', (refs) => {
    const { bodies, ties } = edited((draft) => moveObjects(draft, refs, UP));
    expect(bodies[0]).toMatchObject({ outline: rectangle(4, 12, 8, 15), centre: [6, 12.5] });
    expect(bodies[0].holes).toEqual([rectangle(5, 13, 6, 14), rectangle(7, 13, 7.5, 14)]);
    expect(ties[0].path).toEqual(path(5, 12, 1, 0));
  });

  test('takes the anchor of a tie that is moved with it', () => {
    expect(edited((draft) => moveObjects(draft, [BOX, LINE], UP)).ties[0].path).toEqual(path(5, 12, 1, 10));
  });

  test('takes the water in its hollows along, and leaves the sea', () => {
    const { water } = edited((draft) => {
      draft.analyses[0].water.push({ id: 'ballast', outline: rectangle(5, 3, 6, 3.5) });
      moveObjects(draft, [BOX], UP);
    });
    expect(water.map(({ outline }) => outline)).toEqual([rectangle(0, 0, 20, 3), rectangle(5, 13, 6, 13.5)]);
  });

  test('stays whole if it cannot be moved so far', () => {
    expect(edited((draft) => moveObjects(draft, [BOX], translation([0, 0], [1e12, 0])))).toBe(moored.analyses[0]);
  });

  test('keeps a tie on its edge as it is reshaped', () => {
    expect(edited((draft) => moveVertex(draft, BOX, 0, [0, 1])).ties[0].path).toEqual(path(2, 1.25, 1, 0));
  });

  test('keeps its ties when renamed, and loses them when deleted', () => {
    expect(edited((draft) => renameObject(draft, BOX, '__proto__')).ties[0].body).toBe('__proto__');
    expect(edited((draft) => deleteObjects(draft, [BOX])).ties).toEqual([]);
    expect(edited((draft) => deleteObjects(draft, [ref('body', 'paddle')])).ties).toHaveLength(1);
  });

  test('is copied with its holes, and is held by the copies of its ties', () => {
    const { bodies, ties } = edited((draft) => copyObjects(draft, [LINE, BOX], UP));
    expect(bodies[0]).toEqual(moored.analyses[0].bodies[0]);
    expect(bodies[2]).toMatchObject({
      id: 'box copy',
      centre: [6, 12.5],
      holes: [rectangle(5, 13, 6, 14), rectangle(7, 13, 7.5, 14)],
    });
    expect(ties.map(({ body }) => body)).toEqual(['box', 'box copy']);
  });
});

test('holes are reshaped, copied and deleted on their own', () => {
  const holes = (recipe) => edited(recipe).bodies[0].holes;
  const [first, second] = [0, 1].map((hole) => ref('body', 'box', hole));
  expect(holes((draft) => moveVertex(draft, second, 0, [6.5, 3]))).toEqual([HOLES[0], HOLES[1].with(0, [6.5, 3])]);
  expect(holes((draft) => copyObjects(draft, [second], translation([0, 0], [-2.75, 0])))).toEqual([
    ...HOLES,
    rectangle(4.25, 3, 4.75, 4),
  ]);
  expect(holes((draft) => deleteObjects(draft, [first]))).toEqual([HOLES[1]]);
  expect(holes((draft) => deleteObjects(draft, [first, second]))).toBeUndefined();
});

test('a tie keeps two points, and holds the body onto which its end is dragged', () => {
  expect(edited((draft) => insertVertex(draft, LINE, 0))).toBe(moored.analyses[0]);
  expect(edited((draft) => setPoints(draft, LINE, path(0, 0, 1, 1, 2, 0)))).toBe(moored.analyses[0]);
  expect(edited((draft) => moveVertex(draft, LINE, 0, [12, 2])).ties[0].body).toBe('paddle');
});

test('in a mirror, inflow and motion turn round too', () => {
  const { inlets, bodies } = edited((draft) => moveObjects(draft, [INLET, BOX, ref('body', 'paddle')], reflection(10)));
  expect(inlets[0].path).toEqual(path(20, 2, 20, 0));
  expect(bodies[0].velocity).toEqual([-1, 2]);
  expect(bodies[1].x).toEqual({ amplitude: -0.2, period: 3 });
});

describe('the duration and spacing', () => {
  const drawn = (size, settings = {}) =>
    produce(project({}), (draft) => {
      addFlowAnalysis(draft);
      const flow = Object.assign(draft.analyses[0], settings);
      draft.walls.push({ id: 'tank', path: path(0, size, 0, 0, 2 * size, 0, 2 * size, size) });
      addWater(draft, flow, rectangle(0, 0, 2 * size, size / 2));
      addBody(draft, flow, rectangle(size / 2, 0.49 * size, size, 0.51 * size));
    });

  test.each([0.1, 5, 300])('follow a drawing of size %s, down to its thinnest body', (size) => {
    const made = drawn(size);
    expect(checkProject(made)).toEqual([]);
    expect(particleRange(made, made.analyses[0])[0]).toSatisfy((count) => count > 1000 && count < 50_000);
    const crossing = (2 * size) / Math.sqrt((9.81 * size) / 2);
    expect(made.analyses[0].duration / crossing).toSatisfy((times) => times > 2 && times < 6);
  });

  test('stay as the user set them', () => {
    expect(drawn(5, { spacing: 0.07 }).analyses[0]).toMatchObject({ spacing: 0.07, duration: 10 });
  });
});

test('a table takes new and pasted rows, with times in order', () => {
  const series = path(0, 0, 2, 1);
  expect([0, 1].map((row) => withRowAfter(series, row))).toEqual([path(0, 0, 1, 0.5, 2, 1), path(0, 0, 2, 1, 4, 1)]);
  const paste = (text) => readSeries(series, 1, text, moored.units, 'speed', FIELDS.inletVelocity);
  expect(paste('t\tv\n1\t2\n1 min\t50 cm/s')).toEqual(path(0, 0, 1, 2, 60, 0.5));
  expect(() => paste('3\t1\n2\t1')).toThrow('Row 3: times must rise');
  expect(() => paste('3\t1\n4\t-1')).toThrow('Row 3: -1 is out of range');
});

test.each([
  ['bodies', { x: 'fixed' }, 'In body "box" of analysis "flow", "x" is "fixed"; write "free", "locked", { "amplitude"'],
  ['bodies', { y: 3 }, '"y" is 3; write "free", "locked"'],
  ['bodies', { y: {} }, '"y" is an object; write "free", "locked"'],
  ['bodies', { rotation: { amplitude: 3 } }, '"rotation.period" is missing; add it.'],
  ['bodies', { x: { amplitude: 3, perod: 2 } }, '"x.perod" is not a known key; change it to "period".'],
  ['bodies', { x: { amplitude: 3, period: 0 } }, '"x.period" is 0; make it greater than 0.'],
  ['bodies', { x: { series: [[0, 0]] } }, '"x.series" has 1 row; give it at least 2.'],
  ['bodies', { x: { series: path(0, 0, 1, 'a') } }, 'the value of row 2 of "x.series" is "a"; write a number'],
  ['bodies', { centre: [1, 'a'] }, 'y of "centre" is "a"'],
  ['bodies', { velocity: [1, 2, 3] }, '"velocity" has 3 numbers; write it as [x, y].'],
  ['bodies', { holes: [path(0, 0, 1, 1)] }, 'hole 1 of "holes" has 2 points; give it at least 3.'],
  [
    'inlets',
    { velocity: 'fast' },
    'In inlet "in" of analysis "flow", "velocity" is "fast"; write a number or [[seconds',
  ],
  ['inlets', { velocity: -1 }, '"velocity" is -1; make it at least 0.'],
  ['inlets', { velocity: path(-1, 0, 1, 1) }, 'the time of row 1 of "velocity" is -1; make it at least 0.'],
  ['inlets', { velocity: [[0, 1], 2] }, 'row 2 of "velocity" is 2; write it as [seconds, value].'],
  [
    'ties',
    { path: path(0, 0, 1, 1, 2, 2) },
    'In tie "line" of analysis "flow", "path" has 3 points; give it at most 2.',
  ],
  ['water', { outline: 1 }, 'In water "sea" of analysis "flow"'],
])('the reader explains %s with %j', (list, parts, words) => {
  const file = structuredClone(moored);
  Object.assign(file.analyses[0][list][0], parts);
  expect(() => validateProject(file)).toThrow(words);
  expect(() => validateProject(file)).not.toThrow('\n');
});
