import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import WebSocket from 'ws';
import { LinkCable } from '../../../src/link/link-cable.ts';
import { openNetworkPort } from '../../../src/link/network/network-port.ts';
import { startVirtualDisplay } from '../../firmware/virtual-display.js';
import { connectionOf } from './cable.js';
import { keyFromHex } from './wifi-device.js';

export async function openPort({ address, key }, options) {
  return openNetworkPort(WebSocket, address, await keyFromHex(key), options);
}

/** Virtual displays and connections that last for one test. Call it inside a `describe`. */
export function useVirtualDisplays(defaults) {
  const cleanUps = [];

  afterEach(async () => {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  });

  async function start(options) {
    const card = mkdtempSync(join(tmpdir(), 'rd-card-'));
    cleanUps.push(() => rmSync(card, { recursive: true }));
    const display = await startVirtualDisplay({ card, radioMs: 5, ...defaults, ...options });
    cleanUps.push(() => display.stop());
    return { ...display, card };
  }

  /** As the app does, but it stays away after a drop. */
  async function connect(display) {
    const never = () => new Promise(() => {});
    const cable = new LinkCable(await openPort(display), never, { way: 'wifi' });
    cleanUps.push(() => cable.close());
    const { card, control, can } = await connectionOf(cable);
    return { cable, card, control, can };
  }

  return { start, connect };
}
