// Pictures with the shading and the detail of photos, made from seeded noise.

import { seededRandom } from '../../support/random.js';
import { raster } from './files.js';

const LATTICE = 64;

/** Smooth noise from about -1 to 1, with features of `size` pixels and finer, weaker ones. */
function clouds(seed, size) {
  const random = seededRandom(seed);
  const values = Array.from({ length: LATTICE ** 2 }, () => 2 * random() - 1);
  const at = (x, y) => values[(y % LATTICE) * LATTICE + (x % LATTICE)];
  const mix = (from, to, share) => from + (to - from) * share * share * (3 - 2 * share);
  const octave = (x, y) => {
    const [left, top] = [Math.floor(x), Math.floor(y)];
    const row = (down) => mix(at(left, top + down), at(left + 1, top + down), x - left);
    return mix(row(0), row(1), y - top);
  };
  return (x, y) =>
    [1, 2, 4, 8].reduce((sum, f) => sum + octave((f * x) / size, (f * y) / size) / (1.3 * f), 0);
}

function shaded(seed, colourOf) {
  const [shape, shade, tint] = [45, 22, 35].map((size, at) => clouds(seed + at, size));
  return (x, y) => {
    const [base, depth] = colourOf(x, y, shape(x, y));
    const cast = [14, 0, -14].map((steps) => steps * tint(x, y));
    return base.map((value, channel) => value * (1 + depth * shade(x, y)) + cast[channel]);
  };
}

/** Each gives the colour at a place on a picture 110 pixels square. */
export const SCENES = {
  portrait: shaded(10, (x, y, shape) => {
    const fromFace = Math.hypot(x - 55, 0.8 * (y - 45)) + 5 * shape;
    if (fromFace < 22) return [[215, 165, 135], 0.2];
    if (fromFace < 29) return [[75, 50, 30], 0.6];
    return y > 78 + 10 * shape ? [[200, 85, 45], 0.4] : [[170, 170, 175], 0.35];
  }),
  landscape: shaded(20, (x, y, shape) =>
    y < 55 + 20 * shape ? [[90 + 2 * y, 140 + y, 225], 0.08] : [[80, 120, 50], 0.6],
  ),
  dusk: shaded(30, (x, y, shape) =>
    y < 85 + 15 * shape ? [[30 + y, 45 + 0.7 * y, 95 + 0.3 * y], 0.1] : [[150, 110, 55], 0.7],
  ),
  fur: shaded(40, (x, y, shape) => [shape > 0.1 ? [185, 150, 120] : [125, 85, 55], 0.45]),
};

/** `exposure` is a factor on the sRGB values. */
export function photo(scene, { width = 110, height = 110, exposure = 1 } = {}) {
  return raster(width, height, (x, y) =>
    scene((110 * x) / width, (110 * y) / height).map((value) => exposure * value),
  );
}
