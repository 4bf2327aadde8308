import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Each folder of src/ may import only from the folders listed for it.
const mayImport = {
  support: [],
  rdc: ['support'],
  card: ['support'],
  transfers: ['support'],
  undo: ['support', 'card'],
  connection: ['support', 'card'],
  displays: ['support', 'rdc'],
  artwork: ['support', 'rdc', 'displays'],
  preview: ['support', 'rdc', 'displays', 'artwork', 'player'],
  convert: ['support', 'rdc', 'displays'],
  library: ['support', 'rdc', 'card', 'displays', 'convert'],
  link: ['support', 'card', 'connection'],
  'boot-rom': ['support', 'card', 'connection', 'link'],
  player: ['support', 'rdc', 'card', 'displays'],
  rdlink: ['support', 'card', 'displays'],
  settings: ['support', 'rdc', 'card', 'connection', 'displays', 'artwork', 'player'],
  files: [
    'support',
    'undo',
    'rdc',
    'card',
    'connection',
    'displays',
    'artwork',
    'player',
    'settings',
    'transfers',
  ],
  provisioning: [
    'support',
    'undo',
    'rdc',
    'card',
    'connection',
    'displays',
    'player',
    'settings',
    'files',
    'transfers',
  ],
  recovery: [
    'support',
    'undo',
    'rdc',
    'card',
    'connection',
    'displays',
    'artwork',
    'player',
    'settings',
  ],
  demo: [
    'support',
    'rdc',
    'card',
    'connection',
    'link',
    'displays',
    'artwork',
    'player',
    'settings',
  ],
};
const folders = [...Object.keys(mayImport), 'ui'];

const importDirection = Object.entries(mayImport).map(([folder, allowed]) => {
  const forbidden = folders.filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: `src/${folder} may import from: ${allowed.join(', ') || 'nothing'}.`,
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
