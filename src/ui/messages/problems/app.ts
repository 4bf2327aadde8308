import { msg, str } from '@lit/localize';
import { explainNotLoaded } from '../not-loaded.ts';
import type { Wording } from '../wording.ts';

export const APP_PROBLEMS: Wording<'app'> = {
  'app/unexpected': ({ detail }) => ({
    message: msg(str`Something unexpected happened: ${detail}`),
    advice: msg('Try again. If it keeps happening, please report this message.'),
  }),
  'app/not-loaded': explainNotLoaded,
  'app/folder-refused': () => ({
    message: msg('The browser did not open the folder.'),
    advice: msg('Try again, and allow this site to edit files when the browser asks.'),
  }),
  'app/update-stalled': () => ({
    message: msg('The update did not start.'),
    advice: msg('Close RD Studio and open it again.'),
  }),
  'app/other-tab': () => ({
    message: msg('RD Studio is open in another tab.'),
    advice: msg('Finish there and close it, then update.'),
  }),
};
