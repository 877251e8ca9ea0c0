import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { highestWetHead, phreaticHeight } from '../../src/main/verification/check';
import { solveAnalysis } from '../../src/solver';
import { SharpLaw } from '../../src/solver/seepage/edge-law';
import { drawing, path, rectangle, seepage } from '../support/projects';
import { dam, damChoices } from '../support/random-sections';
import { expectHonest, head, solve, waterLevel, zones } from '../support/seepage';

const faces = (length, pool, tail) => [
  waterLevel('up', pool, path(0, 0, 0, 12)),
  waterLevel('down', tail, path(length, 0, length, 12)),
];
const square = drawing([rectangle(0, 0, 10, 12)]);

describe('the edge law', () => {
  const value = fc.integer({ min: -2000, max: 2000 }).map((n) => n / 1000 + 1e-4 / Math.PI);
  const drop = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);
  const flow = (upper, lower, z) => {
    const law = new SharpLaw();
    law.evaluate(upper, z, lower, 0);
    return law;
  };

  test('moves nothing in still water', () => {
    fc.assert(
      fc.property(value, drop, (level, z) => flow(level, level, z).flow === 0),
      { seed: 1 },
    );
  });

  test('is monotone, and its derivatives are its slopes', () => {
    const property = fc.property(value, value, drop, (upper, lower, z) => {
      const { byUpper, byLower } = flow(upper, lower, z);
      expect(byUpper).toBeGreaterThanOrEqual(0);
      expect(byLower).toBeLessThanOrEqual(1e-12);
      expect((flow(upper + 1e-8, lower, z).flow - flow(upper - 1e-8, lower, z).flow) / 2e-8).toBeCloseTo(byUpper, 3);
      expect((flow(upper, lower + 1e-8, z).flow - flow(upper, lower - 1e-8, z).flow) / 2e-8).toBeCloseTo(byLower, 3);
    });
    fc.assert(property, { seed: 2, numRuns: 500 });
  });
});

