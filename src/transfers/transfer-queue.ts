import type { JobOptions } from '../support/job.ts';
import { Mutex } from '../support/mutex.ts';
import type { Phrase } from '../support/phrase.ts';
import { isCancellation, isProblem, Problem, toProblemData } from '../support/problem.ts';
import { Store, type ReadableStore } from '../support/store.ts';
import type { FileCount } from './problems.ts';

/** A rate measured over less than this says more about buffers than about the wire. */
const MIN_MEASURED_SECONDS = 0.5;

export interface Transfer {
  readonly id: symbol;
  /** What is happening, such as "Sending cat.rdc". */
  readonly label: Phrase;
  readonly started: boolean;
  readonly done: number;
  readonly total: number;
  readonly files?: FileCount;
  readonly bytesPerSecond?: number;
  readonly secondsLeft?: number;
  readonly cancel: () => void;
}

/** A job whose connection ended. `leftBehind` says what it left half done, if anything. */
export type CutOffTransfer = Transfer & { readonly leftBehind?: Problem };

/** `onProgress` takes bytes. */
export interface TransferJob extends Required<JobOptions> {
  /** A job that writes several files calls this first with 0, and then after each. */
  onFiles: (done: number, total: number) => void;
}

/** How a job rejects once it was cancelled, or cut off by its connection closing. */
export class TransferCancelled extends Error {
  override readonly name = 'AbortError';

  constructor(readonly files?: FileCount) {
    super();
  }
}

/** The app's one queue of long card jobs. They run one at a time. */
export class TransferQueue {
  private readonly store = new Store<readonly Transfer[]>([]);
  private readonly mutex = new Mutex();

  /** What is running or waiting, in order. */
  readonly transfers: ReadableStore<readonly Transfer[]> = this.store;
  /** Jobs whose connection ended. The screens that began them may be gone, so the shell tells. */
  readonly cutOff = new Store<readonly CutOffTransfer[]>([]);

  constructor(private readonly now: () => number = () => performance.now()) {}

  /**
   * Runs `job` in its turn, and stops it when `connection` closes. It should hold the whole of the
   * owner's request, conversion included, and must not queue another job and wait for it.
   */
  async run<T>(
    connection: { closed: AbortSignal },
    label: Phrase,
    job: (options: TransferJob) => Promise<T>,
  ): Promise<T> {
    const id = Symbol();
    const controller = new AbortController();
    const signal = AbortSignal.any([controller.signal, connection.closed]);
    const cancel = () => controller.abort();
    const onFiles = (done: number, total: number) =>
      this.update(id, { files: total > 1 ? { done, total } : undefined });
    this.store.set([...this.store.value, { id, label, started: false, done: 0, total: 0, cancel }]);
    try {
      const start = () => job({ signal, onProgress: this.start(id), onFiles });
      return await this.mutex.run(start, signal);
    } catch (error) {
      throw this.accountFor(id, error, connection.closed);
    } finally {
      this.store.set(this.store.value.filter((transfer) => transfer.id !== id));
    }
  }

  /** The error to reject with, which says how many files arrived. */
  private accountFor(id: symbol, error: unknown, closed: AbortSignal): unknown {
    const transfer = this.store.value.find((each) => each.id === id)!;
    const { files } = transfer;
    const wasCutOff = closed.aborted || isProblem(error, 'link/gone');
    const leftBehind = isProblem(error, 'card/half-moved') ? error : undefined;
    if (wasCutOff) this.cutOff.set([...this.cutOff.value, { ...transfer, leftBehind }]);
    if (wasCutOff || isCancellation(error)) return new TransferCancelled(files);
    if (!files) return error;
    return new Problem(
      'transfer/stopped',
      { files, cause: toProblemData(error) },
      { cause: error },
    );
  }

  private start(id: symbol): (done: number, total: number) => void {
    // A resumed transfer starts part of the way along, and that part took no time.
    let first: { at: number; done: number } | undefined;
    this.update(id, { started: true });
    return (done, total) => {
      first ??= { at: this.now(), done };
      const [seconds, moved] = [(this.now() - first.at) / 1000, done - first.done];
      const rate = seconds >= MIN_MEASURED_SECONDS && moved > 0 ? moved / seconds : undefined;
      this.update(id, {
        done,
        total,
        bytesPerSecond: rate,
        secondsLeft: rate && (total - done) / rate,
      });
    };
  }

  private update(id: symbol, change: Partial<Transfer>): void {
    this.store.set(
      this.store.value.map((each) => (each.id === id ? { ...each, ...change } : each)),
    );
  }
}
