import { utf8 } from '../../src/support/bytes.ts';
import { cardContract } from '../card/card-contract.js';
import { expect, expectSameBytes } from '../support/expect.js';
import { randomBytes } from '../support/random.js';
import { CARD_32_GB, CardImage, expectSameFiles, FAT16, FAT32 } from './support/card-image.js';
import { connect, connectReadOnly, expectNoViolations, filesOn } from './support/connect.js';

const FOREIGN_FILES = {
  '/images/Grüße aus São Paulo, with a long name.rdc': randomBytes(5000, 1),
  '/images/猫.rdc': randomBytes(700, 2),
  '/variables/ssid.txt': 'Home',
};

/** Every pairing of format, partition table, addressing and fill occurs. */
const CARDS = [
  ['FAT16', FAT16, false, 'sdsc', 'empty'],
  ['FAT16', FAT16, true, 'version1', 'fragmented'],
  ['FAT16', FAT16, false, 'sdhc', 'fragmented'],
  ['FAT16', FAT16, true, 'sdhc', 'empty'],
  ['FAT32', FAT32, false, 'sdhc', 'empty'],
  ['FAT32', FAT32, true, 'sdhc', 'fragmented'],
  ['FAT32', FAT32, false, 'sdsc', 'fragmented'],
  ['FAT32', FAT32, true, 'sdsc', 'empty'],
];

async function expectRefusal(operation, kind) {
  expect(await expect(operation).to.be.rejected).to.include({ kind });
}

