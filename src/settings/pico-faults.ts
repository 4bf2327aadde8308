import type { Connection } from '../connection/connection.ts';
import { rd56m } from '../displays/profiles/rd56m.ts';
import { isOlderVersion } from '../support/version.ts';

/** A Pico that is not known to run RdLink 1.1, which works around its Wi-Fi, card and weather faults. */
export function mayHavePicoFaults({
  model,
  rdLink,
}: Pick<Connection, 'model' | 'rdLink'>): boolean {
  return model === rd56m.id && (!rdLink || isOlderVersion(rdLink.version, '1.1.0'));
}
