import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readDxf } from '../../../src/formats/import/dxf';
import { sectionDxf } from '../../../src/formats/section-dxf';
import { checkProject } from '../../../src/model/checks';
import { signedTwiceArea } from '../../../src/model/geometry/moments';
import { parseProject } from '../../../src/model/parse';
import { InputError } from '../../../src/model/problem';
import { resolveSection } from '../../../src/model/section';
import { solveAnalysis } from '../../../src/solver';

const section = (name, groups) => [0, 'SECTION', 2, name, groups, 0, 'ENDSEC'];
const dxf = (entities, { unit = 6, blocks = [], page = 'ANSI_1252' } = {}) => {
  const header = section('HEADER', [9, '$DWGCODEPAGE', 3, page, 9, '$INSUNITS', 70, unit]);
  const groups = [header, section('BLOCKS', blocks), section('ENTITIES', entities), 0, 'EOF'];
  return Buffer.from(groups.flat(9).join('\r\n'), 'latin1');
};
const pairs = (xy) => xy.map((value, i) => [i % 2 ? 20 : 10, value]);
const line = (layer, x, y, u, v) => [0, 'LINE', 8, layer, 10, x, 20, y, 11, u, 21, v];
const ring = (layer, ...xy) => [0, 'LWPOLYLINE', 8, layer, 70, 1, pairs(xy)];
const hatch = (layer, ...loops) => [0, 'HATCH', 8, layer, loops.map((xy) => [92, 2, 72, 0, 73, 1, pairs(xy)]), 75, 0];
const block = (name, entities) => [0, 'BLOCK', 2, name, entities, 0, 'ENDBLK'];
const read = (bytes, options = {}) => readDxf(bytes, 'a.dxf', options);
const dam = parseProject(readFileSync('resources/examples/01-zoned-dam.phreatic'));

/** The area that shows of each material. */
function areas(project) {
  const { points, edges } = resolveSection(project);
  const sums = {};
  for (const { from, to, left, right } of edges) {
    const area = signedTwiceArea([[0, 0], points[from], points[to]]) / 2;
    for (const [region, sign] of [
      [left, 1],
      [right, -1],
    ]) {
      const material = project.regions[region]?.material;
      if (material) sums[material] = (sums[material] ?? 0) + sign * area;
    }
  }
  return sums;
}
const about = (sums, digits) =>
  Object.fromEntries(Object.entries(sums).map(([k, v]) => [k, expect.closeTo(v, digits)]));

const mm = (...metres) => metres.map((value) => 1000 * value);
const untidy = dxf(
  [
    ring('0', ...mm(-50, 20, 170, 20, 170, 175, -50, 175)),
    [0, 'TEXT', 8, '0', 1, 'Section A-A'],
    line('DIMS', ...mm(0, 90, 116, 110)),
    [line('0', ...mm(-25, 100, -25, 80)), 67, 1],
    hatch('WEATHERED_ROCK', mm(-25, 80, 140, 80, 140, 92, -25, 92)),
    ring('alluvium', ...mm(-25, 92.02, 58.99, 92.02, 54, 100, -25, 100)),
    hatch('Alluvium', mm(69, 92, 140, 92, 140, 100, 74, 100)),
    hatch('Clay core', mm(54, 100, 59, 92, 69, 92, 74, 100, 66.5, 123, 61.5, 123)),
    [0, 'INSERT', 8, 'Drain gravel', 2, 'drain', 41, 1000, 42, 1000, 10, -74000, 20, 100000, 230, -1],
    line('Shell fill', ...mm(0.05, 100.02, 40, 116)),
    line('Shell fill', ...mm(30, 112, 60.05, 124.02)),
    line('Shell fill', ...mm(59.95, 124, 67.96, 124)),
    line('Shell fill', ...mm(68.04, 123.98, 112, 102)),
    line('Shell fill', ...mm(112, 102, 68.04, 123.98)),
  ],
  { unit: 4, blocks: block('DRAIN', ring('0', 0, 0, -42, 0, -38, 2, -2.5, 2, 4.5, 23, 7.5, 23)) },
);

