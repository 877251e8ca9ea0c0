import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkProject } from '../../src/model/checks';
import { solveAnalysis } from '../../src/solver';
import { CurveLaw } from '../../src/solver/seepage/curve-law';
import { CurveTable } from '../../src/solver/seepage/curve-table';
import { path, rectangle, seepage, soil } from '../support/projects';
import { eventChoices, eventProject } from '../support/random-soils';
import { expectHonest, head, solve, waterLevel } from '../support/seepage';

const GARDNER = { model: 'gardner', alpha: 2, thetaS: 0.4, thetaR: 0.1 };
const block = (width, height, hydraulic, more = {}) => ({
  materials: [soil('soil', 1, hydraulic)],
  regions: [{ id: 'r', material: 'soil', outline: rectangle(0, 0, width, height) }],
  ...more,
});
const column = (hydraulic = { unsaturated: GARDNER }) =>
  block(0.1, 3, hydraulic, { probes: [{ id: 'top', at: [0.05, 3] }] });
const [TOP, BASE] = [path(0, 3, 0.1, 3), path(0, 0, 0.1, 0)];
const table = head('table', 0, BASE);
const rain = (value, more = {}) => ({ id: 'rain', type: 'rainfall', value, path: TOP, ...more });
const timed = (outputs, initial, tolerance) => ({ time: { outputs, tolerance }, initial });

describe('the edge law of a curve', () => {
  const value = fc.integer({ min: -3000, max: 2000 }).map((n) => n / 1000 + 1e-4 / Math.PI);
  const drop = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);
  const laws = [
    GARDNER,
    { model: 'van-genuchten', alpha: 0.5, n: 1.1 },
    { model: 'van-genuchten', alpha: 5, n: 5 },
    { model: 'brooks-corey', airEntry: 0.3, lambda: 1 },
    { model: 'fredlund-xing', a: 0.5, n: 2, m: 1 },
    { model: 'linear-front', kr0: 1e-3, h0: -0.3 },
  ].map((curve) => new CurveLaw(new CurveTable(curve)));
  const flow = (law, upper, lower, z) => (law.evaluate(upper, z, lower, 0), law.flow);

  test('moves nothing in still water, never grows with the lower head, and has its slopes for derivatives', () => {
    const property = fc.property(fc.constantFrom(...laws), value, value, drop, (law, upper, other, z) => {
      const lower = other + 1e-5;
      expect(flow(law, upper, upper, z)).toBe(0);
      expect(flow(law, upper, lower + 0.01, z)).toBeLessThanOrEqual(flow(law, upper, lower, z) + 1e-14);
      const { byUpper, byLower } = law;
      expect((flow(law, upper + 1e-8, lower, z) - flow(law, upper - 1e-8, lower, z)) / 2e-8).toBeCloseTo(byUpper, 2);
      expect((flow(law, upper, lower + 1e-8, z) - flow(law, upper, lower - 1e-8, z)) / 2e-8).toBeCloseTo(byLower, 2);
    });
    fc.assert(property, { seed: 3, numRuns: 3000 });
  });

  test('is exact for water falling through Gardner’s soil', () => {
    const pressure = (z) => Math.log(0.1 + 0.9 * Math.exp(-2 * z)) / 2;
    expect(flow(laws[0], pressure(1) + 0.5, pressure(0.5), 0.5) / 0.5).toBeCloseTo(0.1, 4);
  });
});

describe('rain', () => {
  test('soaks in up to k, and the rest runs off', async () => {
    const { boundaries } = await solve(seepage(column(), [rain(2.5), table]));
    expect(boundaries.rain.flow).toBeCloseTo(0.1, 6);
    expect(boundaries.rain.runoff).toBeCloseTo(0.15, 6);
  });

  test('drives more through where it may pond', async () => {
    const { boundaries } = await solve(seepage(column(), [rain(2.5, { ponding: 0.6 }), table]));
    expect(boundaries.rain.flow).toBeCloseTo(0.12, 6);
  });

  test('over free drainage gives the pressure at which k equals it', async () => {
    const { probes } = await solve(seepage(column(), [rain(0.2), { id: 'base', type: 'free-drainage', path: BASE }]));
    expect(probes.top.pressureHead).toBeCloseTo(Math.log(0.2) / 2, 4);
  });

  test('is all accounted for through a storm with jumps, whatever the steps', async () => {
    const storm = path(0.1, 0, 0.1, 5, 0.3, 5, 0.35, 0);
    const { boundaries, balance } = await solve(seepage(column(), [rain(storm), table], timed([1], { waterTable: 0 })));
    expect(boundaries.rain.runoffVolume).toBeGreaterThan(0.02);
    expect((boundaries.rain.volume.value + boundaries.rain.runoffVolume) / (0.1 * 5 * 0.225)).toBeCloseTo(1, 6);
    expect(Math.abs(balance)).toBeLessThan(1e-6);
  });
});

