import { expect, test } from 'vitest';
import { checkAnalysis } from '../../src/model/checks';
import { stabilityProblem } from '../../src/solver/stability/problem';
import { searchCircles } from '../../src/solver/stability/slices';
import { Chord } from '../../src/solver/stability/slices/arc';
import { bishop } from '../../src/solver/stability/slices/equilibrium';
import { Slicer } from '../../src/solver/stability/slices/slicer';
import { waterOf } from '../../src/solver/stability/water';
import { expectWithin, frictional, tresca } from '../support/deformation';
import { path, project, rectangle } from '../support/projects';

/** Each zone is a strength, an outline and perhaps a unit weight. */
function prepare(zones, settings = {}, parts = {}) {
  const model = project({
    materials: zones.map(([strength, , unitWeight = 20], i) => ({ id: `m${i}`, unitWeight, strength })),
    regions: zones.map(([, outline], i) => ({ id: `r${i}`, material: `m${i}`, outline })),
    analyses: [{ id: 'slope', type: 'stability', ...settings }],
    ...parts,
  });
  const { analysis, layout } = checkAnalysis(model, 'slope');
  const problem = stabilityProblem(model, analysis, layout);
  return [problem, waterOf(problem)];
}
const search = (...inputs) => searchCircles(...prepare(...inputs));
const factors = (...inputs) => search(...inputs).summary;
function expectBoth(share, summary, reference) {
  expectWithin(share, summary.bishop, reference.bishop ?? reference);
  expectWithin(share, summary.spencer, reference.spencer ?? reference);
}

const SLOPE = path(20, 25, 30, 25, 50, 35, 70, 35, 70, 20, 20, 20);
const ACADS = [[frictional(3, 19.6), SLOPE]];
const CUT = path(0, 0, 10, 0, 10, 5, 25, 5, 25, -5, 0, -5);
const level = (y) => ({ water: { piezometricLine: path(0, y, 140, y) } });
const tan = (degrees) => Math.tan((degrees * Math.PI) / 180);

test('ACADS 1(a) has the published factors, on a toe circle', () => {
  const { summary, lines, warnings } = search(ACADS);
  expectBoth(0.003, summary, { bishop: 0.987, spencer: 0.984 });
  expect(summary.circles.bishop.toe[0]).toBeCloseTo(30, 1);
  expect(lines.map(({ name }) => name)).toEqual(['bishop', 'spencer']);
  expect(warnings).toEqual([]);
});

test('ACADS 1(c), in three soils, has the published factor', () => {
  const { spencer } = factors([
    [frictional(5.3, 23), SLOPE, 19.5],
    [frictional(0, 38), path(30, 25, 50, 29, 54, 31, 70, 31, 70, 35, 50, 35), 19.5],
    [frictional(7.2, 20), path(20, 25, 30, 25, 40, 27, 52, 24, 70, 24, 70, 20, 20, 20), 19.5],
  ]);
  expectWithin(0.005, spencer, 1.375);
});

test('a mirrored section in survey coordinates has the same factors, and a face limits the search', () => {
  const far = [[ACADS[0][0], SLOPE.map(([x, y]) => [5e5 - x, 4e6 + y])]];
  const seismic = { kh: 0.1 };
  const mirrored = factors(far, { seismic });
  expectBoth(3e-4, mirrored, factors(ACADS, { seismic }));
  expect(mirrored.circles.spencer.toe[0]).toBeCloseTo(5e5 - 30, 0);
  expect(factors(far, { face: 'left' }).bishop).toBeNull();
});

test("Duncan and Wright's submerged slope has 1.60 under any depth of water", () => {
  const slope = [[frictional(100, 20), path(0, 15, 30, 15, 105, 45, 140, 45, 140, 0, 0, 0), 128]];
  const [shallow, deep] = [45, 1000].map((y) => factors(slope, level(y), { units: { system: 'us', time: 's' } }));
  expectBoth(0.005, shallow, 1.6);
  expectBoth(1e-4, deep, shallow);
});

test("a vertical cut has Taylor's number 3.83, with its buoyant weight under water", () => {
  expectBoth(0.002, factors([[tresca(25), CUT]]), (3.83 * 25) / (20 * 5));
  const long = path(-200, 0, 10, 0, 10, 5, 300, 5, 300, -5, -200, -5);
  expectBoth(0.002, factors([[tresca(25), long]], level(30)), (3.83 * 25) / (10.19 * 5));
});

test('a vertical cut with no tensile strength cracks, and stands only 2c/γ high', () => {
  const summary = factors([[tresca(25, { tensileStrength: 0 }), CUT]]);
  expectWithin(0.02, summary.bishop, (2 * 25) / (20 * 5));
  expect(summary.circles.bishop.head[1]).toBeCloseTo(5);
});

test('sand slides as an infinite slope, unless a least depth is asked for', () => {
  const sand = [[frictional(0, 35), SLOPE]];
  const { summary, warnings } = search(sand);
  expectBoth(0.001, summary, 2 * tan(35));
  expect(warnings).toEqual([expect.stringMatching(/only a skin/)]);
  expectBoth(0.001, factors(sand, { water: { ru: 0.3 } }), 2 * tan(35) * (1 - 0.3 * 1.25));
  expectBoth(0.001, factors(sand, { seismic: { kh: 0.2 } }), (tan(35) * (1 - 0.1)) / (0.5 + 0.2));
  // Davis's reduction with no dilation turns the reduced tan φ into sin φ.
  expectBoth(0.001, factors(sand, { flowRule: 'davis' }), Math.sqrt(3) * tan(35));
  expect(factors(sand, { slices: { minDepth: 2 } }).circles.bishop.depth).toBeCloseTo(2, 2);
});

