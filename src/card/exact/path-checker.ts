import { untilAborted } from '../../support/until-aborted.ts';
import { isCardError } from '../card-error.ts';
import type { Card, CardEntry } from '../card.ts';
import { nameKey } from '../names.ts';
import { foldCase, isAscii, isWithin, joinPath, nameOf, parentOf } from '../path.ts';
import { isShortName, lookalikeKey, lookalikesOf } from '../short-names.ts';

/** What the card would do with a path. */
export type Aim =
  /** It opens the entry of that name, if there is one. */
  | 'exact'
  /** It finds nothing, and nothing has that name. */
  | 'absent'
  /** Nothing has that name, but it opens another entry. */
  | 'lookalike'
  /** An entry has that name, but it opens another, or none. */
  | 'unreachable';

interface Listing {
  /** Each name under its `nameKey`. */
  names: Map<string, string>;
  listedAt: number;
}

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
  private readonly listings = new Map<string, Listing>();

  constructor(
    private readonly card: Card,
    private readonly now: () => number,
  ) {}

  async check(path: string, options: CheckOptions = {}): Promise<Aim> {
    if (path === '/') return 'exact';
    const [folder, name] = [parentOf(path), nameOf(path)];
    const above = await this.check(folder, options);
    if (above !== 'exact' || !(isShortName(name) || name.startsWith(' '))) return above;

    const { signal, maxAgeMs = Infinity } = options;
    const kept = this.listings.get(foldCase(folder));
    let names = kept && this.now() - kept.listedAt <= maxAgeMs ? kept.names : undefined;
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

  noteListing(folder: string, entries: readonly CardEntry[]): Map<string, string> {
    const names = new Map(entries.map(({ name }) => [nameKey(name), name]));
    this.listings.set(foldCase(folder), { names, listedAt: this.now() });
    return names;
  }

  noteCreated(path: string): void {
    if (path === '/') return;
    this.listings.get(foldCase(parentOf(path)))?.names.set(nameKey(nameOf(path)), nameOf(path));
    this.noteCreated(parentOf(path));
  }

  /** Call it before a removal, since one that fails may have happened all the same. */
  forget(path: string): void {
    this.listings.get(foldCase(parentOf(path)))?.names.delete(nameKey(nameOf(path)));
    for (const folder of this.listings.keys()) {
      if (isWithin(folder, path)) this.listings.delete(folder);
    }
  }

  /**
   * Where a lookalike is listed too, a third spelling tells whether this card confuses them: a
   * computer, and for accents a Pico, keeps them apart.
   */
  private async mayOpenAnother(path: string, names: Map<string, string>, signal?: AbortSignal) {
    const name = nameOf(path);
    const key = lookalikeKey(name);
    if ([...names.values()].filter((each) => lookalikeKey(each) === key).length < 2) return false;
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

  private async listAfresh(folder: string, signal?: AbortSignal): Promise<Map<string, string>> {
    try {
      return this.noteListing(folder, await this.card.list(folder, { signal }));
    } catch (error) {
      if (isCardError(error, 'not-found', 'not-a-folder')) return new Map();
      throw error;
    }
  }
}
