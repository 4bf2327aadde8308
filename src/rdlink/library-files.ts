import { utf8, type Bytes } from '../support/bytes.ts';
import { writeZip } from '../support/zip.ts';

// Built into the app, so that they are there offline and match this version.
const sources = import.meta.glob<string>('./**/*', {
  base: '../../firmware/RdLink',
  query: '?raw',
  import: 'default',
  eager: true,
});

/** RdLink's files, by their paths within its folder. */
export const LIBRARY_FILES: ReadonlyMap<string, Bytes> = new Map(
  Object.entries(sources).map(([path, text]) => [path.replace('./', ''), utf8(text)]),
);

export const LIBRARY_NAME = 'RdLink';

export function packLibrary(): Promise<Blob> {
  return writeZip(
    [...LIBRARY_FILES].map(([path, bytes]) => ({ path: `${LIBRARY_NAME}/${path}`, bytes })),
  );
}
