import fc from 'fast-check';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { projectSchema } from '../../src/model/project';
import { convertUnits } from '../../src/model/unit-conversion';
import { waterUnitWeight } from '../../src/model/units';
import { solveAnalysis } from '../../src/solver';
import { path, project, rectangle, seepage } from '../support/projects';
import { head, solve, waterLevel, zones } from '../support/seepage';

const METRES = { si: 1, us: 0.3048 };
const SECONDS = { s: 1, min: 60, h: 3600, d: 86400, yr: 31557600 };
const units = fc.record({ system: fc.constantFrom('si', 'us'), time: fc.constantFrom(...Object.keys(SECONDS)) });
const converted = (from, to) => produce(from, (draft) => void convertUnits(draft, to));

/** Every number that a project can hold, with `n` for each that has a unit. */
function everything(n, stated) {
  const line = { id: 'a', path: path(n, n, n, n) };
  const outline = path(n, n, n, n, n, n);
  const small = Math.min(n, 7);
  const series = path(1, n, 2, n);
  return project({
    units: { ...stated, waterUnitWeight: n },
    materials: [
      {
        id: 'a',
        unitWeight: n,
        hydraulic: { k: n, kyOverKx: 0.5, angle: 30 },
        strength: { model: 'mohr-coulomb', cohesion: n, frictionAngle: 30, dilationAngle: 5, tensileStrength: n },
        ...{ stiffness: { youngsModulus: n, poissonsRatio: 0.3 }, k0: 0.6 },
      },
      {
        id: 'b',
        strength: {
          model: 'tresca',
          cohesion: n,
          gradient: n,
          datum: n,
          softening: { cohesion: n, rate: 3, bandWidth: n },
        },
      },
      { id: 'c', hydraulic: { k: n, angle: 30, specificYield: 0.2, specificStorage: 0.07 } },
      ...[
        { model: 'van-genuchten', alpha: 0.07, n: 1.5, airEntry: 7, thetaS: 0.4, thetaR: 0.1 },
        { model: 'brooks-corey', airEntry: 7, lambda: 0.5 },
        { model: 'fredlund-xing', a: 7, n: 2, m: 1 },
        { model: 'gardner', alpha: 0.07 },
        { model: 'linear-front', kr0: 0.01, h0: -7 },
        { model: 'table', conductivity: path(7, 0.5, 7, 0.1), waterContent: path(7, 0.4, 7, 0.1) },
      ].map((unsaturated) => ({ id: unsaturated.model, hydraulic: { k: n, angle: 30, unsaturated } })),
    ],
    regions: [{ id: 'a', material: 'a', outline: path(n, n, n, n, n, n) }],
    ...{
      walls: [{ ...line, roughness: small }],
      flowSections: [line],
      upliftLines: [line],
      probes: [{ id: 'a', at: [n, n] }],
    },
    background: { image: 'data:image/png;base64,', at: [n, n], width: n, height: n },
    analyses: [
      {
        id: 'a',
        type: 'seepage',
        exitGradientLength: n,
        mesh: { maxSize: n, maxNodes: 1000, localSizes: [{ id: 'a', at: [n, n], radius: n, size: n }] },
        initial: { pressureHead: n },
        boundaries: [
          ...['head', 'pressure-head', 'flux', 'water-level', 'drain'].map((type) => ({ ...line, type, value: n })),
          { ...line, type: 'head', value: n, along: [n, n] },
          { ...line, type: 'rainfall', value: n, evaporation: n, suctionLimit: small, ponding: small },
          { ...line, type: 'well', value: n, screens: [[n, n]], radius: small, pipeRadius: small },
          { ...line, type: 'well-row', value: n, spacing: small, diameter: small },
        ],
      },
      {
        id: 'b',
        type: 'flow',
        ...{ duration: 3, frames: 20, spacing: n, maxSpacing: n, viscosity: n, groundRoughness: small },
        ...{ regularisation: 500, maxStep: 0.1 },
        porous: [
          { id: 'a', outline, porosity: 0.4, grainSize: 7, resistance: { linear: n, quadratic: n }, addedMass: 0.3 },
        ],
        masses: [{ id: 'a', outline, material: 'a', viscosity: n, baseFriction: 20, waterLevel: n }],
        structures: [
          { id: 'a', outline, material: 'a', clamps: [line.path], loads: [{ path: line.path, force: [n, n] }] },
        ],
        water: [{ id: 'a', outline }],
        bodies: [
          {
            ...{ id: 'a', outline, holes: [outline], density: n, mass: n, inertia: n, centre: [n, n] },
            ...{ x: { amplitude: n, period: 2 }, y: { series }, rotation: { amplitude: 5, period: 2 } },
            ...{ velocity: [n, n], spin: 4, friction: 0.3 },
          },
        ],
        ties: [{ ...line, type: 'spring', body: 'a', stiffness: n, damping: n, length: n }],
        inlets: [small, series].map((velocity) => ({ ...line, velocity })),
        ...{ outlets: [line], beaches: [line], gauges: [{ id: 'a', type: 'level', at: [n, n] }] },
      },
      ...['plane', 'axisymmetric'].map((geometry) => ({
        ...{ id: geometry, type: 'deformation', geometry, spacing: n, maxSpacing: n, water: { waterTable: n } },
        mesh: { localSizes: [{ id: 'a', at: [n, n], radius: n, size: n }] },
        supports: [
          { ...line, type: 'friction', friction: 0.4, adhesion: n },
          { ...line, type: 'motion', x: n, y: [n, n], normal: n },
        ],
        loads: [{ ...line, pressure: [n, n], x: n, y: n }],
        drains: [line],
        bodies: [
          { id: 'a', outline, adhesion: n, weight: n },
          {
            id: 'b',
            circle: { centre: [n, n], radius: n },
            drives: ['x', 'y', 'rotation'].flatMap((axis) =>
              ['displacement', 'force'].map((control) => ({ axis, control, value: n })),
            ),
          },
        ],
        stages: [
          { id: 'a', type: 'consolidation', duration: small, ramp: small, water: { waterTable: n } },
          { id: 'b', type: 'dynamic', duration: 3, ramp: 2, damping: 0.5, strengthReduction: 1.2 },
        ],
      })),
      ...[{ from: 'a', time: small }, { piezometricLine: line.path }, { ru: 0.2 }].map((water) => ({
        ...{
          id: 'a',
          type: 'stability',
          water,
          suctionLimit: small,
          seismic: { kh: 0.1, kv: 0.1 },
          partialFactors: {},
        },
        ...{
          slices: { minDepth: small },
          mesh: { maxElements: 900, localSizes: [{ id: 'a', at: [n, n], radius: n, size: n }] },
        },
        supports: [{ ...line, type: 'roller' }],
        loads: [{ ...line, pressure: [n, n], x: n, y: n }],
        footings: [{ ...line, force: [n, n], moment: n }],
        reinforcement: [
          { ...line, type: 'anchor', plate: small, capacity: n, bond: n, spacing: small, bondLength: small },
          { ...line, type: 'geotextile', capacity: n },
        ],
      })),
    ],
  });
}

