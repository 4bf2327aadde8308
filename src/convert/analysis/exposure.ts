import { LIGHT_OF_BYTE, brightestChannel } from '../colour.ts';
import { CONTROLS, type EditSettings } from '../settings.ts';
import { isContent, type Backdrop } from './backdrop.ts';
import type { Sample } from './frames.ts';

/** This share of a picture may be brighter than its highlights: a lamp, or a glint. */
const ABOVE_HIGHLIGHTS = 0.02;
/** In light, as are the next two. With highlights below this, a picture uses two levels of seven. */
const DIM = 0.3;
const EXPOSED = 0.8;
/** Shadows that exposure lifts above this look hazy, and contrast puts them back. */
const HAZY = 0.08;
const CONTRAST_FOR_HAZE = 0.25;
/** In sRGB steps. With a narrower range of tones there is only noise, or one colour. */
const LEAST_RANGE = 8;
/** A lamp or a window may take up this share of a photo whose rest is all in shadow. */
const LAMP_SHARE = 0.1;
/** In sRGB steps: the top of such shadows, and the least range that makes a scene of them. */
const SHADOW = 72;
const LEAST_SHADOW_RANGE = 24;
/** The top of those shadows stands for highlights this much brighter, in sRGB. */
const SHADOW_HEADROOM = 1.2;
/** No tone fills this share of a photo. One does in a screenshot of a dark theme. */
const PLAIN_SHARE = 0.2;
const LEAST_STARS = 6;
/** In sRGB steps above each of its neighbours. */
const STAR_CONTRAST = 50;

export function isDim(samples: readonly Sample[]): boolean {
  return samples.every((sample) => LIGHT_OF_BYTE[toneRange(sample, undefined).high]! < DIM);
}

/** What brings a dim picture up to the LEDs' range. The brightest frame decides, for all frames. */
export function exposureFor(
  samples: readonly Sample[],
  backdrop: Backdrop | undefined,
): Pick<EditSettings, 'exposure' | 'contrast'> | undefined {
  const { low, high } = samples
    .map((sample) => toneRange(sample, backdrop))
    .reduce((a, b) => (b.high > a.high ? b : a));
  const highlights = LIGHT_OF_BYTE[high]!;
  const isPlain = backdrop ? high === 0 : high - low < LEAST_RANGE;
  if (highlights >= DIM || isPlain || samples.some(isStarry)) return undefined;
  const stops = Math.round(10 * Math.log2(EXPOSED / highlights)) / 10;
  const exposure = Math.min(CONTROLS.exposure.max, stops);
  const isHazy = !backdrop && LIGHT_OF_BYTE[low]! * 2 ** exposure > HAZY;
  return { exposure, contrast: isHazy ? CONTRAST_FOR_HAZE : 0 };
}

/** A night sky is dark on purpose, and its stars are neither a drawing nor noise. */
export function isStarry({ width, pixels }: Sample): boolean {
  const tone = (at: number) => brightestChannel(pixels[at]!);
  const around = [-2 * width, 2 * width, -2, 2, -width - 1, -width + 1, width - 1, width + 1];
  let [stars, edges] = [0, 0];
  for (let at = 2 * width + 2; at < pixels.length - 2 * width - 2; at++) {
    const limit = tone(at) - STAR_CONTRAST;
    if (limit < 0 || (tone(at - 2) >= limit && tone(at - 2 * width) >= limit)) continue;
    if (around.every((step) => tone(at + step) < limit)) stars++;
    else edges++;
  }
  // Thin lines and small print give some lone points too, among many more edges.
  return stars >= LEAST_STARS && stars > edges / 8;
}

/** Of the content, by the brightest channel, and leaving out the extremes. */
function toneRange({ pixels }: Sample, backdrop: Backdrop | undefined) {
  const counts = new Int32Array(256);
  let total = 0;
  for (let at = 0; at < pixels.length; at++) {
    if (!isContent(pixels[at]!, backdrop)) continue;
    counts[brightestChannel(pixels[at]!)]!++;
    total++;
  }
  const toneAt = (share: number) => {
    let seen = 0;
    return counts.findIndex((count) => (seen += count) >= share * total);
  };
  const low = toneAt(ABOVE_HIGHLIGHTS);
  const high = toneAt(1 - ABOVE_HIGHLIGHTS);
  const belowLamps = toneAt(1 - LAMP_SHARE);
  const isInShadow =
    LIGHT_OF_BYTE[high]! >= DIM &&
    belowLamps <= SHADOW &&
    belowLamps - toneAt(LAMP_SHARE) >= LEAST_SHADOW_RANGE &&
    Math.max(...counts) < PLAIN_SHARE * total;
  return { low, high: isInShadow ? Math.round(SHADOW_HEADROOM * belowLamps) : high };
}
