import { concernsOneFile } from '../../card/card-error.ts';
import type { Card } from '../../card/card.ts';
import type { NameFault } from '../../card/names.ts';
import type { JobOptions } from '../../support/job.ts';
import { isProblem, toProblemData } from '../../support/problem.ts';
import type { TransferJob } from '../../transfers/transfer-queue.ts';
import { checkRoom } from '../limits.ts';
import type { Remark } from '../problems.ts';
import { BatchProgress } from './batch-progress.ts';
import { findCopy, holds } from './compare.ts';
import {
  oldPathOf,
  planWrites,
  type Incoming,
  type PlannedFile,
  type PlanOptions,
} from './plan-writes.ts';

export type ClashChoice = 'replace' | 'keep-both' | 'skip';

/** A different file has this path. `rest` are the later paths of the batch that are taken too. */
export interface Clash {
  path: string;
  rest: string[];
  /** Those of these paths to which a folder is on its way. */
  folders?: string[];
  /** Whether the batch has other files, so that skipping differs from cancelling. */
  canSkip: boolean;
  /** Only a file can replace, and only a file. */
  canReplace: boolean;
}

/** It throws to give up. */
export type ClashQuestion = (
  clash: Clash,
  signal?: AbortSignal,
) => Promise<{ choice: ClashChoice; forRest: boolean }>;

export interface PutFile {
  /** As it was asked for. */
  wanted: string;
  /** Where the card has it. For a skipped one, the file that stayed. */
  path: string;
  outcome: 'added' | 'replaced' | 'identical' | 'skipped';
  /** Why its name had to change, where the owner did not choose that. */
  renamed?: NameFault;
}

export interface PutResult {
  /** In the order in which they were given. */
  files: PutFile[];
  folders: string[];
  leftOut: Remark[];
}

export interface PutOptions extends Partial<TransferJob>, PlanOptions {
  /** Goes on past a file that is refused for a reason of its own, and lists it in `leftOut`. */
  goOn?: boolean;
  /** Told once in which order the files will be read, so that the caller can make them ahead. */
  onOrder?: (order: readonly Incoming[]) => void;
}

/**
 * Puts files on the card under names that work, reading one at a time. It replaces nothing without
 * asking, and never writes what the card has already.
 */
export async function putFiles(
  card: Card,
  incoming: readonly Incoming[],
  askAbout: ClashQuestion,
  options: PutOptions = {},
): Promise<PutResult> {
  const { signal, onFiles } = options;
  const { planner, folders, files, leftOut } = await planWrites(card, incoming, options);
  const clashing = files.filter(({ old }) => old);
  const added = files.filter(({ old, needsNumber }) => !old && !needsNumber);
  const numbered = files.filter(({ needsNumber }) => needsNumber);
  await checkRoom(
    card,
    added.map(({ source }) => source),
  );
  let choiceForRest: ClashChoice | undefined;

  async function choose(file: PlannedFile): Promise<ClashChoice> {
    if (choiceForRest) return choiceForRest;
    const rest = clashing.slice(clashing.indexOf(file) + 1).map(({ path }) => path);
    const clash = { path: file.path, rest, canSkip: files.length > 1, canReplace: true };
    const { choice, forRest } = await askAbout(clash, signal);
    if (forRest) choiceForRest = choice;
    return choice;
  }

  async function write(path: string, bytes: Uint8Array, job: JobOptions): Promise<string> {
    await card.write(path, bytes, job);
    await planner.add(path, { kind: 'file', size: bytes.length });
    return path;
  }

  async function put(file: PlannedFile, bytes: Uint8Array, job: JobOptions) {
    const path = oldPathOf(file);
    if (file.old) {
      if (await holds(card, path, file.old, bytes, job)) return ['identical', path] as const;
      const choice = await choose(file);
      if (choice === 'skip') return ['skipped', path] as const;
      if (choice === 'replace') return ['replaced', await write(path, bytes, job)] as const;
    } else if (!file.needsNumber) return ['added', await write(path, bytes, job)] as const;
    const copy = await findCopy(card, planner, file.path, bytes, job);
    if (copy) return ['identical', copy] as const;
    return ['added', await write(await planner.reserve(file.path, 'file'), bytes, job)] as const;
  }

  const progress = new BatchProgress(files, options);
  const results = new Map<PlannedFile, PutFile>();
  let [arrived, expected] = [0, files.length];
  async function putAll(some: readonly PlannedFile[]): Promise<void> {
    for (const file of some) {
      signal?.throwIfAborted();
      const wanted = file.source.path;
      try {
        const bytes = await file.source.read({ signal });
        const job = progress.begin(file, bytes?.length ?? 0);
        const [outcome, path] = bytes
          ? await put(file, bytes, job)
          : (['skipped', file.path] as const);
        results.set(file, { wanted, path, outcome, renamed: file.renamed });
        if (outcome === 'skipped') expected--;
        else arrived++;
      } catch (error) {
        if (!options.goOn || !canGoOnAfter(error)) throw error;
        leftOut.push({ path: wanted, reason: toProblemData(error) });
      }
      onFiles?.(arrived, expected);
    }
  }

  options.onOrder?.([...clashing, ...added, ...numbered].map(({ source }) => source));
  onFiles?.(arrived, expected);
  // Clashes go first, so that cancelling at the question leaves the card as it was.
  await putAll(clashing);
  for (const folder of folders) {
    signal?.throwIfAborted();
    await card.makeFolder(folder);
  }
  await putAll(added);
  await putAll(numbered);
  return { files: files.flatMap((file) => results.get(file) ?? []), folders, leftOut };
}

function canGoOnAfter(error: unknown): boolean {
  return (
    concernsOneFile(error) || isProblem(error, 'files/source-unreadable', 'files/unfit-selection')
  );
}
