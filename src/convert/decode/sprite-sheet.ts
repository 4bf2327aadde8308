import { blankRaster, type Raster } from '../images.ts';
import { UNTIMED_DELAY, cellCount, type Grid } from '../source.ts';
import type { Clip } from './clip.ts';

/** A still as an animation of its cells, in reading order. Anything else stays as it is. */
export function cutIntoCells(sheet: Clip, grid: Grid): Clip {
  const cells = cellCount(grid);
  if (cells === 1 || sheet.delays.length > 1) return sheet;
  return {
    format: sheet.format,
    isFootage: sheet.isFootage,
    isSlowToRead: sheet.isSlowToRead,
    width: Math.ceil(sheet.width / grid.sheetColumns),
    height: Math.ceil(sheet.height / grid.sheetRows),
    delays: new Array<number>(cells).fill(UNTIMED_DELAY),
    warnings: sheet.warnings,
    reader(...view) {
      const reader = sheet.reader(...view);
      let whole: Raster | undefined;
      return {
        async read(index) {
          whole ??= await reader.read(0);
          return whole && cellOf(whole, grid, index);
        },
        close: () => reader.close?.(),
      };
    },
  };
}

function cellOf(sheet: Raster, { sheetColumns, sheetRows }: Grid, index: number): Raster {
  const width = Math.max(1, Math.floor(sheet.width / sheetColumns));
  const height = Math.max(1, Math.floor(sheet.height / sheetRows));
  const left = Math.floor(((index % sheetColumns) * sheet.width) / sheetColumns);
  const top = Math.floor((Math.floor(index / sheetColumns) * sheet.height) / sheetRows);
  const cell = blankRaster({ width, height });
  for (let y = 0; y < height; y++) {
    const start = 4 * ((top + y) * sheet.width + left);
    cell.data.set(sheet.data.subarray(start, start + 4 * width), 4 * y * width);
  }
  return cell;
}
