import { APP_FOLDER } from '../card/folders.ts';
import { utf8, type Bytes } from '../support/bytes.ts';
import type { Coded } from '../support/problem.ts';

/** One numbered folder per record, with the originals, which may hold secrets. */
export const UNDO_FOLDER = `${APP_FOLDER}/undo`;
export const RECORD_NAME = 'repair.json';
const VERSION = 2;

/** What can be undone, with the facts that describe it. They never hold a secret. */
export interface UndoFacts {
  /** `source` is the name of the zip. `look` is what a running display showed before. */
  restore: { source: string; files: number; look?: { mode: number; brightness: number } };
  /** A record of version 1, which described its repair in English. */
  worded: { title: string; before: string; after: string };
  /** A record of a later version. */
  newer: Record<string, never>;
}

export type UndoSummary = Coded<UndoFacts>;

/** What was done to one path. */
export type RecordedChange =
  /** `crc` is of what was written. `original` is where the file's earlier content is kept. */
  | { did: 'write'; path: string; crc: number; original?: string }
  | { did: 'move'; path: string; to: string }
  | { did: 'make-folder'; path: string }
  | { did: 'remove-folder'; path: string };

export interface UndoRecord {
  /** Comes from the card, so its code may be unknown and its facts damaged. */
  summary: UndoSummary;
  /** In milliseconds since 1970. Absent in version 1. */
  time?: number;
  /** Absent where a later release wrote the record. */
  steps?: RecordedChange[];
  /** The pictures that were selected or played before the change. Absent before release 1.2.0. */
  inUse?: string[];
}

export function encodeRecord({ summary, time, steps, inUse }: UndoRecord): Bytes {
  return utf8(JSON.stringify({ version: VERSION, ...summary, time, steps, inUse }, undefined, 2));
}

/** `undefined` for a record that is damaged. */
export function decodeRecord(bytes: Uint8Array): UndoRecord | undefined {
  const { version, steps, code, facts, time, inUse, title, before, after } = parseObject(bytes);
  if (typeof version !== 'number') return undefined;
  if (version > VERSION) return { summary: { code: 'newer', facts: {} } };
  if (!Array.isArray(steps) || !steps.every(isRecordedChange)) return undefined;
  if (version === 1) {
    const words = { title: String(title), before: String(before), after: String(after) };
    return { summary: { code: 'worded', facts: words }, steps };
  }
  const summary = { code, facts } as UndoSummary;
  const paths = Array.isArray(inUse) ? inUse.map(String) : undefined;
  return { summary, time: typeof time === 'number' ? time : undefined, steps, inUse: paths };
}

function parseObject(bytes: Uint8Array): Record<string, unknown> {
  try {
    return { ...(JSON.parse(new TextDecoder().decode(bytes)) as object) };
  } catch {
    return {};
  }
}

function isRecordedChange(step: unknown): step is RecordedChange {
  const { did, path, to, crc, original = '' } = Object(step) as Record<string, unknown>;
  if (typeof path !== 'string') return false;
  if (did === 'write') return typeof crc === 'number' && typeof original === 'string';
  if (did === 'move') return typeof to === 'string';
  return did === 'make-folder' || did === 'remove-folder';
}
