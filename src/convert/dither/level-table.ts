import type { Levels } from '../../displays/levels.ts';
import { LIGHT_OF_BYTE } from '../colour.ts';

/** Finer than any step, so that a look-up is at most one level short. */
const BINS = 4096;

// Lossy formats turn black into 2 and full red into 254. Dithering those would sprinkle dots.
const COUNTS_AS_OFF = LIGHT_OF_BYTE[2]! * 1.01;
const COUNTS_AS_FULL = LIGHT_OF_BYTE[254]! * 0.999;

/** The light to aim for, with what is all but off or full made exactly so. */
export function purified(light: number): number {
  return light <= COUNTS_AS_OFF ? 0 : light >= COUNTS_AS_FULL ? 1 : light;
}

/**
 * A display's levels as tables. Dithering picks only from the two levels on either side of the
 * light that is wanted, which keeps noise low, and leaves exactly one choice for a pure colour.
 */
export class LevelTable {
  static readonly MOST_LEVELS = 256;

  readonly lights: Float32Array;
  readonly stored: Uint16Array;
  private readonly levelAtBin = new Uint8Array(BINS + 1);

  constructor(levels: Levels) {
    const lights = Float32Array.from({ length: levels.count }, (_, level) => levels.light(level));
    this.lights = lights;
    this.stored = Uint16Array.from(lights, (_, level) => levels.stored(level));
    lights.forEach((light, level) => this.levelAtBin.fill(level, Math.floor(light * BINS)));
  }

  /** The highest level that gives no more than this light. */
  below(light: number): number {
    const level = this.levelAtBin[(light * BINS) | 0]!;
    return level > 0 && this.lights[level]! > light ? level - 1 : level;
  }

  /** The lowest level that gives no less than this light, given `below`. */
  above(light: number, below: number): number {
    return this.lights[below]! < light && below < this.lights.length - 1 ? below + 1 : below;
  }
}
