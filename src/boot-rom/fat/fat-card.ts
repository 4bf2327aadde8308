import { CardError } from '../../card/card-error.ts';
import type { Card, CardEntry, CardSpace, ReadOptions } from '../../card/card.ts';
import { isWithin, parentOf, splitPath } from '../../card/path.ts';
import { concatBytes, utf8, type Bytes } from '../../support/bytes.ts';
import type { JobOptions } from '../../support/job.ts';
import { Problem } from '../../support/problem.ts';
import { SECTOR_BYTES } from '../sd/sd-protocol.ts';
import type { Drive } from './drive.ts';
import type { FatEntry, FileSystem } from './file-system.ts';
import { dataEnd } from './layout.ts';

/** A change is held in memory whole, and this much takes most of an hour to send. */
const MAX_FILE_BYTES = 32_000_000;
/** js-fatfs copies paths onto a stack of 8 KB, unchecked. */
const MAX_PATH_BYTES = 2048;
/** Short enough to cancel within a second. */
const READ_CHUNK_BYTES = 16 * SECTOR_BYTES;

/** The files on a FAT volume. */
export class FatCard implements Card {
  readonly slow = true;

  constructor(private readonly drive: Drive) {}

  async list(folder: string, { signal }: JobOptions = {}): Promise<CardEntry[]> {
    checkPath(folder);
    const entries = await this.drive.inspect((files) => {
      if (existing(files, folder).kind !== 'folder') throw new CardError('not-a-folder', folder);
      return files.list(folder);
    }, signal);
    return entries.map(cardEntry);
  }

  async stat(path: string): Promise<CardEntry | undefined> {
    checkPath(path);
    const entry = await this.drive.inspect((files) => files.stat(path));
    return entry && cardEntry(entry);
  }

  /** Takes a turn for each chunk, so that a picture of minutes does not hold up everything else. */
  async read(path: string, options: ReadOptions = {}): Promise<Bytes> {
    const { offset = 0, length = Infinity, signal, onProgress } = options;
    checkPath(path);
    const { total, revision } = await this.drive.inspect((files) => {
      const { kind, size } = existing(files, path);
      if (kind !== 'file') throw new CardError('not-a-file', path);
      return { total: Math.max(0, Math.min(length, size - offset)), revision: this.drive.revision };
    }, signal);

    const chunks: Bytes[] = [];
    for (let done = 0; done < total; done += READ_CHUNK_BYTES) {
      const count = Math.min(READ_CHUNK_BYTES, total - done);
      const chunk = await this.drive.inspect(
        (files) => this.drive.revision === revision && files.read(path, offset + done, count),
        signal,
      );
      // The file may have been replaced. If not, what was read of it is still cached.
      if (!chunk) return this.read(path, options);
      chunks.push(chunk);
      onProgress?.(done + count, total);
    }
    return concatBytes(chunks);
  }

  async write(path: string, bytes: Uint8Array, job: JobOptions = {}): Promise<void> {
    checkPath(path);
    if (bytes.length > MAX_FILE_BYTES)
      throw new Problem('boot-rom/too-large', { path, limit: MAX_FILE_BYTES });
    const write = (files: FileSystem) => {
      const old = files.stat(path);
      if (old?.kind === 'folder') throw new CardError('not-a-file', path);
      if (old?.readOnly) throw new CardError('marked-read-only', path);
      files.write(path, bytes);
    };
    await this.drive.change(path, write, {
      signal: job.signal,
      onProgress: (done, total) =>
        job.onProgress?.(Math.floor((bytes.length * done) / total), bytes.length),
    });
  }

  async rename(from: string, to: string): Promise<void> {
    checkPath(from);
    checkPath(to);
    await this.drive.change(from, (files) => {
      // FatFs would move a folder into itself, and every folder has two names.
      const source = shortPath(files, from);
      if (isWithin(shortPath(files, parentOf(to)), source)) throw new CardError('bad-path', to);
      if (from !== to) files.rename(from, to);
    });
  }

  async remove(path: string): Promise<void> {
    checkPath(path);
    if (path === '/') throw new CardError('bad-path', path);
    await this.drive.change(path, (files) => {
      const { kind, readOnly } = existing(files, path);
      if (kind === 'folder' && files.list(path).length > 0) throw new CardError('not-empty', path);
      if (readOnly) throw new CardError('marked-read-only', path);
      files.remove(path);
    });
  }

  async makeFolder(path: string): Promise<void> {
    checkPath(path);
    for (const folder of pathsDownTo(path)) {
      await this.drive.change(path, (files) => {
        const entry = files.stat(folder);
        if (!entry) files.makeFolder(folder);
        else if (entry.kind !== 'folder') throw new CardError('not-a-folder', path);
      });
    }
  }

  /** Counting the free clusters would take minutes. */
  space(): Promise<CardSpace> {
    const { layout } = this.drive.volume;
    return Promise.resolve({ total: (dataEnd(layout) - layout.dataStart) * SECTOR_BYTES });
  }
}

function checkPath(path: string): void {
  splitPath(path);
  const hasLoneSurrogate = /\p{Cs}/u.test(path);
  if (hasLoneSurrogate || utf8(path).length > MAX_PATH_BYTES) throw new CardError('bad-path', path);
}

function existing(files: FileSystem, path: string): FatEntry {
  const entry = files.stat(path);
  if (!entry) throw new CardError('not-found', path);
  return entry;
}

function pathsDownTo(path: string): string[] {
  return path === '/' ? [] : [...pathsDownTo(parentOf(path)), path];
}

function shortPath(files: FileSystem, path: string): string {
  const names = pathsDownTo(path).map((each) => existing(files, each).shortName);
  return `/${names.join('/')}`;
}

function cardEntry({ name, kind, size }: FatEntry): CardEntry {
  return { name, kind, size };
}
