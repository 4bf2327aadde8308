import { blankRaster, packedPixels, type Raster, type Size } from '../../images.ts';
import { boxMeans, diagonalSums } from './boxes.ts';
import type { YuvMatrix } from './colour-space.ts';
import type { Planes } from './planes.ts';
import type { Workspace } from './workspace.ts';

/** A frame is turned clockwise by `rotation` degrees, and then flipped from left to right. */
export interface TurnThenFlip {
  rotation: number;
  flip: boolean;
}

/**
 * Makes upright rasters of `size` from whichever frame's planes are in the workspace. Each of their
 * pixels stands for a box of the frame's, so only the few that are left need their colours worked out.
 */
export function createReducer(
  space: Workspace,
  planes: Planes,
  { matrix, bits }: { matrix: YuvMatrix; bits: number },
  orientation: TurnThenFlip,
  size: Size,
): () => Raster {
  const { first, right, down, ...grid } = storedOrder(size, orientation);
  const { black, lumaGain, neutral, redFromV, greenFromU, greenFromV, blueFromU } = matrix;
  const tableOf = (valueOf: (stored: number) => number) =>
    new Int32Array(2 ** bits).map((_, stored) => Math.round(valueOf(stored)));
  // Light is about the square of luma. Averaging squares lets thin bright lines keep their light.
  const squares = tableOf((luma) => (Math.max(0, luma - black) * lumaGain) ** 2);
  const luma = boxMeans(space, planes.y, grid, squares);
  const [u, v] = [diagonalSums(space, planes.u, grid), diagonalSums(space, planes.v, grid)];
  const bytes = tableOf((alpha) => (alpha * 255) / (2 ** bits - 1));
  const alpha = planes.alpha && boxMeans(space, planes.alpha, grid, bytes);
  const line = space.reserve(4 * grid.width);
  const colours = [neutral, redFromV, greenFromU, greenFromV, blueFromU];

  return () => {
    const raster = blankRaster(size);
    const pixels = packedPixels(raster);
    const painted = new Int32Array(space.buffer, line, grid.width);
    for (let row = 0, start = first; row < grid.height; row++, start += down) {
      space.rows.paintRow(luma(row), u(row), v(row), grid.width, ...colours, line);
      if (right === 1) pixels.set(painted, start);
      else for (let x = 0; x < grid.width; x++) pixels[start + x * right] = painted[x]!;
      if (!alpha) continue;
      new Float32Array(space.buffer, alpha(row), grid.width).forEach((mean, x) => {
        raster.data[4 * (start + x * right) + 3] = mean;
      });
    }
    return raster;
  };
}

/** The raster's size as the frame lies, and the steps through it that follow the frame's rows. */
function storedOrder({ width, height }: Size, { rotation, flip }: TurnThenFlip) {
  const stored = rotation % 180 === 0 ? { width, height } : { width: height, height: width };
  const placeOf = (x: number, y: number) => {
    const [fromRight, fromBottom] = [stored.width - 1 - x, stored.height - 1 - y];
    const column = [x, fromBottom, fromRight, y][rotation / 90]!;
    const row = [y, x, fromBottom, fromRight][rotation / 90]!;
    return row * width + (flip ? width - 1 - column : column);
  };
  const first = placeOf(0, 0);
  return { ...stored, first, right: placeOf(1, 0) - first, down: placeOf(0, 1) - first };
}
