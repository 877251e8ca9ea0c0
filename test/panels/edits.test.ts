import { produce } from 'immer';
import { expect, test } from 'vitest';
import { addAnalysis, retyped, setMeshLimit } from '../../src/model/edits/analyses';
import { addMaterial, giveOwnMaterial, deleteMaterials, setHydraulic } from '../../src/model/edits/materials';
import { duplicateIn, renameObject } from '../../src/model/edits/names';
import { canShiftItems, shiftItems } from '../../src/model/edits/order';
import { MATERIAL_PRESETS } from '../../src/model/material-presets';
import { projectSchema } from '../../src/model/project';
import { BOUNDARY_TYPES } from '../../src/renderer/inspector/seepage/words';
import { nextStep } from '../../src/renderer/workspace/next-step';
import { picking } from '../../src/renderer/workspace/tree';
import { path, project, rectangle, seepage } from '../support/projects';
import { waterLevel, zones } from '../support/seepage';

const river = waterLevel('river', 3, path(0, 0, 0, 4));
const START = seepage(zones(...[0, 1, 2].map((x) => [1, rectangle(x, 0, x + 1, 4)])), [river]);
const ids = (list) => list.map(({ id }) => id);

/** The result of an edit, which must be a project that can be saved and opened. */
function edited(recipe, from = START) {
  const next = produce(from, (draft) => void recipe(draft));
  expect(projectSchema.parse(next)).toStrictEqual(next);
  return next;
}

test('regions follow a renamed material, and a taken name changes nothing', () => {
  const renamed = edited((draft) => renameObject(draft, { kind: 'material', id: 'm1' }, '__proto__'));
  expect(renamed.regions.map(({ material }) => material)).toEqual(['m0', '__proto__', 'm2']);
  expect(edited((draft) => renameObject(draft, { kind: 'material', id: 'm1' }, 'm2'))).toBe(START);
});

test('the regions of a deleted material take its replacement', () => {
  const next = edited((draft) => deleteMaterials(draft, ['m0', 'm1'], 'm2'));
  expect(ids(next.materials)).toEqual(['m2']);
  expect(next.regions.map(({ material }) => material)).toEqual(['m2', 'm2', 'm2']);
});

test('a copy of an analysis is its own, and its name fits', () => {
  const next = edited((draft) => {
    duplicateIn(draft.analyses, 'flow');
    duplicateIn(draft.analyses, 'flow');
    draft.analyses[1].boundaries[0].value = 1;
    addAnalysis(draft);
  });
  expect(ids(next.analyses)).toEqual(['flow', 'flow copy 2', 'flow copy', 'Seepage 1']);
  expect(next.analyses[0].boundaries).toEqual([river]);
  edited((draft) => duplicateIn(draft.analyses, (draft.analyses[0].id = 'x'.repeat(100))));
});

test('regions move as a block and stop at the top', () => {
  const raised = edited((draft) => shiftItems(draft.regions, ['r0', 'r1'], 1));
  expect(ids(raised.regions)).toEqual(['r2', 'r0', 'r1']);
  expect(canShiftItems(raised.regions, ['r0', 'r1'], 1)).toBe(false);
  expect(edited((draft) => shiftItems(draft.regions, ['r0', 'r1'], -1), raised)).toEqual(START);
});

test('a level stays a level, and never becomes a flux', () => {
  const values = Object.keys(BOUNDARY_TYPES).map((type) => {
    const next = edited(
      ({ analyses: [{ boundaries }] }) => (boundaries[0] = retyped(boundaries[0], type, START.units)),
    );
    return [type, next.analyses[0].boundaries[0].value];
  });
  expect(Object.fromEntries(values)).toEqual({
    'water-level': 3,
    head: 3,
    well: 3,
    'pressure-head': 0,
    flux: 0,
    rainfall: 0,
  });
  expect(retyped({ ...river, type: 'flux', value: 1e-6 }, 'head').value).toBe(4);
});

test('clearing a mesh limit leaves the analysis as it was', () => {
  const limited = edited((draft) => setMeshLimit(draft.analyses[0], 'maxSize', 2));
  expect(edited((draft) => setMeshLimit(draft.analyses[0], 'maxSize'), limited)).toStrictEqual(START);
});

test('a preset is in the units of the project, and stops being cited once k is changed', () => {
  const sand = MATERIAL_PRESETS.find(({ name }) => name === 'Clean sand');
  const next = edited((draft) => addMaterial(draft, sand), project({ units: { time: 'd' } }));
  expect(next.materials[0]).toMatchObject({
    hydraulic: { k: 8.64 },
    source: expect.stringContaining('Freeze and Cherry'),
  });
  const sourceAfter = (values) =>
    edited((draft) => setHydraulic(draft.materials[0], draft.units, values), next).materials[0].source;
  expect(sourceAfter({ kyOverKx: 0.5 })).toBe(next.materials[0].source);
  expect(sourceAfter({ k: 2 })).toBeUndefined();
  edited((draft) => MATERIAL_PRESETS.forEach((preset) => addMaterial(draft, preset)));
});

test('Shift picks a run of rows and Ctrl one more or less, but analyses keep to themselves', () => {
  const rows = [
    { kind: 'analysis', id: 'a' },
    ...['b', 'c', 'd'].map((id) => ({ kind: 'boundary', id, analysis: 'a' })),
  ];
  const [a, b, , d] = rows;
  expect(ids(picking(rows, [d], d, b, { range: true }))).toEqual(['b', 'c', 'd']);
  expect(ids(picking(rows, [a], a, d, { range: true }))).toEqual(['b', 'c', 'd']);
  expect(ids(picking(rows, [b], b, d, { toggle: true }))).toEqual(['b', 'd']);
  expect(ids(picking(rows, [b, d], b, d, { toggle: true }))).toEqual(['b']);
});

test('the next step leads from an empty project to a run', () => {
  const [analysis] = START.analyses;
  const whole = { ...analysis, boundaries: [river, river] };
  expect(nextStep('analyses', project({}), undefined, [], false).action.id).toBe('stage.section');
  expect(nextStep('section', START, undefined, [], false).action.id).toBe('stage.analyses');
  expect(nextStep('analyses', START, undefined, [], false).action.id).toBe('tool.boundary');
  expect(nextStep('analyses', START, { ...analysis, boundaries: [] }, [], false).action.id).toBe('tool.boundary');
  expect(nextStep('analyses', START, whole, [{ severity: 'error' }], false).text).toContain('Problems');
  expect(nextStep('analyses', START, whole, [], false).action.id).toBe('analysis.run');
  expect(nextStep('analyses', START, whole, [], true)).toBeNull();
});

test('the k of a new material is marked as a placeholder until one is typed', () => {
  const next = edited((draft) => addMaterial(draft), project({}));
  const sourceAfter = (values) =>
    edited((draft) => setHydraulic(draft.materials[0], draft.units, values), next).materials[0].source;
  expect([{ angle: 10 }, { k: 1e-6 }].map(sourceAfter)).toEqual(['Placeholder', undefined]);
});

test('a region is given a copy of a shared material, and the others keep it', () => {
  const outline = [
    [0, 0],
    [1, 0],
    [1, 1],
  ];
  const shared = project({
    materials: [{ id: 'fill', hydraulic: { k: 3 } }],
    regions: ['a', 'b'].map((id) => ({ id, material: 'fill', outline })),
  });
  const { materials, regions } = edited((draft) => giveOwnMaterial(draft, ['b'], 'fill'), shared);
  expect(regions.map(({ material }) => material)).toEqual(['fill', 'fill copy']);
  expect(materials[1].hydraulic).toEqual(materials[0].hydraulic);
});
