import { msg } from '@lit/localize';
import type { Phrase } from '../../support/phrase.ts';
import { isCancellation } from '../../support/problem.ts';
import { Store, type ReadableStore } from '../../support/store.ts';
import { loadPart } from '../shared/load-part.ts';
import type { ConnectServices } from './connect-services.ts';

export type Attempt =
  | { phase: 'none' }
  | { phase: 'opening'; text: Phrase }
  | { phase: 'failed'; error: unknown }
  /** The owner has disconnected, and a cable is still to come out. */
  | { phase: 'unplug' };

/** Opens each way to a display, loading its code on demand. The shell shows how it went. */
export class Connector {
  private readonly store = new Store<Attempt>({ phase: 'none' });

  readonly attempt: ReadableStore<Attempt> = this.store;

  constructor(private readonly services: ConnectServices) {
    services.connections.state.subscribe(({ phase }) => {
      if (phase === 'connected' && this.store.value.phase !== 'opening') {
        this.store.set({ phase: 'none' });
      }
    });
  }

  /** `choose` opens the port chooser even where one display is already permitted. */
  connectUsb(options: { choose?: boolean } = {}): Promise<void> {
    const { browser, connections } = this.services;
    return this.open(
      () => msg('Opening the USB port…'),
      async () => {
        // Android's Web Serial reaches only Bluetooth devices on most phones.
        if (browser.usb && (browser.isAndroid || !browser.serial)) {
          const { openWebUsbCable } = await loadPart(import('../../link/webusb-cable.ts'));
          connections.useCable(await openWebUsbCable(browser.usb, options));
        } else {
          const { openSerialCable } = await loadPart(import('../../link/serial-cable.ts'));
          connections.useCable(await openSerialCable(browser.serial, options));
        }
      },
    );
  }

  openCard(): Promise<void> {
    return this.open(
      () => msg('Opening the card…'),
      async () => {
        const { openCard } = await loadPart(import('../card-reader/open-card.ts'));
        await openCard(this.services);
      },
    );
  }

  openDemo(): Promise<void> {
    return this.open(
      () => msg('Starting the demo display…'),
      async () => {
        const { openDemoCable } = await loadPart(import('../../demo/demo-cable.ts'));
        this.services.connections.useCable(await openDemoCable());
      },
    );
  }

  /** A failure here still leaves the app disconnected, with advice for the display. */
  async disconnect(): Promise<void> {
    const { connections } = this.services;
    const { isPluggedIn } = connections;
    try {
      await connections.disconnect();
      if (this.store.value.phase === 'opening') return;
      this.store.set({ phase: isPluggedIn ? 'unplug' : 'none' });
    } catch (error) {
      this.store.set({ phase: 'failed', error });
    }
  }

  private async open(text: Phrase, way: () => Promise<void>): Promise<void> {
    if (this.store.value.phase === 'opening') return;
    this.store.set({ phase: 'opening', text });
    try {
      await this.services.connections.disconnect();
      await way();
      this.store.set({ phase: 'none' });
    } catch (error) {
      this.store.set(isCancellation(error) ? { phase: 'none' } : { phase: 'failed', error });
    }
  }
}
