/**
 * Every video is sampled at this rate, whatever its own. Saved edits count frames in it, and it is
 * all that a video element can do, since that does not tell when its frames change.
 */
const SAMPLES_A_SECOND = 30;

export function sampleDelays(seconds: number): number[] {
  const count = Math.max(1, Math.round(seconds * SAMPLES_A_SECOND));
  return new Array<number>(count).fill(1000 / SAMPLES_A_SECOND);
}

/** In seconds from the start. The middle of a sample's time is safe from rounding either way. */
export function momentOf(index: number): number {
  return (index + 0.5) / SAMPLES_A_SECOND;
}
