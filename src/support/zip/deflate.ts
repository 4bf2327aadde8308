import type { Bytes } from '../bytes.ts';
import { nextTask } from '../time.ts';

/** Each step is brief enough to keep the page responsive. */
const STEP_BYTES = 262_144;
const MAX_STORED_BLOCK_BYTES = 0xffff;

/** Compresses with the browser's own zlib, which is several times faster than one in script. */
export async function deflate(bytes: Bytes): Promise<Bytes[]> {
  const { readable, writable } = new CompressionStream('deflate-raw');
  const [pieces] = await Promise.all([readAll(readable), writeInSteps(writable, bytes)]);
  return pieces;
}

/**
 * A deflate stream that compresses nothing. Zip's own "stored" method would do as well, but some
 * readers refuse it where the size follows the data, as it does in a zip written as a stream.
 */
export function storedBlocks(bytes: Bytes): Bytes[] {
  const pieces: Bytes[] = [];
  for (let at = 0, isLast = false; !isLast; at += MAX_STORED_BLOCK_BYTES) {
    const block = bytes.subarray(at, at + MAX_STORED_BLOCK_BYTES);
    const { length } = block;
    isLast = at + length === bytes.length;
    // RFC 1951, 3.2.4: whether it is the last block, its length, and that length inverted.
    pieces.push(Uint8Array.of(Number(isLast), length, length >> 8, ~length, ~length >> 8), block);
  }
  return pieces;
}

async function writeInSteps(writable: WritableStream<BufferSource>, bytes: Bytes): Promise<void> {
  const writer = writable.getWriter();
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    if (at > 0) await nextTask();
    await writer.write(bytes.subarray(at, at + STEP_BYTES));
  }
  await writer.close();
}

async function readAll(readable: ReadableStream<Bytes>): Promise<Bytes[]> {
  const reader = readable.getReader();
  const pieces: Bytes[] = [];
  for (let next; !(next = await reader.read()).done;) pieces.push(next.value);
  return pieces;
}
