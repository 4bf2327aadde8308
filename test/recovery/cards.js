// Cards as `{ path: text or bytes }`. A path that ends in a slash is an empty folder.

import { WEATHER_CODES, weatherPicturePath } from '../../src/displays/modes.ts';
import { itemLine } from '../../src/player/lines.ts';
import { encodeRdc } from '../../src/rdc/codec.ts';
import { findZone } from '../../src/settings/time-zones/zones.ts';
import { concatBytes, utf8 } from '../../src/support/bytes.ts';
import { PASSWORD, WEATHER_KEY } from './stock-logs.js';

export function picture({ width = 110, height = 110, frames = 1, level = 5 } = {}) {
  const frame = new Uint8Array(width * height * 3).fill(level);
  return encodeRdc({ width, height, frames: Array(frames).fill(frame) });
}

/** A lit picture of this size in the middle of a black one of the full size. */
function centred(width, height) {
  const frame = new Uint8Array(110 * 110 * 3);
  for (let y = (110 - height) / 2; y < (110 + height) / 2; y++) {
    frame.fill(5, (y * 110 + (110 - width) / 2) * 3, (y * 110 + (110 + width) / 2) * 3);
  }
  return encodeRdc({ width: 110, height: 110, frames: [frame] });
}

export const SSID = '/variables/ssid.txt';
export const SECRET = '/variables/password.txt';
export const ZONE = '/variables/timeZone.txt';
export const CITY = '/variables/location.txt';
export const KEY = '/variables/apiKey.txt';
export const IMAGE = '/variables/imagePath.txt';
export const CAT = '/images/cat.rdc';
export const LOGO = '/variables/logoPath.txt';
export const PLAYER = '/variables/player.txt';
export const BLACK = '/variables/black.rdc';
const GEAR = '/images/gear.rdc';
const DAD = '/images/#1 Dad.rdc';
const NAME_FILE = '/variables/displayName.json';
const DOG = '/images/dog.rdc';

export const HEALTHY = {
  [SSID]: 'Home',
  [SECRET]: PASSWORD,
  [ZONE]: 'CET-1CEST,M3.5.0/02,M10.5.0/03',
  [KEY]: WEATHER_KEY,
  [CITY]: 'Freiburg',
  '/variables/country.txt': 'de\n',
  [IMAGE]: CAT,
  [LOGO]: GEAR,
  [CAT]: picture(),
  [GEAR]: picture(),
  ...Object.fromEntries(WEATHER_CODES.map((code) => [weatherPicturePath(code), picture()])),
};

/** The healthy card with these files changed, or gone where `undefined`. */
export function cardWith(changes) {
  const files = Object.entries({ ...HEALTHY, ...changes });
  return Object.fromEntries(files.filter(([, content]) => content !== undefined));
}

const without = (start) =>
  Object.fromEntries(
    Object.keys(HEALTHY).flatMap((path) => (path.startsWith(start) ? [[path]] : [])),
  );
const inFolder = (folder) =>
  Object.fromEntries(Object.entries(HEALTHY).map(([path, content]) => [folder + path, content]));
