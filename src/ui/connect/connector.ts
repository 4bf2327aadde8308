import { msg } from '@lit/localize';
import type { ConnectionManager } from '../../connection/connection-manager.ts';
import type { Phrase } from '../../support/phrase.ts';
import { isCancellation } from '../../support/problem.ts';
import { Store, type ReadableStore } from '../../support/store.ts';
import type { Ways, WifiOptions } from './connect-services.ts';

export type Attempt =
  | { phase: 'none' }
  | { phase: 'opening'; text: Phrase; cancel?: () => void }
  | { phase: 'failed'; error: unknown }
  /** The owner has disconnected, and a cable is still to come out. */
  | { phase: 'unplug' };

/** A failure to connect, with the controls that may put it right. */
export class FailureWithRemedy extends Error {
  constructor(
    cause: unknown,
    readonly remedy: () => unknown,
  ) {
    super('Could not connect', { cause });
  }
}

/** Connects and disconnects for the owner. The shell shows how it went. */
export class Connector {
  private readonly store = new Store<Attempt>({ phase: 'none' });

  readonly attempt: ReadableStore<Attempt> = this.store;
  /** Resolves once the card that took another's place has been opened, or declined. */
  reopened = Promise.resolve();

  constructor(
    private readonly connections: ConnectionManager,
    private readonly ways: Ways,
  ) {
    connections.state.subscribe(({ phase }) => {
      if (phase === 'connected' && this.store.value.phase !== 'opening') {
        this.store.set({ phase: 'none' });
      }
    });
    connections.swaps.subscribe(({ reopen }) => {
      if (reopen) this.reopened = this.open(() => msg('Opening the card…'), reopen);
    });
  }

  connectUsb(options: { choose?: boolean } = {}): Promise<void> {
    return this.open(
      () => msg('Opening the USB port…'),
      () => this.ways.usb(options),
    );
  }

  connectWifi(options: WifiOptions = {}): Promise<void> {
    const looking = new AbortController();
    return this.open(
      () => msg('Looking for the display…'),
      () => this.ways.wifi(options, looking.signal, (next) => this.connectWifi(next)),
      () => looking.abort(),
    );
  }

  openCard(): Promise<void> {
    return this.open(
      () => msg('Opening the card…'),
      () => this.ways.card(),
    );
  }

  openDemo(): Promise<void> {
    return this.open(
      () => msg('Starting the demo display…'),
      () => this.ways.demo(),
    );
  }

  dismissFailure(): void {
    if (this.store.value.phase === 'failed') this.store.set({ phase: 'none' });
  }

  /** A failure here still leaves the app disconnected, with advice for the display. */
  async disconnect(): Promise<void> {
    const { isPluggedIn } = this.connections;
    try {
      await this.connections.disconnect();
      if (this.store.value.phase === 'opening') return;
      this.store.set({ phase: isPluggedIn ? 'unplug' : 'none' });
    } catch (error) {
      this.store.set({ phase: 'failed', error });
    }
  }

  private async open(text: Phrase, way: () => Promise<void>, cancel?: () => void): Promise<void> {
    if (this.store.value.phase === 'opening') return;
    this.store.set({ phase: 'opening', text, cancel });
    try {
      await this.connections.disconnect();
      await way();
      this.store.set({ phase: 'none' });
    } catch (error) {
      this.store.set(isCancellation(error) ? { phase: 'none' } : { phase: 'failed', error });
    }
  }
}
