import type { Card } from '../../card/card.ts';
import type { PathEntry } from '../../card/operations.ts';
import { isWithin, joinPath, parentOf, samePath } from '../../card/path.ts';
import { References } from '../../settings/pictures/references.ts';
import type { JobOptions } from '../../support/job.ts';
import { Problem } from '../../support/problem.ts';
import type { TransferJob } from '../../transfers/transfer-queue.ts';
import { NamePlanner } from '../incoming/name-planner.ts';
import type { Clash, ClashQuestion } from '../incoming/put-files.ts';
import { checkLimits } from '../limits.ts';
import type { Remark } from '../problems.ts';
import { inSteps, totalSize } from '../progress.ts';

interface PlannedMove {
  entry: PathEntry;
  to: string;
  replaces?: boolean;
}

/** Selections and the player's file follow. Where they cannot, the name stays as it was. */
export async function renameEntry(
  card: Card,
  entry: PathEntry,
  name: string,
  job: JobOptions = {},
) {
  const move = { from: entry.path, to: joinPath(parentOf(entry.path), name) };
  const references = await References.on(card);
  await references.plan([move]);
  await card.rename(move.from, move.to, job);
  await references.follow([move], () => card.rename(move.to, move.from));
}

/** As `renameEntry`, for several. Resolves to the entries moved, and to those that got a number. */
export async function moveEntries(
  card: Card,
  entries: readonly PathEntry[],
  folder: string,
  askAbout: ClashQuestion,
  job: Partial<TransferJob> = {},
): Promise<{ moved: PathEntry[]; renamed: Remark[] }> {
  refuseIntoItself(entries, folder);
  const planner = new NamePlanner(card, job.signal);
  const leaving = entries.filter(({ path }) => !samePath(parentOf(path), folder));
  const { moves, renamed } = await planMoves(planner, leaving, folder, (clash) =>
    askAbout(clash, job.signal),
  );

  const references = await References.on(card);
  await references.plan(moves.map(({ entry, to }) => ({ from: entry.path, to })));
  const step = inSteps(job, totalSize(moves.map(({ entry }) => entry)));
  job.onFiles?.(0, moves.length);
  for (const [done, { entry, to, replaces }] of moves.entries()) {
    const options = step(entry.size);
    const move = { from: entry.path, to };
    if (replaces) {
      // A rename cannot overwrite, and deleting first would risk both files.
      checkLimits([entry]);
      await card.write(to, await card.read(entry.path, { signal: job.signal }), options);
      await references.follow([move], () => Promise.resolve());
      await card.remove(entry.path, { movedTo: to });
    } else {
      // A folder is listed with no size, so its own count of bytes is the better one.
      await card.rename(entry.path, to, entry.kind === 'folder' ? job : options);
      await references.follow([move], () => card.rename(to, entry.path));
    }
    job.onFiles?.(done + 1, moves.length);
    options.onProgress?.(1, 1);
  }
  return { moved: moves.map(({ entry }) => entry), renamed };
}

async function planMoves(
  planner: NamePlanner,
  entries: readonly PathEntry[],
  folder: string,
  askAbout: (clash: Clash) => ReturnType<ClashQuestion>,
): Promise<{ moves: PlannedMove[]; renamed: Remark[] }> {
  const moves: PlannedMove[] = [];
  const renamed: Remark[] = [];
  const taken = [];
  const mistakable = [];
  for (const entry of entries) {
    const to = joinPath(folder, entry.name);
    const [old, reason] = [await planner.entryAt(to), await planner.clashAt(to)];
    if (old && !old.planned) taken.push({ entry, to, old });
    else if (reason) mistakable.push({ entry, to, reason });
    else moves.push({ entry, to: await planner.reserve(to, entry.kind) });
  }
  for (const { entry, to, reason } of mistakable) {
    const path = await planner.reserve(to, entry.kind);
    moves.push({ entry, to: path });
    renamed.push({ path, from: to, reason });
  }

  const [path, ...rest] = taken.map(({ to }) => to);
  if (path === undefined) return { moves, renamed };
  const canReplace = taken.every(({ entry, old }) => entry.kind === 'file' && old.kind === 'file');
  const folders = taken.filter(({ entry }) => entry.kind === 'folder').map(({ to }) => to);
  const { choice } = await askAbout({ path, rest, folders, canSkip: moves.length > 0, canReplace });
  for (const { entry, to, old } of choice === 'skip' ? [] : taken) {
    const replaces = choice === 'replace' && canReplace;
    const target = replaces ? joinPath(folder, old.name) : await planner.reserve(to, entry.kind);
    moves.push({ entry, to: target, replaces });
  }
  return { moves, renamed };
}

export function refuseIntoItself(entries: readonly PathEntry[], folder: string): void {
  const outer = entries.find(({ path }) => isWithin(folder, path));
  if (outer) throw new Problem('files/into-itself', { name: outer.name });
}
