import type { DitherModel } from './dither-model.ts';
import { purified } from './level-table.ts';
import { sensitivities } from './perception.ts';

/** Gains below this are rounding errors, and taking them could go round in circles. */
const LEAST_GAIN = 1e-3;

/**
 * Improves a dithered still by local search. A dot is one channel of one pixel, and has two levels
 * to choose from. A dot is flipped, alone or with a close one, whenever that lowers the squared
 * CIELAB difference between the blurred light of the display and of the source.
 *
 * That sum is quadratic in the flips. So with the blurred error at each pixel kept up to date, a
 * trial costs a few multiplications, and only a flip that is made touches its surroundings.
 */
export class Refiner {
  /** By dot: the level that it does not have. */
  private readonly otherLevels: Uint8Array;
  /** By dot, as L*, a*, b*: what flipping it adds to the error. Zero where it has no choice. */
  private readonly effects: Float32Array;
  /** By pixel, as L*, a*, b*: the errors around it, weighted by overlap. */
  private readonly seenErrors: Float32Array;

  /** `light` and `levels` hold R, G and B for each pixel. The levels are changed in place. */
  constructor(
    light: Float32Array,
    private readonly levels: Uint8Array,
    private readonly model: DitherModel,
  ) {
    this.otherLevels = new Uint8Array(levels.length);
    this.effects = new Float32Array(3 * levels.length);
    this.seenErrors = new Float32Array(levels.length);
    model.area.forEach((area, pixel) => {
      if (area > 0) this.measure(pixel, light);
    });
  }

  /** Visits every dot once, and says whether any changed. */
  improve(): boolean {
    let changed = false;
    for (let dot = 0; dot < this.levels.length; dot++) {
      const hasChoice = this.effects[3 * dot] !== 0;
      if (hasChoice && this.improveDot(dot)) changed = true;
    }
    return changed;
  }

  private measure(pixel: number, light: Float32Array): void {
    const { levelTable, area, channels } = this.model;
    const surroundings = [0, 1, 2]
      .slice(0, channels)
      .map((channel) => this.blurred(light, pixel, channel));
    const error = [0, 0, 0];
    sensitivities(surroundings).forEach((sensitivity, channel) => {
      const dot = 3 * pixel + channel;
      const wanted = purified(light[dot]!);
      const level = this.levels[dot]!;
      const below = levelTable.below(wanted);
      const other = level === below ? levelTable.above(wanted, below) : below;
      this.otherLevels[dot] = other;
      sensitivity.forEach((slope, axis) => {
        const weight = slope * area[pixel]!;
        error[axis]! += weight * (levelTable.lights[level]! - wanted);
        this.effects[3 * dot + axis] =
          weight * (levelTable.lights[other]! - levelTable.lights[level]!);
      });
    });
    this.addError(pixel, error[0]!, error[1]!, error[2]!);
  }

  private blurred(light: Float32Array, pixel: number, channel: number): number {
    const { offsets, pixels, weights } = this.model.near.blending;
    let sum = 0;
    let total = 0;
    for (let link = offsets[pixel]!; link < offsets[pixel + 1]!; link++) {
      const weight = weights[link]! * this.model.area[pixels[link]!]!;
      sum += weight * light[3 * pixels[link]! + channel]!;
      total += weight;
    }
    return sum / total;
  }

  private improveDot(dot: number): boolean {
    const { offsets, pixels, weights } = this.model.near.touching;
    const pixel = pixelOf(dot);
    const alone = this.costOfFlip(dot);
    let lowest = alone;
    let partner: number | undefined;
    for (let link = offsets[pixel]!; link < offsets[pixel + 1]!; link++) {
      // A dot pairs with the same channel of a neighbour, or with the next channel of its own pixel.
      const other = 3 * pixels[link]! + ((pixels[link] === pixel ? dot + 1 : dot) % 3);
      const shared = dotProduct(this.effects, dot, this.effects, other);
      if (shared >= 0) continue;
      const together = alone + this.costOfFlip(other) + 2 * weights[link]! * shared;
      if (together >= lowest) continue;
      lowest = together;
      partner = other;
    }
    if (lowest > -LEAST_GAIN) return false;
    this.flip(dot);
    if (partner !== undefined) this.flip(partner);
    return true;
  }

  private costOfFlip(dot: number): number {
    const { effects, seenErrors } = this;
    return (
      2 * dotProduct(effects, dot, seenErrors, pixelOf(dot)) +
      dotProduct(effects, dot, effects, dot)
    );
  }

  private flip(dot: number): void {
    const { effects, levels, otherLevels } = this;
    const level = otherLevels[dot]!;
    otherLevels[dot] = levels[dot]!;
    // The one dot of a white LED stands for all three channels.
    levels.fill(level, dot, dot + 3 / this.model.channels);
    this.addError(pixelOf(dot), effects[3 * dot]!, effects[3 * dot + 1]!, effects[3 * dot + 2]!);
    for (let axis = 0; axis < 3; axis++) effects[3 * dot + axis]! *= -1;
  }

  private addError(pixel: number, lightness: number, a: number, b: number): void {
    const { offsets, pixels, weights } = this.model.near.blending;
    const { seenErrors } = this;
    for (let link = offsets[pixel]!; link < offsets[pixel + 1]!; link++) {
      const at = 3 * pixels[link]!;
      seenErrors[at]! += weights[link]! * lightness;
      seenErrors[at + 1]! += weights[link]! * a;
      seenErrors[at + 2]! += weights[link]! * b;
    }
  }
}

function pixelOf(dot: number): number {
  return (dot / 3) | 0;
}

/** Of the `i`-th triple in `a` and the `j`-th in `b`. */
function dotProduct(a: Float32Array, i: number, b: Float32Array, j: number): number {
  return a[3 * i]! * b[3 * j]! + a[3 * i + 1]! * b[3 * j + 1]! + a[3 * i + 2]! * b[3 * j + 2]!;
}
