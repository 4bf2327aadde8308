import { brightestChannel } from '../colour.ts';
import type { Extent } from '../fit/fitter.ts';
import { blankRaster, packedPixels } from '../images.ts';
import { findBackdrop } from './backdrop.ts';
import { ExtentFinder } from './extent.ts';
import { sampleOf, type Sample } from './frames.ts';

/** Of the window's longer side: room for its rim and its round corners. */
const RIM = 0.02;
/** In sRGB steps. A title bar differs from the window by less than text does. */
const TEXT_CONTRAST = 40;
/** Of the window. With more that is not its own colour, it is some other dark rectangle. */
const MOST_TEXT = 0.3;

/** Where the text lies in a screenshot of one dark window, which comes on transparency. */
export function findTextInDarkWindow({ width, height, pixels }: Sample): Extent | undefined {
  const isSolid = (pixel: number) => pixel >>> 24 > 240;
  const middleRow = pixels.subarray((height >> 1) * width, ((height >> 1) + 1) * width);
  const middleColumn = Array.from({ length: height }, (_, y) => pixels[y * width + (width >> 1)]!);
  const rim = Math.ceil(RIM * Math.max(width, height));
  const [left, right] = [
    middleRow.findIndex(isSolid) + rim,
    middleRow.findLastIndex(isSolid) - rim,
  ];
  const [top, bottom] = [
    middleColumn.findIndex(isSolid) + rim,
    middleColumn.findLastIndex(isSolid) - rim,
  ];
  if (right - left < width / 2 || bottom - top < height / 4) return undefined;

  const pane = sampleOf(blankRaster({ width: right - left, height: bottom - top }));
  const inPlace = blankRaster({ width, height });
  for (let y = top; y < bottom; y++) {
    const row = pixels.subarray(y * width + left, y * width + right);
    if (!row.every(isSolid)) return undefined;
    pane.pixels.set(row, (y - top) * pane.width);
    packedPixels(inPlace).set(row, y * width + left);
  }
  const backdrop = findBackdrop(pane);
  if (backdrop?.kind !== 'dark' || !backdrop.isExact) return undefined;
  const limit = brightestChannel(backdrop.colour) + TEXT_CONTRAST;
  const text = pane.pixels.filter((pixel) => brightestChannel(pixel) > limit);
  if (text.length > MOST_TEXT * pane.pixels.length) return undefined;
  const finder = new ExtentFinder(width, height, { ...backdrop, tolerance: TEXT_CONTRAST });
  finder.add(inPlace);
  return finder.extent();
}
