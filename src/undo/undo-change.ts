import { RDLINK_FOLDER } from '../card/folders.ts';
import { isWithin } from '../card/path.ts';
import type { Connection } from '../connection/connection.ts';
import {
  isLook,
  LOOK_PATH,
  readLookFile,
  STOCK_LOOK,
  writeLook,
  type Look,
} from '../settings/look/look.ts';
import type { JobOptions } from '../support/job.ts';
import { UndoStore, type UndoEntry } from './undo-store.ts';

/**
 * Undoes a repair or a restore, on whichever way to the card it was made. Resolves to the pictures
 * that stay because they have come into use since.
 */
export async function undoChange(
  connection: Connection,
  entry: UndoEntry,
  job: JobOptions = {},
): Promise<string[]> {
  const { card, control, rdLink } = connection;
  const look = await lookBefore(connection, entry);
  // A running RdLink keeps its own folder to itself.
  const steps = entry.steps?.filter(({ path }) => !rdLink || !isWithin(path, RDLINK_FOLDER));
  const kept = await new UndoStore(card).undo({ ...entry, steps }, job);
  await control?.reloadSettings();
  if (look) await writeLook(connection, look);
  return kept;
}

/** The mode and brightness to set, where putting a file back will not do it. */
async function lookBefore(
  { card, rdLink }: Connection,
  { summary, steps = [] }: UndoEntry,
): Promise<Look | undefined> {
  const { look } = { ...(summary.code === 'restore' ? summary.facts : undefined) };
  if (isLook(look)) return look;
  const step = steps.find(({ path }) => path === LOOK_PATH);
  if (!rdLink || step?.did !== 'write') return undefined;
  return (step.original ? await readLookFile(card, step.original) : undefined) ?? STOCK_LOOK;
}