describe('evaporation', () => {
  const most = 1 / Math.expm1(6);

  test('is cut back to what the soil can lift', async () => {
    const { boundaries } = await solve(seepage(column(), [rain(0, { evaporation: 0.01 }), table]));
    expect(-boundaries.rain.flow / (0.1 * most)).toBeCloseTo(1, 2);
  });

  test('at a set rate beyond that has no steady state, and is named', async () => {
    const { summary } = await solveAnalysis(
      seepage(column(), [{ id: 'sun', type: 'flux', value: -1.2 * most, path: TOP }, table]),
      'flow',
    );
    expect(summary.status).toBe('not-converged');
    expect(summary.warnings.join()).toContain('boundary "sun" draws water from soil that runs dry');
  });

  test('at a set rate ends a transient run when the water is gone', async () => {
    const sun = { id: 'sun', type: 'flux', value: -0.5, path: TOP };
    const { summary } = await solveAnalysis(seepage(column(), [sun], timed([10], { pressureHead: -1 })), 'flow');
    expect(summary.status).toBe('not-converged');
    expect(summary.warnings.join()).toContain('"sun"');
  });
});

describe('wells', () => {
  const aquifer = {
    materials: [soil('soil', 1)],
    regions: [{ id: 'r', material: 'soil', outline: rectangle(0.5, 0, 10, 12) }],
  };
  const pumped = (rate) =>
    seepage(
      aquifer,
      [head('far', 10, path(10, 0, 10, 10)), { id: 'well', type: 'well', rate, path: path(0.5, 0, 0.5, 12) }],
      { geometry: 'axisymmetric', tolerance: 0.005 },
    );
  const charny = (level) => (Math.PI * (100 - level ** 2)) / Math.log(20);

  test('at a set rate find Charny’s level', async () => {
    expect((await solve(pumped(charny(7)))).boundaries.well.level).toBeCloseTo(7, 1);
  });

  test('give what they can when pumped too hard, and say so', async () => {
    const { boundaries, warnings } = await solve(pumped(2 * charny(0)));
    expect(-boundaries.well.flow / charny(0)).toBeCloseTo(1, 2);
    expect(warnings.join()).toContain('Well "well" was drawn down to the foot of its screen');
  });

  test('in a row take Muskat’s flow, and give none back', async () => {
    const row = (value) => [
      head('river', 20, path(0, 0, 0, 5)),
      { id: 'row', type: 'well-row', spacing: 30, diameter: 0.3, value, path: path(50, 0, 50, 5) },
    ];
    const flowAt = async (value) =>
      (await solve(seepage(block(100, 5), row(value), { confined: true }))).boundaries.row.flow;
    const extraLength = (30 / (2 * Math.PI)) * Math.log(30 / (0.3 * Math.PI));
    expect(await flowAt(12)).toBeCloseTo((-5 * 8) / (50 + extraLength), 5);
    expect(await flowAt(25)).toBeCloseTo(0, 9);
  });
});

test('a probe as the goal gets an honest error', async () => {
  const flux = { id: 'rain', type: 'flux', value: -0.002, path: TOP };
  const { goal } = await solve(seepage(column(), [flux, table], { goal: { probe: 'top' } }));
  expect(Math.abs(goal.value - (3 - 3.817013))).toBeLessThanOrEqual(2 * goal.error + 1e-4);
});

test('a flood wave enters a confined layer as the closed form has it, within the stated errors', async () => {
  const layer = block(200, 2, { specificStorage: 0.01 });
  const { steps } = await solve(
    seepage(layer, [head('river', path(0, 10, 4, 14), path(0, 0, 0, 2))], {
      confined: true,
      ...timed([1, 4], { waterTable: 10 }),
    }),
  );
  for (const { time, boundaries } of steps) {
    const exact = (2 * 4 * Math.sqrt(0.01 / Math.PI) * time ** 1.5) / 3;
    expect(Math.abs(boundaries.river.volume.value - exact)).toBeLessThan(2 * boundaries.river.volume.error);
  }
});

