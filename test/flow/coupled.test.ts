import { describe, expect, test } from 'vitest';
import { checkProject } from '../../src/model/checks';
import { resistanceOf, yieldStressOf } from '../../src/model/flow/materials';
import { RADIANS } from '../../src/model/geometry/plane';
import { dynamics } from '../../src/model/units';
import { flow, runFlow, samples, tank, turned } from '../support/flow';
import { path, rectangle } from '../support/projects';

const elastic = (unitWeight, youngsModulus) => ({
  id: 'sheet',
  unitWeight,
  stiffness: { youngsModulus, poissonsRatio: 0 },
  strength: { model: 'elastic' },
});
const frictional = (id, unitWeight, frictionAngle, cohesion = 0) => ({
  id,
  unitWeight,
  strength: { model: 'mohr-coulomb', cohesion, frictionAngle },
});
const stones = { id: 'stones', outline: rectangle(0.4, 0, 0.7, 0.8), porosity: 0.4, grainSize: 0.03 };
const gate = { id: 'gate', outline: rectangle(1, 0, 1.1, 1.2), material: 'sheet', clamps: [path(1, 0, 1.1, 0)] };

describe('porous zones', () => {
  test('resist as Ergun says', () => {
    // Larese's rockfill: 649.7 Pa s/m² and 446,516 Pa s²/m³.
    const zone = { ...stones, porosity: 0.4052, grainSize: 0.03504 };
    const { linear, quadratic } = resistanceOf(zone, dynamics({ system: 'si', time: 's' }));
    expect((9810 * linear) / 649.7).toBeCloseTo(1, 2);
    expect((9810 * quadratic) / 446_516).toBeCloseTo(1, 4);
  });

  test('leave still water still, and hold only their pores of it', async () => {
    const gauges = [
      { id: 'inside', type: 'pressure', at: [0.55, 0.1] },
      { id: 'edge', type: 'speed', at: [0.4, 0.4] },
    ];
    const { summary } = await runFlow(
      flow(tank(1, 1), { water: [rectangle(0, 0, 1, 0.5)], porous: [stones], gauges, spacing: 0.05, duration: 1 }),
    );
    expect(summary.gauges.inside.final).toBeCloseTo(9.81 * 0.4, 2);
    expect(summary.gauges.edge.peak).toBeLessThan(2e-3);
    expect(summary.volume.initial / (0.5 * (0.7 + 0.3 * 0.4))).toBeCloseTo(1, 1);
  });

  test('take in a hydrograph, and resist by the viscosity of the analysis', async () => {
    const walls = [
      { id: 'left', path: path(0, 1.5, 0, 0) },
      { id: 'right', path: path(0.3, 0, 0.3, 1.5) },
    ];
    const result = await runFlow(
      flow(walls, {
        water: [rectangle(0, 0, 0.3, 0.8)],
        inlets: [{ id: 'pump', path: path(0.3, 0, 0, 0), velocity: path(0, 0, 0.2, 0.01, 1, 0.01) }],
        porous: [{ ...stones, outline: rectangle(0, -0.2, 0.3, 1.5), grainSize: 0.01 }],
        gauges: [0.2, 0.6].map((y) => ({ id: `${y}`, type: 'pressure', at: [0.15, y] })),
        ...{ viscosity: 0.05, spacing: 0.1, duration: 0.6 },
      }),
    );
    // Ergun's, in Pa/m.
    const gradient =
      (150 * 0.6 ** 2 * 0.05 * 0.01) / (0.4 ** 3 * 0.01 ** 2) + (1.75 * 0.6 * 1000 * 0.01 ** 2) / (0.4 ** 3 * 0.01);
    const { gauges } = result.summary;
    expect((1000 * ((gauges['0.2'].final - gauges['0.6'].final) / 0.4 - 9.81)) / gradient).toBeCloseTo(1, 1);
    expect(samples(result, 'discharge:inflow').at(-1)[1]).toBeCloseTo(0.003, 5);
  });

  test('of porosity 1 change nothing', async () => {
    const settings = { water: [rectangle(0, 0, 0.3, 0.5)], spacing: 0.05, duration: 0.3 };
    const open = await runFlow(flow(tank(1, 1), settings));
    const zoned = await runFlow(flow(tank(1, 1), { ...settings, porous: [{ ...stones, porosity: 1 }] }));
    expect(zoned.summary.loads.left.x.impulse / open.summary.loads.left.x.impulse).toBeCloseTo(1, 3);
  });
});

