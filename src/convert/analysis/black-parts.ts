import { brightestChannel } from '../colour.ts';
import { isDark, openDarkAreas } from '../retouch/black-parts.ts';
import { spread, type Sample } from './frames.ts';

/** Of the picture's greatest opacity. Fainter black is a shadow. */
const LEAST_OPACITY = 0.43;
/** In sRGB steps. The dark side of a face, or a brown coat, is brighter. */
const BLACK = 64;
/** Black within this share of the content's size from a lit part is only that part's contour. */
const CONTOUR = 0.035;
const LEAST_LOST_SHARE = 0.015;

/** Counts of pixels. A dark one is lost if no lit one is near to give it a shape. */
type Tally = Record<'solid' | 'lost' | 'lostBlack', number>;

/** Whether artwork on transparency has dark parts, or black ones, that an unlit background hides. */
export function unseenParts(samples: readonly Sample[]): Record<'dark' | 'black', boolean> {
  const tally = { solid: 0, lost: 0, lostBlack: 0 };
  for (const sample of spread(samples, 3)) count(sample, tally);
  const matters = (pixels: number) => pixels > LEAST_LOST_SHARE * tally.solid;
  return { dark: matters(tally.lost), black: matters(tally.lostBlack) };
}

function count({ width, pixels }: Sample, tally: Tally): void {
  const leastAlpha =
    LEAST_OPACITY * pixels.reduce((most, pixel) => Math.max(most, pixel >>> 24), 1);
  const isSolid = (at: number) => at >= 0 && at < pixels.length && pixels[at]! >>> 24 >= leastAlpha;
  const isLit = (at: number) => isSolid(at) && !isDark(pixels[at]!);
  const solid = pixels.reduce((sum, _, at) => sum + Number(isSolid(at)), 0);
  const reach = Math.max(1, Math.round(CONTOUR * Math.sqrt(solid)));
  const rays = [-width, -1, 1, width, -width - 1, -width + 1, width - 1, width + 1];
  const near = rays.flatMap((ray) => Array.from({ length: reach }, (_, far) => ray * (far + 1)));

  tally.solid += solid;
  for (const at of openDarkAreas(pixels, width)) {
    if (!isSolid(at) || near.some((step) => isLit(at + step))) continue;
    tally.lost++;
    if (brightestChannel(pixels[at]!) <= BLACK) tally.lostBlack++;
  }
}
