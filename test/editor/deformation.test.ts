import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { deleteAnalyses } from '../../src/model/edits/analyses';
import { addDeformationAnalysis, keepSpacingsSuited } from '../../src/model/edits/deformation-settings';
import {
  deleteStages,
  duplicateStage,
  retypeStage,
  setRegionChange,
  shiftStages,
} from '../../src/model/edits/deformation-stages';
import { splitRegions } from '../../src/model/edits/geometry-layers';
import {
  copyObjects,
  deleteObjects,
  insertVertex,
  moveObjects,
  moveVertex,
  reflection,
  removeVertex,
  translation,
} from '../../src/model/edits/geometry-moves';
import { addRegion } from '../../src/model/edits/geometry-shapes';
import { renameObject } from '../../src/model/edits/names';
import { parseProject } from '../../src/model/parse';
import { projectSchema } from '../../src/model/project';
import { buildScene } from '../../src/figures/scene/scene';
import { project, rectangle } from '../support/projects';
import { points } from './points';

const START = project({
  materials: [{ id: 'clay' }],
  regions: [
    { id: 'left', material: 'clay', outline: rectangle(0, 0, 10, 5) },
    { id: 'right', material: 'clay', outline: rectangle(10, 0, 20, 5) },
    { id: 'bank', material: 'clay', outline: rectangle(0, 5, 4, 7) },
  ],
  analyses: [
    {
      ...{ id: 'a', type: 'deformation', spacing: 1, water: { from: 'seep' } },
      supports: [{ id: 'prop', type: 'roller', path: points('20 0, 20 5'), until: 'two' }],
      loads: [
        { id: 'ramp', path: points('6 5, 14 5'), pressure: [0, 80], x: 3 },
        { id: 'late', path: points('16 5, 18 5'), pressure: 5, stage: 'two' },
      ],
      bodies: [
        {
          id: 'pipe',
          circle: { centre: [15, 8], radius: 1 },
          drives: [
            { axis: 'x', control: 'force', value: 2 },
            { stage: 'two', axis: 'y', control: 'displacement', value: -1 },
          ],
        },
      ],
      stages: [
        { id: 'one', type: 'static', excavate: ['right'] },
        { id: 'two', type: 'consolidation', duration: 9, fill: ['bank'], water: { from: 'seep' } },
        { id: 'check', type: 'safety' },
        { id: 'three', type: 'static' },
      ],
    },
    { id: 'seep', type: 'seepage' },
  ],
});

/** The deformation analysis after an edit, which must leave a project that can be saved. */
const after = (recipe, from = START) =>
  projectSchema.parse(produce(from, (draft) => void recipe(draft, draft.analyses[0]))).analyses[0];
const own = (kind, id) => ({ kind, id, analysis: 'a' });
const region = (id) => ({ kind: 'region', id });

describe('references', () => {
  test('follow a renamed stage, region and seepage analysis', () => {
    const renamed = after((draft) => {
      renameObject(draft, own('stage', 'two'), '2');
      renameObject(draft, region('bank'), 'dyke');
      renameObject(draft, { kind: 'analysis', id: 'seep' }, 'flood');
    });
    const text = JSON.stringify(START.analyses[0]);
    expect(renamed).toEqual(
      JSON.parse(text.replaceAll('"two"', '"2"').replace('bank', 'dyke').replaceAll('seep', 'flood')),
    );
  });

  test('to a deleted region or analysis go, and the parts of a split region are all excavated', () => {
    const analysis = after((draft) => {
      deleteObjects(draft, [region('bank')]);
      deleteAnalyses(draft, ['seep']);
      splitRegions(draft, points('10 2, 20 2'));
    });
    expect(JSON.stringify(analysis)).not.toMatch(/bank|water/);
    expect(analysis.stages[0].excavate).toEqual(['right', 'Layer 1']);
  });
});

