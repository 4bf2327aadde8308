import { isClear, isContent, type Backdrop } from '../analysis/backdrop.ts';
import { distance } from '../colour.ts';
import { packedPixels, type Raster } from '../images.ts';

/** In pixels: how far anti-aliasing, and the ripples of JPEG, reach from an edge. */
const EDGE_WIDTH = 2;
/** In sRGB steps: a pixel further than this from any mix is a colour of its own. */
const MOST_MISMATCH = 48;
/** A fainter mix is a ripple. */
const LEAST_COVER = 0.2;

/**
 * A copy in which the backdrop's colour is transparent wherever it is. With `softEdges`, a pixel
 * that mixes content and backdrop becomes that content, partly transparent, so no fringe is left.
 */
export function keyOut(raster: Raster, backdrop: Backdrop, softEdges: boolean): Raster {
  const { width, height } = raster;
  const copy = { width, height, data: raster.data.slice() };
  const [source, pixels] = [packedPixels(raster), packedPixels(copy)];
  const isGone = new Uint8Array(pixels.length);
  for (let at = 0; at < pixels.length; at++) {
    if (isContent(source[at]!, backdrop)) continue;
    isGone[at] = 1;
    pixels[at] = 0;
  }
  if (!softEdges) return copy;

  const around = offsetsWithin(EDGE_WIDTH, width);
  const row = EDGE_WIDTH * width;
  for (let at = 0; at < pixels.length; at++) {
    if (isGone[at]) continue;
    const isEdge =
      isGone[at - 1] ||
      isGone[at + 1] ||
      isGone[at - width] ||
      isGone[at + width] ||
      isGone[at - EDGE_WIDTH] ||
      isGone[at + EDGE_WIDTH] ||
      isGone[at - row] ||
      isGone[at + row];
    if (isEdge) pixels[at] = unmixed(source[at]!, purest(source, at, around, backdrop), backdrop);
  }
  return copy;
}

function offsetsWithin(reach: number, width: number): number[] {
  const steps = Array.from({ length: 2 * reach + 1 }, (_, at) => at - reach);
  return steps.flatMap((down) => steps.map((across) => down * width + across));
}

/** The pixel around this one that is least like the backdrop. */
function purest(pixels: Int32Array, at: number, around: number[], { colour }: Backdrop): number {
  let [best, farthest] = [pixels[at]!, 0];
  for (const step of around) {
    const pixel = pixels[at + step] ?? 0;
    const steps = isClear(pixel) ? 0 : distance(pixel, colour);
    if (steps > farthest) [best, farthest] = [pixel, steps];
  }
  return best;
}

function unmixed(pixel: number, content: number, { colour }: Backdrop): number {
  const cover = distance(pixel, colour) / distance(content, colour);
  if (cover < LEAST_COVER) return 0;
  let mix = 0;
  for (let shift = 0; shift < 24; shift += 8) {
    const [from, to] = [(colour >> shift) & 255, (content >> shift) & 255];
    mix |= (from + cover * (to - from)) << shift;
  }
  if (distance(pixel, mix) > MOST_MISMATCH) return pixel;
  return (content & 0xffffff) | ((cover * (pixel >>> 24)) << 24);
}