test('an untidy drawing of a zoned dam gives the discharge of the clean one', { timeout: 60_000 }, async () => {
  const { project, notes, strays } = read(untidy, { into: dam });
  expect(project.materials).toEqual(dam.materials);
  expect(strays).toEqual([]);
  expect(checkProject(project)).toEqual([]);
  expect(notes.map(({ text }) => text).join()).toMatch(/Gaps.*Overshoots.*Slivers.*Repeated.*frame/);
  const discharge = async (each) => (await solveAnalysis(each, 'Full supply', () => {})).summary.discharge.value;
  // Each is within the analysis's tolerance of 0.2%.
  expect(Math.abs((await discharge(project)) / (await discharge(dam)) - 1)).toBeLessThan(0.004);
});

test('our own export comes back, with its void and wall', () => {
  const regions = [
    ...dam.regions,
    {
      id: 'Gallery',
      material: null,
      outline: [
        [62, 95],
        [65, 95],
        [65, 98],
      ],
    },
  ];
  const into = {
    ...dam,
    regions,
    walls: [
      {
        id: 'Wall 1',
        path: [
          [64, 92],
          [64, 85],
        ],
      },
    ],
  };
  const frame = { lines: [{ name: 'streamlines', polylines: [{ points: [0, 85, 100, 110] }] }] };
  const { project } = read(Buffer.from(sectionDxf(into, frame, undefined, ['Note'])), { into });
  expect(areas(project)).toEqual(about(areas(into), 5));
  expect(project.walls).toEqual(into.walls);
});

test.each([
  ['a bulge', [0, 'LWPOLYLINE', 8, 'A', 70, 1, 10, 0, 20, 0, 42, 1, 10, 2, 20, 0], Math.PI / 2],
  ['a mirrored arc', [0, 'ARC', 8, 'A', 40, 1, 50, 0, 51, 90, 230, -1, line('A', -1, 0, 0, 1)], Math.PI / 4 - 0.5],
  ['an ellipse', [0, 'ELLIPSE', 8, 'A', 10, 5e5, 20, 6e6, 11, 2, 21, 0, 40, 0.5], 2 * Math.PI],
  [
    'a spline',
    [
      0,
      'SPLINE',
      8,
      'A',
      71,
      2,
      [0, 0, 0, 1, 1, 1].map((k) => [40, k]),
      pairs([0, 0, 1, 1, 2, 0]),
      line('A', 0, 0, 2, 0),
    ],
    2 / 3,
  ],
  ['a hatch with a hole', hatch('A', [0, 0, 4, 0, 4, 1, 0, 1], [1, 0.25, 2, 0.25, 2, 0.75]), 3.75],
])('%s has its area', (_, entities, area) => {
  expect(areas(read(dxf(entities)).project).A / area).toBeCloseTo(1, 3);
});

test('a wide gap is shown, and closed on request', () => {
  const bytes = dxf([ring('0', 0, 0, 40, 0, 40, 10, 0, 10), line('0', 20, 0, 20, 9)]);
  const { notes, strays } = read(bytes);
  expect(notes.find(({ kind }) => kind === 'lost').at).toEqual([[20, 9]]);
  expect(strays).toHaveLength(1);
  expect(areas(read(bytes, { gap: 1.5 }).project)).toEqual({ 'Zone 1': 200, 'Zone 2': 200 });
});

test('names are read in their code page', () => {
  const { project } = read(dxf(ring('\xc8\xeb \\U+00E9', 0, 0, 9, 0, 0, 3), { page: 'ANSI_1251', unit: 2 }));
  expect([project.materials[0].id, project.units.system]).toEqual(['Ил é', 'us']);
});

test('wrong files are refused with their cause', () => {
  const insert = [0, 'INSERT', 2, 'A'];
  expect(() => read(Buffer.from('AC1032\0\0'))).toThrow(/DWG.*Save As/);
  expect(() => read(untidy.subarray(0, 600))).toThrow(/cut short/);
  expect(() => read(dxf(insert, { blocks: block('A', insert) }))).toThrow(/nested/);
  expect(() => read(dxf([insert, 70, 30000, 71, 30000], { blocks: block('A', []) }))).toThrow(/entities/);
});

test('a damaged copy gives a sound section or an InputError', () => {
  let seed = 1;
  const random = (n) => (seed = (seed * 48271) % 2147483647) % n;
  for (let trial = 0; trial < 300; trial++) {
    const bytes = Buffer.from(untidy);
    for (let i = random(3); i >= 0; i--) bytes[random(bytes.length)] = '0123456789-e.\n'.charCodeAt(random(14));
    let project;
    try {
      ({ project } = read(bytes));
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
    if (project) resolveSection(project);
  }
});
