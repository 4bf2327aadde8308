import type { Cable } from '../connection/cable.ts';
import { LinkCable } from './link-cable.ts';
import type { ChooseOptions } from './ports/port-finder.ts';
import { usbPorts } from './ports/usb-ports.ts';

/** As `openSerialCable`, for Android, whose Web Serial does not reach wired devices. */
export async function openWebUsbCable(
  usb: USB | undefined,
  options?: ChooseOptions,
): Promise<Cable> {
  const ports = usbPorts(usb);
  return LinkCable.open(ports, options);
}
