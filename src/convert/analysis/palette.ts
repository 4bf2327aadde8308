import type { Panel } from '../../displays/panel.ts';
import { LIGHT_OF_BYTE, LUMINANCE, brightestChannel, distance } from '../colour.ts';
import { contentMask, type Backdrop } from './backdrop.ts';
import { spread, type Sample } from './frames.ts';

const MOST_COLOURS = 12;
/** Colours are counted among this many pixels. */
const POLL = 1000;
/** In sRGB steps: a pixel this close to its four neighbours is on no edge and in no texture. */
const CALM = 20;

/**
 * In sRGB steps. Pixels within `same` of a main colour are that colour. Others within `shade` of it
 * count for none, so that a gradient does not pass for a row of flat colours.
 */
const EXACT = { same: 4, shade: 16 };
const LOSSY = { same: 14, shade: 44 };

/** A packed pixel, with its share of the content. */
interface MainColour {
  colour: number;
  share: number;
}

/** The main colours of content that is drawn in plain areas or thin lines, with no shading. */
export function flatColours(
  samples: readonly Sample[],
  backdrop: Backdrop | undefined,
): MainColour[] | undefined {
  const { all, inner, calm } = sortPixels(samples, backdrop);
  // With no backdrop, only the strictest evidence tells a drawing from a photo.
  if (!backdrop) return calm.length >= 0.75 * inner ? covering(0.97, calm, EXACT) : undefined;
  // Thin lines are mostly edge. Unlike sparks or lights, they still have a colour of their own.
  if (inner < 0.3 * all.length) {
    const colours = mainColours(all, LOSSY);
    return backdrop.kind === 'transparent' || colours.some(({ share }) => share >= 0.2)
      ? colours
      : undefined;
  }
  if (calm.length < 0.3 * inner) return undefined;
  return covering(0.85, calm, EXACT) ?? covering(0.85, calm, LOSSY);
}

/** All the content, how much of it is not beside the backdrop, and what of that is calm. */
function sortPixels(samples: readonly Sample[], backdrop: Backdrop | undefined) {
  const sorted = { all: [] as number[], inner: 0, calm: [] as number[] };
  for (const sample of spread(samples, 3)) {
    const { width, pixels } = sample;
    const content = contentMask(sample, backdrop);
    for (let at = width; at < pixels.length - width; at++) {
      if (!content[at]) continue;
      const pixel = pixels[at]!;
      sorted.all.push(pixel);
      if (!(content[at - 1]! & content[at + 1]! & content[at - width]! & content[at + width]!))
        continue;
      sorted.inner++;
      const across = Math.max(distance(pixel, pixels[at - 1]!), distance(pixel, pixels[at + 1]!));
      const down = Math.max(
        distance(pixel, pixels[at - width]!),
        distance(pixel, pixels[at + width]!),
      );
      if (Math.max(across, down) <= CALM) sorted.calm.push(pixel);
    }
  }
  return sorted;
}

function covering(least: number, pixels: number[], steps: typeof EXACT): MainColour[] | undefined {
  const colours = mainColours(pixels, steps);
  return colours.reduce((sum, { share }) => sum + share, 0) >= least ? colours : undefined;
}

export function mainColours(pixels: readonly number[], { same, shade } = EXACT): MainColour[] {
  const poll = spread(pixels, POLL);
  const colours: MainColour[] = [];
  for (let rest = poll; rest.length > 0.01 * poll.length && colours.length < MOST_COLOURS;) {
    const tried = spread(rest, 8).map((colour) => ({
      colour,
      share: rest.filter((pixel) => distance(pixel, colour) <= same).length / poll.length,
    }));
    const best = tried.reduce((a, b) => (b.share > a.share ? b : a));
    colours.push(best);
    rest = rest.filter((pixel) => distance(pixel, best.colour) > shade);
  }
  return colours;
}

/** Whether these colours stay lit, and apart, on a display that does not dither them. */
export function survivesUndithered(
  colours: readonly MainColour[],
  { mono, levels }: Panel,
): boolean {
  const shown = colours
    .filter(({ share }) => share >= 0.02)
    .map(({ colour, share }) => {
      const lights = [0, 8, 16].map((shift) => LIGHT_OF_BYTE[(colour >> shift) & 255]!);
      const grey = lights.reduce((sum, light, at) => sum + light * LUMINANCE[at]!, 0);
      const chosen = (mono ? [grey] : lights).map((light) => levels.nearest(light));
      // A dark detail may go out, but not a large dark area, nor any bright colour.
      const mustShow = brightestChannel(colour) > (share > 0.25 ? 40 : 100);
      return { colour, look: chosen.join(), isLost: mustShow && Math.max(...chosen) === 0 };
    });
  const merges = (a: (typeof shown)[number]) =>
    shown.some((b) => a.look === b.look && distance(a.colour, b.colour) > 80);
  return !shown.some((each) => each.isLost || merges(each));
}
