// The app's own card on a folder on the disk. It runs in Chromium, and Node calls it from outside.

import { setMaxListeners } from 'node:events';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { CardError } from '../../../src/card/card-error.ts';
import { Problem } from '../../../src/support/problem.ts';
import { appOrigin, openApp } from '../../e2e/support/app.js';
import { offerRealFolder, profileForFolders } from '../../e2e/support/real-folder.js';

const IN_PAGE = fileURLToPath(new URL('./real-folder-card.page.js', import.meta.url));

/** `open(folder)` gives the `Card` for a `RealFolder`. */
export async function startFolderBrowser() {
  const origin = await appOrigin();
  const lib = { entry: IN_PAGE, formats: ['iife'], name: 'inPage' };
  const config = { configFile: false, logLevel: 'warn', build: { lib, write: false } };
  const [[{ output }], { page, close }] = await Promise.all([
    build(config),
    // Any page of the origin will do, and this one runs nothing.
    openApp({ url: `${origin}/blank`, launch: { profile: profileForFolders(origin) } }),
  ]);
  await page.evaluate(`${output[0].code}; window.inPage = inPage`);

  async function open(folder) {
    await offerRealFolder(page, folder);
    return remoteCard(await page.evaluateHandle(() => window.inPage.openCard()));
  }
  return { open, close };
}

function remoteCard(remote) {
  let calls = 0;

  async function call(method, args, { signal, onProgress, ...options } = {}) {
    signal?.throwIfAborted();
    const id = ++calls;
    const send = (...messages) =>
      remote.evaluate(
        (receive, texts) => texts.map((json) => receive(json))[0],
        messages.map((message) => JSON.stringify(message)),
      );
    const abort = () => void send({ abort: id });
    const request = { id, method, args, options: { ...options, onUnlisted: undefined } };
    // A cancel right after the call travels with it, or the work could be over before it arrives.
    await Promise.resolve();
    const answer = signal?.aborted ? send(request, { abort: id }) : send(request);
    if (signal) setMaxListeners(0, signal);
    signal?.addEventListener('abort', abort);
    const { value, problem, progress } = JSON.parse(await answer);
    signal?.removeEventListener('abort', abort);
    for (const report of progress) onProgress?.(...report);
    if (!problem) return value;
    signal?.throwIfAborted();
    const { kind, code, facts } = problem;
    throw kind ? new CardError(kind, facts.path) : new Problem(code, facts);
  }

  return {
    slow: false,
    mayHideFiles: true,
    list: (folder, options) => call('list', [folder], options),
    stat: (path) => call('stat', [path]),
    read: async (path, options) =>
      new Uint8Array(Buffer.from(await call('read', [path], options), 'latin1')),
    write: (path, bytes, options) =>
      call('write', [path, Buffer.from(bytes).toString('latin1')], options),
    rename: (from, to, options) => call('rename', [from, to], options),
    remove: (path, options) => call('remove', [path], options),
    makeFolder: (path) => call('makeFolder', [path]),
    space: () => call('space', []),
  };
}
