import { Mutex } from '../support/mutex.ts';
import { Problem } from '../support/problem.ts';
import { Store, type ReadableStore } from '../support/store.ts';
import { withTimeout } from '../support/time.ts';
import {
  compareNames,
  tidyName,
  type LibraryPicture,
  type PictureChange,
} from './library-picture.ts';
import type { PictureRepository } from './storage/repository.ts';

const STORAGE_TIMEOUT_MS = 60_000;

interface LibraryState {
  /** Newest first, and those that were added together by name. */
  pictures: readonly LibraryPicture[];
  loaded: boolean;
  /** Whether closing the tab now would lose a change. */
  unsaved: boolean;
  /** Why the last save failed. */
  saveProblem?: Problem;
  /** Why some or all of what is stored is not shown. */
  readProblem?: Problem;
}

interface Dependencies {
  repository: PictureRepository;
  /** Carries the ids of changed pictures between tabs. */
  channel: BroadcastChannel;
  onAdd?: () => void;
}

/**
 * The owner's pictures. A change shows at once and is saved behind it. One that cannot be saved
 * stays in memory, and is tried again with each later change.
 */
export class Library {
  private readonly store = new Store<LibraryState>({ pictures: [], loaded: false, unsaved: false });
  private readonly pictures = new Map<string, LibraryPicture>();
  /** Only the changed fields, so that saving keeps what another tab did to the rest. */
  private readonly unsaved = new Map<string, PictureChange>();
  private readonly storedIds = new Set<string>();
  private readonly mutex = new Mutex();

  readonly state: ReadableStore<LibraryState> = this.store;

  constructor(private readonly dependencies: Dependencies) {
    dependencies.channel.onmessage = ({ data: id }: MessageEvent<string>) => {
      void this.read(() => Promise.resolve([id]));
    };
    void this.read(() => dependencies.repository.ids());
  }

  get(id: string): LibraryPicture | undefined {
    return this.pictures.get(id);
  }

  /** Also brings back a picture that was removed. */
  add(picture: LibraryPicture): void {
    this.dependencies.onAdd?.();
    this.pictures.set(picture.id, picture);
    this.changed(picture.id, {});
  }

  update(id: string, change: PictureChange): void {
    const picture = this.pictures.get(id);
    if (!picture) return;
    this.pictures.set(id, { ...picture, ...change });
    this.changed(id, change);
  }

  /** An empty name is a slip, so the old one stays. */
  rename(id: string, name: string): void {
    if (name.trim()) this.update(id, { name: tidyName(name) });
  }

  remove(id: string): void {
    this.pictures.delete(id);
    this.changed(id, {});
  }

  /** Resolves once the library has loaded, and every change so far has been saved or has failed. */
  save(): Promise<void> {
    return this.mutex.run(async () => {
      if (this.unsaved.size === 0) return;
      let saveProblem: Problem | undefined;
      // Removals go first, because they make room.
      const isKept = (id: string) => Number(this.pictures.has(id));
      for (const id of [...this.unsaved.keys()].sort((a, b) => isKept(a) - isKept(b))) {
        await this.saveOne(id).catch((error: unknown) => (saveProblem = storageProblem(error)));
      }
      this.publish({ saveProblem });
    });
  }

  private changed(id: string, change: PictureChange): void {
    this.unsaved.set(id, { ...this.unsaved.get(id), ...change });
    this.publish();
    void this.save();
  }

  private async saveOne(id: string): Promise<void> {
    const { repository, channel } = this.dependencies;
    const picture = this.pictures.get(id);
    const change = this.unsaved.get(id)!;
    if (picture) await inTime(repository.save(picture, change));
    else if (this.storedIds.has(id)) await inTime(repository.remove(id));
    if (this.unsaved.get(id) === change) this.unsaved.delete(id);
    channel.postMessage(id);
    // A picked file becomes unreadable once its original is moved, so change to the stored copy.
    if (!picture) this.storedIds.delete(id);
    else if (!this.storedIds.has(id)) await this.readOne(id);
  }

  private read(ids: () => Promise<string[]>): Promise<void> {
    return this.mutex.run(async () => {
      let { readProblem } = this.store.value;
      const fail = (error: unknown) => {
        readProblem = storageProblem(error);
        return [];
      };
      const wanted = await inTime(ids()).catch(fail);
      await Promise.all(wanted.map((id) => this.readOne(id).catch(fail)));
      this.publish({ loaded: true, readProblem });
    });
  }

  private async readOne(id: string): Promise<void> {
    const stored = await inTime(this.dependencies.repository.read(id));
    const change = this.unsaved.get(id);
    if (stored) this.storedIds.add(id);
    else this.storedIds.delete(id);
    const removedHere = change && !this.pictures.has(id);
    if (stored && !removedHere) this.pictures.set(id, { ...stored, ...change });
    else if (!change) this.pictures.delete(id);
  }

  private publish(change: Partial<LibraryState> = {}): void {
    const pictures = this.inOrder();
    this.store.set({ ...this.store.value, pictures, unsaved: this.unsaved.size > 0, ...change });
  }

  /** Sorting a large library would slow each step of a slider, and an edit moves nothing. */
  private inOrder(): readonly LibraryPicture[] {
    const before = this.store.value.pictures;
    const now = before.map(({ id }) => this.pictures.get(id));
    const isSameOrder =
      before.length === this.pictures.size &&
      before.every(
        ({ name, addedAt }, at) => now[at]?.name === name && now[at].addedAt === addedAt,
      );
    if (isSameOrder) return now as LibraryPicture[];
    return [...this.pictures.values()].sort(
      (a, b) => b.addedAt - a.addedAt || compareNames(a.name, b.name),
    );
  }
}

function storageProblem(cause: unknown): Problem {
  if (cause instanceof Problem) return cause as Problem;
  const isFull = cause instanceof Error && cause.name === 'QuotaExceededError';
  return new Problem(isFull ? 'library/storage-full' : 'library/storage-refused', {}, { cause });
}

function inTime<T>(work: Promise<T>): Promise<T> {
  return withTimeout(work, STORAGE_TIMEOUT_MS, () => new Error('The storage did not answer.'));
}
