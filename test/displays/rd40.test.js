import { rd40 } from '../../src/displays/profiles/rd40.ts';
import { Problem } from '../../src/support/problem.ts';
import { expect, expectSameBytes } from '../support/expect.js';
import { needsSharedData, readSharedFile } from '../support/shared-data.js';

const [{ encode }] = rd40.exports;
const [{ decode, recognises }] = rd40.formats;

describe('the RD40', () => {
  it('stores columns from the bottom up, bit 0 first', () => {
    const frame = new Uint8Array(110 * 110 * 3);
    for (const [x, fromTop] of [
      [0, 109],
      [2, 100],
      [109, 0],
    ]) {
      frame.set([1, 1, 1], (fromTop * 110 + x) * 3);
    }
    const file = Object.assign(new Uint8Array(1540), { 0: 0x01, 29: 0x02, 1539: 0x20 });

    expectSameBytes(encode({ width: 110, height: 110, frames: [frame] }), file);
    expectSameBytes(decode(file).frames[0], frame);
  });

  it('re-encodes a picture from its own converter byte for byte', async function () {
    await needsSharedData(this);
    const file = await readSharedFile('flower.rd40');
    expect(recognises(file)).to.equal(true);
    expectSameBytes(encode(decode(file)), file);
  });

  it('refuses a file of another length', () => {
    expect(recognises(new Uint8Array(1539))).to.equal(false);
    expect(() => decode(new Uint8Array(1539))).to.throw(Problem, 'displays/rd40-size');
  });

  it('lights what is brighter than the threshold', () => {
    const darkGrey = { srgb: [90, 90, 90], light: 0.102 };
    for (const [threshold, lit] of [
      [33, 1],
      [37, 0],
    ]) {
      const { classic, levels } = rd40.panel({ threshold });
      expect(classic(...darkGrey.srgb)[0]).to.equal(lit);
      expect(levels.nearest(darkGrey.light)).to.equal(lit);
    }
  });
});
