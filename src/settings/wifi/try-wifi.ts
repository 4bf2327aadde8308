import type { Connection } from '../../connection/connection.ts';
import type { Credentials } from '../../connection/control.ts';
import { wifiText } from '../../connection/wifi-text.ts';
import { isProblem, Problem } from '../../support/problem.ts';
import { sameData } from '../../support/same-data.ts';
import { mayHavePicoFaults } from '../pico-faults.ts';
import { readWifi } from './wifi-pair.ts';
import { credentialsProblem } from './wifi-rules.ts';

/** Whether `tryWifi` failed for a reason that the owner may know better about. */
export function canSaveAnyway(error: unknown): boolean {
  return isProblem(
    error,
    'settings/not-joined',
    'settings/join-unverifiable',
    'settings/open-network-unsupported',
  );
}

/** The Pico's own firmware asks for WPA2 even without a password. RdLink corrects that from 1.1. */
export function joinsOpenNetworks({ model, rdLink }: Connection): 'yes' | 'no' | 'unknown' {
  if (!model) return 'unknown';
  return mayHavePicoFaults({ model, rdLink }) ? 'no' : 'yes';
}

/**
 * Call it before saving a network: it throws unless the display joins, where the display can tell.
 * Resolves to the address that it got, or to `undefined` where the network was not tried.
 */
export async function tryWifi(
  connection: Connection,
  credentials: Credentials,
  signal?: AbortSignal,
): Promise<string | undefined> {
  const problem = credentialsProblem(credentials);
  if (problem) throw problem;
  const { can, control, card } = connection;
  const network = wifiText(credentials.name);
  if (credentials.password.length === 0 && joinsOpenNetworks(connection) === 'no') {
    throw new Problem('settings/open-network-unsupported', {});
  }
  if (!control) return undefined;
  if (!can.verifyJoin) {
    // This RdLink reports any network as joined, so a saved one is replaced only on request.
    const saved = await readWifi(card);
    if (saved.name.length === 0 || sameData(saved, credentials)) return undefined;
    throw new Problem('settings/join-unverifiable', { network });
  }
  const result = await control.join(credentials, { signal });
  if (!result.joined) throw new Problem('settings/not-joined', { network, reason: result.reason });
  return result.address;
}
