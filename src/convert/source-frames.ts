import { createFitter, type Extent, type Viewport } from './fit/fitter.ts';
import { blankRaster, storePixel, type Raster } from './images.ts';
import type { EditSettings } from './settings.ts';

const WIDEST = 440;
/** For all the frames of an animation together. */
const MOST_PIXELS = 10_000_000;

/** Makes small copies of `frameCount` frames in turn, framed as the display frames them. */
export function createSourceFramer(
  display: Viewport,
  settings: EditSettings,
  extent: Extent | undefined,
  frameCount: number,
): (raster: Raster) => Raster {
  const affordable = Math.sqrt(MOST_PIXELS / (frameCount * display.width * display.height));
  const scale = Math.min(WIDEST / Math.max(display.width, display.height), affordable);
  const scaled = (length: number) => Math.max(1, Math.round(length * scale));
  const size = { width: scaled(display.width), height: scaled(display.height) };
  const fit = createFitter({ ...size, round: display.round }, settings, extent);
  const { data } = blankRaster(size);

  return (raster) => {
    const { image, changed } = fit(raster);
    for (let i = 0; i < changed.length; i++) storePixel(image.data, 4 * changed[i]!, data);
    return { ...size, data: data.slice() };
  };
}
