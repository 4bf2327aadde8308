import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { serveFolder } from '../../../bin/static-server.js';
import { findChrome } from '../../../scripts/find-program.ts';
import { expect } from '../../support/expect.js';
import { LOOSE_TEXT, watchForLooseText } from './pseudo-language.js';

export const DIST = fileURLToPath(new URL('../../../dist', import.meta.url));
export const NARROW = { width: 360, height: 740 };
const WIDE = { width: 1280, height: 860 };
const DISABLED_FEATURES = [
  // Parts of Chromium's own window that are web pages. They take a second to load for each test.
  'InitialWebUI,PreloadTopChromeWebUI,WebUIOmniboxAimPopup,WebUIOmniboxPopup,WebUIReloadButton',
  // Our flag replaces Playwright's, so these repeat what it relies on.
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,PaintHolding',
  'MediaRouter,NetworkTimeServiceQuerying,OptimizationHints',
];
const LAUNCH = {
  executablePath: findChrome(),
  args: [
    '--disable-gpu',
    // Chromium looks up its makers' hosts unasked.
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.*, EXCLUDE localhost',
    `--disable-features=${DISABLED_FEATURES.join()}`,
    // Under umockdev, forking the network service deadlocks in about one start in fifteen.
    '--enable-features=NetworkServiceInProcess2',
  ],
};

const openApps = new Set();
let browser;
let origin;

/** Where the built app is served. It runs from a sub-path, as on most static hosts. */
export function appOrigin() {
  origin ??= (async () => {
    const root = mkdtempSync(join(tmpdir(), 'rd-site-'));
    process.once('exit', () => rmSync(root, { recursive: true }));
    mkdirSync(join(root, 'some'));
    symlinkSync(DIST, join(root, 'some/path'), 'junction');
    const server = await serveFolder(root, 0);
    return `http://127.0.0.1:${server.unref().address().port}`;
  })();
  return origin;
}

/**
 * Opens the built app with empty storage. Close it with `afterEach(closeApps)` or `after`.
 *
 * - `route`: such as '#/files'
 * - `url`: of another copy of the app
 * - `init`: a function to run in the page before the app, each time it loads
 * - `pseudo`: `false` for plain English, in place of the pseudo-language
 * - `launch`: `{ profile, env, args }` for a browser of its own on that profile folder
 * - the rest are Playwright context options, such as `viewport` and `colorScheme`
 */
export async function openApp({ route = '', url, init, pseudo = true, launch, ...options } = {}) {
  url ??= `${await appOrigin()}/some/path/`;
  // A still disc and no offline copy leave the processor to the test.
  const context = await openContext(launch, {
    viewport: WIDE,
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
    ...options,
  });
  context.setDefaultTimeout(45_000);
  const faults = watchForFaults(context, new URL(url).origin);
  const close = async () => {
    if (!openApps.delete(close)) return;
    await context.close();
    expect(faults.join('\n'), 'faults in the page').to.equal('');
  };
  openApps.add(close);

  if (pseudo) await context.addInitScript(watchForLooseText, LOOSE_TEXT);
  if (init) await context.addInitScript(init);
  const page = context.pages()[0] ?? (await context.newPage());
  await page.goto(url + route);
  return { page, context, url, close };
}

/**
 * Fails on an uncaught error, a breach of the content security policy, a foreign request, or text
 * that cannot be translated.
 */
export async function closeApps() {
  await Promise.all([...openApps].map((close) => close()));
}

async function openContext(launch, options) {
  if (launch) {
    const env = { ...process.env, ...launch.env };
    const args = [...LAUNCH.args, ...(launch.args ?? [])];
    return chromium.launchPersistentContext(launch.profile, { ...LAUNCH, args, env, ...options });
  }
  browser ??= chromium.launch(LAUNCH);
  return (await browser).newContext(options);
}

function watchForFaults(context, origin) {
  const faults = [];
  context.on('weberror', (event) => faults.push(event.error().stack ?? String(event.error())));
  context.on('console', (message) => {
    const text = message.text();
    if (text.includes('Content Security Policy') || text.startsWith(LOOSE_TEXT)) faults.push(text);
  });
  context.on('request', (request) => {
    const target = new URL(request.url());
    const isWeatherCheck = target.origin === 'https://api.openweathermap.org';
    if (/^https?:/.test(target.protocol) && target.origin !== origin && !isWeatherCheck) {
      faults.push(`request to ${target.origin}`);
    }
  });
  return faults;
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const field = (scope, name) => scope.getByLabel(name, { exact: true });

/** Waits for progress or a result with this text. */
export const seeStatus = (page, text) =>
  page.getByRole('status').filter({ hasText: text }).first().waitFor();

/** Waits for a failure with this text. */
export const seeAlert = (page, text) =>
  page.getByRole('alert').filter({ hasText: text }).first().waitFor();

export async function goTo(page, screen) {
  await page
    .getByRole('navigation', { name: 'Screens' })
    .getByRole('link', { name: screen })
    .click();
}

export async function connectDemo(page) {
  await button(page, 'Try the demo display').click();
  await page.getByRole('banner').getByText('Demo display').waitFor();
}

/** Does `action`, and returns the file that it makes the browser download. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  const bytes = new Uint8Array(await readFile(await download.path()));
  return { name: download.suggestedFilename(), bytes };
}