test('a steady start stays where it is, and a sharp soil beside one with curves drains with it', async () => {
  const parts = {
    materials: [soil('soil', 1, { unsaturated: GARDNER }), soil('gravel', 10, { specificYield: 0.25 })],
    regions: [
      { id: 'a', material: 'soil', outline: rectangle(0, 0, 2, 3) },
      { id: 'b', material: 'gravel', outline: rectangle(2, 0, 4, 3) },
    ],
  };
  const ditch = waterLevel('ditch', path(1, 2, 1, 1), path(4, 0, 4, 3));
  const { steps } = await solve(seepage(parts, [ditch], timed([1, 300], undefined, 0.03)));
  const retained = (level) => 0.3 * (level + (1 - Math.exp(-2 * (3 - level))) / 2);
  expect(steps[0].volumes.outflow.value).toBeLessThan(1e-9);
  const { value, error } = steps[1].volumes.stored;
  expect(Math.abs(value + 2 * (0.25 + retained(2) - retained(1)))).toBeLessThan(2 * error);
});

test.each([
  [
    'an unsorted series',
    column(),
    [rain(path(2, 1, 1, 1))],
    timed([1], { waterTable: 0 }),
    /"rain".*not sorted.*time 1 comes after 2/,
  ],
  ['a series in steady flow', column(), [rain(path(0, 1, 1, 1)), table], {}, /"rain".*analysis is steady/],
  ['unsorted outputs', column(), [table], timed([2, 1]), /output times that are not sorted/],
  [
    'thetaR above thetaS',
    column({ unsaturated: { ...GARDNER, thetaR: 0.5 } }),
    [table],
    {},
    /"soil" has a thetaR of 0.5/,
  ],
  [
    'a rising curve',
    column({ unsaturated: { model: 'table', conductivity: path(1, 0.1, 2, 0.2) } }),
    [table],
    {},
    /not monotone/,
  ],
  ['no storage', column({}), [table], timed([1]), /neither curves nor a specific yield/],
  ['evaporation with no supply', column(), [rain(0, { evaporation: 1 })], {}, /no steady state/],
  ['a missing start', column(), [table], timed([1], { from: 'x' }), /starts from "x"/],
  ['a missing goal', column(), [table], { goal: { probe: 'x' } }, /probe "x" as its goal/],
  [
    'a well with no setting',
    column(),
    [table, { id: 'w', type: 'well', path: path(0, 1, 0, 3) }],
    {},
    /"w".*either a level/,
  ],
  [
    'a flat Fredlund-Xing curve',
    column({ unsaturated: { model: 'fredlund-xing', a: 1, n: 0.8, m: 1 } }),
    [table],
    {},
    /is arbitrary/,
  ],
])('the checks name %s', (_, parts, boundaries, settings, message) => {
  expect(
    checkProject(seepage(parts, boundaries, settings))
      .map((problem) => problem.message)
      .join('\n'),
  ).toMatch(message);
});

test.each([0, 1, 2, 5, 6, 58])('random dam or slope %i of the sweep converges and keeps its water', async (index) => {
  const choices = fc.sample(eventChoices, { seed: 1, numRuns: index + 1 })[index];
  expect(Math.abs((await solve(eventProject(choices))).balance)).toBeLessThan(1e-6);
});

test('a column with no curves keeps its water on a coarse mesh, though it drains through many cells in a step', async () => {
  const settings = { ...timed([1, 2.5, 3.6], { waterTable: 10 }, 0.05), mesh: { maxNodes: 400 } };
  const { summary } = await solveAnalysis(
    seepage(block(0.5, 12, { specificYield: 0.3 }), [head('base', 4, path(0, 0, 0.5, 0))], settings),
    'flow',
  );
  expect(Math.abs(summary.balance)).toBeLessThan(1e-6);
});

test('rain on a tight zone runs off, and does not slip into the soil beside it', async () => {
  const parts = {
    materials: [soil('soil', 1, { unsaturated: GARDNER }), soil('clay', 1e-7, { unsaturated: GARDNER })],
    regions: [
      { id: 'a', material: 'soil', outline: rectangle(0, 0, 20, 5) },
      { id: 'b', material: 'clay', outline: rectangle(9.75, 4, 10.25, 5) },
    ],
  };
  const boundaries = [rain(0.01, { path: path(0, 5, 20, 5) }), head('table', 0, path(0, 0, 20, 0))];
  expectHonest(await solve(seepage(parts, boundaries)), 0.01 * 19.5);
});
