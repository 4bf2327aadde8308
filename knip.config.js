export default {
  entry: [
    // These declare problem codes, and nothing imports them.
    'src/**/problems.ts',
    // Compiled to WebAssembly, whose exports are called by name.
    'src/**/assembly/*.ts',
    'web-test-runner.config.js',
    'sw/service-worker.ts',
    'scripts/draw-display-pictures.ts',
    'test/**/*.{test,node,e2e,slow,bench}.js',
    'test/convert/built-page/page.js',
    'test/browsers/page/*.js',
  ],
  project: ['{src,scripts,bin,sw,test}/**/*.{ts,js}', '!test/releases/**'],
  // Imported by a computed name, in scripts/vite/webassembly.ts.
  ignoreDependencies: ['assemblyscript'],
  // A type that an exported function takes or gives is exported with it.
  ignoreExportsUsedInFile: { interface: true, type: true },
  // An element is used by its tag, which Knip cannot see.
  compilers: { ts: (source) => source.replaceAll('@customElement(', '/** @public */ $&') },
};
