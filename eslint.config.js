import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Each folder of src/ may import only from `support` and the folders listed for it.
const mayImport = {
  support: '',
  rdc: '',
  card: '',
  transfers: '',
  undo: 'card connection player settings',
  connection: 'card',
  displays: 'rdc',
  artwork: 'displays',
  preview: 'displays player',
  convert: 'rdc displays',
  library: 'displays convert',
  link: 'card connection',
  'boot-rom': 'card connection link',
  player: 'card',
  rdlink: '',
  settings: 'rdc card connection displays player',
  files: 'rdc card transfers undo connection displays artwork player settings',
  provisioning: 'card transfers connection player settings files',
  setup: 'card transfers connection displays artwork rdlink files',
  pairing: 'connection link settings',
  live: 'rdc connection displays',
  recovery: 'rdc card undo connection displays artwork player settings',
  demo: 'card connection displays artwork link player settings',
};
const folders = [...Object.keys(mayImport), 'ui'];

const importDirection = Object.entries(mayImport).map(([folder, listed]) => {
  const allowed = ['support', ...listed.split(' ').filter(Boolean)];
  const forbidden = folders.filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: `src/${folder} may import from: ${allowed.join(', ')}.`,
    },
    {
      // A display's profile is one file, so its name and labels are worded there.
      regex: folder === 'displays' ? '^lit(/|$)' : '^@?lit(/|$)',
      message: 'Elements and wording belong in src/ui.',
    },
  ];
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
});

export default defineConfig(
  globalIgnores(['dist', 'build', 'test/releases']),
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'prefer-const': 'error' } },
  {
    files: ['**/*.js'],
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      // Pixel and byte loops index typed arrays within bounds that the compiler cannot see.
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  {
    // Lit calls a template's listeners with the element as `this`.
    files: ['src/ui/**/*.ts'],
    rules: { '@typescript-eslint/unbound-method': 'off' },
  },
  { files: ['src/**'], rules: { 'no-console': 'error' } },
  importDirection,
);
