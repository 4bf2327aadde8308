import { decodeRdc, encodeRdc } from '../../src/rdc/codec.ts';
import { hasHighLevels, headerFaults } from '../../src/rdc/faults.ts';
import { HEADER_SIZE, readHeader } from '../../src/rdc/header.ts';
import { RdcError } from '../../src/rdc/rdc-error.ts';
import { padRdc, repairRdc } from '../../src/rdc/repair.ts';
import { concatBytes } from '../../src/support/bytes.ts';
import { expect, expectSameBytes } from '../support/expect.js';
import { noisePicture } from './noise-picture.js';

const faultsOf = (file) => [
  ...headerFaults(readHeader(file), file.length),
  ...(hasHighLevels(file.subarray(HEADER_SIZE)) ? ['high-levels'] : []),
];

/** Checks the diagnosis and that the repair cures it, and returns the repaired picture. */
function cure(file, faults) {
  expect(faultsOf(file)).to.deep.equal(faults);
  const repaired = repairRdc(file);
  expect(faultsOf(repaired)).to.deep.equal([]);
  return decodeRdc(repaired);
}

describe('RDC repair', () => {
  const picture = noisePicture(10, 10, 3);
  const sound = encodeRdc(picture);

  it('leaves a sound file as it is', () => {
    expect(faultsOf(sound)).to.deep.equal([]);
    expectSameBytes(repairRdc(sound), sound);
  });

  it('keeps the whole frames of a truncated file', () => {
    const { frames } = cure(sound.slice(0, -7), ['truncated']);
    expect(frames).to.deep.equal(picture.frames.slice(0, 2));
  });

  for (const claimed of [0, 2, 200]) {
    it(`counts 3 frames where the header says ${claimed}`, () => {
      expect(cure(sound.with(8, claimed), ['miscounted'])).to.deep.equal(picture);
    });
  }

  it('drops stray bytes after the last frame', () => {
    expect(cure(concatBytes([sound, [1, 2]]), ['miscounted'])).to.deep.equal(picture);
  });

  it('shrinks an oversized picture in proportion, and upright', () => {
    const whiteAbove = new Uint8Array(120 * 220 * 3).fill(7, 0, 120 * 110 * 3);
    const file = encodeRdc({ width: 120, height: 220, frames: [whiteAbove] });
    const { width, height, frames } = cure(file, ['oversized']);

    expect([width, height]).to.deep.equal([60, 110]);
    expectSameBytes(frames[0], new Uint8Array(60 * 110 * 3).fill(7, 0, 60 * 55 * 3));
  });

  it('tops an odd height with a black row', () => {
    const odd = noisePicture(2, 3);
    const { frames } = cure(encodeRdc(odd), ['odd-height']);
    expect([...frames[0]]).to.deep.equal([0, 0, 0, 0, 0, 0, ...odd.frames[0]]);
  });

  it('halves the levels of a file written for sixteen', () => {
    const sixteen = noisePicture(10, 10, 1, 16);
    const { frames } = cure(encodeRdc(sixteen), ['high-levels']);
    expect(frames[0]).to.deep.equal(sixteen.frames[0].map((level) => level >> 1));
  });

  it('caps a stray high level, and dims nothing else', () => {
    const file = encodeRdc({ ...picture, frames: [picture.frames[0].with(5, 12)] });
    expect(cure(file, ['high-levels']).frames[0]).to.deep.equal(picture.frames[0].with(5, 7));
  });

  it('cures every fault at once', () => {
    const file = encodeRdc(noisePicture(111, 111, 2, 16)).slice(0, -1);
    const { frames } = cure(file, ['truncated', 'oversized', 'odd-height', 'high-levels']);
    expect(frames).to.have.length(1);
  });

  it('pads every frame to the full size, around its middle', () => {
    const { width, height, frames } = decodeRdc(padRdc(sound));
    const sum = (frame) => frame.reduce((total, level) => total + level, 0);
    expect([width, height]).to.deep.equal([110, 110]);
    expect(frames.map(sum)).to.deep.equal(picture.frames.map(sum));
    const firstRow = frames[2].subarray((50 * 110 + 50) * 3, (50 * 110 + 60) * 3);
    expectSameBytes(firstRow, picture.frames[2].subarray(0, 30));
  });

  it('refuses a file with nothing to save', () => {
    const headerOnly = sound.slice(0, HEADER_SIZE);
    expect(faultsOf(headerOnly)).to.deep.equal(['truncated']);
    expect(() => repairRdc(headerOnly)).to.throw(RdcError);
  });
});
