import { readFileSync } from 'node:fs';
import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { resourcePath } from '../../src/main/installation';
import { SOLVER_VERSIONS } from '../../src/main/results/key';
import { studyKey } from '../../src/main/studies/run-log';
import { checkProject } from '../../src/model/checks';
import { deleteObjects, insertVertex } from '../../src/model/edits/geometry-moves';
import { renameObject } from '../../src/model/edits/names';
import { parseProject } from '../../src/model/parse';
import { stabilityAnalysis } from '../../src/model/stability/schema';
import { applyValues } from '../../src/model/studies/apply';
import { studyProblems } from '../../src/model/studies/checks';
import { findInput, listInputs } from '../../src/model/studies/inputs';
import { convertUnits } from '../../src/model/unit-conversion';
import { path, rectangle } from '../support/projects';
import { ofBoundary, ofMaterial, twoSoils, watch } from '../support/studies';

const example = (name) => parseProject(readFileSync(resourcePath('examples', `${name}.phreatic`)));
const edited = (project, edit) => produce(project, (draft) => void edit(draft));
/** The example, with a slope that reads its water. */
const levee = edited(example('25-cutoff-studies'), ({ materials, analyses, studies }) => {
  for (const material of materials) material.strength = { model: 'mohr-coulomb', cohesion: 6, frictionAngle: 28 };
  analyses.push(stabilityAnalysis.parse({ id: 'Slope', type: 'stability', water: { from: 'High water' } }));
  studies[0].outputs.push({ analysis: 'Slope', quantity: 'factor' });
});
const sweep = (input, more = {}) => ({
  type: 'sweep',
  variables: [{ input, values: [1, 2], ...more }],
  outputs: [watch('discharge')],
});

describe('setting an input', () => {
  test('of a layer takes its neighbours and the boundaries along, and leaves the project as it was', () => {
    const before = JSON.stringify(levee);
    const { regions, analyses } = applyValues(levee, [{ input: { kind: 'region', id: 'Aquifer', key: 'top' } }], [-1]);
    expect(regions[1].outline).toEqual(path(-8, -1, 60, -1, 60, 0, -4, 0));
    expect(analyses[0].boundaries[0].path.slice(0, 3)).toEqual(path(-20, -1, -8, -1, -4, 0));
    expect(JSON.stringify(levee)).toBe(before);
  });

  test('shifts or scales those that are linked to it', () => {
    const shifted = applyValues(twoSoils(), [{ input: ofBoundary('in'), with: [ofBoundary('out')] }], [12]);
    const scaled = applyValues(
      twoSoils(),
      [{ input: ofBoundary('in'), with: [ofBoundary('out')], link: 'scale' }],
      [12],
    );
    expect([shifted, scaled].map(({ analyses }) => analyses[0].boundaries[1].value)).toEqual([7, 6]);
  });

  test('stretches a flood about its start, or lifts it whole', () => {
    const flood = edited(twoSoils(), ({ analyses }) => (analyses[0].boundaries[0].value = path(0, 5, 1, 10, 2, 6)));
    const seriesWith = (key, value) =>
      applyValues(flood, [{ input: ofBoundary('in', key) }], [value]).analyses[0].boundaries[0].value;
    expect(seriesWith('value.peak', 15)).toEqual(path(0, 5, 1, 15, 2, 7));
    expect(seriesWith('value.start', 4)).toEqual(path(0, 4, 1, 9, 2, 5));
  });

  test('refuses a value out of range, and a shape turned inside out', () => {
    expect(() => applyValues(twoSoils(), [{ input: ofMaterial('m0') }], [-1])).toThrow(/"m0".*hydraulic\.k/);
    const right = { kind: 'region', id: 'r1', key: 'right' };
    expect(() => applyValues(twoSoils(), [{ input: right }], [-3])).toThrow('inside out');
  });

  test.each(['09-moored-pontoon', '11-footing-penetration', '14-rapid-drawdown', '20-nailed-cut', '23-flexible-gate'])(
    'of %s gives it that value, whichever it is',
    (name) => {
      const project = example(name);
      const inputs = listInputs(project);
      expect(inputs.length).toBeGreaterThan(10);
      for (const { input, value, label } of inputs) {
        const wanted = value * 1.0001 || 1e-4;
        expect(findInput(applyValues(project, [{ input }], [wanted]), input).value, label).toBeCloseTo(wanted, 7);
      }
    },
  );
});

test('the studies of the example have no problems', () => {
  expect(levee.studies.flatMap((study) => studyProblems(levee, study))).toEqual([]);
});

const sampled = (distribution) => ({
  ...sweep(),
  type: 'monte-carlo',
  variables: [{ input: ofMaterial('m0'), distribution }],
});

