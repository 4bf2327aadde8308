import { msg, str } from '@lit/localize';
import { CHOICE_CODES, type ChoiceCode, type OfferCode } from '../../convert/suggestion.ts';
import { formatList } from './format.ts';

/** Each is an item of a list. */
const CHOICES: Record<ChoiceCode, () => string> = {
  'whole-content': () => msg('the whole content in view'),
  'bars-cropped': () => msg('the black bars cropped'),
  'subject-in-view': () => msg('the subject moved into view'),
  scannable: () => msg('the QR code sized for scanning, with a margin'),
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

/** Why it is offered, what accepts it, and what is said once it is accepted. */
export function describeOffer(code: OfferCode): Record<'text' | 'button' | 'accepted', string> {
  switch (code) {
    case 'white-backdrop':
      return {
        text: msg('The white backdrop lights the whole display.'),
        button: msg('Remove the white backdrop'),
        accepted: msg('The backdrop is removed.'),
      };
    case 'dark-backdrop':
      return {
        text: msg('The backdrop is not quite black, so it shows as stray dots.'),
        button: msg('Remove the dark backdrop'),
        accepted: msg('The backdrop is removed.'),
      };
    case 'sprite-sheet':
      return {
        text: msg('This looks like a sprite sheet.'),
        button: msg('Play it as an animation'),
        accepted: msg('The sheet plays as an animation.'),
      };
    case 'qr-code':
      return {
        text: msg('This picture has a QR code in it.'),
        button: msg('Size the code for scanning'),
        accepted: msg('The QR code is sized for scanning.'),
      };
    case 'cut-off':
      return {
        text: msg('The edges of this picture are cut off.'),
        button: msg('Show all of it'),
        accepted: msg('The whole picture is in view.'),
      };
    case 'dim':
      return {
        text: msg('This picture will look dim on the display.'),
        button: msg('Brighten it'),
        accepted: msg('The picture is brightened.'),
      };
  }
}
