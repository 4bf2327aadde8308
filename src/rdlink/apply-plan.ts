import { sameBytes } from '../support/bytes.ts';
import type { JobOptions } from '../support/job.ts';
import { Problem } from '../support/problem.ts';
import { makePlan, type FileChange, type PatchPlan } from './plan.ts';
import { SKETCH_PATH } from './stock-sketches.ts';

/** Makes the changes that the owner has seen, and reads them back. A new plan finishes a cut one. */
export async function applyPlan(
  plan: PatchPlan,
  { signal, onProgress }: JobOptions = {},
): Promise<void> {
  const { project, goal, changes } = plan;
  // The project is likely to be open in an editor.
  if (!isSamePlan(plan, await makePlan(project, goal))) {
    throw new Problem('rdlink/changed-meanwhile', {});
  }
  let done = 0;
  for (const batch of batchesOf(changes)) {
    signal?.throwIfAborted();
    const results = await Promise.allSettled(
      batch.map(async ({ path, bytes }) => {
        await (bytes ? project.folder.write(path, bytes) : project.folder.remove(path));
        onProgress?.(++done, changes.length);
      }),
    );
    const failure = results.find((result) => result.status === 'rejected');
    if (failure) throw failure.reason;
  }
  const [missed] = (await makePlan(project, goal)).changes;
  if (missed) throw new Problem('rdlink/unwritable', { path: missed.path });
}

/** A browser may take seconds to scan each file that is written, so the library's go together. */
function batchesOf(changes: readonly FileChange[]): FileChange[][] {
  const together = changes.filter(({ path, bytes }) => bytes && path !== SKETCH_PATH);
  return [together, ...changes.filter((it) => !together.includes(it)).map((it) => [it])];
}

function isSamePlan(a: PatchPlan, b: PatchPlan): boolean {
  return (
    a.lostEdits.join() === b.lostEdits.join() &&
    a.replacedDrawing.join() === b.replacedDrawing.join() &&
    a.changes.length === b.changes.length &&
    a.changes.every((change, at) => isSameChange(change, b.changes[at]!))
  );
}

function isSameChange(a: FileChange, b: FileChange): boolean {
  return (
    a.path === b.path && (a.bytes && b.bytes ? sameBytes(a.bytes, b.bytes) : a.bytes === b.bytes)
  );
}
