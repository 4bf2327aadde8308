// Measures what settings do to a picture's colours, by trying them on a small copy.

import { LIGHT_OF_BYTE, distance } from '../colour.ts';
import { createSnapper } from '../dither/snap.ts';
import { createFitter } from '../fit/fitter.ts';
import { hasSameHue, oklab } from '../oklab.ts';
import { isDark } from '../retouch/black-parts.ts';
import { retouch, retouchingFor } from '../retouch/retouch.ts';
import { DEFAULT_SETTINGS, type EditSettings } from '../settings.ts';
import type { Target } from '../target.ts';
import { createToner } from '../tone/toner.ts';
import { isContent, type Backdrop } from './backdrop.ts';
import { isSkin } from './face.ts';
import { flatStyleFor } from './flat-style.ts';
import { sampleOf, spread, type Sample } from './frames.ts';
import type { Survey } from './survey.ts';

/** A colour has changed once it moves further: in degrees of hue, and in Oklab's lightness. */
const HUE_STEP = 10;
const TONE_STEP = 0.07;
/** In sRGB steps: places that differ by this much make a detail. Half shows which way shading runs. */
const DETAIL = 10;
/** It takes this much amid the noise that Flat evens out. */
const DETAIL_IN_NOISE = 40;
/** In pixels: how far apart those places are, for edges and for shading. */
const SPANS = [1, 4];
/** In the root of light. A detail with this contrast is plain to see. */
const CLEAR_CONTRAST = 0.12;
/** A trial is made at this size, and one of its pixels in `STRIDE` is looked at. */
const TRIAL_PIXELS = 5000;
const STRIDE = 3;
/** In sRGB steps. A dark colour whose red is less above its blue is a warm grey, and not skin. */
const LEAST_WARMTH = 20;

const UNSCALED: EditSettings = { ...DEFAULT_SETTINGS, scaling: 'pixel-art' };

/** Each is the share that comes out worse than with the plain settings. */
export interface ColourHarm {
  /** Of the content. */
  hue: number;
  tone: number;
  /** Of the details that the settings touch, by how well they show. */
  detail: number;
}

/** The tones of `isArtwork` are as its maker meant them. A photo's may be an accident of light. */
export function colourHarm(
  survey: Survey,
  settings: EditSettings,
  { panel }: Target,
  isArtwork: boolean,
): ColourHarm {
  const flat = settings.style === 'flat' ? flatStyleFor(survey, settings, panel) : undefined;
  // A sample has no soft edges left to treat.
  const retouching = {
    ...retouchingFor(settings, survey.backdrop, flat?.colours ?? []),
    softEdges: false,
  };
  const isNoisy = retouching.plainColours.length > 0;
  const sums = { content: 0, hue: 0, tone: 0, details: 0, lost: 0 };
  for (const sample of spread(survey.samples, 2).map((each) => sampleOf(each, TRIAL_PIXELS))) {
    const size = { width: sample.width, height: sample.height, round: false };
    const fitted = createFitter(size, UNSCALED)(retouch(sample, retouching));
    const toned = createToner(size, { ...settings, background: '#000000' })(fitted);
    // Dithering keeps the light that it is given, so it can be left out.
    const { light } = flat && !panel.mono ? createSnapper(panel)(toned) : toned;
    compareColours(sample, light, { backdrop: survey.backdrop, isArtwork, isNoisy }, sums);
    compareDetails(sample, light, isNoisy, sums);
  }
  const content = Math.max(1, sums.content);
  const detail = sums.lost / Math.max(1, sums.details);
  return { hue: sums.hue / content, tone: sums.tone / content, detail };
}

/** Only colours that the plain settings show can be spoilt, but skin counts however dark it is drawn. */
function mustKeep(pixel: number, isArtwork: boolean): boolean {
  if (!isDark(pixel)) return isArtwork || isSkin(pixel);
  const isWarmGrey = (pixel & 255) - ((pixel >> 16) & 255) < LEAST_WARMTH;
  return isArtwork && isSkin(pixel) && !isWarmGrey;
}

