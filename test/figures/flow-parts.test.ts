// One small run with every kind of part, read back from its saved frames, as each place that shows results gives it.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { afterAll, expect, test } from 'vitest';
import { defaultFigures } from '../../src/figures/defaults';
import { animationFrames, drawFigure } from '../../src/figures/draw';
import { movedParts } from '../../src/figures/field/moved-parts';
import { loadFonts } from '../../src/figures/output';
import { describeReport } from '../../src/figures/report';
import { flowText } from '../../src/main/cli/flow-text';
import { publishData } from '../../src/main/publishing/data';
import { Recording } from '../../src/main/results/recording';
import { signedTwiceArea } from '../../src/model/geometry/moments';
import { headline } from '../../src/model/headline';
import { unitLabels } from '../../src/model/units';
import { solveAnalysis } from '../../src/solver';
import { flume } from '../support/coupled-flow';
import { pairs } from '../support/flow';
import { project } from '../support/projects';

const fonts = await loadFonts();
const folder = await mkdtemp(join(tmpdir(), 'phreatic-parts-'));
afterAll(() => rm(folder, { recursive: true }));

const model = project(flume());
const [analysis] = model.analyses;
const recording = Recording.in(folder, 'key');
const result = await solveAnalysis(model, 'Flow', undefined, { onFrame: (milestone) => recording.add(milestone) });
await recording.release();
const { summary } = result;
const frame = (index) => recording.frame(index);
const solved = { project: model, analysis, result, key: 'key', isOutOfDate: false, frame };
const publication = { project: model, results: new Map([['Flow', solved]]), version: '1', today: '2026-01-01' };
const figures = defaultFigures(model, analysis, result);
const figureOf = (id) => figures.find((figure) => figure.id === `flow-${id}`);

const textsOf = ({ marks = [], text }) => [...(text ? [text] : []), ...marks.flatMap(textsOf)];

async function exported(request) {
  let text = '';
  await publishData(publication, { kind: 'data', analysis: 'Flow', ...request }, 'out', async (_, bytes) => {
    text = new TextDecoder().decode(bytes);
  });
  return text;
}

test('a saved frame outlines each part with the area that it was drawn with', async () => {
  expect(summary.status).toBe('converged');
  expect(await frame(2)).toEqual(result.frames[0]);
  const parts = movedParts(model.materials, analysis, await frame(2));
  const drawn = { 'Slump <1>': 0.8, Screen: 0.5, Heap: 0.63, Gate: 0.2 };
  expect(parts.map(({ id }) => id)).toEqual(Object.keys(drawn));
  for (const { id, rings } of parts) {
    const area = rings.reduce((sum, ring) => sum + signedTwiceArea(pairs(ring)) / 2, 0);
    expect(Math.abs(area / drawn[id] - 1), id).toBeLessThan(0.05);
  }
  expect(Math.max(...pairs(parts[0].rings[0]).map(([x]) => x))).toBeCloseTo(0.8 + summary.masses['Slump <1>'].runOut);
});

test('the headline answers for the worst part of each kind, and never takes creep for failure', () => {
  const history = (peak, peakTime, final) => ({ peak, peakTime, final, rawPeak: peak, impulse: 0.5 });
  const ground = { runOut: 0, speed: history(0.001, 1, 0.001), creep: 0.02, maxDisplacement: 0.021 };
  const answer = (parts) =>
    headline(
      { ...summary, time: 10, duration: 10, structures: undefined, masses: undefined, fills: undefined, ...parts },
      unitLabels(model.units),
      { ...analysis, gauges: [] },
    );
  expect(
    answer({
      structures: {
        A: { deflection: history(0.05, 2, 0.01), stress: history(100, 2, 10) },
        B: { deflection: history(0.01, 3, 0), stress: history(900, 10, 900) },
      },
    }),
  ).toMatch(/^Greatest deflection of A 0.0500 m at 2 s. Greatest stress in B 900 kPa at the end of the run. 10 s of/);
  expect(answer({ fills: { Dam: { ...ground, failureLength: 0 } } })).toMatch(
    /^Greatest movement of Dam 0.0210 m \(too little to count as failure\), with about 0.020 m of creep. 10 s/,
  );
  expect(answer({ masses: { Mud: { runOut: 12, creep: 0, speed: history(3, 2, 0.5) } } })).toMatch(
    /^Run-out of Mud 12.00 m at a mean speed of up to 3.00 m\/s, and still moving at 0.50 m\/s. 10 s/,
  );
});

