// The files in released/ are of format version 1. Never write them again: they stand for what users have on disk.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createHost } from '../../src/main/host';
import { ROOT } from '../../src/main/installation';
import { readProject } from '../../src/main/project-files';
import { headline } from '../../src/model/headline';
import { unitLabels } from '../../src/model/units';
import { newFolder, phreatic } from './support/program';

function copied(name: string) {
  const folder = newFolder();
  cpSync(join(ROOT, 'test/main/released'), folder, { recursive: true });
  return { folder, file: join(folder, `${name}.phreatic`) };
}

async function opened(name: string) {
  const { folder, file } = copied(name);
  const host = createHost({ folder });
  onTestFinished(host.close);
  const project = await readProject(file);
  const { found, warnings } = await host.loadResults(file, project);
  expect([found.map(({ analysisId }) => analysisId), warnings]).toEqual([[project.analyses[0].id], []]);
  const [{ id, result }] = found;
  const frames = result.timeline
    ? await Promise.all(result.timeline.map((_, index) => host.readFrame(id, index)))
    : result.frames;
  const studies = await host.loadStudies(file, project);
  return { result, frames, studies, answer: headline(result.summary, unitLabels(project.units)) };
}

const valuesOf = ({ fields }, wanted: string) => fields.find(({ name }) => name === wanted).values;

test('a released seepage result opens as current, with its fields', async () => {
  const { frames, answer } = await opened('seepage');
  expect(answer).toMatch(/^Discharge 3\.000\d* m³\/s per m ± [\d.]+%$/);
  const [{ mesh }] = frames;
  const heads = valuesOf(frames[0], 'head');
  expect(heads.length).toBe(mesh.points.length / 2);
  heads.forEach((head, point) => expect(head).toBeCloseTo(10 - mesh.points[2 * point] / 2, 6));
});

test('a released flow opens as current, with every frame and its histories', async () => {
  const { result, frames, answer } = await opened('flow');
  expect(answer).toMatch(/^0.02 s of flow, with a volume drift of under 0.001%$/);
  expect(frames.map(({ time }) => time)).toEqual([0, 0.01, 0.02]);
  expect(result.series.find((series) => series.id === 'gauge:floor')!.y.values.at(-1)).toBeCloseTo(0.6 * 9.81, 1);
});

test('released transient seepage opens with every step', async () => {
  const { result, frames } = await opened('transient');
  expect(frames.map(({ time }) => time)).toEqual([0, 0.01, 0.02]);
  // The first term of the series for a slab, at a time factor of 0.6.
  const farHead = 10 - 5 * (4 / Math.PI) * Math.exp((-0.6 * Math.PI ** 2) / 4);
  expect(result.summary.steps[1].probes.far.head).toBeCloseTo(farHead, 1);
  expect(Math.min(...valuesOf(frames[2], 'head'))).toBeCloseTo(farHead, 1);
});

test('a released deformation opens with every frame', async () => {
  const { frames, answer } = await opened('deformation');
  expect(answer).toMatch(/^Greatest displacement 0.02000 m ± /);
  const settlements = frames.map((frame) => -Math.min(...valuesOf(frame, 'displacement')));
  expect(settlements).toEqual([0, 0.01, 0.02].map((value) => expect.closeTo(value, 6)));
});

test('a released stability analysis opens with its bounds, circles and mechanism', async () => {
  const { result, frames } = await opened('stability');
  const exact = (3.776 * 30) / (20 * 4);
  expect(result.summary.factor.lower).toBeLessThan(exact);
  expect(result.summary.factor.upper).toBeGreaterThan(exact);
  expect(frames[0].lines.map(({ name }) => name)).toEqual(expect.arrayContaining(['bishop', 'spencer']));
  expect(Math.max(...valuesOf(frames[0], 'dissipation'))).toBeGreaterThan(0);
});

test('a released coupled flow opens with its mass and its structure', async () => {
  const { result, frames } = await opened('coupled-flow');
  expect([result.summary.masses, result.summary.structures].map(Object.keys)).toEqual([['bank'], ['post']]);
  expect(frames.map(({ parts }) => parts.map(({ id }) => id))).toEqual([['post'], ['post'], ['post']]);
  expect(new Set(frames[2].phases)).toEqual(new Set([-1, 0]));
});

test('a released study opens with every run', async () => {
  const { studies } = await opened('study');
  expect(studies[0].runs.map(({ readings }) => readings[0].value)).toEqual([1, 2, 4].map((k) => expect.closeTo(k, 6)));
});

test.each(['seepage', 'transient', 'stability', 'deformation', 'flow', 'coupled-flow', 'study'])(
  'the report of the released %s is written without solving again',
  (name) => {
    const { folder, file } = copied(name);
    const { status, stderr } = phreatic(['report', file, '-o', join(folder, 'report.pdf')]);
    expect(stderr).not.toContain('Solving');
    expect(status).toBe(0);
  },
);
