import fc from 'fast-check';
import { expandLz4 } from '../../../src/demo/lz4-expand.ts';
import { Lz4Compressor } from '../../../src/link/protocol/lz4-compressor.ts';
import { concatBytes } from '../../../src/support/bytes.ts';
import { expect, expectSameBytes } from '../../support/expect.js';
import { randomBytes } from '../../support/random.js';

const FRAME_BYTES = 18_150;

/** Expands each block with only `history` bytes before it, and gives the compressed size. */
function roundTrip(file, { history, blockBytes, from = 0 }) {
  const compressor = new Lz4Compressor(file, history);
  let packedBytes = 0;
  for (let start = from; start < file.length; start += blockBytes) {
    const plain = file.subarray(start, start + blockBytes);
    const block = compressor.block(start, start + plain.length);
    const known = file.subarray(Math.max(0, start - history), start);
    const target = concatBytes([known, new Uint8Array(plain.length)]);
    expect(expandLz4(block, target, known.length)).to.equal(target.length);
    expectSameBytes(target.subarray(known.length), plain);
    packedBytes += block.length;
  }
  return packedBytes;
}

describe('LZ4', () => {
  it('writes the standard block format', () => {
    const block = new Lz4Compressor(new Uint8Array(300).fill(7), 100).block(0, 300);
    expect([...block]).to.deep.equal([0x1f, 7, 1, 0, 255, 20, 0x50, 7, 7, 7, 7, 7]);
  });

  it('round-trips any mix of runs, repeats and noise, from any start', () => {
    const piece = fc.tuple(fc.nat(3), fc.nat(600), fc.boolean());
    const bytesOf = ([seed, size, run]) =>
      run ? new Uint8Array(size).fill(seed) : randomBytes(size, seed);
    const options = fc.record({
      history: fc.nat(3000),
      blockBytes: fc.integer({ min: 1, max: 4096 }),
      from: fc.nat(1000),
    });
    const property = fc.property(fc.array(piece), options, (pieces, each) => {
      roundTrip(concatBytes(pieces.map(bytesOf)), each);
    });
    fc.assert(property, { seed: 1 });
  });

  it('finds an animation’s previous frame, also when resuming', () => {
    const file = concatBytes(Array(8).fill(randomBytes(FRAME_BYTES)));
    const options = { history: 20_480, blockBytes: 4096 };
    expect(roundTrip(file, options)).to.be.below(FRAME_BYTES * 1.1);
    expect(roundTrip(file, { ...options, from: 70_000 })).to.be.below(1000);
  });

  it('refuses a block that is cut short, or reaches outside the file', () => {
    for (const block of [
      [0x20, 1],
      [0x10, 1, 2, 0],
      [0x10, 1, 0, 0],
      [0x1f, 1, 1, 0, 200],
    ]) {
      expect(() => expandLz4(block, new Uint8Array(100), 0)).to.throw('link/malformed');
    }
  });
});
