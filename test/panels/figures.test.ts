import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { deleteAnalyses } from '../../src/model/edits/analyses';
import { deleteFigures, missingFigures, retypedFigure, setVertical } from '../../src/model/edits/figure-objects';
import { renameObject, setWithin } from '../../src/model/edits/names';
import { figure } from '../../src/model/figure-schema';
import { parseProject } from '../../src/model/parse';
import { resultInputs } from '../../src/model/result-inputs';
import { convertUnits } from '../../src/model/unit-conversion';
import { path, project, rectangle } from '../support/projects';

const FOOT = 0.3048;
const PSF = 0.04788025898;
const edited = (from, recipe) => produce(from, (draft) => void recipe(draft));
const measured = { type: 'measured', label: 'Site', points: [[3, 5]] };
const chart = (id, analysis, ...series) => ({ type: 'chart', id, analysis, series });
const curve = (id, analysis?) => ({ type: 'series', id, analysis });

const ANALYSES = [
  { id: 'wet', type: 'seepage' },
  { id: 'dry', type: 'seepage', geometry: 'axisymmetric' },
  { id: 'wave', type: 'flow', duration: 1, spacing: 0.1, gauges: [{ id: 'G', type: 'level', at: [0, 0] }] },
  {
    id: 'settle',
    type: 'deformation',
    spacing: 1,
    loads: [{ id: 'W', path: path(0, 1, 1, 1), pressure: 1 }],
    stages: [
      { id: 'wait', type: 'consolidation', duration: 1 },
      { id: 'shake', type: 'dynamic', duration: 1 },
    ],
  },
];
const withFigures = (...figures) =>
  project({ analyses: ANALYSES, walls: [{ id: 'W', path: rectangle(0, 0, 1, 1) }], figures });

describe('figures follow what they name', () => {
  const start = withFigures(
    { type: 'section', id: 'net', analysis: 'wet' },
    chart('both', 'wet', { type: 'convergence' }, { type: 'convergence', analysis: 'dry' }, measured),
    chart('waves', 'wave', curve('gauge:G'), curve('gauge:G2'), curve('load:W:x'), curve('load:W', 'settle')),
  );

  test('an analysis that is renamed', () => {
    const rename = (id) => edited(start, (draft) => renameObject(draft, { kind: 'analysis', id }, 'new')).figures;
    expect(rename('wet').map(({ analysis }) => analysis)).toEqual(['new', 'new', 'wave']);
    expect(rename('dry')[1].series.map(({ analysis }) => analysis)).toEqual([undefined, 'new', undefined]);
  });

  test('a gauge or a wall that is renamed, and not its namesakes', () => {
    const ids = (object) =>
      edited(start, (draft) => renameObject(draft, object, 'X')).figures[2].series.map(({ id }) => id);
    expect(ids({ kind: 'gauge', id: 'G', analysis: 'wave' })).toEqual(['gauge:X', 'gauge:G2', 'load:W:x', 'load:W']);
    expect(ids({ kind: 'wall', id: 'W' })).toEqual(['gauge:G', 'gauge:G2', 'load:X:x', 'load:W']);
  });

  test('an analysis that is deleted takes its figures and its curves, and leaves those of others', () => {
    const { figures } = edited(start, (draft) => deleteAnalyses(draft, ['wet']));
    expect(figures.map(({ id }) => id)).toEqual(['both', 'waves']);
    expect(figures[0]).toMatchObject({ analysis: 'dry', series: [{ analysis: 'dry' }, measured] });
    expect(edited(start, (draft) => deleteAnalyses(draft, ['wet', 'dry', 'wave', 'settle']))).not.toHaveProperty(
      'figures',
    );
  });

  test('no edit of the figures or the title block changes what a result depends on', () => {
    const changed = edited(start, (draft) => {
      deleteFigures(draft, ['net']);
      setWithin(draft, 'report', 'job', '1234');
    });
    const inputs = (of) => of.analyses.map((analysis) => resultInputs(of, analysis));
    expect(changed.report).toEqual({ job: '1234' });
    expect(inputs(changed)).toEqual(inputs(start));
    expect(edited(changed, (draft) => setWithin(draft, 'report', 'job', undefined))).not.toHaveProperty('report');
  });

  test('a usual figure is missing unless it is there under its own name or another', () => {
    const [net] = start.figures;
    const usual = [
      { ...net, id: 'renamed' },
      { ...net, greyscale: true },
      { ...net, id: 'head', field: 'head' },
    ];
    expect(missingFigures(start, usual)).toEqual([usual[2]]);
  });
});

test('a section becomes a strip that a file can hold', () => {
  const [section] = withFigures({ type: 'section', id: 'a', analysis: 'wave', time: 1, field: 'pressure' }).figures;
  expect(figure.parse(retypedFigure(section, 'strip'))).toMatchObject({ type: 'strip', field: 'pressure' });
});

test('a fault in a file names the figure and its annotation', () => {
  const annotations = [
    { type: 'value', at: [0, 0] },
    { type: 'value', at: [0, 'high'] },
  ];
  const text = JSON.stringify({
    ...withFigures(),
    figures: [{ type: 'section', id: 'net', analysis: 'wet', annotations }],
  });
  expect(() => parseProject(new TextEncoder().encode(text))).toThrow(/annotation number 2 of figure "net", y of "at"/);
});

