/** A dropped file, or a dropped folder and all within it, each folder before its contents. */
export async function* walkDropped(
  entry: FileSystemEntry,
  skip?: (inner: FileSystemEntry) => boolean,
): AsyncGenerator<FileSystemEntry> {
  yield entry;
  if (!entry.isDirectory) return;
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // The browser hands a folder over in batches, and ends with an empty one.
  const nextBatch = () => new Promise<FileSystemEntry[]>(reader.readEntries.bind(reader));
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
    for (const inner of batch) if (!skip?.(inner)) yield* walkDropped(inner, skip);
  }
}

/** For an entry that `isFile`. */
export function droppedFile(entry: FileSystemEntry): Promise<File> {
  return new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
}
