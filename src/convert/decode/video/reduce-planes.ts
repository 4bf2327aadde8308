import { blankRaster, packedPixels, type Raster, type Size } from '../../images.ts';
import type { YuvMatrix } from './colour-space.ts';
import type { Plane, Planes } from './planes.ts';

/** A frame is turned clockwise by `rotation` degrees, and then flipped from left to right. */
export interface Orientation {
  rotation: number;
  flip: boolean;
}

/**
 * Makes an upright raster of `size` from a frame's planes. Each of its pixels is the mean of a box
 * of the frame's, so only the few pixels that are left need their colours worked out.
 */
export function reducePlanes(
  planes: Planes,
  { matrix, bits }: { matrix: YuvMatrix; bits: number },
  orientation: Orientation,
  size: Size,
): Raster {
  const raster = blankRaster(size);
  const { width, height, first, right, down } = storedOrder(size, orientation);
  const [y, u, v] = [planes.y, planes.u, planes.v].map((plane) => new Boxes(plane, width, height));
  const alpha = planes.alpha && new Boxes(planes.alpha, width, height);
  const opaque = 2 ** bits - 1;
  const solid = new Float32Array(width).fill(opaque);
  for (let row = 0; row < height; row++) {
    const means = {
      y: y!.rootMeanSquares(row, matrix.black),
      u: u!.means(row),
      v: v!.means(row),
      alpha: alpha?.means(row) ?? solid,
    };
    paintRow(means, matrix, 255 / opaque, packedPixels(raster), first + row * down, right);
  }
  return raster;
}

/** The raster's size as the frame lies, and the steps through it that follow the frame's rows. */
function storedOrder({ width, height }: Size, { rotation, flip }: Orientation) {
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

function paintRow(
  { y, u, v, alpha }: Record<keyof Planes, Float32Array>,
  { neutral, lumaGain, redFromV, greenFromU, greenFromV, blueFromU }: YuvMatrix,
  alphaGain: number,
  pixels: Int32Array,
  start: number,
  step: number,
): void {
  for (let x = 0, at = start; x < y.length; x++, at += step) {
    const luma = lumaGain * y[x]! + 0.5;
    const blueness = u[x]! - neutral;
    const redness = v[x]! - neutral;
    pixels[at] =
      toByte(luma + redFromV * redness) |
      (toByte(luma + greenFromU * blueness + greenFromV * redness) << 8) |
      (toByte(luma + blueFromU * blueness) << 16) |
      ((alphaGain * alpha[x]! + 0.5) << 24);
  }
}

function toByte(value: number): number {
  return Math.max(0, Math.min(255, value | 0));
}

/** A plane cut into a grid of boxes. Each result is one row of them, valid until the next call. */
class Boxes {
  private readonly columns: Edges;
  private readonly rows: Edges;
  private readonly result: Float32Array;

  constructor(
    private readonly plane: Plane,
    width: number,
    height: number,
  ) {
    this.columns = edgesOf(plane.width, width);
    this.rows = edgesOf(plane.height, height);
    this.result = new Float32Array(width);
  }

  means(row: number): Float32Array {
    const { values, offset, stride, step } = this.plane;
    const { result } = this;
    const { starts, ends } = this.columns;
    const lines = this.rows.ends[row]! - this.rows.starts[row]!;
    const top = offset + this.rows.starts[row]! * stride;
    for (let box = 0; box < result.length; box++) {
      const length = ends[box]! - starts[box]!;
      let sum = 0;
      for (let line = 0, left = top + starts[box]! * step; line < lines; line++, left += stride) {
        for (let x = 0; x < length; x++) sum += values[left + x * step]!;
      }
      result[box] = sum / (lines * length);
    }
    return result;
  }

  /** Above `black`. Light is about the square of luma, so thin bright lines keep their light. */
  rootMeanSquares(row: number, black: number): Float32Array {
    const { values, offset, stride } = this.plane;
    const { result } = this;
    const { starts, ends } = this.columns;
    const lines = this.rows.ends[row]! - this.rows.starts[row]!;
    const top = offset + this.rows.starts[row]! * stride;
    for (let box = 0; box < result.length; box++) {
      const length = ends[box]! - starts[box]!;
      let sum = 0;
      for (let line = 0, left = top + starts[box]!; line < lines; line++, left += stride) {
        for (let at = left; at < left + length; at++) {
          const value = Math.max(0, values[at]! - black);
          sum += value * value;
        }
      }
      result[box] = Math.sqrt(sum / (lines * length));
    }
    return result;
  }
}

interface Edges {
  starts: Int32Array;
  ends: Int32Array;
}

/** Where there are more boxes than pixels, neighbours share one. */
function edgesOf(length: number, count: number): Edges {
  const starts = new Int32Array(count).map((_, box) => (box * length) / count);
  const ends = starts.map((start, box) => Math.max(start + 1, starts[box + 1] ?? length));
  return { starts, ends };
}