describe('a change of units', () => {
  const series = (id, x, y, position?) => ({ id, x: { unit: x }, y: { unit: y }, positions: position && [position] });
  const velocity = { name: 'velocity', unit: 'm/s' };
  const RESULTS = {
    wet: { frames: [{ fields: [velocity, { name: 'porePressure', unit: 'kPa' }] }], series: [] },
    wave: { frames: [{ fields: [velocity] }], series: [series('moment', 's', 'kN m per m')] },
    settle: { frames: [], series: [series('settlement', 's', 'm', 1), series('runOut', 's', 'm', 2)] },
  };

  function converted(...figures) {
    let notes;
    const to = { system: 'us', time: 'min' } as const;
    const result = edited(withFigures(...figures), (draft) => (notes = convertUnits(draft, to, (id) => RESULTS[id])));
    return { figures: result.figures, notes };
  }
  const near = (...values) => values.map((value) => expect.closeTo(value, 4));

  const section = {
    ...{ type: 'section', id: 'a', analysis: 'wet', field: 'velocity.x', scale: 200, magnification: 5, time: 120 },
    range: { from: 1, to: 2, count: 4 },
    window: path(0, 1, 2, 3),
    annotations: [
      { type: 'leader', at: [1, 2], text: 'Toe', offset: [5, 5] },
      { type: 'dimension', from: [0, 0], to: [3, 0], offset: 8 },
    ],
  };

  test('converts the places, times and ranges of a section, and nothing that is on paper', () => {
    const { figures, notes } = converted(section, { ...section, id: 'b', analysis: 'wave' });
    expect(figures[0]).toMatchObject({
      ...{ scale: 200, magnification: 5, time: 2 },
      range: { from: expect.closeTo(60 / FOOT), to: expect.closeTo(120 / FOOT), count: 4 },
      window: [near(0, 1 / FOOT), near(2 / FOOT, 3 / FOOT)],
      annotations: [
        { at: near(1 / FOOT, 2 / FOOT), offset: [5, 5] },
        { to: near(3 / FOOT, 0), offset: 8 },
      ],
    });
    // A flow stays in seconds.
    expect(figures[1]).toMatchObject({ time: 120, range: { from: expect.closeTo(1 / FOOT) } });
    expect(notes).toEqual([]);
  });

  test('has been taught every number of a figure', () => {
    const keys = [...JSON.stringify(z.toJSONSchema(figure)).matchAll(/"(\w+)":\{[^{}]*"type":"(?:number|integer)"/g)];
    expect(keys.length).toBeGreaterThan(0);
    expect(
      keys.map(([, key]) => key).filter((key) => key !== 'items' && !JSON.stringify(section).includes(`"${key}":`)),
    ).toEqual([]);
  });

  test.each([
    ['wet', { type: 'line', field: 'porePressure', path: path(0, 0, 1, 0) }, [1 / FOOT, 1 / PSF]],
    ['wet', { type: 'convergence' }, [1, 60 / FOOT ** 2]],
    ['dry', { type: 'convergence' }, [1, 60 / FOOT ** 3]],
    ['wave', curve('moment'), [1, 224.808943]],
    ['settle', curve('settlement'), [1 / 60, 1 / FOOT]],
    ['settle', curve('runOut'), [1, 1 / FOOT]],
  ])('gives measured data and limits the units of the curve beside them: %s %j', (analysis, beside, [x, y]) => {
    const { figures, notes } = converted({ ...chart('c', analysis, beside, measured), y: { to: 2 } });
    expect(figures[0].series[1].points).toEqual([near(3 * x, 5 * y)]);
    expect(figures[0].y.to).toBeCloseTo(2 * y, 4);
    expect(notes).toEqual([]);
  });

  test('follows the field of a chart that is stood upright', () => {
    const line = { type: 'line', field: 'porePressure', path: path(0, 2, 0, 0) };
    const upright = figure.parse({ ...chart('c', 'wet', line, measured), x: { to: 9 }, y: { to: 1 } });
    setVertical(upright, 'elevation');
    const [{ x, y, series }] = converted(upright).figures;
    // 1 kPa is 20.8854 psf.
    expect([[x.to], y, series[1].points]).toEqual([near(20.8854), undefined, [near(62.6563, 5 / FOOT)]]);
  });

  test('says what it had to leave', () => {
    const line = { type: 'line', field: 'head', path: path(0, 0, FOOT, 0) };
    const { figures, notes } = converted(
      { ...section, analysis: 'dry' },
      { ...chart('c', 'dry', line, measured), x: { title: 'Chainage (m)' } },
    );
    expect(figures[0].range).toMatchObject({ from: 1, to: 2 });
    expect(figures[1].series).toMatchObject([{ path: path(0, 0, 1, 0) }, { points: [near(3 / FOOT, 5)] }]);
    expect(notes).toEqual([
      'Figure "a" keeps its range of colours in the old units.',
      'Figure "c" keeps its title of the x axis, measured y in the old units.',
    ]);
  });
});
