// gifuct-js expects a GIF's blocks in one fixed order. It stops at one that it does not know, and
// loses a frame's control block if others come between. So blocks are told apart here, and it is
// given just the two that make a frame.

import type { FileWindow } from './file-window.ts';

const EXTENSION = 0x21;
const CONTROL_LABEL = 0xf9;
const IMAGE = 0x2c;
const TRAILER = 0x3b;
const PADDING = 0;

export const SCREEN_BYTES = 13;
export const DESCRIPTOR_BYTES = 10;
const CONTROL_BYTES = 8;
export const LONGEST_HEAD = SCREEN_BYTES + 3 * 256;

export interface Block {
  /** `blank` is an image of no area, and `broken` is a block that is cut short or unknown. */
  kind: 'control' | 'image' | 'blank' | 'other' | 'end' | 'broken';
  bytes: Uint8Array;
}

/** The length of the signature, the screen descriptor and the global palette. */
export function headLength(bytes: Uint8Array): number {
  return SCREEN_BYTES + paletteLength(bytes[10] ?? 0);
}

/** The length of an image's descriptor, its own palette and its code size. Its chunks follow. */
export function imageHeadLength(bytes: Uint8Array): number {
  return DESCRIPTOR_BYTES + paletteLength(bytes[9] ?? 0) + 1;
}

export async function readBlock(window: FileWindow, start: number): Promise<Block> {
  for (let wanted = DESCRIPTOR_BYTES; ;) {
    const bytes = await window.from(start, wanted);
    const [kind, length] = measure(bytes);
    if (length <= bytes.length) return { kind, bytes: bytes.subarray(0, length) };
    if (bytes.length < wanted) return { kind: 'broken', bytes };
    wanted = 2 * bytes.length;
  }
}

/** A length beyond `bytes` means that more are needed. */
function measure(bytes: Uint8Array): [Block['kind'], number] {
  switch (bytes[0]) {
    case EXTENSION: {
      const length = endOfChunks(bytes, 2);
      return [bytes[1] === CONTROL_LABEL && length === CONTROL_BYTES ? 'control' : 'other', length];
    }
    case IMAGE:
      return measureImage(bytes);
    case PADDING: {
      const next = bytes.findIndex((byte) => byte !== PADDING);
      return ['other', next < 0 ? bytes.length : next];
    }
    case TRAILER:
      return ['end', 1];
    default:
      return ['broken', 1];
  }
}

function measureImage(bytes: Uint8Array): [Block['kind'], number] {
  const hasArea = Boolean(bytes[5]! | bytes[6]!) && Boolean(bytes[7]! | bytes[8]!);
  // Some writers give an image of no area no data either.
  if (!hasArea && bytes[DESCRIPTOR_BYTES] === TRAILER) return ['blank', DESCRIPTOR_BYTES];
  return [hasArea ? 'image' : 'blank', endOfChunks(bytes, imageHeadLength(bytes))];
}

/** Data comes in chunks that each start with their length. One of no length ends it. */
function endOfChunks(bytes: Uint8Array, start: number): number {
  let at = start;
  while (at < bytes.length && bytes[at] !== 0) at += bytes[at]! + 1;
  return at + 1;
}

function paletteLength(flags: number): number {
  return flags & 0x80 ? 3 * 2 ** ((flags & 7) + 1) : 0;
}