describe('an elastic gate', () => {
  // The top of a cantilever of length L, under water of depth H, moves γH⁴/(30 EI) × (1 + 5 (L − H)/(4H)).
  const deflection = (9.81 / (30 * 1e7 * (0.1 ** 3 / 12))) * 1.25;

  test.each([78, 9.81 / 50])('of %d kN/m³ bends as a beam does', async (unitWeight) => {
    const gauges = [{ id: 'top', type: 'displacement', at: [1.05, 1.2] }];
    const result = await runFlow(
      flow(
        tank(2, 1.5),
        { water: [rectangle(0, 0, 1, 1)], structures: [gate], gauges, spacing: 0.1, duration: 1.5 },
        { materials: [elastic(unitWeight, 1e7)] },
      ),
    );
    const late = samples(result, 'gauge:top:x').filter(([time]) => time > 1);
    const mean = late.reduce((sum, [, value]) => sum + value, 0) / late.length;
    expect(Math.abs(mean / deflection - 1)).toBeLessThan(0.05);
    expect(result.summary.loads.gate.x.final).toBeCloseTo(9.81 / 2, 1);
    expect(result.summary.structures.gate.stressAt[1]).toBeLessThan(0.15);
  });

  test('that is too stiff to vibrate has the bending stress of its load, from the first step', async () => {
    const concrete = { ...elastic(24, 3e9), stiffness: { youngsModulus: 3e9, poissonsRatio: 0.2 } };
    const { summary } = await runFlow(
      flow(
        tank(2, 1.5),
        { water: [rectangle(0, 0, 1, 1)], structures: [gate], spacing: 0.1, duration: 0.2 },
        { materials: [concrete] },
      ),
    );
    // 6 M / t², for the moment γH³/6 at its foot.
    expect(Math.abs(summary.structures.gate.tension.peak / 981 - 1)).toBeLessThan(0.1);
  });
});

