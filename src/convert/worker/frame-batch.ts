import type { Fitted, LightImage, Size } from '../images.ts';

/** Fitted frames on their way between workers. Of each, only the pixels that changed are there. */
export interface FrameBatch {
  /** For each frame, how many pixels. */
  counts: number[];
  /** For each frame, the pixels' indices and then their light. */
  memory: ArrayBuffer;
}

/** An index and four channels, of four bytes each. */
const PIXEL_BYTES = 20;
/** A message costs about as much as dithering a frame, so each carries several. */
const ROOM_IN_WHOLE_FRAMES = 3;
const MOST_FRAMES = 8;

/** Fresh memory is slow to touch, so that of batches which are done with is used again. */
const spares: ArrayBuffer[] = [];

export function emptyBatch({ width, height }: Size): FrameBatch {
  const bytes = ROOM_IN_WHOLE_FRAMES * width * height * PIXEL_BYTES;
  const spare = spares.pop();
  return { counts: [], memory: spare?.byteLength === bytes ? spare : new ArrayBuffer(bytes) };
}

export function recycle(memory: ArrayBuffer): void {
  spares.push(memory);
}

/** Returns whether there is room for another. */
export function addToBatch({ counts, memory }: FrameBatch, { image, changed }: Fitted): boolean {
  const start = counts.reduce((sum, count) => sum + count, 0);
  const { pixels, light } = viewsAt(memory, start, changed.length);
  const { data } = image;
  pixels.set(changed);
  if (light.length === data.length) light.set(data);
  else {
    for (let i = 0; i < changed.length; i++) copyPixel(data, changed[i]!, light, i);
  }
  const room = memory.byteLength / PIXEL_BYTES - start - changed.length;
  return counts.push(changed.length) < MOST_FRAMES && room >= image.width * image.height;
}

/** Brings `image` up to each frame in turn. */
export function* framesIn({ counts, memory }: FrameBatch, image: LightImage): Generator<Fitted> {
  let start = 0;
  for (const count of counts) {
    yield applied(viewsAt(memory, start, count), image);
    start += count;
  }
}

function applied({ pixels, light }: ReturnType<typeof viewsAt>, image: LightImage): Fitted {
  const { data } = image;
  if (light.length === data.length) data.set(light);
  else {
    for (let i = 0; i < pixels.length; i++) copyPixel(light, i, data, pixels[i]!);
  }
  return { image, changed: pixels };
}

function viewsAt(memory: ArrayBuffer, start: number, count: number) {
  const pixels = new Int32Array(memory, start * PIXEL_BYTES, count);
  const light = new Float32Array(memory, pixels.byteOffset + pixels.byteLength, 4 * count);
  return { pixels, light };
}

function copyPixel(source: Float32Array, from: number, target: Float32Array, to: number): void {
  target[4 * to] = source[4 * from]!;
  target[4 * to + 1] = source[4 * from + 1]!;
  target[4 * to + 2] = source[4 * from + 2]!;
  target[4 * to + 3] = source[4 * from + 3]!;
}
