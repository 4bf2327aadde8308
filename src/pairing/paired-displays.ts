// See "Paired displays" in docs/formats.md.

import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';
import { Problem } from '../support/problem.ts';
import { Emitter, type Subscribable } from '../support/store.ts';

const VERSION = 1;
/** The one place for a key that no display has proved, so that it never displaces one that works. */
const FROM_LINK = 'link';

export interface PairedDisplay {
  /** Its mDNS name. Absent for a key from a link, until a display has proved to have it. */
  hostName?: string;
  /** What the owner calls it. Empty where it has no name. */
  name: string;
  /** Where it was last seen. */
  address: string;
  /** No script can read it back. */
  key: CryptoKey;
}

type StoredDisplay = PairedDisplay & { version: number };

/** The displays whose keys this browser has. Other tabs use them at the same time. */
export class PairedDisplays {
  private readonly store: UseStore;
  private readonly changed = new Emitter<void>();

  /** Those made in this tab. */
  readonly changes: Subscribable<void> = this.changed;

  constructor(database = 'rd-studio-pairings') {
    this.store = createStore(database, 'displays');
  }

  /** By name. Records of a newer version are left out, and left alone. */
  async list(): Promise<PairedDisplay[]> {
    const records = await this.use('readonly', (store) =>
      promisifyRequest(store.getAll() as IDBRequest<StoredDisplay[]>),
    );
    return records
      .filter(({ version }) => version === VERSION)
      .sort((a, b) => a.name.localeCompare(b.name));
  }

  keep(display: PairedDisplay): Promise<void> {
    return this.change((store) => store.put({ ...display, version: VERSION }, idOf(display)));
  }

  /** A link's key becomes that of the display that has proved to have it. */
  keepProven(fromLink: PairedDisplay, hostName: string): Promise<void> {
    return this.change((store) => {
      store.put({ ...fromLink, hostName, version: VERSION }, hostName);
      store.delete(FROM_LINK);
    });
  }

  /** Never brings back a display that was forgotten meanwhile, nor an older key. */
  update(hostName: string, news: Partial<Pick<PairedDisplay, 'name' | 'address'>>): Promise<void> {
    return this.change((store) => {
      const reading = store.get(hostName) as IDBRequest<StoredDisplay | undefined>;
      reading.onsuccess = () => {
        if (reading.result?.version === VERSION)
          store.put({ ...reading.result, ...news }, hostName);
      };
    });
  }

  forget(display: Pick<PairedDisplay, 'hostName'>): Promise<void> {
    return this.change((store) => store.delete(idOf(display)));
  }

  private async change(write: (store: IDBObjectStore) => unknown): Promise<void> {
    await this.use('readwrite', (store) => {
      write(store);
      return promisifyRequest(store.transaction);
    });
    this.changed.emit();
  }

  private async use<T>(
    mode: IDBTransactionMode,
    task: (store: IDBObjectStore) => Promise<T>,
  ): Promise<T> {
    try {
      return await this.store(mode, task);
    } catch (cause) {
      throw new Problem('pairing/no-storage', {}, { cause });
    }
  }
}

function idOf({ hostName }: Pick<PairedDisplay, 'hostName'>): string {
  return hostName ?? FROM_LINK;
}
