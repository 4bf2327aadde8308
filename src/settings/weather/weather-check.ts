import type { JobOptions } from '../../support/job.ts';
import { Problem } from '../../support/problem.ts';
import { checkedWeather, encodeLocation, type WeatherSettings } from './weather.ts';

const ENDPOINT = 'https://api.openweathermap.org/data/2.5/weather';
const TIMEOUT_MS = 10_000;

export interface WeatherReport {
  place: string;
  celsius: number;
}

interface Reply {
  name?: unknown;
  sys?: { country?: unknown };
  main?: { temp?: unknown };
}

/** Sends the request that the display will send. */
export async function checkWeather(
  request: typeof fetch,
  typed: WeatherSettings,
  { signal }: JobOptions = {},
): Promise<WeatherReport> {
  const { key, city, country } = checkedWeather(typed);
  if (!key || !city) throw new Problem('settings/weather-incomplete', {});

  // The service takes the key only in the address, so keep that out of every cache.
  const address = `${ENDPOINT}?q=${encodeLocation(city, country)},&APPID=${key}&units=metric`;
  const limit = AbortSignal.timeout(TIMEOUT_MS);
  const response = await request(address, {
    cache: 'no-store',
    credentials: 'omit',
    signal: signal ? AbortSignal.any([signal, limit]) : limit,
  }).catch(() => {
    signal?.throwIfAborted();
    throw new Problem('settings/weather-unreachable', {});
  });
  if (!response.ok) throw problemFor(response.status, city);
  return reportIn((await response.json().catch(() => null)) as Reply | null);
}

function problemFor(status: number, city: string): Problem {
  switch (status) {
    case 401:
      return new Problem('settings/weather-key-refused', {});
    case 400:
    case 404:
      return new Problem('settings/weather-unknown-city', { city });
    case 429:
      return new Problem('settings/weather-rate-limited', {});
    default:
      return new Problem('settings/weather-failed', { status });
  }
}

function reportIn(reply: Reply | null): WeatherReport {
  const celsius = reply?.main?.temp;
  if (typeof celsius !== 'number') {
    throw new Problem('settings/weather-empty', {});
  }
  const place = [reply?.name, reply?.sys?.country].filter((part) => typeof part === 'string');
  return { place: place.join(', '), celsius };
}
