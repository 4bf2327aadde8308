import type { Size } from '../../images.ts';
import type { Plane } from './planes.ts';
import type { Workspace } from './workspace.ts';

/** One axis of a grid: each box runs from its start up to its end. */
interface Boxes {
  starts: Int32Array;
  ends: Int32Array;
}

/** Where there are more boxes than pixels, neighbours share one. */
function boxesAlong(length: number, count: number): Boxes {
  const starts = new Int32Array(count).map((_, box) => (box * length) / count);
  const ends = starts.map((start, box) => Math.max(start + 1, starts[box + 1] ?? length));
  return { starts, ends };
}

/** Works out a number for each box in one row of a grid. Gives their address in the workspace. */
type RowReader = (row: number) => number;

/** Averages a plane over each box, after putting its values through `table`. */
export function boxMeans(space: Workspace, plane: Plane, grid: Size, table: Int32Array): RowReader {
  const { address, stride, width, isWide } = plane;
  const rows = boxesAlong(plane.height, grid.height);
  const columns = boxesAlong(width, grid.width);
  const [starts, ends] = [space.store(columns.starts), space.store(columns.ends)];
  const values = space.store(table);
  const [totals, means] = [space.reserve(4 * (width + 1)), space.reserve(4 * grid.width)];
  return (row) => {
    const top = rows.starts[row]!;
    const lineCount = rows.ends[row]! - top;
    space.rows.sumLines(address + top * stride, stride, lineCount, width, isWide, values, totals);
    space.rows.averageBoxes(totals, lineCount, starts, ends, grid.width, means);
    return means;
  };
}

/** Chroma has little detail, so the sum of two values on each box's diagonal stands for it. */
export function diagonalSums(space: Workspace, plane: Plane, grid: Size): RowReader {
  const rows = tapsOf(boxesAlong(plane.height, grid.height), plane.stride);
  const columns = tapsOf(boxesAlong(plane.width, grid.width), plane.step);
  const [near, far] = [space.store(columns.near), space.store(columns.far)];
  const sums = space.reserve(4 * grid.width);
  return (row) => {
    const nearLine = plane.address + rows.near[row]!;
    const farLine = plane.address + rows.far[row]!;
    space.rows.sumPairs(nearLine, farLine, near, far, grid.width, plane.isWide, sums);
    return sums;
  };
}

function tapsOf({ starts, ends }: Boxes, step: number) {
  const tapsAt = (share: number) =>
    starts.map((start, box) => step * Math.floor(start + share * (ends[box]! - start)));
  return { near: tapsAt(0.25), far: tapsAt(0.75) };
}
