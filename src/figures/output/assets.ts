import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import SOURCES from './assets.json';

/** The build copies these to dist/assets, and this code to dist or dist/chunks. Unbundled, it reads the packages. */
export function readAsset(name: keyof typeof SOURCES): Promise<Buffer<ArrayBuffer>> {
  const built = ['.', '..'].map((folder) => fileURLToPath(new URL(`${folder}/assets/${name}`, import.meta.url)));
  return readFile(built.find((path) => existsSync(path)) ?? createRequire(import.meta.url).resolve(SOURCES[name]));
}
