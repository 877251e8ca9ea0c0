import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import manifest from '../../package.json';
import { ROOT } from '../../src/main/installation';
import { firstLine, newFolder, startPhreatic } from './support/program';
import { block } from './support/samples';

const home = newFolder();
const installed = join(home, 'node_modules/phreatic');

function npm(command: string, cwd: string): string {
  // The settings of the `npm test` that started us would point this npm back at the checkout.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name)));
  return execSync(`npm ${command}`, {
    cwd,
    env: { ...env, npm_config_offline: 'true' },
    encoding: 'utf8',
    stdio: 'pipe',
  });
}

beforeAll(() => {
  // Packed from a copy without `prepare`, which would build again under the other tests.
  const copy = newFolder();
  for (const name of [...manifest.files, 'LICENSE', '.gitignore']) {
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  }
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const archive = npm(`pack --silent --pack-destination "${home}"`, copy).trim();
  writeFileSync(join(home, 'package.json'), '{}');
  npm(`install --no-audit --no-fund ./${archive}`, home);
});

test('the package needs no other', () => {
  expect(readdirSync(join(home, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['phreatic']);
});

test('phreatic run works', () => {
  writeFileSync(join(home, 'block.phreatic'), JSON.stringify(block()));
  const output = npm('exec --no -- phreatic run block.phreatic --json', home);
  expect(JSON.parse(output).analyses.flow.discharge.value).toBeCloseTo(3, 8);
});

test('phreatic serve has every file that its page names, and the examples', async () => {
  const address = await firstLine(startPhreatic(['serve'], join(installed, manifest.bin.phreatic)).stdout);
  const files = [...(await (await fetch(address)).text()).matchAll(/(?:src|href)="(\.\/[^"]+)"/g)];
  expect(files.length).toBeGreaterThan(1);
  for (const [, name] of files)
    expect((await fetch(new URL(name, address), { method: 'HEAD' })).status, name).toBe(200);
  expect(readdirSync(join(installed, 'resources/examples'))).toEqual(readdirSync(join(ROOT, 'resources/examples')));
});

test('it carries the licences of what it bundles', () => {
  const notices = readFileSync(join(installed, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8').split(/\n=+\n/);
  expect(notices.find((notice) => notice.startsWith('@expo-google-fonts/inter '))).toMatch(/SIL Open Font License/i);
  expect(notices.find((notice) => notice.startsWith('@resvg/resvg-wasm '))).toMatch(/MPL[^]*source is at https:/);
  for (const name of [
    '@kitware/vtk.js',
    '@vue/runtime-core',
    'commander',
    'delaunator',
    'harfbuzzjs',
    'pdfkit',
    'seedrandom',
    'ws',
    'zod',
  ]) {
    expect(
      notices.find((notice) => notice.startsWith(`${name} `)),
      name,
    ).toMatch(/copyright/i);
  }
});
