import { isCardError } from '../../card/card-error.ts';
import type { Card } from '../../card/card.ts';
import { VARIABLES_FOLDER } from '../../card/folders.ts';
import { unlessGoneWithItsFile, walk, type PathEntry } from '../../card/operations.ts';
import { isWithin } from '../../card/path.ts';
import { References, type Followed } from '../../settings/pictures/references.ts';
import type { JobOptions } from '../../support/job.ts';
import { Problem } from '../../support/problem.ts';
import { inSteps, totalSize } from '../progress.ts';

/**
 * The owner's own Delete, and the only removal that takes a folder with all it holds. Resolves to
 * the selections that became "None", and to whether the playlist or hours lost a picture.
 */
export async function deleteEntries(
  card: Card,
  entries: readonly PathEntry[],
  job: JobOptions = {},
): Promise<Followed> {
  const { signal } = job;
  const onUnlisted = (folder: string) => {
    throw new Problem('files/unlisted', { folder });
  };
  const doomed = [...entries];
  for (const { path } of entries.filter(({ kind }) => kind === 'folder')) {
    for await (const inner of walk(card, path, { signal, onUnlisted })) doomed.push(inner);
  }

  // Deleting is the way out where a setting cannot be read.
  const despiteDamage = entries.some(({ path }) => isWithin(path, VARIABLES_FOLDER));
  const references = await References.on(card, { despiteDamage });
  const step = inSteps(job, totalSize(doomed));
  const removed: { from: string }[] = [];
  try {
    // In reverse, so that each folder is empty by its turn.
    for (const { path, size } of doomed.reverse()) {
      const { onProgress } = step(size);
      await unlessGoneWithItsFile(path, remove(card, path));
      removed.push({ from: path });
      onProgress?.(1, 1);
    }
  } catch (error) {
    // If the card fails here too, the card check finds what is left dangling.
    await references.follow(removed).catch(() => undefined);
    throw error;
  }
  // After deleting, since this writes under /variables, which may be among what is deleted.
  return references.follow(entries.map(({ path }) => ({ from: path })));
}

/** RdLink 1.0.0 reports a read-only file as a failure of the card. */
async function remove(card: Card, path: string): Promise<void> {
  try {
    await card.remove(path, { withHiddenFiles: true });
  } catch (cause) {
    const canStillBeRead = () => card.read(path, { length: 1 }).then(Boolean, () => false);
    if (!isCardError(cause, 'io') || !(await canStillBeRead())) throw cause;
    throw new Problem('files/not-deleted', { path }, { cause });
  }
}
