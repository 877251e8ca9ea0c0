import { expect, test } from 'vitest';
import { headline } from '../../src/model/headline';
import { frameIndexAt } from '../../src/model/publishing';
import { rangeText } from '../../src/model/stability/answers';
import type { StabilitySummary } from '../../src/model/stability/result';
import { stabilityAnalysis } from '../../src/model/stability/schema';
import { unitLabels } from '../../src/model/units';

const labels = unitLabels({ system: 'si', time: 'd' });
const summary = (more: Partial<StabilitySummary>): StabilitySummary => ({
  ...{ type: 'stability', find: 'safety-factor', status: 'converged', outcome: 'bracketed', seconds: 1, warnings: [] },
  factor: { lower: 1.3699, upper: 1.3801, value: 1.375 },
  mesh: { nodes: 3, elements: 1 },
  residuals: { equilibrium: 0, yield: 0, flowRule: 0 },
  ...{ reinforcement: {}, isEstimate: false, isFactored: false },
  ...more,
});

test.each([
  [0.9996, 1.0204, '0.99 to 1.03'],
  [1.36, 1.38, '1.36 to 1.38'],
  [5.1399, 5.1432, '5.139 to 5.144'],
  [-0.0251, 0.0132, '-0.0251 to 0.0132'],
  [1234.9, 1260.1, '1234 to 1261'],
])('the text of %f to %f is rounded outwards', (lower, upper, text) => expect(rangeText({ lower, upper })).toBe(text));

test.each<[Partial<StabilitySummary>, RegExp]>([
  [{}, /^Factor of safety between 1\.36 and 1\.39$/],
  [{ isEstimate: true }, /^Estimated factor of safety between .* not a bound$/],
  [{ isFactored: true }, /^Over-design factor between .* 1 is enough$/],
  [{ isSkinSlide: true }, /only a skin slide/],
  [
    { factor: { lower: null, upper: 1.3801, value: null }, status: 'not-converged' },
    /^Factor of safety at most 1\.39\. No lower bound was found.* Not converged/,
  ],
  [{ outcome: 'fails' }, /^The ground fails under its fixed loads$/],
  [{ outcome: 'stands', find: 'load-factor' }, /^The ground cannot fail at any load factor$/],
  [{ steps: [], time: 2 }, /^Least factor of safety between 1\.36 and 1\.39 at 2 d$/],
])('the headline of %j', (more, text) => expect(headline(summary(more), labels)).toMatch(text));

test('a collapse load is the factor times the design load, and a fixed load has none', () => {
  const path = [0, 2].map((x) => [x, 0]);
  const analysis = stabilityAnalysis.parse({
    ...{ id: 'bearing', type: 'stability', find: 'load-factor', partialFactors: 'EC7-DA1-1' },
    footings: [{ id: 'strip', path, force: [30, -40], variable: true }],
    loads: [{ id: 'yard', path, pressure: 10, fixed: true }],
  });
  const found = summary({ find: 'load-factor', isFactored: true, factor: { lower: 2, upper: 4, value: 3 } });
  expect(headline(found, labels, analysis).split('. ').slice(1)).toEqual([
    'Collapse load of "strip" between 150 and 300 kN per m',
    'With partial factors, 1 is enough',
  ]);
});

test('the frame that is drawn unless another is asked for is the critical step', () => {
  const result = { summary: summary({ time: 2 }), timeline: [0, 2, 5], frames: [], series: [], refinements: [] };
  expect([frameIndexAt(result), frameIndexAt(result, 5)]).toEqual([1, 2]);
});
