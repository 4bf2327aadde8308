// The forms that a frame takes on its way through the pipeline. All run in rows from the top left.

import type { PixelSet } from './pixel-set.ts';
import { byteOfLight } from './colour.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A part of a picture: in pixels when decoding, and elsewhere in fractions of its sides. */
export interface Area extends Size {
  readonly left: number;
  readonly top: number;
}

/** As decoded: sRGB bytes R, G, B and straight alpha, like an `ImageData`. */
export interface Raster extends Size {
  readonly data: Uint8ClampedArray<ArrayBuffer>;
  /** Since the frame that was read before, where the decoder knows. */
  readonly changes?: PixelSet;
}

/** Linear light R, G, B multiplied by alpha, then alpha, each from 0 to 1. */
export interface LightImage extends Size {
  readonly data: Float32Array;
}

/** Indices of pixels, rising. */
export type PixelList = Int32Array;

/** `changed` has at least the pixels that differ from the frame before: at first, all of them. */
export interface Fitted {
  image: LightImage;
  changed: PixelList;
}

export interface Toned {
  /** Linear R, G and B for each pixel, from 0 to 1. */
  light: Float32Array;
  changed: PixelList;
}

export function everyPixel({ width, height }: Size): PixelList {
  const pixels = new Int32Array(width * height);
  for (let pixel = 0; pixel < pixels.length; pixel++) pixels[pixel] = pixel;
  return pixels;
}

export function blankRaster({ width, height }: Size): Raster {
  return { width, height, data: new Uint8ClampedArray(width * height * 4) };
}

export function blankLightImage({ width, height }: Size): LightImage {
  return { width, height, data: new Float32Array(width * height * 4) };
}

/** One number a pixel, over the same memory. Red is the lowest byte and alpha the highest. */
export function packedPixels({ data }: Raster): Int32Array {
  return new Int32Array(data.buffer, data.byteOffset, data.length / 4);
}

export function toRaster(image: LightImage): Raster {
  const raster = blankRaster(image);
  storePixels(image, everyPixel(image), raster.data);
  return raster;
}

/** Copies some pixels from a light image to the data of a raster of its size. */
export function storePixels({ data }: LightImage, wanted: PixelList, bytes: Raster['data']): void {
  const pixels = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  for (let i = 0; i < wanted.length; i++) {
    const at = 4 * wanted[i]!;
    const alpha = data[at + 3]!;
    const gain = alpha > 0 ? 1 / alpha : 0;
    pixels[at >> 2] =
      byteOfLight(atMostOne(gain * data[at]!)) |
      (byteOfLight(atMostOne(gain * data[at + 1]!)) << 8) |
      (byteOfLight(atMostOne(gain * data[at + 2]!)) << 16) |
      ((atMostOne(alpha) * 255 + 0.5) << 24);
  }
}

/** `Math.min` takes longer, since it has to mind -0 and NaN. */
function atMostOne(value: number): number {
  return value < 1 ? value : 1;
}
