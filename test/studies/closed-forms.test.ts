import { describe, expect, test } from 'vitest';
import { highEnd, lowEnd } from '../../src/model/studies/quantities';
import { path, project, rectangle, seepage, soil } from '../support/projects';
import { head } from '../support/seepage';
import { ofBoundary, ofMaterial, solveStudy, twoSoils, watch } from '../support/studies';

const inSeries = (k0, k1, drop = 5) => (0.4 * drop) / (1 / k0 + 1 / k1);
const firstValues = ({ runs }) => runs.map(({ readings }) => readings[0].value);

test('scenarios start with the model as drawn, and a null keeps a value', async () => {
  const result = await solveStudy(
    twoSoils({
      type: 'scenarios',
      variables: [{ input: ofMaterial('m0') }, { input: ofBoundary('in') }],
      scenarios: [
        { id: 'flood', values: [null, 20] },
        { id: 'gravel', values: [9, null] },
      ],
      outputs: [watch('discharge', { failsAbove: 2 })],
    }),
  );
  expect(result.runs.map(({ name, verdict }) => [name, verdict])).toEqual([
    ['As drawn', 'safe'],
    ['flood', 'fails'],
    ['gravel', 'safe'],
  ]);
  expect(firstValues(result)).toEqual([1, 3, 1.8].map((value) => expect.closeTo(value, 8)));
});

test('a tornado ranks the swings of Darcy’s law', async () => {
  const { tornadoes } = await solveStudy(
    twoSoils({
      type: 'sensitivity',
      variables: [
        { input: ofMaterial('m0'), low: 0.5, high: 2 },
        { input: { kind: 'region', id: 'r1', key: 'right' }, low: 8, high: 15 },
        { input: ofBoundary('in'), low: 7, high: 15 },
      ],
      outputs: [watch('discharge')],
    }),
  );
  expect(tornadoes[0].map(({ variable, swing }) => [variable, swing])).toEqual([
    [2, expect.closeTo(inSeries(1, 1, 8), 8)],
    [0, expect.closeTo(inSeries(2, 1) - inSeries(0.5, 1), 8)],
    [1, expect.closeTo(10 / 8 - 10 / 15, 8)],
  ]);
});

describe('a sweep of a sheet pile', () => {
  const sheetPile = (values, output, gap) =>
    seepage(
      {
        materials: [{ ...soil('sand', 1), unitWeight: 20 }],
        regions: [{ id: 'layer', material: 'sand', outline: rectangle(-60, -10, 60, 0) }],
        walls: [{ id: 'pile', path: path(0, 0, 0, -4) }],
        studies: [
          {
            ...{ id: 'depth', type: 'sweep', outputs: [output] },
            variables: [{ input: { kind: 'wall', id: 'pile', key: 'length' }, values }],
          },
        ],
      },
      [head('up', 1, path(-60, 0, -gap, 0)), head('down', 0, path(gap, 0, 60, 0))],
      { checks: true, tolerance: 0.005 },
    );
  const mean = (a, b) => (Math.abs(a - b) < 1e-14 ? a : mean((a + b) / 2, Math.sqrt(a * b)));

  test('follows the elliptic integrals', async () => {
    const { runs } = await solveStudy(sheetPile({ from: 2, to: 8, count: 3 }, watch('discharge'), 0));
    expect(runs.map(({ values }) => values)).toEqual([[2], [5], [8]]);
    for (const { values, readings } of runs) {
      const angle = (Math.PI * values[0]) / 20;
      const exact = mean(1, Math.cos(angle)) / mean(1, Math.sin(angle)) / 2;
      expect(Math.abs(readings[0].value / exact - 1)).toBeLessThan(0.005);
    }
  });

  test('calls a pile safe from heave only if it is there, with open ground beside it to check', async () => {
    const verdicts = async (lengths, gap) => {
      const { runs } = await solveStudy(sheetPile(lengths, watch('heave-factor', { of: 'pile', failsBelow: 1 }), gap));
      return runs.map(({ verdict }) => verdict);
    };
    expect(await verdicts([0, 4], 0.5)).toEqual(['unknown', 'unknown']);
    expect(await verdicts([2, 4], 0)).toEqual(['safe', 'safe']);
  });
});

test('a cover that is as pervious as the soil under it has no uplift check, and is not called safe', async () => {
  const study = {
    ...{ id: 'uplift', type: 'sweep' },
    variables: [
      { input: ofMaterial('silt'), values: [0.5, 1, 2] },
      { input: ofBoundary('base'), values: [12, -6] },
    ],
    outputs: [watch('uplift-factor', { of: 'cover', failsBelow: 1 })],
  };
  const { runs } = await solveStudy(
    seepage(
      {
        units: { waterUnitWeight: 10 },
        materials: [soil('silt', 0.5), soil('sand', 1)].map((each) => ({ ...each, unitWeight: 18 })),
        regions: [
          { id: 'cover', material: 'silt', outline: rectangle(0, 2, 2, 4) },
          { id: 'aquifer', material: 'sand', outline: rectangle(0, 0, 2, 2) },
        ],
        studies: [study],
      },
      [head('base', 12, path(0, 0, 2, 0)), head('top', 4, path(0, 4, 2, 4))],
      { checks: true, confined: true },
    ),
  );
  // Under the higher head, 36 of cover lies on a pressure of 73, 60 and 47.
  expect(runs[0].readings[0].value).toBeCloseTo(36 / (20 + 160 / 3), 6);
  expect(runs.map(({ verdict }) => verdict)).toEqual(['fails', 'unknown', 'unknown', 'safe', 'unknown', 'unknown']);
});

