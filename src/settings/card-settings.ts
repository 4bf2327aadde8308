import type { Card } from '../card/card.ts';
import { foldCase, nameOf } from '../card/path.ts';
import type { Credentials } from '../connection/control.ts';
import { followedScreens } from '../player/follow.ts';
import { readPlayerFile, writeProgramme } from '../player/player-file.ts';
import { picturesOf, type Programme } from '../player/programme.ts';
import { sameBytes, utf8, type Bytes } from '../support/bytes.ts';
import { readSavedText } from '../support/text/saved-text.ts';
import { unlessBlack } from './pictures/black-picture.ts';
import {
  SELECTIONS,
  selectionVariable,
  selectPicture,
  type Selections,
} from './pictures/selection.ts';
import { setting, type Setting, type VariableRules } from './setting.ts';
import { copyTimeZone, interpretTimeZone, isUsableRule } from './time-zones/time-zone.ts';
import { readVariable, variablePath, type StoredValue } from './variables.ts';
import { breaksUrl, decodeCity, isPlaceholderKey, saveWeather } from './weather/weather.ts';
import { findMixedPair, wifiValueIn } from './wifi/wifi-pair.ts';
import { saveWifi, tryWifi } from './wifi/wifi.ts';

/** Every setting on a card, but for the connection's `name`. Its words are in `ui/messages/settings.ts`. */
export const SETTINGS = {
  wifi: setting({
    variables: { ssid: { keepsCodePage: true }, password: { keepsCodePage: true, isSecret: true } },
    read: ({ bytes }): Credentials => ({ name: bytes('ssid'), password: bytes('password') }),
    copy: {
      async take(wifi, { card, leaveOut }) {
        if (!(await findMixedPair(card))) return wifi.name.length > 0 ? wifi : undefined;
        leaveOut({ code: 'provisioning/mixed-wifi', facts: {} });
      },
      async give(wifi, { connection, signal }) {
        const address = await tryWifi(connection, wifi, signal);
        await saveWifi(connection.card, wifi);
        return { address };
      },
    },
  }),
  /** Whether a save was cut off between the network's name and its password. */
  isWifiMixed: setting({ read: async ({ card }) => (await findMixedPair(card)) !== undefined }),

  timeZone: setting({
    variables: { timeZone: { isUsable: isUsableRule } },
    read: ({ card, text, localZone }) => interpretTimeZone(card, text('timeZone'), localZone),
    copy: {
      take: (timeZone) => (timeZone.rule ? timeZone : undefined),
      give: (timeZone, { connection }) => copyTimeZone(connection.card, timeZone),
    },
  }),

  weather: setting({
    variables: {
      apiKey: {
        isSecret: true,
        isUsable: (key: string) => isPlaceholderKey(key) || !breaksUrl(key),
      },
      location: { isUsable: (location: string) => !breaksUrl(location) },
      country: { isUnused: true },
    },
    read({ text }) {
      const [key, country] = [text('apiKey'), text('country').trim()];
      const city = decodeCity(text('location'), country);
      return { key: isPlaceholderKey(key) ? '' : key, city, country };
    },
    copy: {
      take: (weather) => (weather.key || weather.city ? weather : undefined),
      give(weather, { connection }) {
        const { key, city, country } = weather;
        const changes = { ...(key && { key }), ...(city && { city, country }) };
        return saveWeather(connection.card, weather, changes);
      },
    },
  }),

  selections: setting({
    variables: { clockFacePath: {}, logoPath: {}, imagePath: {} },
    read: ({ text }): Selections =>
      Object.fromEntries(
        SELECTIONS.map((each) => [each, text(selectionVariable(each)) || undefined]),
      ),
    copy: {
      /** An empty path is "None": a black picture, or a file that was cleared. No file is no choice. */
      async take(selections, { card }) {
        const choices: Selections = {};
        for (const selection of SELECTIONS) {
          const path = selections[selection];
          if (path) choices[selection] = unlessBlack(path) ?? '';
          else if (await readVariable(card, selectionVariable(selection))) choices[selection] = '';
        }
        return choices;
      },
      pictures: (choices) => Object.values(choices).filter(Boolean),
      async give(choices, { connection: { card }, findPicture, attempt }) {
        for (const selection of SELECTIONS) {
          const original = choices[selection];
          const copy = original ? findPicture(original) : undefined;
          if (original !== '' && !copy) continue;
          await attempt(() => selectPicture(card, selection, copy?.path, { file: copy?.file }));
        }
      },
    },
  }),

  player: setting({
    read: ({ card }) => readPlayerFile(card),
    copy: {
      take({ state, programme }, { leaveOut }): Programme | undefined {
        if (state === 'readable') return programme;
        if (state !== 'absent')
          leaveOut({ code: 'provisioning/unreadable-player-file', facts: {} });
      },
      pictures: picturesOf,
      async give(programme, { connection, findPicture }) {
        const moves = picturesOf(programme).map((from) => ({ from, to: findPicture(from)?.path }));
        await writeProgramme(connection.card, {
          ...programme,
          ...followedScreens(programme, moves),
        });
      },
    },
  }),
};

