import type { JobOptions } from '../../support/job.ts';

const STEP_BYTES = 1_048_576;

/**
 * The browser writes to `NAME.crswap` and renames that on closing, so the old content stays until
 * the new is whole. A new file exists from the start, though, and must go again on failure.
 */
export async function writeFile(
  folder: FileSystemDirectoryHandle,
  file: { name: string; isNew: boolean },
  content: Blob,
  options: JobOptions = {},
): Promise<void> {
  const tryToRemove = (name: string) => folder.removeEntry(name).catch(() => undefined);
  const handle = await folder.getFileHandle(file.name, { create: true });
  try {
    await fill(await handle.createWritable(), content, options);
  } catch (error) {
    // After a swap of cards, the name may be that of the next card's file, which is not empty.
    const left = file.isNew && (await handle.getFile().catch(() => undefined));
    if (left && left.size === 0) await tryToRemove(file.name);
    throw error;
  }
  // A card that was pulled during an earlier write still has that write's swap file.
  await tryToRemove(`${file.name}.crswap`);
}

async function fill(stream: FileSystemWritableFileStream, content: Blob, options: JobOptions) {
  const { signal, onProgress } = options;
  try {
    for (let at = 0; at < content.size; at += STEP_BYTES) {
      onProgress?.(at, content.size);
      await stream.write(content.slice(at, at + STEP_BYTES));
      signal?.throwIfAborted();
    }
  } catch (error) {
    await stream.abort().catch(() => undefined);
    throw error;
  }
  await stream.close();
  onProgress?.(content.size, content.size);
}
