import type { Card } from '../../card/card.ts';
import { VARIABLES_FOLDER } from '../../card/folders.ts';
import { unlessRefused } from '../../card/operations.ts';
import { joinPath, samePath } from '../../card/path.ts';
import { fileSize, MAX_SIDE, writeHeader } from '../../rdc/header.ts';
import { sameBytes, type Bytes } from '../../support/bytes.ts';
import type { FileWrite } from '../variables.ts';

/** What "None" selects. Beside the settings, it is in their backups and not among the pictures. */
export const BLACK_PICTURE_PATH = joinPath(VARIABLES_FOLDER, 'black.rdc');

export function isBlackPicture(path: string): boolean {
  return samePath(path, BLACK_PICTURE_PATH);
}

/** The picture that a selection stands for, which is none for "None". */
export function unlessBlack(path: string | undefined): string | undefined {
  return path && !isBlackPicture(path) ? path : undefined;
}

export function blackPictureFile(): Bytes {
  const header = { width: MAX_SIDE, height: MAX_SIDE, frameCount: 1 };
  const file = new Uint8Array(fileSize(header));
  writeHeader(file, header);
  return file;
}

/** What it takes for the card to hold the black picture, which is nothing where it does. */
export async function blackPictureWrites(card: Card): Promise<FileWrite[]> {
  const [path, bytes] = [BLACK_PICTURE_PATH, blackPictureFile()];
  const present = await unlessRefused(card.read(path, { length: bytes.length + 1 }));
  return present && sameBytes(present, bytes) ? [] : [{ path, bytes }];
}
