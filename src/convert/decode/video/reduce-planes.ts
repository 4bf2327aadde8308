import { blankRaster, packedPixels, type Raster, type Size } from '../../images.ts';
import { BoxSums, boxesAlong, type Boxes } from './box-sums.ts';
import type { YuvMatrix } from './colour-space.ts';
import type { Plane, Planes } from './planes.ts';

/** A frame is turned clockwise by `rotation` degrees, and then flipped from left to right. */
export interface TurnThenFlip {
  rotation: number;
  flip: boolean;
}

/** Colours are worked out in whole numbers, with this many bits after the point. */
const FRACTION_BITS = 14;
const ONE = 1 << FRACTION_BITS;
const OPAQUE = 0xff << 24;

/**
 * Makes an upright raster of `size` from a frame's planes. Each of its pixels stands for a box of
 * the frame's, so only the few pixels that are left need their colours worked out.
 */
export function reducePlanes(
  planes: Planes,
  { matrix, bits }: { matrix: YuvMatrix; bits: number },
  orientation: TurnThenFlip,
  size: Size,
): Raster {
  const raster = blankRaster(size);
  const pixels = packedPixels(raster);
  const { first, right, down, ...grid } = storedOrder(size, orientation);
  const tableOf = (valueOf: (stored: number) => number) =>
    new Int32Array(2 ** bits).map((_, stored) => Math.round(valueOf(stored)));
  // Light is about the square of luma. Averaging squares lets thin bright lines keep their light.
  const squares = tableOf((luma) => (Math.max(0, luma - matrix.black) * matrix.lumaGain) ** 2);
  const luma = new BoxSums(planes.y, grid, squares);
  const columns = chromaTaps(boxesAlong(planes.u.width, grid.width), planes.u.step);
  const rows = chromaTaps(boxesAlong(planes.u.height, grid.height), planes.u.stride);

  for (let row = 0; row < grid.height; row++) {
    const lines = [rows.near[row]!, rows.far[row]!] as const;
    paintRow(luma.means(row), planes, lines, columns, matrix, pixels, first + row * down, right);
  }
  if (planes.alpha) {
    const bytes = tableOf((alpha) => (alpha * 255) / (2 ** bits - 1));
    const alpha = new BoxSums(planes.alpha, grid, bytes);
    for (let row = 0; row < grid.height; row++) {
      alpha.means(row).forEach((mean, x) => {
        raster.data[4 * (first + row * down + x * right) + 3] = mean;
      });
    }
  }
  return raster;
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

/** Chroma has little detail, so two values on each box's diagonal stand for it. */
function chromaTaps({ starts, ends }: Boxes, step: number) {
  const tapsAt = (share: number) =>
    starts.map((start, box) => step * Math.floor(start + share * (ends[box]! - start)));
  return { near: tapsAt(0.25), far: tapsAt(0.75) };
}

function paintRow(
  lumaSquares: Float32Array,
  { u, v }: Record<'u' | 'v', Plane>,
  [nearLine, farLine]: readonly [number, number],
  { near, far }: ReturnType<typeof chromaTaps>,
  matrix: YuvMatrix,
  pixels: Int32Array,
  start: number,
  step: number,
): void {
  // Each chroma below is the sum of two values.
  const whole = (factor: number) => Math.round((factor * ONE) / 2) | 0;
  const redFromV = whole(matrix.redFromV);
  const greenFromU = whole(matrix.greenFromU);
  const greenFromV = whole(matrix.greenFromV);
  const blueFromU = whole(matrix.blueFromU);
  const neutral = (2 * matrix.neutral) | 0;
  const { values, offset: uStart } = u;
  const vStart = v.offset;
  for (let x = 0, at = start; x < lumaSquares.length; x++, at += step) {
    const luma = (Math.sqrt(lumaSquares[x]!) * ONE + ONE / 2) | 0;
    const one = nearLine + near[x]!;
    const other = farLine + far[x]!;
    const blueness = values[uStart + one]! + values[uStart + other]! - neutral;
    const redness = values[vStart + one]! + values[vStart + other]! - neutral;
    pixels[at] =
      toByte(luma + Math.imul(redFromV, redness)) |
      (toByte(luma + Math.imul(greenFromU, blueness) + Math.imul(greenFromV, redness)) << 8) |
      (toByte(luma + Math.imul(blueFromU, blueness)) << 16) |
      OPAQUE;
  }
}

function toByte(value: number): number {
  const whole = value >> FRACTION_BITS;
  return whole < 0 ? 0 : whole > 255 ? 255 : whole;
}
