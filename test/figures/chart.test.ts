import { expect, test } from 'vitest';
import { drawChart } from '../../src/figures/chart';
import type { Lines, Mark, Text } from '../../src/figures/drawing';
import { figure, type ChartFigure } from '../../src/model/figure-schema';
import { validateProject } from '../../src/model/parse';
import type { Solved } from '../../src/model/publishing';
import type { Frame, Series } from '../../src/model/result';
import { block, sampleResult } from '../main/support/samples';

// prettier-ignore
const WALL = { id: 'Pile', path: [[4, 2], [4, 0]] };
const project = validateProject({ ...block(['flow', 'old']), walls: [WALL] });
const BOX = { left: 10, top: 20, width: 160, height: 90 };
const BLUE = '#0072b2';

/** The block in three parts, with a head of 10 - x / 2. The middle one is dry. */
const points = Float64Array.from([0, 4, 6, 10].flatMap((x) => [x, 0, x, 2]));
const triangles = Uint32Array.from([0, 2, 4].flatMap((i) => [i, i + 2, i + 3, i, i + 3, i + 1]));
const frame: Frame = {
  mesh: { points, triangles, edges: new Uint32Array(), regions: new Int32Array(6) },
  fields: [
    { name: 'head', label: 'Head', unit: 'm', components: 1, values: Float64Array.of(10, 10, 8, 8, 7, 7, 5, 5) },
  ],
  lines: [],
  dry: Uint8Array.of(0, 0, 1, 1, 0, 0),
};
const history = (id: string, label: string, unit: string, values: number[]): Series => ({
  ...{ id, label },
  x: { label: 'Time', unit: 'd', values: Float64Array.of(0, 1, 10, 100) },
  y: { label, unit, values: Float64Array.from(values) },
});
const series = [
  history('settlement', 'Settlement', 'm', [0, 0.1, 0.3, 0.4]),
  { ...history('force', 'Force', 'kN', [-2, 9, 1, 6]), averaged: Float64Array.of(-1, 4, 5, 4) },
];
const refinements = [
  { nodes: 100, value: 5e-5, error: 1e-5, elements: 0, wireframe: frame.mesh },
  { nodes: 1000, value: 4.5e-5, error: 2e-6, elements: 0, wireframe: frame.mesh },
];
const solved = (index: number): Solved => ({
  ...{ project, analysis: project.analyses[index], key: '', isOutOfDate: index > 0, frame: async () => frame },
  result: { ...sampleResult(), frames: [frame], series, refinements },
});
const results = new Map(project.analyses.map(({ id }, i) => [id, solved(i)]));

async function chart(settings: object) {
  const one = figure.parse({ type: 'chart', id: 'c', analysis: 'flow', ...settings }) as ChartFigure;
  const drawn = await drawChart(
    { project, results, version: '', today: '' },
    one,
    BOX,
    (text, size) => 0.55 * size * text.length,
  );
  const textsIn = (marks: Mark[]): Text[] =>
    marks.flatMap((mark) => (mark.kind === 'group' ? textsIn(mark.marks) : mark.kind === 'text' ? [mark] : []));
  const paths = drawn.marks.filter((mark) => mark.kind === 'lines');

  /** Reads a place as a person would: from the first and last numbers on an axis, and the grid lines beside them. */
  function reader(way: 'x' | 'y', isLogarithmic = false) {
    const value = ({ text }: Text) => Number(text.replace('−', '-'));
    const numbers = textsIn(drawn.marks).filter(
      (text) => !isNaN(value(text)) && (text.anchor === 'end') === (way === 'y'),
    );
    const grid = paths[1].lines
      .filter((line) => (line[0] === line[2]) === (way === 'x'))
      .map((line) => line[way === 'x' ? 0 : 1]);
    const [[a, from], [b, to]] = [numbers[0], numbers.at(-1)!].map((text) => [
      grid.find((at) => Math.abs(at - text[way]) < 1.5)!,
      value(text),
    ]);
    return (at: number) =>
      isLogarithmic ? from * (to / from) ** ((at - a) / (b - a)) : from + ((to - from) * (at - a)) / (b - a);
  }
  const read = ({ lines }: Lines, isLogarithmic = false) => {
    const readers = [reader('x', isLogarithmic), reader('y')];
    return lines.map((line) => Array.from(line, (at, i) => Number(readers[i % 2](at).toFixed(2)) + 0));
  };
  const stroked = (colour: string) => paths.filter(({ stroke }) => stroke?.colour === colour);
  return { ...drawn, paths, read, stroked, texts: textsIn(drawn.marks).map(({ text }) => text) };
}