test.each([
  ['error', 'material "peat", which does not exist', sweep(ofMaterial('peat'))],
  ['error', 'use one of "hydraulic.k"', sweep(ofMaterial('m0', 'hydraulic.kk'))],
  ['error', 'twice over', sweep(ofMaterial('m0'), { with: [ofMaterial('m0')] })],
  ['error', 'other units', sweep(ofMaterial('m0'), { with: [ofBoundary('in')] })],
  ['error', 'ratios through 0', sweep(ofBoundary('in'), { values: { from: -1, to: 1, count: 3, log: true } })],
  ['error', 'turn on its "checks"', { ...sweep(ofMaterial('m0')), outputs: [watch('exit-factor', { of: 'out' })] }],
  ['error', 'no output time', { ...sweep(ofMaterial('m0')), outputs: [watch('discharge', { time: 1 })] }],
  ['error', 'needs a mean above 0', sampled({ type: 'lognormal', mean: 0, sd: 1 })],
  ['error', 'no measured heads', { type: 'calibration', variables: [{ input: ofMaterial('m0') }] }],
  ['warning', 'may draw -2', sampled({ type: 'normal', mean: 1, sd: 1 })],
])('a study gets the %s "%s"', (severity, text, study) => {
  const project = twoSoils(study);
  expect(studyProblems(project, project.studies[0])).toMatchObject([
    { severity, message: expect.stringContaining(text) },
  ]);
  expect(checkProject(project).map((problem) => problem.severity)).toEqual(['warning']);
});

test('a variable that cannot change the answer gets a warning', () => {
  const project = edited(
    levee,
    ({ studies }) => (studies[1].variables[0].input = ofMaterial('Fill', 'strength.cohesion')),
  );
  expect(studyProblems(project, project.studies[1])[0].message).toContain('which no analysis that it watches reads');
});

describe('a study follows', () => {
  const problemsOf = (project) => project.studies.flatMap((study) => studyProblems(project, study));

  test.each([
    { kind: 'material', id: 'Clay' },
    { kind: 'region', id: 'Blanket' },
    { kind: 'wall', id: 'Cutoff' },
    { kind: 'boundary', id: 'River', analysis: 'High water' },
    { kind: 'analysis', id: 'High water' },
  ])('a $kind that is renamed', (object) => {
    const renamed = edited(levee, (draft) => renameObject(draft, object, 'New'));
    expect(JSON.stringify(renamed.studies)).toContain('"New"');
    expect(problemsOf(renamed)).toEqual([]);
  });

  test('a wall that is deleted, keeping each scenario’s other values', () => {
    const { studies } = edited(levee, (draft) => deleteObjects(draft, [{ kind: 'wall', id: 'Cutoff' }]));
    expect(studies[0].scenarios.map(({ values }) => values)).toEqual([[null], [5.8], [5.8]]);
  });

  test('a point when another is put before it', () => {
    const project = twoSoils(sweep({ kind: 'region', id: 'r1', key: 'points.y', points: [3] }));
    const { regions, studies } = edited(project, (draft) => insertVertex(draft, { kind: 'region', id: 'r1' }, 0));
    expect(regions[1].outline[studies[0].variables[0].input.points[0] - 1]).toEqual([10, 2]);
  });

  test('a change of units, and comes back', () => {
    const inFeet = edited(levee, (draft) => convertUnits(draft, { system: 'us', time: 'h' }));
    const [options, depth, , risk, piezometers] = inFeet.studies;
    expect(options.scenarios[1].values).toEqual([expect.closeTo(5.8 / 0.3048, 6), null]);
    expect(depth.outputs[0].failsBelow).toBe(levee.studies[1].outputs[0].failsBelow);
    expect(risk.variables[0].distribution.sd).toBeCloseTo(3 / 0.3048 / 24, 6);
    expect(risk.fragility.values[2]).toBeCloseTo(5 / 0.3048, 6);
    expect(piezometers.headError).toBeCloseTo(0.02 / 0.3048, 6);
    expect(edited(inFeet, (draft) => convertUnits(draft, levee.units)).studies).toEqual(levee.studies);
  });
});

describe('saved runs', () => {
  const keyAfter = (edit, versions = SOLVER_VERSIONS) => {
    const project = edited(levee, edit);
    return studyKey(project, project.studies[0], versions);
  };
  const key = keyAfter(() => {});

  test.each([
    ['a conductivity', ({ materials }) => (materials[2].hydraulic.k = 6)],
    ['a strength', ({ materials }) => (materials[0].strength.cohesion = 7)],
    ['an outline', ({ regions }) => (regions[0].outline = rectangle(-20, -15, 60, -2))],
    ['a tolerance', ({ analyses }) => (analyses[0].tolerance = 0.01)],
    ['the order of the variables', ({ studies }) => studies[0].variables.reverse()],
    ['what a variable sets', ({ studies }) => (studies[0].variables[1].input.key = 'bottom')],
    ['an output', ({ studies }) => (studies[0].outputs[1].of = 'Levee')],
  ])('do not outlive a change of %s', (_, edit) => expect(keyAfter(edit)).not.toBe(key));

  test('do not outlive the withdrawal of a solver that they used, and do that of another', () => {
    expect(keyAfter(() => {}, { ...SOLVER_VERSIONS, stability: 'next' })).not.toBe(key);
    expect(keyAfter(() => {}, { ...SOLVER_VERSIONS, flow: 'next' })).toBe(key);
  });

  test('outlive a change of colours, names, limits and scenarios', () => {
    const edit = ({ materials, studies: [study] }) => {
      materials[0].colour = '#000000';
      study.id = study.variables[0].name = 'Other';
      study.outputs[2].failsBelow = 1.3;
      study.scenarios.pop();
    };
    expect(keyAfter(edit)).toBe(key);
  });
});
