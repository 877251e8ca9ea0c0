import { deserialize, serialize } from 'node:v8';
import { expect, test } from 'vitest';
import { deformation, expectWithin, frictional, ground, runSoil, tresca } from '../support/deformation';
import { pairs, turned } from '../support/flow';
import { path, rectangle } from '../support/projects';

const moving = (duration, more = {}) => ({ id: 'go', type: 'dynamic', duration, frames: 2, ...more });

test('a sudden load sends a wave that doubles the static settlement, and damping stills it', async () => {
  const speed = Math.sqrt((1e4 * 9.81) / 20);
  const settings = {
    kinematics: 'small-strain',
    initialStress: 'weightless',
    spacing: 0.25,
    loads: [{ id: 'q', path: path(0, 10, 1, 10), pressure: 10 }],
  };
  const run = (stage) =>
    runSoil(deformation([ground('soil', 1e4, 0)], [rectangle(0, 0, 1, 10)], { ...settings, stages: [stage] }));
  const { end, summary } = await run(moving(20 / speed));
  expectWithin(0.03, end.maxSettlement, 0.02);
  expect(Math.abs(summary.energy.error)).toBeLessThan(0.005);
  const damped = await run(moving(1, { damping: 20 }));
  expectWithin(0.005, damped.end.loads.q.movement, 0.01);
  expectWithin(0.02, damped.summary.energy.lost, 0.05);
});

test.each([
  [0.3, 0.5 * 9.81 * (0.5 - 0.3 * Math.cos(Math.PI / 6))],
  [0.9, 0],
])('a block on a 30° base with friction %d goes as far as Coulomb says', async (friction, travel) => {
  const tilt = (points) => turned(points, [0, 0], -30);
  const supports = [
    { id: 'base', type: 'friction', friction, path: tilt(path(-1, 0, 9, 0)) },
    { id: 'gate', type: 'roller', path: tilt(path(2, 0, 2, 0.5)), until: 'go' },
  ];
  const { end, summary } = await runSoil(
    deformation([ground('rock', 5e3, 0.3)], [tilt(rectangle(0, 0, 2, 0.5))], {
      spacing: 0.25,
      standardSupports: false,
      supports,
      stages: [moving(1)],
    }),
  );
  expect(Math.abs(end.maxDisplacement - travel)).toBeLessThan(0.02);
  expect(Math.abs(summary.energy.error)).toBeLessThan(travel ? 0.01 : 0.2);
});

test('a dropped weight strikes the ground with the momentum of its fall', async () => {
  const bodies = [
    {
      id: 'ram',
      outline: rectangle(0, 0.5, 0.5, 1),
      weight: 20,
      contact: 'smooth',
      drives: [{ axis: 'y', control: 'force', value: 0 }],
    },
  ];
  const { series, end } = await runSoil(
    deformation([ground('clay', 5e3, 0.45, tresca(30))], [rectangle(0, -2, 3, 0)], {
      spacing: 0.2,
      bodies,
      stages: [moving(1.2, { damping: 0 })],
    }),
  );
  const { x, y } = series.find(({ id }) => id === 'force:ram:y');
  expectWithin(0.03, x.values[y.values.findIndex((force) => force > 0)], Math.sqrt(1 / 9.81));
  // Work: W (h + d) = Nc su b d, with Nc between Prandtl's and Meyerhof's.
  const depth = -end.bodies.ram.displacement[1] - 0.5;
  expect((20 * (0.5 + depth)) / (15 * depth)).toBeGreaterThan(5.14);
  expect((20 * (0.5 + depth)) / (15 * depth)).toBeLessThan(12);
});

const twoSands = (stage) =>
  deformation(
    [ground('lower', 500, 0.3, frictional(0, 30)), ground('upper', 500, 0.3, frictional(0, 35), { unitWeight: 16 })],
    [rectangle(0, 0, 1, 0.4), rectangle(0, 0.4, 1, 1)],
    {
      spacing: 0.1,
      standardSupports: false,
      supports: [
        { id: 'back', type: 'roller', path: path(0, 2, 0, 0) },
        { id: 'floor', type: 'friction', friction: 0.4, path: path(0, 0, 4, 0) },
        { id: 'gate', type: 'roller', path: path(1, 0, 1, 1), until: 'go' },
      ],
      bodies: [{ id: 'barrier', outline: rectangle(1.6, 0, 2, 1), contact: 'smooth' }],
      stages: [stage, { id: 'rest', type: 'dynamic', duration: 0.5, damping: 30, frames: 1 }],
    },
  );

