import { crc32 } from '../support/crc32.ts';
import { Problem } from '../support/problem.ts';
import { EARLIER_RELEASES } from './earlier-releases.ts';
import { LIBRARY_FILES, LIBRARY_NAME } from './library-files.ts';
import type { ProjectFolder } from './project-folder.ts';

/** `edited` has the name of one of our files, but not the contents of any release. */
export type FileOrigin = 'current' | 'earlier' | 'edited' | 'foreign';

/** What a project has of RdLink. Where it has nothing, there are no files. */
export interface InstalledLibrary {
  path: string;
  version: string | undefined;
  /** By their paths within its folder. */
  files: Map<string, FileOrigin>;
}

const MANIFEST = 'library.json';
const CARRIAGE_RETURN = 13;

export const LIBRARY_VERSION = versionIn(LIBRARY_FILES.get(MANIFEST))!;

export async function readInstalledLibrary(project: ProjectFolder): Promise<InstalledLibrary> {
  const names = (await project.children('lib')).map(({ name }) => name);
  const own = names.find((name) => name.toLowerCase() === LIBRARY_NAME.toLowerCase());
  const path = `lib/${own ?? LIBRARY_NAME}`;
  // Unpacking the zip by hand can leave it under another name, or one folder too deep.
  for (const other of [...names.map((name) => `lib/${name}`), `${path}/${LIBRARY_NAME}`]) {
    if (other !== path && (await project.read(`${other}/src/RdLink.h`))) {
      throw new Problem('rdlink/other-copy', { path: other });
    }
  }
  const files = new Map<string, FileOrigin>();
  for (const name of await project.filesBelow(path)) {
    files.set(name, await originOf(name, () => project.read(`${path}/${name}`)));
  }
  return { path, files, version: versionIn(await project.read(`${path}/${MANIFEST}`)) };
}

async function originOf(
  name: string,
  read: () => Promise<Uint8Array | undefined>,
): Promise<FileOrigin> {
  const current = LIBRARY_FILES.get(name);
  const earlier = Object.values(EARLIER_RELEASES).flatMap((files) => files[name] ?? []);
  if (!current && earlier.length === 0) return 'foreign';
  const bytes = await read();
  // A write that failed leaves an empty file.
  if (!bytes?.length) return 'earlier';
  const checksum = checksumOf(bytes);
  if (current && checksum === checksumOf(current)) return 'current';
  return earlier.includes(checksum) ? 'earlier' : 'edited';
}

/** Git on Windows changes line ends, which does not make a file the owner's. */
function checksumOf(bytes: Uint8Array): number {
  return crc32(bytes.filter((byte) => byte !== CARRIAGE_RETURN));
}

function versionIn(manifest: Uint8Array | undefined): string | undefined {
  return /"version"\s*:\s*"([\d.]+)"/.exec(new TextDecoder().decode(manifest))?.[1];
}
