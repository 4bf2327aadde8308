import type { Connection } from '../connection/connection.ts';
import type { Control, WifiStatus } from '../connection/control.ts';
import { importPairingKey } from '../link/network/pairing-key.ts';
import { sameBytes, type Bytes } from '../support/bytes.ts';
import { sameData } from '../support/same-data.ts';
import { Store, type ReadableStore } from '../support/store.ts';
import { parseAddress } from './address.ts';
import type { PairedDisplays } from './paired-displays.ts';
import { makePairingLink } from './pairing-link.ts';

/** Whether the display has a key, and whether this browser has that same one. */
export type PairingState = 'unknown' | 'off' | 'other-browsers' | 'this-browser';

/** The pairing of the display that is on the cable. */
export class UsbPairing {
  private readonly store = new Store<PairingState>('unknown');
  private readonly control: Control;
  private hostName?: string;
  private noted?: object;

  readonly state: ReadableStore<PairingState> = this.store;

  constructor(
    private readonly connection: Connection,
    private readonly displays: PairedDisplays,
  ) {
    this.control = connection.control!;
  }

  async refresh(): Promise<void> {
    const { paired, hostName } = await this.control.pairing();
    this.hostName = hostName;
    this.store.set(paired ? await this.whoHasTheKey(hostName) : 'off');
  }

  /** With `replace`, every other browser is shut out. */
  async pair({ replace = false } = {}): Promise<void> {
    // A browser that cannot keep a key must not change the display's.
    await this.displays.list();
    const { hostName, key, address } = await this.askForKey(replace);
    this.store.set('other-browsers');
    const name = this.connection.name.value;
    await this.displays.keep({ hostName, name, address, key: await importPairingKey(key) });
    this.store.set('this-browser');
  }

  /** The key comes from the display each time, since this browser's copy cannot be read. */
  async linkFor(appUrl: string): Promise<string> {
    const { address, key } = await this.askForKey(false);
    return makePairingLink(appUrl, address, key);
  }

  async switchOff(): Promise<void> {
    const { hostName } = await this.control.pairing();
    await this.control.unpair();
    this.store.set('off');
    // Without storage there is nothing to forget.
    await this.displays.forget({ hostName }).catch(() => {});
  }

  /** Call it when the display has got another name, or joined another network. */
  async noteChanges(wifi: WifiStatus): Promise<void> {
    if (!this.hostName || this.store.value !== 'this-browser') return;
    const address = addressIn(wifi);
    const name = this.connection.name.value;
    const news = address ? { name, address } : { name };
    if (sameData(news, this.noted)) return;
    this.noted = news;
    await this.displays.update(this.hostName, news);
  }

  private async whoHasTheKey(hostName: string): Promise<PairingState> {
    const known = await this.displays.list().catch(() => []);
    const kept = known.find((display) => display.hostName === hostName)?.key;
    const isCurrent = kept && (await sameKey(kept, (await this.control.pair()).key));
    return isCurrent ? 'this-browser' : 'other-browsers';
  }

  private async askForKey(replace: boolean) {
    const { wifi } = await this.control.status();
    const { hostName, key } = await this.control.pair({ replace });
    this.hostName = hostName;
    return { hostName, key, address: addressIn(wifi) ?? hostName };
  }
}

function addressIn({ state, address }: WifiStatus): string | undefined {
  return state === 'connected' || state === 'access-point' ? parseAddress(address) : undefined;
}

/** A kept key cannot be read, but what it derives can be compared. */
async function sameKey(kept: CryptoKey, bytes: Bytes): Promise<boolean> {
  return sameBytes(await fingerprintOf(kept), await fingerprintOf(await importPairingKey(bytes)));
}

async function fingerprintOf(key: CryptoKey): Promise<Bytes> {
  const none = new Uint8Array();
  const derived = await crypto.subtle.deriveKey(
    { name: 'HKDF', hash: 'SHA-256', salt: none, info: none },
    key,
    { name: 'HMAC', hash: 'SHA-256' },
    false,
    ['sign'],
  );
  return new Uint8Array(await crypto.subtle.sign('HMAC', derived, none));
}
