// Krabbenhøft (2006), Tables 1 to 4: his column, weighting and steps, in cm and s, on our network, curves and update.
import { expect, test } from 'vitest';
import { HeldSystem } from '../../src/solver/fem/held-system';
import { assemblyPattern } from '../../src/solver/fem/pattern';
import { CurveLaw } from '../../src/solver/seepage/curve-law';
import { CurvePoint, CurveTable } from '../../src/solver/seepage/curve-table';
import { Network } from '../../src/solver/seepage/network';
import { Storage } from '../../src/solver/seepage/storage';

const [CELLS, SIZE, K] = [180, 60 / 180, 0.0092];
const curve = new CurveTable({ model: 'van-genuchten', alpha: 0.0355, n: 2, thetaS: 0.368, thetaR: 0.102 });

/** Central for the pressure, and upstream for gravity. */
class PaperLaw extends CurveLaw {
  evaluate(hUpper, zUpper, hLower, zLower) {
    const [upper, lower] = [hUpper - zUpper, hLower - zLower].map((pressure) => curve.read(pressure, new CurvePoint()));
    const [mean, span, drop] = [(upper.k + lower.k) / 2, upper.pressure - lower.pressure, zUpper - zLower];
    this.flow = mean * span + upper.k * drop;
    this.byUpper = mean + upper.slope * (span / 2 + drop);
    this.byLower = (lower.slope * span) / 2 - mean;
  }
}

const nodes = (value) => Float64Array.from({ length: CELLS + 1 }, (_, node) => value(node));
const cells = (value) => Int32Array.from({ length: CELLS }, (_, cell) => value(cell));
const z = nodes((node) => node * SIZE);
const ends = Int32Array.from({ length: 2 * CELLS }, (_, i) => (i + 1) >> 1);
const pattern = assemblyPattern(z.length, ends, 2);
const space = { size: z.length, pattern, points: Float64Array.from([...z].flatMap((y) => [0, y])) };
const zeros = nodes(() => 0);
const pores = [...z].map((_, node) => [{ curve, volume: (0.368 - 0.102) * SIZE * (node % CELLS ? 1 : 0.5) }]);
const storage = new Storage(
  z,
  pores,
  zeros,
  zeros,
  [...z].map(() => []),
);
const network = new Network(
  { space, elevations: z, loads: zeros, sinks: [] },
  {
    upper: cells((cell) => cell + 1),
    lower: cells((cell) => cell),
    conductances: new Float64Array(CELLS).fill(K / SIZE),
    laws: Array(CELLS).fill(new PaperLaw(curve)),
    down: cells((cell) => pattern.slots[4 * cell + 2]),
    up: cells((cell) => pattern.slots[4 * cell + 1]),
  },
);

const COLUMNS = {
  suction: { start: -1000, top: -75, end: 1e5 },
  ponded: { start: -1000, top: 100, end: 300 },
  'very dry': { start: -10_000, top: 100, end: 300 },
};

/** For each step, the norms of its residuals. Steps end at n² dt0. */
function run({ start, top, end }, dt0) {
  const system = new HeldSystem(space, 'lu');
  const held = Uint8Array.from(z, (_, node) => node === CELLS || (node === 0 && top < 0));
  const head = nodes((node) => z[node] + (node === CELLS ? top : start));
  const steps = [];
  for (let n = 1; (n - 1) ** 2 * dt0 < end; n++) {
    const span = Math.min(end, n * n * dt0) - (n - 1) ** 2 * dt0;
    network.step = { storage, span, base: nodes((node) => storage.water(node, head[node])) };
    const norms = [];
    for (;;) {
      network.linearise(head);
      norms.push(span * Math.sqrt(network.residual.reduce((sum, r, node) => sum + (held[node] ? 0 : r * r), 0)));
      if (norms.at(-1) < 1e-9 * norms[0] + 1e-9) break;
      if (norms.length > 200) throw new Error(`Step ${n} did not converge.`);
      system.factor(network.jacobian, held);
      system
        .correction(network.residual)
        .forEach((change, node) => (head[node] = storage.alternate(node, head[node], change)));
    }
    steps.push(norms);
  }
  system.release();
  return steps;
}

// dt0, then the paper's steps and iterations.
const TABLES = {
  suction: [
    [0.1, 1001, 2723],
    [1, 316, 988],
    [2, 224, 763],
    [5, 142, 576],
    [10, 99, 417],
    [20, 71, 306],
    [100, 31, 173],
    [1e3, 9, 75],
    [1e4, 4, 38],
  ],
  ponded: [
    [1e-4, 1733, 5210],
    [2e-4, 1225, 3691],
    [5e-4, 775, 2406],
    [1e-3, 548, 2166],
    [1e-2, 174, 901],
    [0.1, 55, 467],
    [1, 18, 283],
    [10, 6, 229],
  ],
  'very dry': [
    [5e-5, 2450, 7361],
    [1e-4, 1733, 5208],
    [2e-4, 1225, 3695],
    [1e-3, 548, 2200],
    [1e-2, 174, 1006],
    [0.1, 55, 588],
    [1, 18, 410],
    [10, 6, 299],
  ],
};

test.each(Object.entries(TABLES).flatMap(([name, rows]) => rows.map((row) => [name, ...row])))(
  'the %s column from a step of %f s takes %i steps and about %i iterations',
  (name, dt0, stepCount, iterations) => {
    const steps = run(COLUMNS[name], dt0);
    expect(Math.abs(steps.length - stepCount)).toBeLessThanOrEqual(1);
    expect(steps.reduce((sum, norms) => sum + norms.length - 1, 0)).toBeLessThanOrEqual(1.15 * iterations);
  },
);

test('the residuals of the first step fall as the paper’s do', () => {
  const [norms] = run({ ...COLUMNS['very dry'], end: 0.01 }, 0.01);
  const falling = norms.slice(norms.indexOf(Math.max(...norms))).map((norm, _, [most]) => norm / most);
  [1, 0.502, 0.253, 0.128, 0.0651, 0.0317, 0.0121].forEach((paper, i) =>
    expect(Math.abs(falling[i] / paper - 1)).toBeLessThan(0.05),
  );
  expect(falling.slice(0, 11).at(-1)).toBeLessThan(1e-9);
});
