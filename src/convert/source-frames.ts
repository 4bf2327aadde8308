import { createFitter, type Extent, type Viewport } from './fit/fitter.ts';
import { blankRaster, packedPixels, storePixels, type Raster, type Size } from './images.ts';
import type { EditSettings } from './settings.ts';

const WIDEST = 440;
/** Of the display's size. Below it, the preview would look coarser than the LEDs beside it. */
const LEAST_SCALE = 2;
/** For all the frames of an animation together. */
const MOST_PIXELS = 10_000_000;
/** Frames may be this much wider than that allows, where it saves scaling them. */
const LEEWAY = 1.25;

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
    const widest = WIDEST / Math.max(display.width, display.height);
    const affordable = Math.sqrt(MOST_PIXELS / (frameCount * display.width * display.height));
    const sizeAt = (scale: number) => ({
      width: Math.max(1, Math.round(display.width * scale)),
      height: Math.max(1, Math.round(display.height * scale)),
    });
    // Scaling every frame of a video would take longer than converting it, and show no more.
    const own = Math.min(source.width / display.width, source.height / display.height);
    const suits = own >= LEAST_SCALE && own <= Math.min(widest, LEEWAY * affordable);
    const crop = frameCount > 1 && suits && cropperFor(source, sizeAt(own), settings);
    if (crop) return crop;

    const size = sizeAt(Math.min(widest, affordable));
    const fit = createFitter({ ...size, round: display.round }, settings, extent);
    const { data } = blankRaster(size);
    return (raster: Raster) => {
      const { image, changed } = fit(raster);
      storePixels(image, changed, data);
      return { ...size, data: data.slice() };
    };
  }
}

/** Where the settings show just a part of the source of this size, that part can be copied. */
function cropperFor(source: Size, size: Size, settings: EditSettings) {
  const { fit, zoom, rotation, mirror, panX, panY } = settings;
  const left = Math.round((source.width - size.width) / 2 - (mirror ? -panX : panX) * size.width);
  const top = Math.round((source.height - size.height) / 2 - panY * size.width);
  const isWithin =
    Math.min(left, top) >= 0 &&
    left + size.width <= source.width &&
    top + size.height <= source.height;
  if (fit !== 'fill' || zoom !== 1 || rotation !== 0 || !isWithin) return undefined;

  return (raster: Raster) => {
    const cropped = blankRaster(size);
    const [from, to] = [packedPixels(raster), packedPixels(cropped)];
    for (let y = 0; y < size.height; y++) {
      const start = (top + y) * source.width + left;
      to.set(from.subarray(start, start + size.width), y * size.width);
      if (mirror) to.subarray(y * size.width, (y + 1) * size.width).reverse();
    }
    return cropped;
  };
}
