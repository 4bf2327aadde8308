import type { CardEntry } from '../card/card.ts';
import { splitExtension } from '../card/names.ts';
import { isHidden } from '../card/operations.ts';
import { holdsSecret } from '../settings/card-settings.ts';
import { isSystemLitter } from '../support/zip.ts';
import { UNDO_FOLDER } from '../undo/undo-record.ts';

export type FileType = 'rdc' | 'picture' | 'other';

const PICTURE_TYPES = new Map([
  ['.avif', 'image/avif'],
  ['.bmp', 'image/bmp'],
  ['.gif', 'image/gif'],
  ['.ico', 'image/x-icon'],
  ['.jpeg', 'image/jpeg'],
  ['.jpg', 'image/jpeg'],
  ['.png', 'image/png'],
  ['.svg', 'image/svg+xml'],
  ['.webp', 'image/webp'],
]);

const extensionOf = (name: string) => splitExtension(name)[1].toLowerCase();

/** By name alone, since a list cannot wait to read each file. */
export function fileTypeOf(name: string): FileType {
  if (extensionOf(name) === '.rdc') return 'rdc';
  return mediaTypeOf(name) ? 'picture' : 'other';
}

export function mediaTypeOf(name: string): string | undefined {
  return PICTURE_TYPES.get(extensionOf(name));
}

/** Not the owner's own: dot files, a computer's bookkeeping, and a browser's half-written files. */
export function isClutter(entry: Pick<CardEntry, 'name'>): boolean {
  return isHidden(entry) || isSystemLitter(entry.name) || extensionOf(entry.name) === '.crswap';
}

/** What repairs and restores keep for undo, also on a card whose files lie a level too deep. */
export function isUndoPath(path: string): boolean {
  return `${path}/`.toLowerCase().includes(`${UNDO_FOLDER}/`);
}

/** By name alone: the Wi-Fi password and the weather key, their copies, and what undo keeps. */
export function maySecretsBeIn(path: string): boolean {
  return holdsSecret(path) || isUndoPath(path);
}
