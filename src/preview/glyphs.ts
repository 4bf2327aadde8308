import { STROKES } from './typeface.ts';

type Point = readonly [x: number, y: number];

/** The sizes of the firmware's glyph cells. */
export interface Cell {
  readonly width: number;
  readonly height: number;
}

export const SMALL: Cell = { width: 10, height: 15 };
export const MEDIUM: Cell = { width: 12, height: 18 };
export const LARGE: Cell = { width: 16, height: 24 };

const drawn = new Map<string, Point[]>();

/** The lit pixels of a character, from its cell's bottom left. One that we lack is a "?". */
export function glyphPixels(character: string, cell: Cell): readonly Point[] {
  const strokes = STROKES[character] ?? STROKES['?']!;
  const key = `${cell.height} ${strokes}`;
  if (!drawn.has(key)) drawn.set(key, rasterise(strokes, cell));
  return drawn.get(key)!;
}

function rasterise(strokes: string, { width, height }: Cell): Point[] {
  const scale = height / SMALL.height;
  const pen = Math.round(2 * scale);
  // Snapped, so that upright and level strokes are all exactly one pen wide.
  const place = (digit: string) => Math.round(Number.parseInt(digit, 16) * scale) + pen / 2;
  const segments = strokes.split(' ').flatMap((stroke) => {
    const points = (stroke.match(/../g) ?? []).map((xy): Point => [
      place(xy[0]!) + 1,
      place(xy[1]!),
    ]);
    return points.map((point, index) => [point, points[index + 1] ?? point] as const);
  });
  const pixels: Point[] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const inked = segments.some(([from, to]) => isNear([x + 0.5, y + 0.5], from, to, pen / 2));
      if (inked) pixels.push([x, height - 1 - y]);
    }
  }
  return pixels;
}

/** Without a division or a root, so that RdLink's whole-number twin gets the same pixels. */
function isNear(point: Point, from: Point, to: Point, radius: number): boolean {
  const [x, y] = [point[0] - from[0], point[1] - from[1]];
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const along = x * dx + y * dy;
  const squaredLength = dx ** 2 + dy ** 2;
  if (along <= 0) return x ** 2 + y ** 2 <= radius ** 2;
  if (along >= squaredLength) return (x - dx) ** 2 + (y - dy) ** 2 <= radius ** 2;
  return (x * dy - y * dx) ** 2 <= radius ** 2 * squaredLength;
}
