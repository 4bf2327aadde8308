import type { Card } from '../card/card.ts';
import { isRdcName } from '../card/names.ts';
import { removeIfEmpty, removeIfPresent, unlessRefused } from '../card/operations.ts';
import { joinPath, parentOf, samePath } from '../card/path.ts';
import { followedPath, type Move } from '../player/follow.ts';
import { References } from '../settings/pictures/references.ts';
import { crc32 } from '../support/crc32.ts';
import type { JobOptions } from '../support/job.ts';
import { Problem } from '../support/problem.ts';
import type { Change, PlannedChange } from './change.ts';
import { keepOriginals } from './keep-originals.ts';
import { reverseSteps } from './reverse-steps.ts';
import {
  decodeRecord,
  encodeRecord,
  RECORD_NAME,
  UNDO_FOLDER,
  type RecordedChange,
  type UndoRecord,
  type UndoSummary,
} from './undo-record.ts';

/** The originals, and what an interrupted write in Chromium leaves of them or of the record. */
const OWN_FILE = /^(\d+\.bin|repair\.json)((\.\d+)?\.crswap)?$/i;

/** A record as it lies on one card. */
export interface UndoEntry extends UndoRecord {
  folder: string;
}

/** Changes a card so that the change can be undone, on any computer and at any later time. */
export class UndoStore {
  constructor(private readonly card: Card) {}

  /** Newest first. */
  async list(): Promise<UndoEntry[]> {
    const entries: UndoEntry[] = [];
    for (const number of await this.numbers()) {
      const entry = await this.read(folderOf(number));
      if (entry) entries.push(entry);
    }
    return entries;
  }

  /**
   * Makes all of the changes or, where one fails or the job is cancelled, none. Selections and the
   * player's file follow what moves.
   */
  async apply(summary: UndoSummary, asked: Change[], job: JobOptions = {}): Promise<UndoEntry> {
    const { signal } = job;
    const changes = [...asked, ...(await this.changesToReferences(asked))];
    const entry = await this.record(summary, changes.map(announce), { signal });
    const contents = changes.flatMap((change) => (change.do === 'write' ? [change.bytes] : []));
    try {
      for (const step of entry.steps ?? []) {
        signal?.throwIfAborted();
        if (step.did === 'write') await this.card.write(step.path, contents.shift()!, job);
        else await this.rearrange(step);
      }
    } catch (error) {
      // If the card fails here too, the record stays, for the owner to undo later.
      await this.undo(entry).catch(() => undefined);
      throw error;
    }
    return entry;
  }

  /**
   * Keeps the originals and writes the record, for a caller that then makes the changes itself.
   * However few of them it gets done, they can be undone.
   */
  async record(
    summary: UndoSummary,
    changes: readonly PlannedChange[],
    job: JobOptions = {},
  ): Promise<UndoEntry> {
    const [latest = 0] = await this.numbers();
    const folder = folderOf(latest + 1);
    try {
      await this.card.makeFolder(folder);
      const steps = await keepOriginals(this.card, folder, changes, job);
      const inUse = (await References.on(this.card, { despiteDamage: true })).paths();
      const record = { summary, time: Date.now(), steps, inUse };
      await this.card.write(joinPath(folder, RECORD_NAME), encodeRecord(record));
      return { ...record, folder };
    } catch (error) {
      await this.clear(folder).catch(() => undefined);
      throw error;
    }
  }

  /** Resolves to the pictures that stay, because they have been selected or listed since. */
  async undo({ folder, steps, inUse = [] }: UndoEntry, job: JobOptions = {}): Promise<string[]> {
    const { card } = this;
    if (!steps) throw new Problem('undo/newer-record', {});
    // It fails where the record has been undone or discarded meanwhile.
    await card.read(joinPath(folder, RECORD_NAME));
    const changed = steps.flatMap((step) => {
      if (step.did === 'write') return step.path;
      return step.did === 'move' ? step.to : [];
    });
    const isAmong = (paths: string[], path: string) => paths.some((each) => samePath(each, path));
    const usedSince = (await References.on(card, { despiteDamage: true }))
      .paths({ exceptIn: changed })
      .filter((path) => !isAmong(inUse, path));

    const kept: string[] = [];
    const remove = async (path: string) => {
      if (isAmong(usedSince, path)) kept.push(path);
      else await removeIfPresent(card, path);
    };
    await reverseSteps(card, steps, remove, job);
    const back = steps.flatMap((step) => (step.did === 'move' ? moveOf(step.to, step.path) : []));
    const moves = usedSince.map((from) => ({ from, to: followedPath(from, back) }));
    if (moves.some(({ from, to }) => from !== to)) await (await References.on(card)).follow(moves);
    await this.clear(folder);
    return kept;
  }

  /** Deletes these records and their originals, and any originals whose record is lost. */
  async discard(entries: readonly UndoEntry[]): Promise<void> {
    const named = new Set(entries.map(({ folder }) => folder));
    for (const folder of (await this.numbers()).map(folderOf)) {
      if (!(await this.read(folder)) || named.has(folder)) await this.clear(folder);
    }
  }

  private async changesToReferences(changes: readonly Change[]): Promise<Change[]> {
    const isRefilled = (path: string) =>
      changes.some((change) => change.do === 'move' && samePath(change.to, path));
    const moves = changes.flatMap((change) => {
      if (change.do === 'set-aside') return isRefilled(change.path) ? [] : { from: change.path };
      return change.do === 'move' ? moveOf(change.path, change.to) : [];
    });
    if (moves.length === 0) return [];
    const { writes } = await (await References.on(this.card)).plan(moves);
    return writes.map((write) => ({ do: 'write', ...write }));
  }

  private async read(folder: string): Promise<UndoEntry | undefined> {
    const bytes = await unlessRefused(this.card.read(joinPath(folder, RECORD_NAME)));
    const record = bytes && decodeRecord(bytes);
    return record && { ...record, folder };
  }

  private async clear(folder: string): Promise<void> {
    const entries = (await unlessRefused(this.card.list(folder))) ?? [];
    const names = entries.map(({ name }) => name).filter((name) => OWN_FILE.test(name));
    // The record goes first, so that it never outlasts its originals.
    names.sort((a, b) => Number(b === RECORD_NAME) - Number(a === RECORD_NAME));
    for (const name of names) await this.card.remove(joinPath(folder, name));
    for (const each of [folder, UNDO_FOLDER, parentOf(UNDO_FOLDER)]) {
      await removeIfEmpty(this.card, each);
    }
  }

  private async numbers(): Promise<number[]> {
    const entries = (await unlessRefused(this.card.list(UNDO_FOLDER))) ?? [];
    const numbered = entries.filter(({ name }) => /^\d{1,9}$/.test(name));
    return numbered.map(({ name }) => Number(name)).sort((a, b) => b - a);
  }

  private rearrange(step: Exclude<RecordedChange, { did: 'write' }>): Promise<void> {
    if (step.did === 'move') return this.card.rename(step.path, step.to);
    if (step.did === 'make-folder') return this.card.makeFolder(step.path);
    return removeIfEmpty(this.card, step.path);
  }
}

/** A file that loses its ending is no picture any more, and so is as good as deleted. */
function moveOf(from: string, to: string): Move {
  return { from, to: isRdcName(from) && !isRdcName(to) ? undefined : to };
}

function folderOf(number: number): string {
  return joinPath(UNDO_FOLDER, String(number));
}

function announce(change: Change): PlannedChange {
  return change.do === 'write'
    ? { do: 'write', path: change.path, crc: crc32(change.bytes) }
    : change;
}
