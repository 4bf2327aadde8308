import type { Card, CardEntry } from '../card/card.ts';
import { isRdcName } from '../card/names.ts';
import { isWithin, joinPath, parentOf } from '../card/path.ts';
import { WEATHER_CODES, weatherPicturePath } from '../displays/modes.ts';
import type { CardDisplay, CardFeatures } from '../displays/profile.ts';
import { VARIABLES } from '../settings/card-settings.ts';
import { variablePath } from '../settings/variables.ts';
import { isClutter } from './file-types.ts';

/** A folder with more folders than this is somebody's documents, and not worth searching. */
const MAX_FOLDERS_SEARCHED = 30;

/** `pictures` is a folder of .rdc files, most likely one inside a card. */
export type FolderVerdict = 'card' | 'blank' | 'pictures' | 'other';

/** Whether a display's card has a folder of this name at its top. */
export function isCardFolder(name: string): boolean {
  return /^(variables|images|html|gif|rdc|rd-studio)$/i.test(name);
}

/** An incomplete card, or one whose files lie a level too deep, is a card: Recovery mends it. */
export async function judgeFolder(card: Card): Promise<FolderVerdict> {
  const top = await ownEntries(card, '/');
  if (top.length === 0) return 'blank';
  if (top.every(({ name }) => isCardFolder(name) || name === 'temp.rdc')) return 'card';
  if (await holdsCard(card, '/')) return 'card';

  const folders = top.filter(({ kind }) => kind === 'folder');
  for (const { name } of folders.length <= MAX_FOLDERS_SEARCHED ? folders : []) {
    if (await holdsCard(card, joinPath('/', name)).catch(() => false)) return 'card';
  }
  return top.some(({ name }) => isRdcName(name)) ? 'pictures' : 'other';
}

/** Many folders have an "images" in them, so it takes settings or .rdc files to be sure. */
async function holdsCard(card: Card, folder: string): Promise<boolean> {
  for (const { name, kind } of await ownEntries(card, folder)) {
    if (kind !== 'folder' || !isCardFolder(name)) continue;
    if (name.toLowerCase() === 'variables') return true;
    const inside = await ownEntries(card, joinPath(folder, name));
    if (inside.some(({ name }) => isRdcName(name) || name === 'w_images')) return true;
  }
  return false;
}

async function ownEntries(card: Card, folder: string): Promise<CardEntry[]> {
  return (await card.list(folder)).filter((entry) => !isClutter(entry));
}

/** Paths that tell which display a card is from, the surest first. */
const CLUES: ((card: CardFeatures) => string | undefined)[] = [
  ({ telltale }) => telltale,
  ({ homePicture }) => homePicture,
  ({ homePicture }) => parentOf(homePicture),
];

/** The display that a card belongs to, where only one fits. */
export async function modelOf(
  card: Card,
  displays: readonly CardDisplay[],
): Promise<CardDisplay | undefined> {
  for (const clue of CLUES) {
    const paths = displays.map((each) => clue(each.card));
    const found = await Promise.all(paths.map(async (path) => path && card.stat(path)));
    const matches = displays.filter((_, index) => found[index]);
    if (matches.length > 0) return matches.length === 1 ? matches[0] : undefined;
  }
  return undefined;
}

/** Whether the firmware looks for this file, or for one in this folder, by its fixed path. */
export function isNeeded(path: string, display: CardDisplay): boolean {
  const needed = [
    display.card.homePicture,
    ...WEATHER_CODES.map(weatherPicturePath),
    ...VARIABLES.map(variablePath),
  ];
  return needed.some((each) => isWithin(each, path));
}
