import { viewOf } from './bytes.ts';
import { nextTask } from './time.ts';

const SLICE_BYTES = 1024 * 1024;

/** Eight tables of 256. In table `n`, each byte's CRC as if `n` zero bytes followed it. */
const TABLES = new Int32Array(8 * 256);
for (let at = 0; at < TABLES.length; at++) {
  let crc = at < 256 ? at : TABLES[at - 256]!;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  TABLES[at] = crc;
}

/** The CRC-32 of zip and PNG. Pass an earlier result as `previous` to continue it. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  const view = viewOf(bytes);
  let crc = ~previous;
  let at = 0;
  // "Slicing by 8": the lookups for eight bytes do not wait for each other.
  for (; at + 8 <= bytes.length; at += 8) {
    crc = ofWord(view.getInt32(at, true) ^ crc, 4) ^ ofWord(view.getInt32(at + 4, true), 0);
  }
  for (; at < bytes.length; at++) crc = TABLES[(crc ^ bytes[at]!) & 0xff]! ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** A slice at a time, so that a large file does not hold up the page. */
export async function crc32InSlices(bytes: Uint8Array, signal?: AbortSignal): Promise<number> {
  let crc = 0;
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
    if (at > 0) await nextTask();
    signal?.throwIfAborted();
    crc = crc32(bytes.subarray(at, at + SLICE_BYTES), crc);
  }
  return crc;
}

/** What four bytes add to the CRC, where `following` more bytes come after them. */
function ofWord(word: number, following: number): number {
  const table = following * 256;
  return (
    TABLES[table + 768 + (word & 0xff)]! ^
    TABLES[table + 512 + ((word >>> 8) & 0xff)]! ^
    TABLES[table + 256 + ((word >>> 16) & 0xff)]! ^
    TABLES[table + (word >>> 24)]!
  );
}
