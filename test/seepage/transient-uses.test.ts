import { describe, expect, test } from 'vitest';
import { sourcesAtHand } from '../../src/main/results/sources';
import { checkProject } from '../../src/model/checks';
import { solveAnalysis } from '../../src/solver';
import { deformation, expectWithin, ground as elastic, runSoil } from '../support/deformation';
import { path, project, rectangle, seepage, soil } from '../support/projects';
import { head, waterLevel } from '../support/seepage';

const GARDNER = { model: 'gardner', alpha: 2, thetaS: 0.4, thetaR: 0.1 };
const ground = (outline, hydraulic, more = {}) => ({
  materials: [soil('soil', 1, hydraulic)],
  regions: [{ id: 'r', material: 'soil', outline }],
  ...more,
});
const coarse = (outputs, more = {}) => ({ time: { outputs, tolerance: 0.05 }, mesh: { maxNodes: 400 }, ...more });
const run = async (file) => (await solveAnalysis(file, 'flow', undefined, { summaryOnly: true })).summary;

describe('uniform flow in a confined layer, at a unit gradient', () => {
  const flowSections = Object.entries({
    whole: path(5, 0, 5, 4),
    part: path(3.3, 1.2, 3.3, 2.2),
    tiny: path(4.1, 1.2, 4.1, 1.21),
    bent: path(2, 0, 7.3, 1.7, 2, 4),
    inlet: path(0, 0, 0, 4),
  }).map(([id, points]) => ({ id, path: points }));
  const layer = ground(rectangle(0, 0, 10, 4), { specificStorage: 1e-3 }, { flowSections });
  const ends = [head('in', 12, path(0, 0, 0, 4)), head('out', 2, path(10, 0, 10, 4))];
  const uniform = () => run(seepage(layer, ends, coarse([0, 1], { confined: true })));

  test('is there at time 0, and takes few steps and no warning to stay', async () => {
    const { steps, warnings, effort } = await uniform();
    expect(steps[0].discharge.value).toBeCloseTo(4, 6);
    expect(steps[0].boundaries.out.flow).toBeCloseTo(-4, 6);
    expect(warnings).toEqual([]);
    expect(effort.timeSteps).toBeLessThan(50);
  });

  test('crosses a section by its height, wherever that ends or bends', async () => {
    const summary = await uniform();
    for (const { id, path: points } of flowSections)
      expect(summary.flowSections[id].flow, id).toBeCloseTo(points.at(-1)[1] - points[0][1], 3);
  });

  test('follows from another analysis’s steady flow once the ends change', async () => {
    const raised = [head('in', 32, path(0, 0, 0, 4)), ends[1]];
    const analyses = [
      { id: 'before', type: 'seepage', confined: true, boundaries: ends },
      {
        id: 'flow',
        type: 'seepage',
        boundaries: raised,
        ...coarse([2], { confined: true, initial: { from: 'before' } }),
      },
    ];
    const { steps, discharge } = await run(project({ ...layer, analyses }));
    expect(discharge.value).toBeCloseTo(12, 2);
    expect(steps[0].volumes.stored.value).toBeCloseTo(1e-3 * 40 * 10, 3);
  });
});

describe('a pumped well', () => {
  const pumped = (hydraulic, level, well, settings) =>
    seepage(
      ground(rectangle(0.2, 0, 10, 10), hydraulic),
      [
        { id: 'well', type: 'well', path: path(0.2, 0, 0.2, 10), ...well },
        waterLevel('far', level, path(10, 0, 10, 10)),
      ],
      { geometry: 'axisymmetric', ...settings },
    );
  const still = (outputs) => coarse(outputs, { initial: { waterTable: 3 } });

  test.each([
    ['steady', {}, { mesh: { maxNodes: 400 } }],
    ['transient', { unsaturated: GARDNER }, still([1])],
  ])('above the water table gives the soil nothing in %s flow', async (_, hydraulic, settings) => {
    const { boundaries, warnings } = await run(pumped(hydraulic, 3, { rate: 1, screens: [[6, 9]] }, settings));
    expect(boundaries.well.flow).toBeCloseTo(0, 9);
    expect(warnings.join()).toContain('gave less than its rate');
  });

  test('that injects there is not said to have run dry', async () => {
    const { boundaries, warnings } = await run(
      pumped({ unsaturated: GARDNER }, 3, { rate: -3, screens: [[6, 9]] }, still([1])),
    );
    expect(boundaries.well.flow).toBeCloseTo(3, 1);
    expect(warnings.join()).not.toContain('Well "well"');
  });

  test('with casing below its screen keeps its steady level', async () => {
    const { steps } = await run(pumped({ specificYield: 0.2 }, 9, { rate: 10, screens: [[4, 6]] }, coarse([0, 0.001])));
    expect(steps[1].boundaries.well.level).toBeCloseTo(steps[0].boundaries.well.level, 3);
    for (const { boundaries } of steps) expect(boundaries.well.flow).toBeCloseTo(-10, 1);
  });

  test('recovers after running dry', async () => {
    const rate = path(0, 50, 1, 50, 1, 0);
    const { steps } = await run(pumped({ specificYield: 0.2 }, 3, { rate }, still([1, 30])));
    expect(steps[0].boundaries.well.level).toBe(0);
    expect(steps[1].boundaries.well.level).toBeCloseTo(3, 2);
  });

  test('is refused without an open screen, and warned of a bore in a plane section', () => {
    const messages = (well, settings) =>
      checkProject(pumped({ specificYield: 0.2 }, 3, { rate: 1, ...well }, settings))
        .map(({ message }) => message)
        .join();
    expect(messages({ screens: [[10, 12]] }, still([1]))).toContain('is open to no soil');
    expect(messages({ radius: 0.2 }, { ...still([1]), geometry: 'plane' })).toContain('whole bore');
  });
});