describe('a sharp free surface', () => {
  test('gives Charny’s discharge with an honest error, for any vertical zones', async () => {
    const zone = fc.record({ width: fc.integer({ min: 1, max: 12 }), power: fc.integer({ min: -8, max: 0 }) });
    const levels = fc.tuple(fc.integer({ min: 6, max: 12 }), fc.integer({ min: 0, max: 5 }));
    const property = fc.asyncProperty(
      fc.array(zone, { minLength: 1, maxLength: 4 }),
      levels,
      async (list, [pool, tail]) => {
        let length = 0;
        const parts = zones(
          ...list.map(({ width, power }) => [10 ** power, rectangle(length, 0, (length += width), 12)]),
        );
        const resistance = list.reduce((sum, { width, power }) => sum + width / 10 ** power, 0);
        const summary = await solve(seepage(parts, faces(length, pool, tail), { tolerance: 0.01 }));
        expectHonest(summary, (pool ** 2 - tail ** 2) / (2 * resistance), 0.01);
        expect(Math.abs(summary.balance)).toBeLessThan(1e-5);
      },
    );
    await fc.assert(property, { seed: 3, numRuns: Number(process.env.PROPERTY_RUNS ?? 12), endOnFailure: true });
  });

  test('settles in random zoned dams, conserving water and never rising above the pool', async () => {
    const property = fc.asyncProperty(damChoices, async (choices) => {
      const result = await solveAnalysis(dam({ ...choices, rain: undefined }, { tolerance: 0.02 }), 'flow');
      const { status, balance, boundaries, discharge } = result.summary;
      expect(status).toBe('converged');
      expect(Math.abs(balance)).toBeLessThan(1e-5);
      expect(Math.abs(Object.values(boundaries).reduce((sum, { flow }) => sum + flow, 0))).toBeLessThan(
        1e-5 * discharge.value,
      );
      expect(highestWetHead(result)).toBeLessThan(
        choices.pool * choices.height + choices.place[1] + 1e-3 * choices.height,
      );
    });
    await fc.assert(property, { seed: 4, numRuns: Number(process.env.PROPERTY_RUNS ?? 20), endOnFailure: true });
  });

  test('is level and still between equal waters', async () => {
    const result = await solveAnalysis(seepage(square, faces(10, 7.3, 7.3)), 'flow');
    expect(result.summary).toMatchObject({ status: 'converged', discharge: { value: 0 } });
    expect(phreaticHeight(result, 4)).toBeCloseTo(7.3, 6);
  });

  test('is resolved when a flux fixes the discharge', async () => {
    // Charny's identity holds for the integral of pressure on the inlet: 10²/2 for a flow of 4.8.
    const parts = { ...square, upliftLines: [{ id: 'inlet', path: path(0, 0, 0, 12) }] };
    const inlet = { id: 'up', type: 'flux', value: 0.6, path: path(0, 0, 0, 8) };
    const { discharge, upliftLines } = await solve(seepage(parts, [inlet, faces(10, 0, 2)[1]]));
    expect(discharge.value).toBeCloseTo(4.8, 9);
    expect(upliftLines.inlet.force / (9.81 * 50)).toBeCloseTo(1, 2);
  });

  test('lets rain out by a seepage face alone', async () => {
    const parts = { ...square, upliftLines: [{ id: 'divide', path: path(0, 0, 0, 12) }] };
    const { boundaries, upliftLines } = await solve(
      seepage(parts, [
        { id: 'rain', type: 'flux', value: 0.2, path: path(0, 12, 10, 12) },
        { id: 'face', type: 'seepage-face', path: path(10, 0, 10, 12) },
      ]),
    );
    expect(boundaries.face.flow).toBeCloseTo(-2, 5);
    // The same identity: the pressure on the divide integrates to I L² / (2k).
    expect(Math.abs(upliftLines.divide.force / (9.81 * 10) - 1)).toBeLessThan(0.01);
  });

  test.each([
    ['plane', 5],
    ['axisymmetric', 25 * Math.PI],
  ])('takes k times the area from a %s basin with no depth', async (geometry, area) => {
    const boundaries = [head('basin', 20, path(0, 20, 5, 20)), { id: 'drain', type: 'drain', path: path(0, 0, 30, 0) }];
    expectHonest(await solve(seepage(drawing([rectangle(0, 0, 30, 20)]), boundaries, { geometry })), area);
  });

  test('lets rain fall through wholly dry soil onto a drain', async () => {
    const { boundaries } = await solve(
      seepage(square, [
        { id: 'rain', type: 'flux', value: 0.5, path: path(0, 12, 10, 12) },
        { id: 'drain', type: 'drain', path: path(0, 0, 10, 0) },
      ]),
    );
    expect(boundaries.drain.flow).toBeCloseTo(-5, 5);
  });

  test('has the gradient sin β tan β at the toe of a slope', async () => {
    const face = { id: 'face', type: 'seepage-face', path: path(24, 10, 44, 0) };
    const { boundaries } = await solve(
      seepage(drawing([path(0, 0, 44, 0, 24, 10, 20, 10)]), [waterLevel('pool', 8, path(0, 0, 20, 10)), face]),
    );
    expect(boundaries.face.exitGradient.value).toBeCloseTo(0.5 / Math.sqrt(5), 2);
  });

  test('gives dry soil no pressure, in probes and fields', async () => {
    const parts = { ...square, probes: [{ id: 'high', at: [9, 11] }] };
    const { summary, frames } = await solveAnalysis(seepage(parts, faces(10, 10, 2)), 'flow');
    expect(summary.probes.high).toMatchObject({ dry: true, head: 11, pressureHead: 0, velocity: [0, 0] });
    const field = (wanted) => frames[0].fields.find(({ name }) => name === wanted).values;
    expect(field('porePressure').reduce((a, b) => Math.min(a, b))).toBe(0);
    expect(field('streamFunction').reduce((a, b) => Math.max(a, b)) / summary.discharge.value).toBeCloseTo(1, 2);
    expect(frames[0].lines.map(({ name, polylines }) => [name, polylines.length > 0])).toEqual([
      ['equipotentials', true],
      ['flowLines', true],
      ['phreatic', true],
    ]);
  });

  test('is the same at survey coordinates and in a 10 cm model', async () => {
    for (const [scale, east, north] of [
      [1, 5_012_345.678, 5_000_000.1],
      [0.01, 0, 0],
    ]) {
      const move = (points) => points.map(([x, y]) => [east + scale * x, north + scale * y]);
      const boundaries = faces(10, 10, 2).map((b) => ({ ...b, value: north + scale * b.value, path: move(b.path) }));
      const summary = await solve(seepage(drawing([move(rectangle(0, 0, 10, 12))]), boundaries));
      expectHonest(summary, 4.8 * scale);
      expect(Math.abs((summary.boundaries.down.exitPoint[1] - north) / scale - 3.939593)).toBeLessThan(0.05);
    }
  });

  test('treats a head above its own level as a seepage face, and says so', async () => {
    const summary = await solve(seepage(square, [faces(10, 10, 2)[0], head('down', 2, path(10, 0, 10, 12))]));
    expectHonest(summary, 4.8);
    expect(summary.warnings).toEqual([expect.stringContaining('"down"')]);
  });

  test('does not converge when a pump runs the soil dry, and names it', async () => {
    const pump = { id: 'pump', type: 'flux', value: -5, path: path(10, 0, 10, 6) };
    const { summary } = await solveAnalysis(seepage(square, [faces(10, 10, 2)[0], pump]), 'flow');
    expect(summary.status).toBe('not-converged');
    expect(summary.warnings[0]).toContain('"pump"');
  });
});
