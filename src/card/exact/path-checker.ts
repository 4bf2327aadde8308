import { untilAborted } from '../../support/until-aborted.ts';
import { isCardError } from '../card-error.ts';
import type { Card, CardEntry } from '../card.ts';
import { Listings } from '../listings.ts';
import { nameKey } from '../names.ts';
import { isAscii, joinPath, nameOf, parentOf } from '../path.ts';
import { isShortName, lookalikeKey, lookalikesOf } from '../short-names.ts';

/** What the card would do with a path. */
export type Resolution =
  /** It opens the entry of that name, if there is one. */
  | 'exact'
  /** It finds nothing, and nothing has that name. */
  | 'absent'
  /** Nothing has that name, but it opens another entry. */
  | 'lookalike'
  /** An entry has that name, but it opens another, or none. */
  | 'unreachable';

/** A folder's entries by their `nameKey`. */
type Names = Map<string, { name: string }>;

interface CheckOptions {
  signal?: AbortSignal;
  /** A listing that is older is made again before it is trusted. */
  maxAgeMs?: number;
}

/**
 * Compares what a card finds under a path with what it lists. Only short names and those with a
 * leading space are in doubt, and listings are kept, so most paths cost no request.
 */
export class PathChecker {
  private readonly listings: Listings<{ name: string }>;

  constructor(
    private readonly card: Card,
    now: () => number,
  ) {
    this.listings = new Listings(now);
  }

  async check(path: string, options: CheckOptions = {}): Promise<Resolution> {
    if (path === '/') return 'exact';
    const [folder, name] = [parentOf(path), nameOf(path)];
    const above = await this.check(folder, options);
    if (above !== 'exact' || !(isShortName(name) || name.startsWith(' '))) return above;

    const { signal, maxAgeMs } = options;
    let names = this.listings.of(folder, maxAgeMs);
    // A plain name is its own short name, so its entry is always the one that is found.
    const isPlain = isAscii(name) && !name.startsWith(' ');
    if (isPlain && names?.has(nameKey(name))) return 'exact';

    const isFound = await this.finds(path, signal);
    if (isPlain && !isFound) return 'absent';
    if (names?.has(nameKey(name)) !== isFound) names = await this.listAfresh(folder, signal);
    if (!names.has(nameKey(name))) return isFound ? 'lookalike' : 'absent';
    if (!isFound) return 'unreachable';
    return isPlain || !(await this.mayOpenAnother(path, names, signal)) ? 'exact' : 'unreachable';
  }

  noteListing(folder: string, entries: readonly CardEntry[]): Names {
    return this.listings.keep(folder, entries);
  }

  noteCreated(path: string): void {
    if (path === '/') return;
    this.listings.set(path, { name: nameOf(path) });
    this.noteCreated(parentOf(path));
  }

  /** Call it before a removal, since one that fails may have happened all the same. */
  forget(path: string): void {
    this.listings.forget(path);
  }

  /**
   * Where a lookalike is listed too, a third spelling tells whether this card confuses them: a
   * computer, and for accents a Pico, keeps them apart.
   */
  private async mayOpenAnother(path: string, names: Names, signal?: AbortSignal) {
    const name = nameOf(path);
    const key = lookalikeKey(name);
    if ([...names.values()].filter((each) => lookalikeKey(each.name) === key).length < 2)
      return false;
    const unlisted = [...lookalikesOf(name)].find((each) => !names.has(nameKey(each)));
    return !unlisted || this.finds(joinPath(parentOf(path), unlisted), signal);
  }

  private async finds(path: string, signal?: AbortSignal): Promise<boolean> {
    try {
      return (await untilAborted(this.card.stat(path), signal)) !== undefined;
    } catch (error) {
      // A Pico with RdLink 1.1, and a browser, refuse a leading space outright.
      if (isCardError(error, 'bad-path') && path.includes('/ ')) return false;
      throw error;
    }
  }

  private async listAfresh(folder: string, signal?: AbortSignal): Promise<Names> {
    try {
      return this.noteListing(folder, await this.card.list(folder, { signal }));
    } catch (error) {
      if (isCardError(error, 'not-found', 'not-a-folder')) return new Map();
      throw error;
    }
  }
}
