import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CASES } from '../../src/main/verification/cases';
import { judge } from '../../src/main/verification/check';
import { CONSOLIDATION_CASES } from '../../src/main/verification/consolidation-cases';
import { SEEPAGE_CASES } from '../../src/main/verification/seepage-cases';

const verify = (...args) => spawnSync(process.execPath, ['dist/cli.js', 'verify', ...args], { encoding: 'utf8' });

const QUICK_CASES = [
  'celia-suction',
  'phoon-column',
  'phoon-no-oscillation',
  'srivastava-yeh-uniform',
  'srivastava-yeh-layered',
  'vauclin-recharge',
  'vauclin-drawdown',
  'ashby-square',
  'gardner-steady',
  'tracy-2d-steady',
  'tracy-2d-transient',
  'theis',
  'column-drawdown',
  'ripple-decay',
  'cantilever-timoshenko',
  'plate-hole',
  'plate-hole-incompressible',
  'cook-membrane',
  'cavity-expansion',
  'footing-prandtl',
  'slope-srf-standin',
  'sloshing-linear',
  'added-mass-cylinder',
  'roll-righting',
  'ito-heave-decay',
  'koshizuka-oka',
];

test('every project in resources/verification has its checks', () => {
  const ids = Object.keys(CASES);
  expect(ids.map((id) => `${id}.phreatic`).sort()).toEqual(readdirSync('resources/verification').sort());
});

test(
  'every saturated seepage and consolidation case holds, and the quick ones of the rest',
  { timeout: 600_000 },
  () => {
    const ids = [...Object.keys(SEEPAGE_CASES), ...Object.keys(CONSOLIDATION_CASES), ...QUICK_CASES];
    const { status, stdout } = verify('--json', ...ids);
    const { cases } = JSON.parse(stdout);
    const misses = Object.entries(cases).flatMap(([id, { checks }]) =>
      checks
        .filter(({ value, reference, tolerance }) => value === null || Math.abs(value - reference) > tolerance)
        .map(({ name }) => `${id}: ${name}`),
    );
    expect(misses).toEqual([]);
    expect(Object.keys(cases)).toEqual(ids);
    expect(status).toBe(0);
  },
);

test('a case fails on a wrong number, a missing one or a run that did not converge', () => {
  const result = (value, status = 'converged') => ({
    summary: { status, seconds: 0, discharge: { value, error: 0.1 } },
  });
  const passes = (...args) => judge(SEEPAGE_CASES['charny-well'], new Map([['flow', result(...args)]])).passed;
  expect([passes(100.7), passes(101), passes(NaN), passes(100.7, 'mesh-limit')]).toEqual([true, false, false, false]);
});

test('--write replaces the table in a page and leaves the rest', () => {
  const folder = mkdtempSync(join(tmpdir(), 'phreatic-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const page = join(folder, 'page.md');
  writeFileSync(page, '# Title\n\n| Case | Check | Old |\n| - | - | - |\n| stale | x | y |\n\nAfter.\n');
  expect(verify('drain-row', '--write', page).status).toBe(0);
  expect(readFileSync(page, 'utf8')).toMatch(/^# Title\n\n\| Case .*\n.*\n\| drain-row .*\n.*\n\nAfter\.\n$/);
});

test('an unknown case is bad usage', () => {
  expect(verify('nonesuch')).toMatchObject({ status: 2, stderr: expect.stringContaining('choose from rect-dam-unit') });
});