describe('The card through the boot ROM', () => {
  afterEach(expectNoViolations);

  for (const [name, format, partitioned, kind, fill] of CARDS) {
    describe(`${name}, ${partitioned ? 'with' : 'no'} partition table, ${kind}, ${fill}`, () => {
      let image, card, original;

      before(async () => {
        image = new CardImage({ ...format, partitioned });
        if (fill === 'fragmented') image.add(FOREIGN_FILES).fragment(40);
        original = fill === 'empty' ? {} : image.files();
        ({ card } = await connect(image, { card: { kind } }));
      });

      cardContract(() => card);

      describe('afterwards', () => {
        it('is clean, and mtools reads what we read and what was there before', async () => {
          image.expectClean();
          const files = image.files();
          expectSameFiles(await filesOn(card), files);
          expectSameFiles(files, { ...files, ...original });
        });
      });
    });
  }

  it('uses the far end of a 32 GB card', async () => {
    const image = new CardImage(CARD_32_GB);
    image.patch(image.fsInfo, (bytes) => bytes.writeUInt32LE(970_000, 492));
    const { card } = await connect(image);
    await card.write('/far.bin', randomBytes(40_000));
    expectSameFiles(image.files(), { '/far.bin': randomBytes(40_000) });
    image.expectClean();
    expect((await card.space()).total).to.be.closeTo(31.9e9, 0.05e9);
  });

  it('works with a single FAT', async () => {
    const image = new CardImage({ ...FAT16, fats: 1 }).add({ '/a.txt': 'old' });
    await (await connect(image)).card.write('/a.txt', utf8('new'));
    expectSameFiles(image.files(), { '/a.txt': 'new' });
    image.expectClean();
  });

  it('writes nothing until it is unlocked', async () => {
    const { card, connection, board } = await connectReadOnly(
      new CardImage(FAT32).add(FOREIGN_FILES),
    );
    expect(connection.writeLock.locked.value).to.equal(true);
    await expectRefusal(card.write('/a.txt', utf8('a')), 'read-only');
    await expectRefusal(card.remove('/variables/ssid.txt'), 'read-only');
    await expectRefusal(card.rename('/images', '/b'), 'read-only');
    await expectRefusal(card.makeFolder('/c'), 'read-only');
    expectSameFiles(await filesOn(card), FOREIGN_FILES);
    expect(board.card.writes).to.equal(0);
  });

  it('stays locked while RdLink has a change to finish', async () => {
    const { connection } = await connectReadOnly(
      new CardImage(FAT16).add({ '/.rdlink/journal': 'j' }),
    );
    await expectRefusal(connection.writeLock.unlock(), 'rdlink-busy');
    expect(connection.writeLock.locked.value).to.equal(true);
  });

  it('keeps the old file where the new one does not fit beside it', async () => {
    const image = new CardImage(FAT16).add({ '/a.bin': randomBytes(9000) });
    image.add({ '/filler.bin': Buffer.alloc(image.freeBytes() - 8192) });
    const { card, board } = await connect(image);
    await expectRefusal(card.write('/a.bin', randomBytes(9000, 2)), 'full');
    expect(board.card.writes).to.equal(0);
    await card.write('/a.bin', randomBytes(4000, 3));
    expectSameBytes(image.files()['/a.bin'], randomBytes(4000, 3));
    image.expectClean();
  });

  it('deletes from a card without one free cluster', async () => {
    const image = new CardImage(FAT16).add({ '/a.bin': randomBytes(9000) });
    image.add({ '/filler.bin': Buffer.alloc(image.freeBytes()) });
    const { card } = await connect(image);
    await expectRefusal(card.makeFolder('/b'), 'full');
    await card.remove('/a.bin');
    await card.makeFolder('/b');
    image.expectClean();
  });

  it('cancels in the middle of the data, and goes on working', async () => {
    const image = new CardImage(FAT32).add(FOREIGN_FILES);
    const { card, board } = await connect(image);
    const controller = new AbortController();
    const onProgress = (done) => done > 5000 && controller.abort();
    const writing = card.write('/images/猫.rdc', randomBytes(90_000), {
      signal: controller.signal,
      onProgress,
    });
    expect(await expect(writing).to.be.rejected).to.have.property('name', 'AbortError');
    expect(board.card.writes).to.be.within(10, 15);
    expectSameFiles(await filesOn(card), FOREIGN_FILES);
    image.expectClean();
  });

  it('lets a write past a long read, and never mixes two versions of a file', async () => {
    const image = new CardImage(FAT16).add({ '/a.bin': randomBytes(40_000, 1) });
    const { card } = await connect(image);
    let writing;
    const onProgress = () => (writing ??= card.write('/a.bin', randomBytes(30_000, 2)));
    expectSameBytes(await card.read('/a.bin', { onProgress }), randomBytes(30_000, 2));
    await writing;
  });

  it('lists a folder of 2,000 files', async () => {
    const names = Array.from({ length: 2000 }, (_, index) => `${index}.rdc`);
    const image = new CardImage(FAT32).add(
      Object.fromEntries(names.map((name) => [`/many/${name}`, ''])),
    );
    const entries = await (await connectReadOnly(image)).card.list('/many');
    expect(entries.map(({ name }) => name).sort()).to.deep.equal(names.sort());
  });

  it('lets nothing of one file reach the card behind the end of another', async () => {
    const image = new CardImage(FAT16).add({ '/password.txt': 'a long and secret text' });
    const { card, board } = await connect(image);
    await card.read('/password.txt');
    const sectors = [];
    board.card.onWritten = (sector) => sectors.push(image.read(sector));
    await card.write('/b.txt', utf8('b'));
    expectSameBytes(sectors[0], Buffer.from('b'.padEnd(512, '\0')));
  });

  it('refuses what FatFs would get wrong, and goes on working', async () => {
    const image = new CardImage(FAT16).add({ '/a long folder/kept.txt': 'kept' });
    image.mtools('mattrib', '+r', '::/a long folder/kept.txt');
    const { card, board } = await connect(image);
    await expectRefusal(card.rename('/a long folder', '/ALONGF~1/inner'), 'lookalike');
    await expectRefusal(card.rename('/', '/inner'), 'bad-path');
    await expectRefusal(card.write('/half \ud83d.txt', utf8('a')), 'bad-path');
    await expectRefusal(card.stat(`/${'猫'.repeat(250)}`.repeat(12)), 'bad-path');
    await expectRefusal(card.write('/a long folder/kept.txt', utf8('a')), 'marked-read-only');
    await expectRefusal(card.remove('/a long folder/kept.txt'), 'marked-read-only');
    await expect(card.write('/a.bin', new Uint8Array(32_000_001))).to.be.rejectedWith('too-large');
    expect(board.card.writes).to.equal(0);

    const name = `${'🌍'.repeat(120)}.rdc`;
    await card.write(`/${name}`, utf8('a'));
    expect((await card.list('/')).map((entry) => entry.name)).to.include(name);
    image.expectClean();
  });
});
