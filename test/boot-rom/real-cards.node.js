import { likelyAnchors } from '../../src/boot-rom/fat/anchor.ts';
import { layoutOf } from '../../src/boot-rom/fat/layout.ts';
import { Volume } from '../../src/boot-rom/fat/volume.ts';
import { utf8 } from '../../src/support/bytes.ts';
import { expect } from '../support/expect.js';
import { CARD_32_GB, CardImage, expectSameFiles, FAT16, FAT32 } from './support/card-image.js';
import { connect, expectNoViolations } from './support/connect.js';

const FILES = { '/variables/ssid.txt': 'Old' };

/** What real cards do, and the firmware's driver puts up with. */
const QUIRKS = {
  'has no CMD59': { refusesCrc: 'always' },
  'refuses CMD59 while idle': { refusesCrc: 'idle' },
  'sends a fill byte before R1': { fillByte: 0xf8 },
  'stays busy after CMD55': { busyAfterAppCommandUs: 450_000 },
};

async function expectUsable(image, traits) {
  const { card, board } = await connect(image, { card: traits });
  await card.write('/variables/ssid.txt', utf8('New'));
  expectSameFiles(image.files(), { '/variables/ssid.txt': 'New' });
  return { card, board };
}

describe('The boot ROM takes what the firmware takes:', () => {
  afterEach(expectNoViolations);

  for (const [quirk, traits] of Object.entries(QUIRKS)) {
    it(`a card that ${quirk}`, () => expectUsable(new CardImage(FAT16).add(FILES), traits));
  }

  it('noise from a card without CRCs, by reading twice', async () => {
    const image = new CardImage(FAT16).add({ ...FILES, '/a.txt': 'true' });
    const { card, board } = await connect(image, { card: QUIRKS['has no CMD59'] });
    let spoilt = 0;
    board.card.onSend = (block) => (block[0] === 0x74 && !spoilt++ ? block.with(1, 0) : block);
    expect(await card.read('/a.txt')).to.deep.equal(utf8('true'));
    expect(spoilt).to.be.above(1);
  });

  it('FAT in a partition of any type, behind one that holds none', async () => {
    const image = new CardImage({ ...FAT32, partitioned: true }).add(FILES);
    image.patch(0, (table) => {
      table.copy(table, 462, 446, 462);
      table[466] = 0x83;
      table.writeUInt32LE(2048, 454);
      table.writeUInt32LE(2048, 458);
    });
    await expectUsable(image);
  });

  it('a well-used 32 GB card, with at most 100 reads to connect, and 100 more to write', async () => {
    const image = new CardImage(CARD_32_GB).add(FILES);
    image.occupy([10, 200_000], [485_000, image.lastCluster]);
    image.patch(image.fsInfo, (bytes) => bytes.writeUInt32LE(0xffffffff, 492));
    const { card, board } = await connect(image);
    const connecting = board.card.reads;
    expect(connecting).to.be.at.most(100);
    await card.write('/variables/ssid.txt', utf8('New'));
    expect(board.card.reads - connecting).to.be.at.most(100);
    expectSameFiles(image.files(), { '/variables/ssid.txt': 'New' });
  });

  it('a journal of RD Studio 1.0, whose pointer is in the very last free cluster', async () => {
    const image = new CardImage(FAT32);
    image.occupy([41_234, image.lastCluster]);
    const volume = new Volume(image, 0, layoutOf(image.read(0), image.sectorCount));
    expect(await likelyAnchors(volume)).to.include(41_233);
  });
});
