import type { Panel } from '../../displays/panel.ts';
import type { Frame } from '../../displays/picture.ts';

/** Steps by these two, from the plastic number, spread thresholds evenly and without a pattern. */
const THRESHOLD_STEP = { x: 0.754877666, y: 0.569840291 };

/**
 * The frame that gives `share` of the light of `to`, and the rest of `from`.
 *
 * Dithering each step of a fade anew would sparkle. Here each pixel rounds at a threshold of its
 * own that never changes, so an LED goes from its old level to its new one without turning back.
 */
export function mixFrames(panel: Panel, from: Frame, to: Frame, share: number): Frame {
  const mixed = from.slice();
  for (let at = 0; at < from.length; at += 3) {
    if (from[at] === to[at] && from[at + 1] === to[at + 1] && from[at + 2] === to[at + 2]) continue;
    const before = panel.emit(from[at]!, from[at + 1]!, from[at + 2]!);
    const after = panel.emit(to[at]!, to[at + 1]!, to[at + 2]!);
    const threshold = thresholdAt(at / 3, panel.width);
    for (let channel = 0; channel < 3; channel++) {
      const light = before[channel]! + share * (after[channel]! - before[channel]!);
      mixed[at + channel] = panel.levels.stored(levelFor(panel, light, threshold));
    }
  }
  return mixed;
}

/** Between 0 and 1, and never at either, so that a light which the LEDs have is always kept. */
function thresholdAt(pixel: number, width: number): number {
  const position =
    (pixel % width) * THRESHOLD_STEP.x + Math.floor(pixel / width) * THRESHOLD_STEP.y;
  return 0.001 + 0.998 * (position % 1);
}

/** One of the two levels around `light`: the upper, where it is past `threshold` of the way there. */
function levelFor({ levels }: Panel, light: number, threshold: number): number {
  let lower = Math.min(levels.nearest(light), levels.count - 2);
  if (lower > 0 && levels.light(lower) > light) lower--;
  const [low, high] = [levels.light(lower), levels.light(lower + 1)];
  return light - low > threshold * (high - low) ? lower + 1 : lower;
}
