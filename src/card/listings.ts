import { nameKey } from './names.ts';
import { isWithin, nameOf, parentOf } from './path.ts';

interface Listing<T> {
  /** By `nameKey`. */
  entries: Map<string, T>;
  /** Absent where only single entries are known. */
  listedAt?: number;
}

/** What is known of the entries in a card's folders, found again under any spelling of a path. */
export class Listings<T> {
  private readonly folders = new Map<string, Listing<T>>();

  constructor(private readonly now = () => performance.now()) {}

  /** All of a folder's entries by `nameKey`, if it was listed no longer ago than that. */
  of(folder: string, maxAgeMs = Infinity): Map<string, T> | undefined {
    const { entries, listedAt } = this.folders.get(nameKey(folder)) ?? {};
    return listedAt !== undefined && this.now() - listedAt <= maxAgeMs ? entries : undefined;
  }

  /** Those of a folder's entries that are known, whether or not it was listed. */
  knownIn(folder: string): T[] {
    return [...(this.folders.get(nameKey(folder))?.entries.values() ?? [])];
  }

  at(path: string): T | undefined {
    return this.folders.get(nameKey(parentOf(path)))?.entries.get(nameKey(nameOf(path)));
  }

  /** Takes these for all that the folder holds. */
  keep(folder: string, all: readonly (T & { name: string })[]): Map<string, T> {
    const entries = new Map<string, T>(all.map((entry) => [nameKey(entry.name), entry]));
    this.folders.set(nameKey(folder), { entries, listedAt: this.now() });
    return entries;
  }

  set(path: string, entry: T): void {
    const key = nameKey(parentOf(path));
    const listing = this.folders.get(key) ?? { entries: new Map<string, T>() };
    this.folders.set(key, listing);
    listing.entries.set(nameKey(nameOf(path)), entry);
  }

  /** Drops an entry, and all that is known below it. */
  forget(path: string): void {
    this.folders.get(nameKey(parentOf(path)))?.entries.delete(nameKey(nameOf(path)));
    for (const folder of this.folders.keys()) {
      if (isWithin(folder, nameKey(path))) this.folders.delete(folder);
    }
  }
}