/** What a key measures, where its name alone does not tell. */
function nameIn(owner, key, isPlane) {
  if (['flux', 'rainfall'].includes(owner.type) && ['value', 'evaporation'].includes(key)) return 'flux';
  if ('pressure' in owner && (key === 'x' || key === 'y')) return 'pressure';
  if (owner.type === 'stability' && key === 'suctionLimit') return 'pressure';
  if (key === 'capacity' && owner.type === 'anchor') return 'force';
  if (['capacity', 'bond', 'force'].includes(key)) return 'forcePerWidth';
  if (key === 'moment') return 'momentPerWidth';
  const isTurn = owner.axis === 'rotation';
  if (key === 'weight' || owner.control === 'force')
    return `${isTurn ? 'moment' : 'force'}${isPlane ? 'PerWidth' : ''}`;
  return isTurn ? 'angle' : key;
}

/** The numbers of a value, each with the name of its key. */
const numbersOf = (value, name = '', isPlane = true) =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, part]) =>
        numbersOf(
          part,
          Array.isArray(value) ? name : nameIn(value, key, isPlane),
          isPlane && value.geometry !== 'axisymmetric',
        ),
      )
    : typeof value === 'number'
      ? [[name, value]]
      : [];

test('the sample holds every number of the schema, so a new one cannot be left unconverted', () => {
  const keysOf = (schema) =>
    typeof schema !== 'object' || !schema
      ? []
      : [
          ...Object.entries(schema.properties ?? {}).flatMap(([key, { type }]) =>
            ['number', 'integer'].includes(type) ? [key] : [],
          ),
          ...Object.values(schema).flatMap(keysOf),
        ];
  // Figures need results to be converted, and are tested with their other edits. So are studies.
  const wanted = keysOf(z.toJSONSchema(projectSchema.omit({ figures: true, studies: true })));
  expect(wanted).toContain('cohesion');
  expect(wanted.filter((key) => !JSON.stringify(everything(7)).includes(`"${key}":`))).toEqual([]);
});

