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
/** A bit for each channel that is moved: first all three, then two, one and none. */
const CHANNEL_SETS = [7, 6, 5, 3, 4, 2, 1, 0];

/**
 * The heart of the Flat style. In each frame in turn, it moves a colour's channels to their nearest
 * levels as far as the colour still looks like itself. That leaves only the rest to be dithered.
 */
export function createSnapper(panel: Pick<Panel, 'levels' | 'mono'>): (toned: Toned) => Toned {
  let result: Float32Array | undefined;
  let before: Float32Array | undefined;
  return ({ light, changed }) => {
    result ??= new Float32Array(light.length);
    before ??= new Float32Array(light.length).fill(NaN);
    for (let i = 0; i < changed.length; i++) {
      const at = 3 * changed[i]!;
      // Flat artwork repeats its colours, from frame to frame and along a row, so most need no search.
      if (isSameColour(light, at, before, at)) continue;
      copyColour(light, at, before, at);
      if (at > 0 && isSameColour(light, at, before, at - 3)) copyColour(result, at - 3, result, at);
      else snap(light, at, panel, result);
    }
    return { light: result, changed };
  };
}

function isSameColour(one: Float32Array, at: number, other: Float32Array, to: number): boolean {
  return one[at] === other[to] && one[at + 1] === other[to + 1] && one[at + 2] === other[to + 2];
}

function copyColour(source: Float32Array, at: number, target: Float32Array, to: number): void {
  for (let channel = 0; channel < 3; channel++) target[to + channel] = source[at + channel]!;
}

function snap(
  light: Float32Array,
  at: number,
  { levels, mono }: Pick<Panel, 'levels' | 'mono'>,
  result: Float32Array,
): void {
  const red = light[at]!;
  const green = light[at + 1]!;
  const blue = light[at + 2]!;
  const levelRed = nearestLight(red, levels);
  const levelGreen = nearestLight(green, levels);
  const levelBlue = nearestLight(blue, levels);
  // White LEDs have no hue to keep, and too few greys to keep a tone.
  const look = mono || Math.max(red, green, blue) <= FAINT ? undefined : oklab(red, green, blue);
  for (const channels of CHANNEL_SETS) {
    const triedRed = channels & 1 ? levelRed : red;
    const triedGreen = channels & 2 ? levelGreen : green;
    const triedBlue = channels & 4 ? levelBlue : blue;
    if (look && channels && !looksAlike(look, oklab(triedRed, triedGreen, triedBlue))) continue;
    result[at] = triedRed;
    result[at + 1] = triedGreen;
    result[at + 2] = triedBlue;
    return;
  }
}

function nearestLight(light: number, levels: Panel['levels']): number {
  return levels.light(levels.nearest(light)) || (light > FAINT ? light : 0);
}

function looksAlike(one: Oklab, other: Oklab): boolean {
  return (
    Math.abs(one.lightness - other.lightness) <= MOST_LIGHTNESS_SHIFT &&
    Math.abs(chromaOf(one) - chromaOf(other)) <= MOST_CHROMA_SHIFT &&
    hasSameHue(one, other, MOST_HUE_SHIFT)
  );
}
