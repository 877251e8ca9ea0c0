// Builds dist/. `npm run build -- --no-renderer` is quicker, and leaves the window and the licence notices as they are.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { install, ROOT } from './install.mjs';

install();

const kernels = spawnSync(process.execPath, [join(ROOT, 'scripts', 'build-kernels.mjs')], {
  cwd: ROOT,
  stdio: ['ignore', 2, 2],
});
if (kernels.status !== 0) process.exit(1);

const { bundleProgram, bundleRenderer, copyAssets } = await import('./bundle.mjs');
const { writeNotices } = await import('./notices.mjs');

try {
  const inputs = [...(await bundleProgram()), ...copyAssets()];
  if (!process.argv.includes('--no-renderer')) writeNotices([...inputs, ...(await bundleRenderer())]);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
