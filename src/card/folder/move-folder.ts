import type { JobOptions } from '../../support/job.ts';
import { Problem } from '../../support/problem.ts';
import { CardError, isCardError } from '../card-error.ts';
import { CardGuard } from '../guard/card-guard.ts';
import { unlessGoneWithItsFile, walk, type PathEntry } from '../operations.ts';
import type { FolderSteps } from './folder-steps.ts';

/**
 * No browser moves a folder, so this moves its files one by one to `to`, which must be free. Where
 * that fails, is cancelled or would leave hidden files behind, it moves them all back. Once the
 * card is closed or swapped it does nothing more, and each file is in one of the two folders.
 */
export async function moveFolder(steps: FolderSteps, from: string, to: string, job: JobOptions) {
  const { signal, onProgress } = job;
  // The connection's guard sees only one change, and cannot look in between its steps.
  const { card } = new CardGuard(steps);
  const entries: PathEntry[] = [];
  for await (const entry of walk(card, from, { signal })) entries.push(entry);
  const folders = [
    from,
    ...entries.filter(({ kind }) => kind === 'folder').map(({ path }) => path),
  ];
  const files = entries.filter(({ kind }) => kind === 'file');
  const total = files.reduce((sum, { size }) => sum + size, 0);
  const targetOf = (path: string) => to + path.slice(from.length);
  const reversals: (() => Promise<void>)[] = [];

  try {
    for (const folder of folders) {
      signal?.throwIfAborted();
      await card.makeFolder(targetOf(folder));
      reversals.push(() => card.remove(targetOf(folder)));
    }
    let done = 0;
    for (const { path, size } of files) {
      await unlessGoneWithItsFile(path, card.rename(path, targetOf(path), { signal }));
      reversals.push(() => unlessGoneWithItsFile(path, card.rename(targetOf(path), path)));
      done += size;
      onProgress?.(done, total);
    }
    for (const folder of folders.toReversed()) {
      await card.remove(folder);
      reversals.push(() => card.makeFolder(folder));
    }
  } catch (error) {
    if (reversals.length === 0) throw error;
    try {
      for (const reverse of reversals.toReversed()) await reverse();
    } catch (cause) {
      throw new Problem('card/half-moved', { from, to }, { cause });
    }
    throw isCardError(error, 'not-empty') ? new CardError('hidden-files', from) : error;
  }
}
