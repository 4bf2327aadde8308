import { msg, str } from '@lit/localize';
import { nameOf } from '../../../card/path.ts';
import type { JoinFailure } from '../../../connection/control.ts';
import { rd56m } from '../../../displays/profiles/rd56m.ts';
import { MAX_SIDE } from '../../../rdc/header.ts';
import type { PictureFault } from '../../../settings/pictures/picture-check.ts';
import type { Explanation, Wording } from '../wording.ts';

export const SETTINGS_PROBLEMS: Wording<'settings'> = {
  'settings/newer-file': ({ path }) => ({
    message: msg(str`“${path}” was written by a newer version, so it was left as it is.`),
    advice: msg('Update RD Studio, then try again.'),
  }),
  'settings/display-name-too-long': ({ max }) => ({
    message: msg(str`The name is over ${max} characters long.`),
    advice: msg('Choose a shorter one.'),
  }),

  'settings/unfit-picture': ({ path, fault }) => ({
    message: describeUnfitPicture(nameOf(path), fault),
    advice:
      fault === 'not-a-picture'
        ? msg('Choose another picture.')
        : msg(
            'It was not selected. Add it on the Images screen and send it again, to make it fit.',
          ),
  }),
  'settings/mode-would-crash': ({ path }) =>
    path
      ? {
          message: msg(
            str`The mode was not set, because its picture “${nameOf(path)}” would crash the display.`,
          ),
          advice: msg('Choose another picture, or repair this one with “Check card” in Recovery.'),
        }
      : {
          message: msg(
            'The mode was not set, because this display would crash at every start without a weather report.',
          ),
          advice: msg('Save a city and a key under “Weather”, then choose the mode again.'),
        },

  'settings/network-name-empty': () => ({
    message: msg('The network name is empty.'),
    advice: msg('Type your network’s name.'),
  }),
  'settings/network-name-too-long': ({ bytes, max }) => ({
    message: msg(str`The network name takes ${bytes} bytes, and Wi-Fi allows ${max}.`),
    advice: msg(
      'Compare it with your router’s label. Accented letters and emoji take 2 to 4 bytes each.',
    ),
  }),
  'settings/password-too-short': ({ min }) => ({
    message: msg(str`The password is too short: Wi-Fi needs at least ${min} characters.`),
    advice: msg('Type it in full, or leave it empty for an open network.'),
  }),
  'settings/password-too-long': ({ max }) => ({
    message: msg(
      str`The password is too long: Wi-Fi allows ${max} bytes, or a key of 64 hex digits.`,
    ),
    advice: msg('Compare it with your router’s label.'),
  }),
  'settings/invisible-character': ({ half }) => ({
    message:
      half === 'name'
        ? msg('The network name holds an invisible character, such as a tab.')
        : msg('The password holds an invisible character, such as a tab.'),
    advice: msg('Type it by hand instead of pasting it.'),
  }),
  'settings/network-needs-usb': () => ({
    message: msg('Changing the network needs USB.'),
    advice: msg('Over Wi-Fi, a mistake would shut you out.'),
  }),
  'settings/no-networks': () => ({
    message: msg('The display found no networks.'),
    advice: msg('Scan again, or type the name.'),
  }),
  'settings/not-joined': ({ network, reason }) => explainFailedJoin(network, reason),
  'settings/join-unverifiable': ({ network }) => ({
    message: msg(
      str`The RdLink on this display cannot tell whether it can join “${network}”, so the old settings were kept.`,
    ),
    advice: msg(
      'An update mends that: see “Get RdLink”. If you are sure of the name and password, save them anyway.',
    ),
  }),
  'settings/open-network-unsupported': () => ({
    message: msg(
      str`An open network cannot work on the ${rd56m.name} without RdLink 1.1 or later.`,
    ),
    advice: msg(
      'Its firmware always asks for a password as it starts. Use a network that has one, or see “Get RdLink”. The old settings were kept.',
    ),
  }),
  'settings/wifi-half-saved': () => ({
    message: msg('The network name was saved, but its password was not.'),
    advice: msg(
      'The display cannot join like this. Check that the card has room, then save both again.',
    ),
  }),

  'settings/unknown-zone': ({ typed }) => ({
    message: typed ? msg(str`“${typed}” is not a time zone.`) : msg('No time zone is chosen.'),
    advice: msg('Type a large city near you and pick from the list, for example Europe/Berlin.'),
  }),

  'settings/malformed-key': () => ({
    message: msg('The key holds more than letters and digits.'),
    advice: msg('Copy it again from the “API keys” page of your OpenWeatherMap account.'),
  }),
  'settings/city-too-long': ({ max }) => ({
    message: msg(str`The city is over ${max} characters long.`),
    advice: msg('Give just its name.'),
  }),
  'settings/unknown-country': ({ country }) => ({
    message: msg(str`“${country}” is not a country code.`),
    advice: msg('Use two letters, such as DE, GB or US, or leave it empty.'),
  }),
  'settings/weather-incomplete': () => ({
    message: msg('The check needs a key and a city.'),
    advice: msg('Fill in both.'),
  }),
  'settings/weather-unreachable': () => ({
    message: msg('OpenWeatherMap could not be reached.'),
    advice: msg('You may be offline. You can save the settings all the same.'),
  }),
  'settings/weather-key-refused': () => ({
    message: msg('OpenWeatherMap did not accept the key.'),
    advice: msg(
      'Check it for a slip; a new key can take a few hours to work. You can save the settings all the same.',
    ),
  }),
  'settings/weather-unknown-city': ({ city }) => ({
    message: msg(str`OpenWeatherMap does not know the city “${city}”.`),
    advice: msg('Check the spelling and the country, or try a larger town nearby.'),
  }),
  'settings/weather-rate-limited': () => ({
    message: msg('The key has made too many requests.'),
    advice: msg('Wait a minute. You can save the settings all the same.'),
  }),
  'settings/weather-failed': ({ status }) => ({
    message: msg(str`OpenWeatherMap failed with error ${status}.`),
    advice: msg('Try later. You can save the settings all the same.'),
  }),
  'settings/weather-empty': () => ({
    message: msg('The answer held no weather.'),
    advice: msg('Try later. You can save the settings all the same.'),
  }),
};

