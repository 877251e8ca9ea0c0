import fc from 'fast-check';
import { expect, test } from 'vitest';
import { importFile } from '../../../src/formats/import';
import { checkProject } from '../../../src/model/checks';
import { InputError } from '../../../src/model/problem';
import { solveAnalysis } from '../../../src/solver';
import { deck, elementCard, grid, nodeCard, SERIES } from './s2d-fixture';

const read = (text, options = {}) => importFile(Buffer.from(text), 'model.s2d', options);
const said = ({ notes }, wanted) => notes.flatMap(({ kind, text }) => (kind === wanted ? text : [])).join('\n');
const ends = (width) => (x) => (x === 0 && [1, 16]) || (x === width && [1, 10]);

async function solved(text, options = {}) {
  const { project } = read(text, options);
  expect(checkProject(project)).toEqual([]);
  const { summary } = await solveAnalysis(project, 'Seepage', () => {});
  expect(summary.status).toBe('converged');
  return summary;
}
const discharge = async (text, options = {}) => (await solved(text, options)).discharge.value;

test('soils in series come back as two rectangles', async () => {
  const imported = read(SERIES);
  expect(imported.project.regions.map(({ outline }) => outline.length)).toEqual([4, 4]);
  expect(said(imported, 'lost')).toBe('');
  expect(await discharge(SERIES)).toBeCloseTo(4, 6);
  expect(await discharge(SERIES, { unit: 'cm' })).toBeCloseTo(4e-4, 9);
});

test('triangles are read, and the first conductivity lies at its angle', async () => {
  expect(await discharge(grid(3, 2, { at: ends(3), triangles: true, soils: [[8, 0.5, 90]] }))).toBeCloseTo(2, 6);
});

test('nodes and elements that are left out are generated', () => {
  const cards = [
    ...[nodeCard(1, 1, 1, 0, 0, 5), nodeCard(4, 0, 1, 3, 0, 8), nodeCard(5, 0, 1, 0, 1, 4), nodeCard(8, 0, 0, 3, 1)],
    ...[elementCard(1, 1, 2, 6, 5, 1), elementCard(3, 3, 4, 8, 7, 1)],
  ];
  const { project } = read(deck([8, 3], cards, { datum: 100, water: 62.4 }));
  expect(project.units.system).toBe('us');
  expect(project.regions[0].outline.map(String).sort()).toEqual(['0,0', '0,1', '3,0', '3,1']);
  expect(project.analyses[0].boundaries).toMatchObject([{ value: 104, along: [0, 1, 2, 3, 4] }]);
});

test('flow to a well is Thiem’s, for the whole circle', async () => {
  const well = grid(4, 2, { left: 1, geometry: 'AXSY', at: (x) => (x === 1 && [1, 10]) || (x === 5 && [1, 16]) });
  expect((await discharge(well)) / ((2 * Math.PI * 2 * 2 * 6) / Math.log(5))).toBeCloseTo(1, 2);
});

test('flux cards and nodal flows keep their totals', async () => {
  const outlet = (x) => x === 4 && [1, 10];
  expect(await discharge(grid(4, 2, { at: outlet, fluxes: [[[1, 2], [2, 2], '2.5D-1']] }))).toBeCloseTo(0.25, 6);
  expect(await discharge(grid(4, 2, { at: (x, y) => outlet(x) || (x === 0 && [-1, y + 1]) }))).toBeCloseTo(6, 6);
});

test('tailwater between two nodes meets the exit face at its level, and gives Charny’s discharge', async () => {
  const at = (x, y) => (x === 0 && [1, 4]) || (x === 4 && (y < 2 ? [1, 1.5] : [2]));
  expect((await discharge(grid(4, 4, { at, model: 0 }))) / ((2 * (4 ** 2 - 1.5 ** 2)) / 8)).toBeCloseTo(1, 2);
  // An exit node under water is no jump of head either.
  const drowned = grid(4, 4, { at: (x, y) => (x === 4 && y < 2 ? [1, 2.5] : at(x, y)), model: 0 });
  expect(checkProject(read(drowned).project)).toEqual([]);
});

test('a line of heads within the soil acts there', async () => {
  const inside = (x) => (x === 2 && [1, 16]) || ((x === 0 || x === 4) && [1, 10]);
  expect(await discharge(grid(4, 2, { at: inside }))).toBeCloseTo(24, 6);
  const soils = [
    [2, 2],
    [1, 1],
  ];
  expect(await discharge(grid(4, 2, { at: inside, soil: (x) => (x < 2 ? 1 : 2), soils }))).toBeCloseTo(18, 6);
});

