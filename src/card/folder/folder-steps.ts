import type { Bytes } from '../../support/bytes.ts';
import type { JobOptions } from '../../support/job.ts';
import { Problem } from '../../support/problem.ts';
import { withTimeout } from '../../support/time.ts';
import { CardError, type CardErrorKind } from '../card-error.ts';
import type { Card, CardEntry, ReadOptions, RemoveOptions } from '../card.ts';
import { joinPath, nameOf, parentOf, splitPath } from '../path.ts';
import { Handles, type Handle } from './handles.ts';
import { Snapshots } from './snapshots.ts';
import { writeFile } from './write-file.ts';

/** Enough for the largest file on the slowest card. */
const TIMEOUT_MS = 5 * 60_000;

/** In a smaller folder, snapshots would save no time that anyone notices. */
const MIN_FILES_FOR_SNAPSHOTS = 100;

const KIND_BY_ERROR_NAME: Record<string, CardErrorKind> = {
  NotFoundError: 'not-found',
  QuotaExceededError: 'full',
  NotAllowedError: 'read-only',
  NoModificationAllowedError: 'read-only',
  SecurityError: 'read-only',
  InvalidModificationError: 'not-empty',
  // Chromium's answer to a name that it does not allow.
  TypeError: 'bad-path',
};

interface Movable {
  move?(folder: FileSystemDirectoryHandle, name: string): Promise<void>;
}

/**
 * The single steps on a folder, each with a timeout and with the browser's errors translated. As a
 * `Card` it falls short: calls must not overlap a change, and `rename` moves only files.
 */
export class FolderSteps implements Card {
  readonly slow = false;
  private readonly handles: Handles;
  private readonly snapshots = new Snapshots();
  private isClosed = false;

  constructor(private readonly root: FileSystemDirectoryHandle) {
    this.handles = new Handles(root);
  }

  /** Every later step is refused. */
  close(): void {
    this.isClosed = true;
  }

  list(folder: string, { signal }: JobOptions = {}): Promise<CardEntry[]> {
    return this.step(folder, signal, async () => {
      const children = await this.handles.childrenOf(folder);
      const keep = (file: File) => this.snapshots.add(joinPath(folder, file.name), file);
      const onFile = children.length >= MIN_FILES_FOR_SNAPSHOTS ? keep : undefined;
      return Promise.all(children.map((child) => entryOf(child, onFile)));
    });
  }

  stat(path: string): Promise<CardEntry | undefined> {
    return this.step(path, undefined, async () => {
      const handle = await this.handles.find(path);
      if (!handle || handle === this.root) await this.checkPresent();
      return handle && entryOf(handle);
    });
  }

  read(path: string, options: ReadOptions = {}): Promise<Bytes> {
    const { offset = 0, length = Infinity, signal, onProgress } = options;
    return this.step(path, signal, async () => {
      const readRange = (file: File) => {
        const isWhole = offset === 0 && length >= file.size;
        return (
          isWhole ? file : file.slice(offset, Math.min(offset + length, file.size))
        ).arrayBuffer();
      };
      const snapshot = this.snapshots.take(path);
      const quick = snapshot && (await readRange(snapshot).catch(() => undefined));
      // An empty range does not touch the disk, and so proves nothing.
      const bytes = new Uint8Array(
        quick?.byteLength ? quick : await readRange(await this.handles.open(path)),
      );
      onProgress?.(bytes.length, bytes.length);
      return bytes;
    });
  }

  write(path: string, bytes: Uint8Array, options: JobOptions = {}): Promise<void> {
    return this.step(path, options.signal, async () => {
      const old = await this.handles.find(path);
      if (old?.kind === 'directory') throw new CardError('not-a-file', path);
      const folder = await this.handles.folderAt(parentOf(path));
      const file = { name: old?.name ?? nameOf(path), isNew: !old };
      await writeFile(folder, file, new Blob([bytes as Bytes]), options);
      if (!old) this.handles.noteCreated(path);
    });
  }

  /** `to` must be free. Where the browser will not move a file, it is copied and then removed. */
  rename(from: string, to: string, options: JobOptions = {}): Promise<void> {
    return this.step(from, options.signal, async () => {
      const handle: FileSystemFileHandle & Movable = await this.handles.fileAt(from);
      const [folder, name] = [await this.handles.folderAt(parentOf(to)), nameOf(to)];
      this.handles.noteCreated(to);
      const moving = handle.move?.(folder, name).then(() => true);
      if (await moving?.catch(() => false)) return;

      await writeFile(folder, { name, isNew: true }, await handle.getFile(), options);
      try {
        await (await this.handles.folderAt(parentOf(from))).removeEntry(handle.name);
      } catch (error) {
        // `getFile` throws if the original has gone, and the copy must then stay.
        await handle.getFile();
        await folder.removeEntry(name);
        throw error;
      }
    });
  }

  remove(path: string, { withHiddenFiles = false }: RemoveOptions = {}): Promise<void> {
    return this.step(path, undefined, async () => {
      const handle = await this.handles.at(path);
      if (handle === this.root) throw new CardError('bad-path', path);
      if (handle.kind === 'directory' && !(await handle.keys().next()).done) {
        throw new CardError('not-empty', path);
      }
      const folder = await this.handles.folderAt(parentOf(path));
      await folder.removeEntry(handle.name, { recursive: withHiddenFiles });
    });
  }

  makeFolder(path: string): Promise<void> {
    return this.step(path, undefined, async () => {
      let [folder, reached] = [this.root, '/'];
      for (const name of splitPath(path)) {
        reached = joinPath(reached, name);
        const next = await this.handles.find(reached);
        if (next?.kind === 'file') throw new CardError('not-a-folder', path);
        folder = next ?? (await folder.getDirectoryHandle(name, { create: true }));
        if (!next) this.handles.noteCreated(reached);
      }
    });
  }

  /** No browser tells a page the size of a disk. */
  space(): Promise<undefined> {
    return Promise.resolve(undefined);
  }

  private async step<T>(path: string, signal: AbortSignal | undefined, work: () => Promise<T>) {
    signal?.throwIfAborted();
    if (this.isClosed) throw new Problem('card/gone', {});
    try {
      return await withTimeout(
        this.snapshots.during(work),
        TIMEOUT_MS,
        () => new CardError('io', path),
      );
    } catch (cause) {
      // Chromium also says AbortError of its own failures, so only the signal means "cancelled".
      signal?.throwIfAborted();
      await this.checkPresent();
      if (cause instanceof Problem) throw cause;
      const kind = cause instanceof Error ? KIND_BY_ERROR_NAME[cause.name] : undefined;
      throw new CardError(kind ?? 'io', path, { cause });
    }
  }

  /** Without this, a pulled card would pass for one that has lost its files. */
  private async checkPresent(): Promise<void> {
    try {
      await this.root.keys().next();
    } catch (cause) {
      throw new Problem('card/gone', {}, { cause });
    }
  }
}

async function entryOf(handle: Handle, onFile?: (file: File) => void): Promise<CardEntry> {
  const { name } = handle;
  if (handle.kind === 'directory') return { name, kind: 'folder', size: 0 };
  // One file that is locked or damaged must not hide the rest of its folder.
  const file = await handle.getFile().catch(() => undefined);
  if (file) onFile?.(file);
  return { name, kind: 'file', size: file?.size ?? 0, modified: file?.lastModified };
}
