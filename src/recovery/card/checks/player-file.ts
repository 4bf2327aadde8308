import type { Card } from '../../../card/card.ts';
import { unlessRefused } from '../../../card/operations.ts';
import { nameOf } from '../../../card/path.ts';
import { followedFile, type Move } from '../../../player/follow.ts';
import {
  isMisread,
  PLAYER_FILE,
  readPlayerBytes,
  readPlayerFileAt,
  type MeantPlayerFile,
} from '../../../player/player-file.ts';
import { picturesOf } from '../../../player/programme.ts';
import { crc32 } from '../../../support/crc32.ts';
import { sameData } from '../../../support/same-data.ts';
import { pathsSavedAs } from '../../../support/text/saved-text.ts';
import type { Change } from '../../../undo/change.ts';
import type { FindingData } from '../finding-facts.ts';
import { repairBy, setAside, type Description, type Finding, type Repair } from '../finding.ts';
import type { Inventory } from '../inventory.ts';
import { mayBeInLeftover } from './leftovers.ts';
import { pictureOutOfSight } from './out-of-sight.ts';
import { findNamesakes } from './selections.ts';

type Copy = MeantPlayerFile & { id: string; described: Description };

/** Checks the file that holds the playlist, the hours and the formats. */
export async function checkPlayerFile(card: Card, inventory: Inventory): Promise<Finding[]> {
  const copies: Copy[] = [];
  for (const path of pathsSavedAs(PLAYER_FILE)) {
    const entry = inventory.at(path);
    const file = entry?.kind === 'file' && (await readPlayerFileAt(card, path));
    if (!file) continue;
    const id = `${path} ${crc32(file.mended)}`;
    copies.push({ ...file, id, described: { is: 'file', path, size: entry.size } });
  }
  const [file, ...strays] = copies;
  if (!file) return [];
  if (file.state === 'newer') {
    const facts = { path: file.path };
    return [{ id: file.id, code: 'newer-file', facts, kind: 'note', repairs: [] }];
  }
  const twins = strays.filter(({ state }) => state === 'readable').map((each) => twin(file, each));
  if (file.state === 'unreadable') return [unreadable(file), ...twins];
  // Its lines are judged once the display reads them as they are meant.
  if (isMisread(file)) return [misread(file), ...twins];
  return [...twins, ...(await checkPictures(card, inventory, file)), ...badLines(file)];
}

function unreadable({ id, path, described }: Copy): Finding {
  return {
    id,
    code: 'player-unreadable',
    facts: {},
    kind: 'question',
    before: [described],
    repairs: [setAside(path, { do: 'set-aside' })],
    canRetype: true,
  };
}

function misread(file: Copy): Finding {
  const { id, path, faults, isGuess, described } = file;
  const data: FindingData =
    path === PLAYER_FILE && faults.join() === 'utf-16'
      ? { code: 'player-utf-16', facts: {} }
      : { code: 'player-misread', facts: { file: nameOf(path), faults: [...faults], isGuess } };
  return {
    ...data,
    id: `misread ${id}`,
    kind: isGuess ? 'question' : 'fault',
    before: [described],
    repairs: [{ ...useMended(file), label: { do: isGuess ? 'read-as-western' : 'repair' } }],
    canRetype: isGuess,
  };
}

function twin(real: Copy, stray: Copy): Finding {
  const [file, rightFile] = [nameOf(stray.path), nameOf(real.path)];
  const differ = !sameData(real.programme, stray.programme);
  const keep = setAside(stray.path, differ ? { do: 'keep-file', what: rightFile } : undefined);
  return {
    id: `twin ${real.id} ${stray.id}`,
    code: 'twin',
    facts: { variable: 'player', file, rightFile, differ },
    kind: differ ? 'question' : 'fault',
    before: [real.described, stray.described],
    repairs: differ ? [{ ...useMended(stray), label: { do: 'use', what: file } }, keep] : [keep],
  };
}

function useMended({ path, mended }: Copy): Repair {
  const changes: Change[] = [{ do: 'write', path: PLAYER_FILE, bytes: mended }];
  if (path !== PLAYER_FILE) changes.push({ do: 'set-aside', path });
  return repairBy(changes, { is: 'file', path: PLAYER_FILE, size: mended.length });
}

function badLines({ id, badLines: lines }: Copy): Finding[] {
  if (lines.length === 0) return [];
  return [
    {
      id,
      code: 'player-bad-lines',
      facts: { lines: [...lines] },
      kind: 'question',
      repairs: [],
      canKeep: true,
      canRetype: true,
    },
  ];
}

/** A line goes only where nothing on the card can be the picture that it names. */
async function checkPictures(card: Card, inventory: Inventory, file: Copy): Promise<Finding[]> {
  const findings: Finding[] = [];
  const gone: string[] = [];
  for (const path of picturesOf(file.programme)) {
    const entry = inventory.at(path) ?? (await unlessRefused(card.stat(path)));
    if (entry || mayBeInLeftover(inventory, path)) continue;
    const namesakes = findNamesakes(inventory, path);
    if (inventory.mayHide(path)) findings.push(pictureOutOfSight(path, PLAYER_FILE));
    else if (namesakes.length > 0) findings.push(misplaced(card, path, namesakes));
    else gone.push(path);
  }
  if (gone.length === 0) return findings;
  const removals = gone.map((from) => ({ from }));
  return findings.concat({
    id: `player pictures ${gone.join()}`,
    code: 'player-missing-pictures',
    facts: { count: gone.length },
    kind: 'fault',
    before: [{ is: 'absent', paths: gone }],
    repairs: [
      { label: { do: 'repair' }, after: { is: 'unlisted' }, plan: () => follow(card, removals) },
    ],
  });
}

function misplaced(card: Card, from: string, namesakes: string[]): Finding {
  const isSure = namesakes.length === 1;
  return {
    id: `player picture ${from} ${namesakes.join()}`,
    code: 'player-wrong-path',
    facts: { path: from, namesakes: namesakes.length },
    kind: isSure ? 'fault' : 'question',
    before: [{ is: 'absent', paths: [from] }],
    repairs: namesakes.map((to) => ({
      label: isSure ? { do: 'repair' } : { do: 'use', what: to },
      after: { is: 'paths', paths: [to] },
      plan: () => follow(card, [{ from, to }]),
    })),
  };
}

/** It reads the file anew, which an earlier repair may have changed. */
async function follow(card: Card, moves: Move[]): Promise<Change[]> {
  const file = await readPlayerBytes(card);
  const bytes = file && followedFile(file, moves);
  return bytes ? [{ do: 'write', path: PLAYER_FILE, bytes }] : [];
}
