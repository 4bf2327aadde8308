import type { Card } from '../../card/card.ts';
import { Problem } from '../../support/problem.ts';
import { writeVariables } from '../variables.ts';

export interface WeatherSettings {
  key: string;
  city: string;
  /** Two letters, or empty. */
  country: string;
}

const SAFE_IN_URL = /^([\w.,~!*'()+-]|%[0-9a-f]{2})*$/i;
const MAX_CITY_LENGTH = 100;

/** The firmware pastes location.txt and apiKey.txt into its request as they are. */
export function breaksUrl(stored: string): boolean {
  return !SAFE_IN_URL.test(stored);
}

/** The stock card's apiKey.txt holds a sentence that asks for a key. */
export function isPlaceholderKey(key: string): boolean {
  return /^\s*[a-z]+( [a-z]+){2,}\W*$/i.test(key);
}

/**
 * What goes into location.txt: the city, URL-encoded, and then the country, because the firmware
 * never sends country.txt. A typed comma is encoded, so a bare one marks what was appended.
 */
export function encodeLocation(city: string, country = ''): string {
  const alreadyNamed = city.toUpperCase().replaceAll(' ', '').endsWith(`,${country.toUpperCase()}`);
  // A lone surrogate cannot be encoded.
  const encoded = encodeURIComponent(city.replace(/\p{Cs}/gu, '\ufffd'));
  return city && country && !alreadyNamed ? `${encoded},${country}` : encoded;
}

/** The city as it was typed, here or into the stock web page. */
export function decodeCity(location: string, country = ''): string {
  const appended = `,${country}`;
  const city =
    country && location.endsWith(appended) ? location.slice(0, -appended.length) : location;
  try {
    return decodeURIComponent(city.replaceAll('+', ' '));
  } catch {
    return city;
  }
}

/** Unlike in Wi-Fi, outer spaces never mean anything here. */
export function checkedWeather(typed: WeatherSettings): WeatherSettings {
  const [key, city, country] = [typed.key.trim(), typed.city.trim(), typed.country.trim()];
  if (!/^[\w-]*$/.test(key)) throw new Problem('settings/malformed-key', {});
  if (city.length > MAX_CITY_LENGTH)
    throw new Problem('settings/city-too-long', { max: MAX_CITY_LENGTH });
  if (!/^([a-z]{2})?$/i.test(country)) throw new Problem('settings/unknown-country', { country });
  return { key, city, country };
}

export function misreadWeather(
  { key, city }: WeatherSettings,
  misread: readonly string[] = [],
): Partial<WeatherSettings> {
  return {
    ...(misread.includes('apiKey') && { key }),
    ...(misread.includes('location') && { city }),
  };
}

/** Writes only the files that hold one of the `changes`. The place is in two of them. */
export async function saveWeather(
  card: Card,
  typed: WeatherSettings,
  changes: Partial<WeatherSettings> = typed,
): Promise<void> {
  const hasMoved = 'city' in changes || 'country' in changes;
  const { key, city, country } = checkedWeather({
    key: changes.key ?? '',
    city: hasMoved ? typed.city : '',
    country: hasMoved ? typed.country : '',
  });
  await writeVariables(card, {
    ...('key' in changes && { apiKey: key }),
    ...(hasMoved && { location: encodeLocation(city, country) }),
    ...('country' in changes && { country }),
  });
}
