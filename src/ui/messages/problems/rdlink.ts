import { msg, str } from '@lit/localize';
import { STOCK_SKETCHES } from '../../../rdlink/stock-sketches.ts';
import { formatList } from '../format.ts';
import type { Wording } from '../wording.ts';

const editByHand = () => msg('Nothing was changed. Add or remove RdLink’s lines by hand.');

export const RDLINK_PROBLEMS: Wording<'rdlink'> = {
  'rdlink/no-project': ({ folder }) => {
    const names = formatList(
      STOCK_SKETCHES.map(({ project }) => project),
      'or',
    );
    return {
      message: msg(str`“${folder}” holds no display firmware that RdLink can go into.`),
      advice: msg(str`Choose the folder ${names}, which has platformio.ini and src in it.`),
    };
  },
  'rdlink/rd40': ({ path }) => ({
    message: msg(str`“${path}” is the firmware of the RD40, on which RdLink does not run.`),
    advice: msg(
      'Nothing was changed. To make pictures for it, choose RD40 as the display type under Images.',
    ),
  }),
  'rdlink/several-projects': ({ paths }) => ({
    message: msg(str`This folder holds more than one firmware: ${formatList(paths)}.`),
    advice: msg('Choose the one that you upload to your display.'),
  }),
  'rdlink/unreadable': ({ path }) => ({
    message: msg(str`“${path}” in the firmware folder could not be read.`),
    advice: msg('Check that the folder is still there, and choose it again.'),
  }),
  'rdlink/unwritable': ({ path }) => ({
    message: msg(str`“${path}” in the firmware folder could not be changed.`),
    advice: msg(
      'Check that it is not read-only or in use, and that the disk has room. Then apply the remaining changes.',
    ),
  }),
  'rdlink/changed-meanwhile': () => ({
    message: msg('The firmware’s files were edited in the meantime, so nothing was changed.'),
    advice: msg('Look at the changes again, then apply them.'),
  }),
  'rdlink/newer-installed': ({ version }) => ({
    message: msg(str`This firmware has RdLink ${version}, which is newer than this app’s.`),
    advice: msg('Nothing was changed. Keep it, or update RD Studio.'),
  }),
  'rdlink/unclear-function': ({ name }) => ({
    message: msg(str`It is not clear where ${name}() begins in src/main.cpp.`),
    advice: editByHand(),
  }),
  'rdlink/unclear-variable': ({ name }) => ({
    message: msg(str`src/main.cpp does not have “${name}” as the stock firmware does.`),
    advice: msg('Nothing was changed. Add the lines below by hand, with the names that you use.'),
  }),
  'rdlink/own-use': ({ path }) => ({
    message: msg(str`“${path}” already uses RdLink in a way of its own.`),
    advice: editByHand(),
  }),
  'rdlink/other-copy': ({ path }) => ({
    message: msg(str`There is already a copy of RdLink in “${path}”.`),
    advice: msg('Nothing was changed. Move it to lib/RdLink or delete it, then try again.'),
  }),
  'rdlink/moved-folders': ({ setting }) => ({
    message: msg(str`platformio.ini sets ${setting}, so the project’s files are somewhere else.`),
    advice: editByHand(),
  }),
};
