import { sameBytes } from '../support/bytes.ts';
import { Problem } from '../support/problem.ts';
import { isCardError } from './card-error.ts';
import type { Card, CardEntry } from './card.ts';
import { forwardCard } from './forward-card.ts';
import { isHidden } from './operations.ts';
import { foldCase, joinPath, samePath } from './path.ts';

const SAMPLE_BYTES = 4096;
/** Enough to tell two cards apart, however much a job looks at. */
const MAX_OBSERVATIONS = 12;
/** Settings are this small, and they are what tells two copies of one card apart. */
const MAX_OBSERVED_FILE_BYTES = 256;

type Check = () => Promise<boolean>;

const guarded = new WeakSet<Card>();

/**
 * `card` for the length of one job. A reader gives no sign of a new card: it appears at the same
 * path. So before each change, this looks whether the card still shows the last one, or before the
 * first, what the job has seen of it and `isExpectedCard`; and whether a listed file still has its
 * size.
 */
export function sameCard(card: Card, isExpectedCard: Check = () => Promise.resolve(true)): Card {
  // A display notices a swap itself, and each look would cost a round trip.
  if (card.slow || guarded.has(card)) return card;
  const observations = new Map<string, Check>();
  const listedSizes = new Map<string, number>();
  let lastChange: Check | undefined;

  async function change(path: string, work: () => Promise<void>, shows: Check): Promise<void> {
    const size = listedSizes.get(foldCase(path));
    const isAsListed = async () => size === undefined || (await card.stat(path))?.size === size;
    const checks = lastChange ? [lastChange] : [isExpectedCard, ...observations.values()];
    for (const check of [...checks, isAsListed]) await verify(check);
    listedSizes.delete(foldCase(path));
    await work();
    lastChange = shows;
  }

  function observe(path: string, stillHolds: Check): void {
    if (observations.size < MAX_OBSERVATIONS && !observations.has(path)) {
      observations.set(path, stillHolds);
    }
  }

  const has = async (path: string) => (await card.stat(path)) !== undefined;

  const wrapper: Card = {
    ...forwardCard(card),

    async list(folder, options) {
      const entries = await card.list(folder, options);
      for (const { name, kind, size } of ownersEntries(entries)) {
        if (kind === 'file') listedSizes.set(foldCase(joinPath(folder, name)), size);
      }
      const seen = summaryOf(entries);
      observe(folder, async () => summaryOf(await card.list(folder)) === seen);
      return entries;
    },

    async read(path, options = {}) {
      const bytes = await card.read(path, options);
      const range = { offset: options.offset, length: options.length };
      if (bytes.length <= MAX_OBSERVED_FILE_BYTES) {
        observe(path, async () => sameBytes(await card.read(path, range), bytes));
      }
      return bytes;
    },

    async write(path, bytes, options) {
      // The next card may have got the same batch earlier, and so show the last write too.
      if (lastChange && card.changeCountAt) await verify(isExpectedCard);
      const range = { offset: Math.max(0, bytes.length - SAMPLE_BYTES) >> 1, length: SAMPLE_BYTES };
      const sample = bytes.slice(range.offset, range.offset + range.length);
      return change(
        path,
        () => card.write(path, bytes, options),
        async () => sameBytes(await card.read(path, range), sample),
      );
    },

    rename: (from, to, options) =>
      change(
        from,
        () => card.rename(from, to, options),
        async () => (await has(to)) && (samePath(from, to) || !(await has(from))),
      ),

    remove: (path, options) =>
      change(
        path,
        () => card.remove(path, options),
        async () => !(await has(path)),
      ),

    async makeFolder(path) {
      if ((await card.stat(path))?.kind === 'folder') return;
      await change(
        path,
        () => card.makeFolder(path),
        async () => ownersEntries(await card.list(path)).length === 0,
      );
    },
  };
  guarded.add(wrapper);
  return wrapper;
}

/** Computers add and drop hidden files on a card by themselves. */
function ownersEntries(entries: readonly CardEntry[]): CardEntry[] {
  return entries.filter((entry) => !isHidden(entry));
}

function summaryOf(entries: readonly CardEntry[]): string {
  return ownersEntries(entries)
    .map(({ name, size }) => `${name}/${size}`)
    .sort()
    .join('/');
}

async function verify(check: Check): Promise<void> {
  if (!(await check().catch(missingIsFalse))) throw new Problem('card/swapped', {});
}

function missingIsFalse(error: unknown): false {
  if (isCardError(error, 'not-found', 'not-a-file', 'not-a-folder')) return false;
  throw error;
}
