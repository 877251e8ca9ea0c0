import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST } from './bundle.mjs';
import { readJson, ROOT } from './install.mjs';

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

function textsOf(folder, pattern) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && pattern.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
}

function notice(folder) {
  const { name, version, license = 'see below', repository } = readJson(folder, 'package.json');
  const files = textsOf(folder, /^(licen[cs]e|unlicense|copying|notice)/i);
  // A few packages give their licence only at the end of their README.
  const texts =
    files.length > 0
      ? files
      : textsOf(folder, /^readme/i).flatMap((text) => text.match(/^#* *licen[cs]e\b.*/ims) ?? []);
  if (texts.length === 0) throw new Error(`The package ${name} has no licence text, so it cannot be bundled.`);
  // The Mozilla Public License asks that users be told where the source is.
  const source = license.startsWith('MPL')
    ? [
        `It is included unchanged. Its source is at ${(repository.url ?? repository).replace('git@github.com:', 'https://github.com/')}`,
      ]
    : [];
  return [`${name} ${version} (${license})`, ...texts, ...source].join('\n\n');
}

/** Writes the licence of every package that any of these bundled source files belongs to. */
export function writeNotices(sourceFiles) {
  const folders = new Set(sourceFiles.flatMap((path) => path.replaceAll('\\', '/').match(PACKAGE_FOLDER) ?? []));
  // Its standard library is compiled into the WebAssembly kernels.
  folders.add(join(ROOT, 'node_modules', 'assemblyscript'));
  const notices = [...folders].map(notice).sort();
  const text = ['Phreatic includes the following software.', ...notices].join(`\n\n${'='.repeat(80)}\n`);
  writeFileSync(join(DIST, 'THIRD-PARTY-NOTICES.txt'), `${text}\n`);
}
