import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { MAX_RESULT_BYTES } from '../../src/main/results/file';
import { resultKey, SOLVER_VERSIONS } from '../../src/main/results/key';
import { loadResult, resultsFolder, saveResult } from '../../src/main/results/store';
import { validateProject } from '../../src/model/parse';
import type { Project } from '../../src/model/project';
import { projectFile } from './support/program';
import { block, sampleResult } from './support/samples';

type Edit = (project: Project) => unknown;

function edited(edit: Edit = () => {}): Project {
  const project = validateProject(block(['a', 'b']));
  project.analyses[1].confined = true;
  edit(project);
  return project;
}

const original = edited();
const keyOf = (project: Project): string => resultKey(project, project.analyses[0]);

describe('the key', () => {
  test.each<[string, Edit]>([
    ['conductivity', (p) => (p.materials[0].hydraulic!.k *= 1 + 1e-15)],
    ['anisotropy', (p) => (p.materials[0].hydraulic!.kyOverKx = 0.5)],
    ['an outline', (p) => (p.regions[0].outline[2][1] = 3)],
    ['the units', (p) => (p.units.system = 'us')],
    ['the weight of water', (p) => (p.units.waterUnitWeight = 10)],
    ['a wall', (p) => p.walls.push({ id: 'w', path: p.regions[0].outline })],
    ['a probe', (p) => p.probes.push({ id: 'p', at: [1, 1] })],
    ['a boundary', (p) => p.analyses[0].boundaries.pop()],
    ['the tolerance', (p) => (p.analyses[0].tolerance = 0.01)],
  ])('changes with %s', (_name, edit) => expect(keyOf(edited(edit))).not.toBe(keyOf(original)));

  test.each<[string, Edit]>([
    ['the title', (p) => (p.title = 'Other')],
    ["the analysis's name", (p) => (p.analyses[0].id = 'renamed')],
    ['a colour', (p) => (p.materials[0].colour = '#112233')],
    ['strength', (p) => (p.materials[0].strength = { model: 'mohr-coulomb', cohesion: 1, frictionAngle: 30 })],
    ['an unused material', (p) => p.materials.push({ id: 'spare' })],
    ['another analysis', (p) => p.analyses[1].boundaries.pop()],
    ['the order of keys', (p) => (p.units = { time: 's', system: 'si' })],
  ])('does not change with %s', (_name, edit) => expect(keyOf(edited(edit))).toBe(keyOf(original)));

  test('changes with the version of its own solver, and of no other', () => {
    const raised = (type) => resultKey(original, original.analyses[0], { ...SOLVER_VERSIONS, [type]: '99.0.0' });
    expect(raised('seepage')).not.toBe(keyOf(original));
    expect(raised('flow')).toBe(keyOf(original));
  });
});

async function saved() {
  const file = projectFile(original);
  await saveResult(file, original, original.analyses[0], sampleResult());
  const path = join(resultsFolder(file), `${keyOf(original)}.result`);
  return { file, path, load: (project = original, index = 0) => loadResult(file, project, project.analyses[index]) };
}

test('a saved result is read back whole, and only for the same inputs', async () => {
  const { load } = await saved();
  expect(await load()).toStrictEqual({ kind: 'current', result: sampleResult() });
  expect(await load(edited((p) => (p.units.time = 'd')))).toEqual({ kind: 'none' });
});

test("saving prunes stale results, and keeps current ones and the user's files", async () => {
  const { file, path, load } = await saved();
  await saveResult(file, original, original.analyses[1], sampleResult());
  writeFileSync(`${path}.0a1b.tmp`, 'interrupted');
  writeFileSync(join(resultsFolder(file), 'notes.result'), 'mine');
  const changed = edited((p) => (p.analyses[0].tolerance = 0.01));
  await saveResult(file, changed, changed.analyses[0], sampleResult());
  const kept = changed.analyses.map((analysis) => `${resultKey(changed, analysis)}.result`);
  expect(readdirSync(resultsFolder(file)).sort()).toEqual([...kept, 'notes.result'].sort());
  expect((await load(changed, 1)).kind).toBe('current');
});

test('files that differ only in extension do not share a folder', () => {
  expect(['dam.phreatic', 'dam.json'].map(resultsFolder)).toEqual(['dam.results', 'dam.json.results']);
});

const flip = (at: number) => (path: string) =>
  writeFileSync(
    path,
    readFileSync(path).map((b, i) => (i === at ? b ^ 2 : b)),
  );

test.each<[string, (path: string) => void]>([
  ['cut short', (path) => truncateSync(path, 0)],
  ['cut short', (path) => truncateSync(path, 30)],
  ['cut short', (path) => truncateSync(path, readFileSync(path).length - 1)],
  ['not a results file', flip(0)],
  ['another version', flip(16)],
  ['damaged', flip(9000)],
  ['larger than', (path) => truncateSync(path, MAX_RESULT_BYTES + 1)],
])('a results file is refused: %s', async (words, spoil) => {
  const { path, load } = await saved();
  spoil(path);
  expect(await load()).toEqual({ kind: 'unusable', message: expect.stringContaining(words) });
});

test("one analysis's file under another's name is refused", async () => {
  const { file, path, load } = await saved();
  writeFileSync(join(resultsFolder(file), `${resultKey(original, original.analyses[1])}.result`), readFileSync(path));
  expect(await load(original, 1)).toEqual({ kind: 'unusable', message: expect.stringContaining('other inputs') });
});
