import { sameBytes } from '../../support/bytes.ts';
import { crc32 } from '../../support/crc32.ts';
import type { Journal } from './journal-format.ts';
import { readJournal } from './journal.ts';
import type { SectorWrite, Volume } from './volume.ts';

export interface UnfinishedChange {
  /** A change is abandoned where something else has written to the card since. */
  remedy: 'undo' | 'finish' | 'abandon';
  /** If these are cut short too, the next connection still finds the journal and carries on. */
  writes: SectorWrite[];
}

/** Works out, by reading only, what to do about a change that was cut short. */
export async function findUnfinishedChange(
  volume: Volume,
  anchors: readonly number[],
): Promise<UnfinishedChange | undefined> {
  let found;
  for (const anchor of anchors) found ??= await readJournal(volume, anchor);
  if (!found) return undefined;
  const { journal, erase } = found;
  const made = await countStepsMade(volume, journal);
  if (made === undefined) return { remedy: 'abandon', writes: [erase] };
  if (made > journal.invisibleSteps) {
    return { remedy: 'finish', writes: [...journal.steps.slice(made), erase] };
  }
  // Data in clusters that are not all allocated yet may have been overwritten.
  const undo = journal.steps
    .slice(0, made)
    .map(({ sector, before }) => ({ sector, bytes: before }));
  return { remedy: 'undo', writes: [...undo.reverse(), erase] };
}

/** `undefined` unless the card is exactly as some number of the steps left it. */
async function countStepsMade(
  volume: Volume,
  { steps, witnesses }: Journal,
): Promise<number | undefined> {
  for (const { sector, crc } of witnesses) {
    if (crc32(await volume.read(sector)) !== crc) return undefined;
  }
  let made = 0;
  for (const [index, { sector, bytes }] of steps.entries()) {
    if (sameBytes(await volume.read(sector), bytes)) made = index + 1;
  }
  const expected = new Map(steps.toReversed().map(({ sector, before }) => [sector, before]));
  for (const { sector, bytes } of steps.slice(0, made)) expected.set(sector, bytes);
  for (const [sector, bytes] of expected) {
    if (!sameBytes(await volume.read(sector), bytes)) return undefined;
  }
  return made;
}
