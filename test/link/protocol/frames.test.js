import fc from 'fast-check';
import { u32, u8 } from '../../../src/link/protocol/fields.ts';
import { decodeMessage, encodeMessage } from '../../../src/link/protocol/message.ts';
import { frameReply, ReplySplitter } from '../../../src/link/protocol/reply-frames.ts';
import { frameRequest, RequestSplitter } from '../../../src/link/protocol/request-frames.ts';
import { concatBytes, utf8 } from '../../../src/support/bytes.ts';
import { expect } from '../../support/expect.js';

const anyBytes = fc.uint8Array({ maxLength: 300, size: 'max' });
const check = (...args) => fc.assert(fc.property(...args), { seed: 1 });
const halves = (bytes, cut) => [bytes.slice(0, cut), bytes.slice(cut)];

describe('Frames to the display', () => {
  it('escape the marks and the letter I', () => {
    expect([...frameRequest([1, 0xf5, 0xf6, 0xf7, 0x49])]).to.deep.equal([
      0xf5, 1, 0xf7, 0xd5, 0xf7, 0xd6, 0xf7, 0xd7, 0xf7, 0x69, 0xf6,
    ]);
  });

  it('are found after any noise, however they are cut', () => {
    check(anyBytes, anyBytes, fc.nat(600), (noise, message, cut) => {
      const splitter = new RequestSplitter();
      const pieces = halves(concatBytes([noise, frameRequest(message)]), cut);
      expect(pieces.flatMap((piece) => splitter.split(piece)).at(-1)).to.deep.equal(message);
    });
  });
});

describe('Frames from the display', () => {
  it('carry seven bits a byte, lowest first', () => {
    expect([...frameReply([0x81, 0xff])]).to.deep.equal([0x02, 0x81, 0xff, 0x83, 0x03]);
  });

  it('are found after any noise, however they are cut', () => {
    check(anyBytes, anyBytes, fc.nat(600), (noise, message, cut) => {
      const splitter = new ReplySplitter();
      const pieces = halves(concatBytes([noise, frameReply(message)]), cut);
      expect(pieces.flatMap((each) => splitter.split(each).messages).at(-1)).to.deep.equal(message);
    });
  });

  it('and the log both survive a line printed in mid-frame', () => {
    const [head, tail] = halves(frameReply(utf8('reply')), 3);
    const stream = concatBytes([utf8('Café\n'), head, utf8('tick\n'), tail, utf8('ü')]);
    expect(new ReplySplitter().split(stream)).to.deep.equal({
      messages: [utf8('reply')],
      log: utf8('Café\ntick\nü'),
    });
  });

  it('are given up past 4,096 bytes', () => {
    const messagesIn = (size) =>
      new ReplySplitter().split(frameReply(new Uint8Array(size))).messages;
    expect(messagesIn(4096)).to.have.length(1);
    expect(messagesIn(4097)).to.have.length(0);
  });
});

describe('A message', () => {
  const message = encodeMessage({ session: 0xfffffffe, id: 7, code: 3 }, [u8(5)]);

  it('is dropped when any bit is flipped or its end is missing', () => {
    expect(decodeMessage(message)).to.include({ session: 0xfffffffe, id: 7, code: 3 });
    for (let bit = 0; bit < message.length * 8; bit++) {
      const flipped = message.with(bit >> 3, message[bit >> 3] ^ (1 << (bit & 7)));
      expect(decodeMessage(flipped)).to.equal(undefined);
      expect(decodeMessage(message.slice(0, bit >> 3))).to.equal(undefined);
    }
  });

  it('explains a missing field', () => {
    expect(() => decodeMessage(message).fields.u32()).to.throw('link/malformed');
  });

  it('never wraps a number round', () => {
    for (const value of [-1, 256, 1.5, NaN]) expect(() => u8(value)).to.throw(RangeError);
    expect(() => u32(2 ** 32)).to.throw(RangeError);
  });
});
