// The files under /variables, as a restore writes them: read as the card check reads them.

import { foldCase, samePath } from '../../card/path.ts';
import { followedFile, type Move } from '../../player/follow.ts';
import { PLAYER_FILE } from '../../player/player-file.ts';
import { meantBytes, VARIABLES } from '../../settings/card-settings.ts';
import { BLACK_PICTURE_PATH, blackPictureFile } from '../../settings/pictures/black-picture.ts';
import { mustCoverDisc } from '../../settings/pictures/picture-check.ts';
import { readSavedText } from '../../support/text/saved-text.ts';
import type { Selections } from '../../settings/pictures/selection.ts';
import { pathsOf, variablePath } from '../../settings/variables.ts';
import { utf8, type Bytes } from '../../support/bytes.ts';
import type { ZipEntry } from '../../support/zip.ts';
import { selectionSavedAt } from '../selection-guard.ts';

/**
 * `moves` are the pictures that go on the card under another name, and `selected` is what the
 * card shows now.
 */
export async function settingsFiles(
  entries: readonly ZipEntry[],
  moves: readonly Required<Move>[],
  selected: Selections,
): Promise<ZipEntry[]> {
  const files = new Map(entries.map((entry) => [foldCase(entry.path), entry]));
  const set = (path: string, bytes: Bytes) =>
    files.set(foldCase(path), {
      path,
      kind: 'file',
      size: bytes.length,
      read: () => Promise.resolve(bytes),
    });

  for (const variable of VARIABLES) {
    const path = variablePath(variable);
    const found = pathsOf(variable)
      .map(foldCase)
      .find((each) => files.has(each));
    if (!found || files.get(found)!.kind !== 'file') continue;
    let value = meantBytes(variable, await files.get(found)!.read());
    files.delete(found);

    const selection = selectionSavedAt(path);
    const picture = readSavedText(value).text;
    const move = selection && moves.find(({ from }) => samePath(from, picture));
    if (move) value = utf8(move.to);
    // "None" was once an empty file, with which the mode never clears its screen.
    if (selection && !picture && mustCoverDisc(selection) && selected[selection]) {
      value = utf8(BLACK_PICTURE_PATH);
      set(BLACK_PICTURE_PATH, blackPictureFile());
    }
    set(path, value);
  }

  const playerFile = await files.get(foldCase(PLAYER_FILE))?.read();
  const followed = playerFile && followedFile(playerFile, moves);
  if (followed) set(PLAYER_FILE, followed);
  return [...files.values()];
}