type Table = typeof SETTINGS;
export type SettingName = keyof Table;
export type Variable = {
  [Name in SettingName]: keyof NonNullable<Table[Name]['variables']>;
}[SettingName];

/** Every setting, as its owner meant it. */
export type CardSettings = { [Name in SettingName]: Awaited<ReturnType<Table[Name]['read']>> } & {
  /** What the firmware reads otherwise, which the card check can repair. */
  misread: Variable[];
};

/** What passes of each setting to the next display. */
export type SettingCopies = {
  [Name in SettingName]?: Parameters<NonNullable<Table[Name]['copy']>['give']>[0];
};

/** The table, for code that treats every setting alike. */
export const SETTING_ROWS = Object.entries(SETTINGS) as [
  SettingName,
  Setting<unknown, Variable, unknown, unknown>,
][];

export const VARIABLE_RULES = Object.fromEntries(
  SETTING_ROWS.flatMap(([, { variables = {} }]) => Object.entries(variables)),
) as Record<Variable, VariableRules>;
export const VARIABLES = Object.keys(VARIABLE_RULES) as Variable[];
export const SECRET_VARIABLES = VARIABLES.filter((variable) => VARIABLE_RULES[variable].isSecret);

export async function readCardSettings(card: Card, localZone: string): Promise<CardSettings> {
  const files = new Map<Variable, StoredValue>();
  for (const variable of VARIABLES) {
    const file = await readVariable(card, variable);
    if (file) files.set(variable, file);
  }
  const text = (variable: Variable) => files.get(variable)?.text ?? '';
  const bytes = (variable: Variable) =>
    meantBytes(variable, files.get(variable)?.bytes ?? utf8(''));
  const misread = [...files].filter((each) => isMisread(...each)).map(([variable]) => variable);
  const settings: Record<string, unknown> = { misread };
  for (const [name, row] of SETTING_ROWS) {
    settings[name] = await row.read({ card, localZone, text, bytes });
  }
  return settings as CardSettings;
}

/** What a variable's file should hold: its value, without what an editor added. */
export function meantBytes(variable: Variable, file: Uint8Array): Bytes {
  return VARIABLE_RULES[variable].keepsCodePage
    ? wifiValueIn(file)
    : utf8(readSavedText(file).text);
}

export function isUsable(variable: Variable, text: string): boolean {
  return VARIABLE_RULES[variable].isUsable?.(text) ?? true;
}

/** True for a secret's file and for copies of it, such as "password (1).txt", in any folder. */
export function holdsSecret(path: string): boolean {
  const name = foldCase(nameOf(path));
  const mentionsSecret = SECRET_VARIABLES.some((variable) => name.includes(foldCase(variable)));
  return mentionsSecret && !name.endsWith('.RDC');
}

function isMisread(variable: Variable, { path, bytes, text }: StoredValue): boolean {
  if (VARIABLE_RULES[variable].isUnused) return false;
  const isAsMeant =
    path === variablePath(variable) && sameBytes(meantBytes(variable, bytes), bytes);
  return !isAsMeant || !isUsable(variable, text);
}
