import type { Bytes } from '../support/bytes.ts';
import type { JobOptions } from '../support/job.ts';
import { isCardError } from './card-error.ts';
import type { Card, CardEntry, ListOptions, ReadOptions } from './card.ts';
import { joinPath, nameOf, parentOf } from './path.ts';

export interface PathEntry extends CardEntry {
  path: string;
}

export async function readIfPresent(
  card: Card,
  path: string,
  options?: ReadOptions,
): Promise<Bytes | undefined> {
  try {
    return await card.read(path, options);
  } catch (error) {
    if (isCardError(error, 'not-found')) return undefined;
    throw error;
  }
}

/** The path may have been typed into a file by hand, so it can be one that no card holds. */
export async function isFile(card: Card, path: string): Promise<boolean> {
  return (await sizeOfFile(card, path)) !== undefined;
}

/** `undefined` where the card has no file that it can reach by this path. */
export async function sizeOfFile(card: Card, path: string): Promise<number | undefined> {
  try {
    const entry = await card.stat(path);
    return entry?.kind === 'file' ? entry.size : undefined;
  } catch (error) {
    if (isCardError(error, 'bad-path', 'not-a-folder', 'unreachable')) return undefined;
    throw error;
  }
}

export async function removeIfPresent(card: Card, path: string): Promise<void> {
  if (await card.stat(path)) await card.remove(path);
}

/** A folder that lists as empty can hold files that the browser hides. It then stays. */
export async function removeIfEmpty(card: Card, folder: string): Promise<void> {
  const isFolder = (await card.stat(folder))?.kind === 'folder';
  if (!isFolder || (await card.list(folder)).length > 0) return;
  try {
    await card.remove(folder);
  } catch (error) {
    if (!isCardError(error, 'not-empty')) throw error;
  }
}

/** A Mac moves or removes `._name` along with `name`, so that file may be gone by its turn. */
export async function unlessGoneWithItsFile(path: string, change: Promise<void>): Promise<void> {
  try {
    await change;
  } catch (error) {
    if (!nameOf(path).startsWith('._') || !isCardError(error, 'not-found')) throw error;
  }
}

export async function writeWithFolders(
  card: Card,
  path: string,
  bytes: Uint8Array,
  options?: JobOptions,
): Promise<void> {
  await card.makeFolder(parentOf(path));
  await card.write(path, bytes, options);
}

/** Everything below a folder, each folder before its contents. What `skip` picks is left whole. */
export async function* walk(
  card: Pick<Card, 'list'>,
  folder: string,
  options: Omit<ListOptions, 'onProgress'> & { skip?: (entry: PathEntry) => boolean } = {},
): AsyncGenerator<PathEntry> {
  const { signal, skip, onUnlisted } = options;
  signal?.throwIfAborted();
  for (const child of await card.list(folder, { signal, onUnlisted })) {
    const entry = { ...child, path: joinPath(folder, child.name) };
    if (skip?.(entry)) continue;
    yield entry;
    if (entry.kind === 'folder') yield* walk(card, entry.path, options);
  }
}

/** Dot files, and the bookkeeping that Windows leaves on a card. */
export function isHidden({ name }: Pick<CardEntry, 'name'>): boolean {
  return /^(\.|System Volume Information$|\$RECYCLE\.BIN$)/i.test(name);
}

/** Settles to `undefined` where the card refuses the path, as opposed to failing. */
export async function unlessRefused<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (isCardError(error, 'bad-path', 'not-found', 'not-a-file', 'not-a-folder')) return undefined;
    throw error;
  }
}
