import { msg, str } from '@lit/localize';
import { formatList } from '../format.ts';
import type { Wording } from '../wording.ts';

export const SETUP_PROBLEMS: Wording<'setup'> = {
  'setup/no-web-pages': ({ folder }) => ({
    message: msg(str`“${folder}” does not hold the display’s web pages.`),
    advice: msg('Choose the unpacked firmware. The pages are in its folder data/html.'),
  }),
  'setup/several-firmwares': ({ paths }) => ({
    message: msg(str`This folder holds more than one firmware: ${formatList(paths)}.`),
    advice: msg('Choose the one that you upload to your display.'),
  }),
};
