import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CASES } from '../../src/main/verification/cases';
import { judge } from '../../src/main/verification/check';
import { checkAnalysis, checkProject } from '../../src/model/checks';
import { solveAnalysis } from '../../src/solver';
import { ConeBuilder, EqualityBuilder } from '../../src/solver/conic/builders';
import { solveConeProgram } from '../../src/solver/conic/solve';
import { addFans } from '../../src/solver/stability/fans';
import { meshArea, triangleArea } from '../../src/solver/mesh/mesh';
import { Mesher } from '../../src/solver/mesh/mesher';
import { recheckMechanism, recheckStresses } from '../../src/solver/stability/recheck';
import { path, project, rectangle } from '../support/projects';

const coulomb = (id, cohesion, frictionAngle, more = {}) => ({
  id,
  unitWeight: 20,
  strength: { model: 'mohr-coulomb', cohesion, frictionAngle, ...more },
});
const RIGID = { id: 'rigid', unitWeight: 24, strength: { model: 'elastic' } };
const ROCK = { id: 'rock', strength: { model: 'bedrock' } };
const SLOPE = path(0, 0, 12, 0, 32, 10, 44, 10, 44, -5, 0, -5);
const tan = (degrees) => Math.tan((degrees * Math.PI) / 180);

/** One region for each material, in order. */
const model = (materials, outlines, settings = {}, more = {}) =>
  project({
    materials,
    regions: outlines.map((outline, i) => ({ id: `r${i}`, material: materials[i].id, outline })),
    ...more,
    analyses: [...(more.analyses ?? []), { id: 'it', type: 'stability', tolerance: 0.05, ...settings }],
  });
const solve = async (...parts) =>
  (await solveAnalysis(model(...parts), 'it', undefined, { summaryOnly: true })).summary;

function expectBracket({ status, factor }, exact) {
  expect(status).toBe('converged');
  expect(factor.lower).toBeLessThanOrEqual(exact * (1 + 1e-6));
  expect(factor.upper).toBeGreaterThanOrEqual(exact * (1 - 1e-6));
}

test.each(['effective-stress-block', 'prandtl-tresca', 'acads-1a'])('verification case %s holds', async (id) => {
  const parsed = project(JSON.parse(readFileSync(`resources/verification/${id}.phreatic`, 'utf8')));
  const [{ id: name }] = parsed.analyses;
  const outcome = judge(CASES[id], new Map([[name, await solveAnalysis(parsed, name)]]));
  expect(outcome.checks.filter(({ passed }) => !passed)).toEqual([]);
  expect(outcome.passed).toBe(true);
});

test('the shares of the gap sum to it, with water, layers, a footing and an earthquake', async () => {
  const parsed = project(JSON.parse(readFileSync('resources/verification/gap-identity.phreatic', 'utf8')));
  parsed.analyses[0].tolerance = 0.3;
  const { gapShares } = (await solveAnalysis(parsed, 'footing')).summary;
  expect(Math.abs(gapShares.misfit) + Math.abs(gapShares.negative)).toBeLessThan(1e-5);
});

describe('a rigid slab that is pushed over sand', () => {
  const materials = [coulomb('sand', 0, 30), RIGID, ROCK];
  const outlines = [rectangle(0, -2, 12, 0), rectangle(2, 0, 10, 0.5), rectangle(12, -2, 16, 2)];
  const push = { find: 'load-factor', loads: [{ id: 'push', path: path(10, 0, 10, 0.5), pressure: 2 }] };
  const anchor = {
    id: 'a',
    type: 'anchor',
    path: path(2, 0.25, 15, 0.25),
    bondLength: 2,
    bond: 20,
    spacing: 2,
    plate: 0.4,
  };

  test.each([
    [100, 20, 'pull-out'],
    [30, 15, 'tension'],
  ])('is held by friction and by an anchor in rock with a capacity of %i', async (capacity, force, limit) => {
    const summary = await solve(materials, outlines, { ...push, reinforcement: [{ ...anchor, capacity }] });
    expectBracket(summary, 96 * tan(30) + force);
    expect(summary.reinforcement.a).toEqual({ force: expect.closeTo(force, 3), limit });
  });

  test('has its weight, its friction and the push factored', async () => {
    const partialFactors = { permanent: 0.9, friction: 1.25, variable: 1.3 };
    const loads = [{ ...push.loads[0], variable: true }];
    expectBracket(
      await solve(materials, outlines, { ...push, loads, partialFactors }),
      (0.9 * 96 * tan(30)) / 1.25 / 1.3,
    );
  });
});

