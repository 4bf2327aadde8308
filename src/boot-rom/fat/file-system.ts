import * as FatFs from 'js-fatfs';
import { CardError, type CardErrorKind } from '../../card/card-error.ts';
import type { CardEntry } from '../../card/card.ts';
import type { Bytes } from '../../support/bytes.ts';
import { damaged } from './layout.ts';

export interface FatEntry extends CardEntry {
  readOnly: boolean;
  /** The 8.3 name, by which FatFs finds it too. */
  shortName: string;
}

const REFUSALS = new Map<number, CardErrorKind>([
  [FatFs.FR_NO_FILE, 'not-found'],
  [FatFs.FR_NO_PATH, 'not-found'],
  [FatFs.FR_INVALID_NAME, 'bad-path'],
  [FatFs.FR_EXIST, 'exists'],
  // It also means a read-only file or a folder that is not empty, which callers check first.
  [FatFs.FR_DENIED, 'full'],
]);

/** Where FatFs's `FIL` keeps the first cluster and the size of the open file (`FFOBJID` in ff.h). */
const FILE_CONTENT_FIELDS = { start: 8, end: 16 };
const ROOT: FatEntry = { name: '', kind: 'folder', size: 0, readOnly: false, shortName: '' };

/** FatFs's C interface, with errors thrown and memory managed. */
export class FileSystem {
  private readonly allocations: number[] = [];

  private constructor(private readonly fatFs: FatFs.FatFs) {}

  /** Mounts afresh, so that nothing of an earlier pass is remembered. */
  static use<T>(fatFs: FatFs.FatFs, work: (files: FileSystem) => T): T {
    const files = new FileSystem(fatFs);
    try {
      check(fatFs.f_mount(files.allocate(FatFs.sizeof_FATFS), '', 0), '/');
      return work(files);
    } finally {
      fatFs.f_unmount('');
      for (const pointer of files.allocations) fatFs.free(pointer);
    }
  }

  stat(path: string): FatEntry | undefined {
    if (path === '/') return ROOT;
    const info = this.allocate(FatFs.sizeof_FILINFO);
    const result = this.fatFs.f_stat(path, info);
    if (REFUSALS.get(result) === 'not-found') return undefined;
    check(result, path);
    return this.entryAt(info);
  }

  list(path: string): FatEntry[] {
    const folder = this.allocate(FatFs.sizeof_DIR);
    const info = this.allocate(FatFs.sizeof_FILINFO);
    check(this.fatFs.f_opendir(folder, path), path);
    const entries: FatEntry[] = [];
    for (;;) {
      check(this.fatFs.f_readdir(folder, info), path);
      const entry = this.entryAt(info);
      if (entry.name === '') return entries;
      entries.push(entry);
    }
  }

  /** The range must lie within the file. */
  read(path: string, offset: number, length: number): Bytes {
    const file = this.open(path, FatFs.FA_READ);
    const buffer = this.allocate(length);
    check(this.fatFs.f_lseek(file, offset), path);
    check(this.fatFs.f_read(file, buffer, length, this.allocate(4)), path);
    return this.fatFs.HEAPU8.slice(buffer, buffer + length);
  }

  /**
   * Puts the content in free clusters, and only then frees the old ones. Both sit on the card
   * until one sector, with the file's entry, switches from old to new. Left to itself, FatFs
   * would free the old clusters first and write over them.
   */
  write(path: string, bytes: Uint8Array): void {
    const { fatFs } = this;
    const fresh = this.open(path, FatFs.FA_WRITE | FatFs.FA_OPEN_ALWAYS);
    const [buffer, count] = [this.allocate(bytes.length), this.allocate(4)];
    const old = this.allocate(FatFs.sizeof_FIL);
    fatFs.HEAPU8.copyWithin(old, fresh, fresh + FatFs.sizeof_FIL);
    fatFs.HEAPU8.fill(0, fresh + FILE_CONTENT_FIELDS.start, fresh + FILE_CONTENT_FIELDS.end);
    fatFs.HEAPU8.set(bytes, buffer);

    check(fatFs.f_write(fresh, buffer, bytes.length, count), path);
    if (fatFs.f_size(fresh) !== bytes.length) throw new CardError('full', path);
    check(fatFs.f_truncate(old), path);
    check(fatFs.f_close(fresh), path);
  }

  rename(from: string, to: string): void {
    check(this.fatFs.f_rename(from, to), to);
  }

  remove(path: string): void {
    check(this.fatFs.f_unlink(path), path);
  }

  makeFolder(path: string): void {
    check(this.fatFs.f_mkdir(path), path);
  }

  private open(path: string, mode: number): number {
    const file = this.allocate(FatFs.sizeof_FIL);
    check(this.fatFs.f_open(file, path, mode), path);
    return file;
  }

  private entryAt(info: number): FatEntry {
    const { fatFs } = this;
    const name = fatFs.FILINFO_fname(info);
    const attributes = fatFs.FILINFO_fattrib(info);
    const isFolder = (attributes & FatFs.AM_DIR) !== 0;
    return {
      name,
      kind: isFolder ? 'folder' : 'file',
      size: isFolder ? 0 : fatFs.FILINFO_fsize(info),
      readOnly: (attributes & FatFs.AM_RDO) !== 0,
      shortName: fatFs.FILINFO_altname(info) || name,
    };
  }

  /** Zeroed, or an earlier file's bytes would reach the card behind the end of a later one. */
  private allocate(size: number): number {
    const pointer = this.fatFs.malloc(size + 1);
    if (pointer === 0) throw new RangeError('FatFs is out of memory.');
    this.allocations.push(pointer);
    this.fatFs.HEAPU8.fill(0, pointer, pointer + size);
    return pointer;
  }
}

function check(result: number, path: string): void {
  if (result === FatFs.FR_OK) return;
  const kind = REFUSALS.get(result);
  throw kind ? new CardError(kind, path) : damaged(`FatFs gave result ${result}`);
}
