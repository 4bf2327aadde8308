import { LIGHT_OF_BYTE, brightestChannel } from '../colour.ts';
import { RANGES } from '../settings.ts';
import { isContent, type Backdrop } from './backdrop.ts';
import type { Sample } from './frames.ts';

/** This share of a picture may be brighter than its highlights: a lamp, or a glint. */
const ABOVE_HIGHLIGHTS = 0.02;
/** In light, as is the next. With highlights below this, a picture uses two of seven levels. */
const DIM = 0.3;
const EXPOSED = 0.85;
/** In sRGB steps. With a narrower range of tones there is only noise, or one colour. */
const LEAST_RANGE = 8;
const LEAST_STARS = 8;
/** In sRGB steps above each of its neighbours. */
const STAR_CONTRAST = 50;

/** The stops that bring a dim picture up to the LEDs' range. The brightest frame decides. */
export function exposureFor(samples: readonly Sample[], backdrop: Backdrop | undefined): number {
  const tones = samples.map((sample) => toneRange(sample, backdrop));
  const highlights = LIGHT_OF_BYTE[Math.max(...tones.map(({ high }) => high))]!;
  if (highlights >= DIM || highlights === 0 || samples.some(isStarry)) return 0;
  if (!backdrop && tones.every(({ low, high }) => high - low < LEAST_RANGE)) return 0;
  return Math.min(RANGES.exposure.max, Math.round(10 * Math.log2(EXPOSED / highlights)) / 10);
}

/** A night sky is dark on purpose, and its stars are neither a drawing nor noise. */
export function isStarry({ width, pixels }: Sample): boolean {
  const tones = Uint8Array.from(pixels, (pixel) =>
    pixel >>> 24 < 255 ? 255 : brightestChannel(pixel),
  );
  const around = [-2 * width, 2 * width, -2, 2, -width - 1, -width + 1, width - 1, width + 1];
  let [stars, others] = [0, 0];
  for (let at = 2 * width + 2; at < tones.length - 2 * width - 2; at++) {
    const limit = tones[at]! - STAR_CONTRAST;
    if (limit < 0 || (tones[at - 2]! >= limit && tones[at - 2 * width]! >= limit)) continue;
    if (around.every((step) => tones[at + step]! < limit)) stars++;
    else others++;
  }
  // Thin lines and small print give some lone points too, among many more edges.
  return stars >= LEAST_STARS && stars > others / 8;
}

function toneRange({ pixels }: Sample, backdrop: Backdrop | undefined) {
  const counts = new Int32Array(256);
  let total = 0;
  for (const pixel of pixels) {
    if (!isContent(pixel, backdrop)) continue;
    counts[brightestChannel(pixel)]!++;
    total++;
  }
  const toneAt = (share: number) => {
    let seen = 0;
    return counts.findIndex((count) => (seen += count) >= share * total);
  };
  return { low: toneAt(ABOVE_HIGHLIGHTS), high: toneAt(1 - ABOVE_HIGHLIGHTS) };
}
