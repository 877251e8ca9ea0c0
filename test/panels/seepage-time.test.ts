import { produce } from 'immer';
import { expect, test } from 'vitest';
import { buildScene } from '../../src/figures/scene/scene';
import { deleteAnalyses } from '../../src/model/edits/analyses';
import { extendBoundary } from '../../src/model/edits/geometry-boundaries';
import { deleteObjects, insertVertex, moveVertex } from '../../src/model/edits/geometry-moves';
import { readList } from '../../src/model/edits/pasted-table';
import { renameObject } from '../../src/model/edits/names';
import { evenTimes, logarithmicTimes, makeSteady } from '../../src/model/edits/seepage-time';
import { readSeries, stepsOf, TIME, withRowAfter } from '../../src/model/edits/series';
import { FIELDS } from '../../src/model/field-schemas';
import { projectSchema } from '../../src/model/project';
import { readQuantity } from '../../src/model/quantity';
import { convertUnits } from '../../src/model/unit-conversion';
import { path, project, rectangle } from '../support/projects';
import { waterLevel, zones } from '../support/seepage';

const curves = (...ids) => ids.map((id) => ({ type: 'series', id }));
const START = project({
  ...zones([1, rectangle(0, 0, 10, 12)]),
  units: { time: 'd' },
  probes: [{ id: 'P', at: [5, 5] }],
  analyses: [
    {
      id: 'full',
      type: 'seepage',
      goal: { boundary: 'pool' },
      boundaries: [waterLevel('pool', 10, path(0, 0, 0, 12))],
    },
    { id: 'aimed', type: 'seepage', goal: { probe: 'P' } },
    {
      ...{ id: 'fall', type: 'seepage', time: { outputs: [1, 4] }, initial: { from: 'full' } },
      boundaries: [
        waterLevel('pool', path(0, 10, 4, 2), path(0, 0, 0, 12)),
        { id: 'base', type: 'head', value: 1, along: [0, 4], path: path(2, 0, 6, 0) },
        { id: 'well', type: 'well', rate: path(0, 0, 2, 5), screens: [[2, 6]], path: path(10, 0, 10, 12) },
        { id: 'row', type: 'well-row', spacing: 9, diameter: 0.2, path: path(4, 12, 6, 12, 6, 3) },
      ],
    },
  ],
  figures: [
    { id: 'both', type: 'chart', analysis: 'fall', series: curves('boundary:pool:flow', 'probe:P:pressureHead') },
    { id: 'one', type: 'chart', analysis: 'fall', series: curves('boundary:pool:level') },
  ],
});
const { units } = START;
const boundary = (id, analysis = 'fall') => ({ kind: 'boundary', id, analysis });
const plotted = ({ figures }) => figures.map(({ series }) => series.map(({ id }) => id));

function edited(recipe, from = START) {
  const next = produce(from, (draft) => void recipe(draft));
  expect(projectSchema.parse(next)).toStrictEqual(next);
  return next;
}

test('initial states, goals and curves follow what is renamed, each within its own analysis', () => {
  const next = edited((draft) => {
    renameObject(draft, boundary('pool'), 'lake');
    renameObject(draft, { kind: 'probe', id: 'P' }, 'Q');
    renameObject(draft, { kind: 'analysis', id: 'full' }, 'brim');
  });
  expect(next.analyses).toMatchObject([
    { goal: { boundary: 'pool' } },
    { goal: { probe: 'Q' } },
    { initial: { from: 'brim' } },
  ]);
  expect(plotted(next)).toEqual([['boundary:lake:flow', 'probe:Q:pressureHead'], ['boundary:lake:level']]);
  const other = edited((draft) => renameObject(draft, boundary('pool', 'full'), 'lake'));
  expect([other.analyses[0].goal, other.figures]).toEqual([{ boundary: 'lake' }, START.figures]);
});

test('nothing is left naming what is deleted', () => {
  const aimless = edited((draft) => deleteObjects(draft, [boundary('pool', 'full'), { kind: 'probe', id: 'P' }]));
  expect(aimless.analyses.filter(({ goal }) => goal)).toEqual([]);
  expect(plotted(aimless)).toEqual([['boundary:pool:flow'], ['boundary:pool:level']]);
  expect(plotted(edited((draft) => deleteObjects(draft, [boundary('pool')])))).toEqual([['probe:P:pressureHead']]);
  expect(edited((draft) => deleteAnalyses(draft, ['full'])).analyses[1]).not.toHaveProperty('initial');
});

test('a head that varies along its path keeps a value for each point', () => {
  const next = edited((draft) => {
    insertVertex(draft, boundary('base'), 0, 0.25);
    extendBoundary(draft, boundary('base'), path(2, 0, 1, 0));
  });
  const { along, path: points } = next.analyses[2].boundaries[1];
  expect(along).toEqual(points.map(([x]) => Math.max(0, x - 2)));
});

