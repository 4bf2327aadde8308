import type { Artwork } from '../artwork.ts';
import { shade, WHITE } from '../ink.ts';
import { bearing, fill, fraction, length, line } from '../shapes.ts';

/** From the rim inwards: red, green, blue and white. */
const BANDS = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [1, 1, 1],
] as const;
const OUTERMOST = 0.86;
const BAND_WIDTH = 0.15;
const LEVELS = 7;

/**
 * For a display's first spin. Letters show mirroring, a ring and a cross show centring and
 * steadiness, and the lower half has each level of each colour.
 */
export const testPicture: Artwork = {
  name: 'Test picture',
  frameCount: 1,
  paint(ink, x, y) {
    const radius = length(x, y);
    const ring = Math.abs(radius - 0.93);
    const cross = Math.min(line(x + 0.93, y, 1.86, 0), line(x, y + 0.18, 0, 1.11));
    ink.cover(WHITE, fill(Math.min(ring, cross) - 0.012));
    ink.cover(
      WHITE,
      fill(Math.min(letterR(x + 0.47, y - 0.18), letterD(x - 0.17, y - 0.18)) - 0.03),
    );

    const inwards = (OUTERMOST - radius) / BAND_WIDTH;
    // From 9 o'clock through 6 to 3, clear of the cross.
    const along = ((0.725 - bearing(x, y)) / 0.45) * LEVELS;
    const band = BANDS[Math.floor(inwards)];
    const isGap = fraction(inwards) > 0.78 || Math.abs(fraction(along) - 0.5) > 0.44;
    if (!band || isGap || along < 0 || along >= LEVELS) return;
    // With hard edges, since a soft one would add levels of its own.
    const level = 1 + Math.floor(along);
    ink.cover(shade(band[0] * level, band[1] * level, band[2] * level));
  },
};

// Each letter is the distance from its strokes, with the foot of its stem at the origin.

const HEIGHT = 0.46;

function letterR(x: number, y: number): number {
  const leg = line(x - 0.13, y - HEIGHT / 2, 0.17, -HEIGHT / 2);
  return Math.min(line(x, y, 0, HEIGHT), bowl(x, y - HEIGHT * 0.75, 0.17, HEIGHT / 4), leg);
}

function letterD(x: number, y: number): number {
  return Math.min(line(x, y, 0, HEIGHT), bowl(x, y - HEIGHT / 2, 0.09, HEIGHT / 2));
}

/** Two level strokes, `reach` long, which a half circle joins on the right. */
function bowl(x: number, y: number, reach: number, radius: number): number {
  if (x > reach) return Math.abs(length(x - reach, y) - radius);
  return line(x, Math.abs(y) - radius, reach, 0);
}
