import {
  breaksUrl,
  decodeCity,
  encodeLocation,
  isPlaceholderKey,
} from '../../../settings/weather/weather.ts';
import type { Finding } from '../finding.ts';
import type { SettingFile } from './setting-file.ts';

export function checkCity(city: SettingFile): Finding | undefined {
  if (!breaksUrl(city.text)) return undefined;
  return city.finding({
    code: 'city-breaks-request',
    facts: {},
    kind: 'fault',
    repairs: [city.repairTo(encodeLocation(decodeCity(city.text.trim())))],
  });
}

export function checkWeatherKey(key: SettingFile): Finding | undefined {
  if (!breaksUrl(key.text) || isPlaceholderKey(key.text)) return undefined;
  const onlySpaces = !breaksUrl(key.text.trim());
  return key.finding({
    code: 'key-breaks-request',
    facts: { onlySpaces },
    kind: onlySpaces ? 'fault' : 'question',
    repairs: [onlySpaces ? key.repairTo(key.text.trim()) : key.repairTo('', { do: 'remove' })],
    retype: !onlySpaces,
  });
}
