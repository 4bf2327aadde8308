import type { Card } from '../card/card.ts';
import { readIfPresent } from '../card/operations.ts';
import { foldCase, joinPath, parentOf } from '../card/path.ts';
import type { JobOptions } from '../support/job.ts';
import type { PlannedChange } from './change.ts';
import type { RecordedChange } from './undo-record.ts';

/** Copies into `folder` whatever the changes will overwrite, and spells them out step by step. */
export async function keepOriginals(
  card: Card,
  folder: string,
  changes: readonly PlannedChange[],
  { signal, onProgress }: JobOptions,
): Promise<RecordedChange[]> {
  const steps: RecordedChange[] = [];
  const folders = new Set(['/']);
  const needFolder = async (path: string) => {
    if (folders.has(foldCase(path))) return;
    folders.add(foldCase(path));
    if ((await card.stat(path))?.kind === 'folder') return;
    await needFolder(parentOf(path));
    steps.push({ did: 'make-folder', path });
  };

  for (const [index, change] of changes.entries()) {
    signal?.throwIfAborted();
    onProgress?.(index, changes.length);
    const { path } = change;
    const copy = joinPath(folder, `${index}.bin`);
    switch (change.do) {
      case 'write': {
        const old = await readIfPresent(card, path, { signal });
        if (old) await card.write(copy, old, { signal });
        else await needFolder(parentOf(path));
        steps.push({ did: 'write', path, crc: change.crc, original: old && copy });
        break;
      }
      case 'move':
        await needFolder(parentOf(change.to));
        steps.push({ did: 'move', path, to: change.to });
        break;
      case 'set-aside':
        if (await card.stat(path)) steps.push({ did: 'move', path, to: copy });
        break;
      case 'make-folder':
        await needFolder(path);
        break;
      case 'remove-empty-folder':
        steps.push({ did: 'remove-folder', path });
    }
  }
  return steps;
}
