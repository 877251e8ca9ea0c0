import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { checkProject } from '../../src/model/checks';
import { addFlowAnalysis, addPart, addWater } from '../../src/model/edits/flow-objects';
import { setMeasured } from '../../src/model/edits/flow-parts';
import { addOnStructure, firstForce, structureAlong } from '../../src/model/edits/flow-structures';
import {
  copyObjects,
  deleteObjects,
  insertVertex,
  moveObjects,
  moveVertex,
  reflection,
  removeVertex,
  setPoints,
  translation,
} from '../../src/model/edits/geometry-moves';
import { deleteMaterials } from '../../src/model/edits/materials';
import { renameObject } from '../../src/model/edits/names';
import { path, project, rectangle } from '../support/projects';

const TANK = { walls: [{ id: 'tank', path: path(0, 6, 0, 0, 20, 0, 20, 6) }] };
const SAND = { unitWeight: 18, strength: { model: 'mohr-coulomb', cohesion: 0, frictionAngle: 30 } };
const gated = project({
  ...TANK,
  materials: [
    { id: 'steel', unitWeight: 77, stiffness: { youngsModulus: 2e8, poissonsRatio: 0.3 } },
    { id: 'sand', ...SAND },
    { id: 'gravel', ...SAND },
  ],
  analyses: [
    {
      ...{ id: 'flow', type: 'flow', duration: 1, spacing: 0.2 },
      water: [{ id: 'sea', outline: rectangle(0, 0, 5, 3) }],
      porous: [{ id: 'berm', outline: rectangle(1, 0, 3, 1), porosity: 0.4, grainSize: 0.02, material: 'sand' }],
      masses: [{ id: 'heap', outline: rectangle(15, 0, 18, 2), material: 'sand' }],
      structures: [
        {
          ...{ id: 'gate', outline: rectangle(5, 0, 6, 4), material: 'steel', clamps: [path(5, 0, 6, 0)] },
          loads: [{ path: path(5, 2, 5, 4), force: [3, -1] }],
        },
      ],
      gauges: [
        { id: 'tip', type: 'displacement', at: [5.5, 4] },
        { id: 'face', type: 'pressure', at: [5, 1] },
      ],
    },
  ],
});
const GATE = { kind: 'structure', id: 'gate', analysis: 'flow' };
const [CLAMP, LOAD] = [
  { ...GATE, clamp: 0 },
  { ...GATE, load: 0 },
];
const edit = (recipe, from = gated) => produce(from, (draft) => void recipe(draft, draft.analyses[0]));
const edited = (recipe) => edit(recipe).analyses[0];
const errorsOf = (of) => checkProject(of).filter(({ severity }) => severity === 'error');

