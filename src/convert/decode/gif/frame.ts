import { parseGIF, type ParsedGif } from 'gifuct-js';
import { concatBytes, utf8 } from '../../../support/bytes.ts';
import type { Area, Size } from '../../images.ts';
import { DESCRIPTOR_BYTES, SCREEN_BYTES, imageHeadLength } from './blocks.ts';

/** R, G and B for each index. */
type Palette = Uint8Array;

export interface GifScreen extends Size {
  palette: Palette;
}

export interface FrameHeader {
  area: Area;
  /** In milliseconds. */
  delay: number;
  /** What happens to the frame's area before the next frame is drawn. */
  disposal: 'keep' | 'clear' | 'restore';
  transparentIndex: number | undefined;
  interlaced: boolean;
}

export interface GifFrame extends FrameHeader {
  palette: Palette | undefined;
  codeSize: number;
  /** The LZW codes, in chunks that each start with their length. */
  chunks: Uint8Array;
}

// gifuct-js's own types leave out what may be absent.
type Complete = Extract<ParsedGif['frames'][number], { image: unknown }>;
interface Parsed {
  gce?: Complete['gce'];
  image: Complete['image'];
}

/** Browsers take 4, which some writers use by mistake, for 3. */
const DISPOSALS = ['keep', 'keep', 'clear', 'restore', 'restore'] as const;

const HAS_PALETTE = 0x80;

const EMPTY_HEAD = concatBytes([utf8('GIF89a'), new Uint8Array(7)]);
const NO_CODES = new Uint8Array(2);

export function parseScreen(head: Uint8Array): GifScreen {
  const { width, height } = parseGIF(head.slice().buffer).lsd;
  return { width, height, palette: head.slice(SCREEN_BYTES) };
}

/** `control` is empty for a frame that has none. */
export function parseHeader(control: Uint8Array, imageBlock: Uint8Array): FrameHeader {
  // gifuct-js would copy the codes, and make an array of each colour, so it is given neither.
  const descriptor = imageBlock.slice(0, DESCRIPTOR_BYTES);
  descriptor[DESCRIPTOR_BYTES - 1]! &= ~HAS_PALETTE;
  const { frames } = parseGIF(concatBytes([EMPTY_HEAD, control, descriptor, NO_CODES]).buffer);
  const { gce, image } = frames[0] as Parsed;
  const { left, top, width, height, lct } = image.descriptor;
  return {
    area: { left, top, width, height },
    delay: 10 * (gce?.delay ?? 0),
    disposal: DISPOSALS[gce?.extras.disposal ?? 0] ?? 'keep',
    transparentIndex: gce?.extras.transparentColorGiven ? gce.transparentColorIndex : undefined,
    interlaced: lct.interlaced,
  };
}

export function frameOf(header: FrameHeader, imageBlock: Uint8Array): GifFrame {
  const headLength = imageHeadLength(imageBlock);
  const palette = imageBlock.subarray(DESCRIPTOR_BYTES, headLength - 1);
  return {
    ...header,
    palette: palette.length > 0 ? palette : undefined,
    codeSize: imageBlock[headLength - 1]!,
    chunks: imageBlock.subarray(headLength),
  };
}
