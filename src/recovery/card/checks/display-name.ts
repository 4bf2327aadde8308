import type { Card } from '../../../card/card.ts';
import { DISPLAY_NAME_PATH as path, readDisplayName } from '../../../settings/display-name.ts';
import { readJsonFile } from '../../../support/json-file.ts';
import { setAside, type Finding } from '../finding.ts';
import type { Inventory } from '../inventory.ts';

const MAX_BYTES = 4096;

/** The firmware never reads this file, so a damaged one costs only the name in the app. */
export async function checkDisplayName(card: Card, inventory: Inventory): Promise<Finding[]> {
  const entry = inventory.at(path);
  if (entry?.kind !== 'file') return [];
  if (await readDisplayName(card)) return [];
  const file = readJsonFile(await card.read(path, { length: MAX_BYTES }));
  const { version, name } = Object('value' in file && file.value) as Record<string, unknown>;
  const id = `display name ${entry.size}`;
  if (typeof version === 'number' && version > 1)
    return [{ id, code: 'newer-file', facts: { path }, kind: 'note', repairs: [] }];
  // An owner who takes the name away leaves an empty one.
  if (version === 1 && name === '') return [];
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
