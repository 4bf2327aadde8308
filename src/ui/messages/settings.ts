// The words for each setting. A new one does not compile until it has them.

import { msg, str } from '@lit/localize';
import { wifiText } from '../../connection/wifi-text.ts';
import type { SettingCopies, SettingName, Variable } from '../../settings/card-settings.ts';
import type { FormName } from '../../settings/display-settings.ts';
import { formatList } from './format.ts';

export function formTitle(form: FormName): string {
  return {
    wifi: msg('Wi-Fi'),
    schedule: msg('Playlist and hours'),
    time: msg('Time zone'),
    weather: msg('Weather'),
    formats: msg('Formats'),
    name: msg('Display name'),
  }[form];
}

/**
 * Says what is wrong with a setting's file: "The city has a stray newline". There are too many
 * combinations for whole sentences, and the result names a finding's buttons, so it is public.
 */
export function describeFileFaults(file: Variable | 'player', predicates: string[]): string {
  const faults = formatList(predicates);
  return {
    ssid: msg(str`The network name ${faults}`),
    password: msg(str`The Wi-Fi password ${faults}`),
    timeZone: msg(str`The time zone ${faults}`),
    apiKey: msg(str`The weather key ${faults}`),
    location: msg(str`The city ${faults}`),
    country: msg(str`The country ${faults}`),
    clockFacePath: msg(str`The chosen clock face ${faults}`),
    logoPath: msg(str`The chosen logo ${faults}`),
    imagePath: msg(str`The chosen image ${faults}`),
    player: msg(str`The playlist ${faults}`),
  }[file];
}

/** The items of a list of what passes to the next display. Selections count among its pictures. */
export function nameCopies({ wifi, timeZone, weather, player }: SettingCopies): string[] {
  const names = {
    wifi: wifi && [msg(str`Wi-Fi (“${wifiText(wifi.name)}”)`)],
    timeZone: timeZone && [msg('time zone', { id: 'carried-time-zone' })],
    weather: weather && [msg('weather', { id: 'carried-weather' })],
    player: player && [
      msg('playlist', { id: 'carried-playlist' }),
      msg('hours', { id: 'carried-hours' }),
      msg('formats', { id: 'carried-formats' }),
    ],
  } satisfies Record<Exclude<SettingName, 'isWifiMixed' | 'selections'>, unknown>;
  return Object.values(names).flatMap((each) => each ?? []);
}
