import { viewOf } from '../../../support/bytes.ts';
import type { Size } from '../../images.ts';
import { DESCRIPTOR_BYTES, SCREEN_BYTES, imageHeadLength } from './blocks.ts';

export interface Area extends Size {
  left: number;
  top: number;
}

/** R, G and B for each index. */
type Palette = Uint8Array;

export interface GifScreen extends Size {
  palette: Palette;
}

export interface GifFrame {
  area: Area;
  /** In milliseconds. */
  delay: number;
  /** What happens to the frame's area before the next frame is drawn. */
  disposal: 'keep' | 'clear' | 'restore';
  transparentIndex: number | undefined;
  interlaced: boolean;
  palette: Palette | undefined;
  codeSize: number;
  /** The LZW codes, in chunks that each start with their length. */
  chunks: Uint8Array;
}

/** Browsers take 4, which some writers use by mistake, for 3. */
const DISPOSALS = ['keep', 'keep', 'clear', 'restore', 'restore'] as const;

const HAS_TRANSPARENT_INDEX = 0x01;
const IS_INTERLACED = 0x40;

export function parseScreen(head: Uint8Array): GifScreen {
  const view = viewOf(head);
  return {
    width: view.getUint16(6, true),
    height: view.getUint16(8, true),
    palette: head.slice(SCREEN_BYTES),
  };
}

/** `control` is empty for a frame that has none. */
export function parseFrame(control: Uint8Array, imageBlock: Uint8Array): GifFrame {
  const [, , , flags = 0, delayLow = 0, delayHigh = 0, transparentIndex] = control;
  const view = viewOf(imageBlock);
  const word = (at: number) => view.getUint16(at, true);
  const headLength = imageHeadLength(imageBlock);
  const palette = imageBlock.subarray(DESCRIPTOR_BYTES, headLength - 1);
  return {
    area: { left: word(1), top: word(3), width: word(5), height: word(7) },
    delay: 10 * (delayLow | (delayHigh << 8)),
    disposal: DISPOSALS[(flags >> 2) & 7] ?? 'keep',
    transparentIndex: flags & HAS_TRANSPARENT_INDEX ? transparentIndex : undefined,
    interlaced: Boolean(imageBlock[9]! & IS_INTERLACED),
    palette: palette.length > 0 ? palette : undefined,
    codeSize: imageBlock[headLength - 1]!,
    chunks: imageBlock.subarray(headLength),
  };
}
