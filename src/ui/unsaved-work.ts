import type { Connection } from '../connection/connection.ts';
import { Store, type ReadableStore } from '../support/store.ts';

/** What the owner calls some edits, such as "Wi-Fi". It may be asked after they have ended. */
type Names = () => string[];

/** Who holds edits that a reload would lose. While anyone does, closing warns and updates wait. */
export class UnsavedWork {
  private readonly holders = new Map<object, { connection?: Connection; names?: Names }>();
  private readonly store = new Store(false);

  readonly exists: ReadableStore<boolean> = this.store;

  /**
   * Name the `connection` where closing it would lose the edits too. Disconnect then asks first,
   * and a swap of cards lists their `names`.
   */
  mark(holder: object, unsaved: boolean, connection?: Connection, names?: Names): void {
    if (unsaved) this.holders.set(holder, { connection, names });
    else this.holders.delete(holder);
    this.store.set(this.holders.size > 0);
  }

  get lostOnDisconnect(): boolean {
    return [...this.holders.values()].some(
      ({ connection }) => connection?.closed.aborted === false,
    );
  }

  namesOn(connection: Connection): Names[] {
    const held = [...this.holders.values()].filter((each) => each.connection === connection);
    return held.flatMap(({ names }) => names ?? []);
  }
}
