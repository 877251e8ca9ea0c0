import { expect, test } from 'vitest';
import { deformation, expectWithin, frictional, ground, runSoil, STEP, tresca } from '../support/deformation';
import { path, rectangle } from '../support/projects';

const SMALL = { kinematics: 'small-strain' };
const probes = (...points) => ({ probes: points.map((at, i) => ({ id: `p${i}`, at })) });
/** The constrained modulus of E = 1e4 and ν = 0.25. */
const OEDOMETRIC = 12_000;

test.each([
  ['k0', 'gradient', 0.5],
  ['k0', 'bubble', 0.5],
  ['gravity', 'gradient', 1 / 3],
])('%s with the %s element gives effective stresses under a pond', async (initialStress, element, ratio) => {
  const settings = { ...SMALL, spacing: 1, initialStress, element, water: { waterTable: 3 } };
  const { end } = await runSoil(
    deformation([ground('sand', 1e4, 0.25, frictional(5, 30))], [rectangle(0, -10, 4, 0)], settings, probes([2, -5])),
  );
  const share = initialStress === 'k0' ? 1e-6 : 0.01;
  expectWithin(share, end.probes.p0.stress[1], 5 * (20 - 9.81));
  expectWithin(share, end.probes.p0.stress[0], ratio * 5 * (20 - 9.81));
  expectWithin(1e-6, end.supports['standard base'].force[1], -40 * (20 - 9.81));
  expect(end.maxDisplacement).toBeLessThan(1e-6);
});

test('excavation, fill, a load and a falling water table each move a column as Hooke says', async () => {
  const stages = [
    { ...STEP, id: 'fill', fill: ['r2'] },
    { ...STEP, id: 'dig', excavate: ['r1', 'r2'] },
    { ...STEP, id: 'load' },
    { ...STEP, id: 'unload', water: { waterTable: -6 } },
  ];
  const loads = [{ id: 'q', path: path(0, 1, 2, 1), pressure: 30, stage: 'load', until: 'unload' }];
  const outlines = [rectangle(0, -6, 2, 1), rectangle(0, 1, 2, 3), rectangle(0, 3, 2, 4)];
  const settings = { ...SMALL, spacing: 0.4, stages, loads, water: { waterTable: 0 } };
  const model = deformation([ground('soil', 1e4, 0.25)], outlines, settings, probes([1, 0]));
  const { summary } = await runSoil(model);
  const settlements = summary.stages.map((stage) => (-stage.probes.p0.displacement[1] * OEDOMETRIC) / 6);
  [20, -40, -10, -40 + 3 * 9.81].forEach((stress, i) => expectWithin(0.01, settlements[i], stress));
});

test('pore pressures come from a seepage analysis: upward flow lightens the soil', async () => {
  const boundaries = [
    { id: 'top', type: 'head', value: 0, path: path(0, 0, 2, 0) },
    { id: 'bottom', type: 'head', value: 5, path: path(0, -10, 2, -10) },
  ];
  const parts = { ...probes([1, -6]), analyses: [{ id: 'seep', type: 'seepage', boundaries }] };
  const model = deformation(
    [ground('soil', 1e4, 0.25, undefined, { hydraulic: { k: 1 } })],
    [rectangle(0, -10, 2, 0)],
    { ...SMALL, spacing: 0.5, water: { from: 'seep' } },
    parts,
  );
  expectWithin(0.005, (await runSoil(model)).end.probes.p0.stress[1], 6 * (20 - 1.5 * 9.81));
});

test('an overload is reported as collapse, at the last load that stood and with its error', async () => {
  const loads = [{ id: 'q', path: path(0, 0, 1, 0), pressure: 80 }];
  const settings = { ...SMALL, initialStress: 'weightless', spacing: 0.15, maxSpacing: 1, loads, estimateError: true };
  const model = deformation([ground('clay', 1e4, 0.45, tresca(10))], [rectangle(0, -4, 5, 0)], settings);
  let resume;
  const { summary, end, captions } = await runSoil(model, 'collapsed', {
    onFrame: ({ checkpoint }) => void (resume = checkpoint),
  });
  expect((await runSoil(model, 'collapsed', { resume })).end).toEqual(end);
  const error = Math.abs(summary.coarser[0].loads.q.pressure - end.loads.q.pressure);
  expectWithin(0.03, end.loads.q.pressure, 51.42);
  expect(Math.abs(end.loads.q.pressure - 51.42)).toBeLessThan(2 * error);
  expect(end.loads.q.pressure).toBeCloseTo(80 * end.applied, 8);
  expect(summary.warnings[0]).toMatch(
    /^The ground collapsed in stage "step" with 6\d(\.\d)?% of its changes applied, near/,
  );
  expect(captions.at(-1)).toMatch(/^step: 6/);
});

test('a cut that cannot stand collapses under its weight, and has a factor of safety below 1', async () => {
  // A vertical cut stands to γH/c between 3.772 and 3.786.
  const cut = (stages) =>
    deformation([ground('clay', 1e5, 0.3, tresca(20))], [rectangle(0, 0, 7, 5)], {
      ...SMALL,
      spacing: 0.3,
      mesh: { localSizes: [{ id: 'toe', at: [7, 0], size: 0.03 }] },
      standardSupports: false,
      supports: [{ id: 'held', type: 'fixed', path: path(0, 5, 0, 0, 7, 0) }],
      stages,
    });
  expect((await runSoil(cut([STEP]), 'collapsed')).summary.warnings[0]).toMatch(
    /collapsed under 7\d(\.\d)?% of its own weight/,
  );
  const { end } = await runSoil(cut([{ id: 'safety', type: 'safety' }]));
  expectWithin(0.05, end.factor.lower, 3.78 / 5);
  expect(end.factor.upper / end.factor.lower).toBeLessThan(1.005);
});

