import { isCardError } from '../card/card-error.ts';
import type { Card, CardSpace } from '../card/card.ts';
import type { PathEntry } from '../card/operations.ts';
import { isWithin, parentOf } from '../card/path.ts';
import type { Connection } from '../connection/connection.ts';
import type { Selection } from '../displays/modes.ts';
import { readSelections, selectPicture, type Selections } from '../settings/selection.ts';
import { VARIABLES_FOLDER } from '../settings/variables.ts';
import type { JobOptions } from '../support/job.ts';
import { Store, type ReadableStore } from '../support/store.ts';
import type { TransferQueue } from '../transfers/transfer-queue.ts';
import { listFolder } from './listing.ts';
import { Thumbnails } from './thumbnails.ts';

export interface FilesState {
  folder: string;
  /** Absent while the folder is being listed, and where that failed. */
  entries?: readonly PathEntry[];
  error?: unknown;
  selections?: Selections;
  space?: CardSpace;
  /** Replaced whenever the card may have changed. */
  thumbnails: Thumbnails;
}

type Job<T> = (job: JobOptions) => Promise<T>;

/** The folder in view on one connection, kept true through every change to the card. */
export class FileManager {
  readonly card: Card;
  readonly state: ReadableStore<FilesState>;
  private readonly store: Store<FilesState>;
  private listing?: AbortController;
  private ownJobs = 0;

  constructor(
    readonly connection: Connection,
    private readonly queue: TransferQueue,
  ) {
    this.card = connection.card;
    this.store = new Store<FilesState>({ folder: '/', thumbnails: this.newThumbnails() });
    this.state = this.store;
  }

  /** Whether the queue holds a job that this did not start, and so cannot account for. */
  get othersAreWorking(): boolean {
    return this.queue.transfers.value.length > this.ownJobs;
  }

  /** Never rejects: a failure shows in `state`. */
  async open(folder: string): Promise<void> {
    this.listing?.abort();
    const { signal } = (this.listing = new AbortController());
    if (folder !== this.store.value.folder) this.update({ folder, entries: undefined });
    this.update({ error: undefined });
    try {
      const entries = await listFolder(this.card, folder, { signal });
      if (!signal.aborted) this.update({ entries });
    } catch (error) {
      if (signal.aborted) return;
      if (folder !== '/' && isCardError(error, 'not-found')) await this.open(parentOf(folder));
      else this.update({ entries: undefined, error });
    }
  }

  /** Never rejects. */
  async refresh(): Promise<void> {
    await this.open(this.store.value.folder);
    // The list says why the card fails, so these two need not.
    const selections = await readSelections(this.card).catch(() => undefined);
    const space = await this.card.space().catch(() => undefined);
    this.update({ selections, space, thumbnails: this.newThumbnails() });
  }

  /** Runs a job that only reads, in the transfer queue. A `watcher` can follow and stop it too. */
  async read<T>(label: string, job: Job<T>, watcher: JobOptions = {}): Promise<T> {
    this.ownJobs++;
    try {
      return await this.queue.run(
        this.connection,
        () => label,
        ({ signal, onProgress }) =>
          job({
            signal: AbortSignal.any([signal, watcher.signal ?? signal]),
            onProgress(done, total) {
              onProgress(done, total);
              watcher.onProgress?.(done, total);
            },
          }),
      );
    } finally {
      this.ownJobs--;
    }
  }

  /** Runs a job that changes `paths`, in the transfer queue, then shows how it left the card. */
  async change<T>(label: string, paths: readonly string[], job: Job<T>): Promise<T> {
    try {
      const result = await this.read(label, job);
      if (paths.some((path) => isWithin(path, VARIABLES_FOLDER))) {
        await this.connection.control?.reloadSettings();
      }
      return result;
    } finally {
      await this.refresh();
    }
  }

  /** `undefined` clears the selection. It is too brief to wait in the queue. */
  async select(selection: Selection, path: string | undefined): Promise<void> {
    await selectPicture(this.card, selection, path);
    this.update({ selections: { ...this.store.value.selections, [selection]: path } });
  }

  private newThumbnails(): Thumbnails {
    return new Thumbnails(this.card, this.queue.transfers);
  }

  private update(change: Partial<FilesState>): void {
    this.store.set({ ...this.store.value, ...change });
  }
}
