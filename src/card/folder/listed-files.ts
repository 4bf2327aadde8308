/** FAT keeps times to two seconds, so a file this fresh could change and keep its time. */
const SETTLED_AFTER_MS = 3000;
const MAX_KEPT = 50_000;

interface Listed {
  handle: FileSystemFileHandle;
  snapshot?: File;
}

/**
 * What listings have found, so that reading a listed file needs no second lookup. The browser
 * refuses to read a snapshot once its file has changed or gone, so none is ever stale.
 */
export class ListedFiles {
  private readonly files = new Map<string, Listed>();

  add(path: string, handle: FileSystemFileHandle, file: File): void {
    if (this.files.size >= MAX_KEPT) this.files.clear();
    const isSettled = Math.abs(Date.now() - file.lastModified) > SETTLED_AFTER_MS;
    this.files.set(path, { handle, snapshot: isSettled ? file : undefined });
  }

  /** `undefined` where the file must be looked up. */
  async read(path: string, offset: number, length: number): Promise<ArrayBuffer | undefined> {
    const listed = this.files.get(path);
    if (!listed) return undefined;
    try {
      // An empty range would not touch the disk, and so prove nothing.
      const touchesDisk = length > 0 && offset < (listed.snapshot?.size ?? 0);
      const file = touchesDisk ? listed.snapshot! : await listed.handle.getFile();
      return await readRange(file, offset, length);
    } catch {
      this.files.delete(path);
      return undefined;
    }
  }
}

export function readRange(file: File, offset: number, length: number): Promise<ArrayBuffer> {
  const isWhole = offset === 0 && length >= file.size;
  return (isWhole ? file : file.slice(offset, Math.min(offset + length, file.size))).arrayBuffer();
}
