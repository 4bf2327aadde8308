import { distance } from '../colour.ts';

/** In sRGB steps: how far JPEG and video stray from a plain colour. */
const NOISE = 28;

/**
 * Gives each pixel that is near one of `colours` that colour. Otherwise a colour halfway
 * between two levels would come out in blotches of both.
 */
export function evenOut(pixels: Int32Array, colours: readonly number[]): void {
  // Flat artwork repeats its pixels, so most need no search.
  let [before, after] = [0, 0];
  for (let at = 0; at < pixels.length; at++) {
    if (pixels[at] !== before) after = nearest((before = pixels[at]!), colours);
    pixels[at] = after;
  }
}

/** With the pixel's own opacity. */
function nearest(pixel: number, colours: readonly number[]): number {
  let [best, least] = [pixel, NOISE];
  for (const colour of colours) {
    const steps = distance(pixel, colour);
    if (steps < least) [best, least] = [colour, steps];
  }
  return (best & 0xffffff) | (pixel & 0xff000000);
}
