import type { Size } from '../images.ts';
import { CONTROLS, type EditSettings } from '../settings.ts';
import { contentMask } from './backdrop.ts';
import type { Sample } from './frames.ts';
import type { Survey } from './survey.ts';

const FEWEST_FRAMES = 3;
const NARROWEST_CELL = 8;
/** Cells are compared in this many patches each way. */
const PATCHES = 4;
/** Of a cell's content: how much may differ from the cell before. The letters of a word differ more. */
const MOST_CHANGE = 0.45;
/** Of a cut's length. Sprites of a few pixels often touch each other, and larger ones do not. */
const MOST_CROSSING = { pixelArt: 0.2, other: 0.03 };
/** How much more content the fullest cell may have than the emptiest. */
const MOST_GROWTH = 5;

type Sheet = Pick<EditSettings, 'sheetColumns' | 'sheetRows' | 'trimEnd'>;

/** The finest grid whose cells look like frames of one animation. Empty last cells are trimmed. */
export function findSpriteGrid(
  size: Size,
  { samples, backdrop, isPixelArt }: Survey,
): Sheet | undefined {
  if (!backdrop) return undefined;
  const sample = samples[0]!;
  const { width, height } = sample;
  const content = contentMask(sample, backdrop);
  const most = MOST_CROSSING[isPixelArt ? 'pixelArt' : 'other'];
  const columnCounts = cleanCuts(
    size.width,
    width,
    (x) => crossing(content, x, 1, width, height) <= most,
  );
  const rowCounts = cleanCuts(
    size.height,
    height,
    (y) => crossing(content, y, width, 1, width) <= most,
  );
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
  isClean: (place: number) => boolean,
): number[] {
  const counts = Array.from({ length: CONTROLS.sheetColumns.max }, (_, at) => at + 1);
  const most = Math.min(fullLength / NARROWEST_CELL, length / PATCHES);
  return counts
    .filter((count) => count <= most && fullLength % count === 0)
    .filter((count) =>
      counts.slice(0, count - 1).every((cut) => isClean(Math.round((cut * length) / count))),
    );
}

/** The share of a cut that has content on both sides. `across` and `along` are steps in the mask. */
function crossing(
  content: Uint8Array,
  place: number,
  across: number,
  along: number,
  length: number,
): number {
  let count = 0;
  for (let step = 0, at = place * across; step < length; step++, at += along) {
    count += content[at - across]! & content[at]!;
  }
  return count / length;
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
  const amounts = frames.map((frame) => frame.reduce((sum, value) => sum + value, 0));
  if (frames.length < FEWEST_FRAMES || Math.max(...amounts) > MOST_GROWTH * Math.min(...amounts))
    return false;
  let [change, amount] = [0, 0];
  frames.slice(1).forEach((frame, before) => {
    frame.forEach((value, at) => {
      change += Math.abs(value - frames[before]![at]!);
      amount += Math.max(value, frames[before]![at]!);
    });
  });
  return change > 0 && change <= MOST_CHANGE * amount;
}
