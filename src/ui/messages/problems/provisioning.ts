import { msg, str } from '@lit/localize';
import { formatOverLimit } from '../format.ts';
import type { Wording } from '../wording.ts';

export const PROVISIONING_PROBLEMS: Wording<'provisioning'> = {
  'provisioning/too-large': ({ bytes, limitBytes }) => {
    const [size, limit] = formatOverLimit(bytes, limitBytes);
    return {
      message: msg(str`The pictures to carry over take ${size}, and the limit is ${limit}.`),
      advice: msg('Shorten the playlist, or back up the whole card and restore it onto the next.'),
    };
  },
  'provisioning/mixed-wifi': () => ({
    message: msg('Wi-Fi is not carried over, because its last save was cut off.'),
    advice: msg('Enter it on the Display screen.'),
  }),
  'provisioning/missing-picture': ({ path }) => ({
    message: msg(str`“${path}” is not carried over, because it was not on the first card.`),
    advice: '',
  }),
  'provisioning/skipped-picture': ({ path }) => ({
    message: msg(str`“${path}” was not copied, so it is neither selected nor played.`),
    advice: '',
  }),
  'provisioning/unreadable-player-file': () => ({
    message: msg(
      'Playlist, hours and formats are not carried over, because their file cannot be read.',
    ),
    advice: '',
  }),
  'provisioning/look-unknown': () => ({
    message: msg(
      'Mode and brightness are not carried over, because only RdLink keeps them on the card.',
    ),
    advice: '',
  }),
  'provisioning/look-not-set': () => ({
    message: msg('Mode and brightness cannot go into the zip for the card.'),
    advice: msg('Set them over USB.'),
  }),
};
