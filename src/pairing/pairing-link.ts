import { importPairingKey } from '../link/network/pairing-key.ts';
import type { Bytes } from '../support/bytes.ts';
import { Problem } from '../support/problem.ts';
import { isLocalhost, parseAddress } from './address.ts';
import type { PairedDisplay } from './paired-displays.ts';

/** The address that pairs another browser. Being in the fragment, the key reaches no server. */
export function makePairingLink(appUrl: string, address: string, key: Bytes): string {
  const hex = Array.from(key, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return new URL(`#/pair?address=${address}&key=${hex}`, appUrl).href;
}

/** Takes a link's fragment. What it gives has no `hostName`, since no display has proved the key. */
export async function readPairingLink(fragment: string): Promise<PairedDisplay> {
  const fields = new URLSearchParams(fragment.slice(fragment.indexOf('?') + 1));
  const address = parseAddress(fields.get('address') ?? '');
  // A link in a message often takes the sentence's punctuation along.
  const [, hex] = /^([\da-f]{64})\W*$/i.exec(fields.get('key') ?? '') ?? [];
  if (!address) throw new Problem('pairing/bad-link', { part: 'address' });
  if (!hex) throw new Problem('pairing/bad-link', { part: 'key' });
  if (!isSecureContext) throw new Problem('pairing/insecure-page', {});
  const bytes = Uint8Array.from(hex.match(/../g)!, (pair) => parseInt(pair, 16));
  return { name: '', address, key: await importPairingKey(bytes) };
}

/** Whether the app can be opened there from another device, and can keep a key when it is. */
export function opensOnPhones(url: string): boolean {
  const { protocol, hostname } = new URL(url);
  return protocol === 'https:' && !isLocalhost(hostname);
}
