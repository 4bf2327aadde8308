import type { Card, ListOptions } from '../card/card.ts';
import { RDLINK_FOLDER } from '../card/folders.ts';
import type { PathEntry } from '../card/operations.ts';
import { joinPath, samePath } from '../card/path.ts';

const collator = new Intl.Collator('en', { numeric: true });

/**
 * Folders first, then by name, with "frame 2" before "frame 10". RdLink's folder is left out: after
 * a power cut, deleting a file in it can damage another.
 */
export async function listFolder(card: Card, folder: string, options?: ListOptions) {
  return (await card.list(folder, options))
    .map((entry): PathEntry => ({ ...entry, path: joinPath(folder, entry.name) }))
    .filter(({ path }) => !samePath(path, RDLINK_FOLDER))
    .sort((a, b) => rank(a) - rank(b) || collator.compare(a.name, b.name));
}

function rank({ kind }: PathEntry): number {
  return kind === 'folder' ? 0 : 1;
}
