import { openFile } from '../../../src/convert/decode/open-file.ts';
import { sniff } from '../../../src/convert/decode/sniff.ts';
import { convertSource } from '../../../src/convert/open-source.ts';
import { DEFAULT_SETTINGS } from '../../../src/convert/settings.ts';

export const RD56C = { id: 'rd56c' };

export const edit = (changes) => ({ ...DEFAULT_SETTINGS, ...changes });

/** Through the worker, as the app does it. */
export function convert(source, changes = {}, display = RD56C, options = {}) {
  return convertSource(source, edit(changes), display, options);
}

/** For tests that are not about dithering: the quickest style, and the easiest to predict. */
export function convertPlainly(source, changes = {}, display = RD56C) {
  return convert(source, { style: 'graphic', ...changes }, display);
}

/** Opens a file on this thread, to see its frames at their own size. */
export async function openClip(file) {
  const opening = openFile(file, await sniff(file));
  for (;;) {
    const { done, value } = await opening.next();
    if (done) return value;
  }
}

export async function readFrame(reader, index) {
  for (;;) {
    const raster = await reader.read(index);
    if (raster) return raster.data.slice();
  }
}

export async function decode(file) {
  const clip = await openClip(file);
  const reader = clip.reader();
  const frames = [];
  for (const index of clip.delays.keys()) frames.push(await readFrame(reader, index));
  reader.close?.();
  return { ...clip, frames, warnings: [...clip.warnings] };
}

/** The codes of a clip's or a conversion's warnings. */
export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

const NAMES = '.BGCRMYW';

/** A letter for the nearest of the eight pure colours: R, G, B, C, M, Y, W, or . for black. */
export function nameOf([red, green, blue], full = 255) {
  return NAMES[(red > full / 2) * 4 + (green > full / 2) * 2 + (blue > full / 2)];
}

/** Decoded pixels as letters, with _ for transparent. */
export function spell(rgba) {
  const pixels = Array.from({ length: rgba.length / 4 }, (_, at) =>
    rgba.subarray(4 * at, 4 * at + 4),
  );
  return pixels.map((pixel) => (pixel[3] ? nameOf(pixel) : '_')).join('');
}

/** The stored R, G and B at fractions of the way across and down. */
export function levelsAt({ width, height, frames }, across, down, frame = 0) {
  const at = 3 * (Math.floor(down * height) * width + Math.floor(across * width));
  return [...frames[frame].subarray(at, at + 3)];
}

/** The colour in the middle of each quarter, in reading order: 'RGBW' for `quadrants()`. */
export function quarters(picture, full = 7) {
  const middles = [0.3, 0.7].flatMap((down) => [0.3, 0.7].map((across) => [across, down]));
  return middles.map((middle) => nameOf(levelsAt(picture, ...middle), full)).join('');
}

/** The colour in the middle of each frame. */
export function sequence(picture) {
  return picture.frames.map((_, frame) => nameOf(levelsAt(picture, 0.5, 0.5, frame), 7)).join('');
}
