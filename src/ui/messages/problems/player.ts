import { msg, str } from '@lit/localize';
import { formatNumber, formatOverLimit } from '../format.ts';
import type { Wording } from '../wording.ts';

export const PLAYER_PROBLEMS: Wording<'player'> = {
  'player/newer-file': () => ({
    message: msg('A newer RD Studio saved the playlist and hours on this card.'),
    advice: msg('They were left as they are. Update RD Studio to change them.'),
  }),
  'player/too-many-items': ({ max }) => ({
    message: msg(str`A playlist holds at most ${max} items.`),
    advice: msg('Remove some, or join several pictures into a slideshow.'),
  }),
  'player/too-many-hours': ({ max }) => ({
    message: msg(str`A day can have at most ${max} sets of hours.`),
    advice: msg('Remove those that you need least.'),
  }),
  'player/too-large': ({ bytes, max }) => {
    const [size, limit] = formatOverLimit(bytes, max);
    return {
      message: msg(str`The playlist and hours take ${size}, and the display reads only ${limit}.`),
      advice: msg('Remove some pictures from the playlist, or give them shorter names.'),
    };
  },
  'player/bad-seconds': ({ item, max }) => ({
    message: msg(str`Item ${item + 1} of the playlist has no usable time.`),
    advice: msg(str`Give it a whole number of seconds from 1 to ${formatNumber(max)}.`),
  }),
  'player/bad-times': ({ hours }) => ({
    message: msg(str`Set ${hours + 1} of the hours needs a start and an end that differ.`),
    advice: msg('Choose two times. They may lie on either side of midnight.'),
  }),
  'player/bad-brightness': ({ hours, max }) => ({
    message: msg(str`Set ${hours + 1} of the hours has no usable brightness.`),
    advice: msg(str`Choose a whole number from 0 to ${max}.`),
  }),
  'player/bad-mode': ({ mode }) => ({
    message: msg(str`${formatNumber(mode)} is not a mode.`),
    advice: msg('Choose another screen.'),
  }),
  'player/bad-path': ({ path }) => ({
    message: msg(str`The display cannot play “${path}” under that name.`),
    advice: msg('Give the picture and its folders shorter, plain names.'),
  }),
};
