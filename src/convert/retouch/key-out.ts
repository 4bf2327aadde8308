import { FAINT, isClear, isContent, isLit, isSpeck, type Backdrop } from '../analysis/backdrop.ts';
import { distance } from '../colour.ts';
import { packedPixels, type Raster } from '../images.ts';
import { removeRipples } from './ripples.ts';

/** In pixels: how far anti-aliasing reaches from an edge. */
const EDGE_WIDTH = 2;
/** In sRGB steps: a pixel further than this from any mix is a colour of its own. */
const MOST_MISMATCH = 48;
/** JPEG keeps colour at half size, which takes an edge's lone pixels further from the mix. */
const MOST_LONE_MISMATCH = 100;
/** In sRGB steps: how alike the pixels of a plain area are. */
const PLAIN = 8;
/** A fainter mix is a ripple. */
const LEAST_COVER = 0.25;
/** In pixels: how far from an edge JPEG's ripples reach. */
const RIPPLE_REACH = 5;

/**
 * Makes the backdrop's colour transparent wherever it is. With `softEdges`, a pixel that mixes
 * content and backdrop becomes that content, partly transparent, so no fringe is left. `pixels`
 * starts as a copy of `original`, in which the neighbours stay as they were.
 */
export function keyOut(
  pixels: Int32Array,
  original: Raster,
  backdrop: Backdrop,
  softEdges: boolean,
): void {
  const { width } = original;
  const source = packedPixels(original);
  const isGone = new Uint8Array(pixels.length);
  for (let at = 0; at < pixels.length; at++) {
    const isKept =
      isContent(source[at]!, backdrop) && !(softEdges && isSpeck(source, width, at, backdrop));
    if (!isKept) isGone[at] = 1;
  }
  if (softEdges && isLit(backdrop)) removeRipples(source, width, isGone, backdrop);
  for (let at = 0; at < pixels.length; at++) if (isGone[at]) pixels[at] = 0;
  if (!softEdges) return;

  const around = offsetsWithin(EDGE_WIDTH, width);
  const farAround = offsetsWithin(RIPPLE_REACH, width);
  const cross = [1, EDGE_WIDTH].flatMap((far) => [-far, far, -far * width, far * width]);
  for (let at = 0; at < pixels.length; at++) {
    if (isGone[at]) continue;
    const pixel = source[at]!;
    const mayBeRipple = distance(pixel, backdrop.colour) <= FAINT;
    if (!isBeside(isGone, at, mayBeRipple ? around : cross)) continue;
    const content = purest(source, at, mayBeRipple ? farAround : around, backdrop);
    const mismatch = isInPlainArea(source, width, at) ? MOST_MISMATCH : MOST_LONE_MISMATCH;
    pixels[at] = unmixed(pixel, content, backdrop, mismatch);
  }
}

function isBeside(mask: Uint8Array, at: number, offsets: readonly number[]): boolean {
  for (let i = 0; i < offsets.length; i++) if (mask[at + offsets[i]!]) return true;
  return false;
}

function isInPlainArea(pixels: Int32Array, width: number, at: number): boolean {
  const isAlike = (step: number) => distance(pixels[at]!, pixels[at + step] ?? 0) <= PLAIN;
  return (isAlike(-1) || isAlike(1)) && (isAlike(-width) || isAlike(width));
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

function unmixed(
  pixel: number,
  content: number,
  { colour }: Backdrop,
  mostMismatch: number,
): number {
  const cover = distance(pixel, colour) / distance(content, colour);
  if (cover < LEAST_COVER) return 0;
  let mix = 0;
  for (let shift = 0; shift < 24; shift += 8) {
    const [from, to] = [(colour >> shift) & 255, (content >> shift) & 255];
    mix |= (from + cover * (to - from)) << shift;
  }
  if (distance(pixel, mix) > mostMismatch) return pixel;
  return (content & 0xffffff) | ((cover * (pixel >>> 24)) << 24);
}
