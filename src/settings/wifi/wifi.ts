import type { Card } from '../../card/card.ts';
import { removeIfPresent } from '../../card/operations.ts';
import type { Connection } from '../../connection/connection.ts';
import type { Credentials, Network } from '../../connection/control.ts';
import { wifiText } from '../../connection/wifi-text.ts';
import { sameBytes, utf8, type Bytes } from '../../support/bytes.ts';
import { isProblem, Problem } from '../../support/problem.ts';
import { sameData } from '../../support/same-data.ts';
import { mayHavePicoFaults } from '../pico-faults.ts';
import { pathsOf } from '../variables.ts';
import { readWifi, WIFI_CHANGE_PATH, writeWifi } from './wifi-pair.ts';
import { credentialsProblem } from './wifi-rules.ts';

/** Text that spells one of the `known` names or passwords means its bytes, in whatever encoding. */
export function bytesForTyped(text: string, known: readonly Bytes[]): Bytes {
  return known.find((bytes) => wifiText(bytes) === text) ?? utf8(text);
}

/** Writes a pair that Wi-Fi allows, without trying it. */
export async function saveWifi(card: Card, credentials: Credentials): Promise<void> {
  const problem = credentialsProblem(credentials);
  if (problem) throw problem;
  await writeWifi(card, credentials);
}

export async function forgetWifi(card: Card): Promise<void> {
  // The name goes first: a cut then leaves a lone password, which the card check finds.
  for (const variable of ['ssid', 'password'] as const) {
    for (const path of pathsOf(variable)) {
      await removeIfPresent(card, path);
    }
  }
  await removeIfPresent(card, WIFI_CHANGE_PATH);
}

/** One entry per name, from its strongest access point, strongest first. Hidden ones have none. */
export function distinctNetworks(found: readonly Network[]): Network[] {
  const byStrength = found
    .filter(({ name }) => name.some((byte) => byte !== 0))
    .sort((a, b) => b.signal - a.signal);
  return byStrength.filter(
    (network) => byStrength.find(({ name }) => sameBytes(name, network.name)) === network,
  );
}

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
  if (!can.changeWifi) {
    if (sameData(await readWifi(card), credentials)) return undefined;
    throw new Problem('settings/network-needs-usb', {});
  }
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
