import type { JobOptions } from '../support/job.ts';

const MOST_AT_ONCE = 8;
/** For browsers that do not tell. */
const ASSUMED_GIGABYTES = 4;
/** Results wait in memory for a slow item before them, or for a slow consumer. */
const RESULTS_PER_LANE = 3;

export type Work<Item, Result> = (item: Item, job: JobOptions) => Promise<Result>;

/** One a core, but at most one a gigabyte: decoding a phone's photo takes a good part of that. */
function laneCount(): number {
  const { hardwareConcurrency, deviceMemory = ASSUMED_GIGABYTES } = navigator as Navigator & {
    deviceMemory?: number;
  };
  return Math.max(1, Math.min(hardwareConcurrency, Math.floor(deviceMemory), MOST_AT_ONCE));
}

/**
 * Works on several items at once, and yields the results in the items' order. A failure, a
 * cancellation, or a consumer that stops asking, cancels whatever is still running.
 */
export async function* inParallel<Item, Result>(
  items: readonly Item[],
  work: Work<Item, Result>,
  { signal, onProgress }: JobOptions = {},
): AsyncGenerator<Result> {
  const lanes = laneCount();
  const ending = new AbortController();
  const stopped = AbortSignal.any(signal ? [signal, ending.signal] : [ending.signal]);
  const waiting: Promise<Result>[] = [];
  let [started, running, progress] = [0, 0, 0];

  function start(item: Item): Promise<Result> {
    let share = 0;
    const report = (done: number, total: number) => {
      if (stopped.aborted || total === 0) return;
      progress += done / total - share;
      share = done / total;
      onProgress?.(progress, items.length);
    };
    const finish = () => {
      running--;
      report(1, 1);
      fillLanes();
    };
    running++;
    const result = work(item, { signal: stopped, onProgress: report });
    result.then(finish, finish);
    return result;
  }

  function fillLanes(): void {
    const hasRoom = () => running < lanes && waiting.length < RESULTS_PER_LANE * lanes;
    while (!stopped.aborted && started < items.length && hasRoom()) {
      waiting.push(start(items[started++]!));
    }
  }

  try {
    onProgress?.(0, items.length);
    for (let yielded = 0; yielded < items.length; yielded++) {
      signal?.throwIfAborted();
      fillLanes();
      const result = await waiting.shift()!;
      signal?.throwIfAborted();
      yield result;
    }
  } finally {
    ending.abort();
  }
}
