import type { Card } from '../card/card.ts';
import { removeIfPresent } from '../card/operations.ts';
import type { Credentials, Network } from '../connection/control.ts';
import { sameBytes, utf8 } from '../support/bytes.ts';
import { strayPaths, variablePath } from './variables.ts';
import { WIFI_CHANGE_PATH, writeWifi } from './wifi-pair.ts';
import { credentialsProblem } from './wifi-rules.ts';

export function typedCredentials(typed: { name: string; password: string }): Credentials {
  return { name: utf8(typed.name), password: utf8(typed.password) };
}

export function refuseImpossibleWifi(credentials: Credentials): void {
  const problem = credentialsProblem(credentials);
  if (problem) throw problem;
}

export async function saveWifi(card: Card, credentials: Credentials): Promise<void> {
  refuseImpossibleWifi(credentials);
  // TRANSITION
  if (typeof credentials.name === 'string') credentials = typedCredentials(credentials as never);
  await writeWifi(card, credentials);
}

export async function forgetWifi(card: Card): Promise<void> {
  // The name goes first: a cut then leaves a lone password, which the card check finds.
  for (const variable of ['ssid', 'password'] as const) {
    for (const path of [variablePath(variable), ...strayPaths(variable)]) {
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
