import type { Card, CardEntry } from '../../card/card.ts';
import { nameKey, numberedName, TakenNames, type NameFault } from '../../card/names.ts';
import { foldCase, joinPath, nameOf, parentOf } from '../../card/path.ts';

export interface PlannedEntry extends CardEntry {
  /** Reserved for a file or folder that is not on the card yet. */
  planned?: boolean;
}

interface PlannedFolder {
  entries: Map<string, PlannedEntry>;
  taken: TakenNames;
}

/** Hands out free names for one job, by what the card holds and is about to hold. */
export class NamePlanner {
  private readonly folders = new Map<string, PlannedFolder>();

  constructor(
    private readonly card: Card,
    private readonly signal?: AbortSignal,
  ) {}

  async entryAt(path: string): Promise<PlannedEntry | undefined> {
    return (await this.folderAt(parentOf(path))).entries.get(nameKey(nameOf(path)));
  }

  /** Why nothing new can go to `path`. */
  async clashAt(path: string): Promise<NameFault | undefined> {
    return (await this.folderAt(parentOf(path))).taken.faultOf(nameOf(path));
  }

  /** The entry at `path`, and its numbered copies: `cat.rdc`, `cat 2.rdc` and so on. */
  async namesakesOf(path: string): Promise<PlannedEntry[]> {
    const name = nameOf(path);
    const { entries } = await this.folderAt(parentOf(path));
    return [...entries].flatMap(([key, entry]) => {
      const [, number] = / (\d+)(\.[^.]*)?$/.exec(key) ?? [];
      const isCopy = number !== undefined && key === nameKey(numberedName(name, Number(number)));
      return isCopy || key === nameKey(name) ? [entry] : [];
    });
  }

  async add(path: string, entry: Omit<PlannedEntry, 'name'>): Promise<void> {
    const name = nameOf(path);
    const { entries, taken } = await this.folderAt(parentOf(path));
    entries.set(nameKey(name), { ...entry, name });
    taken.add(name);
  }

  /** Reserves `path`, or a numbered one beside it where that is taken, and returns it. */
  async reserve(path: string, kind: CardEntry['kind']): Promise<string> {
    const { taken } = await this.folderAt(parentOf(path));
    const freePath = joinPath(parentOf(path), taken.unused(nameOf(path)));
    await this.add(freePath, { kind, size: 0, planned: true });
    return freePath;
  }

  private async folderAt(path: string): Promise<PlannedFolder> {
    let folder = this.folders.get(foldCase(path));
    if (!folder) {
      const isOnCard = path === '/' || isFolderOnCard(await this.entryAt(path));
      const listed = isOnCard ? await this.card.list(path, { signal: this.signal }) : [];
      folder = {
        entries: new Map(listed.map((entry) => [nameKey(entry.name), entry])),
        taken: new TakenNames(listed.map(({ name }) => name)),
      };
      this.folders.set(foldCase(path), folder);
    }
    return folder;
  }
}

function isFolderOnCard(entry: PlannedEntry | undefined): boolean {
  return entry?.kind === 'folder' && !entry.planned;
}
