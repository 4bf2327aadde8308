// The forms that a frame takes on its way through the pipeline. All run in rows from the top left.

import type { PixelSet } from './pixel-set.ts';
import { byteOfLight } from './colour.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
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
  for (let at = 0; at < raster.data.length; at += 4) storePixel(image.data, at, raster.data);
  return raster;
}

/** Copies the pixel that starts at `at` from a light image's data to a raster's. */
export function storePixel(light: Float32Array, at: number, bytes: Uint8ClampedArray): void {
  const alpha = light[at + 3]!;
  for (let channel = at; channel < at + 3; channel++) {
    bytes[channel] = alpha && byteOfLight(Math.min(1, light[channel]! / alpha));
  }
  bytes[at + 3] = alpha * 255;
}
