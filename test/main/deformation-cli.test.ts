import { dirname } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createHost } from '../../src/main/host';
import { loadResult } from '../../src/main/results/store';
import { validateProject } from '../../src/model/parse';
import { everyStage } from '../support/deformations';
import { atFrame, preloading } from './support/faults';
import { CLI, phreatic, projectFile } from './support/program';
import { unbroken, untimed } from './support/recordings';

const project = validateProject(everyStage());
const CTRL_C = "process.kill(process.ppid, 'SIGINT'); process.kill(process.pid, 'SIGINT')";

test.skipIf(process.platform === 'win32')('stopped within each type of stage, a run resumes as unbroken', async () => {
  const reference = await unbroken(project);
  expect(reference.result.summary).toMatchObject({ status: 'converged', remeshings: expect.toSatisfy((n) => n > 0) });
  const file = projectFile(everyStage());
  for (const [frame, caption] of [
    [2, 'push: 50%'],
    [4, 'wait: 25 s'],
    [6, 'shake: 0.1 s'],
  ] as const) {
    const { stdout, stderr } = phreatic(['run', file, '--resume'], CLI, preloading(atFrame(frame, CTRL_C)));
    expect(stderr).toContain(`up to "${caption}"; add --resume`);
    expect(stdout).toContain('The error was not estimated. Not finished');
  }
  const { status, stdout } = phreatic(['run', file, '--resume']);
  expect([status, stdout]).toEqual([0, expect.stringContaining('Factor of safety between')]);

  const saved = await loadResult(file, project, project.analyses[0]);
  if (saved.kind !== 'current') throw new Error(`The saved run is ${saved.kind}.`);
  const frames = await Promise.all(saved.result.timeline!.map((_, index) => saved.recording!.frame(index)));
  expect({ result: untimed(saved.result), frames }).toEqual(reference);
});

test('the solver solves the seepage that it reads only if the host has no current result of it', async () => {
  const host = createHost({ folder: dirname(projectFile(everyStage())) });
  onTestFinished(host.close);
  const solvesWater = new Set<string>();
  host.on('progress', ({ runId, progress }) => progress.message.startsWith('water: ') && solvesWater.add(runId));
  host.on('frame', ({ runId }) => host.cancel(runId));
  const wetter = structuredClone(project);
  wetter.materials[0].hydraulic!.kyOverKx = 0.5;

  await host.run('seepage', project, 'water');
  expect((await host.run('current', project, 'all')).kind).toBe('cancelled');
  await host.run('stale', wetter, 'all');
  expect([...solvesWater]).toEqual(['stale']);
});