test.each(['bedrock', 'elastic'])('a circle in soft clay touches %s and does not cut it', (model) => {
  const { circles } = factors([
    [tresca(30), path(-20, 25, 30, 25, 50, 35, 100, 35, 100, 10, -20, 10)],
    [{ model }, rectangle(-20, 10, 100, 20)],
  ]);
  expect(circles.bishop.centre[1] - circles.bishop.radius).toBeCloseTo(20, 2);
});

const FLAT = [[tresca(10), rectangle(-20, -10, 20, 0)]];

test("level clay has no factor unloaded, and Fellenius's 5.52 under a load or a footing", () => {
  expect(search(FLAT)).toMatchObject({ summary: { bishop: null, spencer: null }, lines: [], warnings: [] });
  const strip = { id: 'strip', path: path(0, 0, 2, 0) };
  expectWithin(0.002, factors(FLAT, { loads: [{ ...strip, pressure: 50 }] }).bishop, 55.2 / 50);
  expectWithin(0.002, factors(FLAT, { footings: [{ ...strip, force: [0, -100] }] }).bishop, 55.2 / 50);
});

// A quarter circle about (0, 4), from (-4, 0) to (4, 0), with a load on its right half. A bar down x = -2 cuts it at
// √28 − 4 from its head, and a level one at y = -1 cuts it at x = √7.
const [RESISTING, DRIVING] = [(10 * 32 * Math.PI) / 2, 50 * 4 * 2];
function quarterCircle(zones, settings = {}, parts = {}) {
  const loads = [{ id: 'q', path: path(0, 0, 10, 0), pressure: 50 }];
  const [problem, water] = prepare(zones, { loads, ...settings }, parts);
  const slicer = new Slicer(problem, water);
  const surface = slicer.surfaces.find(({ isClosed }) => !isClosed);
  const mass = slicer.cut(surface, 16, 24, new Chord([-4, 0], [4, 0]).arc(Math.PI / 4), 0, 200);
  return mass && bishop(mass, problem.soils).factor;
}
const IN_FRONT = Math.sqrt(28) - 4;
const nail = (more) => ({ type: 'nail', path: path(-2, 0, -2, -6), capacity: 100, bond: 10, ...more });
test.each([
  ['no bar', undefined, 0, 0],
  ['a nail that breaks', nail({ capacity: 30, spacing: 2 }), 2 * 15, 0],
  ['a nail that pulls out', nail({}), 2 * 10 * (6 - IN_FRONT), 0],
  ['a nail with no plate', nail({ plate: 0 }), 2 * 10 * IN_FRONT, 0],
  ['an anchor', nail({ type: 'anchor', bondLength: 2 }), 2 * 20, 0],
  ['a nail whose plate the slide reaches', nail({ path: path(-4.2, 0, -4.2, -6) }), 3.85 * 60, 0],
  ['a nail that is pushed', nail({ path: path(2, 0, 2, -6) }), 0, 0],
  ['a sheet', { type: 'geotextile', path: path(0, -1, 4, -1), capacity: 99 }, 0, 5 * 2 * 8 * (4 - Math.sqrt(7))],
])('one circle with a load and %s matches its closed form', (_, bar, fixedMoment, reducedMoment) => {
  const factor = quarterCircle(FLAT, { reinforcement: bar ? [{ id: 'bar', ...bar }] : [] });
  expectWithin(1e-4, factor, (RESISTING + reducedMoment) / (DRIVING - fixedMoment));
});

test('one circle is held by the socket of a nail in bedrock', () => {
  const zones = [...FLAT, [{ model: 'bedrock' }, rectangle(-20, -10, 20, -3)]];
  const factor = quarterCircle(zones, { reinforcement: [{ id: 'bar', ...nail({}) }] });
  expectWithin(1e-4, factor, RESISTING / (DRIVING - 2 * 10 * (6 - IN_FRONT)));
});

test('suction at its limit is a cohesion of s tan φ', () => {
  const sucked = factors(ACADS, { ...level(0), suctionLimit: 10 });
  expectBoth(0.003, sucked, factors([[frictional(3 + 10 * tan(19.6), 19.6), SLOPE]]));
});

test('one circle counts rising strength, partial factors, a thin seam and a void', () => {
  const [[clay, block]] = FLAT;
  const rising = quarterCircle([[tresca(10, { gradient: 3 }), block]], { partialFactors: 'EC7-DA1-2' });
  expectWithin(1e-4, rising, (RESISTING + 3 * 32 * (8 - 2 * Math.PI)) / 1.4 / DRIVING);
  const inSeam = 2 * (Math.acos(5 / Math.sqrt(32)) - Math.acos(5.02 / Math.sqrt(32)));
  const seamed = quarterCircle([...FLAT, [tresca(1), rectangle(-20, -1.02, 20, -1)]]);
  expectWithin(1e-4, seamed, (RESISTING - 9 * 32 * inSeam) / DRIVING);
  const holed = (hole) => ({
    regions: [
      { id: 'r', material: 'm0', outline: block },
      { id: 'void', material: null, outline: hole },
    ],
  });
  expectWithin(
    1e-4,
    quarterCircle([[clay, block]], {}, holed(rectangle(1, -1, 2, -0.5))),
    RESISTING / (DRIVING - 10 * 1.5),
  );
  expect(quarterCircle([[clay, block]], {}, holed(rectangle(1, -3, 2, -0.5)))).toBeNull();
});
