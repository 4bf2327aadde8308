import { isCancellation, Problem } from '../../support/problem.ts';

/** Resolves to `undefined` where the owner cancels. */
export async function pickFolder(
  pick: typeof showDirectoryPicker,
  options: DirectoryPickerOptions,
): Promise<FileSystemDirectoryHandle | undefined> {
  try {
    return await pick(options);
  } catch (cause) {
    if (isCancellation(cause)) return undefined;
    throw new Problem('app/folder-refused', {}, { cause });
  }
}
