import type { Card } from '../card/card.ts';
import { isWithin } from '../card/path.ts';
import { concatBytes, sameBytes, utf8, type Bytes } from '../support/bytes.ts';
import { fromProblemData } from '../support/problem.ts';
import { hoursLine, itemLine, readLines, type Line } from './lines.ts';
import { parsePlayerFile, PLAYER_FILE, readPlayerBytes, withinSizeLimit } from './player-file.ts';
import { pathOf, type Screen } from './programme.ts';
import { screenProblem } from './validate.ts';

/** A file or folder that has a new path, or with no `to`, that was deleted. */
export interface Move {
  readonly from: string;
  readonly to?: string;
}

/**
 * The player's file after some moves, or `undefined` where it needs no change. Only the lines that
 * name a moved picture change. A deleted one leaves the playlist; its hours keep their brightness.
 */
export function followedFile(file: Uint8Array, moves: readonly Move[]): Bytes | undefined {
  if (parsePlayerFile(file).state !== 'sound') return undefined;
  const lines = readLines(file);
  const mark = file.subarray(0, lines[0]!.start);
  const followed = concatBytes([mark, ...lines.flatMap((line) => followLine(file, line, moves))]);
  return sameBytes(followed, file) ? undefined : withinSizeLimit(followed);
}

/** Resolves to whether the file changed. A running player notices that by itself. */
export async function followMoves(card: Card, moves: readonly Move[]): Promise<boolean> {
  const file = await readPlayerBytes(card);
  const followed = file && followedFile(file, moves);
  if (followed) await card.write(PLAYER_FILE, followed);
  return followed !== undefined;
}

function followLine(file: Uint8Array, line: Line, moves: readonly Move[]): Uint8Array[] {
  const { statement, start, end, next } = line;
  const unchanged = [file.subarray(start, next)];
  const rewritten = (text: string) => [utf8(text), file.subarray(end, next)];
  if (statement.kind === 'item') {
    const screen = followScreen(statement.item.screen, moves);
    if (screen === statement.item.screen) return unchanged;
    return screen ? rewritten(itemLine({ ...statement.item, screen })) : [];
  }
  if (statement.kind !== 'hours') return unchanged;
  const screen = followScreen(statement.hours.screen, moves);
  if (screen === statement.hours.screen) return unchanged;
  return rewritten(hoursLine({ ...statement.hours, screen }));
}

function followScreen(screen: Screen | undefined, moves: readonly Move[]): Screen | undefined {
  const path = pathOf(screen);
  const move = moves.find(({ from }) => path !== undefined && isWithin(path, from));
  if (!move) return screen;
  if (move.to === undefined) return undefined;
  const below = path!.split('/').slice(move.from.split('/').length);
  const moved = { path: [move.to, ...below].join('/') };
  const problem = screenProblem(moved);
  if (problem) throw fromProblemData(problem);
  return moved;
}