function describeUnfitPicture(name: string, fault: PictureFault): string {
  switch (fault) {
    case 'not-a-picture':
      return msg(str`“${name}” is not an RDC picture, or its start is damaged.`);
    case 'oversized':
      return msg(
        str`“${name}” is larger than ${MAX_SIDE} × ${MAX_SIDE} pixels, which crashes the display.`,
      );
    case 'odd-height':
      return msg(str`“${name}” has an odd height, which the display misreads.`);
    case 'incomplete':
      return msg(str`“${name}” is cut short: it lacks frames that it should have.`);
    case 'high-levels':
      return msg(str`“${name}” has brighter levels than the display knows.`);
    case 'too-small':
      return msg(
        str`“${name}” is smaller than ${MAX_SIDE} × ${MAX_SIDE} pixels, so the previous screen would stay around it.`,
      );
  }
}

function explainFailedJoin(network: string, reason: JoinFailure): Explanation {
  switch (reason) {
    case 'not-found':
      return {
        message: msg(str`The display could not find “${network}”.`),
        advice: msg(
          'Check the name, and that the network is in range and on 2.4 GHz. The old settings were kept.',
        ),
      };
    case 'wrong-password':
      return {
        message: msg(str`The display was refused by “${network}”.`),
        advice: msg(
          'The password is probably wrong; mind capital letters. The old settings were kept.',
        ),
      };
    case 'unknown':
      return {
        message: msg(str`The display could not join “${network}”.`),
        advice: msg(
          'Check the name and password, and that the network is on 2.4 GHz. The old settings were kept.',
        ),
      };
  }
}
