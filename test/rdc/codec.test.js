import fc from 'fast-check';
import { decodeFrame, decodeRdc, encodeRdc } from '../../src/rdc/codec.ts';
import { frameOffset, frameSize, readHeader } from '../../src/rdc/header.ts';
import { RdcError } from '../../src/rdc/rdc-error.ts';
import { expect, expectSameBytes } from '../support/expect.js';
import { noisePicture } from './noise-picture.js';

describe('RDC', () => {
  it('stores columns from the bottom up, low nibble first', () => {
    const topRow = [1, 2, 3, 4, 5, 6];
    const bottomRow = [7, 0, 1, 2, 3, 4];
    const picture = { width: 2, height: 2, frames: [Uint8Array.of(...topRow, ...bottomRow)] };
    const file = [2, 0, 0, 0, 2, 0, 0, 0, 1, 0, 0, 0, 0x07, 0x11, 0x32, 0x32, 0x44, 0x65];

    expect([...encodeRdc(picture)]).to.deep.equal(file);
    expect(decodeRdc(Uint8Array.from(file))).to.deep.equal(picture);
  });

  it('reads back what it wrote, at any size', () => {
    const side = fc.integer({ min: 1, max: 13 });
    const sameAfterwards = fc.property(side, side, side, (width, height, frameCount) => {
      const picture = noisePicture(width, height, frameCount);
      const file = encodeRdc(picture);
      expect(file).to.have.length(12 + frameCount * width * Math.ceil(1.5 * height));
      expect(decodeRdc(file)).to.deep.equal(picture);
    });
    fc.assert(sameAfterwards, { seed: 1, numRuns: 40 });
  });

  it('decodes one frame from a range of the file', () => {
    const picture = noisePicture(110, 110, 3);
    const file = encodeRdc(picture);
    const header = readHeader(file.subarray(0, 12));
    const start = frameOffset(header, 2);

    expect(frameSize(header)).to.equal(18_150);
    expectSameBytes(decodeFrame(file.slice(start, start + 18_150), header), picture.frames[2]);
  });

  it('gives the whole frames of a truncated file', () => {
    const picture = noisePicture(4, 4, 3);
    const { frames } = decodeRdc(encodeRdc(picture).slice(0, -1));
    expect(frames).to.deep.equal(picture.frames.slice(0, 2));
  });

  it('allocates nothing for frames that a header only claims', () => {
    const file = encodeRdc(noisePicture(4, 4, 1)).fill(0xff, 8, 12);
    expect(decodeRdc(file).frames).to.have.length(1);
  });

  const unreadable = {
    'an empty file': [new Uint8Array(0), 'rdc/too-short'],
    text: [new TextEncoder().encode('Not a picture at all'), 'rdc/bad-header'],
    zeros: [new Uint8Array(100), 'rdc/bad-header'],
    'half a frame': [encodeRdc(noisePicture(4, 4, 1)).slice(0, 20), 'rdc/no-whole-frame'],
  };
  for (const [name, [file, code]] of Object.entries(unreadable)) {
    it(`refuses ${name}`, () => {
      expect(() => decodeRdc(file))
        .to.throw(RdcError)
        .with.property('code', code);
    });
  }
});
