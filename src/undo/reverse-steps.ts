import type { Card } from '../card/card.ts';
import { readIfPresent, removeIfEmpty, writeWithFolders } from '../card/operations.ts';
import { foldCase, parentOf } from '../card/path.ts';
import { sameBytes } from '../support/bytes.ts';
import { crc32 } from '../support/crc32.ts';
import type { JobOptions } from '../support/job.ts';
import { Problem } from '../support/problem.ts';
import type { RecordedChange } from './undo-record.ts';

type Reversal = () => Promise<void>;

/**
 * Reverses those steps that were taken, since the work or an earlier undo may have been cut short.
 * It looks at every path before touching any, and refuses where it would overwrite later work. A
 * file that the steps added is handed to `remove` in its turn.
 */
export async function reverseSteps(
  card: Card,
  steps: readonly RecordedChange[],
  remove: (path: string) => Promise<void>,
  { signal, onProgress }: JobOptions,
): Promise<void> {
  const reversals: Reversal[] = [];
  const vacated = new Set<string>();
  for (const step of (await stepsThatMayHaveRun(card, steps)).toReversed()) {
    signal?.throwIfAborted();
    const reversal = await reverse(card, step, vacated, remove, signal);
    if (reversal) reversals.push(reversal);
  }
  for (const [index, reversal] of reversals.entries()) {
    signal?.throwIfAborted();
    onProgress?.(index, reversals.length);
    await reversal();
  }
}

/** Where a file was never moved out of the way, nothing can have been put in its place. */
async function stepsThatMayHaveRun(card: Card, steps: readonly RecordedChange[]) {
  const unmoved = new Set<string>();
  const reached: RecordedChange[] = [];
  for (const step of steps) {
    const isBlocked = unmoved.has(foldCase(step.did === 'move' ? step.to : step.path));
    if (step.did === 'move' && (isBlocked || !(await card.stat(step.to)))) {
      unmoved.add(foldCase(step.path));
    } else if (!isBlocked) {
      reached.push(step);
    }
  }
  return reached;
}

/** `vacated` collects the paths that the reversals so far will leave free. */
async function reverse(
  card: Card,
  step: RecordedChange,
  vacated: Set<string>,
  remove: (path: string) => Promise<void>,
  signal?: AbortSignal,
): Promise<Reversal | undefined> {
  const { path } = step;
  switch (step.did) {
    case 'write': {
      const { original, crc } = step;
      const current = await readIfPresent(card, path, { signal });
      if (current && crc32(current) !== crc) {
        if (original && sameBytes(current, await card.read(original, { signal }))) return undefined;
        throw new Problem('undo/changed-since', { path });
      }
      if (!original) {
        vacated.add(foldCase(path));
        return () => remove(path);
      }
      return async () =>
        writeWithFolders(card, path, await card.read(original, { signal }), { signal });
    }
    case 'move':
      if (!vacated.has(foldCase(path)) && (await card.stat(path))) {
        throw new Problem('undo/changed-since', { path });
      }
      vacated.add(foldCase(step.to));
      return async () => {
        await card.makeFolder(parentOf(path));
        await card.rename(step.to, path);
      };
    case 'make-folder':
      vacated.add(foldCase(path));
      return () => removeIfEmpty(card, path);
    case 'remove-folder':
      return () => card.makeFolder(path);
  }
}
