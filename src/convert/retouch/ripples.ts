import { FAINT, type Backdrop } from '../analysis/backdrop.ts';
import { distance } from '../colour.ts';

/** In pixels: half of one of JPEG's blocks. A pale line or area is larger. */
const LARGEST_RIPPLE = 32;

/**
 * Marks as gone each small island of faint pixels. JPEG leaves them around an edge and in the holes
 * of letters, and once a white backdrop is unlit they would be the brightest things in view.
 */
export function removeRipples(
  pixels: Int32Array,
  width: number,
  isGone: Uint8Array,
  { colour }: Backdrop,
): void {
  const isFaint = (at: number) => distance(pixels[at]!, colour) <= FAINT;
  const isSeen = isGone.slice();
  for (let start = 0; start < pixels.length; start++) {
    if (isSeen[start] || !isFaint(start)) continue;
    const island = [start];
    isSeen[start] = 1;
    for (const from of island) {
      for (const at of [from - width, from - 1, from + 1, from + width]) {
        if (isSeen[at] !== 0 || !isFaint(at)) continue;
        isSeen[at] = 1;
        island.push(at);
      }
    }
    if (island.length <= LARGEST_RIPPLE) for (const at of island) isGone[at] = 1;
  }
}
