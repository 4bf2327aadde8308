import type { Connection, ConnectionParts } from '../connection/connection.ts';
import { rd56m } from '../displays/profiles/rd56m.ts';

export type ClosingStep =
  | 'unpack-zip'
  | 'return-card'
  | 'disconnect'
  | 'unplug'
  | 'join-access-point'
  /** The Pico's stock firmware opens no access point that can be joined. */
  | 'save-network'
  | 'open-page'
  | 'choose-mode';

const STEPS_TO_START: Record<ConnectionParts['way'], ClosingStep[]> = {
  folder: ['return-card'],
  zip: ['unpack-zip', 'return-card'],
  'boot-rom': ['disconnect', 'unplug'],
  usb: ['unplug'],
  demo: ['unplug'],
  wifi: [],
};

/** What the owner has to do until the display runs with what was saved. */
export function stepsToStart({ way }: Pick<Connection, 'way'>): ClosingStep[] {
  return STEPS_TO_START[way];
}

/** The same, and on until the disc shows a picture: stock firmware always starts on its address. */
export function stepsToShow(
  connection: Pick<Connection, 'way' | 'can' | 'model'>,
  { hasNetwork = true } = {},
): ClosingStep[] {
  const start = stepsToStart(connection);
  if (connection.can.setLook) return start;
  const onItsPage: ClosingStep[] = ['open-page', 'choose-mode'];
  if (hasNetwork) return [...start, ...onItsPage];
  return connection.model === rd56m.id
    ? ['save-network', ...start, ...onItsPage]
    : [...start, 'join-access-point', ...onItsPage];
}
