// Each archive here holds a release's own sources: RdLink, and the app's side of the protocol.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const BUILD = join(HERE, '../../../build/releases');

export const RELEASES = ['1.0.0', '1.1.0'];

/** Gives a folder that is laid out like the project's. */
export function unpackRelease(version) {
  const folder = join(BUILD, version);
  if (existsSync(folder)) return folder;
  mkdirSync(BUILD, { recursive: true });
  const partial = mkdtempSync(`${folder}-`);
  execFileSync('tar', ['-xzf', join(HERE, `${version}.tar.gz`), '-C', partial]);
  try {
    renameSync(partial, folder);
  } catch {
    // Another test process was quicker.
    rmSync(partial, { recursive: true });
  }
  return folder;
}
