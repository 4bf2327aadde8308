// The grammar of the player's file. RdLink's player/programme.cpp must read every line alike.

import { byteString, utf8, type Bytes } from '../support/bytes.ts';
import {
  MINUTES_PER_DAY,
  PLAYER_LIMITS,
  type Formats,
  type Hours,
  type PlaylistItem,
  type Screen,
} from './programme.ts';

export type Statement =
  | { kind: 'blank' | 'bad' }
  | { kind: 'version'; version: number }
  | { kind: 'format'; format: Partial<Formats> }
  | { kind: 'playlist'; on: boolean }
  | { kind: 'item'; item: PlaylistItem }
  | { kind: 'hours'; hours: Hours };

export interface Line {
  /** Where its text lies in the file, and where the next line starts. */
  start: number;
  end: number;
  next: number;
  statement: Statement;
}

const BAD: Statement = { kind: 'bad' };

const CHOICES = new Map<string, Statement>([
  ['clock 12', { kind: 'format', format: { clock: 12 } }],
  ['clock 24', { kind: 'format', format: { clock: 24 } }],
  ['date dmy', { kind: 'format', format: { date: 'dmy' } }],
  ['date mdy', { kind: 'format', format: { date: 'mdy' } }],
  ['date ymd', { kind: 'format', format: { date: 'ymd' } }],
  ['temperature celsius', { kind: 'format', format: { temperature: 'celsius' } }],
  ['temperature fahrenheit', { kind: 'format', format: { temperature: 'fahrenheit' } }],
  ['playlist on', { kind: 'playlist', on: true }],
  ['playlist off', { kind: 'playlist', on: false }],
]);

export function readLines(file: Uint8Array): Line[] {
  // One character for each byte, so that places and lengths are the firmware's.
  const text = byteString(file);
  const pattern = /([^\r\n]*)(?:\r\n?|\n|$)/y;
  pattern.lastIndex = text.startsWith('\xef\xbb\xbf') ? 3 : 0;
  const lines: Line[] = [];
  while (pattern.lastIndex < text.length) {
    const start = pattern.lastIndex;
    const line = pattern.exec(text)![1]!;
    const end = start + line.length;
    lines.push({ start, end, next: pattern.lastIndex, statement: readStatement(line) });
  }
  return lines;
}

function readStatement(line: string): Statement {
  if (/^[ \t]*(#|$)/.test(line)) return { kind: 'blank' };
  // eslint-disable-next-line no-control-regex -- Only the tab is allowed.
  if (line.length > PLAYER_LIMITS.lineBytes || /[\x00-\x08\x0a-\x1f]/.test(line)) return BAD;

  // A path is all from the first word that starts with a slash.
  const [, head = '', path] = /^(.*?)(?:[ \t](\/.*?))?[ \t]*$/s.exec(line)!;
  const words = head.toLowerCase().match(/[^ \t]+/g) ?? [];
  const [keyword, ...values] = words;
  if (keyword === 'play') return readItem(values, path);
  if (keyword === 'hours') return readHours(values, path);
  const version = readNumber(values[0], Infinity);
  if (keyword === 'rd-player' && version) return { kind: 'version', version };
  return (path === undefined && CHOICES.get(words.join(' '))) || BAD;
}

function readItem([time, ...rest]: string[], path?: string): Statement {
  const seconds = readNumber(time, PLAYER_LIMITS.seconds);
  const screen = readScreen(rest, path);
  return seconds && screen ? { kind: 'item', item: { screen, seconds } } : BAD;
}

function readHours([start, end, level, ...rest]: string[], path?: string): Statement {
  const [from, to] = [readTime(start), readTime(end)];
  const brightness = level === 'dark' ? 0 : readNumber(level, PLAYER_LIMITS.brightness);
  if (from === undefined || to === undefined || from === to || brightness === undefined) return BAD;
  const hours = { from, to, brightness };
  if (rest.length === 0 && path === undefined) return { kind: 'hours', hours };
  const screen = readScreen(rest, path);
  return screen ? { kind: 'hours', hours: { ...hours, screen } } : BAD;
}

function readScreen(words: string[], path?: string): Screen | undefined {
  if (path !== undefined) {
    if (words.length > 0 || path.length > PLAYER_LIMITS.pathBytes) return undefined;
    return { path: new TextDecoder().decode(Uint8Array.from(path, (byte) => byte.charCodeAt(0))) };
  }
  const mode = readNumber(words[1], PLAYER_LIMITS.mode);
  return words.length === 2 && words[0] === 'mode' && mode !== undefined ? { mode } : undefined;
}

function readNumber(word = '', max: number): number | undefined {
  return /^\d{1,6}$/.test(word) && Number(word) <= max ? Number(word) : undefined;
}

function readTime(word = ''): number | undefined {
  const match = /^(\d\d?):([0-5]\d)$/.exec(word);
  const minute = match ? Number(match[1]) * 60 + Number(match[2]) : Infinity;
  return minute <= MINUTES_PER_DAY ? minute % MINUTES_PER_DAY : undefined;
}

export function itemLine({ seconds, screen }: PlaylistItem): string {
  return `play ${seconds} ${screenText(screen)}`;
}

export function hoursLine({ from, to, brightness, screen }: Hours): string {
  const line = `hours ${timeText(from)} ${timeText(to)} ${brightness || 'dark'}`;
  return screen ? `${line} ${screenText(screen)}` : line;
}

export function joinLines(lines: string[]): Bytes {
  return utf8(lines.map((line) => `${line}\n`).join(''));
}

function screenText(screen: Screen): string {
  return 'path' in screen ? screen.path : `mode ${screen.mode}`;
}

/** As `07:30`, which is also the value of a time input. */
export function timeText(minute: number): string {
  return [Math.floor(minute / 60), minute % 60].map((n) => String(n).padStart(2, '0')).join(':');
}
