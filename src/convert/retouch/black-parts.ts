import { clamp } from '../../support/clamp.ts';
import { brightestChannel } from '../colour.ts';

/** In sRGB steps of the brightest channel. The lowest of an LED's seven levels is about 105. */
const DARK = 110;
/** Up to here a colour is lit in full. Towards `DARK` it is lit less and less. */
const VERY_DARK = 90;

export function isDark(pixel: number): boolean {
  return brightestChannel(pixel) < DARK;
}

/** The dark pixels that are joined to transparency. Those within lit parts show well as they are. */
export function openDarkAreas(pixels: Int32Array, width: number): Int32Array {
  const found = new Int32Array(pixels.length);
  const isFound = new Uint8Array(pixels.length);
  let count = 0;
  const visit = (at: number) => {
    const pixel = pixels[at] ?? 0;
    if (pixel >>> 24 === 0 || isFound[at] || !isDark(pixel)) return;
    isFound[at] = 1;
    found[count++] = at;
  };
  const visitAround = (at: number) => {
    if (at % width > 0) visit(at - 1);
    if ((at + 1) % width > 0) visit(at + 1);
    if (at >= width) visit(at - width);
    if (at + width < pixels.length) visit(at + width);
  };
  for (let at = 0; at < pixels.length; at++) if (pixels[at]! >>> 24 < 128) visitAround(at);
  for (let next = 0; next < count; next++) visitAround(found[next]!);
  return found.subarray(0, count);
}

/** Makes those areas light: black turns white, and navy turns pale blue. */
export function lightBlackParts(pixels: Int32Array, width: number): void {
  for (const at of openDarkAreas(pixels, width)) {
    const tone = brightestChannel(pixels[at]!);
    const lift = Math.round((255 - tone) * clamp((DARK - tone) / (DARK - VERY_DARK)));
    pixels[at]! += lift * 0x010101;
  }
}
