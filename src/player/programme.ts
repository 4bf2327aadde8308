import { utf8 } from '../support/bytes.ts';
import type { ProblemData } from '../support/problem.ts';
/** One of the firmware's modes, or a picture on the card. */
export type Screen = { readonly mode: number } | { readonly path: string };

export interface PlaylistItem {
  readonly screen: Screen;
  readonly seconds: number;
}

/** A part of every day. Times are minutes after midnight; `to` may be before `from`. */
export interface Hours {
  readonly from: number;
  /** The first minute that is not part of it. */
  readonly to: number;
  /** 0 is dark, on displays that cannot dim too. */
  readonly brightness: number;
  readonly screen?: Screen;
}

export interface Formats {
  readonly clock: 12 | 24;
  readonly date: 'dmy' | 'mdy' | 'ymd';
  readonly temperature: 'celsius' | 'fahrenheit';
}

/** All that RdLink's player can be told. See docs/guide/player.md. */
export interface Programme {
  readonly playlist: readonly PlaylistItem[];
  /** False keeps the playlist without playing it. */
  readonly playlistOn: boolean;
  readonly hours: readonly Hours[];
  readonly formats: Formats;
}

/** What the player does without a file: the same as the stock firmware. */
export const EMPTY_PROGRAMME: Programme = {
  playlist: [],
  playlistOn: true,
  hours: [],
  formats: { clock: 24, date: 'dmy', temperature: 'celsius' },
};

export const MINUTES_PER_DAY = 24 * 60;

/** The same numbers as in RdLink's player/programme.h. */
export const PLAYER_LIMITS = {
  items: 50,
  hours: 8,
  seconds: 86_400,
  mode: 5,
  brightness: 100,
  pathBytes: 512,
  lineBytes: 600,
  fileBytes: 8192,
} as const;

export function pathOf(screen: Screen | undefined): string | undefined {
  return screen && 'path' in screen ? screen.path : undefined;
}

/** Each picture that the playlist or the hours name, once. */
export function picturesOf({ playlist, hours }: Programme): string[] {
  return [...new Set([...playlist, ...hours].flatMap(({ screen }) => pathOf(screen) ?? []))];
}

const isWhole = (value: number, min: number, max: number) =>
  Number.isInteger(value) && value >= min && value <= max;

/** Whatever the player's file could not hold, or the player would skip. */
export function programmeProblems({ playlist, hours }: Programme): ProblemData[] {
  const limits = PLAYER_LIMITS;
  const problems: ProblemData[] = [];
  if (playlist.length > limits.items) {
    problems.push({ code: 'player/too-many-items', facts: { max: limits.items } });
  }
  if (hours.length > limits.hours) {
    problems.push({ code: 'player/too-many-hours', facts: { max: limits.hours } });
  }
  playlist.forEach(({ seconds }, item) => {
    if (isWhole(seconds, 1, limits.seconds)) return;
    problems.push({ code: 'player/bad-seconds', facts: { item, max: limits.seconds } });
  });
  hours.forEach(({ from, to, brightness }, index) => {
    if (from === to || ![from, to].every((time) => isWhole(time, 0, MINUTES_PER_DAY - 1))) {
      problems.push({ code: 'player/bad-times', facts: { hours: index } });
    }
    if (!isWhole(brightness, 0, limits.brightness)) {
      const facts = { hours: index, max: limits.brightness };
      problems.push({ code: 'player/bad-brightness', facts });
    }
  });
  const screens = [...playlist, ...hours].flatMap(({ screen }) => screen ?? []);
  return [...problems, ...screens.flatMap((screen) => screenProblem(screen) ?? [])];
}

export function screenProblem(screen: Screen): ProblemData | undefined {
  if ('mode' in screen) {
    if (isWhole(screen.mode, 0, PLAYER_LIMITS.mode)) return undefined;
    return { code: 'player/bad-mode', facts: screen };
  }
  // eslint-disable-next-line no-control-regex -- A line cannot hold them, or end in a space.
  const isOneLine = /^\/[^\x00-\x1f]*(?<! )$/.test(screen.path);
  if (isOneLine && utf8(screen.path).length <= PLAYER_LIMITS.pathBytes) return undefined;
  return { code: 'player/bad-path', facts: screen };
}
