import { purified, type LevelTable } from './level-table.ts';
import type { Links } from './links.ts';

/** Diffusion counts light in whole numbers up to this, and shares in 256ths. */
const FULL_LIGHT = 4095;
export const SHARE_BITS = 8;

export const wholeLight = (light: number) => (light * FULL_LIGHT + 0.5) | 0;

/** What error diffusion looks up. Reading an array is its main cost, so each entry is packed. */
export class DiffusionTables {
  /** A pixel inherits errors by the links from `offsets[pixel]` up to `offsets[pixel + 1]`. */
  readonly offsets: Int32Array;
  readonly links: Int32Array;
  /** By whole light: the two levels around it. */
  readonly choices: Int32Array;
  /** By level: its whole light. */
  readonly lights: Int32Array;
  readonly widestStep: number;

  constructor(levelTable: LevelTable, { offsets, pixels, weights }: Links) {
    this.offsets = offsets;
    this.links = new Int32Array(pixels.length);
    for (let pixel = 0, link = 0; link < pixels.length; link++) {
      while (link >= offsets[pixel + 1]!) pixel++;
      const share = Math.round(weights[link]! * 2 ** SHARE_BITS);
      this.links[link] = (share << 16) | (3 * (pixel - pixels[link]!));
    }
    this.lights = Int32Array.from(levelTable.lights, wholeLight);
    this.choices = Int32Array.from({ length: FULL_LIGHT + 1 }, (_, light) => this.choice(light));
    this.widestStep = Math.max(...this.choices.map(stepOf));
  }

  private choice(light: number): number {
    const wanted = wholeLight(purified(light / FULL_LIGHT));
    const lower = this.lights.findLastIndex((each) => each <= wanted);
    const excess = wanted - this.lights[lower]!;
    const step = excess === 0 ? 0 : this.lights[lower + 1]! - this.lights[lower]!;
    return (lower << 24) | (excess << 12) | step;
  }
}

/** How far back the earlier pixel's errors are. */
export const distanceOf = (link: number) => link & 0xffff;
export const shareOf = (link: number) => link >> 16;

export const lowerLevelOf = (choice: number) => choice >>> 24;
/** How much more light is wanted than the lower level gives. */
export const excessOf = (choice: number) => (choice >> 12) & FULL_LIGHT;
/** The way to the upper level, or 0 where the lower one is right as it is. */
export const stepOf = (choice: number) => choice & FULL_LIGHT;
