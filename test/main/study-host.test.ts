import { dirname } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createHost, type LocalHost } from '../../src/main/host';
import { ofMaterial, twoSoils, watch } from '../support/studies';
import { projectFile } from './support/program';

const project = twoSoils({
  type: 'sweep',
  variables: [{ input: ofMaterial('m0'), values: [1, 2, 3, 3, 4, 5] }],
  outputs: [watch('discharge')],
});

test('a cancelled study keeps its runs, which are saved with the project and go on in another window', async () => {
  const path = projectFile(project);
  const [first, second] = [0, 1].map((): LocalHost => createHost({ folder: dirname(path) }));
  onTestFinished(() => [first, second].forEach((host) => host.close()));
  first.on('studyProgress', ({ progress }) => progress.done === 2 && void first.cancel('a'));
  const stopped = await first.runStudy('a', project, 'study', { workers: 1 });
  expect(stopped).toMatchObject({ kind: 'cancelled', kept: { status: 'incomplete', counts: { missing: 4 } } });

  expect(await first.saveResults(path, project)).toEqual([]);
  expect(await second.loadStudies(path, project)).toEqual([stopped.kept]);
  const done: number[] = [];
  second.on('studyProgress', ({ progress }) => done.push(progress.done));
  const outcome = await second.runStudy('b', project, 'study', { path, workers: 1 });
  expect(outcome).toMatchObject({ kind: 'finished', result: { status: 'converged' } });
  expect([...new Set(done)]).toEqual([2, 4, 5, 6]);
});
