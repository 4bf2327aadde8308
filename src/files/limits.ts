import type { Card } from '../card/card.ts';
import { fromProblemData, Problem, type ProblemData } from '../support/problem.ts';
import type { ZipLimits } from '../support/zip.ts';
import { totalSize } from './progress.ts';

/** A file is held in memory on its way. The limit is over 20 minutes of animation. */
export const LIMITS: ZipLimits = {
  entries: 50_000,
  fileBytes: 256_000_000,
  totalBytes: 2_000_000_000,
};

export function sizeFault({ path, size = 0 }: { path: string; size?: number }) {
  const facts = { path, bytes: size, limitBytes: LIMITS.fileBytes };
  const fault: ProblemData = { code: 'files/too-large', facts };
  return size > LIMITS.fileBytes ? fault : undefined;
}

/** Refuses to hold more in memory, or put more in a zip, than a restore would take. */
export function checkLimits(entries: readonly { path: string; size: number }[]): void {
  const tooLarge = entries.map(sizeFault).find(Boolean);
  if (tooLarge) throw fromProblemData(tooLarge);
  if (entries.length >= LIMITS.entries || totalSize(entries) >= LIMITS.totalBytes) {
    throw new Problem('files/too-much', {
      limitFiles: LIMITS.entries,
      limitBytes: LIMITS.totalBytes,
    });
  }
}

/** Refuses early where the card says that these new files cannot fit. */
export async function checkRoom(card: Card, files: readonly { size?: number }[]): Promise<void> {
  const neededBytes = totalSize(files);
  if (neededBytes === 0) return;
  const { free: freeBytes = Infinity } = (await card.space()) ?? {};
  if (neededBytes > freeBytes) throw new Problem('files/no-room', { neededBytes, freeBytes });
}
