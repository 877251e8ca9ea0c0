import { produce } from 'immer';
import { expect, test } from 'vitest';
import { buildScene } from '../../src/figures/scene/scene';
import { checkProject } from '../../src/model/checks';
import { deleteAnalyses } from '../../src/model/edits/analyses';
import { deleteObjects, mirrorObjects, moveVertex } from '../../src/model/edits/geometry-moves';
import { renameObject } from '../../src/model/edits/names';
import { repeatBar } from '../../src/model/edits/reinforcement';
import { addSupport } from '../../src/model/edits/stability-objects';
import { PIEZOMETRIC_LINE } from '../../src/model/objects';
import { explainIssues } from '../../src/model/parse/issues';
import { projectSchema } from '../../src/model/project';
import { hasStandardSupports } from '../../src/model/stability/settings';
import { convertUnits } from '../../src/model/unit-conversion';
import { points } from './points';

const nail = { id: 'N', type: 'nail', path: points('18 8, 26 6'), capacity: 100, bond: 20, spacing: 2 };
const footing = { id: 'F', path: points('24 10, 28 10'), force: [10, -400], moment: 30 };
const file = (parts, ...others) => ({
  format: 'phreatic',
  version: 1,
  materials: [{ id: 'soil', unitWeight: 19, strength: { model: 'mohr-coulomb', cohesion: 5, frictionAngle: 30 } }],
  regions: [{ id: 'slope', material: 'soil', outline: points('0 -5, 40 -5, 40 10, 20 10, 10 0, 0 0') }],
  analyses: [{ id: 'A', type: 'stability', ...parts }, ...others],
});
const slope = (parts, ...others) => projectSchema.parse(file(parts, ...others));
const edited = (project, recipe) => produce(project, (draft) => void recipe(draft));
const ground = { kind: 'region', id: 'slope' };
const line = { kind: 'piezometricLine', id: PIEZOMETRIC_LINE, analysis: 'A' };

test('a row of nails follows the face, and ends at the toe and below the crest', () => {
  const row = (rise) =>
    edited(slope({ reinforcement: [nail] }), (draft) => repeatBar(draft, draft.analyses[0], 'N', 9, rise));
  const paths = (project) => project.analyses[0].reinforcement.slice(1).map(({ path }) => path);
  expect(paths(row(-3))).toEqual([points('15 5, 23 3'), points('12 2, 20 0')]);
  expect(paths(row(1))).toEqual([points('19 9, 27 7')]);
  expect(checkProject(row(-3))).toEqual([]);
});

test('nails and footings stay on ground that is steepened or mirrored', () => {
  const project = slope({ reinforcement: [nail], footings: [footing] });
  const steeper = edited(project, (draft) => moveVertex(draft, ground, 3, [15, 10]));
  expect(steeper.analyses[0].reinforcement[0].path).toEqual(points('14 8, 22 6'));
  const mirrored = edited(project, (draft) =>
    mirrorObjects(draft, [ground, { kind: 'footing', id: 'F', analysis: 'A' }]),
  );
  expect(mirrored.analyses[0]).toMatchObject({
    reinforcement: [{ path: points('22 8, 14 6') }],
    footings: [{ path: points('16 10, 12 10'), force: [-10, -400], moment: -30 }],
  });
  expect(checkProject(mirrored)).toEqual([]);
});

test('the piezometric line ponds water, stays left to right in a mirror, and is deleted as a line', () => {
  const project = slope({ water: { piezometricLine: points('5 2, 14 2, 40 7') } });
  const [pond] = buildScene(project, project.analyses[0]).stability.ponds;
  const xs = pond.surface.flat().map(([x]) => x);
  expect([Math.min(...xs), Math.max(...xs), pond.level]).toEqual([0, 12, 2].map((value) => expect.closeTo(value, 9)));
  expect(edited(project, (draft) => mirrorObjects(draft, [line])).analyses[0].water).toEqual({
    piezometricLine: points('5 7, 31 2, 40 2'),
  });
  expect(edited(project, (draft) => deleteObjects(draft, [line])).analyses[0]).not.toHaveProperty('water');
});

test('water from seepage keeps its time through a rename and a change of unit, and goes with its source', () => {
  const project = slope({ water: { from: 'S', time: 7200 } }, { id: 'S', type: 'seepage', time: { outputs: [7200] } });
  const changed = edited(project, (draft) => {
    renameObject(draft, { kind: 'analysis', id: 'S' }, 'Drawdown');
    convertUnits(draft, { time: 'h' });
  });
  expect(changed.analyses[0].water).toEqual({ from: 'Drawdown', time: 2 });
  expect(edited(project, (draft) => deleteAnalyses(draft, ['S'])).analyses[0]).not.toHaveProperty('water');
});

test('a first support leaves the standard ones in place', () => {
  const held = edited(slope({}), (draft) => addSupport(draft.analyses[0], 'roller', points('0 -5, 0 0')));
  expect(hasStandardSupports(held.analyses[0])).toBe(true);
});

test.each([
  [{ footings: [{ ...footing, force: 400 }] }, 'footing', /footing "F" of analysis "A", "force" is 400.*\[x, y\]/],
  [{ reinforcement: [{ ...nail, bond: -1 }] }, 'reinforcement', /reinforcement "N" of analysis "A", "bond" is -1/],
  [{ water: { ru: 2 } }, 'analysis', /analysis "A", "water.ru" is 2/],
  [{ partialFactors: 'EC7' }, 'analysis', /"EC7-DA1-1", "EC7-DA1-2"/],
])('a mistake in %j names its object', (parts, kind, sentence) => {
  const [problem] = explainIssues(file(parts), projectSchema.safeParse(file(parts)).error.issues);
  expect(problem).toMatchObject({ object: { kind }, message: expect.stringMatching(sentence) });
});
