// Drives any browser in the same way, with no driver: it opens a page that takes steps from here.

import { EventEmitter, once } from 'node:events';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { serveFolder } from '../../../bin/static-server.js';
import { DIST } from '../../e2e/support/app.js';
import { LAUNCHERS } from './launch.js';

const addressOf = (server) => new URL(`http://127.0.0.1:${server.address().port}`);

/**
 * Starts 'Chromium', 'Firefox' or 'WebKit' on the built app.
 *
 * - `step(name, ...args)` takes a step of page/steps.js
 * - `isOnline`: while it is false, no file of the app is served
 * - `foreignRequests`: what the browser wanted from other computers, and was refused
 */
export async function startBrowser(name) {
  const home = mkdtempSync(join(tmpdir(), 'rd-browser-'));
  symlinkSync(DIST, join(home, 'app'));
  symlinkSync(fileURLToPath(new URL('../page', import.meta.url)), join(home, 'remote'));
  const news = new EventEmitter();
  const browser = { isOnline: true, foreignRequests: [] };

  const site = await serveFolder(home, 0);
  // A busy browser could post its outcome just as an idle connection is closed.
  site.keepAliveTimeout = 0;
  const [serveFile] = site.listeners('request');
  site.off('request', serveFile).on('request', async (request, response) => {
    if (request.url === '/steps') {
      response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
      news.emit('listening', response);
    } else if (request.url === '/outcome') {
      const outcome = await json(request);
      response.end();
      news.emit(`outcome ${outcome.id}`, outcome);
    } else if (browser.isOnline || !request.url.startsWith('/app/')) serveFile(request, response);
    else response.destroy();
  });

  const refuse = ({ url, socket }) => (browser.foreignRequests.push(url), socket.destroy());
  const proxy = createServer(refuse).on('connect', refuse).listen(0, '127.0.0.1');
  await once(proxy, 'listening');

  const [[steps], quit] = await Promise.all([
    once(news, 'listening'),
    LAUNCHERS[name]({ url: `${addressOf(site)}remote/`, home, proxy: addressOf(proxy) }),
  ]);

  let count = 0;
  return Object.assign(browser, {
    async step(step, ...args) {
      const id = count++;
      steps.write(`data: ${JSON.stringify({ id, name: step, args })}\n\n`);
      const [{ value, failure }] = await once(news, `outcome ${id}`);
      if (failure) throw new Error(`${name}, at ${step} ${args[0] ?? ''}: ${failure}`);
      return value;
    },
    async stop() {
      await quit();
      for (const server of [site, proxy]) server.close().closeAllConnections();
      rmSync(home, { recursive: true, force: true, maxRetries: 10 });
    },
  });
}
