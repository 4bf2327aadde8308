import type { Backdrop } from '../analysis/backdrop.ts';
import { packedPixels, type Raster } from '../images.ts';
import type { EditSettings } from '../settings.ts';
import { withBlackLit } from './black-parts.ts';
import { evenedOut } from './even-out.ts';
import { keyOut } from './key-out.ts';
import { withoutOuterBackdrop } from './outer-backdrop.ts';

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
  if (remove === 'outer') raster = withoutOuterBackdrop(raster);
  else if (remove) raster = keyOut(raster, remove, softEdges);
  if (plainColours.length > 0) raster = evenedOut(raster, plainColours);
  if (invert) raster = inverted(raster);
  return lightBlack ? withBlackLit(raster) : raster;
}

function inverted(raster: Raster): Raster {
  const { width, height, changes } = raster;
  const copy = { width, height, changes, data: raster.data.slice() };
  const pixels = packedPixels(copy);
  for (let at = 0; at < pixels.length; at++) pixels[at]! ^= 0xffffff;
  return copy;
}
