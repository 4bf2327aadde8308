// See "Connecting" and "Closing" in docs/wifi-link.md.

import { concatBytes, type Bytes } from '../../support/bytes.ts';
import { Problem } from '../../support/problem.ts';
import { FieldReader, u8 } from '../protocol/fields.ts';
import type { MessageSocket } from './message-socket.ts';
import { Records } from './records.ts';

const VERSION = 1;
const NONCE_BYTES = 16;
const HOST_NAME = /^[a-z\d-]{1,63}\.local$/;

const CloseCode = { wrongKey: 4001, busy: 4002, cableInUse: 4003 } as const;

export interface Channel {
  hostName: string;
  toDisplay: Records;
  toClient: Records;
}

/** Resolves once each side has proved that it has the key. `stepMs` is for each of two replies. */
export async function shakeHands(
  socket: MessageSocket,
  key: CryptoKey,
  stepMs: number,
  signal?: AbortSignal,
): Promise<Channel> {
  const greeting = await socket.next(stepMs, signal);
  const hostName = greeting && hostNameIn(greeting);
  if (!hostName) throw new Problem('link/network-unreachable', {});

  const opening = concatBytes([u8(VERSION), crypto.getRandomValues(new Uint8Array(NONCE_BYTES))]);
  const salt = concatBytes([greeting, opening]);
  const toDisplay = await Records.derive(key, salt, 'display');
  const toClient = await Records.derive(key, salt, 'client');
  socket.send(concatBytes([opening, await toDisplay.encrypt(new Uint8Array())]));

  const welcome = await socket.next(stepMs, signal);
  if (!welcome) throw refusal(socket.closeCode, hostName);
  await toClient.decrypt(welcome).catch(() => {
    throw refusal(CloseCode.wrongKey, hostName);
  });
  return { hostName, toDisplay, toClient };
}

/** `undefined` where something other than a display has answered. */
function hostNameIn(greeting: Bytes): string | undefined {
  try {
    const name = new FieldReader(greeting.subarray(1 + NONCE_BYTES)).text();
    return HOST_NAME.test(name) ? name : undefined;
  } catch {
    return undefined;
  }
}

function refusal(closeCode: number | undefined, hostName: string): Problem {
  if (closeCode === CloseCode.wrongKey) return new Problem('link/network-wrong-key', { hostName });
  if (closeCode === CloseCode.busy) return new Problem('link/network-busy', {});
  if (closeCode === CloseCode.cableInUse) return new Problem('link/network-cable', {});
  return new Problem('link/network-unreachable', {});
}
