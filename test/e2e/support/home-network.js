import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer as createTlsServer } from 'node:tls';
import { NETWORK_PORT } from '../../../src/link/protocol/codes.ts';
import { pairOverUsb } from '../../firmware/virtual-display.js';
import { startHostDevice } from '../../link/support/host-device.js';
import { appOrigin } from './app.js';

/** What the router hands out. They are loopback addresses, so even a slip stays on this computer. */
export const ADDRESSES = ['127.0.0.2', '127.0.0.3', '127.0.0.4'];
/** Stands for whichever mDNS name is asked for. */
export const BY_NAME = '*.local';
const PUBLIC_SITE = 'studio.test';

const instantly = () => (bytes, deliver) => deliver(bytes);

/**
 * A home network for Chromium's own WebSocket, all on loopback. Each address is a relay to whichever
 * display is put there, and the browser can resolve no other.
 *
 *     const network = await HomeNetwork.create();
 *     const display = await network.startDisplay(ADDRESSES[0]);
 *     const { page } = await openApp({ launch: network.launch(), route: display.link });
 *     …
 *     await closeApps();
 *     await network.close();
 */
export class HomeNetwork {
  #folder = mkdtempSync(join(tmpdir(), 'rd-network-'));
  #relays = new Map();
  #devices = [];
  #site;
  #hold;

  /** From browsers to displays. */
  bytesSent = 0;
  /** Makes one direction of a new connection, as `slowLine` does. */
  line = instantly;

  static async create() {
    const network = new HomeNetwork();
    for (const host of [...ADDRESSES, BY_NAME]) {
      const relay = { sockets: new Set() };
      relay.server = await listen(createServer((socket) => network.#pass(socket, relay)));
      network.#relays.set(host, relay);
    }
    network.#site = await serveOverHttps(network.#folder);
    return network;
  }

  /** The app as a public https site. Open it with `ignoreHTTPSErrors`. */
  get httpsUrl() {
    return `https://${PUBLIC_SITE}:${this.#site.address().port}/some/path/`;
  }

  /** For `openApp`: a new browser on this network, or a serial rig's. */
  launch(base = { profile: mkdtempSync(join(this.#folder, 'profile-')) }) {
    const at = (server) => `127.0.0.1:${server.address().port}`;
    const relays = [...this.#relays];
    const names = [
      ...relays.map(([host, { server }]) => `MAP ${host}:${NETWORK_PORT} ${at(server)}`),
      `MAP ${PUBLIC_SITE} 127.0.0.1`,
      'MAP * ~NOTFOUND',
      'EXCLUDE 127.0.0.1',
    ];
    const spaces = [
      `${at(this.#site)}=public`,
      ...relays.map(([, each]) => `${at(each.server)}=local`),
    ];
    const args = [`--host-resolver-rules=${names}`, `--ip-address-space-overrides=${spaces}`];
    return { ...base, args: [...args, '--no-proxy-server'] };
  }

  /** A paired host device that plays, with its `key`, `hostName` and pairing `link`. */
  async startDisplay(address, settings) {
    const device = await startHostDevice({
      player: true,
      quiet: true,
      loopMs: 10,
      address,
      ...settings,
    });
    this.#devices.push(device);
    const { key, hostName } = await pairOverUsb(device.display);
    this.put(address, device);
    return Object.assign(device, { key, hostName, link: `#/pair?address=${address}&key=${key}` });
  }

  /** Cuts that address's connections. Without a `device`, nothing answers there any more. */
  put(host, device) {
    const relay = this.#relays.get(host);
    relay.device = device;
    for (const socket of relay.sockets) socket.destroy();
    this.#hold = undefined;
  }

  /** Freezes a transfer: after this many more bytes, nothing arrives until the next `put`. */
  holdAfter(bytes) {
    return new Promise((reached) => (this.#hold = { limit: this.bytesSent + bytes, reached }));
  }

  /** Close the browsers first. */
  async close() {
    for (const [host, { server }] of this.#relays) {
      this.put(host);
      server.close();
    }
    this.#site.close();
    rmSync(this.#folder, { recursive: true, force: true, maxRetries: 5 });
    await Promise.all(this.#devices.map((device) => device.stop()));
  }

  #pass(browser, { device, sockets }) {
    const port = device?.globals().port;
    if (!port) return browser.destroy();
    const display = connect(port, '127.0.0.1');
    for (const [from, to] of [
      [browser, display],
      [display, browser],
    ]) {
      const line = this.line();
      sockets.add(from.setNoDelay());
      from.on('error', () => {});
      from.on('close', () => sockets.delete(from) && to.end());
      from.on('data', (bytes) => {
        if (from === browser) this.bytesSent += bytes.length;
        if (this.bytesSent > this.#hold?.limit) this.#hold.reached();
        else line(bytes, (arrived) => to.write(arrived));
      });
    }
  }
}

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

async function serveOverHttps(folder) {
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(folder, name));
  const request = `req -x509 -nodes -days 1 -subj /CN=${PUBLIC_SITE} -newkey ec -pkeyopt ec_paramgen_curve:P-256`;
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'pipe' });
  const { port } = new URL(await appOrigin());
  const identity = { key: readFileSync(key), cert: readFileSync(cert) };
  return listen(
    createTlsServer(identity, (browser) => {
      const site = connect(port, '127.0.0.1');
      for (const socket of [browser, site]) socket.on('error', () => {});
      browser.pipe(site).pipe(browser);
    }),
  );
}
