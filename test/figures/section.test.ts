import { describe, expect, it } from 'vitest';
import { defaultFigures } from '../../src/figures/defaults';
import { animationFrames, drawFigure } from '../../src/figures/draw';
import { bandPolygons } from '../../src/figures/field/band-polygons';
import { loadFonts, toPdf, toSvg } from '../../src/figures/output';
import { figure } from '../../src/model/figure-schema';
import { gridFrame, gridPublication } from './support/grid-result';
import { readPdf } from './support/read-pdf';

const fonts = await loadFonts();
const settingsOf = (settings) =>
  figure.parse({ type: 'section', id: 'f', analysis: 'flow', field: 'head', ...settings });
const draw = (publication, settings = {}) => drawFigure(publication, settingsOf(settings), fonts.measure);
const sloping = (options = {}, settings = {}) => gridPublication([gridFrame(10, (x) => x / 4, options)], settings);

/** Every text, with the corners of its capitals on the paper. */
function textsOf({ marks }, scale = 1, [left, top] = [0, 0]) {
  return marks.flatMap((mark) => {
    const { shift = [0, 0], text, size, angle = 0, anchor = 'start' } = mark;
    if (mark.kind === 'group')
      return textsOf(mark, scale * (mark.scale ?? 1), [left + scale * shift[0], top + scale * shift[1]]);
    if (mark.kind !== 'text') return [];
    const width = fonts.measure(text, size, mark.isBold);
    const from = -width * { start: 0, middle: 0.5, end: 1 }[anchor];
    const [cos, sin] = [Math.cos, Math.sin].map((f) => f((angle * Math.PI) / 180));
    const corners = [from, from + width].flatMap((u) =>
      [0, -0.73 * size].map((v) => [
        left + scale * (mark.x + u * cos - v * sin),
        top + scale * (mark.y + u * sin + v * cos),
      ]),
    );
    const spans = [0, 1].map((k) => [Math.min, Math.max].map((end) => end(...corners.map((corner) => corner[k]))));
    return { text, spans, isLabel: !!mark.halo };
  });
}
const wordsOf = (drawing) => textsOf(drawing).map(({ text }) => text);

function expectTidy(drawing) {
  const texts = textsOf(drawing);
  const meet = (a, b) => [0, 1].every((k) => a.spans[k][0] < b.spans[k][1] && b.spans[k][0] < a.spans[k][1]);
  expect(
    texts.flatMap((a, i) => texts.slice(0, i).flatMap((b) => (meet(a, b) ? `${a.text} on ${b.text}` : []))),
  ).toEqual([]);
  expect(
    texts.filter(({ spans: [x, y] }) => x[0] < 0 || y[0] < 0 || x[1] > drawing.width || y[1] > drawing.height),
  ).toEqual([]);
}

describe('bands', () => {
  const areasOf = ({ mesh, fields }, levels) =>
    bandPolygons(mesh, fields[0].values, levels).polygons.map((rings) =>
      rings.reduce((sum, ring) => {
        const at = (i) => ring[i % ring.length] - mesh.points[i % 2];
        for (let i = 0; i < ring.length; i += 2) sum += (at(i) * at(i + 3) - at(i + 2) * at(i + 1)) / 2;
        return sum;
      }, 0),
    );

  it('leave the circles of a cone as holes, and cut those that pass the edge', () => {
    const areas = areasOf(
      gridFrame(100, (x, y) => Math.hypot(x - 20, y - 10), { origin: [5e6, 300] }),
      [0, 4, 8, 12, 16],
    );
    const segment = 144 * Math.acos(10 / 12) - 10 * Math.sqrt(44);
    const exact = [800, 800 - 16 * Math.PI, 800 - 64 * Math.PI, 800 - 144 * Math.PI + 2 * segment];
    areas.forEach((area, i) => expect(area / exact[i]).toBeCloseTo(1, 3));
  });

  it('are exact where levels run through nodes', () => {
    areasOf(
      gridFrame(10, (x, y) => x + y),
      [0, 10, 20, 50, 60],
    ).forEach((area, i) => expect(area).toBeCloseTo([800, 750, 600, 50][i], 9));
  });

  it('keep a rough field of 200,000 triangles under 3 MB', async () => {
    const rough = gridFrame(224, (x, y) => x / 4 + Math.sin(9 * x) * Math.sin(11 * y));
    const drawing = await draw(gridPublication([rough]), { paper: 'A3' });
    for (const write of [toSvg, toPdf]) expect((await write(drawing, fonts)).length).toBeLessThan(3e6);
  }, 60_000);
});

