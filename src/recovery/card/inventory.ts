import type { Card } from '../../card/card.ts';
import { isHidden, walk, type PathEntry } from '../../card/operations.ts';
import { foldCase, isWithin, parentOf, samePath } from '../../card/path.ts';
import { UNDO_FOLDER } from '../../undo/undo-record.ts';

/** What is on a card, but for hidden folders' contents and the originals kept for undo. */
export class Inventory {
  private readonly byPath: Map<string, PathEntry>;

  private constructor(readonly entries: readonly PathEntry[]) {
    this.byPath = new Map(entries.map((entry) => [foldCase(entry.path), entry]));
  }

  static async of(card: Card, signal?: AbortSignal): Promise<Inventory> {
    const skip = (entry: PathEntry) => isHidden(entry) || samePath(entry.path, UNDO_FOLDER);
    const entries: PathEntry[] = [];
    for await (const entry of walk(card, '/', { signal, skip })) entries.push(entry);
    return new Inventory(entries.sort((a, b) => a.path.localeCompare(b.path, 'en')));
  }

  get files(): PathEntry[] {
    return this.entries.filter(({ kind }) => kind === 'file');
  }

  at(path: string): PathEntry | undefined {
    return this.byPath.get(foldCase(path));
  }

  childrenOf(folder: string): PathEntry[] {
    return this.entries.filter(({ path }) => samePath(parentOf(path), folder));
  }

  hasFilesIn(folder: string): boolean {
    return this.entries.some(({ path, kind }) => kind === 'file' && isWithin(path, folder));
  }

  /** `path`, or the same with a number before its ending where that is taken. */
  freePath(path: string): string {
    let free = path;
    for (let number = 2; this.at(free); number++) free = path.replace(/(\.\w+)?$/, ` ${number}$1`);
    return free;
  }
}

export { unlessRefused } from '../../undo/unless-refused.ts';
