import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { serveFolder } from '../../../bin/static-server.js';
import { contentSecurityPolicy } from '../../../scripts/vite/content-security-policy.ts';
import { webAssembly } from '../../../scripts/vite/webassembly.ts';
import { wholeWorkers } from '../../../scripts/vite/whole-workers.ts';
import { openApp } from '../../e2e/support/app.js';

let url;

/**
 * Opens the converter with no screens around it, built as the app is, under the same content
 * security policy. The page has the helpers of page.js as `kit`. Close it with `closeApps`.
 */
export async function openConverterPage(options) {
  return openApp({ url: await (url ??= buildAndServe()), ...options });
}

/** Hands files to the page, as an array of Blobs to pass to `evaluate`. */
export function blobsIn(page, contents) {
  const blobsOf = (texts) =>
    texts.map((text) => new Blob([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))]));
  return page.evaluateHandle(
    blobsOf,
    contents.map((content) => content.toString('base64')),
  );
}

async function buildAndServe() {
  const outDir = mkdtempSync(join(tmpdir(), 'rd-converter-'));
  process.once('exit', () => rmSync(outDir, { recursive: true }));
  await build({
    configFile: false,
    logLevel: 'warn',
    root: fileURLToPath(new URL('.', import.meta.url)),
    build: { outDir, emptyOutDir: true, target: 'es2022' },
    plugins: [webAssembly(), wholeWorkers(), contentSecurityPolicy()],
  });
  const server = await serveFolder(outDir, 0);
  return `http://127.0.0.1:${server.unref().address().port}/`;
}
