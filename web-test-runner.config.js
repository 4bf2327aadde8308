import { chromeLauncher } from '@web/test-runner-chrome';
import { tsImport } from 'tsx/esm/api';
import { servedByVite } from './test/support/served-by-vite.js';

const { findChrome } = await tsImport('./scripts/find-program.ts', import.meta.url);

const flags = ['--disable-gpu', '--disable-background-networking', '--disable-component-update'];
flags.push('--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.*, EXCLUDE localhost');
if (process.getuid?.() === 0) flags.push('--no-sandbox');

export default {
  files: 'test/**/*.test.js',
  browsers: [chromeLauncher({ launchOptions: { executablePath: findChrome(), args: flags } })],
  // A page in the background gets no animation frames and loads no video.
  concurrency: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 60_000, forbidOnly: true } },
  filterBrowserLogs: ({ args }) => !/^(Lit is in dev mode|\[vite\])/.test(String(args[0])),
  ...(await servedByVite()),
};