test('a well follows its edge with its screens at their levels, and a row of wells stays in its place', () => {
  const next = edited((draft) => moveVertex(draft, { kind: 'region', id: 'r0' }, 2, [10, 15]));
  const [, , well, row] = next.analyses[2].boundaries;
  expect(well).toMatchObject({ path: path(10, 0, 10, 15), screens: [[2, 6]] });
  expect(row).toEqual(START.analyses[2].boundaries[3]);
});

test('made steady, an analysis keeps the values at time 0', () => {
  const steady = edited((draft) => makeSteady(draft.analyses[2])).analyses[2];
  expect([steady.time, steady.initial, steady.boundaries[0].value, steady.boundaries[2].rate]).toEqual([
    undefined,
    undefined,
    10,
    0,
  ]);
});

test('times, series and pumping convert, per width in a plane and in total round an axis', () => {
  const inFeetAndHours = (settings) =>
    edited((draft) => {
      Object.assign(draft.analyses[2], settings);
      convertUnits(draft, { system: 'us', time: 'h' });
    }).analyses[2];
  const near = (...values) => path(...values.map((value) => expect.closeTo(value, 4)));
  const plane = inFeetAndHours({ initial: { waterTable: path(0, 3.048, 6.096, 0) } });
  expect(plane).toMatchObject({ time: { outputs: [24, 96] }, initial: { waterTable: path(0, 10, 20, 0) } });
  expect(plane.boundaries[0].value).toEqual(near(0, 32.8084, 96, 6.56168));
  expect(plane.boundaries[2].rate).toEqual(near(0, 0, 48, (5 * 10.76391) / 24));
  const round = inFeetAndHours({ geometry: 'axisymmetric', initial: { pressureHead: path(0, 0, 3.048, -3.048) } });
  expect(round.boundaries[2].rate).toEqual(near(0, 0, 48, (5 * 35.31467) / 24));
  expect(round.initial.pressureHead).toEqual(path(0, 0, 10, -10));
  expect(readQuantity('100 gpm', 'flow', units).value).toBeCloseTo(545.1, 1);
  expect(readQuantity('1 l/s/m', 'flowPerWidth', units).value).toBe(86.4);
});

test('period totals become steps that hold the same water', () => {
  expect(stepsOf([6, 6, 0, 3], 2, 1)).toEqual(path(1, 0, 1, 3, 5, 3, 5, 0, 7, 0, 7, 1.5, 9, 1.5, 9, 0));
  expect(readList('12\r\n0,5\r\n1 in\r\n', units, 'rainDepth')).toEqual([12, 0.5, 25.4]);
  expect(readList('6 h, 2, 1 yr', units, 'time')).toEqual([0.25, 2, 365.25]);
  expect(() => readList('12\n\n3', units, 'rainDepth')).toThrow('Value 2');
  expect(() => readList('1\t120\n2\t300', units, 'rainDepth')).toThrow('Line 1 has several values');
});

test('a series takes jumps and long times, and refuses what is out of order', () => {
  const paste = (text) => readSeries(path(0, 1), 0, text, { ...units, time: 's' }, 'length', FIELDS.level, TIME);
  expect(paste('t\tlevel\n0\t9\n50 yr\t9\n50 yr\t2')).toEqual(path(0, 9, 1577880000, 9, 1577880000, 2));
  expect(() => paste('1\t1\n1\t2\n1\t3')).toThrow('Row 3: times must rise');
  expect(() => paste('1\t5\t7\n2\t6\t8')).toThrow('Copy just two columns');
  expect(withRowAfter(path(0, 1, 3, 1, 3, 2), 2)).toEqual(path(0, 1, 3, 1, 3, 2, 6, 2));
});

test('generated times rise, and end where they are asked to', () => {
  expect(evenTimes(0.3, 3)).toEqual([0.1, 0.2, 0.3]);
  expect(logarithmicTimes(0.1, 10, 5)).toEqual([0.1, 0.316, 1, 3.16, 10]);
  const close = logarithmicTimes(9, 11, 1000);
  expect(close.filter((time, i) => time <= close[i - 1])).toEqual([]);
});

test('open water stands at its level for the time, in a box that holds still', () => {
  const [start, later] = [undefined, 3].map((time) => buildScene(START, START.analyses[2], undefined, time));
  expect([start, later].map(({ boundaries }) => boundaries[0].water.level)).toEqual([10, 4]);
  const spans = (i, name) =>
    later.boundaries[i].pieces
      .filter(({ symbol }) => symbol === name)
      .map(({ segment }) => segment.map(([, y]) => y).sort((a, b) => a - b));
  expect([spans(0, 'seepage-face'), spans(2, 'well')]).toEqual([[[4, 12]], [[2, 6]]]);
  expect(later.box).toEqual(start.box);
});
