// The stock firmware serves its pages from the card, and has no other way to change its mode.

import type { Card } from '../card/card.ts';
import { joinPath } from '../card/path.ts';
import { fileTypeOf, isClutter } from '../files/file-types.ts';
import type { Incoming } from '../files/incoming/plan-writes.ts';
import { putFiles, type PutResult } from '../files/incoming/put-files.ts';
import { ProjectFolder } from '../rdlink/project-folder.ts';
import { Problem } from '../support/problem.ts';
import type { TransferJob } from '../transfers/transfer-queue.ts';

const ON_CARD = '/html';
/** The page on which the mode is chosen, and the script that sends the choice. */
const MODE_PAGE = ['index.html', 'scripts/index.js'];
/** An unpacked download is around the repository, the project, `data` and then `html`. */
const DEEPEST = 5;
/** Ends the search soon where the owner chose, say, all of their documents. */
const MOST_FOLDERS = 500;

export async function hasWebPages(card: Card): Promise<boolean> {
  for (const path of MODE_PAGE) {
    if (!(await card.stat(joinPath(ON_CARD, path)))) return false;
  }
  return true;
}

/** The one folder of web pages in or below a folder on the owner's disk. */
export async function findWebPages(
  chosen: FileSystemDirectoryHandle,
  signal?: AbortSignal,
): Promise<ProjectFolder> {
  const found: { folder: ProjectFolder; path: string }[] = [];
  const queue = [{ handle: chosen, path: chosen.name, depth: 0 }];
  for (const { handle, path, depth } of queue) {
    signal?.throwIfAborted();
    const folder = new ProjectFolder(handle);
    if (await holdsWebPages(folder)) found.push({ folder, path });
    if (depth === DEEPEST) continue;
    for (const child of await folder.children('')) {
      if (child.kind === 'file' || isClutter(child) || queue.length === MOST_FOLDERS) continue;
      queue.push({ handle: child, path: `${path}/${child.name}`, depth: depth + 1 });
    }
  }
  const [only, other] = found;
  if (other) throw new Problem('setup/several-firmwares', { paths: found.map(({ path }) => path) });
  if (!only) throw new Problem('setup/no-web-pages', { folder: chosen.name });
  return only.folder;
}

/** Any web site may have an index.html, so it also takes a page that only a display has. */
async function holdsWebPages(folder: ProjectFolder): Promise<boolean> {
  for (const path of ['resetWifi.html', ...MODE_PAGE]) {
    if (!(await folder.read(path))) return false;
  }
  return true;
}

/** Adds the pages that the card lacks, and replaces nothing. */
export async function copyWebPages(
  pages: ProjectFolder,
  card: Card,
  job: Partial<TransferJob> = {},
): Promise<PutResult> {
  // The weather pictures lie among the pages, and are twenty times their size.
  const paths = (await pages.filesBelow('')).filter(
    (path) => fileTypeOf(path) !== 'rdc' && !path.split('/').some((name) => isClutter({ name })),
  );
  // The mode's page goes last, so that a copy that was cut off still counts as missing.
  paths.sort((a, b) => Number(MODE_PAGE.includes(a)) - Number(MODE_PAGE.includes(b)));
  const files = paths.map((path): Incoming => ({
    path: joinPath(ON_CARD, path),
    kind: 'file',
    read: () => pages.read(path),
  }));
  const skip = () => Promise.resolve({ choice: 'skip', forRest: true } as const);
  return putFiles(card, files, skip, { ...job, keepNames: true });
}
