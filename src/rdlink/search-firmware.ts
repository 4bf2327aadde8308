import { Problem } from '../support/problem.ts';
import { ProjectFolder } from './project-folder.ts';

/** Ends the search soon where the owner chose, say, all of their documents. */
const MOST_FOLDERS = 500;
const NEVER_SEARCHED = /^(\.|node_modules$)/;

interface Search<Match> {
  /** How many levels below the chosen folder it may lie. */
  deepest: number;
  recognise: (folder: ProjectFolder) => Promise<Match | undefined>;
  signal?: AbortSignal;
}

/** Looks for a part of one firmware in or below a folder. Its `path` starts with that folder. */
export async function searchFirmware<Match>(
  chosen: FileSystemDirectoryHandle,
  { deepest, recognise, signal }: Search<Match>,
): Promise<{ folder: ProjectFolder; path: string; match: Match } | undefined> {
  const found = [];
  const queue = [{ handle: chosen, path: chosen.name, depth: 0 }];
  for (const { handle, path, depth } of queue) {
    signal?.throwIfAborted();
    const folder = new ProjectFolder(handle);
    const match = await recognise(folder);
    if (match) found.push({ folder, path, match });
    if (match || depth === deepest) continue;
    for (const child of await folder.children('')) {
      if (child.kind === 'file' || NEVER_SEARCHED.test(child.name)) continue;
      if (queue.length === MOST_FOLDERS) break;
      queue.push({ handle: child, path: `${path}/${child.name}`, depth: depth + 1 });
    }
  }
  if (found.length > 1) {
    throw new Problem('rdlink/several-projects', { paths: found.map(({ path }) => path) });
  }
  return found[0];
}
