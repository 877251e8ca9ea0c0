import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { ROOT } from '../../src/main/installation';

const eslint = new ESLint({ cwd: ROOT });

test.each([
  ['src/model/a.ts', "import 'node:fs';", false],
  ['src/model/a.ts', "import '../solver';", false],
  ['src/model/a.ts', 'document.close();', false],
  ['src/model/a.ts', 'process.exit();', false],
  ['src/renderer/a.ts', "import 'path';", false],
  ['src/renderer/b/TheA.vue', '<script setup lang="ts">import "../../main/host";</script>', false],
  ['src/renderer/import/store.ts', "import '../../formats/import';", false],
  ['src/renderer/import/import.worker.ts', "import '../../formats/import';", true],
  ['src/formats/import/a.ts', 'Buffer.from([]);', false],
  ['src/solver/seepage/a.ts', "import '../stability/b';", false],
  ['src/solver/seepage/a.ts', "import '../../main/host';", false],
  ['src/main/a.ts', "import 'electron';", false],
  ['src/main/electron/a.ts', "import 'electron';", true],
  ['src/renderer/a.ts', "import '../model/host';", true],
  ['src/solver/seepage/a.ts', "import './flow';", true],
])('in %s, %s is allowed: %s', async (filePath, code, allowed) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(allowed ? [] : [expect.stringMatching(/^no-restricted-/)]);
});
