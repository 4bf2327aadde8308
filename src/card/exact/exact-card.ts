import type { JobOptions } from '../../support/job.ts';
import { Mutex } from '../../support/mutex.ts';
import { CardError, isCardError } from '../card-error.ts';
import type { Card } from '../card.ts';
import { forwardCard } from '../forward-card.ts';
import { numberedName, unusedName } from '../names.ts';
import { joinPath, nameOf, parentOf, samePath, splitPath } from '../path.ts';
import { lookalikeKey } from '../short-names.ts';
import { PathChecker } from './path-checker.ts';

/** The stock web page, or a computer, may change the card meanwhile. */
const MAX_AGE_BEFORE_CHANGE_MS = 10_000;

/**
 * Makes every operation on `card` touch the entry that it names, or refuse. A FAT card by itself
 * may open another: see `short-names.ts`.
 */
export function exactCard(card: Card, now = () => performance.now()): Card {
  const paths = new PathChecker(card, now);
  /** Otherwise two writes could each find that the other's name is free. */
  const writes = new Mutex();

  function resolve(path: string, signal?: AbortSignal, maxAgeMs?: number) {
    splitPath(path);
    return paths.check(path, { signal, maxAgeMs });
  }

  async function checkExisting(path: string, signal?: AbortSignal, maxAgeMs?: number) {
    const found = await resolve(path, signal, maxAgeMs);
    if (found !== 'exact') throw new CardError(found === 'unreachable' ? found : 'not-found', path);
  }

  async function checkTarget(path: string, signal?: AbortSignal) {
    const found = await resolve(path, signal, MAX_AGE_BEFORE_CHANGE_MS);
    if (found === 'lookalike' || found === 'unreachable') throw new CardError(found, path);
    // The Pico would create it without the space.
    if (found === 'absent' && path.includes('/ ')) throw new CardError('bad-path', path);
  }

  async function rename(from: string, to: string, job?: JobOptions) {
    await checkTarget(to, job?.signal);
    paths.forget(from);
    await card.rename(from, to, job);
    paths.noteCreated(to);
  }

  /** `Muller.rdc` stands in the way of `Müller.rdc`, so it steps aside first. */
  async function renameToLookalike(from: string, to: string) {
    const names = (await card.list(parentOf(to))).map(({ name }) => name);
    const detour = joinPath(parentOf(to), unusedName(numberedName(nameOf(to), 2), names));
    await rename(from, detour);
    try {
      await rename(detour, to);
    } catch (error) {
      await rename(detour, from);
      throw error;
    }
  }

  return {
    ...forwardCard(card),

    async list(folder, options = {}) {
      await checkExisting(folder, options.signal);
      const entries = await card.list(folder, options);
      // An old Pico core lists a long name as an empty one.
      for (const { name } of entries) if (name === '') options.onUnlisted?.(folder);
      const named = entries.filter(({ name }) => name !== '');
      paths.noteListing(folder, named);
      return named;
    },

    async stat(path) {
      const found = await resolve(path);
      if (found === 'unreachable') throw new CardError(found, path);
      return found === 'exact' ? card.stat(path) : undefined;
    },

    async read(path, options) {
      await checkExisting(path, options?.signal);
      return card.read(path, options);
    },

    write: (path, bytes, options) =>
      writes.run(async () => {
        await checkTarget(path, options?.signal);
        await card.write(path, bytes, options);
        paths.noteCreated(path);
      }, options?.signal),

    async rename(from, to, options) {
      await checkExisting(from, options?.signal, MAX_AGE_BEFORE_CHANGE_MS);
      await rename(from, to, options).catch((error: unknown) => {
        const standsInItsOwnWay =
          isCardError(error, 'lookalike') &&
          samePath(parentOf(from), parentOf(to)) &&
          lookalikeKey(nameOf(from)) === lookalikeKey(nameOf(to));
        if (!standsInItsOwnWay) throw error;
        return renameToLookalike(from, to);
      });
    },

    async remove(path, options) {
      await checkExisting(path, undefined, MAX_AGE_BEFORE_CHANGE_MS);
      paths.forget(path);
      await card.remove(path, options);
    },

    async makeFolder(path) {
      await checkTarget(path);
      await card.makeFolder(path);
      paths.noteCreated(path);
    },
  };
}
