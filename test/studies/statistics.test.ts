import { deviation, mean, range, sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { readOutput } from '../../src/model/studies/outputs';
import { recordOf, unsolvedRecord, verdictOf } from '../../src/model/studies/records';
import { latinHypercube, quantile } from '../../src/model/studies/sampling';
import { confidenceInterval } from '../../src/model/studies/statistics';
import { studyHeadline } from '../../src/model/studies/text';
import { drawdownSlope } from '../support/drawdown';
import { project } from '../support/projects';
import { assessWith, ofBoundary, ofMaterial, twoSoils, watch } from '../support/studies';

/** The standard normal distribution, by Simpson's rule on its density. */
function normalBelow(z, count = 400) {
  const weight = (i) => (i % count === 0 ? 1 : i % 2 ? 4 : 2);
  const area = sum(range(count + 1), (i) => weight(i) * Math.exp(-(((z * i) / count) ** 2) / 2)) * (z / count / 3);
  return 0.5 + area / Math.sqrt(2 * Math.PI);
}

const sound = (values, value) => ({ values, status: 'converged', readings: [{ value }], standings: ['sound'] });

describe('a Latin hypercube', () => {
  const unit = { type: 'uniform', min: 0, max: 1 };

  test('has one value of each variable in each stratum, in unrelated orders that the seed fixes', () => {
    const rows = latinHypercube([unit, unit], 1000, 7);
    for (const column of [0, 1])
      expect(rows.map((row) => Math.floor(1000 * row[column])).sort((a, b) => a - b)).toEqual(range(1000));
    const correlation = 12 * mean(rows, ([a, b]) => (a - 0.5) * (b - 0.5));
    expect(Math.abs(correlation)).toBeLessThan(3 / Math.sqrt(1000));
    expect(latinHypercube([unit, unit], 1000, 7)).toEqual(rows);
    expect(latinHypercube([unit, unit], 1000, 8)).not.toEqual(rows);
  });

  test.each([
    [{ type: 'normal', mean: 30, sd: 3 }, 30, 3],
    [{ type: 'lognormal', mean: 2e-6, sd: 1e-6 }, 2e-6, 1e-6],
    [{ type: 'uniform', min: -1, max: 5 }, 2, Math.sqrt(3)],
    [{ type: 'normal', mean: 0, sd: 1, min: 0 }, Math.sqrt(2 / Math.PI), Math.sqrt(1 - 2 / Math.PI)],
  ])('of %j has its mean and deviation', (distribution, middle, spread) => {
    const values = latinHypercube([distribution], 5000, 1).flat();
    expect(mean(values) / middle).toBeCloseTo(1, 3);
    expect(deviation(values) / spread).toBeCloseTo(1, 2);
  });

  test('takes the tails of a normal variable where they are', () => {
    for (const z of [-4, -1.5, 0.3, 3])
      expect(quantile({ type: 'normal', mean: 0, sd: 1 }, normalBelow(z))).toBeCloseTo(z, 5);
  });
});

test.each([
  [0, 200],
  [1, 2],
  [7, 200],
  [60, 60],
  [3, 50_000],
  [20_000, 50_000],
])('each confidence limit for %i failures in %i leaves a binomial tail of 0.025', (failures, samples) => {
  function atMost(count, p) {
    let logTerm = samples * Math.log1p(-p);
    return sum(range(count + 1), (k) =>
      Math.exp(k ? (logTerm += Math.log(((samples - k + 1) / k) * (p / (1 - p)))) : logTerm),
    );
  }
  const [lower, upper] = confidenceInterval(failures, failures, samples);
  expect(failures === 0 ? 0.025 + lower : 1 - atMost(failures - 1, lower)).toBeCloseTo(0.025, 5);
  expect(failures === samples ? upper - 0.975 : atMost(failures, upper)).toBeCloseTo(0.025, 5);
});

test('a fragility curve of two lognormal resistances is the lognormal curve', async () => {
  const distribution = { type: 'lognormal', mean: 4, sd: 1 };
  const study = {
    ...{ type: 'monte-carlo', samples: 2000, outputs: [watch('discharge', { failsBelow: 1 })] },
    variables: ['m0', 'm1'].map((id) => ({ input: ofMaterial(id), distribution })),
    fragility: { input: ofBoundary('in'), values: [6, 10, 15, 30] },
  };
  const result = await assessWith(twoSoils(study), (values) => sound(values, (values[0] * values[1]) / values[2]));
  const variance = Math.log(1 + 1 / 16);
  const exact = (load) => normalBelow((Math.log(load / 16) + variance) / Math.sqrt(2 * variance));
  expect(result.fragility.map(({ value }) => value)).toEqual([6, 10, 15, 30]);
  for (const { value, probability } of result.fragility) {
    expect(probability.interval[0]).toBeLessThan(exact(value));
    expect(probability.interval[1]).toBeGreaterThan(exact(value));
  }
  expect(result.probability).toEqual(result.fragility[1].probability);
  expect(result.statistics[0].mean).toBeCloseTo(1.6, 1);
});

test('runs that decide nothing are counted both ways, and are named', async () => {
  const outputs = [watch('discharge', { failsBelow: 1 })];
  const distribution = { type: 'uniform', min: 0, max: 10 };
  const study = { type: 'monte-carlo', samples: 10, variables: [{ input: ofMaterial('m0'), distribution }], outputs };
  const result = await assessWith(twoSoils(study), (values) => {
    const odd = [
      sound(values, 0.5),
      { ...sound(values, 0), readings: [{ value: 1.05, range: [0.95, 1.15] }] },
      { ...sound(values, 100), status: 'not-converged', standings: ['doubtful'] },
      unsolvedRecord(outputs, values, 'failed', 'It crashed.'),
      unsolvedRecord(outputs, values, 'invalid', 'It overlaps.'),
    ];
    return odd[Math.floor(values[0])] ?? sound(values, 2);
  });
  expect(result).toMatchObject({
    status: 'flawed',
    counts: { planned: 10, converged: 7, unconverged: 1, invalid: 1, failed: 1, missing: 0 },
    probability: { samples: 10, fails: 1, undecided: 1, unknown: 3, safe: 5, lower: 0.1, upper: 0.5 },
    statistics: [{ count: 7, max: 2 }],
  });
  expect(studyHeadline(result)).toBe(
    'Probability of failure 10% to 50% (95% confidence: 0.252% to 81.3%). 10 runs: 7 converged, 1 not converged, 1 invalid, 1 failed',
  );
  for (const text of ['It crashed.', 'It overlaps.', 'straddles', 'no sound answer', 'leave out 3 runs'])
    expect(result.warnings.join(' ')).toContain(text);
});

test.each([
  ['converged', 'converged', 'bracketed', 1, 1.1, 'safe'],
  ['converged', 'converged', 'bracketed', 0.9, 0.99, 'fails'],
  ['converged', 'converged', 'bracketed', 0.99, 1.2, 'undecided'],
  ['converged', 'converged', 'stands', 100, null, 'safe'],
  ['converged', 'converged', 'fails', null, 0.05, 'fails'],
  ['converged', 'mesh-limit', 'bracketed', 1.1, 1.6, 'safe'],
  ['converged', 'not-converged', 'bracketed', 1.5, 1.6, 'unknown'],
  ['not-converged', 'converged', 'bracketed', 1.5, 1.6, 'unknown'],
  ['not-converged', 'converged', 'bracketed', 0.5, 0.6, 'unknown'],
])(
  'with water that is %s, a %s slope that is %s from %s to %s is judged "%s"',
  (water, status, outcome, lower, upper, verdict) => {
    const outputs = [{ analysis: 'slope', quantity: 'factor', failsBelow: 1 }];
    const factor = { lower, upper, value: (lower + upper) / 2 };
    const summaries = new Map([
      ['water', { type: 'seepage', status: water, warnings: [] }],
      ['slope', { type: 'stability', status, outcome, factor, warnings: [] }],
    ]);
    const record = recordOf(project(drawdownSlope()), outputs, [], summaries);
    expect(verdictOf(outputs, record)).toBe(verdict);
    expect(record.status).toBe(water === 'converged' ? status : water);
  },
);

test('over time a factor is that of the time given, or else the least of each of its bounds', () => {
  const at = (time, lower, upper) => ({
    time,
    outcome: 'bracketed',
    factor: { lower, upper, value: (lower + upper) / 2 },
  });
  const steps = [at(0, 1.5, 1.75), at(1, 0.5, 1.5), at(2, 1, 1.25)];
  const read = (more) =>
    readOutput({ quantity: 'factor', ...more }, { type: 'stability' }, { type: 'stability', ...steps[1], steps });
  expect(read({})).toEqual({ value: 1, range: [0.5, 1.25] });
  expect(read({ time: 2 })).toEqual({ value: 1.125, range: [1, 1.25] });
  expect(read({ time: 3 })).toBeNull();
});

test('the worst check of a flood may be that of its start', () => {
  const state = (factor) => ({ checks: { uplift: { clay: { factor } } } });
  const summary = { ...state(0.9), steps: [{ time: 1, ...state(1.2) }] };
  expect(readOutput(watch('uplift-factor', { of: 'clay' }), { type: 'seepage' }, summary)).toEqual({ value: 0.9 });
});