test('water that leaves by an upright face has no exit check, and is not called safe', async () => {
  const study = {
    ...{ id: 'exit', type: 'sweep' },
    variables: [{ input: ofBoundary('left'), values: [3, 50] }],
    outputs: [watch('exit-factor', { of: 'right', failsBelow: 1 })],
  };
  const { runs } = await solveStudy(
    seepage(
      {
        materials: [{ ...soil('sand', 1), unitWeight: 18 }],
        regions: [{ id: 'block', material: 'sand', outline: rectangle(0, 0, 2, 2) }],
        studies: [study],
      },
      [head('left', 6, path(0, 0, 0, 2)), head('right', 4, path(2, 0, 2, 2))],
      { checks: true, confined: true },
    ),
  );
  expect(runs.map(({ verdict }) => verdict)).toEqual(['safe', 'unknown']);
});

test('a column of sand boils in just the samples in which its gradient is over the critical one', async () => {
  const study = {
    ...{ id: 'boiling', type: 'monte-carlo', samples: 20 },
    variables: [{ input: ofMaterial('sand', 'unitWeight'), distribution: { type: 'uniform', min: 15, max: 25 } }],
    fragility: { input: ofBoundary('base'), values: [3, 7, 9] },
    outputs: [watch('exit-factor', { of: 'top', failsBelow: 1 })],
  };
  const { runs, probability, fragility } = await solveStudy(
    seepage(
      {
        units: { waterUnitWeight: 10 },
        materials: [{ ...soil('sand', 1), unitWeight: 20 }],
        regions: [{ id: 'column', material: 'sand', outline: rectangle(0, 0, 2, 4) }],
        studies: [study],
      },
      [head('base', 8, path(0, 0, 2, 0)), head('top', 4, path(0, 4, 2, 4))],
      { checks: true, confined: true, tolerance: 1e-4 },
    ),
  );
  for (const { values, readings } of runs.filter(({ values }) => values[1] > 4))
    expect(readings[0].value).toBeCloseTo((values[0] / 10 - 1) / (values[1] / 4 - 1), 6);
  // It boils where γ is under γw × head / 4, which is always the edge of a stratum.
  expect([probability, ...fragility.map((point) => point.probability)].map(({ lower }) => lower)).toEqual([
    0.5, 0, 0.25, 0.75,
  ]);
});

test('an upright cut in clay fails, stands, or is undecided at its critical height', async () => {
  // γH/c is 3.776 at collapse.
  const critical = (20 * 5) / 3.776;
  const { runs } = await solveStudy(
    project({
      materials: [{ id: 'clay', unitWeight: 20, strength: { model: 'tresca', cohesion: 30 } }],
      regions: [{ id: 'cut', material: 'clay', outline: path(-5, -3, 12, -3, 12, 5, 0, 5, 0, 0, -5, 0) }],
      analyses: [{ id: 'cut', type: 'stability', tolerance: 0.08 }],
      studies: [
        {
          ...{ id: 'strength', type: 'sweep', outputs: [{ analysis: 'cut', quantity: 'factor', failsBelow: 1 }] },
          variables: [{ input: ofMaterial('clay', 'strength.cohesion'), values: [20, critical, 35] }],
        },
      ],
    }),
  );
  expect(runs.map(({ verdict }) => verdict)).toEqual(['fails', 'undecided', 'safe']);
  for (const { values, readings } of runs) {
    expect(lowEnd(readings[0])).toBeLessThan(values[0] / critical);
    expect(highEnd(readings[0])).toBeGreaterThan(values[0] / critical);
  }
});

describe('a calibration', () => {
  // Conductivities of 4 and 0.25.
  const middle = { source: 'Site', quantity: 'head', probe: 'middle', value: (4 * 10 + 0.25 * 5) / 4.25 };
  const discharge = { source: 'Site', quantity: 'discharge', value: inSeries(4, 0.25) };
  const fitted = (variables, references) =>
    solveStudy(twoSoils({ type: 'calibration', variables, headError: 0.02 }, { references }));
  const [first, second] = ['m0', 'm1'].map((id) => ({ input: ofMaterial(id) }));

  test('finds a ratio of conductivities from a head, with the interval of the linearised model', async () => {
    const { fit, status } = await fitted([first], [middle]);
    const [{ value, interval }] = fit.parameters;
    expect([status, value / 16]).toEqual(['converged', expect.closeTo(1, 2)]);
    const slope = (5 * 16) / 17 ** 2;
    expect(Math.log(interval[1] / value) / ((1.96 * 0.02) / slope)).toBeCloseTo(1, 1);
    expect(fit.rms.before).toBeCloseTo(middle.value - 7.5, 6);
  });

  test('finds both with a discharge, and without one says that it cannot', async () => {
    const { fit } = await fitted([first, second], [middle, discharge]);
    expect(fit.parameters.map(({ value }, i) => value / [4, 0.25][i])).toEqual(
      [1, 1].map((one) => expect.closeTo(one, 2)),
    );
    const loose = await fitted([first, second], [middle]);
    expect(loose.fit.parameters).toMatchObject([{ interval: null }, { interval: null }]);
    expect(loose.warnings[0]).toContain('a change in "Conductivity of m1" can make up for it');
  });

  test('that ends at a limit says so, and that it fits badly', async () => {
    const { fit, warnings } = await fitted([{ ...first, max: 3 }], [middle]);
    expect(fit.parameters).toMatchObject([{ value: 3, isAtBound: true }]);
    expect(warnings.join(' ')).toMatch(/misses the measurements.*one of its limits/);
  });
});