describe('a weightless block that is pulled apart', () => {
  const block = [rectangle(0, 0, 4, 1)];
  const pull = {
    find: 'load-factor',
    weightless: true,
    supports: [{ id: 's', type: 'fixed', path: path(0, 0, 0, 1) }],
  };
  const loads = [{ id: 'pull', path: path(4, 0, 4, 1), pressure: -1 }];

  test('breaks at its tensile strength', async () => {
    expectBracket(await solve([coulomb('soil', 50, 20, { tensileStrength: 7 })], block, { ...pull, loads }), 7);
  });

  test.each([
    [100, 3],
    [2, 2],
  ])('is held at a weak joint by a nail with a capacity of %i', async (capacity, force) => {
    const materials = [{ ...RIGID, id: 'left' }, coulomb('joint', 50, 20, { tensileStrength: 1 }), RIGID];
    const outlines = [rectangle(0, 0, 2, 1), rectangle(2, 0, 2.2, 1), rectangle(2.2, 0, 4, 1)];
    // The crack opens at the side of the joint that leaves the shorter length, 1 m, to pull out.
    const nail = { id: 'n', type: 'nail', path: path(3.2, 0.5, 0.2, 0.5), capacity, bond: 3, plate: 0 };
    expectBracket(await solve(materials, outlines, { ...pull, loads, reinforcement: [nail] }), 1 + force);
  });
});

test('a slab slides on a geotextile at the strength of its face', async () => {
  const materials = [coulomb('sand', 0, 30), RIGID];
  const sheet = { id: 'g', type: 'geotextile', path: path(2, 0, 10, 0), capacity: 1e-3, interface: 0.5 };
  const settings = { find: 'seismic-coefficient', reinforcement: [sheet] };
  expectBracket(await solve(materials, [rectangle(0, -2, 12, 0), rectangle(2, 0, 10, 0.5)], settings), 0.5 * tan(30));
});

describe('answers that are not numbers', () => {
  test('level ground stands at any factor of safety', async () => {
    const summary = await solve([coulomb('soil', 10, 30)], [rectangle(0, -5, 20, 0)]);
    expect(summary).toMatchObject({
      status: 'converged',
      outcome: 'stands',
      factor: { lower: 100, upper: null, value: null },
    });
  });

  test('confined ground cannot fail under a load on all of it', async () => {
    const loads = [{ id: 'q', path: path(0, 0, 20, 0), pressure: 10 }];
    const summary = await solve([coulomb('soil', 10, 30)], [rectangle(0, -5, 20, 0)], { find: 'load-factor', loads });
    expect(summary).toMatchObject({ status: 'converged', outcome: 'stands' });
  });

  test.each(['left', 'right'])('a slope that cannot stand fails, when shaken to the %s', async (direction) => {
    const settings = { find: 'seismic-coefficient', seismic: { direction }, tolerance: 0.4 };
    expect(await solve([coulomb('soil', 2, 12)], [SLOPE], settings)).toMatchObject({
      status: 'converged',
      outcome: 'fails',
    });
  });

  test('a mesh limit is named, and the bounds still hold', async () => {
    const summary = await solve([coulomb('soil', 10, 20)], [SLOPE], { tolerance: 0.001, mesh: { maxElements: 150 } });
    expect(summary.status).toBe('mesh-limit');
    expect(summary.factor.lower).toBeLessThan(1.368);
    expect(summary.factor.upper).toBeGreaterThan(1.36);
  });
});