test('each number takes the factor of its own dimension', () => {
  const factors = {
    k: 86400 / 0.3048,
    flux: 86400 / 0.3048,
    cohesion: 1 / 0.04788026,
    unitWeight: 1 / 0.1570875,
    waterUnitWeight: 1 / 0.1570875,
    density: 1 / 16.018463,
    mass: 1 / 1.488164,
    inertia: 1 / 0.13825495,
    viscosity: 1 / 1.488164,
    stiffness: 1 / 0.04788026,
    damping: 1 / 0.04788026,
    youngsModulus: 1 / 0.04788026,
    tensileStrength: 1 / 0.04788026,
    adhesion: 1 / 0.04788026,
    pressure: 1 / 0.04788026,
    gradient: 1 / 0.1570875,
    force: 224.80894,
    forcePerWidth: 68.521766,
    moment: 737.56215,
    momentPerWidth: 224.80894,
    linear: 0.3048,
    quadratic: 0.3048 ** 2,
    alpha: 0.3048,
    specificStorage: 0.3048,
    angle: 1,
    time: 1 / 86400,
    duration: 1 / 86400,
    ramp: 1 / 86400,
  };
  const before = numbersOf(everything(7));
  numbersOf(converted(everything(7), { system: 'us', time: 'd' })).forEach(([key, value], i) => {
    const factor = [7, -7, 0.07].includes(before[i][1]) ? (factors[key] ?? 1 / 0.3048) : 1;
    expect(value / before[i][1] / factor, key).toBeCloseTo(1, 6);
  });
});

test('a change of the time unit alone converts consolidation, and leaves dynamic stages in seconds', () => {
  const { stages } = converted(everything(6), { time: 'min' }).analyses[2];
  expect(stages).toMatchObject([
    { duration: 0.1, ramp: 0.1 },
    { duration: 3, ramp: 2, damping: 0.5 },
  ]);
});

test('a tour of other units comes back to the very numbers that were typed', () => {
  const typed = fc
    .tuple(fc.integer({ min: 1, max: 999_999_999 }), fc.integer({ min: -12, max: -2 }))
    .map(([digits, power]) => Number(`${digits}e${power}`));
  fc.assert(
    fc.property(typed, units, fc.array(units, { maxLength: 4 }), (n, home, tour) => {
      const start = everything(n, home);
      expect([...tour, home].reduce(converted, start)).toEqual(start);
    }),
    { seed: 2, numRuns: 500 },
  );
});

test('shared points stay shared, even where two objects hold one array', () => {
  fc.assert(
    fc.property(fc.double({ min: -1e7, max: 1e7, noNaN: true }), units, (x, to) => {
      const start = project(zones([1, rectangle(x - 5, 0, x, 3)], [1, rectangle(x, 0, x + 5, 3)]));
      start.probes.push({ id: 'p', at: start.regions[0].outline[2] });
      const { regions, probes } = converted(start, to);
      expect(regions[1].outline[3]).toEqual(regions[0].outline[2]);
      expect(probes[0].at).toEqual(regions[0].outline[2]);
    }),
    { seed: 3 },
  );
});

test('water takes the default of the new system unless its weight was stated', () => {
  expect(waterUnitWeight(converted(project({}), { system: 'us' }).units)).toBe(62.4);
  const stated = project({ units: { waterUnitWeight: 9.81 } });
  expect(waterUnitWeight(converted(stated, { system: 'us' }).units)).toBeCloseTo(62.449, 3);
});

test('the solved discharge converts, within the two stated errors', async () => {
  await fc.assert(
    fc.asyncProperty(units, units, fc.integer({ min: 3, max: 7 }), fc.boolean(), async (from, to, level, confined) => {
      const start = seepage(
        { units: from, ...zones([1e-3, rectangle(0, 0, 6, 8)], [3e-3, rectangle(6, 0, 12, 8)]) },
        [
          (confined ? head : waterLevel)('up', level, path(0, 0, 0, 8)),
          (confined ? head : waterLevel)('down', 1, path(12, 0, 12, 8)),
          { id: 'leak', type: 'flux', value: 1e-4, path: path(7, 0, 9, 0) },
        ],
        { confined, tolerance: 0.005 },
      );
      const [a, b] = [(await solve(start)).discharge, (await solve(converted(start, to))).discharge];
      const factor = ((METRES[from.system] / METRES[to.system]) ** 2 * SECONDS[to.time]) / SECONDS[from.time];
      expect(Math.abs(b.value / factor - a.value)).toBeLessThanOrEqual(a.error + b.error / factor);
    }),
    { seed: 4, numRuns: 8 },
  );
});

