import type { Size } from '../../images.ts';
import type { Plane } from './planes.ts';

/** One axis of a grid: each box runs from its start up to its end. */
export interface Boxes {
  starts: Int32Array;
  ends: Int32Array;
}

/** Where there are more boxes than pixels, neighbours share one. */
export function boxesAlong(length: number, count: number): Boxes {
  const starts = new Int32Array(count).map((_, box) => (box * length) / count);
  const ends = starts.map((start, box) => Math.max(start + 1, starts[box + 1] ?? length));
  return { starts, ends };
}

/**
 * Averages a plane over a grid of boxes, after putting each value through `table`. This touches
 * every pixel of a video, so its loops run the length of a row, never just that of a box.
 */
export class BoxSums {
  private readonly columns: Boxes;
  private readonly rows: Boxes;
  /** At `x`, the sum of all that is left of it. It may overflow, which differences cancel out. */
  private readonly totals: Int32Array;
  private readonly result: Float32Array;

  constructor(
    private readonly plane: Plane,
    grid: Size,
    private readonly table: Int32Array,
  ) {
    this.columns = boxesAlong(plane.width, grid.width);
    this.rows = boxesAlong(plane.height, grid.height);
    this.totals = new Int32Array(plane.width + 1);
    this.result = new Float32Array(grid.width);
  }

  /** For one row of boxes. Valid until the next call. */
  means(row: number): Float32Array {
    const { totals, result } = this;
    const { starts, ends } = this.columns;
    const [top, bottom] = [this.rows.starts[row]!, this.rows.ends[row]!];
    totals.fill(0);
    let y = top;
    for (; y + 3 <= bottom; y += 3) this.addThreeLines(y);
    for (; y < bottom; y++) this.addLine(y);
    for (let box = 0; box < result.length; box++) {
      const start = starts[box]!;
      const end = ends[box]!;
      result[box] = ((totals[end]! - totals[start]!) | 0) / ((end - start) * (bottom - top));
    }
    return result;
  }

  private addLine(y: number): void {
    const { totals, table } = this;
    const line = this.line(y);
    for (let x = 0, total = 0; x < line.length; x++) {
      total = (total + table[line[x]!]!) | 0;
      totals[x + 1]! += total;
    }
  }

  /** Adds three lines in one loop, which reads and writes `totals` a third as often. */
  private addThreeLines(y: number): void {
    const { totals, table } = this;
    const a = this.line(y);
    const b = this.line(y + 1);
    const c = this.line(y + 2);
    for (let x = 0, total = 0; x < a.length; x++) {
      total = (total + table[a[x]!]! + table[b[x]!]! + table[c[x]!]!) | 0;
      totals[x + 1]! += total;
    }
  }

  private line(y: number): Plane['values'] {
    const { values, offset, stride, width } = this.plane;
    return values.subarray(offset + y * stride, offset + y * stride + width);
  }
}
