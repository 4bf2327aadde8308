import type { Card } from '../../card/card.ts';
import type { PathEntry } from '../../card/operations.ts';
import { joinPath, samePath } from '../../card/path.ts';
import type { TransferJob } from '../../transfers/transfer-queue.ts';
import { NamePlanner } from '../incoming/name-planner.ts';
import type { Incoming } from '../incoming/plan-writes.ts';
import { putFiles, type ClashQuestion, type PutResult } from '../incoming/put-files.ts';
import { Packer } from '../pack.ts';
import { refuseIntoItself } from './move.ts';

/** A copy beside its original gets a number. */
export async function copyEntries(
  card: Card,
  entries: readonly PathEntry[],
  folder: string,
  askAbout: ClashQuestion,
  job: Partial<TransferJob> = {},
): Promise<PutResult> {
  refuseIntoItself(entries, folder);
  const planner = new NamePlanner(card, job.signal);
  const packer = new Packer(card, job);
  const copies: Incoming[] = [];
  for (const entry of entries) {
    const to = joinPath(folder, entry.name);
    const top = samePath(to, entry.path) ? await planner.reserve(to, entry.kind) : to;
    for (const { path, kind, size } of await packer.withContents([entry])) {
      const target = top + path.slice(entry.path.length);
      copies.push({ path: target, kind, size, read: (options) => card.read(path, options) });
    }
  }
  const result = await putFiles(card, copies, askAbout, { ...job, goOn: true, keepDots: true });
  return { ...result, leftOut: [...packer.leftOut, ...result.leftOut] };
}
