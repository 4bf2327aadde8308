import type { Card } from '../../../card/card.ts';
import { foldCase, isWithin } from '../../../card/path.ts';
import type { UndoEntry } from '../../../undo/undo-store.ts';
import type { Finding } from '../finding.ts';
import type { Inventory } from '../inventory.ts';
import { DATA_FOLDER } from './nesting.ts';

/** Names the folders that show signs of files which this way to the card cannot list. */
export function checkOutOfSight(
  card: Card,
  inventory: Inventory,
  undoEntries: readonly UndoEntry[],
): Finding[] {
  const leftBehind = card.mayHideFiles ? foldersLeftBehind(inventory, undoEntries) : [];
  return [...inventory.partlyListed, ...leftBehind].map((folder) => ({
    id: `out of sight ${folder}`,
    code: 'out-of-sight',
    facts: { folder },
    kind: 'note',
    repairs: [],
  }));
}

/** For a picture that something names, but that this way to the card cannot open. */
export function pictureOutOfSight(path: string, namedBy: string): Finding {
  return {
    id: `out of sight ${path} ${namedBy}`,
    code: 'picture-out-of-sight',
    facts: { path },
    kind: 'note',
    repairs: [],
  };
}

/** A browser gives no sign of what it hides, except that it cannot remove the folder. */
function foldersLeftBehind(inventory: Inventory, undoEntries: readonly UndoEntry[]): string[] {
  const steps = undoEntries.flatMap((entry) => entry.steps ?? []);
  const emptied = new Set(
    steps.filter(({ did }) => did === 'remove-folder').map(({ path }) => foldCase(path)),
  );
  return inventory.entries
    .filter(({ kind, path }) => kind === 'folder' && inventory.childrenOf(path).length === 0)
    .map(({ path }) => path)
    .filter((path) => emptied.has(foldCase(path)) || isWithin(path, DATA_FOLDER));
}
