// The real app.asar, built by electron-builder round a stand-in for Electron's binary.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { extractAll } from '@electron/asar';
import { PNG } from 'pngjs';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from '../../src/main/installation';
import { figure } from '../../src/model/figure-schema';
import { validateProject } from '../../src/model/parse';
import { launch } from './support/electron-launch';
import { newFolder } from './support/program';
import { block } from './support/samples';

/** Electron's binary marks its fuses with this, followed by a version, a count and a character for each. */
const FUSE_SENTINEL = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX';
const NO_NETWORK =
  "require('net').Socket.prototype.connect = () => { throw new Error('Packaging used the network'); };";

const home = newFolder();
const packaged = join(home, 'release/linux-unpacked');
// Node cannot read an archive, so it is unpacked, far from the checkout and its packages.
const unpacked = join(home, 'app.asar');

const filesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll('\\', '/'))
    .sort();

beforeAll(async () => {
  const electronDist = join(home, 'electron');
  mkdirSync(electronDist);
  writeFileSync(join(electronDist, 'electron'), `${FUSE_SENTINEL}\x01\x09011100011`, { mode: 0o755 });
  writeFileSync(join(home, 'no-network.cjs'), NO_NETWORK);
  const args = [
    ...['--require', join(home, 'no-network.cjs'), join(ROOT, 'node_modules/electron-builder/cli.js')],
    ...['--linux', '--x64', '--dir', '--publish=never'],
    `-c.electronDist=${electronDist}`,
    `-c.directories.output=${join(home, 'release')}`,
  ];
  const env = {
    ...process.env,
    NO_UPDATE_NOTIFIER: '1',
    npm_config_offline: 'true',
    ELECTRON_BUILDER_CACHE: join(home, 'cache'),
  };
  await promisify(execFile)(process.execPath, args, { cwd: ROOT, env }).catch(({ stdout, stderr }) => {
    throw new Error(stdout + stderr);
  });
  extractAll(join(packaged, 'resources/app.asar'), unpacked);
});

test('the archive holds what the desktop program needs, and nothing else', () => {
  const within = (folder: string): string[] => filesIn(join(ROOT, folder)).map((name) => `${folder}/${name}`);
  const needed = ['package.json', 'dist/electron.js', 'dist/preload.cjs', 'dist/solver.js', 'dist/publisher.js'];
  const folders = ['dist/assets', 'dist/chunks', 'dist/renderer', 'resources/examples'];
  const files = filesIn(unpacked);
  expect(files).toEqual([...needed, ...folders.flatMap(within)].sort());
  expect(files.filter((name) => /\.(map|ts|vue|node)$/.test(name))).toEqual([]);
  expect(filesIn(join(packaged, 'resources'))).toEqual(['LICENSE.txt', 'THIRD-PARTY-NOTICES.txt', 'app.asar']);
});

test('the fuses let the solver be forked, and close the other ways in', () => {
  const wire = readFileSync(join(packaged, 'phreatic'), 'latin1').slice(FUSE_SENTINEL.length + 2);
  const [runAsNode, , nodeOptions, inspect, integrity, onlyAsar, , filePrivileges] = wire;
  expect([runAsNode, integrity, onlyAsar]).toEqual(['1', '1', '1']);
  expect([nodeOptions, inspect, filePrivileges]).toEqual(['0', '0', '0']);
});

test('the packaged shell serves its page and examples, solves a case, and draws a figure with its own fonts', async () => {
  const folder = join(newFolder(), 'node_modules', 'app.asar');
  cpSync(unpacked, folder, { recursive: true });
  const { host, state } = await launch({ folder, args: [], isPackaged: true });

  const get = (url: string) => state.fetch(new Request(new URL(url, state.frame.url)));
  const named = [...(await (await get('')).text()).matchAll(/(?:src|href)="([^"]+)"/g)];
  expect(named.length).toBeGreaterThan(2);
  for (const [, name] of named) expect((await get(name)).status, name).toBe(200);
  expect(await host.listExamples()).toHaveLength(readdirSync(join(ROOT, 'resources/examples')).length);

  const outcome = await host.run('r', validateProject(block()), 'flow');
  expect(outcome).toMatchObject({
    result: { summary: { status: 'converged', discharge: { value: expect.closeTo(3, 8) } } },
  });

  const project = validateProject(block());
  const chart = figure.parse({ type: 'chart', id: 'c', analysis: 'flow', series: [{ type: 'convergence' }] });
  const runs = [{ analysisId: 'flow', runId: 'r', project, solvedId: 'flow' }];
  for (const format of ['png', 'pdf'] as const) {
    const published = await host.publish(project, runs, { kind: 'figure', format, figure: chart, dpi: 50 }, 'c');
    expect(published).toMatchObject({ kind: 'published', warnings: [] });
  }
  expect(existsSync(join(home, 'cache'))).toBe(false);
});

test('each icon holds pictures of the sizes that it claims', () => {
  const read = (name: string): Buffer => readFileSync(join(ROOT, 'packaging', name));
  const widthOf = (bytes: Buffer): number => PNG.sync.read(bytes).width;
  for (const name of readdirSync(join(ROOT, 'packaging/icons')))
    expect(widthOf(read(`icons/${name}`))).toBe(parseInt(name));

  const ico = read('icon.ico');
  const entries = Array.from({ length: ico.readUInt16LE(4) }, (_, i) => ico.subarray(6 + 16 * i));
  const widths = entries.map((entry) =>
    widthOf(ico.subarray(entry.readUInt32LE(12)).subarray(0, entry.readUInt32LE(8))),
  );
  expect(widths).toEqual(entries.map((entry) => entry[0] || 256));
  expect(widths).toEqual(expect.arrayContaining([16, 32, 48, 256]));

  const icns = read('icon.icns');
  const found: Record<string, number> = {};
  for (let at = 8; at < icns.readUInt32BE(4); at += icns.readUInt32BE(at + 4)) {
    found[icns.toString('latin1', at, at + 4)] = widthOf(icns.subarray(at + 8, at + icns.readUInt32BE(at + 4)));
  }
  expect(found).toMatchObject({ ic11: 32, ic07: 128, ic09: 512, ic10: 1024 });
});
