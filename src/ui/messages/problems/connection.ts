import { msg } from '@lit/localize';
import type { Wording } from '../wording.ts';

export const CONNECTION_PROBLEMS: Wording<'connection'> = {
  'connection/none': () => ({
    message: msg('No display is connected.'),
    advice: msg('Connect it, then try again.'),
  }),
  'connection/closed': () => ({
    message: msg('The display is no longer connected.'),
    advice: msg('Connect it, then try again.'),
  }),
  'connection/other-display': () => ({
    message: msg('The display that this was meant for is no longer connected.'),
    advice: msg('Connect that display again, then try again.'),
  }),
};
