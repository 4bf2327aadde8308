import { defineConfig } from 'vite';
import { catalogues } from './scripts/vite/catalogues.ts';
import { contentSecurityPolicy } from './scripts/vite/content-security-policy.ts';
import { installable } from './scripts/vite/installable.ts';
import { quietFatfs } from './scripts/vite/quiet-fatfs.ts';
import { scriptBudget } from './scripts/vite/script-budget.ts';
import { webAssembly } from './scripts/vite/webassembly.ts';
import { wholeWorkers } from './scripts/vite/whole-workers.ts';
import { workerLicences } from './scripts/vite/worker-licences.ts';

const LICENCES = 'third-party-licences.txt';

export default defineConfig({
  base: './',
  build: {
    target: 'es2022',
    // The content security policy allows data: addresses for images only.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    // js-fatfs imports this only when it runs in Node.
    rolldownOptions: { external: ['module'], checks: { bundlerTimings: false } },
    license: { fileName: LICENCES },
  },
  plugins: [
    catalogues(),
    quietFatfs(),
    webAssembly(),
    wholeWorkers(),
    workerLicences(LICENCES),
    contentSecurityPolicy(),
    scriptBudget(60_000),
    installable(),
  ],
});
