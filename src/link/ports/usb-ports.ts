import type { UsbIds } from '../../support/usb-ids.ts';
import { withTimeout } from '../../support/time.ts';
import { CONTROL_CLASS, openCdcAcm } from './cdc-acm.ts';
import { PortError } from './port-error.ts';
import { DISPLAY_VENDORS, PortFinder } from './port-finder.ts';
import { bestEffort, Port } from './port.ts';

const OPEN_TIMEOUT_MS = 5000;

/** Throws a `PortError` where the browser has no WebUSB. */
export function usbPorts(usb: USB | undefined): PortFinder<USBDevice, Port> {
  if (!usb) throw new PortError('unsupported');
  const filters = DISPLAY_VENDORS.map((vendorId) => ({ vendorId, classCode: CONTROL_CLASS }));
  return new PortFinder({
    events: usb,
    permitted: () => usb.getDevices(),
    choose: () => usb.requestDevice({ filters }),
    idsOf,
    open,
  });
}

function idsOf({ vendorId, productId }: USBDevice): UsbIds {
  return { vendorId, productId };
}

async function open(device: USBDevice): Promise<Port> {
  try {
    const late = () => new Error('The device did not open in time.');
    return new Port(await withTimeout(openCdcAcm(device), OPEN_TIMEOUT_MS, late), idsOf(device));
  } catch (cause) {
    await bestEffort(device.close());
    throw new PortError('claimed', { cause });
  }
}