test('rain round an axis falls on the circle, up to a jump at an output', async () => {
  const rain = { id: 'rain', type: 'rainfall', value: path(0, 0.1, 1, 0.1, 1, 0), path: path(0, 3, 10, 3) };
  const settings = coarse([1, 2], { geometry: 'axisymmetric', initial: { waterTable: 0 } });
  const { steps } = await run(seepage(ground(rectangle(0, 0, 10, 3), { unsaturated: GARDNER }), [rain], settings));
  expect(steps[0].boundaries.rain.flow).toBeCloseTo(10 * Math.PI, 6);
  expect(steps[1].volumes.stored.value).toBeCloseTo(10 * Math.PI, 4);
});

test('all the flow passes a section that ends at the tip of a wall', async () => {
  const flowSections = [
    { id: 'plumb', path: path(4, 0, 4, 2) },
    { id: 'raking', path: path(4, 2, 7, 0) },
  ];
  const walls = [{ id: 'wall', path: path(4, 5, 4, 2) }];
  const layer = ground(rectangle(0, 0, 10, 5), { specificStorage: 1e-3 }, { walls, flowSections });
  const sides = [head('in', 8, path(0, 5, 4, 5)), head('out', 6, path(4, 5, 10, 5))];
  const summary = await run(seepage(layer, sides, coarse([1], { confined: true })));
  expect(summary.flowSections.plumb.flow).toBeCloseTo(summary.discharge.value, 4);
  expect(summary.flowSections.raking.flow).toBeCloseTo(-summary.discharge.value, 4);
});

test('wells that draw strongly on one another find their levels', async () => {
  const wells = [0, 1, 2, 3].map((y) => ({ id: `w${y}`, type: 'well', rate: 1, path: path(0, y + 0.01, 0, y + 0.99) }));
  const far = head('far', 15, path(10, 0, 10, 4));
  const settings = { geometry: 'plan', tolerance: 0.02, mesh: { maxNodes: 1500 } };
  const { status, boundaries } = await run(seepage(ground(rectangle(0, 0, 10, 4)), [...wells, far], settings));
  expect(status).not.toBe('not-converged');
  for (const { id } of wells) {
    expect(boundaries[id].flow).toBeCloseTo(-1, 4);
    expect(boundaries[id].level).toBeCloseTo(5, 1);
  }
});

test('a deformation takes the water of the last output, and none from a run that was stopped', async () => {
  const boundaries = [head('top', 0, path(0, 0, 2, 0)), head('base', path(0, 0, 1, 0, 2, 5), path(0, -10, 2, -10))];
  const model = deformation(
    [elastic('soil', 1e4, 0.25, undefined, { hydraulic: { k: 1, specificStorage: 1e-3 } })],
    [rectangle(0, -10, 2, 0)],
    { kinematics: 'small-strain', spacing: 0.5, water: { from: 'flow' } },
    {
      probes: [{ id: 'p', at: [1, -6] }],
      analyses: [{ id: 'flow', type: 'seepage', boundaries, ...coarse([1, 5], { confined: true }) }],
    },
  );
  const milestones = [];
  await solveAnalysis(model, 'flow', undefined, { onFrame: ({ result }) => void milestones.push(result) });
  const sources = await sourcesAtHand(model, model.analyses[0], () => ({
    result: milestones[1],
    frame: async (index) => milestones[index].frames[0],
  }));
  const { end } = await runSoil(model, 'converged', { sources });
  expectWithin(0.005, end.probes.p.stress[1], 6 * (20 - 1.5 * 9.81));
});

test.each([0, 1e-6])(
  'a flood through soil that stores %s passes the volume of its hydrograph',
  async (specificStorage) => {
    const layer = ground(rectangle(0, 0, 10, 2), { k: 1000, specificStorage });
    const flood = path(0, 5, 1, 15, 2, 7);
    const ends = [head('in', flood, path(0, 0, 0, 2)), head('out', 5, path(10, 0, 10, 2))];
    const time = { outputs: [0.5, 1, 2], tolerance: 0.1 };
    const { steps, warnings } = await run(seepage(layer, ends, { time, confined: true }));
    // k × height / length × the area under the head difference.
    [250, 1000, 2200].forEach((volume, i) =>
      expect(Math.abs(steps[i].volumes.inflow.value - volume)).toBeLessThan(steps[i].volumes.inflow.error),
    );
    expect(warnings).toEqual([]);
  },
);
