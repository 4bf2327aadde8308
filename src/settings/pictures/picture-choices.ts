import { isFile } from '../../card/operations.ts';
import { samePath } from '../../card/path.ts';
import type { Connection } from '../../connection/connection.ts';
import { picturesOf, type Programme } from '../../player/programme.ts';
import { listPictures } from './selection.ts';

export interface PictureChoices {
  /** What the pictures folder holds. */
  listed: readonly string[];
  /** What the player's file names, but the card lacks. The player skips these. */
  missing: readonly string[];
}

export async function readPictureChoices(
  { card, can }: Connection,
  programme: Programme,
): Promise<PictureChoices> {
  const listed = await listPictures(card);
  const missing = [];
  for (const path of can.seeCard ? picturesOf(programme) : []) {
    const isListed = listed.some((each) => samePath(each, path));
    if (!isListed && !(await isFile(card, path))) missing.push(path);
  }
  return { listed, missing };
}
