import { isDark, openDarkAreas } from '../retouch/black-parts.ts';
import type { EditSettings } from '../settings.ts';
import type { Sample } from './frames.ts';

/** Fainter black is a shadow. */
const LEAST_ALPHA = 110;
/** Black within this share of the content's size from a lit part is only that part's contour. */
const CONTOUR = 0.035;
const LEAST_LOST_SHARE = 0.01;
/** Black with more of its edge against lit parts than this would swallow them, if it were lit. */
const MOST_SHARED_EDGE = 0.12;

/** How to show black artwork on transparency, which an unlit background would hide. */
export function blackPartsFor(samples: readonly Sample[]): EditSettings['blackParts'] {
  const total = { solid: 0, lost: 0, edge: 0, sharedEdge: 0 };
  for (const sample of samples) measure(sample, total);
  if (total.lost <= LEAST_LOST_SHARE * total.solid) return 'keep';
  return total.sharedEdge > MOST_SHARED_EDGE * total.edge ? 'outline' : 'light';
}

function measure(
  { width, pixels }: Sample,
  total: Record<'solid' | 'lost' | 'edge' | 'sharedEdge', number>,
): void {
  const isSolid = (at: number) => (pixels[at] ?? 0) >>> 24 >= LEAST_ALPHA;
  const isLit = (at: number) => isSolid(at) && !isDark(pixels[at]!);
  const solid = pixels.reduce((count, _, at) => count + Number(isSolid(at)), 0);
  const reach = Math.max(1, Math.round(CONTOUR * Math.sqrt(solid)));
  const sides = [-width, -1, 1, width];
  const rays = [...sides, -width - 1, -width + 1, width - 1, width + 1];
  const near = rays.flatMap((ray) => Array.from({ length: reach }, (_, far) => ray * (far + 1)));

  total.solid += solid;
  for (const at of openDarkAreas(pixels, width)) {
    if (!isSolid(at)) continue;
    if (!near.some((step) => isLit(at + step))) total.lost++;
    for (const step of sides) {
      if (isLit(at + step)) total.sharedEdge++;
      if (isLit(at + step) || !isSolid(at + step)) total.edge++;
    }
  }
}
