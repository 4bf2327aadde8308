// Measures what a framing keeps in view.

import { distance, pixelOfHex } from '../colour.ts';
import { shownPart, type Viewport } from '../fit/fitter.ts';
import type { Area, Size } from '../images.ts';
import { DEFAULT_SETTINGS, type EditSettings } from '../settings.ts';
import { FAINT, borderOf, isClear, isContent } from './backdrop.ts';
import { spread, type Sample } from './frames.ts';
import type { Survey } from './survey.ts';

/** In sRGB steps: the least difference that makes a feature, or a seam. */
const LEAST_STEP = 20;
/** A face counts for this many times all the picture's other features. */
const FACE_WEIGHT = 2;

/** A place that is worth seeing, in fractions of the picture. The weights of all add up to 1. */
export interface Feature {
  x: number;
  y: number;
  weight: number;
}

/** Corners, curves and a face. A straight stripe is left out, since a part shows it as well as all. */
export function featuresOf(samples: readonly Sample[], face?: Area): Feature[] {
  const features: Feature[] = [];
  for (const { width, height, pixels } of spread(samples, 3)) {
    const change = (at: number, step: number) => {
      const [one, other] = [pixels[at - step]!, pixels[at + step]!];
      if (isClear(one) || isClear(other)) return isClear(one) === isClear(other) ? 0 : FAINT;
      return Math.min(FAINT, distance(one, other));
    };
    for (let y = 1; y < height - 1; y++) {
      for (let x = 1 + (y % 2); x < width - 1; x += 2) {
        const at = y * width + x;
        if (pixels[at - 1] === pixels[at + 1]) continue;
        const weight = Math.min(change(at, 1), change(at, width));
        if (weight >= LEAST_STEP)
          features.push({ x: (x + 0.5) / width, y: (y + 0.5) / height, weight });
      }
    }
  }
  const total = () => features.reduce((sum, { weight }) => sum + weight, 0);
  if (face) {
    const shares = [0.1, 0.3, 0.5, 0.7, 0.9];
    const weight = (FACE_WEIGHT * Math.max(1, total())) / shares.length ** 2;
    for (const x of shares.map((share) => face.left + share * face.width)) {
      features.push(...shares.map((share) => ({ x, y: face.top + share * face.height, weight })));
    }
  }
  const sum = total();
  for (const feature of features) feature.weight /= sum;
  return features;
}

/** What a framing shows: the share of the features, and the share of the border that is a seam. */
export function framingShows(
  size: Size,
  { samples, extent, backdrop }: Survey,
  features: readonly Feature[],
  viewport: Viewport,
  change: Partial<EditSettings> = {},
) {
  const settings = { ...DEFAULT_SETTINGS, ...change };
  const view = shownPart(size, viewport, settings, extent);
  const isInView = (x: number, y: number) => {
    const across = (x * size.width - view.x) / (view.width / 2);
    const down = (y * size.height - view.y) / (view.height / 2);
    return viewport.round ? across ** 2 + down ** 2 < 1 : Math.max(across ** 2, down ** 2) < 1;
  };
  const inView = features.reduce((sum, { x, y, weight }) => sum + (isInView(x, y) ? weight : 0), 0);
  if (!backdrop || backdrop.kind === 'transparent') return { inView, seam: 0 };

  // Where content runs off the picture's edge, showing that edge cuts it with a line of our own.
  const { width, height, pixels } = samples[0]!;
  const around = pixelOfHex(settings.background);
  const justOutside = (place: number, length: number) => 0.5 + 1.02 * (place / (length - 1) - 0.5);
  const border = borderOf({ width, height });
  const seams = border.filter(
    (at) =>
      isContent(pixels[at]!, backdrop) &&
      distance(pixels[at]!, around) > LEAST_STEP &&
      isInView(justOutside(at % width, width), justOutside(Math.floor(at / width), height)),
  );
  return { inView, seam: seams.length / border.length };
}
