import { msg, str } from '@lit/localize';
import type { Selection } from '../../../displays/modes.ts';
import { MAX_SIDE } from '../../../rdc/header.ts';
import type { PictureDamage } from '../../../recovery/card/finding-facts.ts';
import { formatList, formatSize, sentences } from '../../messages/format.ts';
import type { FindingWording } from '../../messages/wording.ts';

export const PICTURE_FINDINGS = {
  'selection-empty': ({ selection }) =>
    selection === 'logo'
      ? {
          title: msg('No logo is chosen'),
          explanation: msg(
            'The logo clock then never clears its screen, and its digits pile up into blocks. A black picture cures that.',
          ),
        }
      : {
          title: msg('No image is chosen'),
          explanation: msg(
            'The image mode then never clears its screen, and shows whatever was there before. A black picture cures that.',
          ),
        },
  'selection-missing': ({ selection, namesakes }) => ({
    title: {
      image: msg('The chosen image is not on the card'),
      logo: msg('The chosen logo is not on the card'),
      clockFace: msg('The chosen clock face is not on the card'),
    }[selection],
    explanation: sentences(
      msg('The display has no picture to show in that mode.'),
      outlook(selection, namesakes),
    ),
  }),
  'selection-no-picture': ({ selection, namesakes }) => ({
    title: {
      image: msg('The chosen image is not an RDC picture'),
      logo: msg('The chosen logo is not an RDC picture'),
      clockFace: msg('The chosen clock face is not an RDC picture'),
    }[selection],
    explanation: sentences(
      msg('Such a file can crash the firmware.'),
      outlook(selection, namesakes),
    ),
  }),
  'selection-beyond-repair': ({ selection }) => ({
    title: {
      image: msg('The chosen image cannot be repaired'),
      logo: msg('The chosen logo cannot be repaired'),
      clockFace: msg('The chosen clock face cannot be repaired'),
    }[selection],
    explanation: sentences(msg('Such a file can crash the firmware.'), outlook(selection, 0)),
  }),
  'picture-out-of-sight': ({ path }) => ({
    title: msg(str`“${path}” cannot be opened from here, because of its name`),
    explanation: msg(
      'It may well be on the card and work, so nothing is changed. To have it checked, give it a short, plain name in your computer’s file manager. If a mode shows it, choose it again afterwards.',
    ),
  }),
  'picture-unreadable': ({ path }) => ({
    title: msg(str`“${path}” cannot be read`),
    explanation: msg('The card may be damaged. Back it up, then let your computer check the disk.'),
  }),
  'no-picture': ({ path }) => ({
    title: msg(str`“${path}” holds no picture`),
    explanation: msg(
      'It is empty, damaged at its start, or another kind of file under this name. Renaming it keeps it from the display. Convert the picture again on the Images screen.',
    ),
  }),
  'damaged-picture': ({ path, faults, limitBytes }) => {
    // Every repair pads the picture, so being small is in the title only where it is all.
    const named = faults.length > 1 ? faults.filter((fault) => fault !== 'too-small') : faults;
    const damage = formatList(named.map((fault) => wordDamage(fault).predicate));
    const limit = limitBytes === undefined ? undefined : formatSize(limitBytes);
    return {
      title: msg(str`“${path}” ${damage}`),
      explanation: sentences(
        ...faults.map((fault) => wordDamage(fault).harm),
        limit &&
          msg(str`Repaired, it would take over ${limit}, which is too much: convert it again.`),
      ),
    };
  },
} satisfies Partial<FindingWording>;

function outlook(selection: Selection, namesakes: number): string {
  if (namesakes > 1) return msg('Several pictures have that name: which is meant?');
  if (namesakes === 1) return msg('A picture of that name is on the card, under another path.');
  return selection === 'clockFace'
    ? msg('The repair clears the choice; pick another picture on the Display screen.')
    : msg('The repair chooses a black picture; pick another on the Display screen.');
}

function wordDamage(fault: PictureDamage): { predicate: string; harm: string } {
  return {
    truncated: {
      predicate: msg('is truncated'),
      harm: msg('It ends in the middle of a frame, as after a failed upload.'),
    },
    miscounted: {
      predicate: msg('miscounts its frames'),
      harm: msg('The display trusts the count, so it skips frames or plays past the end.'),
    },
    oversized: {
      predicate: msg('is too large for the display'),
      harm: msg(str`More than ${MAX_SIDE} pixels either way overwrites the firmware’s memory.`),
    },
    'odd-height': {
      predicate: msg('has an odd height'),
      harm: msg('The display draws such a picture scrambled.'),
    },
    'high-levels': {
      predicate: msg('has levels above 7'),
      harm: msg('The display has 8 levels a colour, and shows higher ones as stray light.'),
    },
    'too-small': {
      predicate: msg('is too small to cover the disc'),
      harm: msg(
        'Its mode never clears the screen around it, so digits pile up and earlier pictures stay. The repair centres it on black.',
      ),
    },
  }[fault];
}
