import { loadPart } from '../shared/load-part.ts';
import type { ConnectServices, Ways } from './connect-services.ts';

/** Each way to a display, with its code loaded on demand. */
export function waysFor(services: ConnectServices): Ways {
  const { browser, connections } = services;
  return {
    async usb(options) {
      // Android's Web Serial reaches only Bluetooth devices on most phones.
      if (browser.usb && (browser.isAndroid || !browser.serial)) {
        const { openWebUsbCable } = await loadPart(import('../../link/webusb-cable.ts'));
        connections.useCable(await openWebUsbCable(browser.usb, options));
      } else {
        const { openSerialCable } = await loadPart(import('../../link/serial-cable.ts'));
        connections.useCable(await openSerialCable(browser.serial, options));
      }
    },
    async wifi(...attempt) {
      const { openWifi } = await loadPart(import('../pairing/open-wifi.ts'));
      await openWifi(services, ...attempt);
    },
    async card() {
      const { openCard } = await loadPart(import('../card-reader/open-card.ts'));
      await openCard(services);
    },
    async demo() {
      const { openDemoCable } = await loadPart(import('../../demo/demo-cable.ts'));
      connections.useCable(await openDemoCable());
    },
  };
}
