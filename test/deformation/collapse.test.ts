import { expect, onTestFinished, test, vi } from 'vitest';
import { Newton } from '../../src/solver/deformation/newton';
import { deformation, expectWithin, frictional, ground, runSoil, STEP, tresca } from '../support/deformation';
import { turned } from '../support/flow';
import { path, rectangle } from '../support/projects';

const SAFETY = { id: 'safety', type: 'safety' };
const strip = (strength, pressure, size, settings) =>
  deformation([ground('soil', 1e4, 0.3, strength)], [rectangle(0, -size, size, 0)], {
    kinematics: 'small-strain',
    spacing: 0.2,
    maxSpacing: size / 5,
    loads: [{ id: 'q', path: path(0, 0, 1, 0), pressure }],
    ...settings,
  });
const DILATING = frictional(1, 30, { dilationAngle: 30 });
/** Prandtl's Nc for φ = 30°. */
const NC = (3 * Math.exp(Math.PI / Math.sqrt(3)) - 1) * Math.sqrt(3);

test.each(['mohr-coulomb', 'drucker-prager'])(
  '%s soil that dilates does not lock, and its stated error covers the true one',
  async (model) => {
    const settings = { spacing: 0.3, initialStress: 'weightless', estimateError: true };
    const { end, summary } = await runSoil(strip({ ...DILATING, model }, 50, 12, settings), 'collapsed');
    const { pressure } = end.loads.q;
    expectWithin(0.04, pressure, NC);
    expect(Math.abs(pressure - NC)).toBeLessThan(Math.abs(pressure - summary.coarser[0].loads.q.pressure));
  },
);

test('nor does it lock in explicit steps', async () => {
  const supports = [{ id: 'footing', type: 'motion', path: path(0, 0, 1, 0), y: -0.05 }];
  const stages = [{ id: 'push', type: 'dynamic', duration: 2, damping: 0, frames: 1 }];
  const settings = { spacing: 0.3, initialStress: 'weightless', loads: [], supports, stages };
  expectWithin(0.1, (await runSoil(strip(DILATING, 0, 12, settings))).end.supports.footing.pressure, NC);
});

test('the weight of deep ground does not hide the failure of a small footing', async () => {
  const model = strip(tresca(10), 30, 100, { initialStress: 'k0', stages: [STEP, SAFETY] });
  let resume;
  const { end, frames } = await runSoil(model, 'converged', {
    onFrame: ({ checkpoint }) => void (resume = checkpoint),
  });
  expectWithin(0.02, end.factor.lower, 51.42 / 30);
  expect((await runSoil(model, 'converged', { resume })).frames).toEqual(frames);
});

test('an iteration that gives up is not taken for a factor of safety', async () => {
  const { solve } = Newton.prototype;
  const spy = vi.spyOn(Newton.prototype, 'solve').mockImplementation(function (step) {
    const attempt = solve.call(this, step);
    return this.system.state.reduction > 1.33 && attempt.status === 'converged'
      ? { ...attempt, status: 'out-of-iterations' }
      : attempt;
  });
  onTestFinished(() => spy.mockRestore());
  const model = strip(tresca(10), 30, 6, { initialStress: 'k0', stages: [STEP, SAFETY] });
  const { end, summary } = await runSoil(model, 'not-converged');
  expect(end.factor.upper).toBeNull();
  expect(summary.warnings).toEqual([expect.stringMatching(/^Stage "safety" stopped at a factor of 1.33, near/)]);
});

test('a block that is still sliding has a factor of safety below 1', async () => {
  const tilt = (points) => turned(points, [0, 0], -30);
  const model = deformation([ground('rock', 5e3, 0.3)], [tilt(rectangle(0, 0, 2, 0.5))], {
    spacing: 0.25,
    standardSupports: false,
    supports: [{ id: 'base', type: 'friction', friction: 0.3, path: tilt(path(-1, 0, 9, 0)) }],
    stages: [{ id: 'go', type: 'dynamic', duration: 0.2, frames: 1 }, SAFETY],
  });
  expectWithin(0.01, (await runSoil(model)).end.factor.lower, 0.3 * Math.sqrt(3));
});

test('no error is claimed from a mesh that twice the spacing leaves as it was', async () => {
  const rim = Array.from({ length: 80 }, (_, i) => [2 - i / 40, i % 2 ? 0.31 : 0.3]);
  const model = deformation([ground('soil', 1e4, 0.3)], [[[0, 0], [2, 0], ...rim]], {
    spacing: 1,
    estimateError: true,
  });
  const { summary } = await runSoil(model);
  expect(summary.coarser).toBeUndefined();
  expect(summary.warnings).toEqual([expect.stringMatching(/^The error was not estimated: small features/)]);
});

test('a wall may yield above a standard side', async () => {
  const supports = [{ id: 'wall', type: 'motion', path: path(0, 4, 0, 2), x: [-0.02, 0] }];
  const settings = { kinematics: 'small-strain', initialStress: 'k0', spacing: 0.2, maxSpacing: 0.8, supports };
  const { end } = await runSoil(
    deformation([ground('sand', 5e4, 0.3, frictional(0, 30))], [rectangle(0, 0, 6, 4)], settings),
  );
  // Rankine's thrust. The side below takes that on the lowest half spacing.
  expectWithin(0.1, end.supports.wall.force[0], (-0.5 * 20 * 1.9 ** 2) / 3);
});