// prettier-ignore
const [HEAD, SETTLEMENT, FORCE] = [{ type: 'line', field: 'head', path: [[-2, 0], [10, 0]] }, { type: 'series', id: 'settlement' }, { type: 'series', id: 'force' }];

test('a line has gaps where it is dry or outside, and measured points lie where their numbers say', async () => {
  const { read, stroked, paths, texts, title } = await chart({
    series: [HEAD, { type: 'measured', label: '<P1>', points: [[3, 11]] }],
  });
  // prettier-ignore
  expect(read(stroked(BLUE)[0])).toEqual([[2, 10, 6, 8], [8, 7, 12, 5]]);
  const [circle] = read(paths.at(-1)!);
  expect([circle[0], circle[13]]).toEqual([3, 11]);
  expect(texts).toEqual(expect.arrayContaining(['Distance (m)', 'Head (m)', '<P1>']));
  expect(title).toBe('flow: head from (-2, 0) to (10, 0)');
});

test('a line stands upright against its elevation or its distance, which runs the way that it does', async () => {
  // prettier-ignore
  const series = [{ ...HEAD, analysis: 'old', path: [[0, 2], [10, 0]] }];
  const raised = await chart({ series, vertical: 'elevation' });
  // prettier-ignore
  expect(raised.read(raised.stroked(BLUE)[0]).map((run) => [...run.slice(0, 2), ...run.slice(-2)])).toEqual([[10, 2, 8, 1.2], [7, 0.8, 5, 0]]);
  expect(raised.texts).toEqual(expect.arrayContaining(['Elevation (m)', 'Head (m)']));
  expect(raised.title).toBe('old: head from (0, 2) to (10, 0)');

  const deep = await chart({ series, vertical: 'distance' });
  const [curve] = deep.stroked(BLUE);
  expect(deep.read(curve)[1].slice(-2)).toEqual([5, 10.2]);
  expect(curve.lines[1][1]).toBeGreaterThan(curve.lines[0][1]);
});

test('a line along a wall is read on its side, and named for that face', async () => {
  // Looking down the wall, the wet soil is on the right, which is the left of the section.
  const series = [
    { ...HEAD, path: WALL.path, side: 'left' },
    { ...HEAD, path: WALL.path },
    { ...HEAD, path: WALL.path.toReversed(), side: 'left' },
  ];
  const { warnings, texts } = await chart({ series });
  expect(warnings).toEqual([expect.stringContaining('no values for "Along Pile (right face)"')]);
  expect(texts.filter((text) => text === 'Along Pile (left face)')).toHaveLength(2);
});

test('settlement goes down unless that is turned off, on a logarithmic time axis too', async () => {
  for (const reversed of [undefined, false]) {
    const { read, stroked, warnings } = await chart({
      series: [SETTLEMENT],
      x: { logarithmic: true },
      y: { reversed },
    });
    const [curve] = stroked(BLUE);
    expect(read(curve, true)).toEqual([[1, 0.1, 10, 0.3, 100, 0.4]]);
    expect(curve.lines[0][5] > curve.lines[0][1]).toBe(reversed === undefined);
    expect(warnings).toEqual([]);
  }
});

test('a running mean lies over its raw curve, and limits cut both', async () => {
  const { read, paths } = await chart({ series: [FORCE], x: { from: 1, to: 10 }, y: { from: 3, to: 8 } });
  const [raw, mean] = paths.slice(-2).map((path) => read(path).flat());
  expect(raw.slice(-4)).toEqual([expect.closeTo(2.125, 1), 8, 7.75, 3]);
  expect([mean[0], ...mean.slice(-2)]).toEqual([1, 10, 5]);
});

test('convergence has error bars, and gives its power of ten to the unit', async () => {
  const { read, stroked, texts } = await chart({ series: [{ type: 'convergence' }] });
  const [bars, curve] = stroked(BLUE).map((path) => read(path, true));
  expect(curve).toEqual([[100, 5, 1000, 4.5]]);
  // prettier-ignore
  expect([bars[0], bars[3]]).toEqual([[100, 4, 100, 6], [1000, 4.3, 1000, 4.7]]);
  expect(texts).toContain('Discharge (10⁻⁵ m³/s per m)');
});

