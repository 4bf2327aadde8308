import type { Cable } from '../connection/cable.ts';
import { LinkCable } from './link-cable.ts';
import type { ChooseOptions } from './ports/port-finder.ts';
import { serialPorts } from './ports/serial-ports.ts';

/** Resolves once the port is open, in the phase 'listening'. Rejects with a `PortError`. */
export async function openSerialCable(
  serial: Serial | undefined,
  options?: ChooseOptions,
): Promise<Cable> {
  const ports = serialPorts(serial);
  return LinkCable.open(ports, options);
}
