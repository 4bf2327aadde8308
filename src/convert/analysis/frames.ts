import type { FrameReader, Task } from '../decode/clip.ts';
import { blankRaster, packedPixels, type Raster } from '../images.ts';

const SAMPLE_PIXELS = 20_000;

/** A small copy of a frame. Its pixels are picked, not blended, to keep flat colours. */
export interface Sample extends Raster {
  /** Packed. */
  pixels: Int32Array;
}

export async function* readFrame(reader: FrameReader, index: number): Task<Raster> {
  for (;;) {
    const raster = await reader.read(index);
    if (raster) return raster;
    yield { done: 0, total: 1 };
  }
}

export function sampleOf(raster: Raster, mostPixels = SAMPLE_PIXELS): Sample {
  const scale = Math.min(1, Math.sqrt(mostPixels / (raster.width * raster.height)));
  const [width, height] = [Math.ceil(scale * raster.width), Math.ceil(scale * raster.height)];
  const from = packedPixels(raster);
  const sample = blankRaster({ width, height });
  const pixels = packedPixels(sample);
  for (let y = 0, at = 0; y < height; y++) {
    const row = Math.floor(((y + 0.5) * raster.height) / height) * raster.width;
    for (let x = 0; x < width; x++) {
      pixels[at++] = from[row + Math.floor(((x + 0.5) * raster.width) / width)]!;
    }
  }
  return { ...sample, pixels };
}

/** At most `count` of the items, evenly spread, from the first to the last. */
export function spread<T>(items: readonly T[], count: number): readonly T[] {
  if (items.length <= count) return items;
  const step = (items.length - 1) / (count - 1);
  return Array.from({ length: count }, (_, at) => items[Math.round(at * step)]!);
}