describe('scale', () => {
  const wall = {
    walls: [
      {
        id: 'wall',
        path: [
          [500_012, 105],
          [500_012, 115],
        ],
      },
    ],
  };

  it.each([
    ['si', 500, 20],
    ['us', 120, 25.4],
  ])('prints a wall of 10 in %s units at 1:%d as %d mm, where the viewport says', async (system, scale, length) => {
    const drawing = await draw(sloping({ origin: [500_000, 100] }, { ...wall, units: { system } }), {
      scale,
      paper: 'A4',
      field: undefined,
      layers: [],
    });
    const { left, top, height, origin, millimetres } = drawing.viewport;
    const foot = [left + millimetres * (500_012 - origin[0]), 210 - top - height + millimetres * (105 - origin[1])];
    const { paths } = readPdf(await toPdf(drawing, fonts));
    const [[, bottom], [, head]] = paths.find(([[x, y]]) => Math.hypot(x - foot[0], y - foot[1]) < 0.02);
    expect(head - bottom).toBeCloseTo(length, 1);
    expect(wordsOf(drawing)).toContain('500020');
    expectTidy(drawing);
  });

  it('is the largest usual one that fits, and a given one is cropped with a warning', async () => {
    // 40 m is 160 mm at 1:250, which leaves no room for the axis.
    expect(wordsOf(await draw(sloping()))).toContain('Scale 1:300');
    const { viewport, warnings, width, height } = await draw(sloping(), { scale: 50 });
    expect([viewport.millimetres, width]).toEqual([20, 170]);
    expect(height).toBeLessThanOrEqual(205);
    expect(warnings).toEqual([expect.stringMatching(/1:50 .* cropped/)]);
  });
});

describe('texts', () => {
  it('label crowded isolines without touching', async () => {
    const drawing = await draw(
      gridPublication([gridFrame(40, (x, y) => x / 4 + 2 * Math.sin(x / 3) * Math.cos(y / 3))]),
    );
    expect(textsOf(drawing).filter(({ isLabel }) => isLabel).length).toBeGreaterThan(8);
    expectTidy(drawing);
  });

  it.each(['A4', 'half-column'])('stay in their boxes on %s however long they are', async (paper) => {
    const [company, client, job, author, revision] = ['W', 'long words ', '1', 'Åsa ', 'r'].map((part) =>
      part.repeat(200).slice(0, 200),
    );
    const publication = sloping({}, { title: 'title '.repeat(80), report: { company, client, job, author, revision } });
    const drawing = await draw(publication, {
      paper,
      titleBlock: true,
      caption: 'M'.repeat(500),
      layers: ['materialTable'],
    });
    expectTidy(drawing);
    expect(wordsOf(drawing).join('')).toContain('M'.repeat(500));
    expect(wordsOf(drawing)).toContain('2030-01-02');
  });

  it('read values from the result, and measure dimensions', async () => {
    const values = [
      [9, 5],
      [9, 15],
      [45, 5],
    ].map((at) => ({ type: 'value', at }));
    const annotations = [...values, { type: 'dimension', from: [20, 0], to: [23, 4] }];
    const words = wordsOf(await draw(sloping({ waterTable: 10 }), { annotations }));
    expect(words).toEqual(expect.arrayContaining(['Total head 2.250 m', 'Dry', 'Outside the soil', '5 m']));
  });
});

it('stamps every figure of a doubtful result, but not the model', async () => {
  const publication = sloping();
  expect(wordsOf(await draw(publication)).join()).not.toMatch(/converged|date/);
  publication.solved.isOutOfDate = true;
  publication.solved.result.summary.status = 'not-converged';
  expect(wordsOf(await draw(publication)).join()).toMatch(/Out of date.*Not converged/);
  expect(wordsOf(await draw(publication, { field: undefined, layers: ['materials'] })).join()).not.toMatch(
    /converged|date/,
  );

  publication.results.set('sound', sloping().solved);
  const series = [undefined, 'flow'].map((analysis) => ({
    type: 'line',
    analysis,
    field: 'head',
    path: [
      [0, 5],
      [40, 5],
    ],
  }));
  const chart = await drawFigure(
    publication,
    figure.parse({ type: 'chart', id: 'c', analysis: 'sound', series }),
    fonts.measure,
  );
  expect(wordsOf(chart).join()).toMatch(/flow\. Not converged/);
});

