import { produce } from 'immer';
import { expect, test } from 'vitest';
import { usualRange } from '../../src/model/edits/study-defaults';
import {
  addStudy,
  adoptFit,
  adoptScenario,
  deleteStudies,
  putVariable,
  removeVariable,
  setMeasurement,
} from '../../src/model/edits/study-objects';
import { projectSchema } from '../../src/model/project';
import { studyProblems } from '../../src/model/studies/checks';
import { findInput, listInputs } from '../../src/model/studies/inputs';
import { studySketches } from '../../src/model/studies/sketches';
import { STUDY_NAMES } from '../../src/model/studies/schema';
import { path } from '../support/projects';
import { DISCHARGE, K, LEVEL, studiedBlock } from '../support/study-results';

const WALLED = { walls: [{ id: 'pile', path: path(5, 4, 5, 2) }] };

/** The result of an edit, which must be a project that can be saved and opened. */
function edited(from, recipe) {
  const next = produce(from, (draft) => void recipe(draft));
  expect(projectSchema.parse(next)).toEqual(next);
  return next;
}

test.each(Object.keys(STUDY_NAMES))('a new %s study can run with any one input, as it starts', (type) => {
  const start = edited(studiedBlock([], WALLED), (draft) => setMeasurement(draft, 'flow', 'Site', 'P', 11));
  const added = edited(start, (draft) => addStudy(draft, start, type, 'flow'));
  const offered = listInputs(added).filter(({ isConductivity }) => isConductivity || type !== 'calibration');
  expect(offered.length).toBeGreaterThan(1);
  for (const info of offered) {
    const next = edited(added, (draft) => putVariable(draft.studies[0], added, info));
    expect(studyProblems(next, next.studies[0]).filter(({ severity }) => severity === 'error')).toEqual([]);
  }
  expect(edited(added, (draft) => deleteStudies(draft, [draft.studies[0].id]))).toEqual(start);
});

test('a starting range stops at what the input may be', () => {
  const strength = { model: 'mohr-coulomb', cohesion: 0, frictionAngle: 30 };
  const project = studiedBlock([], { materials: [{ id: 'sand', hydraulic: { k: 2 }, strength }] });
  expect(usualRange(project, findInput(project, K))).toEqual([0.2, 20]);
  expect(usualRange(project, findInput(project, { ...K, key: 'strength.cohesion' }))).toEqual([0, 5]);
});

const OPTIONS = studiedBlock([
  {
    id: 'Options',
    type: 'scenarios',
    variables: [{ input: K }, { input: LEVEL }],
    scenarios: [
      { id: 'Flood', values: [null, 15] },
      { id: 'Gravel', values: [9, null] },
    ],
    outputs: [DISCHARGE],
  },
]);
const valuesOf = ({ studies: [{ scenarios }] }) => scenarios.map(({ values }) => values);

test('applying one scenario leaves the others meaning what they did', () => {
  const next = edited(OPTIONS, (draft) => adoptScenario(draft, OPTIONS, draft.studies[0], 0));
  expect([K, LEVEL].map((input) => findInput(next, input).value)).toEqual([2, 15]);
  // prettier-ignore
  expect(valuesOf(next)).toEqual([[null, 15], [9, 13]]);
});

test('a removed input takes its own values from the scenarios', () => {
  expect(valuesOf(edited(OPTIONS, (draft) => removeVariable(draft.studies[0], 0)))).toEqual([[15], [null]]);
});

test('a fitted conductivity is cut to four digits, and cites its study', () => {
  const project = studiedBlock([{ id: 'Fit', type: 'calibration', variables: [{ input: K }] }]);
  const [sand] = edited(project, (draft) => adoptFit(draft, project, draft.studies[0], [3.14159])).materials;
  expect([sand.hydraulic.k, sand.source]).toEqual([3.142, 'Calibrated in "Fit"']);
});

test('a typed head replaces an imported one, and clearing it leaves no trace', () => {
  const imported = studiedBlock([], { references: [{ source: 'Site', quantity: 'head', probe: 'P', value: 11 }] });
  const typed = edited(imported, (draft) => setMeasurement(draft, 'flow', 'Site', 'P', 12));
  expect(typed.references.map(({ value }) => value)).toEqual([12]);
  expect(edited(typed, (draft) => setMeasurement(draft, 'flow', 'Site', 'P'))).toEqual(studiedBlock());
});

test('the ends of a geometric range are sketched, or refused before any run', () => {
  const variables = [
    { input: K, values: [1, 2] },
    { input: { kind: 'wall', id: 'pile', key: 'length' }, values: [1, 3.5, -1] },
  ];
  const project = studiedBlock([{ id: 'Depth', type: 'sweep', variables, outputs: [DISCHARGE] }], WALLED);
  const [short, long, ...others] = studySketches(project, project.studies[0]);
  expect(short).toEqual({ title: 'Length of pile: -1 m', model: expect.stringContaining('inside out') });
  expect(long.model.walls[0].path).toEqual(path(5, 4, 5, 0.5));
  expect(others).toEqual([]);
});
