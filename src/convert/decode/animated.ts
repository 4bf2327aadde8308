import { viewOf, type Bytes } from '../../support/bytes.ts';
import { STILL, asBrowsersPlay, type Clip, type FrameReader, type Task } from './clip.ts';
import { pngChunks } from './containers.ts';
import { checkFrameCount, cutShort, damaged } from './problems.ts';
import { readImage, sizeOf } from './read-image.ts';
import { salvage } from './salvage.ts';
import type { Format } from './sniff.ts';

/** A far frame is reached in strides, so that the work can be cancelled on the way. */
const STRIDE = 8;

/** An animated PNG, WebP or AVIF. */
export async function* openAnimated(bytes: Bytes, format: Format): Task<Clip> {
  const remains = salvage(bytes, format);
  const init = { data: remains?.data ?? bytes, type: `image/${format.toLowerCase()}` };
  const mostFrames = remains?.wholeFrames ?? (format === 'PNG' ? countPngFrames(bytes) : Infinity);
  const { size, delays, isDamaged } = yield* survey(init, mostFrames);
  if (!size) throw damaged(format);
  return {
    ...size,
    format,
    delays: delays.length > 1 ? delays : STILL,
    warnings: new Set(remains || isDamaged ? [cutShort(delays.length)] : []),
    reader: () => readerOf(new ImageDecoder(init)),
  };
}

/** Firefox also counts the picture that stands in where animations are not played. */
function countPngFrames(bytes: Bytes): number {
  const file = viewOf(bytes);
  const control = [...pngChunks(file)].find(({ type }) => type === 'acTL')!;
  return file.getUint32(control.start) || Infinity;
}

/** `ImageDecoder` tells a frame's delay, and whether it is sound, only by decoding it. */
async function* survey(init: ImageDecoderInit, mostFrames: number) {
  const decoder = new ImageDecoder(init);
  const delays: number[] = [];
  let size;
  try {
    await decoder.tracks.ready.catch(() => undefined);
    const total = Math.min(decoder.tracks.selectedTrack?.frameCount ?? 0, mostFrames);
    checkFrameCount(total);
    while (delays.length < total) {
      const frame = await decoder.decode({ frameIndex: delays.length }).catch(() => undefined);
      if (!frame) break;
      delays.push(asBrowsersPlay((frame.image.duration ?? 0) / 1000));
      size = sizeOf(frame.image);
      frame.image.close();
      yield { done: delays.length, total };
    }
    return { size, delays, isDamaged: delays.length < total };
  } finally {
    decoder.close();
  }
}

function readerOf(decoder: ImageDecoder): FrameReader {
  let frameIndex = 0;
  return {
    async read(index) {
      frameIndex = Math.min(index, index < frameIndex ? STRIDE : frameIndex + STRIDE);
      const { image } = await decoder.decode({ frameIndex });
      if (frameIndex === index) return readImage(image);
      image.close();
      return undefined;
    },
    close: () => decoder.close(),
  };
}
