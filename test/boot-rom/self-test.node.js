import { utf8 } from '../../src/support/bytes.ts';
import { expect } from '../support/expect.js';
import { CardImage, expectSameFiles, FAT16, FAT32 } from './support/card-image.js';
import {
  boardWith,
  connect,
  connectReadOnly,
  expectNoViolations,
  tryToConnect,
} from './support/connect.js';

const PARTITIONED = { ...FAT32, partitioned: true };
const FOLDERS = { '/html/': '', '/Images/': '', '/variables/password.txt': 'hunter2 secret' };

const table = (edit) => (image) => image.patch(0, edit);
const boot = (edit) => (image) => image.patch(image.start, edit);
const asIs = () => {};

/** Name, format, what is done to it, and what the report must say. */
const REFUSED = [
  [
    'exFAT in a partition',
    PARTITIONED,
    boot((bytes) => bytes.write('EXFAT   ', 3)),
    'boot-rom/exfat',
  ],
  [
    'exFAT on the whole card',
    FAT32,
    boot((bytes) => bytes.fill(0, 11, 90).write('EXFAT   ', 3)),
    'boot-rom/exfat',
  ],
  ['NTFS', PARTITIONED, boot((bytes) => bytes.write('NTFS    ', 3)), 'boot-rom/ntfs'],
  [
    'GPT',
    PARTITIONED,
    table((bytes) => bytes.fill(0xee, 450, 451).writeUInt32LE(1, 454)),
    'boot-rom/gpt',
  ],
  ['FAT12', { fat: 12, megabytes: 4, clusterSectors: 4 }, asIs, 'boot-rom/fat12'],
  ['a blank card', FAT16, boot((bytes) => bytes.fill(0)), 'unformatted'],
  ['a partition past the end', PARTITIONED, table((bytes) => bytes[460]++), 'partition lies'],
  ['a partition in the wrong place', PARTITIONED, table((bytes) => bytes[455]--), 'unformatted'],
  [
    'overlapping partitions',
    PARTITIONED,
    table((bytes) => bytes.copy(bytes, 462, 446, 462)),
    'overlap',
  ],
  ['a volume larger than its partition', PARTITIONED, boot((bytes) => bytes[34]++), 'volume size'],
  ['a wrong sector size', FAT16, boot((bytes) => (bytes[12] = 16)), 'sector size'],
  ['a wrong cluster size', FAT16, boot((bytes) => (bytes[13] = 0)), 'cluster size'],
  ['a FAT too short for its volume', FAT16, boot((bytes) => (bytes[22] = 9)), 'FAT size'],
  ['a FAT that is not mirrored', FAT32, boot((bytes) => (bytes[40] = 0x81)), 'mirroring'],
  ['a FAT in the wrong place', FAT16, boot((bytes) => bytes[14]++), 'media byte'],
  [
    'FATs that differ',
    FAT16,
    (image) => image.patch(image.fats[1], (bytes) => bytes[99]++),
    'FATs differ',
  ],
];

describe('The self-test', () => {
  afterEach(expectNoViolations);

  async function expectRefused(board, ...words) {
    const { connection, attempt } = await tryToConnect(board);
    expect(connection).to.equal(undefined);
    for (const word of words) expect(attempt.report.text()).to.include(word);
    expect(board.card?.writes ?? 0).to.equal(0);
    expect(board.isOpen).to.equal(false);
  }

  it('names what it found, and keeps names and contents out of its report', async () => {
    const { attempt, card } = await connectReadOnly(new CardImage(PARTITIONED).add(FOLDERS));
    expect(attempt.checks).to.deep.equal([
      { code: 'chip' },
      { code: 'card', product: 'MODEL', sectorCount: 90_112, blockAddressed: true },
      { code: 'partition', start: 8192 },
      { code: 'boot-sector', type: 'FAT32', clusterBytes: 512 },
      { code: 'two-reads' },
      { code: 'folders', found: ['html', 'images', 'variables'] },
    ]);
    await card.read('/variables/password.txt');
    expect(attempt.report.text())
      .to.include('written: 0')
      .and.not.match(/hunter2|password/);
  });

  it('warns of missing folders', async () => {
    const { attempt } = await connectReadOnly(new CardImage(FAT16).add({ '/images/': '' }));
    expect(attempt.checks.at(-1)).to.deep.equal({
      code: 'folders-missing',
      missing: ['html', 'variables'],
    });
  });

  it('takes a card that the firmware left in the middle of a write', async () => {
    const image = new CardImage(FAT16).add(FOLDERS);
    const board = boardWith(image);
    board.card.interruptWrite(image.fats[0]);
    expect((await tryToConnect(board)).error).to.equal(undefined);
    image.expectClean();
  });

  it('takes a card that was pulled from a computer, with a flag set in one FAT', async () => {
    const image = new CardImage(FAT16);
    image.patch(image.fats[0], (bytes) => (bytes[3] = 0x7f));
    await (await connect(image)).card.write('/a.txt', utf8('a'));
    image.fats.forEach((fat) => image.patch(fat, (bytes) => (bytes[3] = 0xff)));
    expectSameFiles(image.files(), { '/a.txt': 'a' });
  });

  // Side by side, because each waits to see the display restart.
  it('refuses other formats and damaged volumes by name, and restarts the display', async () => {
    const refusals = REFUSED.map(async ([name, format, spoil, words]) => {
      const image = new CardImage(format);
      spoil(image);
      const board = boardWith(image).pressBootAndReset();
      await expect(expectRefused(board, words), name).to.be.fulfilled;
      expect(board.runs, name).to.equal('firmware');
    });
    await Promise.all(refusals);
  });

  it('refuses an empty slot, a card that never starts and one unsure of its addressing', async () => {
    const image = new CardImage(FAT16);
    const inRom = (disk, card) => boardWith(disk, { card }).pressBootAndReset();
    await Promise.all([
      expectRefused(inRom(undefined), 'no-card'),
      expectRefused(inRom(image, { kind: 'sdsc', ocrKind: 'sdhc' }), 'disagree about addressing'),
      expectRefused(inRom(image, { wakeUpUs: 60e6 }), 'did not finish starting'),
    ]);
  });

  it('refuses a card whose two reads differ', async () => {
    const image = new CardImage(FAT16);
    let reads = 0;
    const read = (sector) => image.read(sector).fill(reads++, 300, 301);
    const unsteady = { sectorCount: image.sectorCount, read };
    await expectRefused(boardWith(unsteady).pressBootAndReset(), 'two reads of sector 0 differ');
  });

  it('writes no register of another chip, and names a locked one', async () => {
    const inRom = (rom) => boardWith(undefined, { rom }).pressBootAndReset();
    await expectRefused(inRom({ magic: 0x7c6 }), 'wrong-chip', '0x7C6');
    await expectRefused(inRom({ isLocked: true }), 'boot-rom/refused');
  });

  for (const [what, cluster] of Object.entries({ folder: 2, file: 3 })) {
    it(`cannot see a ${what} in a free cluster, but a write stops at it in time`, async () => {
      const image = new CardImage(FAT16).add({ '/images/a.rdc': 'a' });
      for (const fat of image.fats)
        image.patch(fat, (bytes) => bytes.writeUInt16LE(0, 2 * cluster));
      const { card, connection, board } = await connect(image);
      await expect(card.write('/images/a.rdc', utf8('b'))).to.be.rejectedWith('damaged');
      expect(connection.failure.value).to.include({ kind: 'damaged' });
      expect(board.card.writes).to.equal(0);
    });
  }
});