describe('flowing ground', () => {
  test('yields at the radius of Mohr’s circle, at its residual strength', () => {
    const peak = frictional('clay', 18, 40, 20);
    const softening = { cohesion: 10, frictionAngle: 30 };
    const { cohesion, friction } = yieldStressOf({ ...peak, strength: { ...peak.strength, softening } });
    expect([cohesion, friction]).toEqual([expect.closeTo(5 * Math.sqrt(3), 9), expect.closeTo(0.5, 9)]);
  });

  // A vertical bank stands up to about γH/su = 3.8.
  test.each([
    [2, false],
    [8, true],
  ])('in a bank with γH/su = %d runs out: %s', async (ratio, runs) => {
    const materials = [{ id: 'mud', unitWeight: 16, strength: { model: 'tresca', cohesion: 16 / ratio } }];
    const masses = [{ id: 'bank', outline: rectangle(0, 0, 2, 1), material: 'mud' }];
    const { summary } = await runFlow(flow(tank(6, 2), { masses, spacing: 0.125, duration: 1.5 }, { materials }));
    const { runOut, volume, creep } = summary.masses.bank;
    if (runs) expect(runOut).toBeGreaterThan(0.4);
    else expect([runOut < 0.01, creep > 0]).toEqual([true, true]);
    expect(volume.final / volume.initial).toBeCloseTo(1, 1);
  });

  const slide = (degrees, length, settings) => {
    const onSlope = (points) => turned(points, [0, 0], -degrees);
    const masses = [{ id: 'block', outline: onSlope(rectangle(0, 0, 4, 1)), material: 'rock', baseFriction: 20 }];
    return flow(
      [{ id: 'slope', path: onSlope(path(-1, 0, length, 0)) }],
      { masses, spacing: 0.5, ...settings },
      { materials: [frictional('rock', 20, 35, 100)] },
    );
  };

  test('slides on its base as Coulomb’s block does', async () => {
    const [slope, friction] = [30 * RADIANS, 20 * RADIANS];
    const acceleration = 9.81 * (Math.sin(slope) - Math.cos(slope) * Math.tan(friction));
    const steep = await runFlow(slide(30, 10, { duration: 1.5, maxStep: 0.01 }));
    const speeds = samples(steep, 'mass:block:speed').filter(([time]) => time > 1);
    const [[start, slow], [end, fast]] = [speeds[0], speeds.at(-1)];
    expect(Math.abs((fast - slow) / (end - start) / acceleration - 1)).toBeLessThan(0.03);
    const gentle = await runFlow(slide(18, 10, { duration: 1.5 }));
    expect(gentle.summary.masses.block.runOut).toBeLessThan(0.01);
  });

  test('that leaves the section has a least run-out', async () => {
    const { summary } = await runFlow(slide(45, 6, { duration: 3 }));
    expect(summary.masses.block).toMatchObject({ hasLeft: true, volume: { final: 0 } });
    expect(summary.masses.block.runOut).toBeGreaterThan(1);
    expect(summary.warnings.join()).toContain('only a least value');
  });

  test('is warned of once it is in the pores of a zone', async () => {
    const inZone = async (left) => {
      const porous = [{ ...stones, outline: rectangle(left, 0, left + 2, 1) }];
      const { summary } = await runFlow(slide(0, 10, { duration: 0.05, porous }));
      return summary.warnings.join().includes('has entered a porous zone');
    };
    expect([await inZone(3), await inZone(6)]).toEqual([true, false]);
  });

  test('as heavy as water floats a body at the draft of Archimedes', async () => {
    const materials = [{ id: 'slurry', unitWeight: 9.81, strength: { model: 'tresca', cohesion: 1e-4 } }];
    const masses = [{ id: 'bed', outline: rectangle(0, 0, 2, 0.3), material: 'slurry' }];
    const bodies = [{ id: 'box', outline: rectangle(0.7, 0.65, 1.3, 0.95), density: 500 }];
    const { summary } = await runFlow(
      flow(
        tank(2, 1.5),
        { water: [rectangle(0, 0.3, 2, 0.8)], masses, bodies, spacing: 0.1, duration: 1 },
        { materials },
      ),
    );
    expect(summary.bodies.box.at[1]).toBeCloseTo(0.8, 2);
  });
});

describe('rockfill that can move', () => {
  const bank = (frictionAngle, settings = {}) =>
    flow(
      tank(4, 2),
      {
        water: [rectangle(0, 0, 4, 1.2)],
        porous: [{ ...stones, outline: path(0, 0, 2.5, 0, 0.5, 1, 0, 1), material: 'rock' }],
        spacing: 0.15,
        duration: 2,
        ...settings,
      },
      { materials: [frictional('rock', 16, frictionAngle), elastic(11, 1e4)] },
    );

  test('stands under still water only if its slope is flatter than its friction', async () => {
    expect((await runFlow(bank(40))).summary.fills.stones.failureLength).toBe(0);
    expect((await runFlow(bank(15))).summary.fills.stones.failureLength).toBeGreaterThan(1.5);
  });

  test('fails back to the far end of a level crest', async () => {
    // With no strength to speak of, all of it moves.
    const { summary } = await runFlow(bank(1, { duration: 0.6 }));
    expect(summary.fills.stones.failureLength).toBeCloseTo(2.5, 1);
  });

  test('is warned of if it cannot stand by itself', () => {
    const slumps = (angle) => checkProject(bank(angle)).filter(({ message }) => message.includes('may slump'));
    // The slope of 1 in 2 needs sin φ = 1/2.
    expect([slumps(29).length, slumps(31).length]).toEqual([1, 0]);
  });

  test('beside a structure resumes to the same result', async () => {
    const baffle = { ...gate, outline: rectangle(3, 0, 3.2, 0.8), clamps: [path(3, 0, 3.2, 0)] };
    const model = bank(15, { structures: [baffle], duration: 0.4, frames: 4 });
    const checkpoints = [];
    const whole = await runFlow(model, {
      onFrame: ({ checkpoint }) => void checkpoints.push(structuredClone(checkpoint)),
    });
    const resumed = await runFlow(model, { resume: checkpoints[2] });
    expect({ ...resumed.summary, seconds: 0 }).toEqual({ ...whole.summary, seconds: 0 });
  });
});

