// RdLink's own C++ on this computer, paired and listening on loopback.
import { randomBytes, randomInt } from 'node:crypto';
import { KEY_BYTES, PairAction } from '../../src/link/protocol/codes.ts';
import { u8 } from '../../src/link/protocol/fields.ts';
import { startHostDisplay } from './host-display.js';
import { RawHost } from './raw-host.js';

/** How long a display counts its cable as in use, and a little more. */
export const CABLE_IN_USE_MS = 5100;

/** Pairs a host display over its USB port, and moves its clock on until it takes calls. */
export async function pairOverUsb(display, action = PairAction.giveKey) {
  const host = new RawHost(display);
  host.session = randomInt(1, 2 ** 31);
  await host.hello();
  const { status, fields } = await host.request('pair', u8(action), randomBytes(KEY_BYTES));
  host.stopListening();
  if (status !== 'ok') throw new Error(`The display refused to pair: ${status}.`);
  fields.u8();
  const pairing = { hostName: fields.text(), key: Buffer.from(fields.rest()).toString('hex') };
  await display.skip(CABLE_IN_USE_MS);
  // It opens its port in the first pass of loop() after that.
  const { port } = await display.run(1);
  if (!port) throw new Error('The display cannot listen. Is its port in use?');
  return { ...pairing, address: `127.0.0.1:${port}` };
}

/**
 * A host display with the player and the right time. It also has `address`, `hostName`, `key` in
 * hexadecimal, and its pairing `link`. The options are those of host-options.js.
 */
export async function startVirtualDisplay(options = {}) {
  const defaults = { player: true, quiet: true, loopMs: 5, address: '127.0.0.1' };
  const display = await startHostDisplay({ ...defaults, ...options });
  try {
    const pairing = await pairOverUsb(display);
    await display.change({ date: options.date ?? Math.floor(Date.now() / 1000) });
    const link = `#/pair?address=${pairing.address}&key=${pairing.key}`;
    return { ...display, ...pairing, link };
  } catch (error) {
    await display.stop();
    throw error;
  }
}
