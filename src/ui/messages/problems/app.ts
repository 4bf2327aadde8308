import { msg, str } from '@lit/localize';
import type { Wording } from '../wording.ts';

export const APP_PROBLEMS: Wording<'app'> = {
  'app/unexpected': ({ detail }) => ({
    message: msg(str`Something unexpected happened: ${detail}`),
    advice: msg('Try again. If it keeps happening, please report this message.'),
  }),
};
