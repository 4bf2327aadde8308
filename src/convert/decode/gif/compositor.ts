import { viewOf } from '../../../support/bytes.ts';
import { PixelSet } from '../../pixel-set.ts';
import { blankRaster, packedPixels, type Area, type Raster } from '../../images.ts';
import type { GifFrame, GifScreen } from './frame.ts';
import { LzwExpander } from './lzw.ts';

const OPAQUE_BLACK = 0xff << 24;

/** The first row and the stride of each pass. */
const INTERLACED = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
] as const;
const PROGRESSIVE = [[0, 1]] as const;

/** Draws a GIF's frames over one another, as browsers do: on a transparent screen. */
export class Compositor {
  readonly raster: Required<Raster>;
  private readonly pixels: Int32Array;
  private readonly colours = new Int32Array(256);
  private readonly expander = new LzwExpander();
  private transparentIndex = -1;
  private beforeLatest?: Int32Array;
  private latest?: GifFrame;

  constructor(private readonly screen: GifScreen) {
    this.raster = { ...blankRaster(screen), changes: new PixelSet(screen) };
    this.pixels = packedPixels(this.raster);
  }

  reset(): void {
    this.overwrite({ left: 0, top: 0, ...this.screen });
    this.latest = undefined;
  }

  /** Returns false if some of the frame's pixels were missing. */
  draw(frame: GifFrame): boolean {
    if (this.latest?.disposal === 'clear') this.overwrite(this.latest.area);
    if (this.latest?.disposal === 'restore') this.overwrite(this.latest.area, this.beforeLatest);
    if (frame.disposal === 'restore') {
      (this.beforeLatest ??= new Int32Array(this.pixels.length)).set(this.pixels);
    }
    this.latest = frame;

    const count = frame.area.width * frame.area.height;
    const indices = this.expander.expand(frame.chunks, frame.codeSize, count);
    this.loadColours(frame);
    this.paint(frame, indices);
    return indices.length === count;
  }

  /** Puts back an area of an earlier screen, or else makes it transparent. */
  private overwrite({ left, top, width, height }: Area, earlier?: Int32Array): void {
    const { screen, pixels } = this;
    const { words, wordsPerRow } = this.raster.changes;
    const right = Math.min(left + width, screen.width);
    for (let y = top, bottom = Math.min(top + height, screen.height); y < bottom; y++) {
      for (let x = left, at = y * screen.width + left; x < right;) {
        const word = y * wordsPerRow + (x >> 5);
        let changes = 0;
        for (const end = Math.min(right, (x | 31) + 1); x < end; x++, at++) {
          const colour = earlier ? earlier[at]! : 0;
          if (colour === pixels[at]) continue;
          pixels[at] = colour;
          changes |= 1 << x;
        }
        words[word]! |= changes;
      }
    }
  }

  private loadColours({ palette = this.screen.palette, transparentIndex }: GifFrame): void {
    this.colours.fill(OPAQUE_BLACK);
    for (let index = 0, at = 0; at < palette.length; index++, at += 3) {
      this.colours[index]! |= palette[at]! | (palette[at + 1]! << 8) | (palette[at + 2]! << 16);
    }
    this.transparentIndex = transparentIndex ?? -1;
    if (transparentIndex !== undefined) this.colours[transparentIndex] = 0;
  }

  private paint({ area, interlaced }: GifFrame, indices: Uint8Array): void {
    const { screen } = this;
    const view = viewOf(indices);
    const visibleWidth = Math.min(area.width, screen.width - area.left);
    let from = 0;
    for (const [firstRow, stride] of interlaced ? INTERLACED : PROGRESSIVE) {
      for (let row = firstRow; row < area.height; row += stride, from += area.width) {
        const y = area.top + row;
        if (y >= screen.height) continue;
        const right = area.left + Math.min(visibleWidth, indices.length - from);
        this.paintRow(view, from - area.left, y, area.left, right);
      }
    }
  }

  /** Pixel `x` of the row has its index at `origin + x`. */
  private paintRow(indices: DataView, origin: number, y: number, left: number, right: number) {
    const { pixels, colours, transparentIndex } = this;
    const fourTransparent = Math.imul(transparentIndex, 0x01010101);
    const { words, wordsPerRow } = this.raster.changes;
    const row = y * this.screen.width;
    for (let x = left; x < right;) {
      const word = y * wordsPerRow + (x >> 5);
      const end = Math.min(right, (x | 31) + 1);
      let changes = 0;
      for (; x + 4 <= end; x += 4) {
        const four = indices.getInt32(origin + x, true);
        if (four === fourTransparent && transparentIndex >= 0) continue;
        const at = row + x;
        const changed =
          paintPixel(pixels, at, colours[four & 255]!) |
          (paintPixel(pixels, at + 1, colours[(four >> 8) & 255]!) << 1) |
          (paintPixel(pixels, at + 2, colours[(four >> 16) & 255]!) << 2) |
          (paintPixel(pixels, at + 3, colours[four >>> 24]!) << 3);
        changes |= changed << x;
      }
      for (; x < end; x++) {
        changes |= paintPixel(pixels, row + x, colours[indices.getUint8(origin + x)]!) << x;
      }
      words[word]! |= changes;
    }
  }
}

/** Returns 1 if the pixel changed. It uses masks, because a branch here would be a coin toss. */
function paintPixel(pixels: Int32Array, at: number, colour: number): number {
  const old = pixels[at]!;
  const isOpaque = colour >> 31;
  const difference = (colour ^ old) & isOpaque;
  pixels[at] = old ^ difference;
  return (difference | -difference) >>> 31;
}
