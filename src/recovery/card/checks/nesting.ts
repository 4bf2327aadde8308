import type { Card } from '../../../card/card.ts';
import { TakenNames } from '../../../card/names.ts';
import type { PathEntry } from '../../../card/operations.ts';
import { isWithin, joinPath } from '../../../card/path.ts';
import type { Change } from '../../../undo/change.ts';
import type { Finding } from '../finding.ts';
import type { Inventory } from '../inventory.ts';
import { TOP_FOLDERS } from './layout.ts';

/** What the firmware's project calls the card's contents. */
export const DATA_FOLDER = '/data';

/** Finds the firmware's `data` folder where it was copied whole, rather than its contents. */
export function checkNesting(card: Card, inventory: Inventory): Finding | undefined {
  const [nest] = inventory.entries
    .filter((entry) => isNest(inventory, entry))
    .sort((a, b) => a.path.length - b.path.length);
  if (!nest) return undefined;
  const inside = TOP_FOLDERS.filter((top) => inventory.at(nest.path + top));
  return {
    id: `nested ${nest.path}`,
    code: 'nested',
    facts: { folder: nest.path },
    kind: 'fault',
    before: [{ is: 'paths', paths: inside.map((top) => nest.path + top) }],
    repairs: [
      {
        label: { do: 'repair' },
        after: { is: 'paths', paths: inside },
        plan: ({ signal }) => merge(card, nest.path, '/', true, signal),
      },
    ],
  };
}

/** A copy beside a complete card is somebody's backup, and is left alone. */
function isNest(inventory: Inventory, { path, name, kind }: PathEntry): boolean {
  if (kind !== 'folder' || TOP_FOLDERS.some((top) => isWithin(path, top))) return false;
  const inside = TOP_FOLDERS.filter((top) => inventory.at(path + top)?.kind === 'folder');
  if (inside.length < (`/${name.toLowerCase()}` === DATA_FOLDER ? 1 : 2)) return false;
  return inside.some(
    (top) =>
      inventory.hasFilesIn(path + top) &&
      !inventory.hasFilesIn(top) &&
      inventory.at(top)?.kind !== 'file',
  );
}

/**
 * Where both folders have a file of the same name, both files stay. A browser cannot move what it
 * hides, so there folders move file by file, and one that is not empty afterwards stays.
 */
async function merge(
  card: Card,
  from: string,
  to: string,
  toExists: boolean,
  signal?: AbortSignal,
): Promise<Change[]> {
  const present = toExists ? await card.list(to, { signal }) : [];
  const taken = new TakenNames(present.map(({ name }) => name));
  const changes: Change[] = toExists ? [] : [{ do: 'make-folder', path: to }];
  for (const { name, kind } of await card.list(from, { signal })) {
    const [path, target] = [joinPath(from, name), joinPath(to, name)];
    const isFree = !taken.faultOf(name);
    if (isFree && (kind === 'file' || !card.mayHideFiles)) {
      changes.push({ do: 'move', path, to: target });
    } else if (kind === 'folder' && !isWithin(from, target)) {
      const canMerge = isFree || (await card.stat(target))?.kind === 'folder';
      if (canMerge) changes.push(...(await merge(card, path, target, !isFree, signal)));
    }
  }
  return [...changes, { do: 'remove-empty-folder', path: from }];
}
