import type { Card } from '../card/card.ts';
import type { Credentials } from '../connection/control.ts';
import { readPlayerFile, type MeantPlayerFile } from '../player/player-file.ts';
import { sameBytes } from '../support/bytes.ts';
import { readDisplayName } from './display-name.ts';
import { SELECTIONS, selectionVariable, type Selections } from './pictures/selection.ts';
import { interpretTimeZone, type TimeZoneSetting } from './time-zones/time-zone.ts';
import {
  readVariable,
  variablePath,
  VARIABLES,
  type StoredValue,
  type Variable,
} from './variables.ts';
import {
  breaksUrl,
  decodeCity,
  isPlaceholderKey,
  type WeatherSettings,
} from './weather/weather.ts';
import { findMixedPair, wifiValueIn } from './wifi/wifi-pair.ts';

/** Everything under /variables, as its owner meant it. */
export interface CardSettings {
  name: string;
  wifi: Credentials;
  /** Whether a save was cut off between the network's name and its password. */
  isWifiMixed: boolean;
  timeZone: TimeZoneSetting;
  weather: WeatherSettings;
  selections: Selections;
  player: MeantPlayerFile;
  /** What the firmware reads otherwise, which the card check can repair. */
  misread: Variable[];
}

export async function readCardSettings(card: Card, localZone: string): Promise<CardSettings> {
  const values = new Map<Variable, StoredValue>();
  for (const variable of VARIABLES) {
    const value = await readVariable(card, variable);
    if (value) values.set(variable, value);
  }
  const text = (variable: Variable) => values.get(variable)?.text ?? '';
  const bytes = (variable: Variable) =>
    wifiValueIn(values.get(variable)?.bytes ?? new Uint8Array());

  const timeZone = await interpretTimeZone(card, text('timeZone'), localZone);
  const country = text('country').trim();
  const misread = [...values]
    .filter(([variable, value]) => isMisread(variable, value, timeZone))
    .map(([variable]) => variable);
  return {
    name: await readDisplayName(card),
    wifi: { name: bytes('ssid'), password: bytes('password') },
    isWifiMixed: (await findMixedPair(card)) !== undefined,
    timeZone,
    weather: {
      key: isPlaceholderKey(text('apiKey')) ? '' : text('apiKey'),
      city: decodeCity(text('location'), country),
      country,
    },
    selections: Object.fromEntries(
      SELECTIONS.map((selection) => [selection, text(selectionVariable(selection)) || undefined]),
    ),
    player: await readPlayerFile(card),
    misread,
  };
}

/** Whether the firmware reads something else than the owner meant. */
function isMisread(
  variable: Variable,
  { path, bytes, text, faults }: StoredValue,
  timeZone: TimeZoneSetting,
): boolean {
  // The firmware never uses the country, so nothing in its file does harm.
  if (variable === 'country') return false;
  if (path !== variablePath(variable)) return true;
  if (variable === 'ssid' || variable === 'password') return !sameBytes(wifiValueIn(bytes), bytes);
  if (faults.length > 0) return true;
  if (variable === 'timeZone') return timeZone.verdict === 'wrong';
  const isInRequest = variable === 'location' || (variable === 'apiKey' && !isPlaceholderKey(text));
  return isInRequest && breaksUrl(text);
}
