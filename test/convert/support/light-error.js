import { srgbToLight } from '../../../src/displays/srgb.ts';

/** In pixels: the standard deviation of the blur of an eye at viewing distance. */
const BLUR = 1.2;
/** Linear sRGB to XYZ, with each row scaled so that white is 1. */
const TO_XYZ = [
  [0.4339, 0.3762, 0.1899],
  [0.2126, 0.7152, 0.0722],
  [0.0177, 0.1095, 0.8728],
];

/**
 * How far a frame looks from its source: the mean CIELAB distance between the light that the LEDs
 * give and the source's light at the same places, both blurred. `source` has the panel's size.
 */
export function lightError(source, frame, panel) {
  const flashes = flashesOf(panel);
  const wanted = seen(flashes, panel, (pixel) =>
    [0, 1, 2].map((channel) => srgbToLight(source.data[4 * pixel + channel] / 255)),
  );
  const given = seen(flashes, panel, (pixel) =>
    panel.emit(...frame.subarray(3 * pixel, 3 * pixel + 3)),
  );
  const distances = wanted.map((colour, at) =>
    Math.hypot(...colour.map((value, axis) => value - given[at][axis])),
  );
  return distances.reduce((sum, each) => sum + each) / distances.length;
}

/** Each time that an LED lights in a turn: where it is, and which pixel it shows. */
function flashesOf({ sweep }) {
  const flashes = [];
  for (let led = 0; led < sweep.leds; led++) {
    for (let step = 0; step < sweep.steps; step++) {
      if (!sweep.isLit(led, step)) continue;
      flashes.push({ place: sweep.pointAt(led, step), pixel: sweep.pixelAt(led, step) });
    }
  }
  return flashes;
}

/** The CIELAB colour at each point of the disc, as a weighted mean of the flashes near it. */
function seen(flashes, { width }, lightOf) {
  const sums = new Float64Array(4 * width * width);
  const reach = 3 * BLUR;
  const span = (centre) => [
    Math.max(0, Math.ceil(centre - reach)),
    Math.min(width - 1, centre + reach),
  ];
  for (const { place, pixel } of flashes) {
    const light = [...lightOf(pixel), 1];
    const [[left, right], [top, bottom]] = place.map(span);
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const weight = Math.exp(-((x - place[0]) ** 2 + (y - place[1]) ** 2) / (2 * BLUR ** 2));
        for (let at = 0; at < 4; at++) sums[4 * (y * width + x) + at] += weight * light[at];
      }
    }
  }
  const middle = (width - 1) / 2;
  return Array.from({ length: width * width }, (_, point) => point)
    .filter(
      (point) => Math.hypot((point % width) - middle, Math.floor(point / width) - middle) < middle,
    )
    .map((point) => cielab([0, 1, 2].map((at) => sums[4 * point + at] / sums[4 * point + 3])));
}

function cielab(light) {
  const [x, y, z] = TO_XYZ.map((row) => {
    const value = row[0] * light[0] + row[1] * light[1] + row[2] * light[2];
    return value > (6 / 29) ** 3 ? Math.cbrt(value) : value / (3 * (6 / 29) ** 2) + 4 / 29;
  });
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}
