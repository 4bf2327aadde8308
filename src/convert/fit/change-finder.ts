import { lowestBit, type PixelSet } from '../pixel-set.ts';
import { everyPixel, type PixelList } from '../images.ts';
import type { Scaling } from './resample.ts';

/**
 * Finds the scaled pixels whose part of the source has changed. In most GIFs that is a small share,
 * and every later step works on those pixels alone.
 */
export class ChangeFinder {
  private readonly all: PixelList;
  private readonly found: PixelList;
  /** Source columns `a` to `b` are used by the scaled ones from `firstUser[a]` up to `endUser[b]`. */
  private readonly firstUser: Int32Array;
  private readonly endUser: Int32Array;
  private isFirstFrame = true;

  constructor(
    sourceWidth: number,
    private readonly scaling: Scaling,
  ) {
    const { first, offsets } = scaling.across;
    this.all = everyPixel({ width: first.length, height: scaling.down.first.length });
    this.found = new Int32Array(this.all.length);
    this.firstUser = new Int32Array(sourceWidth);
    this.endUser = new Int32Array(sourceWidth);
    let known = 0;
    first.forEach((start, x) => {
      const end = start + offsets[x + 1]! - offsets[x]!;
      if (end === start) return;
      this.endUser.fill(x + 1, start);
      this.firstUser.fill(x, known, end);
      known = Math.max(known, end);
    });
    this.firstUser.fill(first.length, known);
  }

  /** Valid until the next call. */
  next(changes: PixelSet | undefined): PixelList {
    const isKnown = changes && !this.isFirstFrame;
    this.isFirstFrame = false;
    return isKnown ? this.find(changes) : this.all;
  }

  private find(changes: PixelSet): PixelList {
    const { found, firstUser, endUser } = this;
    const { first, offsets } = this.scaling.down;
    const width = this.scaling.across.first.length;
    let count = 0;
    for (let y = 0; y < first.length; y++) {
      const top = first[y]!;
      const bottom = top + offsets[y + 1]! - offsets[y]!;
      for (let word = 0, x = 0; word < changes.wordsPerRow; word++) {
        for (let bits = changes.columnsIn(word, top, bottom); bits !== 0;) {
          // A run of changed columns is taken at once: adding its lowest bit carries to its end.
          const start = lowestBit(bits);
          const carried = (bits + (1 << start)) | 0;
          const stop = carried === 0 ? 32 : lowestBit(carried);
          bits &= carried;
          const end = endUser[32 * word + stop - 1]!;
          x = Math.max(x, firstUser[32 * word + start]!);
          for (; x < end; x++) found[count++] = y * width + x;
        }
      }
    }
    return found.subarray(0, count);
  }
}