test.each([
  [
    { masses: [{ id: 'slide', outline: rectangle(2.2, 0.2, 2.8, 0.8), material: 'rock' }] },
    'error',
    /"slide".*wholly in the soil/,
  ],
  [
    { masses: [{ id: 'slide', outline: rectangle(2.2, 0.5, 2.8, 1.5), material: 'rock' }] },
    'warning',
    /"slide" .* loses 50%/,
  ],
  [{ porous: [{ ...stones, outline: rectangle(2.2, 0.2, 2.8, 0.8) }] }, 'error', /"stones".*wholly in the soil/],
  [
    { porous: [{ ...stones, outline: path(4, 0, 8, 0, 6, 0.5), material: 'rock' }] },
    'error',
    /"stones".*nothing is under it/,
  ],
  [{ porous: [{ ...stones, material: 'rock' }] }, 'warning', /"stones".*face at 90.0°/],
  [
    { porous: [{ ...stones, outline: path(0, 0, 2, 0, 0, 0.5), porosity: 0.5, material: 'rock' }] },
    'warning',
    /"stones".*dry unit weight/,
  ],
  [
    { masses: [{ id: 'slide', outline: rectangle(1, 0, 2, 1), material: 'rock' }] },
    'warning',
    /"slide".*give it a water level/,
  ],
  [{ porous: [{ ...stones, grainSize: 30 }] }, 'warning', /"stones".*grain size of 30/],
  [{ porous: [{ ...stones, outline: rectangle(0.4, 0, 0.45, 1) }] }, 'warning', /"stones".*0.05 thick/],
])('a part that cannot be what was meant is named before the run: %#', (settings, severity, message) => {
  const model = flow(
    tank(2, 1.5),
    { water: [rectangle(0, 0, 1, 1)], spacing: 0.1, duration: 1, ...settings },
    {
      materials: [frictional('rock', 16, 40)],
      regions: [{ id: 'bank', material: 'rock', outline: rectangle(2, 0, 3, 1) }],
    },
  );
  expect(checkProject(model)).toMatchObject([{ severity, message: expect.stringMatching(message) }]);
});

test.each([
  [{ porous: [{ ...stones, porosity: 0 }] }, /"stones".*porosity of 0; give/],
  [{ porous: [{ ...stones, porosity: 40 }] }, /"stones".*porosity of 40; give/],
  [{ porous: [{ ...stones, grainSize: undefined }] }, /"stones".*no resistance/],
  [{ structures: [{ ...gate, clamps: [] }] }, /"gate".*no support/],
  [{ structures: [{ ...gate, clamps: [path(1.5, 0, 1.6, 0)] }] }, /"gate".*runs along none of its edges/],
  [{ structures: [gate], spacing: 0.2 }, /"gate".*0.1 thick.*less than the spacing/],
  [{ structures: [{ ...gate, material: 'oak' }] }, /"gate".*"oak", which does not exist/],
  [{ masses: [{ id: 'slide', outline: rectangle(1.2, 0, 2, 1), material: 'sheet' }] }, /"slide".*no strength/],
  [{ gauges: [{ id: 'top', type: 'displacement', at: [1, 1] }] }, /"top".*on no structure/],
])('bad input is named before the run: %#', (settings, message) => {
  const model = flow(
    tank(2, 1.5),
    { water: [rectangle(0, 0, 1, 1)], spacing: 0.1, duration: 1, ...settings },
    { materials: [elastic(11, 1e4)] },
  );
  const errors = checkProject(model).filter(({ severity }) => severity === 'error');
  expect(errors.map((error) => error.message)).toEqual([expect.stringMatching(message)]);
});
