import {
  decodeJournal,
  decodePointer,
  encodeJournal,
  encodePointer,
} from '../../src/boot-rom/fat/journal-format.ts';
import { crc32 } from '../../src/support/crc32.ts';
import { expect } from '../support/expect.js';

const SERIAL_NUMBER = 0x12345678;
const filled = (byte) => new Uint8Array(512).fill(byte);
const JOURNAL = {
  steps: [
    { sector: 4, before: filled(0), bytes: filled(1) },
    { sector: 70_000, before: filled(2), bytes: filled(3) },
  ],
  invisibleSteps: 1,
  witnesses: [{ sector: 132, crc: 0xdeadbeef }],
};

// Version 1, as it may lie on an owner's card. Every later release must read these bytes.
const POINTER_1 = '524453545544494f204a4f55524e414c02000000e9fd0000e4fd';
const JOURNAL_1 =
  '2a000000a14a38c9016362606060846216201e05231b308e82110d0a0419199846c18806cca360448316603df07edfda7b';

function sectorOf(hex) {
  const sector = Buffer.alloc(512);
  sector.write(hex, 'hex');
  return sector;
}

describe('The journal’s format', () => {
  it('reads version 1', () => {
    expect(decodePointer(sectorOf(POINTER_1))).to.deep.equal([65_001, 64_996]);
    expect(decodeJournal([sectorOf(JOURNAL_1)], SERIAL_NUMBER)).to.deep.equal(JOURNAL);
  });

  it('reads what it writes', () => {
    expect(decodePointer(encodePointer([7, 2 ** 31]))).to.deep.equal([7, 2 ** 31]);
    expect(decodeJournal(encodeJournal(JOURNAL, 5), 5)).to.deep.equal(JOURNAL);
  });

  it('ignores a journal that is erased, damaged or of another volume', () => {
    expect(decodePointer(filled(0xff))).to.deep.equal([]);
    expect(decodeJournal([filled(0)], 0)).to.equal(undefined);
    expect(decodeJournal([filled(0xff)], SERIAL_NUMBER)).to.equal(undefined);
    expect(decodeJournal([sectorOf(JOURNAL_1).fill(0, 20)], SERIAL_NUMBER)).to.equal(undefined);
    expect(decodeJournal([sectorOf(JOURNAL_1)], SERIAL_NUMBER + 1)).to.equal(undefined);
  });

  it('refuses a newer version kindly', () => {
    const sector = sectorOf(JOURNAL_1).fill(2, 8, 9);
    sector.writeUInt32LE(crc32(sector.subarray(8, 8 + sector.readUInt32LE(0)), SERIAL_NUMBER), 4);
    expect(() => decodeJournal([sector], SERIAL_NUMBER)).to.throw('newer-journal');
  });
});
