import { everyPixel, type PixelList, type Size, type Toned } from '../images.ts';
import { lowestBit } from '../pixel-set.ts';

/** Dots make up for each other's errors, so they are best chosen anew together, a tile at a time. */
const TILE = 8;
const FULL_TONE = 1023;
/** A change in tone, the root of the light, that is only noise: about three steps of sRGB. */
const NOISE = 13;
const SQUARED_NOISE = 3 * NOISE ** 2;

export interface Moves {
  /** The pixels that cannot keep their levels. */
  pixels: PixelList;
  /** By pixel, for those: 1 if it takes its levels from the first frame. */
  isBack: Uint8Array;
}

/**
 * Finds what has moved, so that what is still does not shimmer. A pixel keeps its levels if it has
 * not changed at all, or if nothing in its tile has changed by more than noise. One that is back as
 * it was in the first frame takes that frame's levels, so nothing jumps when the picture loops.
 */
export class Motion {
  private readonly moves: Moves;
  private readonly tileOf: Int32Array;
  /** By tile: whether it has moved, and how many of its pixels are clearly not as at first. */
  private readonly hasMoved: Uint8Array;
  private readonly awayCounts: Int32Array;
  /** Each pixel's tones: as they are now, as its levels were chosen for, and as at first. */
  private readonly now: Int32Array;
  private readonly held: Int32Array;
  private first?: Int32Array;
  private readonly isAway: Uint8Array;
  /**
   * A bit for each pixel that may differ from what is held, 32 to a word, so that a still stretch is
   * passed over in one step. Shifts count modulo 32, so `1 << pixel` is the pixel's bit in its word.
   */
  private readonly stale: Int32Array;

  constructor(size: Size) {
    const pixels = everyPixel(size);
    const across = Math.ceil(size.width / TILE);
    const tileAt = (x: number, y: number) => Math.floor(y / TILE) * across + Math.floor(x / TILE);
    this.tileOf = pixels.map((pixel) => tileAt(pixel % size.width, pixel / size.width));
    this.moves = { pixels, isBack: new Uint8Array(pixels.length) };
    this.hasMoved = new Uint8Array(across * Math.ceil(size.height / TILE));
    this.awayCounts = new Int32Array(this.hasMoved.length);
    this.now = new Int32Array(pixels.length);
    this.held = new Int32Array(pixels.length);
    this.isAway = new Uint8Array(pixels.length);
    this.stale = new Int32Array(Math.ceil(pixels.length / 32));
  }

  /** Valid until the next call. */
  next(toned: Toned): Moves {
    if (this.first) {
      this.measure(toned, this.first);
      return this.listMoves(this.first);
    }
    this.first = this.moves.pixels.map((pixel) => tonesOf(toned.light, 3 * pixel));
    this.held.set(this.first);
    return this.moves;
  }

  private measure({ light, changed }: Toned, first: Int32Array): void {
    const { tileOf, hasMoved, awayCounts, now, held, isAway, stale } = this;
    hasMoved.fill(0);
    for (let i = 0; i < changed.length; i++) {
      const pixel = changed[i]!;
      const tile = tileOf[pixel]!;
      const tones = tonesOf(light, 3 * pixel);
      now[pixel] = tones;
      stale[pixel >> 5]! |= 1 << pixel;
      if (hasMoved[tile] === 0) hasMoved[tile] = beyondNoise(tones, held[pixel]!);
      const away = beyondNoise(tones, first[pixel]!);
      if (away === isAway[pixel]) continue;
      awayCounts[tile]! += 2 * away - 1;
      isAway[pixel] = away;
    }
  }

  private listMoves(first: Int32Array): Moves {
    const { tileOf, hasMoved, awayCounts, now, held, stale } = this;
    const { pixels, isBack } = this.moves;
    let count = 0;
    for (let word = 0; word < stale.length; word++) {
      // Pixels that changed too little to move stay stale, in case their tile moves later.
      let waiting = 0;
      // `bits &= bits - 1` clears the lowest bit that is set, so this visits each stale pixel.
      for (let bits = stale[word]!; bits !== 0; bits &= bits - 1) {
        const pixel = 32 * word + lowestBit(bits);
        const tile = tileOf[pixel]!;
        const tones = now[pixel]!;
        if (tones === held[pixel]) continue;
        if (hasMoved[tile] === 0) {
          waiting |= 1 << pixel;
          continue;
        }
        const isTileBack = awayCounts[tile] === 0;
        held[pixel] = isTileBack ? first[pixel]! : tones;
        isBack[pixel] = Number(held[pixel] === first[pixel]);
        pixels[count++] = pixel;
      }
      stale[word] = waiting;
    }
    return { pixels: pixels.subarray(0, count), isBack };
  }
}

/** The roots of a pixel's R, G and B light, in ten bits each, so that one `===` compares all. */
function tonesOf(light: Float32Array, at: number): number {
  const red = Math.sqrt(light[at]!) * FULL_TONE;
  const green = Math.sqrt(light[at + 1]!) * FULL_TONE;
  const blue = Math.sqrt(light[at + 2]!) * FULL_TONE;
  return (red << 20) | (green << 10) | blue;
}

/** 1 if two pixels' packed tones differ by more than noise, or else 0. */
function beyondNoise(a: number, b: number): number {
  const red = (a >> 20) - (b >> 20);
  const green = ((a >> 10) & FULL_TONE) - ((b >> 10) & FULL_TONE);
  const blue = (a & FULL_TONE) - (b & FULL_TONE);
  // The sign bit of the difference is the answer. A branch on noisy video is often mispredicted.
  return (SQUARED_NOISE - (red * red + green * green + blue * blue)) >>> 31;
}
