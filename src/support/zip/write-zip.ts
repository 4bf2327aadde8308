import { Zip, type ZipInputFile } from 'fflate';
import type { Bytes } from '../bytes.ts';
import { crc32InSlices } from '../crc32.ts';
import { deflate, storedBlocks } from './deflate.ts';

const DEFLATED = 8;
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
  /** `false` saves time, at the cost of room. */
  compress?: boolean;
}

/** Packs items as they come, so a generator need hold only one. To cancel, throw from it. */
export async function writeZip(items: Iterable<ZipItem> | AsyncIterable<ZipItem>): Promise<Blob> {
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
  for await (const item of items) await addItem(zip, item);
  zip.end();
  return new Blob([...blobs, ...pieces], { type: 'application/zip' });
}

async function addItem(zip: Zip, { path, bytes, compress = true }: ZipItem): Promise<void> {
  const content = (bytes ?? new Uint8Array()) as Bytes;
  const entry: ZipInputFile = {
    filename: bytes ? path : `${path}/`,
    size: content.length,
    crc: await crc32InSlices(content),
    compression: DEFLATED,
    os: MADE_ON_UNIX,
    attrs: (bytes ? FILE_MODE : FOLDER_MODE) << 16,
  };
  const packed = compress && content.length > 0 ? await deflate(content) : storedBlocks(content);
  zip.add(entry);
  packed.forEach((piece, index) => entry.ondata!(null, piece, index === packed.length - 1));
}
