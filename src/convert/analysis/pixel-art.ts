import { packedPixels, type Raster } from '../images.ts';
import { isClear } from './backdrop.ts';
import type { Sample } from './frames.ts';

/** Art with more cells than this along its shorter side gains nothing from hard edges. */
const MOST_CELLS = 80;
/** No photo is this small, however many colours it has. */
const TINY = 16;
const MOST_COLOURS = 64;
/** A tiny photo has few colours too, but hardly two pixels share one. */
const LEAST_PIXELS_A_COLOUR = 6;
/** A photo that was saved with this many colours is told by how few of its pixels repeat the last. */
const PHOTO_COLOURS = 24;
const LEAST_REPEATS = 0.3;
/** Fewer edges than this may lie on a grid by chance, as a flag's do. */
const LEAST_GRID_LINES = 8;

/** Whether it has few colours and few cells, be they single pixels or enlarged to blocks. */
export function looksLikePixelArt(raster: Raster, { pixels }: Sample): boolean {
  const side = Math.min(raster.width, raster.height);
  const isTiny = Math.max(raster.width, raster.height) <= TINY;
  const colours = new Set<number>();
  for (const pixel of pixels) {
    if (colours.add(isClear(pixel) ? 0 : pixel).size > MOST_COLOURS && !isTiny) return false;
  }
  const hasSoftEdges = [...colours].filter((colour) => colour && colour >>> 24 < 255).length > 3;
  if (hasSoftEdges || colours.size < 2) return false;
  if (isTiny) return true;
  if (side > MOST_CELLS) return side / blockWidth(raster) <= MOST_CELLS;
  const repeats = pixels.filter((pixel, at) => pixel === pixels[at - 1]).length;
  if (colours.size >= PHOTO_COLOURS && repeats < LEAST_REPEATS * pixels.length) return false;
  return colours.size * LEAST_PIXELS_A_COLOUR <= pixels.length;
}

/** The narrowest gap between two columns at which some row changes its colour. */
function blockWidth(raster: Raster): number {
  const { width, height } = raster;
  const pixels = packedPixels(raster);
  const changes = new Uint8Array(width);
  for (let y = 0; y < height; y += 2) {
    for (let x = 1, at = y * width + 1; x < width; x++, at++) {
      if (pixels[at] !== pixels[at - 1]) changes[x] = 1;
    }
  }
  const lines = [...changes.keys()].filter((x) => changes[x]);
  if (lines.length < LEAST_GRID_LINES) return 1;
  return lines.slice(1).reduce((least, x, at) => Math.min(least, x - lines[at]!), width);
}
