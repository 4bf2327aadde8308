// Several picture files as one: the signature, then little-endian 32-bit numbers for the version,
// the count and each file's length, and then the files, unchanged.

import { Problem } from '../../support/problem.ts';
import { checkFrameCount, damaged } from './problems.ts';

export const FRAMES_EXTENSION = '.rdframes';

const SIGNATURE = 'RDFRAMES';
const VERSION = 1;
const TABLE_START = SIGNATURE.length + 8;

/** One source that plays these stills in turn. */
export function joinFrames(files: readonly Blob[]): Blob {
  checkFrameCount(files.length);
  const numbers = Uint32Array.from([VERSION, files.length, ...files.map(({ size }) => size)]);
  return new Blob([SIGNATURE, numbers, ...files]);
}

export async function splitFrames(file: Blob): Promise<Blob[]> {
  const [version = 0, count = 0] = await numbersAt(file, SIGNATURE.length, 2);
  if (version > VERSION) throw new Problem('convert/newer-frames', {});
  checkFrameCount(count);
  let end = TABLE_START + 4 * count;
  const lengths = await numbersAt(file, TABLE_START, count);
  const frames = Array.from(lengths, (length) => file.slice(end, (end += length)));
  if (count === 0 || end > file.size) throw damaged(FRAMES_EXTENSION);
  return frames;
}

async function numbersAt(file: Blob, start: number, count: number): Promise<Uint32Array> {
  const bytes = await file.slice(start, start + 4 * count).arrayBuffer();
  if (bytes.byteLength < 4 * count) throw damaged(FRAMES_EXTENSION);
  return new Uint32Array(bytes);
}
