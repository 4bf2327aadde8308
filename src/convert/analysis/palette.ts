import { distance } from '../colour.ts';
import { FAINT, contentMask, type Backdrop } from './backdrop.ts';
import { spread, type Sample } from './frames.ts';
import type { Survey } from './survey.ts';

const MOST_COLOURS = 12;
/** Colours are counted among this many pixels. */
const POLL = 1000;
/** In sRGB steps: a pixel this close to its four neighbours is on no edge and in no texture. */
const CALM = 20;

/**
 * In sRGB steps. Pixels within `same` of a main colour are that colour. Others within `shade` of it
 * count for none, so that a gradient does not pass for a row of flat colours.
 */
const IDENTICAL = { same: 1, shade: 16 };
const EXACT = { same: 4, shade: 16 };
const LOSSY = { same: 14, shade: 44 };
const COARSE = { same: 30, shade: 72 };
/** With less of its content away from the backdrop than this, a picture is of strokes. */
const MOST_INNER_OF_STROKES = 0.8;

/** A packed pixel, with its share of the content. */
export interface MainColour {
  colour: number;
  share: number;
}

interface Palette {
  /** The main colours of pixel art or a drawing. A picture with shading has none. */
  colours?: MainColour[];
  /** The tones of a dark photo or a JPEG lie as close together as a drawing's, but are not identical. */
  isExact: boolean;
}

const palettes = new WeakMap<Survey, Palette>();

export function paletteOf(survey: Survey): Palette {
  if (!palettes.has(survey)) {
    const { samples, backdrop, isPixelArt } = survey;
    const sorted = sortPixels(samples, backdrop);
    const colours = isPixelArt
      ? mainColours([...samples[0]!.pixels].filter((pixel) => pixel >>> 24))
      : flatColours(sorted, backdrop);
    palettes.set(survey, { colours, isExact: covering(0.9, sorted.calm, IDENTICAL) !== undefined });
  }
  return palettes.get(survey)!;
}

/** The main colours of content that is drawn in plain areas or thin lines, with no shading. */
function flatColours(
  { all, inner, calm }: ReturnType<typeof sortPixels>,
  backdrop: Backdrop | undefined,
): MainColour[] | undefined {
  // With no backdrop, only the strictest evidence tells a drawing from a photo.
  if (!backdrop)
    return calm.length >= 0.75 * inner.length ? covering(0.97, calm, EXACT) : undefined;
  // Thin lines are mostly edge. Unlike sparks or lights, they still have a colour of their own.
  if (inner.length < 0.3 * all.length) {
    const colours = mainColours(all, LOSSY);
    return backdrop.kind === 'transparent' || colours.some(({ share }) => share >= 0.2)
      ? colours
      : undefined;
  }
  const inAreas =
    calm.length >= 0.3 * inner.length
      ? (covering(0.85, calm, EXACT) ?? covering(0.85, calm, LOSSY))
      : undefined;
  const isStrokes = inner.length < MOST_INNER_OF_STROKES * all.length;
  return inAreas ?? (isStrokes ? strokeColours(inner, backdrop) : undefined);
}

/** JPEG leaves little of small lettering calm, but its colours still stand far from the backdrop. */
function strokeColours(inner: number[], backdrop: Backdrop): MainColour[] | undefined {
  if (backdrop.kind === 'transparent') return undefined;
  const strong = inner.filter((pixel) => distance(pixel, backdrop.colour) > 2 * FAINT);
  return strong.length >= 0.4 * inner.length ? covering(0.7, strong, COARSE) : undefined;
}

/** All the content, what of it is not beside the backdrop, and what of that is calm. */
function sortPixels(samples: readonly Sample[], backdrop: Backdrop | undefined) {
  const sorted = { all: [] as number[], inner: [] as number[], calm: [] as number[] };
  for (const sample of spread(samples, 3)) {
    const { width, pixels } = sample;
    const content = contentMask(sample, backdrop);
    for (let at = width; at < pixels.length - width; at++) {
      if (!content[at]) continue;
      const pixel = pixels[at]!;
      sorted.all.push(pixel);
      if (!(content[at - 1]! & content[at + 1]! & content[at - width]! & content[at + width]!))
        continue;
      sorted.inner.push(pixel);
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

function mainColours(pixels: readonly number[], { same, shade } = EXACT): MainColour[] {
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
