import { MAX_LEVEL, decodeFrames, decodeRdc, encodeRdc, type RdcPicture } from './codec.ts';
import { MAX_SIDE, readHeader, wholeFrames, type Size } from './header.ts';

/** With this share of its levels above 7, a file was written for 16 levels, not damaged. */
const SIXTEEN_LEVEL_SHARE = 0.02;

/**
 * Cures every `RdcFault` at once and keeps every whole frame. A sound file comes back unchanged.
 * Throws an `RdcError` if there is nothing to save.
 */
export function repairRdc(file: Uint8Array): Uint8Array<ArrayBuffer> {
  const header = readHeader(file);
  const picture = decodeFrames(file, header, wholeFrames(header, file.length));
  return encodeRdc(withEvenHeight(shrunkToFit(withEightLevels(picture))));
}

/** Centres a sound picture on black of the full size, so that it covers whatever was drawn before. */
export function padRdc(file: Uint8Array): Uint8Array<ArrayBuffer> {
  const { width, height, frames } = decodeRdc(file);
  const [left, top] = [(MAX_SIDE - width) >> 1, (MAX_SIDE - height) >> 1];
  const padded = frames.map((frame) => {
    const full = new Uint8Array(MAX_SIDE * MAX_SIDE * 3);
    for (let y = 0; y < height; y++) {
      const row = frame.subarray(y * width * 3, (y + 1) * width * 3);
      full.set(row, ((top + y) * MAX_SIDE + left) * 3);
    }
    return full;
  });
  return encodeRdc({ width: MAX_SIDE, height: MAX_SIDE, frames: padded });
}

function withEightLevels(picture: RdcPicture): RdcPicture {
  let high = 0;
  for (const frame of picture.frames) for (const level of frame) if (level > MAX_LEVEL) high++;
  if (high === 0) return picture;
  const total = picture.frames.length * picture.width * picture.height * 3;
  const halve = high / total >= SIXTEEN_LEVEL_SHARE;
  const cure = (level: number) => (halve ? level >> 1 : Math.min(level, MAX_LEVEL));
  return { ...picture, frames: picture.frames.map((frame) => frame.map(cure)) };
}

function shrunkToFit(picture: RdcPicture): RdcPicture {
  const scale = MAX_SIDE / Math.max(picture.width, picture.height);
  if (scale >= 1) return picture;
  const size = {
    width: Math.max(1, Math.round(picture.width * scale)),
    height: Math.max(1, Math.round(picture.height * scale)),
  };
  return { ...size, frames: picture.frames.map((frame) => resample(frame, picture, size)) };
}

/** Takes the nearest pixel, which keeps the levels of a dithered picture in proportion. */
function resample(frame: Uint8Array, from: Size, to: Size): Uint8Array<ArrayBuffer> {
  const resampled = new Uint8Array(to.width * to.height * 3);
  for (let y = 0; y < to.height; y++) {
    const row = Math.floor(((y + 0.5) * from.height) / to.height);
    for (let x = 0; x < to.width; x++) {
      const source = (row * from.width + Math.floor(((x + 0.5) * from.width) / to.width)) * 3;
      resampled.set(frame.subarray(source, source + 3), (y * to.width + x) * 3);
    }
  }
  return resampled;
}

/** Adds a black row at the top, since the display anchors a picture at the bottom. */
function withEvenHeight(picture: RdcPicture): RdcPicture {
  if (picture.height % 2 === 0) return picture;
  const row = picture.width * 3;
  const frames = picture.frames.map((frame) => {
    const taller = new Uint8Array(row + frame.length);
    taller.set(frame, row);
    return taller;
  });
  return { width: picture.width, height: picture.height + 1, frames };
}