test('a seam thinner than the spacing shears at its own strength', async () => {
  const materials = [ground('stiff', 1e4, 0.3, tresca(50)), ground('seam', 1e4, 0.3, tresca(2))];
  const supports = [
    { id: 'base', type: 'fixed', path: path(0, 0, 4, 0) },
    { id: 'top', type: 'motion', path: path(0, 1, 4, 1), x: 0.15, y: 0 },
  ];
  const settings = { initialStress: 'weightless', spacing: 0.3, standardSupports: false, supports };
  const { end, summary, frames } = await runSoil(
    deformation(materials, [rectangle(0, 0, 4, 1), rectangle(0, 0.45, 4, 0.53)], settings),
  );
  expect(summary.remeshings).toBeGreaterThan(3);
  expectWithin(0.06, end.supports.base.force[0], 2 * 4);
  const { points, triangles, regions } = frames[0].mesh;
  const levels = [...triangles]
    .filter((_, i) => regions[Math.floor(i / 3)] === 1)
    .map((point) => points[2 * point + 1]);
  expect(Math.max(...levels) - Math.min(...levels)).toBeLessThan(0.16);
});

test('a body under force control slides at its friction, and lifts off', async () => {
  const drives = [
    { axis: 'y', control: 'force', value: -40 },
    { axis: 'x', control: 'displacement', value: 0.02, stage: 'shear' },
    { axis: 'y', control: 'displacement', value: 0.1, stage: 'lift' },
  ];
  const bodies = [
    { id: 'block', outline: rectangle(1, 0, 3, 1), contact: 'frictional', friction: 0.3, weight: 10, drives },
  ];
  const stages = ['press', 'shear', 'lift'].map((id) => ({ ...STEP, id }));
  const { summary } = await runSoil(
    deformation([ground('rock', 1e5, 0.3)], [rectangle(0, -2, 4, 0)], { ...SMALL, spacing: 0.25, bodies, stages }),
  );
  const [, sheared, lifted] = summary.stages.map((stage) => stage.bodies.block.force);
  expectWithin(1e-3, sheared[1], 50);
  expectWithin(1e-3, sheared[0], -15);
  expect(lifted).toEqual([0, 0]);
});

test('a wall that yields, held until its stage, falls to Rankine’s active thrust', async () => {
  const supports = [{ id: 'wall', type: 'motion', path: path(0, 4, 0, 0), x: [-0.04, 0] }];
  const settings = { ...SMALL, initialStress: 'k0', spacing: 0.25, maxSpacing: 0.6, supports };
  const { end } = await runSoil(
    deformation([ground('sand', 5e4, 0.3, frictional(0, 30))], [rectangle(0, 0, 6, 4)], settings),
  );
  // The base takes the thrust on the lowest half spacing.
  expectWithin(0.1, end.supports.wall.force[0], (-0.5 * 20 * 3.875 ** 2) / 3);
});

test('survey coordinates and other units change nothing', async () => {
  async function settlement([east, north], foot, psf) {
    const place = (points) => points.map(([x, y]) => [east + x / foot, north + y / foot]);
    const soil = ground('clay', 5000 / psf, 0.4, tresca(8 / psf, { gradient: (2 * foot) / psf }), {
      unitWeight: (18 * foot) / psf,
    });
    const settings = { spacing: 0.3 / foot, loads: [{ id: 'q', path: place(path(0, 0, 1, 0)), pressure: 38 / psf }] };
    const { end } = await runSoil(
      deformation([soil], [place(rectangle(0, -3, 4, 0))], settings, { units: { system: foot === 1 ? 'si' : 'us' } }),
    );
    return end.maxSettlement * foot;
  }
  expectWithin(0.001, await settlement([2_500_000, 5000], 1 / 4, 1 / 16), await settlement([0, 0], 1, 1));
});

test('a layer consolidates to the thickness of logarithmic strain, through remeshing', async () => {
  const top = path(0, 2, 1, 2);
  const stages = [{ id: 'wait', type: 'consolidation', duration: 4, frames: 4 }];
  const settings = {
    initialStress: 'weightless',
    spacing: 0.2,
    loads: [{ id: 'q', path: top, pressure: 50 }],
    drains: [{ id: 'top', path: top }],
    stages,
  };
  const { end, summary, series, captions } = await runSoil(
    deformation([ground('peat', 100, 0.3, tresca(3), { hydraulic: { k: 0.2 } })], [rectangle(0, 0, 1, 2)], settings),
  );
  expect(summary.remeshings).toBeGreaterThan(2);
  // At yield, q = K ε + 4c/3.
  expectWithin(0.01, end.maxSettlement, 2 * (1 - Math.exp(-(50 - 4) / (100 / 1.2))));
  expect(captions.slice(0, 2)).toEqual(['Initial stress', 'wait: undrained']);
  expect(Math.max(...series.find(({ id }) => id === 'excess').y.values)).toBeLessThan(50 * 1.03);
});