describe('a bank of sand', () => {
  const bank = [path(0, 0, 15, 5, 17, 5, 27, 0)];

  test.each([
    ['left', 3],
    ['right', 2],
  ])('slides in a skin on its %s face', async (face, run) => {
    const summary = await solve([coulomb('sand', 0, 35)], bank, { face, tolerance: 0.02 });
    expectBracket(summary, run * tan(35));
    expect(summary.warnings.join()).toMatch(/mechanism.*skin slide/);
  });

  test('with no dilation, is estimated by Davis’s sin φ', async () => {
    const summary = await solve([coulomb('sand', 0, 35)], bank, { flowRule: 'davis' });
    // sin φ_F = tan β = 1/2
    expectBracket(summary, tan(35) / tan(30));
    expect(summary.isEstimate).toBe(true);
  });
});

test('a deep slide in clay is warned of at a fixed base, and not at bedrock', async () => {
  const clay = { id: 'clay', unitWeight: 20, strength: { model: 'tresca', cohesion: 40 } };
  expect((await solve([clay], [SLOPE])).warnings.join()).toMatch(/reaches the fixed edge/);
  const walled = await solve([ROCK, clay], [path(-2, 0, 0, 0, 44, -1, 44, 10, 46, 10, 46, -7, -2, -7), SLOPE]);
  expect(walled.warnings.join()).not.toMatch(/reaches the fixed edge/);
});

test('still water from a seepage analysis is as good as a piezometric line', async () => {
  const soil = { ...coulomb('soil', 10, 20), hydraulic: { k: 1 } };
  const boundaries = [{ id: 'lake', type: 'water-level', value: 6, path: SLOPE.slice(0, 4) }];
  const analyses = [{ id: 'flow', type: 'seepage', boundaries }];
  const seeping = await solve([soil], [SLOPE], { water: { from: 'flow' } }, { analyses });
  const lined = await solve([soil], [SLOPE], { water: { piezometricLine: path(0, 6, 44, 6) } });
  expect(seeping.slices.bishop).toBeCloseTo(lined.slices.bishop, 2);
  expect(Math.abs(seeping.factor.value - lined.factor.value)).toBeLessThan(0.03);
});

describe('an upright cut', () => {
  const cut = [path(0, 0, 4, 0, 4, 5, 14, 5, 14, -2, 0, -2)];
  const rough = { tolerance: 0.15 };

  // Culmann's wedge from the toe at 60°, with the force of the pore water on its base, is a mechanism.
  test.each([
    [{ ru: 0.3 }, (0.3 * 20 * 5 ** 2) / 2],
    [{ piezometricLine: path(0, 0, 4, 0, 4, 4, 14, 4) }, (9.81 * 4 ** 2) / 2],
  ])('is not held up by its own pore pressure: %j', async (water, thrust) => {
    const [weight, sin] = [(20 * 5 ** 2) / (2 * tan(60)), Math.sqrt(3) / 2];
    const wedge = ((25 * 5) / sin + (weight / 2 - thrust / sin) * tan(25)) / (weight * sin);
    expect((await solve([coulomb('soil', 25, 25)], cut, { ...rough, water })).factor.lower).toBeLessThan(wedge);
  });

  test('in clay whose strength rises from nothing has Gibson and Morgenstern’s 2k/γ', async () => {
    const clay = { id: 'clay', unitWeight: 18, strength: { model: 'tresca', cohesion: 0, gradient: 10 } };
    expectBracket(await solve([clay], cut, { tolerance: 0.02 }), 20 / 18);
  });

  test('in sand is bracketed behind a thin rigid wall, on few triangles', async () => {
    const settings = { ...rough, mesh: { maxElements: 600 } };
    const summary = await solve([coulomb('sand', 0, 32), RIGID], [...cut, rectangle(4, -1.5, 4.1, 5)], settings);
    expect(summary).toMatchObject({ status: 'converged', outcome: 'bracketed' });
  });
});

test('a seam of a centimetre is bracketed on few triangles, and slides as a block', async () => {
  const outlines = [rectangle(0, -2, 12, 0), rectangle(2, 0, 10, 0.01), rectangle(2, 0.01, 10, 0.5)];
  const settings = { find: 'seismic-coefficient', mesh: { maxElements: 800 } };
  const materials = [coulomb('base', 50, 30), coulomb('seam', 1, 0), coulomb('cover', 50, 30)];
  const { status, factor } = await solve(materials, outlines, settings);
  expect([status, factor.value]).toEqual(['converged', expect.closeTo(1 / (20 * 0.5), 2)]);
});