export const latin1 = (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const rtf = (text) =>
  `{\\rtf1\\ansi\\ansicpg1252\\cocoartf2761\n{\\fonttbl\\f0\\fswiss Helvetica;}\n\\pard\\tx566\n\n\\f0\\fs24 \\cf0 ${text}}`;
const counting = (frameCount) =>
  concatBytes([picture().subarray(0, 8), [frameCount, 0, 0, 0], picture().subarray(12)]);
const playing = (...paths) =>
  `rd-player 1\n${paths.map((path) => `${itemLine({ screen: { path }, seconds: 5 })}\n`).join('')}`;
const ruleOf = (zone) => findZone(zone).rule;
const US_DATES = ',M3.2.0/2:00:00,M11.1.0/2:00:00';

/**
 * Each has `files` that differ from the healthy card, the codes that the check `finds`, and files
 * as they are to be `after` the repair. `answer` is the label of the repair to choose for a question.
 * A note that no repair removes `remains`.
 */
export const BROKEN_CARDS = {
  'a final newline': {
    files: { [SECRET]: `${PASSWORD}\r\n` },
    finds: ['editor-marks'],
    after: { [SECRET]: PASSWORD },
  },
  'a byte-order mark': {
    files: { [SSID]: '\ufeffHome' },
    finds: ['editor-marks'],
    after: { [SSID]: 'Home' },
  },
  'UTF-16': {
    files: { [KEY]: utf16(`${WEATHER_KEY}\r\n`) },
    finds: ['editor-marks'],
    after: { [KEY]: WEATHER_KEY },
  },
  'a Windows code page': {
    files: { [CITY]: latin1('São Paulo') },
    finds: ['editor-marks', 'city-breaks-request'],
    after: { [CITY]: 'S%C3%A3o%20Paulo' },
  },
  'a Mac code page': {
    files: { [CITY]: latin1('Z\x9frich') },
    finds: ['editor-marks'],
    answer: { do: 'use-value', what: 'Zürich' },
    after: { [CITY]: 'Z%C3%BCrich' },
  },
  RTF: {
    files: { [SECRET]: rtf(PASSWORD) },
    finds: ['editor-marks'],
    after: { [SECRET]: PASSWORD },
  },
  'a .txt.txt name': {
    files: { [SECRET]: undefined, [`${SECRET}.txt`]: PASSWORD },
    finds: ['editor-marks'],
    after: { [SECRET]: PASSWORD, [`${SECRET}.txt`]: undefined },
  },
  'a .txt.txt beside the real file': {
    files: { [`${SSID}.txt`]: 'Office\n' },
    finds: ['twin'],
    answer: { do: 'use', what: 'ssid.txt.txt' },
    after: { [SSID]: 'Office', [`${SSID}.txt`]: undefined },
  },
  'the password under the name': {
    files: { [SSID]: `Home\n${PASSWORD}\n` },
    finds: ['editor-marks'],
    answer: { do: 'keep-line', line: 1 },
    after: { [SSID]: 'Home' },
  },
  'an outer space': {
    files: { [SECRET]: `${PASSWORD} ` },
    finds: ['outer-space'],
    answer: { do: 'remove-space' },
    after: { [SECRET]: PASSWORD },
  },
  'a password that is too short': {
    files: { [SECRET]: 'horse' },
    finds: ['impossible-wifi'],
    answer: { do: 'remove' },
    after: { [SECRET]: undefined },
  },
  'a password with no name': {
    files: { [SSID]: undefined },
    finds: ['lone-password'],
    answer: { do: 'remove' },
    after: { [SECRET]: undefined },
  },
  'a city and a key that break the URL': {
    files: { [CITY]: 'New York ', [KEY]: ` ${WEATHER_KEY}` },
    finds: ['key-breaks-request', 'city-breaks-request'],
    after: { [CITY]: 'New%20York', [KEY]: WEATHER_KEY },
  },
  'a wrong stock time zone': {
    files: { [ZONE]: `AEST-9AEDT${US_DATES}` },
    finds: ['zone-from-stock-page'],
    after: { [ZONE]: ruleOf('Australia/Sydney') },
  },
  'a stock time zone that may be right': {
    files: { [ZONE]: 'MSK-3' },
    finds: ['zone-doubtful'],
    answer: { do: 'use', what: 'Europe/Moscow' },
    after: { [ZONE]: 'MSK-3' },
  },
  'a time zone that is too long': {
    files: { [ZONE]: 'EST+05:00:00EDT+04:00:00,M3.2.0/02:00:00,M11.1.0/02:00:00' },
    finds: ['zone-too-long'],
    after: { [ZONE]: 'EST+05EDT+04,M3.2.0/02,M11.1.0/02' },
  },
  'a time zone that means nothing': {
    files: { [ZONE]: 'my own time' },
    finds: ['zone-unreadable'],
    answer: { do: 'use', what: 'Europe/Berlin' },
    after: { [ZONE]: ruleOf('Europe/Berlin') },
  },
  'a time zone’s name for its rule': {
    files: { [ZONE]: 'Asia/Tokyo' },
    finds: ['zone-unreadable'],
    after: { [ZONE]: 'JST-9' },
  },
  'a selection that points nowhere': {
    files: { [IMAGE]: DOG },
    finds: ['selection-missing'],
    after: { [IMAGE]: BLACK, [BLACK]: picture({ level: 0 }) },
  },
  'a logo and an image of “None”': {
    files: { [IMAGE]: '', [LOGO]: '' },
    finds: ['selection-empty', 'selection-empty'],
    after: { [IMAGE]: BLACK, [LOGO]: BLACK, [BLACK]: picture({ level: 0 }) },
  },
  'a black picture that was deleted': {
    files: { [LOGO]: BLACK, '/images/black.rdc': picture() },
    finds: ['selection-missing'],
    after: { [LOGO]: BLACK, [BLACK]: picture({ level: 0 }) },
  },
  'a clock face that points nowhere': {
    files: { '/variables/clockFacePath.txt': DOG },
    finds: ['selection-missing'],
    after: { '/variables/clockFacePath.txt': '', [BLACK]: undefined },
  },
  'a selection that is no picture': {
    files: { [LOGO]: '/gif/dog.gif', '/gif/dog.gif': 'GIF89a and so on' },
    finds: ['selection-no-picture'],
    after: { [LOGO]: BLACK, '/gif/dog.gif': 'GIF89a and so on' },
  },
  'a chosen picture and a weather picture that are too small': {
    files: {
      [CAT]: picture({ width: 30, height: 30 }),
      [weatherPicturePath('01')]: picture({ width: 60 }),
    },
    finds: ['too-small', 'too-small'],
    after: { [CAT]: centred(30, 30), [weatherPicturePath('01')]: centred(60, 110) },
  },
  'an oversized logo in a hidden folder': {
    files: { [LOGO]: '/.mine/a.rdc', '/.mine/a.rdc': picture({ width: 120, height: 120 }) },
    finds: ['oversized'],
    after: { '/.mine/a.rdc': picture() },
  },
  'names that the stock web page misreads': {
    files: {
      [DAD]: picture({ level: 1 }),
      '/images/%1 Dad.rdc': picture({ level: 2 }),
      '/images/1 Dad.rdc': picture({ level: 3 }),
      [LOGO]: DAD,
      [PLAYER]: playing(DAD, CAT),
    },
    finds: ['unsafe-name', 'unsafe-name'],
    after: {
      [DAD]: undefined,
      '/images/1 Dad.rdc': picture({ level: 3 }),
      '/images/1 Dad 2.rdc': picture({ level: 1 }),
      '/images/1 Dad 3.rdc': picture({ level: 2 }),
      [LOGO]: '/images/1 Dad 2.rdc',
      [PLAYER]: playing('/images/1 Dad 2.rdc', CAT),
    },
  },
  'such a name on a folder': {
    files: { '/Tom & Jerry/tom.rdc': picture(), [IMAGE]: '/Tom & Jerry/tom.rdc' },
    finds: ['unsafe-name'],
    answer: { do: 'rename' },
    after: { '/Tom - Jerry/tom.rdc': picture(), [IMAGE]: '/Tom - Jerry/tom.rdc' },
  },
  'such a name on damaged pictures': {
    files: { [DAD]: picture({ level: 15 }), '/images/a&b.rdc': '' },
    finds: ['high-levels', 'no-picture', 'unsafe-name'],
    after: { '/images/1 Dad.rdc': picture({ level: 7 }), '/images/a-b.rdc.damaged': '' },
  },
  'a playlist with a missing picture': {
    files: { [PLAYER]: playing(DOG, CAT) },
    finds: ['player-missing-pictures'],
    after: { [PLAYER]: playing(CAT) },
  },
  'a player’s file in UTF-16': {
    files: { [PLAYER]: utf16(playing(CAT)) },
    finds: ['player-utf-16'],
    after: { [PLAYER]: playing(CAT) },
  },
  'a playlist saved as ANSI': {
    files: { '/images/Köln.rdc': picture(), [PLAYER]: latin1(playing('/images/Köln.rdc', CAT)) },
    finds: ['player-misread'],
    after: { [PLAYER]: playing('/images/Köln.rdc', CAT) },
  },
  'a playlist in a Cyrillic code page, after a line in UTF-8': {
    files: {
      '/images/é.rdc': picture(),
      '/images/кот.rdc': picture(),
      [PLAYER]: concatBytes([utf8(playing('/images/é.rdc')), latin1('play 5 /images/êîò.rdc\r\n')]),
    },
    finds: ['player-misread'],
    after: { [PLAYER]: playing('/images/é.rdc', '/images/кот.rdc') },
  },
  'a playlist in a code page that no picture settles': {
    files: { [PLAYER]: latin1(playing('/images/Köln.rdc', CAT)) },
    finds: ['player-misread'],
    answer: { do: 'read-as-western' },
    after: { [PLAYER]: playing(CAT) },
  },
  'comments after a playlist’s lines': {
    files: {
      [PLAYER]: `${playing(`${CAT}  # was dog.rdc`, `${CAT} (again)`)}play 9 mode 2 // clock`,
    },
    finds: ['player-misread'],
    after: {
      [PLAYER]: `rd-player 1\n# was dog.rdc\nplay 5 ${CAT}\n# (again)\nplay 5 ${CAT}\n# clock\nplay 9 mode 2\n`,
    },
  },
  'a playlist with a path copied from Windows, and a line that PowerShell appended': {
    files: {
      [PLAYER]: concatBytes([
        utf8(playing('"E:\\images\\cat.rdc"')),
        Buffer.from(`play 5 ${GEAR}`, 'utf16le'),
      ]),
    },
    finds: ['player-misread'],
    after: { [PLAYER]: playing(CAT, GEAR) },
  },
  'a playlist with a wrong folder, no ending, and letters lost': {
    files: {
      '/images/猫.rdc': picture(),
      [PLAYER]: playing('/cat.rdc', '/images/gear', '/images/?.rdc', DOG),
    },
    finds: [...Array(3).fill('player-wrong-path'), 'player-missing-pictures'],
    after: { [PLAYER]: playing(CAT, GEAR, '/images/猫.rdc') },
  },
  'a playlist’s picture that is in two other folders': {
    files: { '/gif/cat.rdc': picture(), [PLAYER]: playing('/cat.rdc') },
    finds: ['player-wrong-path'],
    answer: { do: 'use', what: CAT },
    after: { [PLAYER]: playing(CAT) },
  },
  'a player’s file with a doubled ending': {
    files: { [`${PLAYER}.txt`]: playing(CAT) },
    finds: ['player-misread'],
    after: { [PLAYER]: playing(CAT), [`${PLAYER}.txt`]: undefined },
  },
  'a player’s file as rich text': {
    files: { '/variables/player.rtf': rtf(playing(CAT).replaceAll('\n', '\\\n')) },
    finds: ['player-misread'],
    after: { [PLAYER]: playing(CAT), '/variables/player.rtf': undefined },
  },
  'two player’s files that differ': {
    files: { [PLAYER]: playing(CAT), [`${PLAYER}.txt`]: playing(GEAR) },
    finds: ['twin'],
    answer: { do: 'use', what: 'player.txt.txt' },
    after: { [PLAYER]: playing(GEAR), [`${PLAYER}.txt`]: undefined },
  },
  'a player’s file without its first line': {
    files: { [PLAYER]: `play 5 ${CAT}\r\n` },
    finds: ['player-misread'],
    after: { [PLAYER]: playing(CAT) },
  },
  'an unreadable player’s file': {
    files: { [PLAYER]: 'my notes' },
    finds: ['player-unreadable'],
    answer: { do: 'set-aside' },
    after: { [PLAYER]: undefined },
  },
  'a damaged name of the display': {
    files: { [NAME_FILE]: '{"version":1,"na' },
    finds: ['display-name-unreadable'],
    answer: { do: 'set-aside' },
    after: { [NAME_FILE]: undefined },
  },
  'a network name in Latin-1 that its router does not share': {
    files: { [SSID]: latin1('Müller') },
    finds: ['legacy-wifi'],
    answer: { do: 'use-value', what: 'Müller' },
    after: { [SSID]: 'Müller' },
    remains: ['name-upsets-stock'],
  },
  'a leftover that is the only copy, beside an empty file': {
    files: { '/notes.txt': '', '/notes.txt.crswap': 'Notes' },
    finds: ['only-copy'],
    answer: { do: 'use-it' },
    after: { '/notes.txt': 'Notes' },
  },
  'a selection copied from Windows': {
    files: { [IMAGE]: '"E:\\images\\cat.rdc"' },
    finds: ['selection-missing'],
    after: { [IMAGE]: CAT },
  },
  'a missing folder and home picture': {
    files: { ...without('/images'), [IMAGE]: BLACK, [LOGO]: BLACK, [BLACK]: picture({ level: 0 }) },
    finds: ['missing-folder', 'missing-home-picture'],
  },
  'missing weather pictures': {
    files: without('/html/w_images/1'),
    finds: ['missing-weather-pictures'],
  },
  'the data folder, one level too deep': {
    files: { ...without('/'), ...inFolder('/data'), '/variables/': '' },
    finds: ['nested'],
    after: { ...HEALTHY, [`/data${CAT}`]: undefined },
  },
  'leftovers of interrupted writes': {
    files: { [`${CAT}.crswap`]: 'half', '/.rdlink/upload': 'half' },
    finds: ['leftover', 'leftover'],
    after: { [CAT]: picture(), [`${CAT}.crswap`]: undefined, '/.rdlink/upload': undefined },
  },
  'a leftover that is the only copy': {
    files: { [CAT]: undefined, [`${CAT}.crswap`]: picture() },
    finds: ['only-copy'],
    answer: { do: 'use-it' },
    after: { [CAT]: picture(), [IMAGE]: CAT },
  },
  'the only copy of the selected picture, beside an empty file': {
    files: { [CAT]: '', [`${CAT}.crswap`]: picture() },
    finds: ['only-copy'],
    answer: { do: 'use-it' },
    after: { [CAT]: picture(), [IMAGE]: CAT },
  },
  'a truncated picture': {
    files: { [CAT]: picture({ frames: 3 }).subarray(0, -5) },
    finds: ['truncated'],
    after: { [CAT]: picture({ frames: 2 }) },
  },
  'a picture cut in its first frame': {
    files: { [CAT]: picture().subarray(0, 20) },
    finds: ['truncated'],
    after: { [CAT]: picture({ frames: 1 }).fill(0, 20) },
  },
  'a miscounted picture': {
    files: { [CAT]: counting(9) },
    finds: ['miscounted'],
    after: { [CAT]: picture() },
  },
  'an oversized picture': {
    files: { [CAT]: picture({ width: 20, height: 220 }) },
    finds: ['oversized'],
    after: { [CAT]: centred(10, 110) },
  },
  'a picture of odd height': {
    files: { [CAT]: picture({ height: 5, level: 0 }) },
    finds: ['odd-height too-small'],
    after: { [CAT]: picture({ level: 0 }) },
  },
  'levels above 7': {
    files: { [CAT]: picture({ level: 15 }) },
    finds: ['high-levels'],
    after: { [CAT]: picture({ level: 7 }) },
  },
  'a GIF under the name of the chosen picture': {
    files: { [CAT]: 'GIF89a and so on' },
    finds: ['no-picture'],
    after: { [`${CAT}.damaged`]: 'GIF89a and so on', [IMAGE]: BLACK },
  },
};

export function bytesOf(content) {
  if (content === undefined) return undefined;
  return typeof content === 'string' ? utf8(content) : new Uint8Array(content);
}
