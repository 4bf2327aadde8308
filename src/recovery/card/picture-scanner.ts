import { isCardError } from '../../card/card-error.ts';
import type { Card } from '../../card/card.ts';
import { foldCase, isWithin } from '../../card/path.ts';
import { hasHighLevels } from '../../rdc/faults.ts';
import { HEADER_SIZE, readHeader, type RdcHeader } from '../../rdc/header.ts';
import { RdcError } from '../../rdc/rdc-error.ts';
import type { JobOptions } from '../../support/job.ts';

const PIECE_BYTES = 1_048_576;
/** A folder answers each request late, but many at once. A cable carries one at a time. */
const OVERLAPPING_READS = 16;
/** Each report redraws the screen, which costs more than reading a small file. */
const PROGRESS_REPORTS = 100;

export interface ScanOptions extends JobOptions {
  /** Whether to read more than each picture's header. */
  deep: boolean;
}

export interface PictureFile {
  path: string;
  size: number;
}

export interface PictureScan extends PictureFile {
  /** Absent where it makes no sense, or after a `failure`. */
  header?: RdcHeader;
  /** The card fails to read it, or this way to the card cannot open a file of its name. */
  failure?: 'unreadable' | 'unreachable';
  /** Absent until the deep scan. */
  highLevels?: boolean;
}

/** Reads the card's pictures, and remembers them, so that checking after a repair is quick. */
export class PictureScanner {
  private readonly known = new Map<string, PictureScan>();

  constructor(private readonly card: Card) {}

  forget(folderOrFile = '/'): void {
    if (this.known.delete(foldCase(folderOrFile))) return;
    for (const path of this.known.keys()) if (isWithin(path, folderOrFile)) this.known.delete(path);
  }

  async scan(files: readonly PictureFile[], options: ScanOptions): Promise<PictureScan[]> {
    const { deep, signal, onProgress } = options;
    const weigh = ({ size }: PictureFile) => (deep ? size : 1);
    const total = files.reduce((sum, file) => sum + weigh(file), 0);
    const scans: PictureScan[] = [];
    const waiting = files.entries();
    let [done, nextReport, hasFailed] = [0, 0, false];

    const work = async () => {
      for (const [index, file] of waiting) {
        if (hasFailed) return;
        if (done >= nextReport) {
          onProgress?.(done, total);
          nextReport = done + total / PROGRESS_REPORTS;
        }
        signal?.throwIfAborted();
        scans[index] = await this.scanOne(file, options);
        this.known.set(foldCase(file.path), scans[index]);
        done += weigh(file);
      }
    };
    try {
      await Promise.all(Array.from({ length: this.card.slow ? 1 : OVERLAPPING_READS }, work));
    } catch (error) {
      hasFailed = true;
      throw error;
    }
    return scans;
  }

  private async scanOne({ path, size }: PictureFile, options: ScanOptions): Promise<PictureScan> {
    const { deep, signal } = options;
    const known = this.known.get(foldCase(path));
    if (known?.size === size && !(deep && lacksDeepScan(known))) return known;
    const read = (offset: number, length: number) =>
      this.card.read(path, { offset, length, signal });
    try {
      const start = await read(0, deep ? PIECE_BYTES : HEADER_SIZE);
      const header = readHeader(start);
      if (!deep) return { path, size, header };
      let highLevels = hasHighLevels(start.subarray(HEADER_SIZE));
      for (let offset = PIECE_BYTES; offset < size && !highLevels; offset += PIECE_BYTES) {
        highLevels = hasHighLevels(await read(offset, PIECE_BYTES));
      }
      return { path, size, header, highLevels };
    } catch (error) {
      if (error instanceof RdcError) return { path, size };
      if (isCardError(error, 'unreachable', 'bad-path'))
        return { path, size, failure: 'unreachable' };
      if (isCardError(error, 'io', 'not-found')) return { path, size, failure: 'unreadable' };
      throw error;
    }
  }
}

export function lacksDeepScan({ header, highLevels }: PictureScan): boolean {
  return header !== undefined && highLevels === undefined;
}
