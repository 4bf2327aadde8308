import { writeZip } from '../support/zip.ts';
import { LIBRARY_FILES, LIBRARY_NAME } from './library-files.ts';

export function packLibrary(): Promise<Blob> {
  return writeZip(
    [...LIBRARY_FILES].map(([path, bytes]) => ({ path: `${LIBRARY_NAME}/${path}`, bytes })),
  );
}
