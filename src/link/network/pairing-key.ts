import type { Bytes } from '../../support/bytes.ts';

/** The key in a form that can be stored in IndexedDB, and that no script can read back. */
export function importPairingKey(bytes: Bytes): Promise<CryptoKey> {
  return crypto.subtle.importKey('raw', bytes, 'HKDF', false, ['deriveKey']);
}
