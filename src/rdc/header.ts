import { RdcError } from './rdc-error.ts';

export const HEADER_SIZE = 12;

/** The displays draw at most this many pixels each way. */
export const MAX_SIDE = 110;

/** RDC has no magic number, so a header that claims a longer side is taken for something else. */
const MAX_PLAUSIBLE_SIDE = 2048;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface RdcHeader extends Size {
  /** What the file claims. `wholeFrames` says what it holds. */
  readonly frameCount: number;
}

/** Reads the first `HEADER_SIZE` bytes of a file. Throws an `RdcError` if they make no sense. */
export function readHeader(bytes: Uint8Array): RdcHeader {
  if (bytes.length < HEADER_SIZE) throw new RdcError('rdc/too-short');
  const view = new DataView(bytes.buffer, bytes.byteOffset, HEADER_SIZE);
  const width = view.getUint32(0, true);
  const height = view.getUint32(4, true);
  if ([width, height].some((side) => side === 0 || side > MAX_PLAUSIBLE_SIDE)) {
    throw new RdcError('rdc/bad-header');
  }
  return { width, height, frameCount: view.getUint32(8, true) };
}

/** As `readHeader`, but `undefined` where the bytes make no sense. */
export function headerIn(bytes: Uint8Array): RdcHeader | undefined {
  try {
    return readHeader(bytes);
  } catch {
    return undefined;
  }
}

export function writeHeader(file: Uint8Array, { width, height, frameCount }: RdcHeader): void {
  const view = new DataView(file.buffer, file.byteOffset, HEADER_SIZE);
  view.setUint32(0, width, true);
  view.setUint32(4, height, true);
  view.setUint32(8, frameCount, true);
}

export function columnSize(height: number): number {
  return Math.ceil(1.5 * height);
}

export function frameSize({ width, height }: Size): number {
  return width * columnSize(height);
}

/** Where a frame starts in the file. */
export function frameOffset(size: Size, index: number): number {
  return HEADER_SIZE + index * frameSize(size);
}

/** The length of a sound file with this header. */
export function fileSize(header: RdcHeader): number {
  return frameOffset(header, header.frameCount);
}

/** How many complete frames a file of `length` bytes holds, whatever its header claims. */
export function wholeFrames(size: Size, length: number): number {
  return Math.max(0, Math.floor((length - HEADER_SIZE) / frameSize(size)));
}
