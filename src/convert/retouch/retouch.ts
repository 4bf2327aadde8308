import type { Backdrop } from '../analysis/backdrop.ts';
import { packedPixels, type Raster } from '../images.ts';
import type { EditSettings } from '../settings.ts';
import { lightBlackParts } from './black-parts.ts';
import { evenOut } from './even-out.ts';
import { keyOut } from './key-out.ts';
import { clearOuterBackdrop } from './outer-backdrop.ts';

/** The edits that need the source's own pixels, before any are blended. */
export interface Retouching {
  /** The backdrop to take out wherever it shows, or only what reaches in from the edges. */
  remove?: Backdrop | 'outer';
  softEdges: boolean;
  /** Packed pixels, which take the place of those that are nearly alike. */
  plainColours: readonly number[];
  invert: boolean;
  lightBlack: boolean;
}

export function retouchingFor(
  settings: EditSettings,
  backdrop: Backdrop | undefined,
  plainColours: readonly number[],
): Retouching {
  const enclosed = settings.replaceEnclosed ? backdrop : undefined;
  return {
    remove: settings.replaceBackdrop ? (enclosed ?? 'outer') : undefined,
    softEdges: settings.scaling === 'smooth',
    plainColours,
    invert: settings.invert,
    lightBlack: settings.blackParts === 'light',
  };
}

/** The raster itself where there is nothing to do, and otherwise a copy. */
export function retouch(
  raster: Raster,
  { remove, softEdges, plainColours, invert, lightBlack }: Retouching,
): Raster {
  if (!remove && plainColours.length === 0 && !invert && !lightBlack) return raster;
  const { width, height } = raster;
  // These two steps look at neighbours, so they may alter a pixel that the decoder did not.
  const changes = remove || lightBlack ? undefined : raster.changes;
  const copy = { width, height, changes, data: raster.data.slice() };
  const pixels = packedPixels(copy);

  if (remove === 'outer') clearOuterBackdrop(pixels, copy);
  else if (remove) keyOut(pixels, raster, remove, softEdges);
  if (plainColours.length > 0) evenOut(pixels, plainColours);
  if (invert) for (let at = 0; at < pixels.length; at++) pixels[at]! ^= 0xffffff;
  if (lightBlack) lightBlackParts(pixels, width);
  return copy;
}
