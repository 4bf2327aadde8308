import type { PathEntry } from '../../card/operations.ts';
import { Problem } from '../../support/problem.ts';
import type { CardIndex } from '../incoming/card-index.ts';
import { isWithin } from '../../card/path.ts';

/** The list on the screen may be of the card that was in the reader before. */
export async function checkStillListed(index: CardIndex, entries: readonly PathEntry[]) {
  for (const { path, kind, size } of entries) {
    const present = await index.entryAt(path);
    if (present?.kind !== kind || present.size !== size) throw new Problem('card/swapped', {});
  }
}

export function refuseIntoItself(entries: readonly PathEntry[], folder: string): void {
  const outer = entries.find(({ path }) => isWithin(folder, path));
  if (outer) throw new Problem('files/into-itself', { name: outer.name });
}
