import { msg, str } from '@lit/localize';
import { overWifi } from '../over-wifi.ts';
import type { Wording } from '../wording.ts';

const chooseAnother = (message: string) => ({ message, advice: msg('Choose another name.') });

export const CARD_PROBLEMS: Wording<'card'> = {
  'card/no-card': () => ({
    message: msg('The display has no readable SD card.'),
    advice: overWifi.value
      ? msg(
          'Switch the power supply off. Insert a card formatted as FAT16 or FAT32, then switch on again.',
        )
      : msg(
          'Unplug the cable and switch the power supply off. Insert a card formatted as FAT16 or FAT32, then switch on again.',
        ),
  }),
  'card/not-found': ({ path }) => ({
    message: msg(str`“${path}” is not on the card.`),
    advice: msg('Refresh the list and try again.'),
  }),
  'card/exists': ({ path }) => chooseAnother(msg(str`“${path}” is already on the card.`)),
  'card/not-empty': ({ path }) => ({
    message: msg(str`The folder “${path}” is not empty.`),
    advice: msg('Delete what it holds first.'),
  }),
  'card/not-a-file': ({ path }) => chooseAnother(msg(str`“${path}” is a folder, not a file.`)),
  'card/not-a-folder': ({ path }) => chooseAnother(msg(str`“${path}” is a file, not a folder.`)),
  'card/bad-path': ({ path }) => ({
    message: msg(str`The card cannot hold “${path}”.`),
    advice: msg('Use a shorter name of plain letters and digits.'),
  }),
  'card/full': ({ path }) => ({
    message: msg(str`The card has no room for “${path}”.`),
    advice: msg('Delete some files, then try again.'),
  }),
  'card/read-only': ({ path }) => ({
    message: msg(str`“${path}” was not changed, because it or the card is read-only.`),
    advice: msg('Allow writing, or slide the card’s lock switch up, then try again.'),
  }),
  'card/marked-read-only': ({ path }) => ({
    message: msg(str`“${path}” was not changed, because it is marked read-only.`),
    advice: msg('Put the card in a reader, and remove the mark on a computer.'),
  }),
  'card/io': ({ path }) => ({
    message: msg(str`The card failed while working on “${path}”.`),
    advice: msg('Check that it sits firmly in its slot, then try again.'),
  }),
  'card/lookalike': ({ path }) => ({
    message: msg(str`The card takes “${path}” for a similar name that is there already.`),
    advice: msg('It ignores accents in short names. Add a word or a number to the name.'),
  }),
  'card/unreachable': ({ path }) => ({
    message: msg(str`“${path}” is on the card, but the display cannot open it by that name.`),
    advice: msg('Put the card in a reader, and give it a name of plain letters and digits.'),
  }),
  'card/hidden-files': ({ path }) => ({
    message: msg(str`“${path}” stays as it is, because it holds files that the browser hides.`),
    advice: msg('Rename or move it with your computer’s own file manager.'),
  }),
  'card/gone': () => ({
    message: msg('The card can no longer be reached.'),
    advice: msg(
      'Put it back in the reader and try again. If that fails, disconnect and open it again.',
    ),
  }),
  'card/swapped': () => ({
    message: msg('The card was swapped or changed meanwhile, so the work stopped.'),
    advice: msg('Check that it is the right card, then start again.'),
  }),
  'card/half-moved': ({ from, to }) => ({
    message: msg(str`The move was cut off, so some files are in “${from}” and some in “${to}”.`),
    advice: msg(
      'None is lost. Open the card again, move the rest, and run “Check card” in Recovery.',
    ),
  }),
  'card/nothing-to-pack': () => ({
    message: msg('There is nothing to put in the zip yet.'),
    advice: msg('Save a setting or send a picture first.'),
  }),

  'card/name-empty': () => chooseAnother(msg('A name cannot be empty.')),
  'card/name-control': () => chooseAnother(msg('A name cannot hold tabs or line breaks.')),
  'card/name-character': ({ character }) =>
    chooseAnother(msg(str`A name on the card cannot hold “${character}”.`)),
  'card/name-ends': () =>
    chooseAnother(msg('A name cannot start with a space, or end with a space or dot.')),
  'card/name-reserved': ({ word }) =>
    chooseAnother(msg(str`Windows keeps the name “${word}” for itself.`)),
  'card/name-invisible': () =>
    chooseAnother(msg('Browsers hide names with invisible characters, as in joined emoji.')),
  'card/name-tilde': () => chooseAnother(msg('Browsers hide names like this one, with “~”.')),
  'card/name-blocked': () => chooseAnother(msg('Browsers hide shortcuts and system files.')),
  'card/name-web-character': ({ character }) =>
    chooseAnother(msg(str`The display’s web page mishandles names with “${character}”.`)),
  'card/name-too-long': ({ maxBytes }) =>
    chooseAnother(
      msg(
        str`Some displays cannot list a name of over ${maxBytes} letters, or fewer with accents.`,
      ),
    ),
  'card/name-leading-dot': () =>
    chooseAnother(msg('The display hides names that start with a dot.')),
  'card/name-no-extension': () =>
    chooseAnother(
      msg('A file needs an ending such as “.rdc” or “.txt”, or the display takes it for a folder.'),
    ),
  'card/name-folder-dot': () =>
    chooseAnother(msg('A folder’s name cannot hold a dot, or the display takes it for a file.')),
  'card/name-taken': ({ name, other }) =>
    chooseAnother(
      name === other
        ? msg(str`“${other}” is already here.`)
        : msg(str`“${other}” is already here, and the card ignores letter case.`),
    ),
  'card/name-lookalike': ({ other }) =>
    chooseAnother(
      msg(str`A display can mistake this name for “${other}”, which is there already.`),
    ),
};