describe('a structure', () => {
  test.each([[[GATE]], [[CLAMP, GATE, LOAD, { ...GATE, kind: 'gauge', id: 'tip' }]]])(
    'takes its clamps, loads and displacement gauges along, once',
    (refs) => {
      const { structures, gauges } = edited((draft) => moveObjects(draft, refs, translation([0, 0], [0.5, 0])));
      expect(structures[0]).toMatchObject({ clamps: [path(5.5, 0, 6.5, 0)], loads: [{ path: path(5.5, 2, 5.5, 4) }] });
      expect(gauges.map(({ at }) => at)).toEqual(path(6, 4, 5, 1));
    },
  );

  test('is copied with them, and its mirror image is pushed the other way', () => {
    const [original, copy] = edited((draft) => copyObjects(draft, [GATE, LOAD], reflection(8))).structures;
    expect(original).toEqual(gated.analyses[0].structures[0]);
    expect(copy).toMatchObject({
      clamps: [path(11, 0, 10, 0)],
      loads: [{ path: path(11, 2, 11, 4), force: [-3, -1] }],
    });
  });

  test('keeps them on its edges as its vertices move', () => {
    const { structures, gauges } = edited((draft) => setPoints(draft, GATE, path(4, 0, 7, 0, 6, 6, 5, 6)));
    expect(structures[0]).toMatchObject({
      clamps: [path(4, 0, 7, 0)],
      loads: [{ path: path(4.5, 3, 5, 6), force: [3, -1] }],
    });
    expect(gauges[0].at).toEqual([5.5, 6]);
  });

  test('bends a clamp with a new vertex, and straightens it when that goes', () => {
    const bent = edit((draft) => {
      insertVertex(draft, GATE, 0);
      moveVertex(draft, GATE, 1, [5.5, 0.5]);
    });
    expect(bent.analyses[0].structures[0].clamps).toEqual([path(5, 0, 5.5, 0.5, 6, 0)]);
    const straight = edit((draft) => removeVertex(draft, GATE, 1), bent);
    expect(straight.analyses[0].structures[0].clamps[0].map(([, y]) => y)).toEqual([0, 0, 0]);
    expect(errorsOf(straight)).toEqual([]);
  });

  test('stays as it is when a clamp or a load is edited alone', () => {
    const [gate] = edited((draft) => {
      moveVertex(draft, CLAMP, 1, [5.5, 0]);
      moveObjects(draft, [LOAD], translation([0, 0], [0, -1]));
      copyObjects(draft, [LOAD], reflection(5.5));
    }).structures;
    expect(gate).toMatchObject({ outline: rectangle(5, 0, 6, 4), clamps: [path(5, 0, 5.5, 0)] });
    expect(gate.loads).toEqual([
      { path: path(5, 1, 5, 3), force: [3, -1] },
      { path: path(6, 1, 6, 3), force: [-3, -1] },
    ]);
  });

  test('is named as unsupported once its clamp is deleted, and is deleted with its gauge', () => {
    const loose = edit((draft) => deleteObjects(draft, [CLAMP, LOAD]));
    expect(loose.analyses[0].structures[0].loads).toBeUndefined();
    expect(errorsOf(loose)).toMatchObject([{ object: GATE, message: expect.stringContaining('no support') }]);
    const { structures, gauges } = edited((draft) => deleteObjects(draft, [GATE, CLAMP]));
    expect([structures, gauges.map(({ id }) => id)]).toEqual([undefined, ['face']]);
  });

  test('has a first load that pushes on it, whichever way its path runs', () => {
    const [gate] = gated.analyses[0].structures;
    const forces = [path(5, 0, 5, 4), path(5, 4, 5, 0), path(5, 4, 6, 4)].map((run) =>
      firstForce(gate, run, gated.units),
    );
    expect(forces).toEqual(path(4, 0, 4, 0, 0, -1));
    expect(structureAlong(gated.analyses[0], path(5, 0, 6, 4))).toBeUndefined();
  });
});

test('parts follow a material that is renamed or replaced, and ask for one that is gone', () => {
  const used = ({ porous, masses }) => [porous[0].material, masses[0].material];
  expect(used(edited((draft) => renameObject(draft, { kind: 'material', id: 'sand' }, 'silt')))).toEqual([
    'silt',
    'silt',
  ]);
  expect(used(edited((draft) => deleteMaterials(draft, ['sand'], 'gravel')))).toEqual(['gravel', 'gravel']);
  expect(errorsOf(edit((draft) => deleteMaterials(draft, ['sand'], null))).map(({ object }) => object.id)).toEqual([
    'berm',
    'heap',
  ]);
});

test.each(['si', 'us'])('parts that are drawn in an empty project are ready to run (%s)', (system) => {
  const drawn = produce(project({ ...TANK, units: { system } }), (draft) => {
    addFlowAnalysis(draft);
    const [flow] = draft.analyses;
    addWater(draft, flow, rectangle(0, 0, 10, 5));
    addPart(draft, flow, 'porous', rectangle(2, 0, 6, 3));
    addPart(draft, flow, 'mass', rectangle(15, 0, 20, 4));
    addPart(draft, flow, 'structure', rectangle(10, 0, 10.1, 6));
    addOnStructure(flow, flow.structures[0], path(10, 0, 10.1, 0));
  });
  expect(checkProject(drawn)).toEqual([]);
  expect(drawn.materials.map(({ id }) => id)).toEqual(['Debris', 'Concrete']);
});

test('a measured resistance starts as that of Ergun', () => {
  const { resistance, grainSize } = edited(({ units }, flow) => setMeasured(flow.porous[0], units, true)).porous[0];
  // 150 ν (1 − n)² / (g n³ D²) and 1.75 (1 − n) / (g n³ D).
  expect([resistance, grainSize]).toEqual([{ linear: 0.215, quadratic: 83.62 }, undefined]);
});
