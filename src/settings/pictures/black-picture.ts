import type { Card } from '../../card/card.ts';
import { VARIABLES_FOLDER } from '../../card/folders.ts';
import { readIfPresent, writeWithFolders } from '../../card/operations.ts';
import { joinPath, samePath } from '../../card/path.ts';
import { fileSize, MAX_SIDE, writeHeader } from '../../rdc/header.ts';
import { sameBytes, type Bytes } from '../../support/bytes.ts';

/** What "None" selects. Beside the settings, it is in their backups and not among the pictures. */
export const BLACK_PICTURE_PATH = joinPath(VARIABLES_FOLDER, 'black.rdc');

export function isBlackPicture(path: string): boolean {
  return samePath(path, BLACK_PICTURE_PATH);
}

export function blackPictureFile(): Bytes {
  const header = { width: MAX_SIDE, height: MAX_SIDE, frameCount: 1 };
  const file = new Uint8Array(fileSize(header));
  writeHeader(file, header);
  return file;
}

export async function provideBlackPicture(card: Card): Promise<void> {
  const file = blackPictureFile();
  const present = await readIfPresent(card, BLACK_PICTURE_PATH, { length: file.length + 1 });
  if (!present || !sameBytes(present, file)) await writeWithFolders(card, BLACK_PICTURE_PATH, file);
}
