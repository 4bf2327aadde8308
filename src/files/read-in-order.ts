import type { Card } from '../card/card.ts';
import type { PathEntry } from '../card/operations.ts';
import type { Bytes } from '../support/bytes.ts';
import type { JobOptions } from '../support/job.ts';
import { inSteps, totalSize } from './progress.ts';

/** A reader answers many requests at once in little more than the time of one. */
const READ_AHEAD = { files: 32, bytes: 32_000_000 };

/** Yields each entry with its `reading`, which has no bytes for a folder. Await each in turn. */
export function* readInOrder(card: Card, entries: readonly PathEntry[], job: JobOptions) {
  const step = inSteps(job, totalSize(entries));
  const start = ({ path, kind }: PathEntry, options: JobOptions) => {
    const reading = kind === 'file' ? card.read(path, options) : Promise.resolve(undefined);
    // It is awaited in its turn, unless an earlier failure ends the job.
    reading.catch(() => undefined);
    return reading;
  };
  const ahead: Promise<Bytes | undefined>[] = [];
  let aheadBytes = 0;
  for (const [index, entry] of entries.entries()) {
    const options = step(entry.size);
    let reading = ahead.shift();
    if (reading) aheadBytes -= entry.size;
    reading ??= start(entry, options);
    while (!card.slow && ahead.length < READ_AHEAD.files) {
      const next = entries[index + 1 + ahead.length];
      if (!next || aheadBytes + next.size > READ_AHEAD.bytes) break;
      ahead.push(start(next, { signal: job.signal }));
      aheadBytes += next.size;
    }
    yield { entry, reading };
    options.onProgress?.(1, 1);
  }
}
