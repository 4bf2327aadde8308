import type { Bytes } from '../../support/bytes.ts';
import type { JobOptions } from '../../support/job.ts';
import { Problem } from '../../support/problem.ts';
import { ReadWriteLock } from '../../support/read-write-lock.ts';
import { CardError } from '../card-error.ts';
import type { Card, CardEntry, ReadOptions, RemoveOptions } from '../card.ts';
import { numberedName } from '../names.ts';
import { isWithin, joinPath, nameOf, parentOf, samePath } from '../path.ts';
import { FolderSteps } from './folder-steps.ts';
import { moveFolder } from './move-folder.ts';

/** A card in a reader, or any other folder, reached through the File System Access API. */
export class FolderCard implements Card {
  readonly slow = false;
  readonly mayHideFiles = true;
  private readonly lock = new ReadWriteLock();
  private readonly steps: FolderSteps;

  constructor(root: FileSystemDirectoryHandle) {
    this.steps = new FolderSteps(root);
  }

  /** Stops even a move that is putting its files back, since the card may come out next. */
  close(): void {
    this.steps.close();
  }

  list(folder: string, options: JobOptions = {}): Promise<CardEntry[]> {
    return this.lock.read(() => this.steps.list(folder, options), options.signal);
  }

  stat(path: string): Promise<CardEntry | undefined> {
    return this.lock.read(() => this.steps.stat(path));
  }

  read(path: string, options: ReadOptions = {}): Promise<Bytes> {
    return this.lock.read(() => this.steps.read(path, options), options.signal);
  }

  write(path: string, bytes: Uint8Array, options: JobOptions = {}): Promise<void> {
    return this.lock.write(() => this.steps.write(path, bytes, options), options.signal);
  }

  rename(from: string, to: string, options: JobOptions = {}): Promise<void> {
    return this.lock.write(async () => {
      const { steps } = this;
      const entry = await steps.stat(from);
      if (!entry) throw new CardError('not-found', from);
      const other = await steps.stat(to);
      if (isWithin(parentOf(to), from)) throw new CardError('bad-path', to);
      if (other && !samePath(from, to)) throw new CardError('exists', to);
      const target = await steps.stat(parentOf(to));
      if (target?.kind !== 'folder') {
        throw new CardError(target ? 'not-a-folder' : 'not-found', parentOf(to));
      }

      const move = (source: string, destination: string, job: JobOptions) =>
        entry.kind === 'file'
          ? steps.rename(source, destination, job)
          : moveFolder(steps, source, destination, job);
      if (!other) return move(from, to, options);
      // On FAT both spellings are one entry, so it goes by way of a third name.
      const detour = joinPath(parentOf(to), numberedName(nameOf(to), Date.now()));
      await move(from, detour, options);
      await move(detour, to, {}).catch(async (error: unknown) => {
        await move(detour, from, {}).catch((cause: unknown) => {
          throw new Problem('card/half-moved', { from: detour, to }, { cause });
        });
        throw error;
      });
    }, options.signal);
  }

  remove(path: string, options?: RemoveOptions): Promise<void> {
    return this.lock.write(() => this.steps.remove(path, options));
  }

  makeFolder(path: string): Promise<void> {
    return this.lock.write(() => this.steps.makeFolder(path));
  }

  space(): Promise<undefined> {
    return this.steps.space();
  }
}