test('layered sand runs into a barrier, and keeps its weight and its balance of work', async () => {
  const { end, summary, frames } = await runSoil(twoSands(moving(1.2)));
  expect(summary.remeshings).toBeGreaterThan(10);
  expect(Math.max(...pairs(frames[0].mesh.points).map(([x]) => x))).toBeCloseTo(1.6, 2);
  expect(Math.abs(end.runOut - 0.6)).toBeLessThan(0.05);
  expectWithin(0.01, end.supports.floor.force[1] + end.bodies.barrier.force[1], -(0.4 * 20 + 0.6 * 16));
  expect(summary.stages[0].bodies.barrier.peakForce[0]).toBeGreaterThan(end.bodies.barrier.force[0]);
  expect(end.bodies.barrier.force[0]).toBeGreaterThan(0);
  expect(Math.abs(summary.drift)).toBeLessThan(0.03);
  expect(Math.abs(summary.energy.error)).toBeLessThan(0.05);
});

test('a barrier far thinner than the spacing holds the sand', async () => {
  const model = twoSands(moving(1));
  model.analyses[0].bodies[0].outline = rectangle(1.3, 0, 1.303, 1);
  const { end, summary } = await runSoil(model);
  expect(end.runOut).toBeCloseTo(0.3, 1);
  expect(summary.warnings).toContainEqual(expect.stringMatching(/"barrier" .* is thin beside the spacing/));
});

test('soil may slide far below where it was drawn, and is said to be still running', async () => {
  const tilt = (points) => turned(points, [0, 0], -30);
  const supports = [{ id: 'base', type: 'friction', friction: 0.3, path: tilt(path(-1, 0, 9, 0)) }];
  const settings = { spacing: 0.1, standardSupports: false, supports, stages: [moving(2)] };
  const { end, summary } = await runSoil(
    deformation([ground('rock', 2e3, 0.3)], [tilt(rectangle(0, 0, 1, 0.4))], settings),
  );
  expectWithin(0.02, end.maxDisplacement, 2 * 9.81 * (0.5 - 0.3 * Math.cos(Math.PI / 6)));
  expect(summary.warnings).toContainEqual(expect.stringMatching(/still running out as stage "go" ends/));
});

test('a speck that flies off is dropped, and sets no greatest value', async () => {
  const model = deformation([ground('soil', 1e3, 0.3)], [rectangle(0, 0, 2, 1), rectangle(3, 0, 3.05, 0.05)], {
    spacing: 0.1,
    standardSupports: false,
    initialStress: 'weightless',
    supports: [{ id: 'flung', type: 'motion', path: path(3, 0, 3.05, 0), y: 0.5, x: 0 }],
    stages: [moving(0.2)],
  });
  const { end, frames } = await runSoil(model);
  expect(Math.max(...frames.at(-1).mesh.points)).toBeCloseTo(2, 9);
  expect([end.maxDisplacement, end.maxSpeed]).toEqual([0, 0]);
});

test('a run resumed from any frame ends the same', async () => {
  const model = twoSands(moving(0.3));
  model.analyses[0].stages[1].duration = 0.05;
  const saved = [];
  const whole = await runSoil(model, 'converged', {
    onFrame: ({ checkpoint }) => void saved.push(serialize(checkpoint)),
  });
  expect(saved).toHaveLength(4);
  for (const checkpoint of saved) {
    const resumed = await runSoil(model, 'converged', { resume: deserialize(checkpoint) });
    expect({ ...resumed.summary, seconds: 0 }).toEqual({ ...whole.summary, seconds: 0 });
    expect(resumed.frames).toEqual(whole.frames);
  }
});

test('without remeshing, a mesh that turns inside out stops the run and says so', async () => {
  const model = twoSands(moving(1.2));
  model.analyses[0].kinematics = 'updated';
  expect((await runSoil(model, 'unstable')).summary.warnings[0]).toMatch(
    /^Stage "go" stopped at .* s, near .*switch remeshing on\.$/,
  );
});
