import { msg, str } from '@lit/localize';
import { formatNumber } from '../format.ts';
import type { Wording } from '../wording.ts';

export const LINK_PROBLEMS: Wording<'link'> = {
  'link/scan-failed': () => ({
    message: msg('The display could not look for networks.'),
    advice: msg('It may be busy joining one. Try again in a moment, or type the name.'),
  }),
  'link/impossible-credentials': ({ nameBytes, passwordBytes }) => ({
    message: msg('Wi-Fi does not allow this network name or password.'),
    advice: msg(str`A name has 1 to ${nameBytes} bytes, and a password at most ${passwordBytes}.`),
  }),
  'link/out-of-range': ({ setting, value, max }) => ({
    message:
      setting === 'mode'
        ? msg(str`${formatNumber(value)} is not a mode.`)
        : msg(str`${formatNumber(value)} is not a brightness.`),
    advice: msg(str`Choose a whole number from 0 to ${max}.`),
  }),
  'link/not-saved': ({ setting, full }) => ({
    message:
      setting === 'mode'
        ? msg('The mode has changed, but could not be saved, so it lasts only until a restart.')
        : msg(
            'The brightness has changed, but could not be saved, so it lasts only until a restart.',
          ),
    advice: full
      ? msg('The card is full: delete some files.')
      : msg('Check that the card sits firmly.'),
  }),
};