describe('stages', () => {
  test('what named no stage stays with the one that was first', () => {
    const { stages, loads, bodies } = after((_, analysis) => shiftStages(analysis, ['two'], -1));
    expect([stages[0].id, loads[0].stage, bodies[0].drives[0].stage]).toEqual(['two', 'one', 'one']);
  });

  test.each([
    ['deleted', (_, analysis) => deleteStages(analysis, ['two'])],
    ['made a safety stage', (draft, analysis) => retypeStage(analysis, draft.units, 'two', 'safety')],
  ])('one that is %s loses its drives, and hands its loads to the next that can take them', (_, recipe) => {
    const { supports, loads, bodies } = after(recipe);
    expect([supports[0].until, loads[1].stage]).toEqual(['three', 'three']);
    expect(bodies[0].drives.map(({ axis }) => axis)).toEqual(['x']);
  });

  test('a new type keeps the changes, and does not read a time in another unit', () => {
    const { stages } = after((draft, analysis) => retypeStage(analysis, draft.units, 'two', 'dynamic'));
    expect(stages[1]).toMatchObject({ type: 'dynamic', fill: ['bank'], water: { from: 'seep' }, duration: 10 });
  });

  test('a copy drives again but fills nothing, and only one stage excavates a region', () => {
    const { stages, bodies } = after((_, analysis) => {
      duplicateStage(analysis, 'two');
      setRegionChange(analysis, analysis.stages[4], 'right', 'excavate');
    });
    expect(bodies[0].drives.map(({ stage }) => stage)).toEqual(['one', 'two', 'two copy']);
    expect(stages.map(({ fill = [], excavate = [] }) => [...fill, ...excavate].join())).toEqual([
      '',
      'bank',
      '',
      '',
      'right',
    ]);
  });

  test('the section is drawn as it is in the selected one', () => {
    const shown = (stage) => {
      const { absent, loads, supports } = buildScene(START, START.analyses[0], stage).deformation;
      return [absent, [...loads, ...supports].filter(({ acts }) => acts).map(({ item }) => item.id)];
    };
    expect(shown('one')).toEqual([
      ['right', 'bank'],
      ['ramp', 'prop'],
    ]);
    expect(shown('two')).toEqual([['right'], ['ramp', 'late']]);
    expect(shown(undefined)).toEqual([[], ['ramp', 'late', 'prop']]);
  });
});

describe('a load with a value at each point', () => {
  test('keeps its shape when its edge bends, and when its edges part', () => {
    const bent = after((draft) => moveVertex(draft, region('right'), 3, [10, 6]));
    expect(bent.loads[0]).toMatchObject({ path: points('6 5.6, 10 6, 14 5.6'), pressure: [0, 40, 80] });
    const parted = after((draft) => moveObjects(draft, [region('right')], translation([0, 0], [5, 0])));
    expect(parted.loads.slice(0, 2)).toMatchObject([
      { path: points('6 5, 10 5'), pressure: [0, 40] },
      { path: points('15 5, 19 5'), pressure: [40, 80] },
    ]);
    expect(parted.supports[0].path).toEqual(points('25 0, 25 5'));
  });

  test('gains and loses values with its points', () => {
    const load = own('load', 'ramp');
    const grown = produce(START, (draft) => insertVertex(draft, load, 0, 0.25));
    expect(grown.analyses[0].loads[0].pressure).toEqual([0, 20, 80]);
    expect(after((draft) => removeVertex(draft, load, 0), grown).loads[0].pressure).toEqual([20, 80]);
  });
});

test('a circle stays one as it is moved, resized and mirrored, and a mirror turns what acts along x', () => {
  const pipe = own('rigidBody', 'pipe');
  const { bodies, loads } = after((draft) => {
    moveObjects(draft, [pipe], translation([0, 0], [1, -0.5]));
    moveVertex(draft, pipe, 12, [16, 9.5]);
    insertVertex(draft, pipe, 0);
    copyObjects(draft, [pipe, own('load', 'ramp')], reflection(10));
  });
  expect(bodies.map(({ circle }) => circle)).toEqual([
    { centre: [16, 7.5], radius: 2 },
    { centre: [4, 7.5], radius: 2 },
  ]);
  expect(bodies[1].drives.map(({ value }) => value)).toEqual([-2, -1]);
  expect(loads[2]).toMatchObject({ path: points('14 5, 6 5'), pressure: [0, 80], x: -3 });
});

test('the spacing gives about 1,500 nodes as the soil is drawn, until it is set', () => {
  const blank = produce(project({}), (draft) => void addDeformationAnalysis(draft));
  const draw = (draft) => keepSpacingsSuited(draft, () => addRegion(draft, rectangle(0, 0, 40, 10), undefined));
  const h = after(draw, blank).spacing;
  expect(((40 / h + 1) * (10 / (0.866 * h) + 1)) / 1500).toBeCloseTo(1, 1);
  expect(after((draft, analysis) => ((analysis.spacing = 3), draw(draft)), blank).spacing).toBe(3);
});

test.each([
  [
    '"pressure":5',
    '"pressure":"5"',
    'In load "late" of analysis "a", "pressure" is "5"; write a number, or a list of one',
  ],
  ['[0,80]', '[0,"x"]', 'value 2 of "pressure" is "x"; write a number'],
  ['{"from":"seep"}', '"seep"', '"water" is "seep"; write { "from"'],
  ['{"from":"seep"}', '{"waterTable":"3"}', '"water.waterTable" is "3"; write a number'],
  ['"axis":"y"', '"axis":"z"', 'In drive number 2 of rigid body "pipe" of analysis "a", "axis" is "z"'],
  ['["bank"]', '[3]', 'In stage "two" of analysis "a", item 1 of "fill" is 3'],
  ['{"id":"clay"}', '{"id":"clay","strength":{"model":"tresca","cohesion":1,"gradiant":2}}', 'change it to "gradient"'],
])('a file with %s as %s is explained', (right, wrong, words) => {
  const bytes = new TextEncoder().encode(JSON.stringify(START).replace(right, wrong));
  expect(() => parseProject(bytes)).toThrow(words);
});
