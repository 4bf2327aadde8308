import { createFitter, type Extent, type Viewport } from './fit/fitter.ts';
import { blankRaster, storePixels, type Raster, type Size } from './images.ts';
import type { EditSettings } from './settings.ts';

const WIDEST = 440;
/** Of the display's size. Below it, the preview would look coarser than the LEDs beside it. */
const LEAST_SCALE = 2;
/** For all the frames of an animation together. */
const MOST_PIXELS = 10_000_000;

/** Makes small copies of `frameCount` frames in turn, framed as the display frames them. */
export function createSourceFramer(
  display: Viewport,
  settings: EditSettings,
  extent: Extent | undefined,
  frameCount: number,
): (raster: Raster) => Raster {
  let frame: ((raster: Raster) => Raster) | undefined;
  return (raster) => (frame ??= framerFor(raster))(raster);

  function framerFor(source: Size) {
    const affordable = Math.sqrt(MOST_PIXELS / (frameCount * display.width * display.height));
    const largest = Math.min(WIDEST / Math.max(display.width, display.height), affordable);
    // Enlarging every frame of a video would take longer than converting it, and show no more.
    const own = Math.min(source.width / display.width, source.height / display.height);
    const isFilled = settings.fit === 'fill' && settings.zoom === 1 && settings.rotation === 0;
    const keepsSize = frameCount > 1 && isFilled && own >= LEAST_SCALE && own <= largest;
    const scaled = (length: number) =>
      Math.max(1, Math.round(length * (keepsSize ? own : largest)));
    const size = { width: scaled(display.width), height: scaled(display.height) };
    const framing = { ...settings, scaling: keepsSize ? 'pixel-art' : settings.scaling } as const;
    const fit = createFitter({ ...size, round: display.round }, framing, extent);
    const { data } = blankRaster(size);

    return (raster: Raster) => {
      const { image, changed } = fit(raster);
      storePixels(image, changed, data);
      return { ...size, data: data.slice() };
    };
  }
}
