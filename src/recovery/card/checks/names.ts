import type { Card } from '../../../card/card.ts';
import { safeName, TakenNames, webPageFault } from '../../../card/names.ts';
import type { PathEntry } from '../../../card/operations.ts';
import { isWithin, joinPath, parentOf } from '../../../card/path.ts';
import { followedFile } from '../../../player/follow.ts';
import { PLAYER_FILE, readPlayerBytes } from '../../../player/player-file.ts';
import {
  readSelections,
  SELECTIONS,
  selectionVariable,
} from '../../../settings/pictures/selection.ts';
import { variablePath } from '../../../settings/variables.ts';
import { utf8 } from '../../../support/bytes.ts';
import type { Change } from '../../../undo/change.ts';
import type { Finding } from '../finding.ts';
import type { Inventory } from '../inventory.ts';
import { isSwapFile } from './leftovers.ts';

/** Finds names that make the stock web page act on another file, or on the whole folder. */
export function checkNames(
  card: Card,
  inventory: Inventory,
  others: readonly Finding[],
): Finding[] {
  // These get a safe name from their own repair.
  const damaged = new Set(
    others.flatMap((each) => (each.code === 'no-picture' ? each.facts.path : [])),
  );
  const unsafe = inventory.entries.filter(
    (entry) => webPageFault(entry.name) && !isSwapFile(entry) && !damaged.has(entry.path),
  );
  const folders = new Set(unsafe.map(({ path }) => parentOf(path)));
  return [...folders].flatMap((folder) => {
    const entries = unsafe.filter(({ path }) => parentOf(path) === folder);
    const taken = new TakenNames(inventory.childrenOf(folder).map(({ name }) => name));
    return entries.map((entry) => {
      const name = taken.unused(safeName(entry.name, entry.kind));
      taken.add(name);
      return unsafeName(card, entry, joinPath(folder, name));
    });
  });
}

function unsafeName(card: Card, { path, kind }: PathEntry, to: string): Finding {
  return {
    id: `name ${path}`,
    code: 'unsafe-name',
    facts: { path },
    // Renaming a folder can mean copying all of it, and can be refused.
    kind: kind === 'file' ? 'fault' : 'question',
    mayBeMeant: kind === 'folder',
    before: [{ is: 'paths', paths: [path] }],
    repairs: [
      {
        label: { do: 'rename' },
        after: { is: 'paths', paths: [to] },
        plan: () => planRename(card, path, to),
      },
    ],
  };
}

/** Selections and the player's file follow the new name. */
async function planRename(card: Card, from: string, to: string): Promise<Change[]> {
  const changes: Change[] = [{ do: 'move', path: from, to }];

  const selections = await readSelections(card);
  for (const selection of SELECTIONS) {
    const selected = selections[selection];
    if (!selected || !isWithin(selected, from)) continue;
    const path = variablePath(selectionVariable(selection));
    changes.push({ do: 'write', path, bytes: utf8(to + selected.slice(from.length)) });
  }
  const playerFile = await readPlayerBytes(card);
  const bytes = playerFile && followedFile(playerFile, [{ from, to }]);
  return bytes ? [...changes, { do: 'write', path: PLAYER_FILE, bytes }] : changes;
}
