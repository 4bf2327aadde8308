import type { Rgb } from '../displays/picture.ts';
import { lightToSrgb, srgbToLight } from '../displays/srgb.ts';

/** Each primary's share of the luminance of white. */
export const LUMINANCE: Rgb = [0.2126, 0.7152, 0.0722];

/** Light in Display P3's primaries, as sRGB's. Row by row. */
export const P3_TO_SRGB = [1.2249, -0.2249, 0, -0.0421, 1.0421, 0, -0.0196, -0.0786, 1.0983];

export const LIGHT_OF_BYTE = Float64Array.from({ length: 256 }, (_, byte) =>
  srgbToLight(byte / 255),
);

// The bins are narrower than any step of sRGB, so one comparison makes the look-up exact.
const BINS = 4096;
const BYTE_AT_BIN = Uint8Array.from({ length: BINS + 1 }, (_, bin) =>
  Math.round(255 * lightToSrgb(bin / BINS)),
);
const ROUNDS_UP_FROM = Float32Array.from({ length: 256 }, (_, byte) =>
  srgbToLight((byte + 0.5) / 255),
);

/** The sRGB byte nearest to a light from 0 to 1. */
export function byteOfLight(light: number): number {
  const byte = BYTE_AT_BIN[(light * BINS) | 0]!;
  return light >= ROUNDS_UP_FROM[byte]! ? byte + 1 : byte;
}

/** As one of a raster's packed pixels, without its alpha. */
export function pixelOfHex(colour: string): number {
  const [red, green, blue] = bytesOfHex(colour);
  return red | (green << 8) | (blue << 16);
}

export function hexOfPixel(pixel: number): string {
  const digits = (shift: number) => ((pixel >> shift) & 255).toString(16).padStart(2, '0');
  return `#${digits(0)}${digits(8)}${digits(16)}`;
}

/** The most that a colour channel of two packed pixels differs, in steps of sRGB. */
export function distance(pixel: number, other: number): number {
  return Math.max(
    Math.abs((pixel & 255) - (other & 255)),
    Math.abs(((pixel >> 8) & 255) - ((other >> 8) & 255)),
    Math.abs(((pixel >> 16) & 255) - ((other >> 16) & 255)),
  );
}

export function brightestChannel(pixel: number): number {
  return distance(pixel, 0);
}

export function lightOfHex(colour: string): Rgb {
  const [red, green, blue] = bytesOfHex(colour);
  return [LIGHT_OF_BYTE[red]!, LIGHT_OF_BYTE[green]!, LIGHT_OF_BYTE[blue]!];
}

function bytesOfHex(colour: string): Rgb {
  const channel = (at: number) => Number.parseInt(colour.slice(at, at + 2), 16);
  return [channel(1), channel(3), channel(5)];
}
