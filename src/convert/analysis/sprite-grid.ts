import type { Size } from '../images.ts';
import { RANGES, type EditSettings } from '../settings.ts';
import { isContent, type Backdrop } from './backdrop.ts';
import type { Sample } from './frames.ts';

const FEWEST_FRAMES = 3;
const NARROWEST_CELL = 8;
/** Cells are compared in this many patches each way. */
const PATCHES = 4;
/** Of a cell's content: how much may differ from the cell before. The letters of a word differ more. */
const MOST_CHANGE = 0.45;
/** A sprite may touch its cell's edge, but a line through the middle of one covers more. */
const MOST_CONTENT_ON_CUTS = 0.2;

type Sheet = Pick<EditSettings, 'sheetColumns' | 'sheetRows' | 'trimEnd'>;

/** The finest grid whose cells look like frames of one animation. Empty last cells are trimmed. */
export function findSpriteGrid(size: Size, sample: Sample, backdrop: Backdrop): Sheet | undefined {
  const content = Uint8Array.from(sample.pixels, (pixel) => Number(isContent(pixel, backdrop)));
  const { width, height } = sample;
  const columnCounts = cleanCuts(size.width, width, height, (x, y) => content[y * width + x]!);
  const rowCounts = cleanCuts(size.height, height, width, (y, x) => content[y * width + x]!);
  const grids = columnCounts
    .flatMap((columns) => rowCounts.map((rows) => ({ columns, rows })))
    .filter(({ columns, rows }) => {
      const aspect = size.width / columns / (size.height / rows);
      return columns * rows >= FEWEST_FRAMES && aspect >= 0.5 && aspect <= 2;
    })
    .sort((a, b) => b.columns * b.rows - a.columns * a.rows);

  for (const { columns, rows } of grids) {
    const cells = patchesByCell(sample, content, columns, rows);
    const frames = cells.slice(0, cells.findLastIndex((cell) => cell.some(Boolean)) + 1);
    if (frames.length > cells.length - columns && isAnimation(frames)) {
      return { sheetColumns: columns, sheetRows: rows, trimEnd: frames.length / cells.length };
    }
  }
  return undefined;
}

/** The numbers of equal parts into which an axis divides without cutting through much content. */
function cleanCuts(
  fullLength: number,
  length: number,
  breadth: number,
  contentAt: (along: number, across: number) => number,
): number[] {
  const crossing = (along: number) => {
    let count = 0;
    for (let at = 0; at < breadth; at++) count += contentAt(along - 1, at) & contentAt(along, at);
    return count / breadth;
  };
  const counts = Array.from({ length: RANGES.sheetColumns.max }, (_, at) => at + 1);
  return counts
    .filter(
      (count) =>
        fullLength % count === 0 &&
        Math.min(fullLength / NARROWEST_CELL, length / PATCHES) >= count,
    )
    .filter((count) =>
      counts
        .slice(0, count - 1)
        .every((cut) => crossing(Math.round((cut * length) / count)) <= MOST_CONTENT_ON_CUTS),
    );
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

function isAnimation(frames: readonly Float32Array[]): boolean {
  if (frames.length < FEWEST_FRAMES || !frames.every((frame) => frame.some(Boolean))) return false;
  let [change, amount] = [0, 0];
  frames.slice(1).forEach((frame, before) => {
    frame.forEach((value, at) => {
      change += Math.abs(value - frames[before]![at]!);
      amount += Math.max(value, frames[before]![at]!);
    });
  });
  return change > 0 && change <= MOST_CHANGE * amount;
}
