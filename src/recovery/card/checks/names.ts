import { safeName, TakenNames, webPageFault } from '../../../card/names.ts';
import type { PathEntry } from '../../../card/operations.ts';
import { joinPath, parentOf } from '../../../card/path.ts';
import { repairBy, type Finding } from '../finding.ts';
import type { Inventory } from '../inventory.ts';
import { isSwapFile } from './leftovers.ts';

/** Finds names that make the stock web page act on another file, or on the whole folder. */
export function checkNames(inventory: Inventory, others: readonly Finding[]): Finding[] {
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
      return unsafeName(entry, joinPath(folder, name));
    });
  });
}

function unsafeName({ path, kind }: PathEntry, to: string): Finding {
  return {
    id: `name ${path}`,
    code: 'unsafe-name',
    facts: { path },
    // Renaming a folder can mean copying all of it, and can be refused.
    kind: kind === 'file' ? 'fault' : 'question',
    canKeep: kind === 'folder',
    before: [{ is: 'paths', paths: [path] }],
    repairs: [repairBy([{ do: 'move', path, to }], { is: 'paths', paths: [to] }, { do: 'rename' })],
  };
}
