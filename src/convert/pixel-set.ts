/** Some of a picture's pixels, at a bit each, so that empty stretches are passed over quickly. */
export class PixelSet {
  /** Each row starts a new word, with its leftmost pixel in the lowest bit. */
  readonly words: Int32Array;
  readonly wordsPerRow: number;

  constructor({ width, height }: { width: number; height: number }) {
    this.wordsPerRow = Math.ceil(width / 32);
    this.words = new Int32Array(this.wordsPerRow * height);
  }

  /** One word of columns, with a bit set for each that has a pixel from row `top` up to `bottom`. */
  columnsIn(word: number, top: number, bottom: number): number {
    let bits = 0;
    for (let row = top; row < bottom; row++) bits |= this.words[row * this.wordsPerRow + word]!;
    return bits;
  }
}

export function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
