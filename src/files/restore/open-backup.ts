import { VARIABLES_FOLDER } from '../../card/folders.ts';
import { isWithin, nameOf, parentOf, samePath } from '../../card/path.ts';
import type { Look } from '../../settings/look/look.ts';
import { WIFI_CHANGE_PATH } from '../../settings/wifi/wifi-pair.ts';
import { Problem } from '../../support/problem.ts';
import { readZip, type ZipEntry } from '../../support/zip.ts';
import { MANIFEST_NAME, readManifest } from '../backup/manifest.ts';
import { isCardFolder } from '../card-layout.ts';
import { isClutter, isUndoPath } from '../file-types.ts';
import { LIMITS } from '../limits.ts';
import type { Remark } from '../problems.ts';

const LIBRARY_MANIFEST_NAME = 'library.json';

export interface OpenBackup {
  /** Under the paths that they have on a card. */
  entries: ZipEntry[];
  leftOut: Remark[];
  /** Whether RD Studio made it. */
  hasManifest: boolean;
  looksLikeCard: boolean;
  look?: Look;
}

/** Finds the card within a backup, or within any zip of a card. */
export async function openBackup(zip: Blob): Promise<OpenBackup> {
  const all = (await readZip(zip, LIMITS))
    .filter(({ path }) => !path.split('/').some((name) => isClutter({ name })))
    .map((entry) => ({ ...entry, path: `/${entry.path}` }));
  const root = findRoot(all);
  if (!root && all.some(({ path }) => nameOf(path) === LIBRARY_MANIFEST_NAME)) {
    throw new Problem('files/library-export', {});
  }

  const backup: OpenBackup = {
    entries: [],
    leftOut: [],
    hasManifest: false,
    looksLikeCard: !!root,
  };
  const top = root ?? '/';
  for (const entry of all) {
    const path = top === '/' ? entry.path : entry.path.slice(top.length);
    const leaveOut = (code: 'files/outside-backup' | 'files/undo-originals') => {
      if (entry.kind === 'file')
        backup.leftOut.push({ path: entry.path, reason: { code, facts: {} } });
    };
    if (!isWithin(parentOf(entry.path), top)) leaveOut('files/outside-backup');
    else if (isUndoPath(path)) leaveOut('files/undo-originals');
    else if (samePath(path, `/${MANIFEST_NAME}`)) {
      Object.assign(backup, readManifest(await entry.read()), { hasManifest: true });
    } else if (!samePath(path, WIFI_CHANGE_PATH)) backup.entries.push({ ...entry, path });
  }
  if (backup.entries.length === 0 && !backup.look) throw new Problem('files/empty-zip', {});
  return backup;
}

/**
 * The folder that stands for the card's top. Zipping a folder wraps everything in its name, and
 * people put notes beside it.
 */
function findRoot(entries: readonly ZipEntry[]): string | undefined {
  const [sure, likely] = [new Set<string>(), new Set<string>()];
  for (const { path, kind } of entries) {
    if (samePath(nameOf(path), MANIFEST_NAME)) sure.add(parentOf(path));
    for (
      let folder = kind === 'folder' ? path : parentOf(path);
      folder !== '/';
      folder = parentOf(folder)
    ) {
      if (samePath(nameOf(folder), nameOf(VARIABLES_FOLDER))) sure.add(parentOf(folder));
      else if (isCardFolder(nameOf(folder))) likely.add(parentOf(folder));
    }
  }
  if (sure.has('/') || (likely.has('/') && sure.size === 0)) return '/';

  const outermost = [...sure].filter((each) => !isBelowAny(each, sure));
  if (outermost.length > 1) throw new Problem('files/several-backups', { folders: outermost });
  // Many folders have an "images" in them, so that counts only where no other file lies outside.
  const holdsAll = (folder: string) =>
    entries.every(({ path, kind }) => kind === 'folder' || isWithin(path, folder));
  return outermost[0] ?? [...likely].find((each) => !isBelowAny(each, likely) && holdsAll(each));
}

function isBelowAny(path: string, folders: ReadonlySet<string>): boolean {
  return path !== '/' && (folders.has(parentOf(path)) || isBelowAny(parentOf(path), folders));
}
