import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { resultsFolder } from '../../src/main/results/store';
import { ofMaterial, twoSoils, watch } from '../support/studies';
import { newFolder, phreatic, projectFile, scriptedProgram, startPhreatic } from './support/program';

const SAMPLES = 60;
const sampled = (samples = SAMPLES) =>
  twoSoils({
    ...{ type: 'monte-carlo', samples, outputs: [watch('discharge', { failsAbove: 1.2 })] },
    variables: ['m0', 'm1'].map((id) => ({
      input: ofMaterial(id),
      distribution: { type: 'lognormal', mean: 1, sd: 0.5 },
    })),
  });
const swept = (values: number[]) =>
  twoSoils({
    type: 'sweep',
    variables: [{ name: '=1+1', input: ofMaterial('m0'), values }],
    outputs: [watch('discharge')],
  });

function journals(file: string): string[] {
  const folder = resultsFolder(file);
  return fs.existsSync(folder) ? fs.readdirSync(folder).map((name) => join(folder, name)) : [];
}
const wholeLines = (file: string): string[] =>
  journals(file).flatMap((path) => fs.readFileSync(path, 'utf8').split('\n').slice(0, -1));
const study = (file: string, ...options: string[]) => phreatic(['study', file, '--json', ...options]);
const resultOf = ({ stdout }: { stdout: string }) => JSON.parse(stdout).studies.study;

let alone: string;
beforeAll(() => {
  const file = projectFile(sampled());
  alone = study(file, '--workers', '1', '--no-save').stdout;
  expect(journals(file)).toEqual([]);
});

test('every run obeys Darcy’s law, however many came before it in its process', () => {
  const { runs } = resultOf({ stdout: alone });
  expect(runs).toHaveLength(SAMPLES);
  for (const { values, readings } of runs)
    expect(readings[0].value).toBeCloseTo(2 / (1 / values[0] + 1 / values[1]), 8);
});

test('a killed study with a torn line goes on, on other workers, to the same answer and repeats no run', async () => {
  const file = projectFile(sampled());
  const child = startPhreatic(['study', file, '--workers', '1']);
  await expect.poll(() => wholeLines(file).length, { interval: 5, timeout: 60_000 }).toBeGreaterThan(5);
  child.kill('SIGKILL');
  await once(child, 'close');
  fs.truncateSync(journals(file)[0], fs.statSync(journals(file)[0]).size - 20);
  const kept = wholeLines(file).length;

  const resumed = study(file, '--workers', '2');
  expect([resumed.status, resumed.stdout]).toEqual([0, alone]);
  expect(resumed.stderr).toContain(`${kept} of its runs were saved already`);
  expect(resumed.stderr).toMatch(/of 60 runs, about \d+ (s|min) left/);
  expect(wholeLines(file)).toHaveLength(SAMPLES);
});

test('shards do each run once, and their merge is the answer only when it has them all', () => {
  const [here, there] = [projectFile(sampled()), projectFile(sampled())];
  expect(resultOf(study(here, '--shard', '1/2', '--workers', '1'))).toEqual({ done: 30, total: 30, flawed: 0 });
  const early = study(here, '--merge');
  expect([early.status, resultOf(early).status, resultOf(early).counts.missing]).toEqual([1, 'incomplete', 30]);
  study(there, '--shard', '2/2', '--workers', '1');
  expect(study(here, '--merge', resultsFolder(there))).toMatchObject({ status: 0, stdout: alone });
  expect(wholeLines(here)).toHaveLength(SAMPLES);
});

test('a changed project takes none of the old runs, and a line that was altered is solved again', () => {
  const file = projectFile(swept([3]));
  study(file, '--workers', '1');
  const [journal] = journals(file);
  const changed = swept([3]);
  changed.materials[1].hydraulic.k = 3;
  fs.writeFileSync(file, JSON.stringify(changed));
  expect(resultOf(study(file)).runs[0].readings[0].value).toBeCloseTo(3, 8);

  fs.writeFileSync(file, JSON.stringify(swept([3])));
  fs.writeFileSync(journal, fs.readFileSync(journal, 'utf8').replace('"value":1', '"value":7'));
  const mended = study(file);
  expect(mended.stderr).toContain('are damaged');
  expect(resultOf(mended).runs[0].readings[0].value).toBeCloseTo(1.5, 8);
});

