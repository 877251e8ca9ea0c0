import { expect, test } from 'vitest';
import { soilCurve, waterContents } from '../../src/model/soil-curves';

function expectCurve(curve, rows) {
  const { saturation, conductivity } = soilCurve(curve);
  for (const [s, S, kr] of [[0, 1, 1], ...rows]) {
    expect(saturation(s) / S, `saturation at ${s}`).toBeCloseTo(1, 10);
    expect(conductivity(s) / kr, `conductivity at ${s}`).toBeCloseTo(1, 10);
  }
}

// With n = 2 and αs = tan t, S = cos t and Mualem's factor is 1 - sin t: the 3-4-5 triangle gives both.
test('van Genuchten and Mualem', () => {
  expectCurve({ model: 'van-genuchten', alpha: 0.25, n: 2 }, [
    [3, 0.8, Math.sqrt(0.8) * 0.4 ** 2],
    [16 / 3, 0.6, Math.sqrt(0.6) * 0.2 ** 2],
    // Far out, 1 - sin t is 1/(2 tan² t), which the textbook form loses to round-off.
    [4e8, 1e-8, 1e-4 * 0.5e-16 ** 2],
  ]);
  // With n = 3, m is 2/3 and no longer 1/n; (αs)³ = 7 gives S = 8^(-2/3).
  expectCurve({ model: 'van-genuchten', alpha: 1, n: 3 }, [[Math.cbrt(7), 0.25, 0.5 * (1 - Math.cbrt(49) / 4) ** 2]]);
});

test('an air entry rescales both by their values there', () => {
  expectCurve({ model: 'van-genuchten', alpha: 0.25, n: 2, airEntry: 3 }, [
    [2.9, 1, 1],
    [16 / 3, 0.75, Math.sqrt(0.75) / 4],
  ]);
});

test('Brooks-Corey, Gardner and the linear front', () => {
  expectCurve({ model: 'brooks-corey', airEntry: 0.5, lambda: 0.5 }, [
    [0.4, 1, 1],
    [2, 1 / 2, 1 / 128],
  ]);
  expectCurve({ model: 'gardner', alpha: 2 }, [[Math.LN2, 1 / 4, 1 / 4]]);
  const front = { model: 'linear-front', kr0: 0.2, h0: -2 };
  expectCurve(front, [[0.5, 0.75, 0.8]]);
  expect([soilCurve(front).saturation(5), soilCurve(front).conductivity(5)]).toEqual([0, 0.2]);
});

test('Fredlund-Xing, with its conductivity integral by Simpson’s rule', () => {
  const [a, n, m] = [2, 3, 1.5];
  const { saturation, conductivity } = soilCurve({ model: 'fredlund-xing', a, n, m });
  expect(saturation(a * Math.cbrt(Math.E ** 4 - Math.E))).toBeCloseTo(1 / 8, 12);

  // By parts, ∫ (S(u) - S(s)) S'(u)/u² du = ∫ (S(s) - S(u))²/u² d(ln u).
  const S = (s) => Math.log(Math.E + (s / a) ** n) ** -m;
  const integral = (s) => {
    const [steps, h] = [3000, 0.01];
    let sum = 0;
    for (let i = 1; i < steps; i++) {
      const u = s * Math.exp(i * h);
      sum += ((i % 2 ? 4 : 2) * (S(s) - S(u)) ** 2) / u ** 2;
    }
    return (sum * h) / 3;
  };
  expect(conductivity(0)).toBe(1);
  for (const s of [0.3, 1, 2.5, 10, 300]) {
    expect(Math.abs(conductivity(s) / (integral(s) / integral(1e-5)) - 1), `at ${s}`).toBeLessThan(0.005);
  }
});

test('a table is straight against the logarithm of suction, and level after its last row', () => {
  const table = {
    model: 'table',
    conductivity: [
      [0, 1],
      [1, 1e-2],
      [100, 1e-6],
    ],
    waterContent: [
      [0, 0.5],
      [1, 0.4],
      [100, 0.1],
    ],
  };
  expect(waterContents(table)).toEqual([0.1, 0.5]);
  expectCurve(table, [
    [0.5, 0.875, 0.1],
    [10, 0.375, 1e-4],
  ]);
  expect(soilCurve(table).saturation(1e4)).toBe(0);
  expect(soilCurve(table).conductivity(1e4) / 1e-6).toBeCloseTo(1, 10);
});
