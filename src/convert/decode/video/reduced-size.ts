import type { Size } from '../../images.ts';

/** Frames keep this many pixels for each of the display's, for the fitter to average. */
const OVERSAMPLING = 2;

/** Frames are reduced in whole octaves of zoom, so that most changes of it find them cached. */
export function detailFor(zoom: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(1, zoom)));
}

/**
 * The size to which a video's frames are reduced as they are decoded. `shown` is its size as it is
 * played, and `stored` its pixels, upright: for an anamorphic video the two differ in shape.
 */
export function reducedSize(shown: Size, stored: Size, viewport: Size, zoom: number): Size {
  const needed = OVERSAMPLING * detailFor(zoom) * Math.max(viewport.width, viewport.height);
  const fullScale = Math.min(stored.width / shown.width, stored.height / shown.height);
  const shortSide = fullScale * Math.min(shown.width, shown.height);
  const scale = fullScale / Math.max(1, Math.floor(shortSide / needed));
  const scaled = (length: number) => Math.max(1, Math.round(length * scale));
  return { width: scaled(shown.width), height: scaled(shown.height) };
}
