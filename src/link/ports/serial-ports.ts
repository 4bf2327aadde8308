import { isUsbSerialJtag, type UsbIds } from '../../support/usb-ids.ts';
import { withTimeout } from '../../support/time.ts';
import { PortError } from './port-error.ts';
import { DISPLAY_VENDORS, PortFinder } from './port-finder.ts';
import { bestEffort, Port } from './port.ts';

/** USB ignores the rate, except that 1200 baud sends both chips to their boot loaders. */
const OPTIONS = { baudRate: 115_200, bufferSize: 64 * 1024 };
const OPEN_TIMEOUT_MS = 5000;

/** An open Web Serial port. Opening and closing it never resets the board. */
export class SerialLine extends Port {
  constructor(private readonly serialPort: SerialPort) {
    const transport = {
      get readable() {
        return serialPort.readable;
      },
      get writable() {
        return serialPort.writable;
      },
      close: () => closeWithoutReset(serialPort),
    };
    super(transport, idsOf(serialPort));
  }

  /** Rejects on adapters that have no control lines. */
  setSignals(signals: SerialOutputSignals): Promise<void> {
    return this.serialPort.setSignals(signals);
  }
}

/** Throws a `PortError` where the browser has no Web Serial. */
export function serialPorts(serial: Serial | undefined): PortFinder<SerialPort, SerialLine> {
  if (!serial) throw new PortError('unsupported');
  const filters = DISPLAY_VENDORS.map((usbVendorId) => ({ usbVendorId }));
  return new PortFinder({
    events: serial,
    permitted: () => serial.getPorts(),
    choose: () => serial.requestPort({ filters }),
    idsOf,
    open,
  });
}

function idsOf(port: SerialPort): UsbIds {
  const { usbVendorId, usbProductId } = port.getInfo();
  return { vendorId: usbVendorId, productId: usbProductId };
}

async function open(port: SerialPort): Promise<SerialLine> {
  const opening = port.open(OPTIONS);
  try {
    await withTimeout(opening, OPEN_TIMEOUT_MS, () => new Error('The port did not open in time.'));
    return new SerialLine(port);
  } catch (cause) {
    // Should it open after all, nobody would be left to close it.
    void bestEffort(opening.then(() => closeWithoutReset(port)));
    throw new PortError('busy', { cause });
  }
}

async function closeWithoutReset(port: SerialPort): Promise<void> {
  if (isUsbSerialJtag(idsOf(port))) {
    // This port resets the chip while RTS is high and DTR low, which Windows may pass through.
    const lowerRts = port.setSignals({ requestToSend: false });
    await bestEffort(lowerRts.then(() => port.setSignals({ dataTerminalReady: false })));
  }
  await port.close();
}