test('the command line tables every part and gauge', () => {
  const text = flowText(model, analysis, summary).lines.join('\n');
  const firstNumber = (heading, id) => Number(new RegExp(`^${heading}.*\n.*\n${id} +(\\S+)`, 'm').exec(text)[1]);
  expect(firstNumber('Greatest deflection  ', 'Gate') / summary.structures.Gate.deflection.peak).toBeCloseTo(1);
  expect(firstNumber('Fill  ', 'Heap')).toBeCloseTo(summary.fills.Heap.failureLength);
  expect(firstNumber('Speed gauge', 'Current')).toBeCloseTo(summary.gauges.Current.peak);
  expect(firstNumber('Displacement gauge', 'Tip') / summary.gauges.Tip.peak).toBeCloseTo(1);
  expect(text).toContain('no factor of safety follows');
});

test('figures and every frame of an animation key the parts and the stress', async () => {
  const keys = ['Slump <1> (flowing mass)', 'Screen (porous)', 'Heap (porous)', 'Clamp'];
  const texts = async (id) => textsOf(await drawFigure(publication, figureOf(id), fonts.measure));
  expect(await texts('model')).toEqual(expect.arrayContaining([...keys, 'Speed gauge', 'Displacement gauge']));
  expect(await texts('gate-stress')).toContain('Von Mises stress (kPa)');
  // Its axis is x, which runs to the gate, and not the time.
  expect(await texts('base-pressure')).toEqual(expect.arrayContaining(['x (m)', '3.5']));
  const frames = [];
  for await (const drawing of animationFrames(publication, figureOf('pressure'), fonts.measure)) frames.push(drawing);
  expect(frames.map(textsOf)).toEqual(Array(3).fill(expect.arrayContaining([...keys, 'Von Mises stress (kPa)'])));
});

test('the report gives the inputs, the method that was used and the creep', async () => {
  const { report } = await describeReport({ ...publication, project: { ...model, figures: [figures[0]] } }, fonts);
  const text = JSON.stringify(report.blocks, (key, value) => (key === 'marks' ? undefined : value));
  // Ergun's b for the screen is 1.75 × 0.5 / (9.81 × 0.5³ × 0.02).
  for (const part of ['35.68\u00a0s²/m²', 'The maker’s sheet', 'Papanastasiou', 'Newmark', '"Creep"', 'no factor of'])
    expect(text).toContain(part);
  expect(text).not.toContain('Poisson equation');
});

test('a VTU holds the parts as phases, each with its own fields', async () => {
  const vtu = await exported({ format: 'vtu' });
  function array(name, Type = Float64Array) {
    const bytes = Buffer.from(new RegExp(`Name="${name}"[^>]*>([^<]*)`).exec(vtu)[1], 'base64');
    return [...new Type(Uint8Array.from(bytes.subarray(4)).buffer)];
  }
  const [phases, corners] = [array('phase', Int32Array), array('connectivity', Int32Array)];
  const [points, stresses, pressures] = ['Points', 'stress', 'pressure'].map((name) => array(name));
  const pointsOf = (name) => {
    const [phase] = array(name, Int32Array);
    return corners.filter((_, corner) => phases[Math.floor(corner / 3)] === phase);
  };
  const [mud, heap, gate] = ['Mass: Slump &#60;1&#62;', 'Fill: Heap', 'Structure: Gate'].map(pointsOf);
  const lefts = [mud, heap, gate].map((own) => Math.min(...own.map((point) => points[3 * point])));
  [0, 2.6, 4].forEach((x, i) => expect(Math.abs(lefts[i] - x)).toBeLessThan(0.15));
  expect(gate.filter((point) => !(stresses[point] >= 0) || !Number.isNaN(pressures[point]))).toEqual([]);
  expect(mud.filter((point) => !Number.isNaN(stresses[point]) || Number.isNaN(pressures[point]))).toEqual([]);
});

test('the CSV of nodes names each one’s phase, and the DXF has a layer for each part', async () => {
  const { data } = Papa.parse(await exported({ format: 'csv' }), { header: true, skipEmptyLines: true });
  expect(new Set(data.map(({ Phase }) => Phase))).toEqual(
    new Set(['Water', 'Mass: Slump <1>', 'Fill: Heap', 'Structure: Gate']),
  );
  const drawnAt = data
    .filter(({ Phase }) => Phase === 'Structure: Gate')
    .map((row) => row['x (m)'] - row['Displacement, x (m)']);
  expect(Math.min(...drawnAt)).toBeCloseTo(4, 8);
  expect(Math.max(...drawnAt)).toBeCloseTo(4.2, 8);
  const dxf = await exported({ format: 'dxf' });
  for (const layer of ['MASS-SLUMP_1_', 'POROUS-SCREEN', 'POROUS-HEAP', 'STRUCTURE-GATE', 'AS-DRAWN'])
    expect(dxf).toContain(`POLYLINE\r\n  8\r\n${layer}\r\n`);
});
