import type { Card, CardEntry } from '../../card/card.ts';
import { Listings } from '../../card/listings.ts';
import { nameKey, numberedName, TakenNames, type NameFault } from '../../card/names.ts';
import { joinPath, nameOf, parentOf } from '../../card/path.ts';

export interface PlannedEntry extends CardEntry {
  /** Reserved for a file or folder that is not on the card yet. */
  planned?: boolean;
}

/** Hands out free names for one job, by what the card holds and is about to hold. */
export class NamePlanner {
  private readonly listings = new Listings<PlannedEntry>();
  /** By the `nameKey` of each folder in `listings`. */
  private readonly taken = new Map<string, TakenNames>();

  constructor(
    private readonly card: Card,
    private readonly signal?: AbortSignal,
  ) {}

  async entryAt(path: string): Promise<PlannedEntry | undefined> {
    await this.namesIn(parentOf(path));
    return this.listings.at(path);
  }

  /** Why nothing new can go to `path`. */
  async clashAt(path: string): Promise<NameFault | undefined> {
    return (await this.namesIn(parentOf(path))).faultOf(nameOf(path));
  }

  /** The entry at `path`, and its numbered copies: `cat.rdc`, `cat 2.rdc` and so on. */
  async namesakesOf(path: string): Promise<PlannedEntry[]> {
    const name = nameOf(path);
    await this.namesIn(parentOf(path));
    return this.listings.knownIn(parentOf(path)).filter((entry) => {
      const key = nameKey(entry.name);
      const [, number] = / (\d+)(\.[^.]*)?$/.exec(key) ?? [];
      const isCopy = number !== undefined && key === nameKey(numberedName(name, Number(number)));
      return isCopy || key === nameKey(name);
    });
  }

  async add(path: string, entry: Omit<PlannedEntry, 'name'>): Promise<void> {
    const name = nameOf(path);
    (await this.namesIn(parentOf(path))).add(name);
    this.listings.set(path, { ...entry, name });
  }

  /** Reserves `path`, or a numbered one beside it where that is taken, and returns it. */
  async reserve(path: string, kind: CardEntry['kind']): Promise<string> {
    const taken = await this.namesIn(parentOf(path));
    const freePath = joinPath(parentOf(path), taken.unused(nameOf(path)));
    await this.add(freePath, { kind, size: 0, planned: true });
    return freePath;
  }

  /** Lists a folder the first time that it is asked for. One that is only planned is empty. */
  private async namesIn(folder: string): Promise<TakenNames> {
    let taken = this.taken.get(nameKey(folder));
    if (!taken) {
      const isOnCard = folder === '/' || isFolderOnCard(await this.entryAt(folder));
      const listed = isOnCard ? await this.card.list(folder, { signal: this.signal }) : [];
      this.listings.keep(folder, listed);
      taken = new TakenNames(listed.map(({ name }) => name));
      this.taken.set(nameKey(folder), taken);
    }
    return taken;
  }
}

function isFolderOnCard(entry: PlannedEntry | undefined): boolean {
  return entry?.kind === 'folder' && !entry.planned;
}
