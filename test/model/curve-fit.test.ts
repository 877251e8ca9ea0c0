import { expect, test } from 'vitest';
import { material } from '../../src/model/material-schema';
import { fitCurve } from '../../src/model/retention/fit';
import { readLaboratoryPoints } from '../../src/model/retention/laboratory';
import { seeded } from '../linalg/matrices';

const SOILS = {
  'van-genuchten': [
    { alpha: 3.6, n: 1.56, thetaS: 0.43, thetaR: 0.078 },
    (s) => (1 + (3.6 * s) ** 1.56) ** (1 / 1.56 - 1),
  ],
  'brooks-corey': [{ airEntry: 0.3, lambda: 0.6, thetaS: 0.38, thetaR: 0.04 }, (s) => Math.min(1, (0.3 / s) ** 0.6)],
  'fredlund-xing': [
    { a: 1.2, n: 2.5, m: 0.9, thetaS: 0.45, thetaR: 0 },
    (s) => Math.log(Math.E + (s / 1.2) ** 2.5) ** -0.9,
  ],
  gardner: [{ alpha: 0.8, thetaS: 0.35, thetaR: 0.1 }, (s) => Math.exp(-0.8 * s)],
};

/** Points from 10^first to 10^last, with even noise of up to 0.005, and the RMS of that noise. */
function measured(model, seed, [first, last] = [-2, 2.2], count = 30) {
  const [{ thetaS, thetaR }, S] = SOILS[model];
  const random = seeded(seed);
  const noise = Array.from({ length: count }, () => 0.01 * (random() - 0.5));
  const points = noise.map((error, i) => {
    const s = 10 ** (first + ((last - first) * i) / (count - 1));
    return [s, thetaR + (thetaS - thetaR) * S(s) + error];
  });
  return { points, noise: Math.hypot(...noise) / Math.sqrt(count) };
}

test.each(Object.keys(SOILS))('%s is recovered from noisy points', (model) => {
  for (const seed of [1, 2, 3]) {
    const { points, noise } = measured(model, seed);
    const { curve, rms, loose } = fitCurve(model, points);
    for (const [key, value] of Object.entries(SOILS[model][0])) {
      expect(Math.abs(curve[key] - value), key).toBeLessThan(key.startsWith('theta') ? 0.01 : 0.12 * value);
    }
    // A least-squares fit cannot be worse than the truth.
    expect(rms).toBeLessThanOrEqual(noise);
    expect(rms).toBeGreaterThan(noise / 2);
    expect(loose).toEqual([]);
    material.parse({ id: 'a', hydraulic: { k: 1, unsaturated: curve } });
  }
});

test('points that miss an end of the curve cannot fix it, until its water content is held', () => {
  expect(fitCurve('van-genuchten', measured('van-genuchten', 1, [-2, -0.4], 8).points).loose).toContain('thetaR');
  const { points } = measured('brooks-corey', 1, [-0.2, 2], 12);
  expect(fitCurve('brooks-corey', points).loose).toEqual(['airEntry', 'thetaS']);
  const { curve, loose } = fitCurve('brooks-corey', points, { thetaS: 0.38 });
  expect([curve.thetaS, loose]).toEqual([0.38, []]);
  expect(curve.airEntry).toBeCloseTo(0.3, 1);
});

test('points that no curve can follow are refused', () => {
  const { points } = measured('gardner', 1);
  const rising = points.map(([s, content]) => [s, 0.5 - content]);
  for (const model of Object.keys(SOILS)) expect(() => fitCurve(model, rising)).toThrow('No falling curve');
  expect(() => fitCurve('van-genuchten', [...points.slice(0, 4), points[0]])).toThrow('5 or more different suctions');
  expect(() => fitCurve('gardner', points, { thetaS: 0.1, thetaR: 0.2 })).toThrow('θr below θs');
});

test('pasted suctions become heads in the project’s unit, and percentages fractions', () => {
  const read = (text, suction, content, system = 'si') =>
    readLaboratoryPoints(text, { suction, content }, { system, time: 's' }).flat();
  const near = (...values) => values.map((value) => expect.closeTo(value, 9));
  expect(read('Suction\tVWC\n0\t41,5\n98,1\t20%', 'kPa', 'percent')).toEqual(near(0, 0.415, 10, 0.2));
  expect(read('30.48, 0.3', 'cm', 'fraction', 'us')).toEqual(near(1, 0.3));
  expect(read('13, 0.3', 'psi', 'fraction', 'us')).toEqual(near(30, 0.3));
  expect(() => read('1, 41', 'm', 'fraction')).toThrow('percentages');
  expect(() => read('1, 0.41', 'm', 'percent')).toThrow('fractions');
  expect(() => read('-1, 0.41', 'm', 'fraction')).toThrow('Point 1: suctions are positive');
  expect(() => read('1, 0.4\n'.repeat(501), 'm', 'fraction')).toThrow('At most 500');
});
