import { brightestChannel } from '../colour.ts';
import { isDark, openDarkAreas } from '../retouch/black-parts.ts';
import type { EditSettings } from '../settings.ts';
import { spread, type Sample } from './frames.ts';

/** Of the picture's greatest opacity. Fainter black is a shadow. */
const LEAST_OPACITY = 0.43;
/** In sRGB steps. The dark side of a face, or a brown coat, is brighter. */
const BLACK = 56;
/** Black within this share of the content's size from a lit part is only that part's contour. */
const CONTOUR = 0.035;
const LEAST_LOST_SHARE = 0.015;
/** With more of their edge against lit parts than this, dark parts would swallow them if lit. */
const MOST_SHARED_EDGE = 0.12;

/** Counts of pixels. A dark one is lost if no lit one is near to give it a shape. */
type Tally = Record<'solid' | 'lost' | 'lostBlack' | 'edge' | 'sharedEdge', number>;

/** How to show black artwork on transparency, which an unlit background would hide. */
export function blackPartsFor(samples: readonly Sample[]): EditSettings['blackParts'] {
  const tally = { solid: 0, lost: 0, lostBlack: 0, edge: 0, sharedEdge: 0 };
  for (const sample of spread(samples, 3)) count(sample, tally);
  const matters = (pixels: number) => pixels > LEAST_LOST_SHARE * tally.solid;
  if (matters(tally.lost) && tally.sharedEdge <= MOST_SHARED_EDGE * tally.edge) return 'light';
  return matters(tally.lostBlack) ? 'outline' : 'keep';
}

function count({ width, pixels }: Sample, tally: Tally): void {
  const leastAlpha =
    LEAST_OPACITY * pixels.reduce((most, pixel) => Math.max(most, pixel >>> 24), 1);
  const isSolid = (at: number) => at >= 0 && at < pixels.length && pixels[at]! >>> 24 >= leastAlpha;
  const isLit = (at: number) => isSolid(at) && !isDark(pixels[at]!);
  const solid = pixels.reduce((sum, _, at) => sum + Number(isSolid(at)), 0);
  const reach = Math.max(1, Math.round(CONTOUR * Math.sqrt(solid)));
  const sides = [-width, -1, 1, width];
  const rays = [...sides, -width - 1, -width + 1, width - 1, width + 1];
  const near = rays.flatMap((ray) => Array.from({ length: reach }, (_, far) => ray * (far + 1)));

  tally.solid += solid;
  for (const at of openDarkAreas(pixels, width)) {
    if (!isSolid(at)) continue;
    if (!near.some((step) => isLit(at + step))) {
      tally.lost++;
      if (brightestChannel(pixels[at]!) <= BLACK) tally.lostBlack++;
    }
    for (const step of sides) {
      if (isLit(at + step)) tally.sharedEdge++;
      if (isLit(at + step) || !isSolid(at + step)) tally.edge++;
    }
  }
}
