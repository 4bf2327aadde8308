import { concernsOneFile, isCardError } from '../../card/card-error.ts';
import type { Connection } from '../../connection/connection.ts';
import type { Credentials } from '../../connection/control.ts';
import { wifiText } from '../../connection/wifi-text.ts';
import { LOOK_PATH, lookFile, writeLook, type Look } from '../../settings/look/look.ts';
import { writeWifi } from '../../settings/wifi/wifi-pair.ts';
import type { Bytes } from '../../support/bytes.ts';
import { crc32 } from '../../support/crc32.ts';
import { isProblem, Problem, toProblemData, type ProblemData } from '../../support/problem.ts';
import type { TransferJob } from '../../transfers/transfer-queue.ts';
import type { PlannedChange } from '../../undo/change.ts';
import { UndoStore, type UndoEntry } from '../../undo/undo-store.ts';
import { checkRoom } from '../limits.ts';
import type { Remark } from '../problems.ts';
import { inSteps, totalSize } from '../progress.ts';
import type { RestorePlan } from './plan-restore.ts';
import { changedHalves, pairToWrite, WIFI_PATHS, type WifiPlan } from './plan-wifi.ts';

export interface RestoreRequest {
  /** The zip's name. */
  source: string;
  /** What the owner typed for the half of the Wi-Fi pair that the backup lacks. */
  typed?: Bytes;
  /** Called before the first change. From then on the restore can be undone, even if it fails. */
  onUndoable?: (entry: UndoEntry) => void;
}

export interface Restored {
  fileCount: number;
  /** `half` where a card with no Wi-Fi got the one half that the backup has. */
  wifi?: { is: 'kept' | 'half' } | { is: 'written'; network: string };
  look?: 'shown' | 'on-card' | 'left-out' | ProblemData;
  renamed: Remark[];
  leftOut: Remark[];
}

/** Adds and replaces, and deletes nothing. What it replaces is kept on the card, for undo. */
export async function restore(
  connection: Connection,
  plan: RestorePlan,
  { source, typed, onUndoable }: RestoreRequest,
  job: Partial<TransferJob> = {},
): Promise<Restored> {
  const { card } = connection;
  const { signal, onFiles } = job;
  const { folders, files, renamed, look } = plan;
  const wifi = plan.wifi && pairToWrite(plan.wifi, typed);
  const halves = plan.wifi && wifi ? changedHalves(plan.wifi, wifi) : [];
  const outcome = plan.wifi && wifiOutcome(plan.wifi, wifi);
  const total = files.length + halves.length;
  const leftOut = [...plan.leftOut];
  if (total + folders.length === 0 && !look) {
    return { fileCount: 0, wifi: outcome, renamed, leftOut };
  }

  // Either way each file needs room once: as a new one, or for its original.
  await checkRoom(card, files);
  const write = (path: string, crc: number): PlannedChange => ({ do: 'write', path, crc });
  const changes = [
    ...folders.map((path): PlannedChange => ({ do: 'make-folder', path })),
    ...files.map(({ path, crc }) => write(path, crc)),
    ...halves.map((half) => write(WIFI_PATHS[half], crc32(wifi![half]))),
  ];
  const isRunning = connection.can.setLook;
  if (look && !isRunning) changes.push(write(LOOK_PATH, crc32(lookFile(look.restored))));
  const facts = { source, files: total, look: isRunning ? look?.present : undefined };
  // A zip for the card starts empty, and its record would only litter the real one.
  if (connection.can.seeCard) {
    const entry = await new UndoStore(card)
      .record({ code: 'restore', facts }, changes, { signal })
      .catch((cause: unknown) => {
        throw isCardError(cause, 'full')
          ? new Problem('files/no-room-for-undo', {}, { cause })
          : cause;
      });
    onUndoable?.(entry);
  }

  let fileCount = 0;
  onFiles?.(0, total);
  for (const folder of folders) {
    signal?.throwIfAborted();
    await card.makeFolder(folder);
  }
  const step = inSteps(job, totalSize(files));
  for (const { path, size, read } of files) {
    try {
      await card.write(path, await read(), step(size));
      fileCount++;
      onFiles?.(fileCount, total);
    } catch (error) {
      if (!concernsOneFile(error)) throw error;
      leftOut.push({ path, reason: toProblemData(error) });
    }
  }
  signal?.throwIfAborted();
  if (wifi) await writeWifi(card, wifi);
  fileCount += halves.length;
  onFiles?.(fileCount, total);
  return {
    fileCount,
    wifi: outcome,
    renamed,
    leftOut,
    look: look && (await restoreLook(connection, look.restored)),
  };
}

function wifiOutcome({ missing }: WifiPlan, written: Credentials | undefined): Restored['wifi'] {
  if (!written) return { is: 'kept' };
  const isHalf = missing && written[missing].length === 0;
  return isHalf ? { is: 'half' } : { is: 'written', network: wifiText(written.name) };
}

async function restoreLook(connection: Connection, look: Look): Promise<Restored['look']> {
  try {
    return await writeLook(connection, look);
  } catch (error) {
    if (!isProblem(error, 'settings/mode-would-crash', 'settings/newer-file')) throw error;
    return toProblemData(error);
  }
}
