import { Zip, ZipDeflate } from 'fflate';
import type { Bytes } from '../bytes.ts';
import { nextTask } from '../time.ts';

/** Each step is brief enough to keep the page responsive. */
const DEFLATE_STEP_BYTES = 262_144;
/** Making a Blob is a round trip to the browser, which can then move it out of memory. */
const BLOB_BYTES = 4_000_000;
/** Info-ZIP's `unzip` garbles UTF-8 names in an entry that says it was made on MS-DOS. */
const MADE_ON_UNIX = 3;
const FILE_MODE = 0o100644;
const FOLDER_MODE = 0o040755;

export interface ZipItem {
  /** Relative, with `/` between names. */
  path: string;
  /** Absent for a folder. */
  bytes?: Uint8Array;
}

/** Packs items as they come, so a generator need hold only one. To cancel, throw from it. */
export async function writeZip(
  items: Iterable<ZipItem> | AsyncIterable<ZipItem>,
  { compress = true } = {},
): Promise<Blob> {
  const blobs: Blob[] = [];
  let pieces: Bytes[] = [];
  let piecesBytes = 0;
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
    piecesBytes += piece.length;
    if (piecesBytes < BLOB_BYTES) return;
    blobs.push(new Blob(pieces));
    [pieces, piecesBytes] = [[], 0];
  });
  for await (const { path, bytes } of items) {
    const entry = new ZipDeflate(bytes ? path : `${path}/`, compress ? {} : { level: 0 });
    entry.os = MADE_ON_UNIX;
    entry.attrs = (bytes ? FILE_MODE : FOLDER_MODE) << 16;
    zip.add(entry);
    let rest = bytes ?? new Uint8Array();
    for (; rest.length > DEFLATE_STEP_BYTES; rest = rest.subarray(DEFLATE_STEP_BYTES)) {
      entry.push(rest.subarray(0, DEFLATE_STEP_BYTES));
      await nextTask();
    }
    entry.push(rest, true);
  }
  zip.end();
  return new Blob([...blobs, ...pieces], { type: 'application/zip' });
}
