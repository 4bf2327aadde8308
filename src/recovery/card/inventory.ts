import { isCardError } from '../../card/card-error.ts';
import type { Card } from '../../card/card.ts';
import { browserFault, unusedName } from '../../card/names.ts';
import { isHidden, walk, type PathEntry } from '../../card/operations.ts';
import { foldCase, joinPath, nameOf, parentOf, samePath } from '../../card/path.ts';
import { UNDO_FOLDER } from '../../undo/undo-record.ts';

const collator = new Intl.Collator('en');

/** What is on a card, but for dot files and the originals kept for undo. */
export class Inventory {
  readonly files: readonly PathEntry[];
  private readonly byPath: Map<string, PathEntry>;
  private readonly byFolder = new Map<string, PathEntry[]>();

  private constructor(
    private readonly card: Card,
    readonly entries: readonly PathEntry[],
    /** Folders that cannot be opened, or that hold an entry whose name cannot be read. */
    readonly partlyListed: readonly string[],
  ) {
    this.files = entries.filter(({ kind }) => kind === 'file');
    this.byPath = new Map(entries.map((entry) => [foldCase(entry.path), entry]));
    for (const entry of entries) {
      const folder = foldCase(parentOf(entry.path));
      if (!this.byFolder.get(folder)?.push(entry)) this.byFolder.set(folder, [entry]);
    }
  }

  static async of(card: Card, signal?: AbortSignal): Promise<Inventory> {
    const skip = (entry: PathEntry) =>
      isHidden(entry) || (entry.kind === 'folder' && samePath(entry.path, UNDO_FOLDER));
    const partlyListed = new Set<string>();
    const onUnlisted = (folder: string) => void partlyListed.add(folder);
    const list: Card['list'] = (folder, options) =>
      card.list(folder, options).catch((error: unknown) => {
        if (!isCardError(error, 'unreachable')) throw error;
        onUnlisted(folder);
        return [];
      });
    const entries: PathEntry[] = [];
    for await (const entry of walk({ list }, '/', { signal, skip, onUnlisted }))
      entries.push(entry);
    entries.sort((a, b) => collator.compare(a.path, b.path));
    return new Inventory(card, entries, [...partlyListed]);
  }

  at(path: string): PathEntry | undefined {
    return this.byPath.get(foldCase(path));
  }

  childrenOf(folder: string): readonly PathEntry[] {
    return this.byFolder.get(foldCase(folder)) ?? [];
  }

  hasFilesIn(folder: string): boolean {
    return this.childrenOf(folder).some(
      ({ path, kind }) => kind === 'file' || this.hasFilesIn(path),
    );
  }

  /** Whether a file could be at `path` although it is not listed. */
  mayHide(path: string): boolean {
    if (this.partlyListed.some((folder) => samePath(folder, parentOf(path)))) return true;
    return this.card.mayHideFiles === true && path.split('/').some((name) => browserFault(name));
  }

  /** A path beside `path` that is free, with `name` or a numbered form of it. */
  freePathBeside(path: string, name: string): string {
    const folder = parentOf(path);
    const taken = this.childrenOf(folder).map((entry) => nameOf(entry.path));
    return joinPath(folder, unusedName(name, taken));
  }
}
