import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { expect, onTestFinished, test } from 'vitest';
import { dispatch } from '../../src/main/dispatch';
import { createHost } from '../../src/main/host';
import { fileNameFor } from '../../src/model/file-name';
import { deformation, ground } from '../support/deformation';
import { path, rectangle, seepage, soil } from '../support/projects';
import { phreatic, projectFile } from './support/program';

/** The head falls evenly from 12 at x = 0 to 2 at x = 10. */
const channel = (settings = {}) =>
  seepage(
    {
      title: 'Süd %%d <b>',
      materials: [soil('=1+1', 2)],
      regions: [{ id: '../x', material: '=1+1', outline: rectangle(0, 0, 10, 1) }],
    },
    [
      { id: 'a&b,"c"', type: 'head', value: 12, path: path(0, 0, 0, 1) },
      { id: '@out', type: 'head', value: 2, path: path(10, 0, 10, 1) },
    ],
    { confined: true, ...settings },
  );

const column = (pressure) =>
  deformation([ground('clay', 1000, 0, { model: 'tresca', cohesion: 10 })], [rectangle(0, 0, 1, 2)], {
    spacing: 0.5,
    kinematics: 'small-strain',
    initialStress: 'weightless',
    standardSupports: false,
    supports: [{ id: 'corner', type: 'roller', path: path(0, 2, 0, 0, 1, 0) }],
    loads: [{ id: 'q', path: path(0, 2, 1, 2), pressure }],
    stages: [{ id: 'load', type: 'static', frames: 2 }],
  });

function exported(file, name, ...options) {
  const output = join(dirname(file), name);
  const run = phreatic(['export', file, '-o', output, ...options]);
  return { ...run, text: existsSync(output) ? readFileSync(output, 'utf8') : null };
}

const rowsOf = (text) => Papa.parse(text, { header: true, skipEmptyLines: true }).data;

function arrayIn(vtu, name, Type = Float64Array) {
  const bytes = Buffer.from(new RegExp(`Name="${name}"[^>]*>([^<]*)`).exec(vtu)[1], 'base64');
  expect(bytes.readUInt32LE(0)).toBe(bytes.length - 4);
  return new Type(Uint8Array.from(bytes.subarray(4)).buffer);
}

