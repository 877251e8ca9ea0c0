import { expect, test } from 'vitest';
import { checkProject } from '../../src/model/checks';
import { replaceInReferences } from '../../src/model/edits/reference-values';
import { validateProject } from '../../src/model/parse';
import { referenceGroups } from '../../src/model/reference-report';
import { convertUnits } from '../../src/model/unit-conversion';

const project = () =>
  validateProject({
    format: 'phreatic',
    version: 1,
    probes: [{ id: 'P', at: [1, 1] }],
    analyses: [
      { id: 'plane', type: 'seepage' },
      { id: 'well', type: 'seepage', geometry: 'axisymmetric' },
    ],
    references: [
      { source: 'Measured', quantity: 'head', probe: 'P', time: 3600, value: 3.048 },
      { source: 'Measured', analysis: 'plane', quantity: 'discharge', value: 0.3048 ** 2 },
      { source: 'Measured', analysis: 'well', quantity: 'discharge', value: 0.3048 ** 3 },
    ],
  });

test('references change units with their project', () => {
  const draft = project();
  convertUnits(draft, { system: 'us', time: 'h' });
  expect(draft.references[0].time).toBe(1);
  expect(draft.references.map(({ value }) => value)).toEqual([10, 3600, 3600].map((value) => expect.closeTo(value)));
});

test('a dated reference stands beside the state of its own time, and no other', () => {
  const state = (time, head) => ({ time, probes: { P: { head } }, discharge: { value: 1 } });
  const firstRow = (steps) =>
    referenceGroups(project(), project().analyses[0], { type: 'seepage', ...state(7200, 9), steps })[0].rows[0];
  expect(firstRow([state(3600, 4), state(7200, 9)]).details[1].value).toBeCloseTo(0.952);
  expect(firstRow([state(7200, 9)]).text).toBe('no result');
  expect(firstRow(undefined).label).toBe('Discharge');
});

test('a reference to a missing probe is warned of', () => {
  const warnings = (each) => checkProject(each).filter(({ message }) => message.startsWith('Reference'));
  const draft = project();
  expect(warnings(draft)).toEqual([]);
  replaceInReferences(draft, { kind: 'probe', id: 'P' }, 'Q');
  expect(warnings(draft)).toMatchObject([{ severity: 'warning', message: expect.stringContaining('"Q"') }]);
});
