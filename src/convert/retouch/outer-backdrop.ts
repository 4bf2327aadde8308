import { borderOf } from '../analysis/backdrop.ts';
import { distance } from '../colour.ts';
import type { Size } from '../images.ts';

/** In sRGB steps on each channel: enough for JPEG noise and for paper that is not quite even. */
const TOLERANCE = 28;
/** A colour on less of the border than this is part of the picture. */
const LEAST_SHARE_OF_BORDER = 0.4;
const CANDIDATES = 16;

/** Makes the plain area that reaches in from the picture's edges transparent. */
export function clearOuterBackdrop(pixels: Int32Array, size: Size): void {
  const border = borderOf(size);
  const backdrop = commonColour(border.map((at) => pixels[at]!));
  if (backdrop !== undefined) clearFrom(border, backdrop, pixels, size.width);
}

function commonColour(colours: number[]): number | undefined {
  const tried = Array.from({ length: CANDIDATES }, (_, index) => {
    const colour = colours[Math.floor((index * colours.length) / CANDIDATES)]!;
    return { colour, matches: colours.filter((other) => isLike(colour, other)).length };
  });
  const best = tried.reduce((a, b) => (b.matches > a.matches ? b : a));
  return best.matches >= LEAST_SHARE_OF_BORDER * colours.length ? best.colour : undefined;
}

/** A flood fill, a run of a row at a time. */
function clearFrom(seeds: number[], backdrop: number, pixels: Int32Array, width: number): void {
  const isBackdrop = (at: number) => at >= 0 && at < pixels.length && isLike(backdrop, pixels[at]!);
  for (let seed = seeds.pop(); seed !== undefined; seed = seeds.pop()) {
    if (!isBackdrop(seed)) continue;
    const rowStart = seed - (seed % width);
    let [left, right] = [seed, seed + 1];
    while (left > rowStart && isBackdrop(left - 1)) left--;
    while (right < rowStart + width && isBackdrop(right)) right++;
    pixels.fill(0, left, right);
    for (const row of [-width, width]) {
      for (let at = left + row, inRun = false; at < right + row; at++) {
        const isPart = isBackdrop(at);
        if (isPart && !inRun) seeds.push(at);
        inRun = isPart;
      }
    }
  }
}

/** Transparent pixels are like nothing, which is what stops the fill from coming back. */
function isLike(colour: number, other: number): boolean {
  if (colour >>> 24 === 0 || other >>> 24 === 0) return false;
  return distance(colour, other) <= TOLERANCE;
}
