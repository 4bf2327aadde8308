import type { Card } from '../../../card/card.ts';
import { NAME_FILE } from '../../../settings/display-name.ts';
import { setAside, type Finding } from '../finding.ts';
import type { Inventory } from '../inventory.ts';

/** The firmware never reads this file, so a damaged one costs only the name in the app. */
export async function checkDisplayName(card: Card, inventory: Inventory): Promise<Finding[]> {
  const { path } = NAME_FILE;
  const entry = inventory.at(path);
  if (entry?.kind !== 'file' || typeof (await NAME_FILE.read(card)).name === 'string') return [];
  const id = `display name ${entry.size}`;
  if (await NAME_FILE.isNewer(card)) {
    return [{ id, code: 'newer-file', facts: { path }, kind: 'note', repairs: [] }];
  }
  return [
    {
      id,
      code: 'display-name-unreadable',
      facts: {},
      kind: 'question',
      before: [{ is: 'file', path, size: entry.size }],
      repairs: [setAside(path, { do: 'set-aside' })],
      retype: true,
    },
  ];
}
