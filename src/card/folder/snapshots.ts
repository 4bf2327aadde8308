import { MIN_SWAP_MS } from '../card.ts';

/** FAT keeps times to two seconds, so a file this fresh could change and keep its time. */
const SETTLED_AFTER_MS = 3000;

/**
 * Files as a listing found them, which saves a backup of thousands a third of its requests. The
 * browser refuses a snapshot whose file has another time, but reads one of the same time at its
 * old length. So they last only until work pauses for long enough to swap the card.
 */
export class Snapshots {
  private readonly files = new Map<string, File>();
  private running = 0;
  private idleSince = 0;

  add(path: string, file: File): void {
    if (Math.abs(Date.now() - file.lastModified) > SETTLED_AFTER_MS) this.files.set(path, file);
  }

  /** Each serves once. */
  take(path: string): File | undefined {
    const file = this.files.get(path);
    this.files.delete(path);
    return file;
  }

  async during<T>(work: () => Promise<T>): Promise<T> {
    if (this.running++ === 0 && performance.now() - this.idleSince > MIN_SWAP_MS)
      this.files.clear();
    try {
      return await work();
    } finally {
      if (--this.running === 0) this.idleSince = performance.now();
    }
  }
}
