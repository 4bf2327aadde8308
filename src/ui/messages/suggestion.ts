import { msg, str } from '@lit/localize';
import { CHOICE_CODES, type ChoiceCode, type OfferCode } from '../../convert/suggestion.ts';
import { formatList } from './format.ts';

/** Each is an item of a list. */
const CHOICES: Record<ChoiceCode, () => string> = {
  'whole-content': () => msg('the whole content in view'),
  'crisp-pixels': () => msg('crisp pixels'),
  'flat-colours': () => msg('flat colours'),
  'black-lit': () => msg('black parts lit'),
  'black-outlined': () => msg('black parts outlined'),
  'backdrop-unlit': () => msg('the dark backdrop unlit'),
  exposed: () => msg('more exposure'),
  slowed: () => msg('slower playback so that it moves'),
};

/** What was chosen for a picture, in one line. */
export function describeChoices(choices: readonly ChoiceCode[]): string {
  const made = CHOICE_CODES.filter((code) => choices.includes(code));
  const list = formatList(made.map((code) => CHOICES[code]()));
  return msg(str`Chosen for this picture: ${list}.`);
}

export function describeOffer(code: OfferCode): { text: string; button: string } {
  switch (code) {
    case 'white-backdrop':
      return {
        text: msg('The white backdrop lights the whole display.'),
        button: msg('Remove the white backdrop'),
      };
    case 'dark-backdrop':
      return {
        text: msg('The backdrop is not quite black, so it shows as stray dots.'),
        button: msg('Remove the dark backdrop'),
      };
    case 'sprite-sheet':
      return {
        text: msg('This looks like a sprite sheet.'),
        button: msg('Play it as an animation'),
      };
  }
}
