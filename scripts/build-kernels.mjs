// Compiles the sparse solver's AssemblyScript into a TypeScript module, so that bundles need no file look-up.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import process from 'node:process';
import { fileURLToPath } from 'node:url';

const script = fileURLToPath(import.meta.url);
const sources = join(script, '../../src/solver/linalg/assembly');
const output = join(sources, '../kernels.generated.ts');

const inputs = [
  script,
  createRequire(script).resolve('assemblyscript/package.json'),
  ...readdirSync(sources)
    .filter((name) => name.endsWith('.ts'))
    .sort()
    .map((name) => join(sources, name)),
];
const hash = createHash('sha256');
for (const input of inputs) hash.update(readFileSync(input));
const heading = `// Written by scripts/build-kernels.mjs from sources with the hash ${hash.digest('hex')}.\n`;

async function compile() {
  const { default: asc } = await import('assemblyscript/asc');
  const flags = '--outFile kernels.wasm -O3 --noAssert --runtime stub --enable simd --use abort='.split(' ');
  // Growing an unshared memory detaches its buffer, after which V8 checks every typed array in the process at each use.
  const undetached = '--enable threads --sharedMemory --maximumMemory 65536'.split(' ');
  let binary;
  const { error, stderr } = await asc.main(['index.ts', '--baseDir', sources, ...flags, ...undetached], {
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) {
    process.stderr.write(`${stderr.toString()}The solver kernels did not compile: ${error.message}\n`);
    process.exit(1);
  }
  return Buffer.from(binary);
}

if (!existsSync(output) || !readFileSync(output, 'utf8').startsWith(heading)) {
  const base64 = (await compile()).toString('base64');
  // Renamed into place, so that a build running alongside never reads half a file.
  const partial = output.replace('kernels.', `kernels-${process.pid}.`);
  writeFileSync(partial, `${heading}export const KERNELS_BASE64: string =\n  '${base64}';\n`);
  renameSync(partial, output);
}
