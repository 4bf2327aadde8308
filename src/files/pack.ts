import { isCardError } from '../card/card-error.ts';
import type { Card } from '../card/card.ts';
import type { PathEntry } from '../card/operations.ts';
import { joinPath } from '../card/path.ts';
import type { Bytes } from '../support/bytes.ts';
import type { JobOptions } from '../support/job.ts';
import { toProblemData } from '../support/problem.ts';
import { writeZip, type ZipItem } from '../support/zip.ts';
import { isClutter } from './file-types.ts';
import { checkLimits, sizeFault } from './limits.ts';
import type { Remark } from './problems.ts';
import { readInOrder } from './read-in-order.ts';

/**
 * In a reader, compressing thousands of stills would take several times as long as reading them.
 * Animations take up most of a card, and are always compressed.
 */
const SMALL_FILES = { belowBytes: 65_536, compressedUpTo: 1000 };

/** Reads many files from a card. One that cannot be read is noted, and does not stop the rest. */
export class Packer {
  readonly leftOut: Remark[] = [];

  constructor(
    private readonly card: Card,
    private readonly job: JobOptions = {},
  ) {}

  /** The entries with all that their folders hold, each folder before its contents. */
  async withContents(
    entries: readonly PathEntry[],
    skip: (entry: PathEntry) => boolean = isClutter,
  ): Promise<PathEntry[]> {
    const groups: PathEntry[][] = [];
    for (const entry of entries) {
      const tooLarge = sizeFault(entry);
      if (tooLarge) this.leftOut.push({ path: entry.path, reason: tooLarge });
      else groups.push([entry]);
      if (entry.kind === 'folder') groups.push(await this.contentsOf(entry.path, skip));
    }
    return groups.flat();
  }

  async contentsOf(folder: string, skip: (entry: PathEntry) => boolean): Promise<PathEntry[]> {
    const onUnlisted = () => {
      if (this.leftOut.at(-1)?.path === folder) return;
      this.leftOut.push({ path: folder, reason: { code: 'files/unlisted', facts: { folder } } });
    };
    const listing = this.card.list(folder, { signal: this.job.signal, onUnlisted });
    const children = ((await this.unlessUnreadable(folder, listing)) ?? [])
      .map((child) => ({ ...child, path: joinPath(folder, child.name) }))
      .filter((entry) => !skip(entry));
    return this.withContents(children, skip);
  }

  /** Zips `entries` under their paths from `folder` on. `edit` may change a file, or drop it. */
  async zip(
    folder: string,
    entries: readonly PathEntry[],
    {
      first = [],
      edit = (_, bytes) => bytes,
    }: { first?: ZipItem[]; edit?: (path: string, bytes: Bytes) => Bytes | undefined } = {},
  ): Promise<{ zip: Blob; fileCount: number }> {
    checkLimits(entries);
    const contents = this.read(entries);
    const isSmall = ({ size }: PathEntry) => size < SMALL_FILES.belowBytes;
    const compressAll =
      this.card.slow || entries.filter(isSmall).length <= SMALL_FILES.compressedUpTo;
    let fileCount = 0;
    async function* items(): AsyncGenerator<ZipItem> {
      yield* first;
      for await (const [entry, read] of contents) {
        const path = entry.path.slice(folder === '/' ? 1 : folder.length + 1);
        const bytes = read && edit(entry.path, read);
        if (bytes) fileCount++;
        const compress = compressAll || !isSmall(entry);
        if (bytes || entry.kind === 'folder') yield { path, bytes, compress };
      }
    }
    const zip = await writeZip(items());
    return { zip, fileCount };
  }

  private async *read(entries: readonly PathEntry[]) {
    for (const { entry, reading } of readInOrder(this.card, entries, this.job)) {
      yield [entry, await this.unlessUnreadable(entry.path, reading)] as const;
    }
  }

  private async unlessUnreadable<T>(path: string, work: Promise<T>): Promise<T | undefined> {
    try {
      return await work;
    } catch (error) {
      if (path === '/' || !isCardError(error, 'io', 'unreachable', 'bad-path')) throw error;
      // A card that has died fails here too, and must not pass for one with a few bad files.
      if (isCardError(error, 'io')) await this.card.list('/', { signal: this.job.signal });
      this.leftOut.push({ path, reason: toProblemData(error) });
      return undefined;
    }
  }
}
