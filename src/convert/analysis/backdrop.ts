import { distance } from '../colour.ts';
import type { Size } from '../images.ts';
import { spread, type Sample } from './frames.ts';

/** In sRGB steps, as are the next two: how far an even backdrop strays from its colour. */
const MOST_NOISE = 8;
/** Enough for the ripples that JPEG leaves around an edge. */
const LIGHT_TOLERANCE = 24;
/** The brightest channel of a backdrop that is meant as black, such as that of a dark theme. */
const NEARLY_BLACK = 64;
const LEAST_SHARE_OF_BORDER = 0.55;
/** Artwork that is cropped tight covers much of its border. */
const LEAST_TRANSPARENT_SHARE = 0.12;
/** In sRGB steps from the backdrop: noise and JPEG's ripples may be this strong. */
export const FAINT = 64;
const FAINT_ALPHA = 24;
const CANDIDATES = 16;

/** What a picture's content stands on: one plain colour, or nothing. */
export interface Backdrop {
  kind: 'transparent' | 'dark' | 'white' | 'coloured';
  /** A packed pixel. */
  colour: number;
  /** A pixel within this many sRGB steps of the colour is part of it. */
  tolerance: number;
  /** Whether it has no gradient, and runs nearly all the way round. */
  isEven: boolean;
  /** Whether much of the picture has this very colour, as in a screenshot. */
  isExact: boolean;
}

export function findBackdrop({ pixels, ...size }: Sample): Backdrop | undefined {
  const border = borderOf(size).map((at) => pixels[at]!);
  const clearShare = (all: Int32Array) => all.filter(isClear).length / all.length;
  if (
    clearShare(Int32Array.from(border)) >= LEAST_SHARE_OF_BORDER ||
    clearShare(pixels) >= LEAST_TRANSPARENT_SHARE
  ) {
    return { kind: 'transparent', colour: 0, tolerance: 0, isEven: true, isExact: true };
  }

  const within = (colour: number, steps: number) =>
    border.filter((pixel) => distance(pixel, colour) <= steps);
  const matches = spread(border, CANDIDATES)
    .map((candidate) => within(candidate, MOST_NOISE))
    .reduce((best, each) => (each.length > best.length ? each : best));
  if (matches.length < LEAST_SHARE_OF_BORDER * border.length) return undefined;

  const channels = [0, 8, 16].map((shift) =>
    median(matches.map((pixel) => (pixel >> shift) & 255)),
  );
  const colour = channels[0]! | (channels[1]! << 8) | (channels[2]! << 16);
  const noise = median(matches.map((pixel) => distance(pixel, colour)));
  const isEven = within(colour, MOST_NOISE / 2).length >= 0.8 * border.length;
  const isExact =
    pixels.filter((pixel) => (pixel & 0xffffff) === colour).length >= pixels.length / 3;
  if (Math.max(...channels) <= NEARLY_BLACK) {
    // Any wider, and the content's own shadows would go too.
    return { kind: 'dark', colour, tolerance: MOST_NOISE + 3 * noise, isEven, isExact };
  }
  const kind = Math.min(...channels) >= 220 ? 'white' : 'coloured';
  return { kind, colour, tolerance: LIGHT_TOLERANCE, isEven, isExact };
}

export function isLit({ kind }: Backdrop): boolean {
  return kind === 'white' || kind === 'coloured';
}

export function isClear(pixel: number): boolean {
  return pixel >>> 24 < FAINT_ALPHA;
}

export function isContent(pixel: number, backdrop: Backdrop | undefined): boolean {
  if (isClear(pixel)) return false;
  if (!backdrop || backdrop.kind === 'transparent') return true;
  return distance(pixel, backdrop.colour) > backdrop.tolerance;
}

/** A faint pixel that is part of no line and no area, as noise and JPEG leave them. */
export function isSpeck(
  pixels: Int32Array,
  width: number,
  at: number,
  backdrop: Backdrop,
): boolean {
  if (backdrop.kind === 'transparent' || distance(pixels[at]!, backdrop.colour) > FAINT)
    return false;
  const has = (step: number) => isContent(pixels[at + step] ?? 0, backdrop);
  const isInLine = (step: number) => has(-step) && has(step);
  const isInCorner = (has(-1) || has(1)) && (has(-width) || has(width));
  return !isInCorner && ![1, width - 1, width, width + 1].some(isInLine);
}

/** 1 for each pixel of content. */
export function contentMask({ pixels }: Sample, backdrop: Backdrop | undefined): Uint8Array {
  const mask = new Uint8Array(pixels.length);
  for (let at = 0; at < mask.length; at++) if (isContent(pixels[at]!, backdrop)) mask[at] = 1;
  return mask;
}

/** The indices of the outermost pixels. */
export function borderOf({ width, height }: Size): number[] {
  const border: number[] = [];
  for (let x = 0; x < width; x++) border.push(x, (height - 1) * width + x);
  for (let y = 0; y < height; y++) border.push(y * width, (y + 1) * width - 1);
  return border;
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1]!;
}
