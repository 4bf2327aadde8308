import { isWithin } from '../card/path.ts';
import { concatBytes, sameBytes, utf8, type Bytes } from '../support/bytes.ts';
import { fromProblemData } from '../support/problem.ts';
import { hoursLine, itemLine, readLines, type Line } from './lines.ts';
import { parsePlayerFile, withinSizeLimit } from './player-file.ts';
import { pathOf, screenProblem, type Programme, type Screen } from './programme.ts';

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
  if (parsePlayerFile(file).state !== 'readable') return undefined;
  const lines = readLines(file);
  const mark = file.subarray(0, lines[0]!.start);
  const followed = concatBytes([mark, ...lines.flatMap((line) => followLine(file, line, moves))]);
  return sameBytes(followed, file) ? undefined : withinSizeLimit(followed);
}

/** The same for a playlist and hours that are not in a file. */
export function followedScreens(
  { playlist, hours }: Pick<Programme, 'playlist' | 'hours'>,
  moves: readonly Move[],
): Pick<Programme, 'playlist' | 'hours'> {
  return {
    playlist: playlist.flatMap((item) => {
      const screen = followedScreen(item.screen, moves);
      return screen ? { ...item, screen } : [];
    }),
    hours: hours.map((each) => ({ ...each, screen: followedScreen(each.screen, moves) })),
  };
}

/** `undefined` where it was deleted. */
export function followedPath(path: string, moves: readonly Move[]): string | undefined {
  const move = moves.find(({ from }) => isWithin(path, from));
  if (!move) return path;
  return move.to && [move.to, ...path.split('/').slice(move.from.split('/').length)].join('/');
}

function followLine(file: Uint8Array, line: Line, moves: readonly Move[]): Uint8Array[] {
  const { statement, start, end, next } = line;
  const unchanged = [file.subarray(start, next)];
  const rewritten = (text: string) => [utf8(text), file.subarray(end, next)];
  if (statement.kind === 'item') {
    const screen = checkedScreen(statement.item.screen, moves);
    if (screen === statement.item.screen) return unchanged;
    return screen ? rewritten(itemLine({ ...statement.item, screen })) : [];
  }
  if (statement.kind !== 'hours') return unchanged;
  const screen = checkedScreen(statement.hours.screen, moves);
  if (screen === statement.hours.screen) return unchanged;
  return rewritten(hoursLine({ ...statement.hours, screen }));
}

function followedScreen(screen: Screen | undefined, moves: readonly Move[]): Screen | undefined {
  const old = pathOf(screen);
  const path = old && followedPath(old, moves);
  if (path === old) return screen;
  return path ? { path } : undefined;
}

function checkedScreen(screen: Screen | undefined, moves: readonly Move[]): Screen | undefined {
  const followed = followedScreen(screen, moves);
  const problem = followed && followed !== screen && screenProblem(followed);
  if (problem) throw fromProblemData(problem);
  return followed;
}
