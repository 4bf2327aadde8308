import type { Card } from '../card/card.ts';
import { readIfPresent, writeWithFolders } from '../card/operations.ts';
import { utf8, type Bytes } from '../support/bytes.ts';
import { fromProblemData, Problem } from '../support/problem.ts';
import { hoursLine, itemLine, joinLines, readLines } from './lines.ts';
import {
  EMPTY_PROGRAMME,
  PLAYER_LIMITS,
  type Hours,
  type PlaylistItem,
  type Programme,
} from './programme.ts';
import { programmeProblems } from './validate.ts';

export const PLAYER_FILE = '/variables/player.txt';

const VERSION = 1;

export interface PlayerFile {
  /**
   * The player uses only a `sound` file. One in `utf-16` still gives its programme here, so that
   * saving mends it. An `unreadable` one is too large, or does not start with its version.
   */
  readonly state: 'absent' | 'sound' | 'newer' | 'utf-16' | 'unreadable';
  readonly programme: Programme;
  /** The lines that the player skips, counted from 1. */
  readonly badLines: readonly number[];
}

const without = (state: PlayerFile['state']): PlayerFile => ({
  state,
  programme: EMPTY_PROGRAMME,
  badLines: [],
});

export function parsePlayerFile(bytes: Uint8Array | undefined): PlayerFile {
  if (!bytes) return without('absent');
  const converted = fromUtf16(bytes);
  if (!converted) return parseUtf8(bytes);
  const file = parseUtf8(converted);
  return file.state === 'sound' ? { ...file, state: 'utf-16' } : file;
}

function fromUtf16(bytes: Uint8Array): Bytes | undefined {
  const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.subarray(0, 2).join()];
  return encoding ? utf8(new TextDecoder(encoding).decode(bytes)) : undefined;
}

function parseUtf8(bytes: Uint8Array): PlayerFile {
  const [first, ...rest] = readLines(bytes.subarray(0, PLAYER_LIMITS.fileBytes))
    .map(({ statement }, index) => ({ ...statement, line: index + 1 }))
    .filter(({ kind }) => kind !== 'blank');
  if (first?.kind !== 'version') return without('unreadable');
  if (first.version > VERSION) return without('newer');
  if (bytes.length > PLAYER_LIMITS.fileBytes) return without('unreadable');

  let { formats, playlistOn } = EMPTY_PROGRAMME;
  const playlist: PlaylistItem[] = [];
  const hours: Hours[] = [];
  const badLines: number[] = [];
  for (const each of rest) {
    if (each.kind === 'format') formats = { ...formats, ...each.format };
    else if (each.kind === 'playlist') playlistOn = each.on;
    else if (each.kind === 'item' && playlist.length < PLAYER_LIMITS.items)
      playlist.push(each.item);
    else if (each.kind === 'hours' && hours.length < PLAYER_LIMITS.hours) hours.push(each.hours);
    else badLines.push(each.line);
  }
  return { state: 'sound', programme: { playlist, playlistOn, hours, formats }, badLines };
}

/** Throws the first of `programmeProblems`, or `player/too-large`. */
export function serialiseProgramme(programme: Programme): Bytes {
  const [problem] = programmeProblems(programme);
  if (problem) throw fromProblemData(problem);
  const { playlist, playlistOn, hours, formats } = programme;
  const bytes = joinLines([
    `rd-player ${VERSION}`,
    `clock ${formats.clock}`,
    `date ${formats.date}`,
    `temperature ${formats.temperature}`,
    `playlist ${playlistOn ? 'on' : 'off'}`,
    ...playlist.map(itemLine),
    ...hours.map(hoursLine),
  ]);
  return withinSizeLimit(bytes);
}

export function withinSizeLimit(bytes: Bytes): Bytes {
  const max = PLAYER_LIMITS.fileBytes;
  if (bytes.length > max) throw new Problem('player/too-large', { bytes: bytes.length, max });
  return bytes;
}

/** Enough of the file to parse it, even in UTF-16, or to tell that it is too large. */
export function readPlayerBytes(card: Card): Promise<Bytes | undefined> {
  return readIfPresent(card, PLAYER_FILE, { length: 2 * PLAYER_LIMITS.fileBytes + 4 });
}

export async function readPlayerFile(card: Card): Promise<PlayerFile> {
  return parsePlayerFile(await readPlayerBytes(card));
}

/** Never replaces a file of a newer version. */
export async function writeProgramme(card: Card, programme: Programme): Promise<void> {
  const bytes = serialiseProgramme(programme);
  const { state } = await readPlayerFile(card);
  if (state === 'newer') throw new Problem('player/newer-file', {});
  await writeWithFolders(card, PLAYER_FILE, bytes);
}