test('twelve grey curves all differ, under a legend that says which are out of date', async () => {
  const many = Array.from({ length: 12 }, (_, i) => ({ ...HEAD, analysis: i ? 'flow' : 'old' }));
  const { paths, marks, texts } = await chart({ series: many, greyscale: true });
  const drawn = paths.slice(-24);
  for (const { stroke, fill } of drawn) expect(fill ?? stroke!.colour).toMatch(/^#(..)\1\1$/);
  const shape = ({ lines: [line] }: Lines) => `${line.length} ${(line[2] - line[0]).toFixed(3)}`;
  expect(new Set(many.map((_, i) => `${drawn[2 * i].stroke!.dashes} ${shape(drawn[2 * i + 1])}`)).size).toBe(12);
  expect(texts).toEqual(expect.arrayContaining(['old (out of date)', 'flow']));
  const legend = marks.find((mark) => mark.kind === 'group')!;
  const lowest = Math.max(...legend.marks.map((mark) => (mark.kind === 'group' ? mark.shift![1] + 3 : 0)));
  expect(legend.shift![1] + lowest).toBeLessThan(paths[3].lines[0][1] - 1);
});

test('any span of data, on either kind of axis, with limits or without, is numbered and shown', async () => {
  for (const least of [1e-30, 3.7e-6, 0.5, 680, 4_200_013])
    for (const ratio of [1, 1.0001, 1.8, 2.2, 2.9, 40, 1e25])
      for (const logarithmic of [false, true])
        for (const limits of [{}, { from: least }, { to: least * ratio }, { from: least, to: 1.01 * least * ratio }]) {
          const axis = { logarithmic, ...limits };
          const points = [least, least * ratio].map((value) => [value, value]);
          const { paths } = await chart({ series: [{ type: 'measured', label: 'P', points }], x: axis, y: axis });
          const name = JSON.stringify([points, axis]);
          const upright = paths[1].lines.filter((line) => line[0] === line[2]).length;
          expect(Math.min(upright, paths[1].lines.length - upright), name).toBeGreaterThan(1);
          expect(paths.at(-1)!.lines, name).toHaveLength(2);
        }
});

test('it says what a logarithm or the limits leave out', async () => {
  expect((await chart({ series: [FORCE], y: { logarithmic: true } })).warnings).toEqual([
    expect.stringMatching(/^Figure "c" .* cannot show 1 of the 4 points of "Force"/),
  ]);
  expect(
    (await chart({ series: [HEAD, { type: 'measured', label: 'P', points: [[1, 50]] }], y: { to: 12 } })).warnings,
  ).toEqual([expect.stringContaining('leave out all of "P"')]);
});

// prettier-ignore
test.each([
  [{ series: [SETTLEMENT, FORCE] }, /mixes m \("Settlement"\) and kN \("Force"\) on its y axis/],
  [{ series: [{ ...FORCE, id: 'forse' }] }, /Did you mean "force"\? Choose from "settlement", "force"/],
  [{ series: [{ ...HEAD, field: 'toString' }] }, /field "toString".* Choose from "head"/],
  [{ series: [{ ...HEAD, analysis: 'other' }] }, /result of analysis "other"/],
  [{ series: [{ ...HEAD, path: [[5, 0], [5, 2]] }] }, /crosses no wet soil/],
  [{ series: [HEAD], y: { logarithmic: true, from: 0 } }, /limits must be above zero/],
  [{ series: [HEAD], y: { from: 9, to: 6 } }, /lower limit first/],
  [{ series: [HEAD], vertical: 'elevation' }, /level line against elevation/],
  [{ series: [SETTLEMENT], vertical: 'distance' }, /only a series along a line/],
  [{ series: [HEAD], y: { from: 11 } }, /leave out all/],
  [{ series: [{ type: 'measured', label: 'P', points: [[1, -1]] }], y: { logarithmic: true } }, /not above zero/],
  [{ series: Array(12).fill({ ...HEAD, label: 'long '.repeat(100) }) }, /no room/],
])('refusal %# names the figure and the remedy', async (settings, message) => {
  const error = await chart(settings).catch((thrown) => thrown);
  expect(error.problems).toMatchObject([{ message: expect.stringMatching(message), object: { kind: 'figure', id: 'c' } }]);
  expect(error.message).toMatch(/^Figure "c" /);
});
