import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import * as esbuild from 'esbuild';
import { readJson, ROOT } from './install.mjs';
import { keepConstants } from './keep-constants.mjs';

export const DIST = join(ROOT, 'dist');

/** `import { z }` keeps all of zod's translations, which are unused and slow to load. */
const withoutZodLocales = {
  name: 'without-zod-locales',
  setup: (build) =>
    build.onLoad({ filter: /zod[\\/]v4[\\/]locales[\\/]index\.js$/ }, () => ({ contents: 'export {}' })),
};

/** Under Node, unicode-properties reads its table from a file beside itself. For browsers it has the table inline. */
const withInlineUnicodeTable = {
  name: 'with-inline-unicode-table',
  setup: (build) =>
    build.onResolve({ filter: /^#binary-trie$/ }, ({ resolveDir }) => ({
      path: join(resolveDir, 'binaryTrie.browser.js'),
    })),
};

const NODE = {
  plugins: [withoutZodLocales, withInlineUnicodeTable],
  platform: 'node',
  target: 'node20',
  format: 'esm',
  // jsonc-parser's `main` is a UMD file that cannot be bundled.
  mainFields: ['module', 'main'],
  // Bundled CommonJS packages call require().
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module';\nconst require = __createRequire(import.meta.url);",
  },
  // The last two are native add-ons that ws looks for and does without.
  external: ['electron', 'bufferutil', 'utf-8-validate'],
};

const BUNDLES = [
  // Split, so that a command loads only what it uses.
  {
    ...NODE,
    entryPoints: { cli: 'src/main/cli/main.ts', publisher: 'src/main/publishing/process.ts' },
    splitting: true,
    chunkNames: 'chunks/[name]-[hash]',
  },
  { ...NODE, entryPoints: { solver: 'src/solver/process.ts' } },
  { ...NODE, entryPoints: { electron: 'src/main/electron/main.ts' } },
  // A sandboxed preload script must be one CommonJS file that needs nothing from Node.
  {
    platform: 'browser',
    format: 'cjs',
    external: ['electron'],
    entryPoints: { preload: 'src/main/electron/preload.ts' },
    outExtension: { '.js': '.cjs' },
  },
  { platform: 'browser', format: 'iife', entryPoints: { 'browser-host': 'src/main/browser/client.ts' } },
];

const filesIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => fs.statSync(path).isFile());

/** Brings `folder` up to date with `files` and touches nothing else, so a build does not disturb a running program. */
function publish(files, folder) {
  for (const [path, contents] of files) {
    if (fs.existsSync(path) && fs.readFileSync(path).equals(contents)) continue;
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, contents);
  }
  for (const path of filesIn(folder)) if (!files.has(path)) fs.rmSync(path, { force: true });
}

/** Bundles the shells and the solver. Returns the source files that went into them. */
export async function bundleProgram() {
  const shared = { absWorkingDir: ROOT, outdir: DIST, bundle: true, write: false, metafile: true, logLevel: 'silent' };
  const builds = await Promise.all(BUNDLES.map((bundle) => esbuild.build({ ...shared, ...bundle })));
  const warnings = builds.flatMap((build) => build.warnings);
  for (const text of await esbuild.formatMessages(warnings, { kind: 'warning' })) console.error(text);
  await esbuild.stop();
  const contentsOf = ({ path, text, contents }) =>
    path === join(DIST, 'solver.js') ? Buffer.from(keepConstants(text)) : contents;
  const files = builds.flatMap((build) => build.outputFiles.map((file) => [file.path, contentsOf(file)]));
  publish(new Map(files), join(DIST, 'chunks'));
  fs.chmodSync(join(DIST, 'cli.js'), 0o755);
  return builds.flatMap((build) => Object.keys(build.metafile.inputs).map((path) => resolve(ROOT, path)));
}

/** Copies the fonts and WebAssembly that figures are written with. Returns the files that were copied. */
export function copyAssets() {
  const folder = join(DIST, 'assets');
  const assets = Object.entries(readJson(join(ROOT, 'src/figures/output'), 'assets.json'));
  const sources = assets.map(([, source]) => createRequire(import.meta.url).resolve(source));
  publish(new Map(assets.map(([name], i) => [join(folder, name), fs.readFileSync(sources[i])])), folder);
  return sources;
}

/** Bundles the window. Returns the source files that went into it. */
export async function bundleRenderer() {
  // Otherwise a build started from a test would ship Vue's development code.
  process.env.NODE_ENV = 'production';
  const vite = await import('vite');
  const staging = fs.mkdtempSync(join(tmpdir(), 'phreatic-build-'));
  let root = ROOT;
  try {
    const { output } = await vite.build({
      configFile: join(ROOT, 'vite.config.ts'),
      logLevel: 'warn',
      build: { outDir: staging, emptyOutDir: true },
      plugins: [{ name: 'find-root', configResolved: (config) => void (root = config.root) }],
    });
    const folder = join(DIST, 'renderer');
    const files = filesIn(staging).map((path) => [folder + path.slice(staging.length), fs.readFileSync(path)]);
    publish(new Map(files), folder);
    return output.flatMap((file) => file.moduleIds ?? file.originalFileNames.map((path) => resolve(root, path)));
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
}
