import type { Card } from '../../../card/card.ts';
import { RDLINK_FOLDER } from '../../../card/folders.ts';
import { unlessRefused, type PathEntry } from '../../../card/operations.ts';
import { joinPath } from '../../../card/path.ts';
import type { Change } from '../../../undo/change.ts';
import { repairBy, setAside, type Finding } from '../finding.ts';
import type { Inventory } from '../inventory.ts';

/** Chromium writes to this name, and renames it when the file is whole. */
const SWAP_ENDING = /(\.\d+)?\.crswap$/i;

/** Until RdLink has closed it, a file may only seem missing, or share its clusters with another. */
const OPEN_JOURNAL: Finding = {
  id: 'journal',
  code: 'journal-open',
  facts: {},
  kind: 'fault',
  repairs: [],
};

export async function checkLeftovers(card: Card, inventory: Inventory): Promise<Finding[]> {
  const swaps = inventory.files.filter(isSwapFile);
  return [...swaps.map((swap) => checkSwap(inventory, swap)), ...(await checkRdLink(card))];
}

export function isSwapFile({ name }: PathEntry): boolean {
  return SWAP_ENDING.test(name);
}

/** Such a file is not missing yet: its owner has a question to answer first. */
export function mayBeInLeftover(inventory: Inventory, path: string): boolean {
  return (inventory.at(`${path}.crswap`)?.size ?? 0) > 0;
}

export function leftover({ path, size }: PathEntry): Finding {
  return {
    id: `leftover ${path} ${size}`,
    code: 'leftover',
    facts: { path },
    kind: 'fault',
    before: [{ is: 'file', path, size }],
    repairs: [setAside(path)],
  };
}

function checkSwap(inventory: Inventory, swap: PathEntry): Finding {
  const path = swap.path.replace(SWAP_ENDING, '');
  const target = inventory.at(path);
  if (swap.size === 0 || (target && (target.size > 0 || target.kind === 'folder'))) {
    return leftover(swap);
  }
  const putInPlace: Change[] = [
    ...(target ? [{ do: 'set-aside', path } as const] : []),
    { do: 'move', path: swap.path, to: path },
  ];
  return {
    ...leftover(swap),
    code: 'only-copy',
    facts: { path },
    kind: 'question',
    repairs: [
      repairBy(putInPlace, { is: 'paths', paths: [path] }, { do: 'use-it' }),
      setAside(swap.path, { do: 'set-aside' }),
    ],
  };
}

/** A running RdLink hides its folder, and tidies it itself. */
async function checkRdLink(card: Card): Promise<Finding[]> {
  const entries = (await unlessRefused(card.list(RDLINK_FOLDER))) ?? [];
  if (entries.some(({ name }) => name === 'journal')) return [OPEN_JOURNAL];
  return entries
    .filter(({ name }) => name === 'upload' || name === 'small')
    .map((entry) => leftover({ ...entry, path: joinPath(RDLINK_FOLDER, entry.name) }));
}
