// The stock firmware serves its pages from the card, and has no other way to change its mode.

import type { Card } from '../card/card.ts';
import { joinPath } from '../card/path.ts';
import { fileTypeOf, isClutter } from '../files/file-types.ts';
import type { Incoming } from '../files/incoming/plan-writes.ts';
import { putFiles, type PutResult } from '../files/incoming/put-files.ts';
import type { ProjectFolder } from '../rdlink/project-folder.ts';
import { searchFirmware } from '../rdlink/search-firmware.ts';
import { Problem } from '../support/problem.ts';
import type { TransferJob } from '../transfers/transfer-queue.ts';

const ON_CARD = '/html';
/** The page on which the mode is chosen, and the script that sends the choice. */
const MODE_PAGE = ['index.html', 'scripts/index.js'];
/** An unpacked download is around the repository, the project, `data` and then `html`. */
const DEEPEST = 5;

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
  const found = await searchFirmware(chosen, {
    deepest: DEEPEST,
    recognise: holdsWebPages,
    signal,
  });
  if (!found) throw new Problem('setup/no-web-pages', { folder: chosen.name });
  return found.folder;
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