test('a tied, driven body moves the same in other units', async () => {
  const start = project({
    units: { waterUnitWeight: 9.81 },
    walls: [{ id: 'tank', path: path(0, 2, 0, 0, 2, 0, 2, 2), roughness: 0.01 }],
    analyses: [
      {
        ...{ id: 'flow', type: 'flow', duration: 0.6, spacing: 0.08, frames: 2, viscosity: 0.5 },
        water: [{ id: 'pool', outline: rectangle(0, 0, 2, 0.8) }],
        bodies: [
          {
            id: 'box',
            outline: rectangle(0.6, 0.7, 1.2, 1.1),
            mass: 140,
            inertia: 9,
            centre: [0.92, 0.85],
            velocity: [0.3, 0],
          },
          {
            id: 'block',
            outline: rectangle(1.5, 1.2, 1.8, 1.5),
            density: 900,
            x: { amplitude: 0.1, period: 0.5 },
            rotation: 'locked',
          },
        ],
        ties: [
          {
            id: 'line',
            type: 'spring',
            body: 'box',
            path: path(0.6, 0.9, 0, 0.9),
            stiffness: 1,
            damping: 0.1,
            length: 0.55,
          },
          { id: 'sling', type: 'spring', body: 'block', path: path(1.65, 1.5, 1.65, 2.5), stiffness: 8, damping: 0.2 },
        ],
      },
    ],
  });
  const ends = async (of) => (await solveAnalysis(of, 'flow')).summary.bodies;
  const [si, us] = [await ends(start), await ends(converted(start, { system: 'us', time: 'd' }))];
  const drawn = { box: [0.92, 0.85], block: [1.65, 1.35] };
  for (const id of ['box', 'block']) {
    const travel = Math.hypot(...si[id].at.map((value, axis) => value - drawn[id][axis]));
    const apart = Math.hypot(...si[id].at.map((value, axis) => value - METRES.us * us[id].at[axis]));
    expect(travel).toBeGreaterThan(0.05);
    // The two first meshes may differ where round-off breaks a tie.
    expect(apart).toBeLessThan(0.02 * travel);
    expect(Math.abs(us[id].rotation - si[id].rotation)).toBeLessThanOrEqual(0.02 * Math.abs(si[id].rotation));
  }
});

test('rockfill, mud and a loaded post do the same in other units', async () => {
  const start = project({
    units: { waterUnitWeight: 9.81 },
    materials: [
      { id: 'mud', unitWeight: 16, strength: { model: 'tresca', cohesion: 0.2 } },
      { id: 'rubber', unitWeight: 11, stiffness: { youngsModulus: 5000, poissonsRatio: 0.3 } },
    ],
    walls: [{ id: 'floor', path: path(0, 1, 0, 0, 7, 0, 7, 1) }],
    analyses: [
      {
        ...{ id: 'flow', type: 'flow', duration: 0.3, spacing: 0.05, frames: 2, maxStep: 0.01 },
        water: [{ id: 'pool', outline: path(0, 0, 0.713, 0, 0.681, 0.473, 0, 0.509) }],
        porous: [
          { id: 'graded', outline: rectangle(0, 0, 0.5, 0.6), porosity: 0.4, grainSize: 0.03 },
          { id: 'tested', outline: rectangle(0.5, 0, 2, 0.6), porosity: 0.5, resistance: { linear: 3, quadratic: 15 } },
        ],
        masses: [{ id: 'mud', outline: path(6.387, 0, 7, 0, 7, 0.523, 6.431, 0.467), material: 'mud', viscosity: 200 }],
        structures: [
          {
            ...{
              id: 'post',
              outline: path(3.5, 0, 3.663, 0, 3.637, 0.781, 3.5, 0.8),
              material: 'rubber',
              clamps: [path(3.5, 0, 3.663, 0)],
            },
            loads: [{ path: path(3.5, 0, 3.5, 0.8), force: [0.5, 0] }],
          },
        ],
        gauges: [
          { id: 'seep', type: 'speed', at: [0.6, 0.1] },
          { id: 'mud', type: 'speed', at: [6.45, 0.15] },
          { id: 'tip', type: 'displacement', at: [3.5, 0.8] },
        ],
      },
    ],
  });
  const ends = async (of) => {
    const { series } = await solveAnalysis(of, 'flow');
    return ['seep', 'mud', 'tip'].map((gauge) => series.find(({ id }) => id === `gauge:${gauge}`).y.values.at(-1));
  };
  const [si, us] = [await ends(start), await ends(converted(start, { system: 'us', time: 'd' }))];
  si.forEach((value, i) => {
    expect(value).toBeGreaterThan(0.005);
    // Here too the meshes differ.
    expect(Math.abs((METRES.us * us[i]) / value - 1)).toBeLessThan(0.02);
  });
});
