import { isLook, type Look } from '../../settings/look/look.ts';
import { utf8 } from '../../support/bytes.ts';
import { readJsonFile } from '../../support/text/json-file.ts';
import { Problem } from '../../support/problem.ts';
import type { ZipItem } from '../../support/zip.ts';

export const MANIFEST_NAME = 'rd-studio-backup.json';
/** A reader ignores fields that it does not know, so adding one needs no new version. */
const VERSION = 1;

export interface BackupContents {
  scope: 'settings' | 'card';
  /** Whether it holds the Wi-Fi password and the weather key. */
  secrets: boolean;
}

export function manifestItem({ scope, secrets }: BackupContents, look?: Look): ZipItem {
  const json = JSON.stringify({ version: VERSION, scope, secrets, ...look }, undefined, 2);
  return { path: MANIFEST_NAME, bytes: utf8(`${json}\n`) };
}

/** Refuses a manifest that is damaged or newer. */
export function readManifest(bytes: Uint8Array): { look?: Look } {
  const file = readJsonFile(bytes);
  const fields = Object('value' in file && file.value) as Record<string, unknown>;
  const { version, mode, brightness } = fields;
  if (typeof version === 'number' && version > VERSION) throw new Problem('files/newer-backup', {});
  if (version !== VERSION) throw new Problem('files/damaged-manifest', { name: MANIFEST_NAME });
  const look = { mode, brightness };
  return { look: isLook(look) ? look : undefined };
}
