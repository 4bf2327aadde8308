import { Emitter, Store, type Subscribable } from '../support/store.ts';

type Arrival = File | FileSystemDirectoryEntry;

/** Pictures on their way to the Images screen: dropped, pasted, opened or copied from the card. */
export class Inbox {
  private waiting: Arrival[] = [];
  private readonly arrived = new Emitter<void>();

  /** The shell goes to the Images screen on each arrival. */
  readonly arrivals: Subscribable<void> = this.arrived;
  /** Whether files are being dragged over a place that would deliver them here. */
  readonly hovering = new Store(false);
  /** Why the last thing that was dropped or pasted brought no picture. */
  readonly failure = new Store<unknown>(undefined);

  deliver(items: readonly Arrival[]): void {
    if (items.length === 0) return;
    this.hovering.set(false);
    this.failure.set(undefined);
    this.waiting = this.waiting.concat(items);
    this.arrived.emit();
  }

  take(): Arrival[] {
    return this.waiting.splice(0);
  }
}
