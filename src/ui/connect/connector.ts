import { isCancellation } from '../../support/problem.ts';
import { Store, type ReadableStore } from '../../support/store.ts';
import type { Services } from '../services.ts';
import { loadPart } from '../shared/load-part.ts';

export type Attempt =
  { phase: 'none' } | { phase: 'opening'; text: string } | { phase: 'failed'; error: unknown };

/** Opens each way to a display, loading its code on demand. The shell shows how it went. */
export class Connector {
  private readonly store = new Store<Attempt>({ phase: 'none' });

  readonly attempt: ReadableStore<Attempt> = this.store;

  constructor(private readonly services: () => Services) {}

  /** `choose` opens the port chooser even where one display is already permitted. */
  connectUsb(options: { choose?: boolean } = {}): Promise<void> {
    return this.open('Opening the USB port…', async ({ browser, connections }) => {
      // Android's Web Serial reaches only Bluetooth devices on most phones.
      if (browser.usb && (browser.isAndroid || !browser.serial)) {
        const { openWebUsbCable } = await loadPart(import('../../link/webusb-cable.ts'));
        connections.useCable(await openWebUsbCable(browser.usb, options));
      } else {
        const { openSerialCable } = await loadPart(import('../../link/serial-cable.ts'));
        connections.useCable(await openSerialCable(browser.serial, options));
      }
    });
  }

  openCard(): Promise<void> {
    return this.open('Opening the card…', async (services) => {
      const { openCard } = await loadPart(import('../card-reader/open-card.ts'));
      await openCard(services);
    });
  }

  openDemo(): Promise<void> {
    return this.open('Starting the demo display…', async ({ connections }) => {
      const { openDemoCable } = await loadPart(import('../../demo/demo-cable.ts'));
      connections.useCable(await openDemoCable());
    });
  }

  /** A failure here still leaves the app disconnected, with advice for the display. */
  async disconnect(): Promise<void> {
    const { connections } = this.services();
    try {
      await connections.disconnect();
    } catch (error) {
      this.store.set({ phase: 'failed', error });
    }
  }

  private async open(text: string, way: (services: Services) => Promise<void>): Promise<void> {
    if (this.store.value.phase === 'opening') return;
    this.store.set({ phase: 'opening', text });
    try {
      const services = this.services();
      await services.connections.disconnect();
      await way(services);
      this.store.set({ phase: 'none' });
    } catch (error) {
      this.store.set(isCancellation(error) ? { phase: 'none' } : { phase: 'failed', error });
    }
  }
}