it('draws the model of an analysis that has not been run, and names a figure that cannot be drawn', async () => {
  const unsolved = { ...sloping(), results: new Map() };
  const [model, ...others] = defaultFigures(unsolved.project, unsolved.project.analyses[0]);
  const words = wordsOf(await drawFigure(unsolved, model, fonts.measure));
  expect([others, words.includes('3e-5'), words.includes('19.5')]).toEqual([[], true, false]);
  await expect(draw(unsolved)).rejects.toThrow(/Figure "f" .* run it/);
  await expect(draw(sloping(), { field: 'heat' })).rejects.toThrow(/Figure "f" .* one of head/);
  await expect(draw(sloping(), { range: { from: 2, to: 1 } })).rejects.toThrow(/Figure "f" has a range/);
});

it('gives a later kind its first field and series, and draws its lines', async () => {
  const publication = sloping();
  const { project, solved } = publication;
  const axis = { label: 'Time', unit: 's', values: Float64Array.of(0, 1) };
  solved.result.series.push({ id: 'warming', label: 'Warming', x: axis, y: axis });
  solved.result.frames[0].lines.push({
    name: 'isotherm',
    label: 'Frost front',
    polylines: [{ value: 0, points: Float64Array.of(0, 9, 30, 2) }],
  });
  const figures = defaultFigures(project, { id: 'flow', type: 'heat' }, solved.result);
  expect(figures.map(({ id }) => id)).toEqual(['flow-model', 'flow-head', 'flow-warming']);
  expect(wordsOf(await drawFigure(publication, figures[1], fonts.measure))).toContain('Frost front');
});

it('sets neither window nor colours by a speck that has flown far off', async () => {
  const frames = [0, 1].map((time) => gridFrame(2, (x) => x, { time }));
  const { mesh, fields } = frames[1];
  fields[0].name = 'settlement';
  const publication = gridPublication(frames, { analyses: [{ id: 'flow', type: 'flow', duration: 1, spacing: 1 }] });
  const tidy = await draw(publication, { field: 'settlement' });
  const first = mesh.points.length / 2;
  mesh.points = Float64Array.of(...mesh.points, 300, 200, 301, 200, 300, 201);
  mesh.triangles = Uint32Array.of(...mesh.triangles, first, first + 1, first + 2);
  fields[0].values = Float64Array.of(...fields[0].values, 900, 900, 900);
  const specked = await draw(publication, { field: 'settlement' });
  expect(specked.viewport).toEqual(tidy.viewport);
  expect(wordsOf(specked).toSorted()).toEqual([...wordsOf(tidy), 'Last colour includes higher values'].toSorted());
});

it('keeps a label still in an animation, though a line passes over it', async () => {
  const frames = [0, 1].map((time) => gridFrame(2, (x) => x, { time }));
  frames[1].lines.push({
    name: 'outline',
    label: '',
    polylines: [{ value: 0, points: Float64Array.of(0, 10, 40, 10) }],
  });
  const publication = gridPublication(frames, { probes: [{ id: 'Piezometer', at: [20, 10] }] });
  const placeIn = (drawing) => textsOf(drawing).find(({ text }) => text === 'Piezometer').spans;
  const places = [];
  for await (const drawing of animationFrames(publication, settingsOf({ layers: ['probes'] }), fonts.measure))
    places.push(placeIn(drawing));
  expect(places[1]).toEqual(places[0]);
  expect(placeIn(await draw(publication, { layers: ['probes'] }))[1]).not.toEqual(places[0][1]);
});

it('keeps one scale of colours through a strip and an animation', async () => {
  const frames = Array.from({ length: 251 }, (_, time) => gridFrame(2, (x) => (x * time) / 100, { time }));
  const publication = gridPublication(frames);
  const strip = await draw(publication, { type: 'strip', times: [10, 250], layers: [] });
  expect(wordsOf(strip)).toEqual(expect.arrayContaining(['t = 10 s', 't = 250 s', '100']));
  expectTidy(strip);
  expectTidy(await draw(publication, { type: 'strip', times: [...Array(24).keys()], paper: 'half-column' }));

  const drawings = [];
  for await (const drawing of animationFrames(publication, settingsOf({ layers: [] }), fonts.measure))
    drawings.push(drawing);
  const unchanging = drawings.map((each) =>
    JSON.stringify([each.viewport, wordsOf(each).filter((word) => !word.startsWith('t = '))]),
  );
  expect([drawings.length <= 101, new Set(unchanging).size]).toEqual([true, 1]);
  expect(wordsOf(drawings.at(-1))).toContain('t = 250 s');
});
