import type { Connection } from '../connection/connection.ts';
import { Store, type ReadableStore } from '../support/store.ts';

/** Who holds edits that a reload would lose. While anyone does, closing warns and updates wait. */
export class UnsavedWork {
  private readonly holders = new Map<object, Connection | undefined>();
  private readonly store = new Store(false);

  readonly exists: ReadableStore<boolean> = this.store;

  /** Name the `connection` where closing it would lose the edits too, so that Disconnect asks. */
  mark(holder: object, unsaved: boolean, connection?: Connection): void {
    if (unsaved) this.holders.set(holder, connection);
    else this.holders.delete(holder);
    this.store.set(this.holders.size > 0);
  }

  get lostOnDisconnect(): boolean {
    return [...this.holders.values()].some((connection) => connection?.closed.aborted === false);
  }
}
