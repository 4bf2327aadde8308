import { msg, str } from '@lit/localize';
import type { Wording } from '../wording.ts';

const convertAgain = () => msg('Convert the picture again from its original.');

export const RECOVERY_PROBLEMS: Wording<'undo' | 'rdc'> = {
  'undo/newer-record': () => ({
    message: msg('A later RD Studio made this change.'),
    advice: msg('Update RD Studio to undo it.'),
  }),
  'undo/changed-since': ({ path }) => ({
    message: msg(str`“${path}” has changed since then, so nothing was undone.`),
    advice: msg(
      'Undo any later repair or restore first. If you changed it yourself, rename it on the Files screen.',
    ),
  }),
  'rdc/too-short': () => ({
    message: msg('The file is too short to be a picture.'),
    advice: convertAgain(),
  }),
  'rdc/bad-header': () => ({
    message: msg('The file is not an RDC picture, or its start is damaged.'),
    advice: convertAgain(),
  }),
  'rdc/no-whole-frame': () => ({
    message: msg('The file ends before its first frame does.'),
    advice: convertAgain(),
  }),
};
