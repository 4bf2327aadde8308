import { msg } from '@lit/localize';
import type { Explanation } from './wording.ts';

/** Apart from the other problems' wording, since that may be the very part that is missing. */
export function explainNotLoaded(): Explanation {
  return {
    message: msg('Part of RD Studio could not be loaded.'),
    advice: msg('Check your internet connection, then reload the page.'),
  };
}
