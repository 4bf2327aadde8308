import { CardError } from '../../card/card-error.ts';
import type { JobOptions } from '../../support/job.ts';
import { Mutex } from '../../support/mutex.ts';
import { Store, type ReadableStore } from '../../support/store.ts';
import { BootRomError } from '../boot-rom-error.ts';
import { betterAllocationHint } from './allocation-hint.ts';
import { findAnchor } from './anchor.ts';
import type { FileSystem } from './file-system.ts';
import { journalledWrites } from './journal.ts';
import { planOf, type SectorPlan } from './plan.ts';
import { Rehearsal } from './rehearsal.ts';
import { findUnfinishedChange } from './unfinished-change.ts';
import type { SectorWrite, Volume } from './volume.ts';

/**
 * Runs one operation at a time on the volume. It starts read-only, and refuses all work after its
 * first unexpected failure, because what is cached may then differ from the card.
 */
export class Drive {
  private readonly mutex = new Mutex();
  private readonly lock = new Store(true);
  private readonly fault = new Store<Error | undefined>(undefined);
  private readonly closing = new AbortController();

  readonly locked: ReadableStore<boolean> = this.lock;
  readonly failure: ReadableStore<Error | undefined> = this.fault;
  /** Goes up with every change, so that work that takes several turns can tell. */
  revision = 0;

  private constructor(
    readonly volume: Volume,
    private readonly rehearsal: Rehearsal,
    private readonly repairs: SectorWrite[],
  ) {}

  /** `repairs` are seen by every read from the start, and reach the card on unlocking. */
  static async open(volume: Volume, repairs: SectorWrite[]): Promise<Drive> {
    volume.assume(repairs);
    return new Drive(volume, await Rehearsal.create(volume), repairs);
  }

  /** On a nearly full card this has to search the FAT for a journal, which connecting did not. */
  unlock(job: JobOptions = {}): Promise<void> {
    return this.inTurn(job.signal, async (signal) => {
      const repairs =
        this.repairs.length > 0
          ? this.repairs.splice(0)
          : await this.findRepairs({ ...job, signal });
      this.volume.assume([]);
      for (const write of repairs) await this.volume.write(write);
      this.lock.set(false);
    });
  }

  inspect<T>(work: (files: FileSystem) => T, signal?: AbortSignal): Promise<T> {
    return this.inTurn(signal, (signal) => this.rehearsal.run(work, signal));
  }

  /** Progress counts sectors. Cancelling works until the data is written. */
  change(path: string, work: (files: FileSystem) => void, job: JobOptions = {}): Promise<void> {
    return this.inTurn(job.signal, async (signal) => {
      const anchor = await findAnchor(this.volume, { signal });
      const plan = await this.plan(work, anchor, signal);
      if (plan.publish.length + plan.allocate.length === 0) return;
      if (this.locked.value) throw new CardError('read-only', path);
      const commit = await this.commitOf(plan, anchor, signal);
      if (!commit) throw new CardError('full', path);

      this.revision++;
      const writes = [...plan.data, ...commit];
      for (const [index, write] of writes.entries()) {
        if (index <= plan.data.length) signal.throwIfAborted();
        await this.volume.write(write);
        job.onProgress?.(index + 1, writes.length);
      }
    });
  }

  stop(error: Error): void {
    if (!this.failure.value && !this.closing.signal.aborted) this.fault.set(error);
  }

  /** Cancels what can be cancelled, and waits for the rest. */
  close(): Promise<void> {
    this.closing.abort(new BootRomError('closed'));
    return this.mutex.run(() => Promise.resolve());
  }

  private async findRepairs(job: JobOptions): Promise<SectorWrite[]> {
    const anchor = await findAnchor(this.volume, job);
    return (await findUnfinishedChange(this.volume, anchor ? [anchor] : []))?.writes ?? [];
  }

  private async plan(
    work: (files: FileSystem) => void,
    anchor: number | undefined,
    signal: AbortSignal,
  ): Promise<SectorPlan> {
    const hint = await betterAllocationHint(this.volume);
    const overlay = await this.rehearsal.run((files, overlay) => {
      if (hint) overlay.write(hint.sector, hint.bytes);
      overlay.withholding(anchor, () => {
        // Reading the root folder makes it a witness. A disk checker saves lost clusters as files
        // there, and the journal must not be applied after that.
        files.list('/');
        work(files);
      });
      return overlay;
    }, signal);
    return planOf(this.volume, overlay);
  }

  private async commitOf(
    plan: SectorPlan,
    anchor: number | undefined,
    signal: AbortSignal,
  ): Promise<SectorWrite[] | undefined> {
    const steps = [...plan.allocate, ...plan.publish, ...plan.release];
    if (steps.length === 1) return steps;
    const journalled = anchor && (await journalledWrites(this.volume, plan, anchor, signal));
    if (journalled) return journalled;
    // Deleting must work on a full card. Without a journal, a cut can only waste the space.
    const onlyFrees = plan.allocate.length === 0 && plan.release.length > 0;
    return onlyFrees ? steps : undefined;
  }

  private inTurn<T>(
    caller: AbortSignal | undefined,
    task: (signal: AbortSignal) => Promise<T>,
  ): Promise<T> {
    const signal = caller ? AbortSignal.any([caller, this.closing.signal]) : this.closing.signal;
    return this.mutex.run(async () => {
      if (this.failure.value) throw this.failure.value;
      signal.throwIfAborted();
      this.volume.limitCache();
      try {
        return await task(signal);
      } catch (error) {
        if (!(error instanceof CardError) && error !== signal.reason) this.stop(error as Error);
        throw error;
      }
    });
  }
}
