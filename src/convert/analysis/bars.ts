import { brightestChannel } from '../colour.ts';
import type { Area } from '../images.ts';
import type { Sample } from './frames.ts';

/** In sRGB steps: a bar is no brighter than the first, and what stands out from it by the second. */
const BLACK = 24;
const NOISE = 5;
/** Of a line along a bar. Subtitles or a channel's logo may cover the first; the picture, the second. */
const MOST_LIT_IN_BAR = 0.3;
const LEAST_LIT_AT_EDGE = 0.6;
/** Of the picture. Bars are at least this thick, and the two differ by no more. */
const THINNEST = 0.025;
/** What is left between them is at least this much. A 9:16 picture in a 16:9 frame has 0.32. */
const LEAST_LEFT = 0.25;

/** The picture between a pair of black bars, or two pairs, in fractions of the whole. */
export function findPictureWithinBars(samples: readonly Sample[]): Area | undefined {
  const { width, height, pixels } = samples[0]!;
  const black = Math.min(brightestChannel(pixels[0]!), brightestChannel(pixels.at(-1)!));
  if (black > BLACK) return undefined;
  const [columns, rows] = [new Float32Array(width), new Float32Array(height)];
  for (let at = 0; at < pixels.length; at++) {
    if (!samples.some((sample) => brightestChannel(sample.pixels[at]!) > black + NOISE)) continue;
    columns[at % width]!++;
    rows[Math.floor(at / width)]!++;
  }
  const [across, down] = [between(columns), between(rows)];
  if (!across || !down || across.length * down.length === 1) return undefined;
  const isRectangle =
    across.litAtEdge >= LEAST_LIT_AT_EDGE * down.length * height &&
    down.litAtEdge >= LEAST_LIT_AT_EDGE * across.length * width;
  if (!isRectangle) return undefined;
  return { left: across.start, top: down.start, width: across.length, height: down.length };
}

/** Along one axis, given how many pixels are lit in each line across it. */
function between(lit: Float32Array) {
  const limit = MOST_LIT_IN_BAR * Math.max(...lit);
  const first = lit.findIndex((count) => count > limit);
  const last = lit.findLastIndex((count) => count > limit);
  const [before, after] = [first / lit.length, 1 - (last + 1) / lit.length];
  if (Math.min(before, after) < THINNEST) return { start: 0, length: 1, litAtEdge: Infinity };
  if (Math.abs(before - after) > THINNEST || 1 - before - after < LEAST_LEFT) return undefined;
  // The outermost lines may be part bar, or a video's ripples on the bar.
  const start = Math.max(before, after) + 2 / lit.length;
  return { start, length: 1 - 2 * start, litAtEdge: Math.min(lit[first + 2]!, lit[last - 2]!) };
}
