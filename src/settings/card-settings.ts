import type { Card } from '../card/card.ts';
import { SELECTIONS, selectionVariable, type Selections } from './selection.ts';
import { interpretTimeZone, type TimeZoneSetting } from './time-zones/time-zone.ts';
import { isMisread, readVariable, VARIABLES, type Variable } from './variables.ts';
import { breaksUrl, decodeCity, isPlaceholderKey, type WeatherSettings } from './weather.ts';

/** Everything under /variables, as its owner meant it. */
export interface CardSettings {
  wifi: { name: string; password: string };
  timeZone: TimeZoneSetting;
  weather: WeatherSettings;
  selections: Selections;
  /** Whether the firmware reads any of it otherwise, which the card check can repair. */
  needsRepair: boolean;
}

export async function readCardSettings(card: Card, localZone: string): Promise<CardSettings> {
  const texts = new Map<Variable, string>();
  let misread = false;
  for (const variable of VARIABLES) {
    const value = await readVariable(card, variable);
    if (!value) continue;
    texts.set(variable, value.text);
    // The firmware never uses the country, so nothing in its file does harm.
    misread ||= variable !== 'country' && isMisread(variable, value);
  }
  const text = (variable: Variable) => texts.get(variable) ?? '';

  const timeZone = await interpretTimeZone(card, text('timeZone'), localZone);
  const country = text('country').trim();
  return {
    wifi: { name: text('ssid'), password: text('password') },
    timeZone,
    weather: {
      key: isPlaceholderKey(text('apiKey')) ? '' : text('apiKey'),
      city: decodeCity(text('location'), country),
      country,
    },
    selections: Object.fromEntries(
      SELECTIONS.map((selection) => [selection, text(selectionVariable(selection)) || undefined]),
    ),
    needsRepair: misread || timeZone.verdict === 'wrong' || breaksUrl(text('location')),
  };
}
