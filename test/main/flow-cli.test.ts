import { readdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { summaryLines } from '../../src/main/cli/summary-text';
import { loadResult, resultsFolder } from '../../src/main/results/store';
import type { FlowSummary } from '../../src/model/flow/result';
import { validateProject } from '../../src/model/parse';
import { atFrame, preloading, whileWriting } from './support/faults';
import { CLI, phreatic, projectFile } from './support/program';
import { recordingsIn, unbroken, untimed } from './support/recordings';
import { block, sampleResult, tank } from './support/samples';

const project = validateProject(tank());
let reference: Awaited<ReturnType<typeof unbroken>>;
beforeAll(async () => void (reference = await unbroken(project)));

const CTRL_C = atFrame(3, "process.kill(process.ppid, 'SIGINT'); process.kill(process.pid, 'SIGINT')");
const DIE = "process.kill(process.pid, 'SIGKILL')";
const FILL = "throw Object.assign(new Error(), { code: 'ENOSPC' })";

async function saved(file: string) {
  const found = await loadResult(file, project, project.analyses[0]);
  if (found.kind !== 'current') throw new Error(`The saved run is ${found.kind}.`);
  const { result, recording, message } = found;
  const frames = await Promise.all(result.timeline!.map((_, index) => recording!.frame(index)));
  return { result: untimed(result), frames, message };
}

describe.skipIf(process.platform === 'win32')('a run keeps its frames, and --resume ends as an unbroken run', () => {
  // Each frame is two files: itself, and then its state.
  test.each([
    ['after Ctrl+C', CTRL_C, 3, 'SIGINT', /keeps the frames .* up to 0.1 s; add --resume/],
    ['when the solver is killed', atFrame(3, DIE), 3, 1, /did not finish. The solver was killed.*"spacing"/],
    ['when the host is killed in a frame', whileWriting(7, DIE), 3, 'SIGKILL', /Meshing/],
    ['when the host is killed in a checkpoint', whileWriting(8, DIE), 3, 'SIGKILL', /Meshing/],
    ['when the disk fills', whileWriting(8, FILL), 3, 1, /a frame could not be written .* the disk is full/],
    ['when the disk fills at the very end', whileWriting(19, FILL), 9, 1, /its result could not be written/],
  ])('%s', async (_name, fault, count, ending, words) => {
    const file = projectFile(tank());
    const stopped = phreatic(['run', file], CLI, preloading(fault));
    expect([stopped.signal ?? stopped.status, stopped.stderr]).toEqual([ending, expect.stringMatching(words)]);
    if (ending !== 'SIGKILL') expect(stopped.stdout).toContain('Warning: Not finished.');
    if (ending === 'SIGINT') expect(stopped.stderr).not.toContain('error');
    const { result, frames, message } = await saved(file);
    expect([result.summary.status, frames, message]).toEqual([
      'interrupted',
      reference.frames.slice(0, count),
      undefined,
    ]);

    const resumed = phreatic(['run', file, '--resume']);
    expect([resumed.status, resumed.stderr]).toEqual([0, expect.stringContaining('resumes at')]);
    expect(await saved(file)).toEqual(reference);
    const [folder, ...others] = recordingsIn(resultsFolder(file));
    expect([others, readdirSync(folder).filter((name) => !/\.(frame|state)$/.test(name))]).toEqual([[], []]);
  });

  test('a finished run is not solved again by --resume, survives an interrupted one, and goes when stale', async () => {
    const file = projectFile(tank());
    expect(phreatic(['run', file, '--resume']).stderr).toContain('starts afresh');
    expect(phreatic(['run', file], CLI, preloading(CTRL_C)).stderr).toContain('keeps the earlier, complete run');
    const again = phreatic(['run', file, '--resume']);
    expect([again.status, again.stderr]).toEqual([
      0,
      'Analysis "slosh" has ended already; this is its saved result.\n',
    ]);

    writeFileSync(file, JSON.stringify(tank(0.2)));
    phreatic(['run', file], CLI, preloading(atFrame(0, DIE)));
    expect(await saved(file)).toEqual(reference);
    phreatic(['run', file]);
    expect(recordingsIn(resultsFolder(file))).toHaveLength(1);
    await expect(saved(file)).rejects.toThrow('none');
  });

  test('--no-save writes nothing, even when it resumes', () => {
    const file = projectFile(tank());
    const listing = (): unknown => readdirSync(dirname(file), { recursive: true });
    phreatic(['run', file, '--no-save']);
    expect(listing()).toEqual(['dam.phreatic']);
    phreatic(['run', file], CLI, preloading(CTRL_C));
    const before = listing();
    const { stdout, stderr } = phreatic(['run', file, '--no-save', '--resume', '--json']);
    expect(stderr).toContain('resumes at 0.1 s');
    expect({ ...JSON.parse(stdout).analyses.slosh, seconds: 0 }).toEqual(
      JSON.parse(JSON.stringify(reference.result.summary)),
    );
    expect(listing()).toEqual(before);
  });
});

test('the text of a flow has everything in its summary, with units', () => {
  const history = (peak: number) => ({ peak, peakTime: 0.25, rawPeak: 2 * peak, impulse: peak / 10, final: 1 });
  const load = { x: history(11), y: history(-12), moment: history(13), pivot: [0, 0.5] as [number, number] };
  const summary: FlowSummary = {
    ...(reference.result.summary as FlowSummary),
    status: 'unstable',
    time: 0.3,
    averaging: 0.05,
    volume: { initial: 1.14, inflow: 0.2, outflow: 0.1, spilt: 0.05, final: 1.17, drift: -0.015, correction: 0 },
    loads: { tank: load, box: load },
    bodies: { box: { at: [1.25, 0.5], rotation: -5, velocity: [0.1, -0.2], spin: 9 } },
    ties: { tether: history(14) },
    gauges: { toe: history(15), staff: history(0.75) },
  };
  const lines = summaryLines(project, project.analyses[0], summary).map((line) => line.trim().replace(/ +/g, ' '));
  expect(lines[1]).toMatch(/^0.3 of 0.4 s .* went unstable/);
  for (const line of [
    'kN per m s kN per m kN s per m kN per m',
    'tank, x 11.00 0.2500 22.00 1.100 1.000',
    'box, y -12.00 0.2500 -24.00 -1.200 1.000',
    'tank, about (0.000, 0.500) 13.00 0.2500 26.00 1.300 1.000',
    'box (1.250, 0.500) -5.00 (0.100, -0.200) 9.00',
    'tether 14.00 0.2500 28.00 1.400 1.000',
    'toe 15.00 0.2500 30.00 1.500 1.000',
    'staff 0.750 0.2500 1.000',
    'Volume 1.140 0.2000 0.1000 0.05000 1.170',
    'Warning: Stopped early: the run went unstable.',
  ])
    expect(lines).toContain(line);
  expect(lines.join('\n')).toMatch(/drift -1.5%, after a correction of under 0.001%.*\n.*means over 0.050 s/);
});

test('the text of seepage in plan has heads, but no pressures or uplift', () => {
  const [inSection, inPlan] = ['plane', 'plan'].map((geometry) => {
    const seepage = validateProject({ ...block(), analyses: [{ ...block().analyses[0], geometry }] });
    return summaryLines(seepage, seepage.analyses[0], sampleResult().summary).join('\n');
  });
  expect(inSection).toMatch(/Pore pressure[^]*Uplift/);
  expect(inPlan).toContain('1507.125');
  expect(inPlan).not.toMatch(/pressure|uplift|49\.05/i);
});