test('a lone head is kept, and what has no place is listed with its position', () => {
  const at = (x, y) => (x === 0 && [1, 16]) || (x === 3 && y === 0 && [1, 10]) || (x === 2 && y === 1 && [-1, -3]);
  const imported = read(grid(4, 2, { at }));
  expect(imported.project.analyses[0].boundaries[1].path.map(([x]) => x).sort()).toEqual([2.6, 3.4]);
  expect(imported.notes.find(({ kind }) => kind === 'lost').at).toEqual([[2, 1]]);
});

test('a hole and an impervious soil are voids, and doubled nodes are a wall', () => {
  const soil = (x, y) => (y === 1 && x === 1 ? 0 : y === 1 && x === 3 ? 2 : 1);
  const holed = read(
    grid(5, 3, {
      at: ends(5),
      soil,
      soils: [
        [1, 1],
        [0, 0],
      ],
    }),
  );
  expect(holed.project.regions.map(({ material }) => material)).toEqual(['Material 1', null, null]);

  const whole = grid(2, 2, { at: ends(2) }).split('\n');
  const cards = [
    ...whole.slice(3, 12),
    nodeCard(10, 0, 0, 1, 2),
    ...whole.slice(12, 15),
    elementCard(4, 5, 8, 9, 10, 1),
  ];
  const { project } = read(deck([10, 4], cards));
  expect(project.regions).toHaveLength(1);
  expect(project.walls).toEqual([
    {
      id: 'Wall 1',
      path: [
        [1, 2],
        [1, 1],
      ],
    },
  ]);
});

test.each([
  [0, [0, 0], undefined],
  [0, [0.1, 0], { model: 'linear-front', kr0: 0.1, h0: -0.01 }],
  [1, [0.01, -0.5], { model: 'linear-front', kr0: 0.01, h0: -0.5 }],
  [2, [0.8, 1.6], { model: 'van-genuchten', alpha: 0.8, n: 1.6 }],
])('unsaturated option %i with %j', (model, curve, unsaturated) => {
  const { project } = read(
    grid(2, 2, { at: (x) => (x === 0 && [1, 2]) || (x === 2 && [2]), model, soils: [[1, 1, 0, ...curve]] }),
  );
  expect(project.analyses[0].confined).toBe(false);
  expect(project.materials[0].hydraulic.unsaturated).toEqual(unsaturated);
});

test('added to a project, it takes that project’s units', () => {
  const into = { ...read(SERIES).project, units: { system: 'us', time: 'h' } };
  const { materials, analyses } = read(SERIES, { into, time: 'd' }).project;
  expect(materials[2].hydraulic.k).toBeCloseTo(2 / 0.3048 / 24);
  expect(analyses[1].boundaries[0].value).toBeCloseTo(16 / 0.3048);
});

test.each([
  [SERIES.slice(0, SERIES.lastIndexOf('\n    7')), /should hold an element/],
  ['SEEPSUP\nSEEP "model.s2d"\n', /import the \.s2d file that it names/],
  [SERIES.replace('16', '1x'), /Line 5 .*"1x"/],
  [SERIES.replace(/\n$/, '   17   18\n'), /after column 30/],
  [SERIES.replace(/ +16/, '\t16'), /tab/],
  ['{ "format": "phreatic" }', /open it instead/],
  ['', /empty/],
])('a wrong file is refused with its cause (%#)', (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

test('a damaged copy is read or refused, and nothing else', () => {
  const at = (x, y) => (x === 0 && [1, 2]) || (x === 3 && (y ? [2] : [1, 0.5]));
  const dam = grid(3, 2, { at, triangles: true, fluxes: [[[1, 2], [2, 2], 0.1]] });
  const digits = [...dam.matchAll(/ ?\d/g)].map(({ 0: { length }, index }) => index + length - 1);
  const edit = fc.tuple(
    fc.oneof(fc.constantFrom(...digits), fc.nat(dam.length - 1)),
    fc.constantFrom(...'0123459 -e,\n'),
  );
  const edited = fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce((text, [i, by]) => text.slice(0, i) + by + text.slice(i + 1), dam));
  const cut = fc.nat(dam.length).map((length) => dam.slice(0, length));
  fc.assert(
    fc.property(fc.oneof(edited, edited, cut), (text) => {
      try {
        checkProject(read(text).project);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }),
    { seed: 10, numRuns: Number(process.env.PROPERTY_RUNS ?? 300) },
  );
});
