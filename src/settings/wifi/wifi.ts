import type { Card } from '../../card/card.ts';
import { removeIfPresent } from '../../card/operations.ts';
import type { Credentials, Network } from '../../connection/control.ts';
import { wifiText } from '../../connection/wifi-text.ts';
import { sameBytes, utf8, type Bytes } from '../../support/bytes.ts';
import { pathsOf } from '../variables.ts';
import { WIFI_CHANGE_PATH, writeWifi } from './wifi-pair.ts';
import { credentialsProblem } from './wifi-rules.ts';

export function typedCredentials(typed: { name: string; password: string }): Credentials {
  return { name: utf8(typed.name), password: utf8(typed.password) };
}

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
