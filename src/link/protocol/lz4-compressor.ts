// LZ4 libraries for the browser cannot match into earlier blocks within a chosen distance, and
// an animation's best match is its previous frame.

import { viewOf, type Bytes } from '../../support/bytes.ts';
import { Encoding } from './codes.ts';
import { u8, type Fields } from './fields.ts';

export const MIN_MATCH = 4;
/** A length of this or more continues in further bytes. */
export const LONG_LENGTH = 15;

/** The format ends a block with 5 literals, and starts no match in its last 12 bytes. */
const FINAL_LITERALS = 5;
const NO_MATCH_ZONE = 12;
const HASH_BITS = 15;
const CHAIN_MASK = 0xffff;
const MAX_CANDIDATES = 256;

/** Compresses a file one block after another, in rising order, starting anywhere. */
export class Lz4Compressor {
  private readonly view: DataView;
  private readonly latest = new Int32Array(1 << HASH_BITS).fill(-1);
  /** For each recent position, the one before it with the same hash. */
  private readonly earlier = new Int32Array(CHAIN_MASK + 1);
  private indexed = 0;
  /** Tried first, because frames repeat at one distance. */
  private lastDistance = 1;

  /** `history` is how far back a match may reach, 65,535 at most. */
  constructor(
    private readonly file: Uint8Array,
    private readonly history: number,
  ) {
    this.view = viewOf(file);
  }

  /** A request's `encoding` and `data`: the block, or the plain bytes where those are shorter. */
  encode(start: number, end: number): Fields {
    const plain = this.file.subarray(start, end);
    const packed = this.block(start, end);
    return packed.length < plain.length ? [u8(Encoding.lz4), packed] : [u8(Encoding.plain), plain];
  }

  block(start: number, end: number): Bytes {
    const block: number[] = [];
    let literalsFrom = start;
    for (let at = start; at < end - NO_MATCH_ZONE;) {
      const { length, distance } = this.findMatch(at, end);
      // A byte is worth sending as it is where a longer match starts right after it.
      if (length < MIN_MATCH || this.findMatch(at + 1, end).length > length) {
        at++;
        continue;
      }
      pushLiterals(block, this.file.subarray(literalsFrom, at), length - MIN_MATCH);
      block.push(distance & 0xff, distance >> 8);
      pushLongLength(block, length - MIN_MATCH);
      this.lastDistance = distance;
      literalsFrom = at += length;
    }
    pushLiterals(block, this.file.subarray(literalsFrom, end), 0);
    return new Uint8Array(block);
  }

  private findMatch(at: number, end: number): { length: number; distance: number } {
    const { file, earlier } = this;
    const oldest = Math.max(0, at - this.history);
    const limit = end - FINAL_LITERALS;
    this.indexRange(oldest, at);
    let distance = this.lastDistance;
    let length = at - distance >= oldest ? this.matchLength(at - distance, at, limit) : 0;
    let from = this.latest[this.hashAt(at)]!;
    for (let tried = 0; tried < MAX_CANDIDATES && from >= oldest; tried++) {
      const mayBeLonger = file[from + length] === file[at + length];
      const found = mayBeLonger ? this.matchLength(from, at, limit) : 0;
      if (found > length) {
        length = found;
        distance = at - from;
      }
      from = earlier[from & CHAIN_MASK]!;
    }
    return { length, distance };
  }

  private matchLength(from: number, at: number, limit: number): number {
    let length = 0;
    while (at + length < limit && this.file[from + length] === this.file[at + length]) length++;
    return length;
  }

  private indexRange(start: number, end: number): void {
    for (let at = Math.max(start, this.indexed); at < end; at++) {
      const hash = this.hashAt(at);
      this.earlier[at & CHAIN_MASK] = this.latest[hash]!;
      this.latest[hash] = at;
    }
    this.indexed = end;
  }

  private hashAt(at: number): number {
    return Math.imul(this.view.getUint32(at, true), 0x9e3779b1) >>> (32 - HASH_BITS);
  }
}

function pushLiterals(block: number[], literals: Uint8Array, matchCode: number): void {
  block.push((Math.min(literals.length, LONG_LENGTH) << 4) | Math.min(matchCode, LONG_LENGTH));
  pushLongLength(block, literals.length);
  for (const byte of literals) block.push(byte);
}

function pushLongLength(block: number[], length: number): void {
  for (let rest = length - LONG_LENGTH; rest >= 0; rest -= 255) block.push(Math.min(rest, 255));
}
