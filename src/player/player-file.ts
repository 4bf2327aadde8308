import type { Card } from '../card/card.ts';
import { readIfPresent, writeWithFolders } from '../card/operations.ts';
import { utf8, type Bytes } from '../support/bytes.ts';
import { fromProblemData, Problem } from '../support/problem.ts';
import { pathsSavedAs } from '../support/text/saved-text.ts';
import { hoursLine, itemLine, joinLines, readLines, type Statement } from './lines.ts';
import {
  EMPTY_PROGRAMME,
  PLAYER_LIMITS,
  programmeProblems,
  type Hours,
  type PlaylistItem,
  type Programme,
} from './programme.ts';
import { mendLines, type TypingFault } from './typed-file.ts';

export const PLAYER_FILE = '/variables/player.txt';

const VERSION = 1;
const VERSION_LINE = `rd-player ${VERSION}`;
/** Enough to parse a file, even in UTF-16 or as rich text, or to tell that it is too large. */
const MAX_READ_BYTES = 4 * PLAYER_LIMITS.fileBytes;

export interface PlayerFile {
  /** The player uses only a `readable` file. An `unreadable` one is too large, or is something else. */
  readonly state: 'absent' | 'readable' | 'newer' | 'unreadable';
  readonly programme: Programme;
  /** The lines that the player skips, counted from 1. */
  readonly badLines: readonly number[];
}

/** A file as its owner meant it. */
export interface MeantPlayerFile extends PlayerFile {
  /** Where it was found. Under a stray name, the display does not see it. */
  readonly path: string;
  /** Why the display reads something else. */
  readonly faults: readonly TypingFault[];
  /** The same lines without those faults. */
  readonly mended: Bytes;
  /** Whether the letters of a path in it had to be guessed. */
  readonly isGuess: boolean;
}

const without = (state: PlayerFile['state']): PlayerFile => ({
  state,
  programme: EMPTY_PROGRAMME,
  badLines: [],
});

export const NO_PLAYER_FILE: MeantPlayerFile = {
  ...without('absent'),
  path: PLAYER_FILE,
  faults: [],
  mended: utf8(''),
  isGuess: false,
};

/** Reads a file exactly as the display does. */
export function parsePlayerFile(bytes: Uint8Array | undefined): PlayerFile {
  if (!bytes) return without('absent');
  const statements = readLines(bytes.subarray(0, PLAYER_LIMITS.fileBytes)).map(
    ({ statement }) => statement,
  );
  const first = statements.find(({ kind }) => kind !== 'blank');
  if (first?.kind !== 'version') return without('unreadable');
  if (first.version > VERSION) return without('newer');
  return bytes.length > PLAYER_LIMITS.fileBytes ? without('unreadable') : fileOf(statements);
}

/** Reads the file as its owner meant it, from a stray name where the right one is missing. */
export async function readPlayerFile(card: Card): Promise<MeantPlayerFile> {
  for (const path of pathsSavedAs(PLAYER_FILE)) {
    const file = await readPlayerFileAt(card, path);
    if (file) return file;
  }
  return NO_PLAYER_FILE;
}

export async function readPlayerFileAt(
  card: Card,
  path: string,
): Promise<MeantPlayerFile | undefined> {
  const bytes = await readIfPresent(card, path, { length: MAX_READ_BYTES });
  if (!bytes) return undefined;
  const asItIs = { path, faults: [], mended: bytes, isGuess: false };
  const { lines, faults } = await mendLines(card, bytes);
  const statements = lines.map(({ statement }) => statement);
  const said = statements.filter(({ kind }) => kind !== 'blank');
  if (said.some((each) => each.kind === 'version' && each.version > VERSION)) {
    return { ...without('newer'), ...asItIs };
  }

  const texts = lines.map(({ text }) => text);
  if (said[0]?.kind !== 'version') {
    faults.push('no-version');
    const misplaced = statements.findIndex(({ kind }) => kind === 'version');
    if (misplaced >= 0) texts.splice(misplaced, 1);
    texts.unshift(VERSION_LINE);
  }
  faults.push(...new Set(lines.flatMap((line) => line.faults)));
  const mended = faults.length > 0 ? joinLines(texts) : bytes;
  const isTooLarge = bytes.length === MAX_READ_BYTES || mended.length > PLAYER_LIMITS.fileBytes;
  if (isTooLarge || said.every(({ kind }) => kind === 'bad')) {
    return { ...without('unreadable'), ...asItIs };
  }
  const isGuess = lines.some((line) => line.isGuess);
  return { ...fileOf(statements), path, faults, mended, isGuess };
}

/** Whether the display reads less than the owner meant, which the card check can repair. */
export function isMisread({ state, path, faults }: MeantPlayerFile): boolean {
  return state === 'readable' && (path !== PLAYER_FILE || faults.length > 0);
}

function fileOf(statements: readonly Statement[]): PlayerFile {
  let { formats, playlistOn } = EMPTY_PROGRAMME;
  const playlist: PlaylistItem[] = [];
  const hours: Hours[] = [];
  const badLines: number[] = [];
  const version = statements.find(({ kind }) => kind === 'version');
  for (const [index, each] of statements.entries()) {
    if (each.kind === 'format') formats = { ...formats, ...each.format };
    else if (each.kind === 'playlist') playlistOn = each.on;
    else if (each.kind === 'item' && playlist.length < PLAYER_LIMITS.items)
      playlist.push(each.item);
    else if (each.kind === 'hours' && hours.length < PLAYER_LIMITS.hours) hours.push(each.hours);
    else if (each.kind !== 'blank' && each !== version) badLines.push(index + 1);
  }
  return { state: 'readable', programme: { playlist, playlistOn, hours, formats }, badLines };
}

/** Throws the first of `programmeProblems`, or `player/too-large`. */
export function serialiseProgramme(programme: Programme): Bytes {
  const [problem] = programmeProblems(programme);
  if (problem) throw fromProblemData(problem);
  const { playlist, playlistOn, hours, formats } = programme;
  const bytes = joinLines([
    VERSION_LINE,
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

/** The file that the display reads. */
export function readPlayerBytes(card: Card): Promise<Bytes | undefined> {
  return readIfPresent(card, PLAYER_FILE, { length: MAX_READ_BYTES });
}

/** Never replaces a file of a newer version. */
export async function writeProgramme(card: Card, programme: Programme): Promise<void> {
  const bytes = serialiseProgramme(programme);
  const { state } = await readPlayerFile(card);
  if (state === 'newer') throw new Problem('player/newer-file', {});
  await writeWithFolders(card, PLAYER_FILE, bytes);
}
