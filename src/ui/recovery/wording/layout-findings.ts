import { msg, str } from '@lit/localize';
import { RDLINK_FOLDER } from '../../../card/folders.ts';
import { WEB_PAGES_FOLDER } from '../../../recovery/card/checks/layout.ts';
import { plural } from '../../messages/format.ts';
import type { FindingWording } from '../../messages/wording.ts';

export const LAYOUT_FINDINGS = {
  nested: ({ folder }) => ({
    title: msg(str`The display’s folders are inside “${folder}”`),
    explanation: msg(
      'The folder was copied instead of its contents, so they lie too deep for the display. Moving them up replaces nothing, and the rest of the card is checked afterwards.',
    ),
  }),
  'out-of-sight': ({ folder }) => ({
    title: msg(str`“${folder}” may hold files that are hidden from RD Studio`),
    explanation: msg(
      'They were not checked, moved or deleted. Open the card in your computer’s file manager and give them short, plain names, or move them from there.',
    ),
  }),
  'blank-card': () => ({
    title: msg('The card is empty, or has stopped answering'),
    explanation: msg(
      'This version of RdLink cannot tell the two apart on a Pico. If the card should hold files, switch off and push it fully in before you repair anything.',
    ),
  }),
  'file-in-the-way': ({ path }) => ({
    title: msg(str`“${path}” is a file, where the display needs a folder`),
    explanation: msg('It can keep nothing under that name until the file is out of the way.'),
  }),
  'missing-folder': ({ path }) => ({
    title: msg(str`The folder “${path}” is missing`),
    explanation:
      path === WEB_PAGES_FOLDER
        ? msg(
            'It holds the weather pictures and the display’s own web pages. “Set up my display” offers to copy the pages from your firmware.',
          )
        : msg('The display expects it at the top of the card.'),
  }),
  'missing-home-picture': () => ({
    title: msg('The home-screen picture is missing'),
    explanation: msg(
      'The display draws it behind its address after every start. RD Studio has one of its own.',
    ),
  }),
  'missing-weather-pictures': (facts) => ({
    title: plural(facts.count, (count) => ({
      one: msg(str`${count} weather picture is missing`),
      other: msg(str`${count} weather pictures are missing`),
    })),
    explanation: msg(
      'The weather mode has one for each kind of weather. RD Studio has a set of its own.',
    ),
  }),
  'unsafe-name': ({ path }) => ({
    title: msg(str`The name of “${path}” is unsafe on the display’s own web page`),
    explanation: msg(
      'That page misreads the signs #, &, + and %. Deleting such a file there can delete its whole folder. Selections and the playlist follow the new name.',
    ),
  }),
  'journal-open': () => ({
    title: msg('The display lost power while replacing a file'),
    explanation: msg(
      str`The only whole copy may be in ${RDLINK_FOLDER}, so leave that folder alone. Start the display once with this card, and RdLink finishes the job. Other repairs wait until then.`,
    ),
  }),
  leftover: ({ path }) => ({
    title: msg(str`An interrupted write left “${path}” behind`),
    explanation: msg('The display does not use it, and it only takes up room.'),
  }),
  'only-copy': ({ path }) => ({
    title: msg(str`An interrupted write left the only copy of “${path}”`),
    explanation: msg(
      'It may be whole, or its end may be missing. If you use it, it is checked too.',
    ),
  }),
  'newer-file': ({ path }) => ({
    title: msg(str`“${path}” is from a later RD Studio`),
    explanation: msg('It was not checked, and is left as it is. Update RD Studio to work with it.'),
  }),
} satisfies Partial<FindingWording>;
