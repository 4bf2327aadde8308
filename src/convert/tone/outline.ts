import { clamp } from '../../support/clamp.ts';
import { blankLightImage, type LightImage, type Size } from '../images.ts';

/** Four of an LED's seven levels: clear to see, and no rival to the picture's own white. */
const OUTLINE_LIGHT = 4 / 7;
/** In light, of the brightest channel. Anything brighter shows without help. */
const DARK = 0.12;

/** Puts a lit line, one pixel wide, behind the dark edges of each frame in turn. */
export function createOutliner(size: Size): (image: LightImage) => LightImage {
  const { width, height } = size;
  const outlined = blankLightImage(size);
  // With a margin all round, so that every pixel has four neighbours.
  const row = width + 2;
  const darkness = new Float32Array(row * (height + 2));
  const placeOf = (pixel: number) => pixel + row + 1 + 2 * Math.floor(pixel / width);

  return ({ data }) => {
    for (let pixel = 0, at = 0; at < data.length; pixel++, at += 4) {
      const alpha = data[at + 3]!;
      const light = Math.max(data[at]!, data[at + 1]!, data[at + 2]!);
      // Doubled, so that a line thinner than a pixel still gets its outline in full.
      darkness[placeOf(pixel)] = clamp(2 * (alpha - light / DARK));
    }
    for (let pixel = 0, at = 0; at < data.length; pixel++, at += 4) {
      const place = placeOf(pixel);
      const beside = Math.max(darkness[place - 1]!, darkness[place + 1]!, darkness[place]!);
      const near = Math.max(beside, darkness[place - row]!, darkness[place + row]!);
      const cover = near * (1 - data[at + 3]!);
      for (let channel = at; channel < at + 3; channel++) {
        outlined.data[channel] = data[channel]! + cover * OUTLINE_LIGHT;
      }
      outlined.data[at + 3] = data[at + 3]! + cover;
    }
    return outlined;
  };
}
