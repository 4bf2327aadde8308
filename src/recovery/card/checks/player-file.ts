import type { Card } from '../../../card/card.ts';
import { followedFile } from '../../../player/follow.ts';
import { parsePlayerFile, PLAYER_FILE, readPlayerBytes } from '../../../player/player-file.ts';
import { picturesOf } from '../../../player/programme.ts';
import { decodeSavedText } from '../../../support/text/saved-text.ts';
import { utf8, type Bytes } from '../../../support/bytes.ts';
import { crc32 } from '../../../support/crc32.ts';
import { unlessRefused } from '../../../undo/unless-refused.ts';
import { repairBy, setAside, type Description, type Finding } from '../finding.ts';
import type { Inventory } from '../inventory.ts';
import { mayBeInLeftover } from './leftovers.ts';
import { pictureOutOfSight } from './out-of-sight.ts';

/** Checks the file that holds the playlist, the hours and the formats. */
export async function checkPlayerFile(card: Card, inventory: Inventory): Promise<Finding[]> {
  const entry = inventory.at(PLAYER_FILE);
  const bytes = entry?.kind === 'file' ? await readPlayerBytes(card) : undefined;
  if (!entry || !bytes) return [];
  const { state, programme, badLines } = parsePlayerFile(bytes);
  const id = `player ${crc32(bytes)}`;
  const before: Description[] = [{ is: 'file', path: PLAYER_FILE, size: entry.size }];

  if (state === 'newer') {
    return [{ id, code: 'newer-file', facts: { path: PLAYER_FILE }, kind: 'note', repairs: [] }];
  }
  if (state === 'unreadable') {
    const repairs = [setAside(PLAYER_FILE, { do: 'set-aside' })];
    return [
      { id, code: 'player-unreadable', facts: {}, kind: 'question', before, repairs, retype: true },
    ];
  }
  if (state === 'utf-16') {
    const converted = utf8(decodeSavedText(bytes).readings[0]!);
    const after: Description = { is: 'file', path: PLAYER_FILE, size: converted.length };
    const repairs = [repairBy([{ do: 'write', path: PLAYER_FILE, bytes: converted }], after)];
    return [{ id, code: 'player-utf-16', facts: {}, kind: 'fault', before, repairs }];
  }

  const findings = await checkPictures(card, inventory, bytes, picturesOf(programme));
  if (badLines.length === 0) return findings;
  const facts = { lines: [...badLines] };
  return [
    ...findings,
    {
      id,
      code: 'player-bad-lines',
      facts,
      kind: 'question',
      repairs: [],
      mayBeMeant: true,
      retype: true,
    },
  ];
}

async function checkPictures(
  card: Card,
  inventory: Inventory,
  file: Bytes,
  paths: string[],
): Promise<Finding[]> {
  const unseen: string[] = [];
  for (const path of paths) {
    const entry = inventory.at(path) ?? (await unlessRefused(card.stat(path)));
    if (!entry && !mayBeInLeftover(inventory, path)) unseen.push(path);
  }
  const missing = unseen.filter((path) => !inventory.mayHide(path));
  const hidden = unseen.filter((path) => inventory.mayHide(path));
  const findings = hidden.map((path) => pictureOutOfSight(path, PLAYER_FILE));
  const bytes = followedFile(
    file,
    missing.map((from) => ({ from })),
  );
  if (!bytes) return findings;
  return findings.concat({
    id: `player pictures ${crc32(file)} ${missing.join()}`,
    code: 'player-missing-pictures',
    facts: { count: missing.length },
    kind: 'fault',
    before: [{ is: 'absent', paths: missing }],
    repairs: [repairBy([{ do: 'write', path: PLAYER_FILE, bytes }], { is: 'unlisted' })],
  });
}
