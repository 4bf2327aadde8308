import type { Card } from '../../../card/card.ts';
import { isUsable, type Variable } from '../../../settings/card-settings.ts';
import { NAME_FILE } from '../../../settings/display-name.ts';
import { decodeCity, encodeLocation } from '../../../settings/weather/weather.ts';
import type { CheckContext } from '../check-context.ts';
import { setAside, type Finding } from '../finding.ts';
import type { Inventory } from '../inventory.ts';
import { checkSavedFile, checkTwin } from './saved-file.ts';
import type { SettingFile, SettingFiles } from './setting-file.ts';
import { checkTimeZone } from './time-zone.ts';
import { checkWifiPair } from './wifi-pair.ts';
import { checkNetworkName, checkPassword } from './wifi.ts';

type ValueCheck = (setting: SettingFile) => Finding | undefined | Promise<Finding | undefined>;

/** Checks how each setting is saved, and then the value that its owner meant. */
export async function checkSettings(
  card: Card,
  inventory: Inventory,
  settings: SettingFiles,
  context: CheckContext,
): Promise<Finding[]> {
  const hasName = settings.ssid.some(({ text }) => text !== '');
  const valueChecks: Partial<Record<Variable, ValueCheck>> = {
    ssid: (name) => checkNetworkName(name, context),
    password: (password) => (hasName ? checkPassword(password) : undefined),
    timeZone: (rule) => checkTimeZone(card, rule),
    apiKey: checkWeatherKey,
    location: checkCity,
  };

  const findings: (Finding | undefined)[] = await checkWifiPair(card, inventory, settings, context);
  for (const [setting, ...strays] of Object.values(settings)) {
    if (!setting) continue;
    const saved = checkSavedFile(setting);
    findings.push(saved, ...strays.map((stray) => checkTwin(setting, stray)));
    if (saved?.kind !== 'question') findings.push(await valueChecks[setting.variable]?.(setting));
  }
  return findings.filter((finding) => finding !== undefined);
}

function checkCity(city: SettingFile): Finding | undefined {
  if (isUsable(city.variable, city.text)) return undefined;
  return city.finding({
    code: 'city-breaks-request',
    facts: {},
    kind: 'fault',
    repairs: [city.repairTo(encodeLocation(decodeCity(city.text.trim())))],
  });
}

function checkWeatherKey(key: SettingFile): Finding | undefined {
  if (isUsable(key.variable, key.text)) return undefined;
  const onlySpaces = isUsable(key.variable, key.text.trim());
  return key.finding({
    code: 'key-breaks-request',
    facts: { onlySpaces },
    kind: onlySpaces ? 'fault' : 'question',
    repairs: [onlySpaces ? key.repairTo(key.text.trim()) : key.repairTo('', { do: 'remove' })],
    canRetype: !onlySpaces,
  });
}

/** The firmware never reads this file, so a damaged one costs only the name in the app. */
export async function checkDisplayName(card: Card, inventory: Inventory): Promise<Finding[]> {
  const { path } = NAME_FILE;
  const entry = inventory.at(path);
  if (entry?.kind !== 'file' || typeof (await NAME_FILE.read(card)).name === 'string') return [];
  const id = `display name ${entry.size}`;
  if (await NAME_FILE.isNewer(card)) {
    return [{ id, code: 'newer-file', facts: { path }, kind: 'note', repairs: [] }];
  }
  return [
    {
      id,
      code: 'display-name-unreadable',
      facts: {},
      kind: 'question',
      before: [{ is: 'file', path, size: entry.size }],
      repairs: [setAside(path, { do: 'set-aside' })],
      canRetype: true,
    },
  ];
}
