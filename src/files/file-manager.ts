import { isCardError } from '../card/card-error.ts';
import type { Card, CardSpace } from '../card/card.ts';
import { VARIABLES_FOLDER } from '../card/folders.ts';
import type { PathEntry } from '../card/operations.ts';
import { isWithin, parentOf } from '../card/path.ts';
import type { Connection } from '../connection/connection.ts';
import type { Selection } from '../displays/modes.ts';
import { readSelections, selectPicture, type Selections } from '../settings/pictures/selection.ts';
import type { JobOptions } from '../support/job.ts';
import type { Phrase } from '../support/phrase.ts';
import { Store, type ReadableStore } from '../support/store.ts';
import type { TransferJob, TransferQueue } from '../transfers/transfer-queue.ts';
import { listFolder } from './listing.ts';
import { guardSelections } from './selection-guard.ts';
import { Thumbnails } from './thumbnails.ts';

export interface FilesState {
  folder: string;
  /** Absent while the folder is being listed, and where that failed. */
  entries?: readonly PathEntry[];
  /** How many more the folder holds, whose names the display cannot list. */
  unlisted: number;
  error?: unknown;
  selections?: Selections;
  space?: CardSpace;
  /** Replaced whenever the card may have changed. */
  thumbnails: Thumbnails;
}

export type CardJob<T> = (card: Card, job: TransferJob) => Promise<T>;

/** Each report redraws the page, and a reader can finish thousands of files a second. */
const PROGRESS_EVERY_MS = 100;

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
    this.store = new Store<FilesState>({
      folder: '/',
      unlisted: 0,
      thumbnails: this.newThumbnails(),
    });
    this.state = this.store;
  }

  /** The names in the folder in view. */
  get names(): string[] {
    return this.store.value.entries?.map(({ name }) => name) ?? [];
  }

  /** Whether the queue holds a job that this did not start, and so cannot account for. */
  get othersAreWorking(): boolean {
    return this.queue.transfers.value.length > this.ownJobs;
  }

  /** Never rejects: a failure shows in `state`. */
  async open(folder: string): Promise<void> {
    this.listing?.abort();
    const { signal } = (this.listing = new AbortController());
    if (folder !== this.store.value.folder)
      this.update({ folder, entries: undefined, unlisted: 0 });
    this.update({ error: undefined });
    try {
      let unlisted = 0;
      const entries = await listFolder(this.card, folder, { signal, onUnlisted: () => unlisted++ });
      if (!signal.aborted) this.update({ entries, unlisted });
    } catch (error) {
      if (signal.aborted) return;
      if (folder !== '/' && isCardError(error, 'not-found')) await this.open(parentOf(folder));
      else this.update({ entries: undefined, error });
    }
  }

  /** Never rejects. */
  async refresh(): Promise<void> {
    await this.open(this.store.value.folder);
    // The listing above already shows a failure of the card, so these two ignore it.
    const selections = await readSelections(this.card).catch(() => undefined);
    const space = await this.card.space().catch(() => undefined);
    this.update({ selections, space, thumbnails: this.newThumbnails() });
  }

  /** Runs a job that only reads, in the transfer queue. A `watcher` can follow and stop it too. */
  async read<T>(label: Phrase, work: CardJob<T>, watcher: JobOptions = {}): Promise<T> {
    this.ownJobs++;
    try {
      return await this.queue.run(this.connection, label, (job) => {
        let reportedAt = -Infinity;
        return work(this.card, {
          ...job,
          signal: AbortSignal.any([job.signal, watcher.signal ?? job.signal]),
          onProgress(done, total) {
            if (done < total && performance.now() - reportedAt < PROGRESS_EVERY_MS) return;
            reportedAt = performance.now();
            job.onProgress(done, total);
            watcher.onProgress?.(done, total);
          },
        });
      });
    } finally {
      this.ownJobs--;
    }
  }

  /**
   * Runs one request of the owner's, questions included, then shows how it left the card. The card
   * that `work` gets refuses to put an unfit picture on show.
   */
  async change<T>(label: Phrase, work: CardJob<T>): Promise<T> {
    let changesSettings = false as boolean;
    const unsubscribe = this.connection.changes.subscribe(({ path, to = path }) => {
      changesSettings ||= isWithin(path, VARIABLES_FOLDER) || isWithin(to, VARIABLES_FOLDER);
    });
    try {
      return await this.read(label, (card, job) => work(guardSelections(card), job));
    } finally {
      unsubscribe();
      // A display that cannot be told now has gone, and reads them when it starts.
      if (changesSettings) await this.connection.control?.reloadSettings().catch(() => undefined);
      await this.refresh();
    }
  }

  /** `undefined` is "None". It is too brief to wait in the queue. */
  async select(selection: Selection, path: string | undefined): Promise<void> {
    await selectPicture(this.card, selection, path);
    this.update({ selections: await readSelections(this.card) });
  }

  private newThumbnails(): Thumbnails {
    return new Thumbnails(this.card, this.queue.transfers);
  }

  private update(change: Partial<FilesState>): void {
    this.store.set({ ...this.store.value, ...change });
  }
}
