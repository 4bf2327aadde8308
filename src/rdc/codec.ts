import {
  columnSize,
  fileSize,
  frameOffset,
  readHeader,
  wholeFrames,
  writeHeader,
  type Size,
} from './header.ts';
import { RdcError } from './rdc-error.ts';

export const MAX_LEVEL = 7;

/** Each frame holds R, G and B for every pixel, in rows from the top left, as a canvas does. */
export interface RdcPicture<Frame = Uint8Array<ArrayBuffer>> extends Size {
  readonly frames: readonly Frame[];
}

/**
 * Decodes the frames that the header counts, or as many of them as are whole. Levels stay as they
 * are, even above 7. Throws an `RdcError` if there is no whole frame.
 */
export function decodeRdc(file: Uint8Array): RdcPicture {
  const { width, height, frameCount } = readHeader(file);
  const present = wholeFrames({ width, height }, file.length);
  return decodeFrames(file, { width, height }, Math.min(frameCount || present, present));
}

/** Decodes the first `count` frames of a file. */
export function decodeFrames(file: Uint8Array, size: Size, count: number): RdcPicture {
  if (count === 0) throw new RdcError('rdc/no-whole-frame');
  const frames = Array.from({ length: count }, (_, index) =>
    decodeFrame(file.subarray(frameOffset(size, index)), size),
  );
  return { width: size.width, height: size.height, frames };
}

/** Decodes the `frameSize` bytes found at a `frameOffset`. Missing bytes are black. */
export function decodeFrame(bytes: Uint8Array, { width, height }: Size): Uint8Array<ArrayBuffer> {
  const frame = new Uint8Array(width * height * 3);
  for (let x = 0; x < width; x++) {
    let nibble = x * columnSize(height) * 2;
    for (let y = height - 1; y >= 0; y--) {
      const pixel = (y * width + x) * 3;
      for (let channel = 0; channel < 3; channel++, nibble++) {
        frame[pixel + channel] = ((bytes[nibble >> 1] ?? 0) >> ((nibble & 1) * 4)) & 15;
      }
    }
  }
  return frame;
}

export function encodeRdc(picture: RdcPicture<ArrayLike<number>>): Uint8Array<ArrayBuffer> {
  const header = { ...picture, frameCount: picture.frames.length };
  const file = new Uint8Array(fileSize(header));
  writeHeader(file, header);
  picture.frames.forEach((frame, index) => {
    encodeFrame(frame, picture, file.subarray(frameOffset(picture, index)));
  });
  return file;
}

function encodeFrame(frame: ArrayLike<number>, { width, height }: Size, bytes: Uint8Array): void {
  for (let x = 0; x < width; x++) {
    let nibble = x * columnSize(height) * 2;
    for (let y = height - 1; y >= 0; y--) {
      const pixel = (y * width + x) * 3;
      for (let channel = 0; channel < 3; channel++, nibble++) {
        bytes[nibble >> 1]! |= (frame[pixel + channel]! & 15) << ((nibble & 1) * 4);
      }
    }
  }
}
