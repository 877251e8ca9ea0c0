// The files in released/ were written by version 0.1.0. Never write them again: they stand for what users have on disk.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createHost } from '../../src/main/host';
import { ROOT } from '../../src/main/installation';
import { readProject } from '../../src/main/project-files';
import { headline } from '../../src/model/headline';
import { unitLabels } from '../../src/model/units';
import { newFolder } from './support/program';

async function opened(name: string) {
  const folder = newFolder();
  cpSync(join(ROOT, 'test/main/released'), folder, { recursive: true });
  const host = createHost({ folder });
  onTestFinished(host.close);
  const file = join(folder, `${name}.phreatic`);
  const project = await readProject(file);
  const { found, warnings } = await host.loadResults(file, project);
  expect([found.map(({ analysisId }) => analysisId), warnings]).toEqual([[project.analyses[0].id], []]);
  return { host, ...found[0], answer: headline(found[0].result.summary, unitLabels(project.units)) };
}

test('a released seepage result opens as current, with its fields', async () => {
  const { result, answer } = await opened('seepage');
  expect(answer).toMatch(/^Discharge 3\.000\d* m³\/s per m ± [\d.]+%$/);
  const [{ mesh, fields }] = result.frames;
  const heads = fields.find(({ name }) => name === 'head')!.values;
  expect(heads.length).toBe(mesh.points.length / 2);
  heads.forEach((head, point) => expect(head).toBeCloseTo(10 - mesh.points[2 * point] / 2, 6));
});

test('a released flow opens as current, with every frame and its histories', async () => {
  const { host, id, result, answer } = await opened('flow');
  expect(answer).toMatch(/^0.02 s of flow, with a volume drift of under 0.001%$/);
  const frames = await Promise.all([0, 1, 2].map((index) => host.readFrame(id, index)));
  expect(frames.map(({ time }) => time)).toEqual([0, 0.01, 0.02]);
  expect(result.series.find((series) => series.id === 'gauge:floor')!.y.values.at(-1)).toBeCloseTo(0.6 * 9.81, 1);
});
