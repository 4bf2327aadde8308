import { packedPixels, type Raster, type Size } from '../images.ts';
import { CONTROLS, type EditSettings } from '../settings.ts';
import { contentMask, isContent, type Backdrop } from './backdrop.ts';
import type { Sample } from './frames.ts';
import type { Survey } from './survey.ts';

const FEWEST_FRAMES = 3;
const NARROWEST_CELL = 8;
/** Cells are compared in this many patches each way. */
const PATCHES = 4;
/** A cut may cross this much content, as a share of what the middle of a cell beside it has. */
const MOST_CROSSING = 0.4;
/**
 * Of a cell's content: how much may differ from the cell before. The letters of a word differ more
 * than the first. A grid of exact squares is evidence in itself, and one with pixels left over is not.
 */
const MOST_CHANGE = { whole: 0.45, square: 0.7, uneven: 0.3, tiles: 0.2 };

type Sheet = Pick<EditSettings, 'sheetColumns' | 'sheetRows' | 'trimEnd'>;

/** A grid whose cells look like frames of one animation. */
export function findSpriteGrid(raster: Raster, { samples, backdrop, isPixelArt }: Survey) {
  const alongGaps = backdrop && gridAlongGaps(raster, samples[0]!, backdrop);
  return alongGaps ?? (isPixelArt ? stripOfTiles(raster, samples[0]!) : undefined);
}

/** The finest there is. Empty last cells are trimmed. */
function gridAlongGaps(raster: Raster, sample: Sample, backdrop: Backdrop): Sheet | undefined {
  const { width, height } = raster;
  const crossing = crossingsIn(raster, backdrop);
  const columnCounts = cleanCuts(width, (x) => crossing(x, 1, width, height));
  const rowCounts = cleanCuts(height, (y) => crossing(y, width, 1, width));
  const grids = columnCounts
    .flatMap((columns) => rowCounts.map((rows) => ({ columns, rows })))
    .filter(({ columns, rows }) => {
      const aspect = width / columns / (height / rows);
      return columns * rows >= FEWEST_FRAMES && aspect >= 0.5 && aspect <= 2;
    })
    .sort((a, b) => b.columns * b.rows - a.columns * a.rows);

  const content = contentMask(sample, backdrop);
  for (const { columns, rows } of grids) {
    const cells = patchesByCell(sample, content, columns, rows);
    const frames = cells.slice(0, cells.findLastIndex((cell) => cell.some(Boolean)) + 1);
    const isWhole = width % columns === 0 && height % rows === 0;
    const fit = !isWhole ? 'uneven' : width / columns === height / rows ? 'square' : 'whole';
    if (frames.length > cells.length / 2 && isAnimation(frames, MOST_CHANGE[fit])) {
      return { sheetColumns: columns, sheetRows: rows, trimEnd: frames.length / cells.length };
    }
  }
  return undefined;
}

/** Frames that fill their cells leave no gaps to go by, so only a row of squares is considered. */
function stripOfTiles({ width, height }: Size, sample: Sample): Sheet | undefined {
  const columns = width / height;
  if (!Number.isInteger(columns) || columns > CONTROLS.sheetColumns.max) return undefined;
  const cells = patchesByCell(sample, contentMask(sample, undefined), columns, 1);
  return isAnimation(cells, MOST_CHANGE.tiles)
    ? { sheetColumns: columns, sheetRows: 1, trimEnd: 1 }
    : undefined;
}

/** The numbers of equal parts into which an axis divides along the gaps in its content. */
function cleanCuts(length: number, crossing: (place: number) => number): number[] {
  const most = Math.min(CONTROLS.sheetColumns.max, length / NARROWEST_CELL);
  const counts = Array.from({ length: most }, (_, at) => at + 1);
  return counts.filter((count) => {
    const at = (parts: number) => crossing(Math.floor((parts * length) / count));
    const isGap = (cut: number) =>
      at(cut) <= MOST_CROSSING * Math.max(at(cut - 0.5), at(cut + 0.5));
    return counts.slice(0, count - 1).every(isGap);
  });
}

/** Counts the places along a line that have content on both sides. `across` and `along` are steps. */
function crossingsIn(raster: Raster, backdrop: Backdrop) {
  const pixels = packedPixels(raster);
  return (place: number, across: number, along: number, length: number) => {
    const stride = Math.ceil(length / 200);
    let count = 0;
    for (let step = 0; step < length; step += stride) {
      const at = place * across + step * along;
      if (isContent(pixels[at - across]!, backdrop) && isContent(pixels[at]!, backdrop)) count++;
    }
    return count;
  };
}

/** For each cell, its patches' sums of content and of the content's R, G and B. */
function patchesByCell(sample: Sample, content: Uint8Array, columns: number, rows: number) {
  const cells = Array.from({ length: columns * rows }, () => new Float32Array(4 * PATCHES ** 2));
  sample.pixels.forEach((pixel, at) => {
    if (!content[at]) return;
    const x = Math.floor(((at % sample.width) * columns * PATCHES) / sample.width);
    const y = Math.floor((Math.floor(at / sample.width) * rows * PATCHES) / sample.height);
    const cell = cells[Math.floor(y / PATCHES) * columns + Math.floor(x / PATCHES)]!;
    const patch = 4 * ((y % PATCHES) * PATCHES + (x % PATCHES));
    for (let channel = 0; channel < 3; channel++) {
      cell[patch + channel]! += (pixel >> (8 * channel)) & 255;
    }
    cell[patch + 3]! += 255;
  });
  return cells;
}

function isAnimation(cells: readonly Float32Array[], mostChange: number): boolean {
  const frames = cells.filter((cell) => cell.some(Boolean));
  if (frames.length < Math.max(FEWEST_FRAMES, 0.7 * cells.length)) return false;
  let [change, amount] = [0, 0];
  frames.slice(1).forEach((frame, before) => {
    frame.forEach((value, at) => {
      change += Math.abs(value - frames[before]![at]!);
      amount += Math.max(value, frames[before]![at]!);
    });
  });
  return change > 0 && change <= mostChange * amount;
}