function compareColours(
  { width, pixels }: Sample,
  light: Float32Array,
  { backdrop, isArtwork, isNoisy }: { backdrop?: Backdrop; isArtwork: boolean; isNoisy: boolean },
  sums: Record<'content' | 'hue' | 'tone', number>,
): void {
  for (let at = 0; at < pixels.length; at += STRIDE) {
    const pixel = pixels[at]!;
    if (!isContent(pixel, backdrop)) continue;
    sums.content++;
    if (!mustKeep(pixel, isArtwork)) continue;
    // The colours of JPEG's ripples are not the picture's.
    const isRipple =
      isNoisy && [1, width].some((step) => distance(pixel, pixels[at + step] ?? 0) > DETAIL / 2);
    if (isRipple || isAsPlain(pixel, light, at)) continue;
    const plain = oklab(plainLight(pixel, 0), plainLight(pixel, 1), plainLight(pixel, 2));
    const result = oklab(light[3 * at]!, light[3 * at + 1]!, light[3 * at + 2]!);
    if (!hasSameHue(plain, result, HUE_STEP)) sums.hue++;
    if (Math.abs(plain.lightness - result.lightness) > TONE_STEP) sums.tone++;
  }
}

function compareDetails(
  { width, pixels }: Sample,
  light: Float32Array,
  isNoisy: boolean,
  sums: Record<'details' | 'lost', number>,
): void {
  const leastStep = isNoisy ? DETAIL_IN_NOISE : DETAIL;
  const isSolid = (at: number) => (pixels[at] ?? 0) >>> 24 > 127;
  const compare = (at: number, step: number, span: number) => {
    const to = at + span * step;
    if (pixels[at] === pixels[to] || to >= pixels.length) return;
    if (isAsPlain(pixels[at]!, light, at) && isAsPlain(pixels[to]!, light, to)) return;
    // The picture's outline is a detail too, but none that a choice could take away.
    if (isSolid(at) !== isSolid(to)) sums.details += 1 / span;
    const difference = distance(pixels[at]!, pixels[to]!);
    if (difference < DETAIL / 2 && !isNoisy) return;
    for (let way = at; way <= to; way += step) if (!isSolid(way)) return;
    const plain = contrast((place, channel) => plainLight(pixels[place]!, channel), at, to);
    const result = contrast((place, channel) => light[3 * place + channel]!, at, to);
    // Light on dark that turns into dark on light is another picture.
    const isReversed =
      difference >= leastStep / 2 &&
      plain.rise * result.rise < 0 &&
      Math.abs(result.rise - plain.rise) > CLEAR_CONTRAST;
    // Evening out a gradient leaves it in patches.
    const isInvented = span === 1 && difference < DETAIL / 2 && result.strength > 0.5;
    const isFalse = isReversed || isInvented;
    if (difference < leastStep && !isFalse) return;
    sums.details += 1 / span;
    const lost = Math.max(0, plain.strength - 2 * result.strength);
    // A patch has a short edge for its size, so that edge counts twice.
    sums.lost += (isInvented ? 2 : isReversed ? 1 : lost) / span;
  };
  for (let at = 0; at < pixels.length; at += STRIDE) {
    for (const span of SPANS) {
      if ((at % width) + span < width) compare(at, 1, span);
      compare(at, width, span);
    }
  }
}

/** How well a step from one place to another shows, from 0 to 1, and how much lighter it gets. */
function contrast(lightAt: (place: number, channel: number) => number, from: number, to: number) {
  let [most, rise] = [0, 0];
  for (let channel = 0; channel < 3; channel++) {
    const step = Math.sqrt(lightAt(to, channel)) - Math.sqrt(lightAt(from, channel));
    most = Math.max(most, Math.abs(step));
    rise += step / 3;
  }
  return { strength: Math.min(1, most / CLEAR_CONTRAST), rise };
}

function isAsPlain(pixel: number, light: Float32Array, at: number): boolean {
  for (let channel = 0; channel < 3; channel++) {
    if (Math.abs(light[3 * at + channel]! - plainLight(pixel, channel)) > 1e-4) return false;
  }
  return true;
}

function plainLight(pixel: number, channel: number): number {
  return ((pixel >>> 24) / 255) * LIGHT_OF_BYTE[(pixel >> (8 * channel)) & 255]!;
}
