import { distance } from '../colour.ts';
import type { Clip, Task } from '../decode/clip.ts';
import type { Viewport } from '../fit/fitter.ts';
import { retime, totalOf } from '../retime.ts';
import { CONTROLS, type EditSettings } from '../settings.ts';
import type { Target } from '../target.ts';
import { readFrame, sampleOf, spread, type Sample } from './frames.ts';

/** A loop needs this many of its frames, or all that it has, to show its motion. */
const FEWEST_FRAMES = 4;
/** Fast motion shows in the first frames, and slow motion in a few from all over. */
const FIRST_FRAMES = 40;
const LATER_FRAMES = 20;
/** A longer animation is no loop, and slowing it down would be too bold. */
const LONGEST_LOOP = 360;
/** In sRGB steps: more than the noise of a video. */
const CHANGE = 24;

/** Whether any of these frames, in rising order, differs from the first of them. */
export async function* framesDiffer(
  clip: Clip,
  viewport: Viewport,
  indices: readonly number[],
): Task<boolean> {
  if (indices.length < 2) return false;
  const reader = clip.reader(viewport, 1);
  try {
    const visited = [
      ...indices.slice(0, FIRST_FRAMES),
      ...spread(indices.slice(FIRST_FRAMES), LATER_FRAMES),
    ];
    let first: Sample | undefined;
    for (const [done, index] of visited.entries()) {
      const sample = sampleOf(yield* readFrame(reader, index));
      if (differ((first ??= sample), sample)) return true;
      yield { done, total: visited.length };
    }
    return false;
  } finally {
    reader.close?.();
  }
}

/** The timing that keeps a loop moving, if it is too fast for the display at its own speed. */
export async function* timingForFastLoop(
  clip: Clip,
  settings: EditSettings,
  { viewport, profile: { framesPerSecond } }: Target,
): Task<Partial<EditSettings> | undefined> {
  const { delays } = clip;
  if (!framesPerSecond || delays.length < 2 || delays.length > LONGEST_LOOP) return undefined;
  const shots = retime(delays, settings, framesPerSecond);
  const shown = shots.map(({ index }) => index);
  if (shown.length === delays.length) return undefined;
  const isTooShort = totalOf(shots.map(({ length }) => length)) < FEWEST_FRAMES;
  if (!isTooShort && (yield* framesDiffer(clip, viewport, shown))) return undefined;
  if (!(yield* framesDiffer(clip, viewport, [...delays.keys()]))) return undefined;

  const [shortest, longest] = [Math.min(...delays), Math.max(...delays)];
  const speed = (shortest * framesPerSecond) / 1000;
  // "Every frame" makes all delays equal, which would lose a long pause between short frames.
  const hasRhythm = longest > 3 * shortest && speed >= CONTROLS.speed.min;
  return hasRhythm ? { speed } : { timing: 'every-frame' };
}

function differ(a: Sample, b: Sample): boolean {
  return a.pixels.some((pixel, at) => {
    const other = b.pixels[at]!;
    if (pixel === other) return false;
    const [alpha, otherAlpha] = [pixel >>> 24, other >>> 24];
    return Math.abs(alpha - otherAlpha) > CHANGE || (alpha > 0 && distance(pixel, other) > CHANGE);
  });
}
