import { msg, str } from '@lit/localize';
import { formatNumber, formatSize } from '../format.ts';
import type { Wording } from '../wording.ts';

const damaged = (message: string) => ({
  message,
  advice: msg('Choose another file, or copy or download this one again.'),
});

const unusual = (message: string) => ({
  message,
  advice: msg('Unpack it on your computer, zip it again plainly, then choose the new zip.'),
});

const tooMuch = (message: string) => ({ message, advice: msg('Make a zip with less in it.') });

export const ZIP_PROBLEMS: Wording<'zip'> = {
  'zip/damaged': () => damaged(msg('This file is not a zip, or it is damaged or incomplete.')),
  'zip/damaged-file': ({ path }) => damaged(msg(str`“${path}” in the zip is damaged.`)),
  'zip/unsafe-path': ({ name }) => ({
    message: msg(str`The zip holds “${name}”, which points outside its own folder.`),
    advice: msg('Nothing was taken from it. Use a zip that you made yourself.'),
  }),
  'zip/locked': () => unusual(msg('The zip is locked with a password.')),
  'zip/uncommon-compression': () => unusual(msg('The zip uses an uncommon compression.')),
  'zip/too-many': ({ limit }) =>
    tooMuch(msg(str`The zip holds more than ${formatNumber(limit)} files.`)),
  'zip/too-large': ({ limitBytes }) =>
    tooMuch(msg(str`The zip holds more than ${formatSize(limitBytes)}.`)),
  'zip/file-too-large': ({ path, limitBytes }) =>
    tooMuch(msg(str`“${path}” in the zip holds more than ${formatSize(limitBytes)}.`)),
};
