import { hexOfPixel } from '../colour.ts';
import { packedPixels, type Raster } from '../images.ts';
import { isClear } from './backdrop.ts';

/** The widths, in modules, of the stripes that any line through a finder pattern's middle meets. */
const FINDER = [1, 1, 3, 1, 1];
const FINDER_MODULES = 7;
const ROWS_SEARCHED = 120;
const MOST_FINDERS = 12;
/** How far a photographed code may be from square, as a share of its side. */
const MOST_SKEW = 0.15;

/** In pixels. `x` and `y` are its centre. */
interface Finder {
  x: number;
  y: number;
  moduleSize: number;
}

export interface QrCode extends Finder {
  /** Along one side. */
  modules: number;
  /** The colour that it is printed on, as `#rrggbb`. */
  paper: string;
}

/** Finds a QR code by the three finder patterns in its corners. It does not read it. */
export function findQrCode(raster: Raster): QrCode | undefined {
  const finders = findFinders(raster).slice(0, MOST_FINDERS);
  for (const corner of finders) {
    for (const one of finders) {
      const other = finders.find((each) => formsCode(corner, one, each));
      if (other) return codeOf(corner, one, other, raster);
    }
  }
  return undefined;
}

/** Whether `other` is `one`, turned a quarter about the corner. */
function formsCode(corner: Finder, one: Finder, other: Finder): boolean {
  const [across, down] = [one.x - corner.x, one.y - corner.y];
  const side = Math.hypot(across, down);
  const sizes = [corner, one, other].map(({ moduleSize }) => moduleSize);
  return (
    side > 10 * corner.moduleSize &&
    side < 100 * corner.moduleSize &&
    Math.max(...sizes) < 1.4 * Math.min(...sizes) &&
    Math.hypot(other.x - corner.x + down, other.y - corner.y - across) < MOST_SKEW * side
  );
}

function codeOf(corner: Finder, one: Finder, other: Finder, raster: Raster): QrCode {
  const [across, down] = [one.x - corner.x, one.y - corner.y];
  const side = Math.hypot(one.x - other.x, one.y - other.y) / Math.SQRT2;
  // The finders were measured along rows and columns, which cross a tilted one at a slant.
  const slant = Math.max(Math.abs(across), Math.abs(down)) / Math.hypot(across, down);
  const measured = (slant * (corner.moduleSize + one.moduleSize + other.moduleSize)) / 3;
  const modules = 4 * Math.round((side / measured + FINDER_MODULES - 1) / 4) + 1;
  const ring = Math.floor(corner.y) * raster.width + Math.floor(corner.x + 2 * corner.moduleSize);
  const paper = packedPixels(raster)[ring]!;
  return {
    x: (one.x + other.x) / 2,
    y: (one.y + other.y) / 2,
    moduleSize: side / (modules - FINDER_MODULES),
    modules,
    paper: isClear(paper) ? '#ffffff' : hexOfPixel(paper),
  };
}

/** The largest first. */
function findFinders(raster: Raster): Finder[] {
  const { width, height } = raster;
  const pixels = packedPixels(raster);
  /** 1 for ink, 0 for paper, and -1 off the picture. */
  const inkAt = (x: number, y: number) => {
    if (x < 0 || y < 0 || x >= width || y >= height) return -1;
    const pixel = pixels[y * width + x]!;
    const grey = (pixel & 255) + 2 * ((pixel >> 8) & 255) + ((pixel >> 16) & 255);
    return Number(pixel >>> 24 > 127 && grey < 4 * 128);
  };

  const finders: Finder[] = [];
  for (let y = 0; y < height; y += Math.ceil(height / ROWS_SEARCHED)) {
    const edges = [0];
    for (let x = 1, ink = inkAt(0, y); x <= width; x++) {
      if (x < width && pixels[y * width + x] === pixels[y * width + x - 1]) continue;
      if (inkAt(x, y) === ink) continue;
      ink = 1 - ink;
      if (edges.push(x) <= FINDER.length || !isFinder(edges, edges.length - 6)) continue;
      const middle = (edges.at(-3)! + edges.at(-4)!) >> 1;
      const down = crossing((step) => inkAt(middle, y + step));
      if (!down) continue;
      const row = Math.floor(y + down.middle);
      const across = crossing((step) => inkAt(middle + step, row));
      if (!across || !crossing((step) => inkAt(middle + step, row + step))) continue;
      const moduleSize = (across.length + down.length) / 2 / FINDER_MODULES;
      const found = { x: middle + across.middle, y: y + down.middle, moduleSize };
      const isKnown = finders.some(
        ({ x, y }) => Math.hypot(x - found.x, y - found.y) < 2 * moduleSize,
      );
      if (!isKnown) finders.push(found);
    }
  }
  return finders.sort((a, b) => b.moduleSize - a.moduleSize);
}

/** Follows a line both ways from step 0, and measures the finder pattern that it crosses, if any. */
function crossing(inkAt: (step: number) => number) {
  const edgesTowards = (way: number) => {
    let step = 0;
    return [0, 1, 2].map(() => {
      for (const ink = inkAt(step); ink >= 0 && inkAt(step) === ink;) step += way;
      return way > 0 ? step : step + 1;
    });
  };
  const edges = [...edgesTowards(-1).reverse(), ...edgesTowards(1)];
  if (!isFinder(edges, 0)) return undefined;
  return { middle: (edges[0]! + edges[5]!) / 2, length: edges[5]! - edges[0]! };
}

function isFinder(edges: readonly number[], first: number): boolean {
  const size = (edges[first + FINDER.length]! - edges[first]!) / FINDER_MODULES;
  return FINDER.every((modules, at) => {
    const width = edges[first + at + 1]! - edges[first + at]!;
    return Math.abs(width - modules * size) < (modules > 1 ? 0.8 : 0.5) * size;
  });
}
