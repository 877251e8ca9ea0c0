import { builtinModules } from 'node:module';
import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const folders = (...names) => ({
  regex: `^\\.\\.?/(.*/)?(${names.join('|')})(/|$)`,
  message: 'Imports run one way: everything may use model, and the window and the solver know nothing of each other.',
});
const NODE = { regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'This code also runs in the window.' };
const ELECTRON = { regex: '^electron(/|$)', message: 'Only src/main/electron may use Electron.' };
const INTERFACE = { regex: '^(vue|pinia|@kitware/vtk.js)(/|$)', message: 'Only src/renderer may use this.' };

const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

/** Bans the globals of the given environments, except those that Node and browsers share. */
const forbidGlobals = (files, ...environments) => {
  const names = new Set(environments.flatMap(Object.keys).filter((name) => !(name in globals['shared-node-browser'])));
  return { files, rules: { 'no-restricted-globals': ['error', ...names] } };
};

const ANALYSES = ['seepage', 'stability', 'deformation', 'flow'];
const NOT_IN_SOLVER = [folders('main', 'renderer', 'figures', 'formats'), ELECTRON, INTERFACE];
const NOT_IN_WINDOW = [folders('solver', 'main', 'figures/output', 'figures/report'), NODE, ELECTRON];
const NOT_IN_FIGURES = [folders('solver', 'main', 'renderer'), ELECTRON, INTERFACE];

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-output', '**/*.generated.ts', 'src/solver/linalg/assembly']),
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ['**/*.vue'], extends: [vue.configs['flat/recommended'], prettier] },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: typescript.parser }, globals: globals.browser },
    rules: { 'vue/no-v-html': 'error' },
  },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },

  forbid(['src/model/**/*.ts'], folders('solver', 'main', 'renderer', 'formats', 'figures'), NODE, ELECTRON, INTERFACE),
  forbid(['src/{figures,formats}/**/*.ts'], ...NOT_IN_FIGURES, NODE),
  forbid(['src/figures/{output,report}/**/*.ts'], ...NOT_IN_FIGURES),
  forbid(['src/renderer/**/*.{ts,vue}'], ...NOT_IN_WINDOW, folders('formats')),
  forbid(['src/renderer/import/import.worker.ts'], ...NOT_IN_WINDOW),
  forbid(['src/solver/**/*.ts'], ...NOT_IN_SOLVER),
  ANALYSES.map((kind) =>
    forbid([`src/solver/${kind}/**/*.ts`], ...NOT_IN_SOLVER, {
      regex: `^(\\.\\./)+(${ANALYSES.filter((other) => other !== kind).join('|')})(/|$)`,
      message: 'One kind of analysis feeds another only through its result.',
    }),
  ),
  forbid(['src/main/**/*.ts'], folders('renderer'), ELECTRON, INTERFACE),
  forbid(['src/main/electron/**/*.ts'], folders('renderer'), INTERFACE),
  forbidGlobals(['src/{model,formats/import}/**/*.ts'], globals.node, globals.browser),
  forbidGlobals(['src/renderer/**/*.{ts,vue}'], globals.node),
  forbidGlobals(['src/solver/**/*.ts'], globals.browser),
);
