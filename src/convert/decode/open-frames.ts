import { Problem } from '../../support/problem.ts';
import type { Raster, Size } from '../images.ts';
import { LIMITS } from '../limits.ts';
import { UNTIMED_DELAY } from '../source.ts';
import { createCanvas } from './canvas.ts';
import { STILL, type Clip, type Task } from './clip.ts';
import { splitFrames } from './frame-sequence.ts';
import { readHeader } from './headers.ts';
import { checkFileSize, checkPixels } from './problems.ts';
import { readImage, sizeOf } from './read-image.ts';
import { sniff } from './sniff.ts';
import { decodeStill, isStillFormat } from './still.ts';

/** Larger frames are slow to decode. The framing of stored pictures depends on this very number. */
const MOST_QUICK_PIXELS = 520_833;

/** Numbered frames. Each is decoded when it is due, and fitted into the size of the first. */
export async function* openFrames(file: Blob): Task<Clip> {
  const files = await splitFrames(file);
  const decoders: (() => Promise<ImageBitmap>)[] = [];
  for (const frame of files) {
    decoders.push(await decoderOf(frame, decoders.length + 1));
    yield { done: decoders.length, total: files.length };
  }
  const first = await decoders[0]!();
  const size = sizeOf(first);
  first.close();
  return {
    ...size,
    format: 'frames',
    isSlowToRead: size.width * size.height > MOST_QUICK_PIXELS,
    delays: files.length > 1 ? files.map(() => UNTIMED_DELAY) : STILL,
    warnings: new Set(),
    reader: () => ({ read: async (index) => readAtSize(await decoders[index]!(), size) }),
  };
}

async function decoderOf(file: Blob, number: number): Promise<() => Promise<ImageBitmap>> {
  const format = await sniff(file);
  if (!isStillFormat(format)) throw new Problem('convert/frame-not-a-still', { number });
  checkFileSize(file, LIMITS.fileBytes);
  return async () => {
    const header = readHeader(format, new Uint8Array(await file.arrayBuffer()));
    if (header) checkPixels(header, LIMITS.animatedPixels);
    return decodeStill(file, format);
  };
}

function readAtSize(image: ImageBitmap, size: Size): Promise<Raster> {
  if (image.width === size.width && image.height === size.height) return readImage(image);
  const scale = Math.min(size.width / image.width, size.height / image.height);
  const [width, height] = [scale * image.width, scale * image.height];
  const canvas = createCanvas(size);
  canvas.imageSmoothingQuality = 'high';
  canvas.drawImage(image, (size.width - width) / 2, (size.height - height) / 2, width, height);
  image.close();
  return readImage(canvas.canvas.transferToImageBitmap());
}
