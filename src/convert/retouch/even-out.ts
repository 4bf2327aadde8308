import { distance } from '../colour.ts';
import { packedPixels, type Raster } from '../images.ts';

/** In sRGB steps: how far JPEG and video stray from a plain colour. */
const NOISE = 28;

/**
 * A copy in which each pixel that is near one of `colours` has that colour. Otherwise a colour
 * halfway between two levels would come out in blotches of both.
 */
export function evenedOut(raster: Raster, colours: readonly number[]): Raster {
  const { width, height, changes } = raster;
  const copy = { width, height, changes, data: raster.data.slice() };
  const pixels = packedPixels(copy);
  // Flat artwork repeats its pixels, so most need no search.
  let [before, after] = [0, 0];
  for (let at = 0; at < pixels.length; at++) {
    if (pixels[at] !== before) after = nearest((before = pixels[at]!), colours);
    pixels[at] = after;
  }
  return copy;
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