test('export solves once, and its CSV, VTU and DXF hold the exact heads with names as text', () => {
  const file = projectFile(channel());
  const nodes = exported(file, 'nodes.csv');
  expect(nodes).toMatchObject({ status: 0, stderr: expect.stringContaining('Solving analysis "flow"') });
  for (const row of rowsOf(nodes.text)) {
    expect(Number(row['Total head (m)'])).toBeCloseTo(12 - row['x (m)'], 8);
    expect(Number(row['Darcy velocity, x (m/s)'])).toBeCloseTo(2, 8);
    expect(row.Material).toBe("'=1+1");
  }

  const summary = exported(file, 'summary.csv', '--table', 'summary');
  expect(summary.stderr).toBe('');
  const names = rowsOf(summary.text).map((row) => row.Quantity);
  expect(names).toEqual(expect.arrayContaining([expect.stringMatching(/^a&b,"c"/), expect.stringMatching(/^'@out/)]));

  const vtu = exported(file, 'out.VTU').text;
  const points = arrayIn(vtu, 'Points');
  arrayIn(vtu, 'head').forEach((head, point) => expect(head).toBeCloseTo(12 - points[3 * point], 8));
  expect(Math.max(...arrayIn(vtu, 'connectivity', Int32Array))).toBe(points.length / 3 - 1);
  expect([...arrayIn(vtu, 'sound', Int32Array)]).toEqual([1]);

  const dxf = exported(file, 'out.dxf').text.replace(/\r\n */g, '|');
  const labels = [...dxf.matchAll(/TEXT\|8\|CONTOUR-VALUES\|10\|([^|]*).*?\|1\|([^|]*)/g)];
  expect(labels).toHaveLength(9);
  for (const [, x, head] of labels) expect(Number(x)).toBeCloseTo(12 - head, 8);
  expect(dxf).toMatch(/POLYLINE\|8\|SOIL-_1_1\|.*?\|70\|1\|/);
  expect(dxf).toContain('S\\U+00FCd \\U+0025%d <b>: flow');
});

test('a usual figure is found under the analysis that its id names', () => {
  const project = channel();
  const analyses = [...project.analyses, { ...project.analyses[0], id: 'flow again' }];
  const { text } = exported(projectFile({ ...project, analyses }), 'out.svg', '--figure', 'flow-again-head');
  expect(text).toContain('flow again: total head');
});

test('a PVD lists every frame, and --no-save leaves no results', () => {
  const file = projectFile(column(10));
  const { status, text } = exported(file, 'a&b.pvd', '--no-save');
  expect(status).toBe(0);
  expect([...text.matchAll(/timestep="(.*?)" part="0" file="(.*?)"/g)].map((match) => match.slice(1))).toEqual(
    [0, 0.5, 1].map((time, i) => [`${time}`, `a&#38;b.frames/0000${i}.vtu`]),
  );
  const half = readFileSync(join(dirname(file), 'a&b.frames/00001.vtu'), 'utf8');
  expect(Math.max(...arrayIn(half, 'settlement'))).toBeCloseTo(0.01, 8);
  expect(readdirSync(dirname(file)).sort()).toEqual(['a&b.frames', 'a&b.pvd', 'dam.phreatic']);
});

test('a collapse is said in every format, and exits with 1', () => {
  const file = projectFile(column(40));
  const series = exported(file, 'out.csv', '--table', 'series');
  expect(new Set(rowsOf(series.text).map((row) => row.Caveat))).toEqual(new Set(['The ground collapsed']));
  for (const { status, stderr, text } of [
    series,
    ...['vtu', 'dxf', 'svg'].map((format) => exported(file, `out.${format}`)),
  ]) {
    expect(status).toBe(1);
    expect(stderr).toContain('The ground collapsed');
    expect(text).toMatch(/collapsed/i);
  }
});

test.each([
  [['out.xyz'], /end it with \.vtu, \.pvd/],
  [['out.vtu', '--dpi', '300'], /--dpi does not apply to a \.vtu file/],
  [['out.csv', '--table', 'summary', '--time', '1'], /--time does not apply to the summary/],
  [['no/out.vtu'], /its folder does not exist/],
  [['out.dxf', '--field', 'colour'], /no field "colour"; choose from head/],
  [['out.svg', '--figure', 'nonesuch'], /no figure "nonesuch"; choose from/],
  [['out.vtu', '--analysis', 'other'], /no analysis "other"/],
])('bad usage %j is named, and nothing is written', (args, message) => {
  expect(exported(projectFile(channel()), ...args)).toMatchObject({
    status: 2,
    text: null,
    stderr: expect.stringMatching(message),
  });
});

test('report writes a PDF or a DOCX', () => {
  const file = projectFile(channel());
  for (const [name, start] of [
    ['r.pdf', '%PDF'],
    ['r.docx', 'PK\x03\x04'],
  ]) {
    expect(phreatic(['report', file, '-o', join(dirname(file), name)]).status).toBe(0);
    expect(readFileSync(join(dirname(file), name), 'latin1').slice(0, 4)).toBe(start);
  }
});

test('the host publishes a held run, says when it is out of date, and takes no other inputs for its own', async () => {
  const host = createHost();
  onTestFinished(host.close);
  const [solved, edited] = [column(10), column(12)];
  await host.run('run', solved, 'soil');
  const publish = (project, from, format) =>
    dispatch(host, 'publish', [
      project,
      [{ analysisId: 'soil', solvedId: 'soil', runId: 'run', project: from }],
      { kind: 'data', format, analysis: 'soil' },
      '../x',
    ]);
  const zipped = await publish(solved, solved, 'pvd');
  expect(zipped.extension).toBe('zip');
  expect(Object.keys(unzipSync(zipped.bytes)).sort()).toEqual([
    'x.frames/00000.vtu',
    'x.frames/00001.vtu',
    'x.frames/00002.vtu',
    'x.pvd',
  ]);
  const [row] = rowsOf(strFromU8((await publish(solved, solved, 'csv')).bytes));
  expect([row.Frame, row.Caveat]).toEqual([expect.stringContaining('load'), undefined]);
  expect(strFromU8((await publish(edited, solved, 'csv')).bytes)).toContain('Out of date');
  expect(await publish(edited, edited, 'csv')).toMatchObject({
    kind: 'invalid',
    problems: [{ message: expect.stringContaining('run it first') }],
  });
});

test('a name becomes a plain file name', () => {
  const names = ['../x', 'a/b\\c', 'CON', 'nul.txt', '-rf', '...', 'Süd: <b>?', 'a\u202Eb. '];
  expect(names.map((name) => fileNameFor(name))).toEqual([
    'x',
    'a b c',
    '_CON',
    '_nul.txt',
    'rf',
    'untitled',
    'Süd b',
    'a b',
  ]);
});
