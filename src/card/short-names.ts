// Names that differ, and that a display still takes for the same.
//
// FAT gives each entry a short name, of 8 + 3 capitals. FatFs (the RD56c and the boot ROM) drops
// accents to make one, and opens the first entry whose long or short name fits. So `bär.rdc` opens
// `bar.rdc`, and the reverse. SdFat (the Pico) ignores spaces at the start of a name.

import { foldCase } from './path.ts';

/** What code page 850 folds to each first letter, as measured on FatFs. */
const FOLDED_LETTERS = [
  'AÀÁÂÃÄÅàáâãäå',
  'CÇç',
  'EÈÉÊËèéêë',
  'IÌÍÎÏìíîïı',
  'OÒÓÔÕÖØòóôõöø',
  'UÙÚÛÜùúûü',
  'YÝýÿ',
];
const SHORT_CHARACTER = '[\\w!#-)@^`{}~\\u00a0-\\u00ffıƒ-]';
const SHORT_NAME = new RegExp(`^${SHORT_CHARACTER}{1,8}(\\.${SHORT_CHARACTER}{1,3})?$`);

export function isShortName(name: string): boolean {
  return SHORT_NAME.test(name);
}

/** Equal for two names of which a display, or a Mac, may open one in place of the other. */
export function lookalikeKey(name: string): string {
  const plain = name.normalize().replace(/^ +/, '');
  if (!isShortName(plain)) return foldCase(plain);
  return foldCase(plain.replace(/[^ -~]/g, (letter) => variantsOf(letter)[0] ?? letter));
}

/** Other spellings that a display may take for `name`. */
export function* lookalikesOf(name: string): Generator<string> {
  if (name.startsWith(' ')) yield ` ${name}`;
  if (!isShortName(name)) return;
  for (let at = 0; at < name.length; at++) {
    for (const variant of variantsOf(name[at]!)) {
      yield name.slice(0, at) + variant + name.slice(at + 1);
    }
  }
}

function variantsOf(letter: string): string {
  const spellings = [letter, letter.toUpperCase()];
  return FOLDED_LETTERS.find((group) => spellings.some((each) => group.includes(each))) ?? '';
}
