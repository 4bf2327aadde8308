import { setTimeout as sleep } from 'node:timers/promises';
import WebSocket from 'ws';
import { openNetworkPort } from '../../../src/link/network/network-port.ts';
import { importPairingKey } from '../../../src/link/network/pairing-key.ts';
import { Emitter } from '../../../src/support/store.ts';
import { pairOverUsb } from '../../firmware/virtual-display.js';
import { startHostDevice } from './host-device.js';

export const keyFromHex = (hex) => importPairingKey(new Uint8Array(Buffer.from(hex, 'hex')));

/** As `startHostDevice`, but a `Wire` reaches it by the app's own Wi-Fi link. */
export async function startWifiDevice(settings) {
  const device = await startHostDevice(settings);
  const key = await keyFromHex((await pairOverUsb(device.display)).key);

  /** Keeps trying, since a display restarts, or has yet to notice that its last client left. */
  async function connect(signal) {
    for (;;) {
      const listensAt = device.globals().port;
      const opening = listensAt
        ? openNetworkPort(WebSocket, `127.0.0.1:${listensAt}`, key, { signal })
        : undefined;
      const port = await opening?.catch(() => {});
      if (port || signal.aborted) return port;
      await sleep(20);
    }
  }

  device.dial = (onLost) => {
    const closing = new AbortController();
    const output = new Emitter();
    const opening = connect(closing.signal);
    void opening.then(async (port) => {
      await port?.listen((bytes) => output.emit(bytes));
      if (!closing.signal.aborted) onLost?.();
    });
    return {
      output,
      write: (bytes) => void opening.then((port) => port?.write(bytes)).catch(() => {}),
      async close() {
        closing.abort();
        await (await opening)?.close();
      },
    };
  };
  return device;
}
