import type { Extent } from '../fit/fitter.ts';
import { packedPixels, type Raster } from '../images.ts';
import { isContent, isSpeck, type Backdrop } from './backdrop.ts';

/** The outline of the content is known by its farthest point in each of this many directions. */
const DIRECTIONS = 64;
const SEARCH_STEPS = 18;

type Point = readonly [x: number, y: number];

/** Gathers where the content lies, over any number of frames of one size. */
export class ExtentFinder {
  /** By row: the first column with content, and the one after the last. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;

  constructor(
    private readonly width: number,
    height: number,
    private readonly backdrop: Backdrop,
  ) {
    this.starts = new Int32Array(height).fill(width);
    this.ends = new Int32Array(height);
  }

  add(raster: Raster): void {
    const { width, starts, ends, backdrop } = this;
    const pixels = packedPixels(raster);
    // A backdrop mostly repeats one value, which saves measuring its colour.
    let known = pixels.find((pixel) => !isContent(pixel, backdrop));
    const isEmpty = (at: number) => {
      if (pixels[at] !== known && !isContent(pixels[at]!, backdrop)) known = pixels[at];
      return pixels[at] === known || isSpeck(pixels, width, at, backdrop);
    };
    for (let y = 0; y < starts.length; y++) {
      let [start, end] = [0, width];
      while (start < starts[y]! && isEmpty(y * width + start)) start++;
      if (start === width) continue;
      while (end > ends[y]! && isEmpty(y * width + end - 1)) end--;
      [starts[y], ends[y]] = [start, end];
    }
  }

  /** Nothing, where there is no content. */
  extent(): Extent | undefined {
    const corners: Point[] = [];
    this.starts.forEach((start, y) => {
      if (start === this.width) return;
      for (const x of [start, this.ends[y]!]) {
        corners.push([x / this.width, y / this.width], [x / this.width, (y + 1) / this.width]);
      }
    });
    return corners.length > 0 ? extentOf(outermost(corners)) : undefined;
  }
}

function outermost(points: readonly Point[]): Point[] {
  return Array.from({ length: DIRECTIONS }, (_, direction) => {
    const angle = (2 * Math.PI * direction) / DIRECTIONS;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    let [best, farthest] = [points[0]!, -Infinity];
    for (const point of points) {
      const reach = point[0] * cos + point[1] * sin;
      if (reach <= farthest) continue;
      best = point;
      farthest = reach;
    }
    return best;
  });
}

function extentOf(outline: readonly Point[]): Extent {
  const [xs, ys] = [outline.map(([x]) => x), outline.map(([, y]) => y)];
  const [left, right] = [Math.min(...xs), Math.max(...xs)];
  const [top, bottom] = [Math.min(...ys), Math.max(...ys)];
  const radiusAbout = (x: number, y: number) => {
    let most = 0;
    for (let at = 0; at < xs.length; at++) {
      most = Math.max(most, (xs[at]! - x) ** 2 + (ys[at]! - y) ** 2);
    }
    return Math.sqrt(most);
  };
  const bestY = (x: number) => lowestPoint(top, bottom, (y) => radiusAbout(x, y));
  const x = lowestPoint(left, right, (tried) => radiusAbout(tried, bestY(tried)));
  const y = bestY(x);
  return {
    box: {
      x: (left + right) / 2,
      y: (top + bottom) / 2,
      width: right - left,
      height: bottom - top,
    },
    circle: { x, y, radius: radiusAbout(x, y) },
  };
}

/** A ternary search, for a function that has one valley. */
function lowestPoint(from: number, to: number, heightAt: (place: number) => number): number {
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const third = (to - from) / 3;
    if (heightAt(from + third) < heightAt(to - third)) to -= third;
    else from += third;
  }
  return (from + to) / 2;
}
