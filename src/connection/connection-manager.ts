import { isProblem } from '../support/problem.ts';
import { Emitter, Store, type ReadableStore, type Subscribable } from '../support/store.ts';
import type { Cable, CableState, Search } from './cable.ts';
import type { Connection } from './connection.ts';

export type ConnectionState = { phase: 'idle' } | CableState;

/** Holds the app's one way to a display: a cable, or a connection that needs none. */
export class ConnectionManager {
  private readonly store = new Store<ConnectionState>({ phase: 'idle' });
  private readonly logged = new Emitter<Uint8Array>();
  private readonly swapped = new Emitter<Connection>();
  private latest?: Connection;
  private cable?: Cable;
  private release?: () => Promise<void>;

  readonly state: ReadableStore<ConnectionState> = this.store;
  /** The log of whichever cable is in use. It holds secrets in clear. */
  readonly log: Subscribable<Uint8Array> = this.logged;
  /** Each connection that closes because another card or display has taken its place. */
  readonly swaps: Subscribable<Connection> = this.swapped;

  get current(): Connection | undefined {
    const state = this.store.value;
    return state.phase === 'connected' ? state.connection : undefined;
  }

  /** Whether a real USB cable leads to the display. */
  get isPluggedIn(): boolean {
    return this.cable?.reconnect !== undefined || this.current?.way === 'boot-rom';
  }

  /** Present for as long as the way in is Wi-Fi, also while the display is away. */
  get search(): Search | undefined {
    return this.cable?.search;
  }

  useCable(cable: Cable): void {
    this.dropPrevious();
    this.cable = cable;
    const subscriptions = [
      cable.state.subscribe((state) => this.enter(state)),
      cable.log.subscribe((bytes) => this.logged.emit(bytes)),
    ];
    this.release = () => {
      for (const unsubscribe of subscriptions) unsubscribe();
      return cable.close();
    };
    this.enter(cable.state.value);
  }

  useConnection(connection: Connection): void {
    this.dropPrevious();
    this.release = () => connection.close();
    this.enter({ phase: 'connected', connection });
  }

  /** See `Cable.reconnect`. */
  async reconnect(): Promise<void> {
    await this.cable?.reconnect?.();
  }

  /** Resolves once the port is free for another use. */
  async disconnect(): Promise<void> {
    const closing = this.release?.();
    if (!closing) return;
    this.release = this.cable = this.latest = undefined;
    this.store.set({ phase: 'idle' });
    await closing;
  }

  private enter(state: ConnectionState): void {
    if (state.phase === 'connected' && state.connection !== this.latest) {
      const { connection } = state;
      this.latest = connection;
      connection.closed.addEventListener('abort', () => {
        const isSwap = !isProblem(connection.closed.reason, 'connection/closed');
        if (isSwap) this.swapped.emit(connection);
      });
    }
    // A display may return with another card.
    if (state.phase === 'connected' && this.cable) {
      state.connection.checkCard().catch(() => undefined);
    }
    this.store.set(state);
  }

  /** Callers disconnect first and report how that went; this only covers one that raced them. */
  private dropPrevious(): void {
    this.disconnect().catch(() => undefined);
  }
}