test('the sides of a key trench are held with the base', () => {
  const dam = model([coulomb('fill', 5, 35)], [path(0, 0, 20, 10, 24, 10, 44, 0, 24, 0, 24, -4, 20, -4, 20, 0)]);
  expect(checkAnalysis(dam, 'it').layout.section.edges.filter(({ hold }) => !hold)).toHaveLength(3);
});

test.each([
  [{ seismic: { kh: 0.1 } }, [], [/shaken only to the left/]],
  [{ seismic: { kh: 0.1, direction: 'left' }, face: 'right' }, [], [/steadies it/]],
  [{ seismic: { kh: 0.1 }, face: 'right' }, [{ id: 'cutoff', path: path(16, 0, 16, 4) }], []],
  [{}, [{ id: 'pile', path: path(16, 1, 16, 5) }], [/wall "pile" no strength/]],
])('a bank with %j and walls %j is warned of what may mislead', (settings, walls, messages) => {
  const bank = model([coulomb('soil', 5, 35)], [path(0, 0, 15, 5, 17, 5, 27, 0)], settings, { walls });
  expect(checkProject(bank).map(({ message }) => message)).toEqual(messages.map((each) => expect.stringMatching(each)));
});

test('the recheck refuses stresses and mechanisms that have been tampered with', () => {
  const builder = new EqualityBuilder();
  builder.add(builder.equation(), builder.block(1), 0, 1);
  builder.linking[0] = -1;
  const { equalities } = builder.build();
  const limits = new ConeBuilder(equalities.unknownStart);
  limits.cone(2, [1]);
  limits.endBlock();
  const cones = limits.build();
  const solution = solveConeProgram({ equalities, cones, c: new Float64Array(1), linkingCost: -1 });
  const stresses = (change) => recheckStresses(equalities, cones, { ...solution, ...change }, 1).bound;
  const mechanism = (change) => recheckMechanism(equalities, cones, { ...solution, ...change }, 1).bound;
  expect([stresses(), mechanism()]).toEqual([expect.closeTo(2, 6), expect.closeTo(2, 6)]);
  expect(stresses({ g: 2.1 })).toBeNaN();
  expect(stresses({ g: 2.1, x: Float64Array.of(2.1) })).toBeNaN();
  expect(mechanism({ z: Float64Array.of(0.9) })).toBeNaN();
});

test('fans keep a mesh whole', () => {
  const { section } = checkAnalysis(model([coulomb('soil', 10, 20)], [SLOPE]), 'it').layout;
  const { mesh } = new Mesher(section).refine(1000);
  const fanned = addFans(mesh, new Map([0, 1, 2, 3].map((node) => [node, 0.1])));
  const outline = ({ twins, segments }) => [...new Set(segments.filter((_, edge) => twins[edge] < 0))].sort();
  expect(fanned.regions.length).toBeGreaterThan(mesh.regions.length + 30);
  expect(meshArea(fanned)).toBeCloseTo(meshArea(mesh), 9);
  expect(fanned.regions.every((_, triangle) => triangleArea(fanned, triangle) > 0)).toBe(true);
  expect(outline(fanned)).toEqual(outline(mesh));
});

test.each([
  [{ water: { from: 'nothing' } }, /not a seepage analysis/],
  [{ find: 'load-factor' }, /nothing for its load factor/],
  [{ loads: [{ id: 'q', path: path(5, 3, 6, 3), pressure: 1 }] }, /Load "q".*not on the surface/],
  [{ standardSupports: false }, /nothing holds region "r0"/],
  [
    { reinforcement: [{ id: 'n', type: 'nail', path: path(10, 5, 30, 3), capacity: 1, bond: 1 }] },
    /"n".*leaves the soil/,
  ],
  [{ loads: [{ id: 'q', path: path(34, 10, 38, 10), pressure: 20 }] }, /"q".*spread over a length of 2/],
  [{ find: 'load-factor', loads: [{ id: 'q', path: path(34, 10, 38, 10), pressure: 20 }] }, /"q".*make it a footing/],
])('bad or doubtful input is named: %j', (settings, message) => {
  expect(checkProject(model([coulomb('sand', 0, 35)], [SLOPE], settings))[0].message).toMatch(message);
});
