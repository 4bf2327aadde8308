import type { EditSettings } from './settings.ts';

/** Decoders read forwards only, so shots are put in their order once they are converted. */
export function inPlayOrder<Shot>(
  shots: readonly Shot[],
  { reverse, bounce }: EditSettings,
): readonly Shot[] {
  const there = reverse ? shots.toReversed() : shots;
  // The way back leaves out both ends, which would otherwise show twice.
  return bounce ? [...there, ...there.slice(1, -1).reverse()] : there;
}
