import {
  SHARE_BITS,
  distanceOf,
  excessOf,
  lowerLevelOf,
  shareOf,
  stepOf,
  wholeLight,
  type DiffusionTables,
} from './diffusion-tables.ts';
import type { Moves } from './motion.ts';

/** Error diffusion for a run of frames. Its arrays hold R, G and B for each pixel. */
export class Diffuser {
  /** Of the latest frame. */
  readonly levels: Uint8Array;
  /** The light that each pixel leaves for later ones to make up. */
  private readonly errors: Int32Array;
  private firstLevels?: Uint8Array;

  constructor(private readonly tables: DiffusionTables) {
    this.levels = new Uint8Array(3 * (tables.offsets.length - 1));
    this.errors = new Int32Array(this.levels.length);
  }

  next(light: Float32Array, { pixels: moved, isBack }: Moves): void {
    const { errors, levels } = this;
    const { offsets, links, choices, widestStep } = this.tables;
    for (let i = 0; i < moved.length; i++) {
      const pixel = moved[i]!;
      const at = 3 * pixel;
      const redChoice = choices[wholeLight(light[at]!)]!;
      const greenChoice = choices[wholeLight(light[at + 1]!)]!;
      const blueChoice = choices[wholeLight(light[at + 2]!)]!;
      // A colour that the LEDs have needs no dithering, and could make up for nothing.
      if (stepOf(redChoice | greenChoice | blueChoice) === 0) {
        levels[at] = lowerLevelOf(redChoice);
        levels[at + 1] = lowerLevelOf(greenChoice);
        levels[at + 2] = lowerLevelOf(blueChoice);
        errors[at] = errors[at + 1] = errors[at + 2] = 0;
        continue;
      }
      let red = 0;
      let green = 0;
      let blue = 0;
      for (let link = offsets[pixel]!, end = offsets[pixel + 1]!; link < end; link++) {
        const packed = links[link]!;
        const from = at - distanceOf(packed);
        const share = shareOf(packed);
        red = (red + Math.imul(share, errors[from]!)) | 0;
        green = (green + Math.imul(share, errors[from + 1]!)) | 0;
        blue = (blue + Math.imul(share, errors[from + 2]!)) | 0;
      }
      errors[at] = choose(levels, at, redChoice, owed(red, widestStep));
      errors[at + 1] = choose(levels, at + 1, greenChoice, owed(green, widestStep));
      errors[at + 2] = choose(levels, at + 2, blueChoice, owed(blue, widestStep));
      if (isBack[pixel] === 1) this.restore(at);
    }
    this.firstLevels ??= levels.slice();
  }

  private restore(start: number): void {
    const { errors, levels, firstLevels } = this;
    const { lights } = this.tables;
    for (let at = start; at < start + 3; at++) {
      errors[at]! += lights[levels[at]!]! - lights[firstLevels![at]!]!;
      levels[at] = firstLevels![at]!;
    }
  }
}

/**
 * The inherited error, rounded and capped. A run of pure colour cannot make up for any error, which
 * would otherwise pile up and show at the run's edge.
 */
function owed(inherited: number, most: number): number {
  return Math.max(-most, Math.min(most, (inherited + (1 << (SHARE_BITS - 1))) >> SHARE_BITS));
}

/** Picks one level, and returns the error that it leaves. */
function choose(levels: Uint8Array, at: number, choice: number, owed: number): number {
  const step = stepOf(choice);
  const error = (owed + excessOf(choice)) | 0;
  // All ones (-1) if there is an upper level and the error is over half the way to it, or else 0:
  // `>> 31` spreads the sign bit. A branch here would be mispredicted half of the time.
  const up = (((step >> 1) - error) & -step) >> 31;
  levels[at] = lowerLevelOf(choice) - up;
  return (error - (step & up)) | 0;
}
