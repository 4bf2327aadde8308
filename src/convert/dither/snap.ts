import type { Panel } from '../../displays/panel.ts';
import { LIGHT_OF_BYTE } from '../colour.ts';
import type { Toned } from '../images.ts';
import { chromaOf, hasSameHue, oklab, type Oklab } from '../oklab.ts';

/** How far a colour may move and still look like itself: in degrees, and in Oklab. */
const MOST_HUE_SHIFT = 5.25;
const MOST_LIGHTNESS_SHIFT = 0.04;
const MOST_CHROMA_SHIFT = 0.03;
/** A fainter channel is meant to be off, as in black ink. A brighter one never goes out. */
const FAINT = LIGHT_OF_BYTE[48]!;
/** A bit for each channel that is moved: first all three, then two, then one. */
const CHANNEL_SETS = [7, 6, 5, 3, 4, 2, 1];

/**
 * The heart of the Flat style. In each frame in turn, it moves a colour's channels to their nearest
 * levels as far as the colour still looks like itself. That leaves only the rest to be dithered.
 */
export function createSnapper(panel: Pick<Panel, 'levels' | 'mono'>): (toned: Toned) => Toned {
  let result: Float32Array | undefined;
  const wanted = [NaN, NaN, NaN];
  let colour = wanted;
  return ({ light, changed }) => {
    result ??= new Float32Array(light.length);
    for (const pixel of changed) {
      const at = 3 * pixel;
      // Flat artwork repeats its colours, so most need no search.
      if (light[at] !== wanted[0] || light[at + 1] !== wanted[1] || light[at + 2] !== wanted[2]) {
        for (let channel = 0; channel < 3; channel++) wanted[channel] = light[at + channel]!;
        colour = snapped(wanted, panel);
      }
      for (let channel = 0; channel < 3; channel++) result[at + channel] = colour[channel]!;
    }
    return { light: result, changed };
  };
}

function snapped(wanted: number[], { levels, mono }: Pick<Panel, 'levels' | 'mono'>): number[] {
  const nearest = wanted.map(
    (light) => levels.light(levels.nearest(light)) || (light > FAINT ? light : 0),
  );
  // White LEDs have no hue to keep, and too few greys to keep a tone.
  if (mono || Math.max(...wanted) <= FAINT) return nearest;
  const look = oklab(wanted[0]!, wanted[1]!, wanted[2]!);
  for (const channels of CHANNEL_SETS) {
    const tried = wanted.map((light, at) => ((channels >> at) & 1 ? nearest[at]! : light));
    if (looksAlike(look, oklab(tried[0]!, tried[1]!, tried[2]!))) return tried;
  }
  return wanted;
}

function looksAlike(one: Oklab, other: Oklab): boolean {
  return (
    Math.abs(one.lightness - other.lightness) <= MOST_LIGHTNESS_SHIFT &&
    Math.abs(chromaOf(one) - chromaOf(other)) <= MOST_CHROMA_SHIFT &&
    hasSameHue(one, other, MOST_HUE_SHIFT)
  );
}
