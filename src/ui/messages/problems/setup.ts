import { msg, str } from '@lit/localize';
import type { Wording } from '../wording.ts';

export const SETUP_PROBLEMS: Wording<'setup'> = {
  'setup/no-web-pages': ({ folder }) => ({
    message: msg(str`“${folder}” does not hold the display’s web pages.`),
    advice: msg('Choose the unpacked firmware. The pages are in its folder data/html.'),
  }),
};
