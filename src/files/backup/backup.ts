import type { Card } from '../../card/card.ts';
import { RDLINK_FOLDER, VARIABLES_FOLDER } from '../../card/folders.ts';
import { browserFault, safeFileName } from '../../card/names.ts';
import type { PathEntry } from '../../card/operations.ts';
import { samePath } from '../../card/path.ts';
import type { Connection } from '../../connection/connection.ts';
import { readDisplayName } from '../../settings/display-name.ts';
import { readLook } from '../../settings/look/look.ts';
import { readSelections } from '../../settings/pictures/selection.ts';
import { WIFI_CHANGE_PATH } from '../../settings/wifi/wifi-pair.ts';
import type { Bytes } from '../../support/bytes.ts';
import type { JobOptions } from '../../support/job.ts';
import { Problem } from '../../support/problem.ts';
import { isClutter, isUndoPath } from '../file-types.ts';
import { Packer } from '../pack.ts';
import type { Remark } from '../problems.ts';
import { MANIFEST_NAME, manifestItem, type BackupContents } from './manifest.ts';
import { Secrets } from './secrets.ts';

/** Dot files that computers leave on a card, and that nobody would miss. */
const SYSTEM_DOT_FILE = /^\.(_|DS_Store$|Trash|Spotlight-|fseventsd$|TemporaryItems$)/i;
const NOT_BACKED_UP = [`/${MANIFEST_NAME}`, WIFI_CHANGE_PATH, RDLINK_FOLDER];

export interface Backup {
  /** What to call the download. */
  name: string;
  zip: Blob;
  fileCount: number;
  hasLook: boolean;
  leftOut: Remark[];
}

/** Packs the settings or the whole card. It only reads, and reports its progress in bytes. */
export async function backUp(
  connection: Connection,
  contents: BackupContents,
  job: JobOptions = {},
): Promise<Backup> {
  const { card } = connection;
  const { scope } = contents;
  const packer = new Packer(card, job);
  const leaveOut = (path: string, code: `files/${Omission}`) =>
    packer.leftOut.push({ path, reason: { code, facts: {} } });

  function skip(entry: PathEntry): boolean {
    const { path, name } = entry;
    if (NOT_BACKED_UP.some((each) => samePath(each, path))) return true;
    if (isUndoPath(path)) leaveOut(path, 'files/undo-originals');
    else if (name.startsWith('.') && !SYSTEM_DOT_FILE.test(name)) leaveOut(path, 'files/dot-file');
    return isUndoPath(path) || isClutter(entry);
  }

  const entries = await (scope === 'card'
    ? packer.contentsOf('/', skip)
    : packer.withContents(await settingsFolder(card), skip));
  const look = await readLook(connection);
  if (!look && !entries.some(({ kind }) => kind === 'file')) {
    throw new Problem('files/nothing-to-back-up', { scope });
  }

  const secrets = contents.secrets ? undefined : await Secrets.on(card);
  function edit(path: string, bytes: Bytes): Bytes | undefined {
    const kept = secrets ? secrets.redact(path, bytes) : bytes;
    if (kept !== bytes) leaveOut(path, kept ? 'files/lines-dropped' : 'files/holds-secret');
    return kept;
  }

  const packed = await packer.zip('/', entries, { first: [manifestItem(contents, look)], edit });
  const hidden = scope === 'card' ? await hiddenSelections(card) : [];
  const name = fileNameFor(scope, await readDisplayName(card));
  // A zip that mixed two cards might hold the second one's secrets.
  if (!card.slow) await connection.checkCard();
  return { ...packed, name, hasLook: !!look, leftOut: [...packer.leftOut, ...hidden] };
}

type Omission = 'undo-originals' | 'dot-file' | 'lines-dropped' | 'holds-secret';

async function settingsFolder(card: Card): Promise<PathEntry[]> {
  const entry = await card.stat(VARIABLES_FOLDER);
  return entry?.kind === 'folder' ? [{ ...entry, path: VARIABLES_FOLDER }] : [];
}

/** Of the files that a browser hides, only these can be named. */
async function hiddenSelections(card: Card): Promise<Remark[]> {
  const paths = card.mayHideFiles ? new Set(Object.values(await readSelections(card))) : [];
  return [...paths].flatMap((path) => {
    const reason = path.split('/').map(browserFault).find(Boolean);
    return reason ? [{ path, reason }] : [];
  });
}

function fileNameFor(scope: BackupContents['scope'], displayName: string): string {
  // Swedish dates are written year first, and unlike toISOString() they are local.
  const today = new Date().toLocaleDateString('sv');
  return safeFileName(displayName ? `rd-${scope}-${displayName}` : `rd-${scope}`, `-${today}.zip`);
}
