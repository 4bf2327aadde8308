import { concatBytes, utf8 } from '../../src/support/bytes.ts';
import { expect, expectSameBytes } from '../support/expect.js';
import { randomBytes, seededRandom } from '../support/random.js';
import { CardImage, expectSameFiles, FAT16 } from './support/card-image.js';
import { boardWith, connect, expectNoViolations, tryToConnect } from './support/connect.js';

/** The closing mark's frame at its longest. A loss there shows only by a timeout. */
const LAST_FRAME_BYTES = 18;
/** Rich in the two bytes that SLIP escapes: losing an escape leaves a frame of the right length. */
const awkwardBytes = (length) =>
  randomBytes(length).map((byte) => [0xc0, 0xdb, byte, byte][byte % 4]);
const AWKWARD = awkwardBytes(6000);

const dropping = (bytes, at, count) =>
  concatBytes([bytes.subarray(0, at), bytes.subarray(at + count)]);

/** Applies `fault` to the first value only. */
function once(fault) {
  let calls = 0;
  return (value) => (calls++ === 0 ? fault(value) : value);
}

const flipped = (bytes) => Array.from(bytes, (byte, index) => (index === 9 ? byte ^ 4 : byte));

describe('Faults on the way to the card', () => {
  let image;

  before(() => (image = new CardImage(FAT16).add({ '/a.bin': AWKWARD })));
  beforeEach(() => image.rollBack());
  afterEach(expectNoViolations);

  async function expectWorks(card) {
    expectSameBytes(await card.read('/a.bin'), AWKWARD);
    await card.write('/b.bin', AWKWARD.subarray(4000));
    expectSameFiles(image.files(), { '/a.bin': AWKWARD, '/b.bin': AWKWARD.subarray(4000) });
    image.expectClean();
  }

  async function expectStopped({ card, connection, board }, detail) {
    const writes = board.card.writes;
    expect(connection.report.text()).to.include(detail);
    await expect(card.list('/')).to.be.rejectedWith(connection.failure.value);
    await expect(card.write('/c.txt', utf8('c'))).to.be.rejectedWith(connection.failure.value);
    expect(board.card.writes).to.equal(writes);
    expectSameFiles(image.files(), { '/a.bin': AWKWARD });
  }

  for (const [what, lose] of [
    ['one byte', () => 1],
    ['whole replies', (random) => 14 * (1 + Math.floor(random() * 3))],
    ['a run of bytes', (random) => Math.floor(random() * 266)],
  ]) {
    it(`retries after losing ${what} from one burst in five, from the start`, async () => {
      const random = seededRandom(what.length);
      const board = boardWith(image).pressBootAndReset();
      let spared = 3;
      board.onReplies = (bytes) => {
        if (spared-- > 0) return bytes;
        spared = 3 + Math.floor(random() * 3);
        const room = bytes.length - LAST_FRAME_BYTES;
        const at = Math.floor(random() * room);
        return dropping(bytes, at, Math.min(lose(random), room - at));
      };
      const { connection, card } = await tryToConnect(board);
      await connection.writeLock.unlock();
      await expectWorks(card);
      expect(connection.report.text()).to.match(/with lost replies: \d\d/);
    });
  }

  it('misreads nothing, wherever in a sector’s replies a byte is lost', async () => {
    // A frame has 14 bytes, so these steps meet every place in one.
    const places = Array.from({ length: 160 }, (_, index) => 13 * index);
    const bytes = awkwardBytes(512 * places.length);
    const { card, board } = await connect(new CardImage(FAT16).add({ '/c.bin': bytes }));
    for (const [index, place] of places.entries()) {
      board.onReplies = once((replies) => dropping(replies, place, 1));
      const offset = 512 * index;
      expectSameBytes(
        await card.read('/c.bin', { offset, length: 512 }),
        bytes.subarray(offset, offset + 512),
      );
    }
  });

  it('catches a lost escape, which changes a byte and keeps every length', async () => {
    const { card, board } = await connect(image);
    await card.read('/a.bin', { length: 1 });
    const reads = board.card.reads;
    board.onReplies = once((bytes) => dropping(bytes, bytes.indexOf(0xdb, 200), 1));
    expectSameBytes(await card.read('/a.bin', { length: 1024 }), AWKWARD.subarray(0, 1024));
    expect(board.card.reads - reads).to.equal(2);
  });

  it('does not take replies that come late for those of a later request', async () => {
    const { card, board } = await connect(image);
    let late;
    board.onReplies = (bytes) => {
      if (!late) return (late = bytes).subarray(0, 0);
      board.onReplies = (bytes) => bytes;
      return concatBytes([late, utf8('log text\n'), bytes]);
    };
    await expectWorks(card);
  });

  it('retries a block that noise has changed, in either direction', async () => {
    const { card, board } = await connect(image);
    board.card.onSend = once(flipped);
    board.card.onReceive = once(flipped);
    await expectWorks(card);
  });

  it('waits for the slowest card that the standard allows', async () => {
    const slow = { accessUs: 100_000, programmingUs: 500_000, wakeUpUs: 1e6, responseGap: 8 };
    await expectWorks((await connect(image, { card: slow })).card);
  });

  it('reads a card that answers at once', async () => {
    const quick = { accessUs: 0, programmingUs: 0, wakeUpUs: 0, responseGap: 1 };
    await expectWorks((await connect(image, { card: quick })).card);
  });

  it('stops where blocks keep arriving with bad CRCs', async () => {
    const result = await connect(image);
    result.board.card.onSend = flipped;
    await expect(result.card.read('/a.bin')).to.be.rejectedWith('card-failed');
    await expectStopped(result, 'bad CRC, repeatedly');
  });

  it('stops where a sector does not read back as written', async () => {
    const result = await connect(image);
    result.board.card.onWritten = (sector) => image.patch(sector, (bytes) => (bytes[0] ^= 1));
    await expect(result.card.write('/a.bin', utf8('new'))).to.be.rejectedWith('card-failed');
    await expectStopped(result, 'did not read back');
  });

  it('stops where the card stays busy', async () => {
    const result = await connect(image, { card: { programmingUs: 60e6 } });
    await expect(result.card.write('/a.bin', utf8('new'))).to.be.rejectedWith('card-failed');
    await expectStopped(result, 'stayed busy');
  });

  it('stops where the card is taken out', async () => {
    const result = await connect(image);
    result.board.rom.spi.card = undefined;
    await expect(result.card.read('/a.bin')).to.be.rejectedWith('card-failed');
    await expectStopped(result, 'CMD17 got status 0xFF');
  });
});
