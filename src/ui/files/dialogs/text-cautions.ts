import { msg } from '@lit/localize';
import type { TextCaution } from '../../../files/text-document.ts';

export function describeCaution(caution: TextCaution): string {
  return {
    misread: msg(
      'An editor added to this file, so the display misreads it. Saving keeps only what you see here.',
    ),
    'extra-lines': msg('It has several lines, and this is the first.'),
    'code-page': msg(
      'It is in an old Windows or Mac encoding, so check its accented letters. Saving changes it to UTF-8.',
    ),
    'utf-16': msg('It is in UTF-16. Saving changes it to UTF-8.'),
    'legacy-wifi': msg(
      'It is in an old encoding, which your router may use too. Editing it changes it to UTF-8, and the display may then no longer join.',
    ),
  }[caution];
}