test('an invalid run has its row in the table and the CSV, where a name stays text', () => {
  const file = projectFile(swept([-1, 3]));
  const csv = join(dirname(file), 'runs.csv');
  const { status, stdout } = phreatic(['study', file, '--csv', csv]);
  expect(status).toBe(1);
  expect(stdout).toContain('2 runs: 1 converged, 1 invalid');
  expect(stdout).toMatch(/1 +-1 +- +Invalid model/);
  const [heads, invalid, solved] = fs.readFileSync(csv, 'utf8').split('\r\n');
  expect(heads).toContain(`Run,'=1+1 (m/s),Discharge`);
  expect(invalid).toMatch(/^1,-1,,,,Invalid model,.*hydraulic\.k/);
  expect(solved).toMatch(/^2,3,1\.5,.*Converged/);
});

test('runs whose solver dies are counted, and are tried again the next time', async () => {
  const file = projectFile(JSON.stringify(sampled(2)).replaceAll('"flow"', '"exits"'));
  const crashed = phreatic(['study', file, '--json', '--workers', '1'], join(await scriptedProgram(), 'dist/cli.js'));
  expect(crashed.status).toBe(1);
  expect(resultOf(crashed)).toMatchObject({ counts: { failed: 2 }, probability: { lower: 0, upper: 1 } });
  expect(resultOf(study(file, '--workers', '1')).counts).toMatchObject({ converged: 2, failed: 0 });
});

test.each([
  [['--shard', '3/2'], 'Give i/n'],
  [['--shard', '1/2', '--no-save'], 'cannot be used with'],
  [['--study', 'other'], 'choose from "study"'],
  [['--csv', 'runs.phreatic'], 'end it with .csv'],
])('%j is refused', (options, text) => {
  expect(study(projectFile(swept([1])), ...options)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(text),
  });
});

test('a model that is unsound as drawn is refused before any run', () => {
  const project = swept([1]);
  project.analyses[0].boundaries = [];
  expect(study(projectFile(project))).toMatchObject({ status: 2, stdout: '' });
});

describe.skipIf(process.platform === 'win32')('names stay text in the script for', () => {
  const ODD = `it's "$(touch made)" \`touch made\` {} {= 1 =} %A`;

  /** `scheduler` is a shell script that stands in for the command of that name. */
  function recipe(option: string, name: string, scheduler: string) {
    const folder = newFolder();
    const file = join(folder, `${ODD}.phreatic`);
    const project = swept([1, 2]);
    project.studies[0].id = `-${ODD}`;
    fs.writeFileSync(file, JSON.stringify(project));
    fs.writeFileSync(join(folder, 'job.sh'), phreatic(['study', file, `--study=-${ODD}`, option, '2']).stdout);
    fs.writeFileSync(join(folder, name), `#!/bin/sh\n${scheduler}\n`, { mode: 0o755 });
    const PATH = folder + delimiter + process.env.PATH;
    const run = (env = {}, ...args: string[]): string =>
      spawnSync('sh', ['job.sh', ...args], { cwd: folder, env: { ...process.env, PATH, ...env }, encoding: 'utf8' })
        .stdout;
    return { folder, run };
  }

  test('Slurm', () => {
    const { folder, run } = recipe('--slurm', 'sbatch', 'echo "$@"');
    const task = (id: string): string =>
      run({ SLURM_ARRAY_TASK_ID: id, SLURM_ARRAY_TASK_MIN: '1', SLURM_ARRAY_JOB_ID: '9' });
    expect(task('1')).toMatch(/--dependency=afterany:9 .* job.sh merge\n/);
    expect(task('2')).not.toContain('--dependency');
    expect(run({}, 'merge')).toContain('2 runs, all converged');
    expect(fs.existsSync(join(folder, 'made'))).toBe(false);
  });

  test('GNU Parallel', () => {
    const each = 'while read n; do sh -c "$(printf %s "$3" | sed "s/{}/$n/")"; done';
    const { folder, run } = recipe('--parallel', 'parallel', each);
    expect(run()).toContain('2 runs, all converged');
    expect(fs.existsSync(join(folder, 'made'))).toBe(false);
  });
});
