import { expect, test } from 'vitest';
import { checkProject } from '../../src/model/checks';
import { headline } from '../../src/model/headline';
import { resultInputs } from '../../src/model/result-inputs';
import { unitLabels } from '../../src/model/units';
import { solveAnalysis } from '../../src/solver';
import { path, rectangle, seepage } from '../support/projects';
import { head, solve } from '../support/seepage';

const WATER = 9.81;

/** From [id, k, unit weight, outline]. */
const ground = (...layers) => ({
  materials: layers.map(([id, k, unitWeight]) => ({ id, unitWeight, hydraulic: { k, specificStorage: 0 } })),
  regions: layers.map(([id, , , outline]) => ({ id, material: id, outline })),
});

/** 2 m of clay on 3 m of sand, under `pond` of water. */
const column = (below, pond, settings = {}) =>
  seepage(
    ground(['sand', 100, 20, rectangle(0, -5, 1, -2)], ['clay', 1, 17, rectangle(0, -2, 1, 0)]),
    [head('below', below, path(0, -5, 1, -5)), head('top', pond, path(0, 0, 1, 0))],
    { checks: true, exitGradientLength: 1, ...settings },
  );
const CLAY_SHARE = 2 / (2 + 3 / 100);

test.each([0, 4])('upward flow in a column, under %d m of water', async (pond) => {
  const { exit, uplift, heave } = (await solve(column(pond + 1.2, pond))).checks;
  const lost = 1.2 * CLAY_SHARE;
  expect(exit.top.factor).toBeCloseTo((17 / WATER - 1) / (lost / 2), 6);
  expect(uplift.clay.factor).toBeCloseTo((17 * 2) / (WATER * (2 + lost)), 6);
  expect([Object.keys(exit), Object.keys(uplift), heave]).toEqual([['top'], ['clay'], {}]);
});

test('a transient run gives each check when it is worst', async () => {
  const project = column(path(0, 0.5, 1, 2, 2, 0.5), 0, {
    confined: true,
    time: { outputs: [1, 2], tolerance: 0.1 },
    mesh: { maxNodes: 100 },
  });
  const { summary, series } = await solveAnalysis(project, project.analyses[0].id);
  const factor = (below) => (17 * 2) / (WATER * (2 + below * CLAY_SHARE));
  expect(summary.checks.uplift.clay).toMatchObject({ factor: expect.closeTo(factor(2), 5), time: 1 });
  expect(summary.steps[1].checks.uplift.clay.factor).toBeCloseTo(factor(0.5), 5);
  const history = series.find(({ id }) => id === 'check:uplift:clay');
  expect([...history.y.values]).toEqual([0.5, 2, 0.5].map((below) => expect.closeTo(factor(below), 5)));
  expect(headline(summary, unitLabels(project.units))).toMatch(/Uplift factor of "clay" 0\.872 ± \S+ at 1 s/);
});

test('a blanket over an aquifer follows leakage theory', async () => {
  // With a sealed end at L, the excess head under the blanket is H cosh((L - x)/λ)/cosh(L/λ), with λ² = k D z/k'.
  const project = seepage(
    ground(
      ['sand', 1000, 20, rectangle(0, -4, 300, -2)],
      ['heavy', 1, 24, rectangle(0, -2, 40, 0)],
      ['light', 1, 16, rectangle(40, -2, 300, 0)],
    ),
    [head('river', 3, path(0, -4, 0, -2)), head('land', 0, path(0, 0, 300, 0))],
    { checks: true },
  );
  const { light } = (await solve(project)).checks.uplift;
  const leakage = Math.sqrt(1000 * 2 * 2);
  const excess = (3 * Math.cosh(260 / leakage)) / Math.cosh(300 / leakage);
  expect(Math.abs(light.factor - (16 * 2) / (WATER * (2 + excess)))).toBeLessThan(light.error);
  expect(light.error).toBeLessThan(0.01);
  expect(light.at).toEqual([expect.closeTo(40, 1), -2]);
});

test('the feather edge of a blanket that water presses down is not lifted', async () => {
  const project = seepage(
    ground(['sand', 1000, 20, rectangle(-20, -14, 60, -2)], ['clay', 1, 18, path(-8, -2, 20, -2, 20, 0, -4, 0)]),
    [head('river', 5, path(-20, -2, -8, -2, -4, 0, 20, 0)), head('land', 0, path(60, -14, 60, -2))],
    { checks: true },
  );
  // No head under it exceeds the river's, so the net pressure is at most that of still water.
  expect((await solve(project)).checks.uplift.clay.factor).toBeGreaterThan(0.99 * (18 / WATER));
});

test('Terzaghi’s prism at a sheet pile in deep soil', async () => {
  const [depth, drop, far] = [4, 6, 300];
  const project = seepage(
    {
      ...ground(['sand', 1, 20, rectangle(-far, -far, far, 0)]),
      walls: [{ id: 'pile', path: path(0, 0, 0, -depth) }],
    },
    [head('up', drop + 1, path(-far, 0, 0, 0)), head('down', 1, path(0, 0, far, 0))],
    { checks: true, exitGradientLength: 0.2 },
  );
  const { heave, exit } = (await solve(project)).checks;
  // The equipotentials are hyperbolas about the tip and its image: sin(πh/H) = (r₂ - r₁)/2D.
  const heads = Array.from({ length: 2000 }, (_, i) => ((i + 0.5) / 2000) * (depth / 2)).map(
    (x) => (drop / Math.PI) * Math.asin((Math.hypot(x, 2 * depth) - x) / (2 * depth)),
  );
  const mean = heads.reduce((sum, each) => sum + each) / heads.length;
  const critical = 20 / WATER - 1;
  for (const [{ factor, error }, exact] of [
    [heave.pile, (critical * depth) / mean],
    [exit.down, critical / (drop / (Math.PI * depth))],
  ]) {
    expect(Math.abs(factor - exact)).toBeLessThan(error);
    expect(error).toBeLessThan(0.02 * exact);
  }
  expect(heave.pile.at).toEqual([1, -depth]);
});

test('unit weights are needed, and put a result out of date, only with the checks', () => {
  for (const checks of [true, undefined]) {
    const [before, after] = [column(1, 0, { checks }), column(1, 0, { checks })];
    delete after.materials[1].unitWeight;
    expect(resultInputs(after, after.analyses[0]) !== resultInputs(before, before.analyses[0])).toBe(!!checks);
    expect(checkProject(after).map(({ message }) => message)).toEqual(
      checks ? [expect.stringContaining('Material "clay" has no unit weight')] : [],
    );
  }
});
