import { joinPath } from '../../card/path.ts';
import { droppedFile, walkDropped } from '../../support/dropped-entries.ts';
import { Problem } from '../../support/problem.ts';
import { isClutter } from '../file-types.ts';
import type { Incoming } from './plan-writes.ts';

/** Something picked or dropped. `path` starts at the outermost folder that was chosen. */
export interface ChosenFile {
  path: string;
  /** Absent for a folder. */
  file?: File;
}

export function pickedFiles(files: readonly File[]): ChosenFile[] {
  return files.map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

/** Call it during the drop event, after which the browser empties `items`. */
export async function droppedFiles(items: DataTransferItemList): Promise<ChosenFile[]> {
  const dropped = Array.from(items, (item) => item.webkitGetAsEntry() ?? item.getAsFile());
  const chosen: ChosenFile[] = [];
  for (const each of dropped) {
    if (each instanceof File) chosen.push({ path: each.name, file: each });
    else if (each) {
      for await (const entry of walkDropped(each)) {
        const file = entry.isFile ? await droppedFile(entry) : undefined;
        chosen.push({ path: entry.fullPath.slice(1), file });
      }
    }
  }
  return chosen;
}

/** Clutter inside a folder is left out without a word; chosen by itself, it gets a reason. */
export function asIncoming(chosen: readonly ChosenFile[], folder: string): Incoming[] {
  const isInnerClutter = (name: string, depth: number) => depth > 0 && isClutter({ name });
  return chosen
    .filter(({ path }) => !path.split('/').some(isInnerClutter))
    .map(({ path, file }) => ({
      // A Mac spells "ü" as two characters, which nobody could type to find the file again.
      path: joinPath(folder, path.normalize()),
      kind: file ? 'file' : 'folder',
      size: file?.size ?? 0,
      read: () => readChosen(path, file),
    }));
}

async function readChosen(path: string, file = new Blob()): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    throw new Problem('files/source-unreadable', { path }, { cause });
  }
}
