import { utf8, viewOf, type Bytes } from '../../support/bytes.ts';

export const MAX_RECORD_BYTES = 2400;
const IV_BYTES = 12;

/** One direction of a connection. See "Connecting" in docs/wifi-link.md. */
export class Records {
  private count = 0n;

  private constructor(private readonly key: CryptoKey) {}

  static async derive(pairingKey: CryptoKey, salt: Bytes, to: 'display' | 'client') {
    const hkdf = { name: 'HKDF', hash: 'SHA-256', salt, info: utf8(`RdLink to ${to}`) };
    const aes = { name: 'AES-GCM', length: 128 };
    const usages: KeyUsage[] = ['encrypt', 'decrypt'];
    return new Records(await crypto.subtle.deriveKey(hkdf, pairingKey, aes, false, usages));
  }

  async encrypt(bytes: Bytes): Promise<Bytes> {
    return new Uint8Array(await crypto.subtle.encrypt(this.next(), this.key, bytes));
  }

  /** Rejects unless this is the next record, unchanged. */
  async decrypt(record: Bytes): Promise<Bytes> {
    return new Uint8Array(await crypto.subtle.decrypt(this.next(), this.key, record));
  }

  private next(): AesGcmParams {
    const iv = new Uint8Array(IV_BYTES);
    viewOf(iv).setBigUint64(0, this.count++, true);
    return { name: 'AES-GCM', iv };
  }
}
