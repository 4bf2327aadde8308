import { droppedFile, walkDropped } from '../../support/dropped-entries.ts';
import type { JobOptions } from '../../support/job.ts';
import { isCancellation, Problem } from '../../support/problem.ts';
import { isSystemLitter } from '../../support/zip.ts';
import { compareNames } from '../library-picture.ts';

/** Files and folders, at any depth. A whole disk that is dropped by mistake is refused quickly. */
const MAX_ENTRIES = 5_000;

/** The files in a folder and those within it, in the order of their paths, without hidden ones. */
export async function filesInFolder(
  folder: FileSystemDirectoryEntry,
  { signal }: JobOptions,
): Promise<File[]> {
  try {
    const entries = await fileEntriesIn(folder, signal);
    if (entries.length === 0) throw new Problem('library/no-pictures-in-folder', {});
    entries.sort((a, b) => compareNames(a.fullPath, b.fullPath));
    const namesClash = new Set(entries.map(({ name }) => name)).size < entries.length;
    return await Promise.all(entries.map((entry) => fileOf(entry, namesClash)));
  } catch (cause) {
    if (cause instanceof Problem || isCancellation(cause)) throw cause;
    throw new Problem('library/unreadable-folder', {}, { cause });
  }
}

async function fileEntriesIn(root: FileSystemDirectoryEntry, signal?: AbortSignal) {
  const isHidden = ({ name }: FileSystemEntry) => name.startsWith('.') || isSystemLitter(name);
  const found: FileSystemEntry[] = [];
  for await (const entry of walkDropped(root, isHidden)) {
    signal?.throwIfAborted();
    if (found.length > MAX_ENTRIES) {
      throw new Problem('library/folder-too-large', { limit: MAX_ENTRIES });
    }
    found.push(entry);
  }
  return found.filter(({ isFile }) => isFile);
}

/** With its folder's name, `walk/1.png` and `run/1.png` stay apart as `walk 1` and `run 1`. */
async function fileOf(entry: FileSystemEntry, withFolderName: boolean): Promise<File> {
  const file = await droppedFile(entry);
  return withFolderName ? new File([file], entry.fullPath.split('/').slice(-2).join(' ')) : file;
}
