import { isCardError } from '../../card/card-error.ts';
import type { Card, CardEntry } from '../../card/card.ts';
import { joinPath, parentOf } from '../../card/path.ts';
import { sameBytes } from '../../support/bytes.ts';
import type { JobOptions } from '../../support/job.ts';
import type { NamePlanner } from './name-planner.ts';

/** Pictures are often of one size, but nearly always differ in their middle. */
const SAMPLE_BYTES = 2048;

/** Whether the file at `path`, listed as `entry`, has exactly these bytes. */
export async function holds(
  card: Card,
  path: string,
  entry: CardEntry,
  bytes: Uint8Array,
  job: JobOptions,
): Promise<boolean> {
  if (entry.kind !== 'file' || entry.size !== bytes.length) return false;
  try {
    if (card.slow && bytes.length > SAMPLE_BYTES) {
      const offset = (bytes.length - SAMPLE_BYTES) >> 1;
      const sample = await card.read(path, { signal: job.signal, offset, length: SAMPLE_BYTES });
      if (!sameBytes(sample, bytes.subarray(offset, offset + SAMPLE_BYTES))) return false;
    }
    return sameBytes(await card.read(path, job), bytes);
  } catch (error) {
    // A damaged file can still be replaced, and one out of reach can get a neighbour.
    if (isCardError(error, 'io', 'unreachable')) return false;
    throw error;
  }
}

/** The path of a file with these bytes, among the one at `path` and its numbered copies. */
export async function findCopy(
  card: Card,
  planner: NamePlanner,
  path: string,
  bytes: Uint8Array,
  job: JobOptions,
): Promise<string | undefined> {
  for (const entry of await planner.namesakesOf(path)) {
    const candidate = joinPath(parentOf(path), entry.name);
    if (!entry.planned && (await holds(card, candidate, entry, bytes, job))) return candidate;
  }
  return undefined;
}
