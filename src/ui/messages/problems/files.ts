import { msg, str } from '@lit/localize';
import { formatOverLimit } from '../format.ts';
import type { Wording } from '../wording.ts';

export const FILES_PROBLEMS: Wording<'files'> = {
  'files/too-large': ({ path, bytes, limitBytes }) => {
    const [size, limit] = formatOverLimit(bytes, limitBytes);
    return {
      message: msg(str`“${path}” has ${size}, and the limit is ${limit}.`),
      advice: msg('Copy it with your computer and a card reader instead.'),
    };
  },
  'files/no-room': ({ neededBytes, freeBytes }) => {
    const [needed, free] = formatOverLimit(neededBytes, freeBytes);
    return {
      message: msg(str`The card has no room: this needs ${needed}, and ${free} is free.`),
      advice: msg('Delete some files, then try again.'),
    };
  },
  'files/unfit-selection': ({ cause }, explain) => ({
    message: explain(cause).message,
    advice: msg('The display would show it, so nothing was changed. Select another picture first.'),
  }),
  'files/source-unreadable': ({ path }) => ({
    message: msg(str`“${path}” could not be read from your computer.`),
    advice: msg('It may have been moved or changed. Choose it again.'),
  }),
};
