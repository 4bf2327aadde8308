import { utf8 } from '../../src/support/bytes.ts';
import { expect } from '../support/expect.js';
import { randomBytes } from '../support/random.js';
import { CardImage, expectSameFiles, FAT16, FAT32 } from './support/card-image.js';
import { connect, connectReadOnly, expectNoViolations, filesOn } from './support/connect.js';

const PICTURE = '/images/Grüße, with a long name.rdc';
const FILES = {
  [PICTURE]: randomBytes(2500, 1),
  '/images/neighbour.rdc': randomBytes(3000, 2),
  '/variables/ssid.txt': 'Home',
};
const NEW = randomBytes(4500, 3);

const replace = (card) => card.write(PICTURE, NEW);
const without = (files, path) =>
  Object.fromEntries(Object.entries(files).filter(([each]) => each !== path));
const holds = (files, wanted) =>
  Object.entries(wanted).every(([path, bytes]) => files[path]?.equals(Buffer.from(bytes)));
const equals = (files, wanted) => holds(files, wanted) && holds(wanted, files);

/** Pulls the cable once the card has stored `count` more sectors. Resolves to whether it came to that. */
async function cutAfter(count, board, work) {
  const last = board.card.writes + count;
  board.card.onWritten = () => board.card.writes === last && board.unplug();
  const error = await work().then(
    () => undefined,
    (error) => error,
  );
  expect(error?.kind).to.equal(board.card.writes === last ? 'link-lost' : undefined);
  return error !== undefined;
}

async function cutChange(image, count, change) {
  image.rollBack();
  const { board, card } = await connect(image);
  return cutAfter(count, board, () => change(card));
}

async function cutAtEveryWrite(image, change) {
  const before = image.files();
  await change((await connect(image)).card);
  const after = image.files();
  expect(equals(before, after), 'nothing changed').to.equal(false);

  const outcomes = [];
  for (let count = 1; await cutChange(image, count, change); count++) {
    // What the firmware would find, before anything is tidied up.
    const found = image.files();
    expect(holds(found, before) || holds(found, after), `whole after ${count}`).to.equal(true);

    const { connection, card, board } = await connectReadOnly(image);
    const shown = await card.list('/images');
    expect(board.card.writes).to.equal(0);
    await connection.writeLock.unlock();
    expect(await card.list('/images')).to.deep.equal(shown);
    image.expectClean();
    const tidied = image.files();
    outcomes.push(equals(tidied, before) ? 'old' : 'new');
    if (outcomes.at(-1) === 'new') expectSameFiles(tidied, after);
  }
  expect(outcomes.join(' ')).to.match(/^(old )+(new ?)+$/);
}

/** Its entries fill one cluster of 512 bytes but for one, so the next long name straddles two. */
function withNearlyFullFolder(image) {
  const names = Array.from({ length: 13 }, (_, index) => [`/full/${index}.rdc`, `${index}`]);
  return image.add(Object.fromEntries(names));
}

describe('A cut after every sector write', () => {
  afterEach(expectNoViolations);

  it('of a replace on a fragmented FAT16 card', async () => {
    await cutAtEveryWrite(new CardImage(FAT16).add(FILES).fragment(8), replace);
  });

  it('of a replace that spans FAT sectors on a partitioned FAT32 card', async () => {
    const image = new CardImage({ ...FAT32, partitioned: true }).add(FILES);
    image.patch(image.fsInfo, (bytes) => bytes.writeUInt32LE(250, 492));
    await cutAtEveryWrite(image, replace);
  });

  it('of a replace of the file at the very end of the card', async () => {
    const image = new CardImage(FAT32).add(without(FILES, PICTURE));
    image.patch(image.fsInfo, (bytes) => bytes.writeUInt32LE(image.lastCluster - 5, 492));
    image.add({ [PICTURE]: FILES[PICTURE] });
    expect(image.mtools('mshowfat', `::${PICTURE}`)).to.include(`${image.lastCluster}>`);
    await cutAtEveryWrite(image, replace);
  });

  it('of a replace on a card whose end is in use, where the old file lies beyond the anchor', async () => {
    const image = new CardImage(FAT32).add(without(FILES, PICTURE));
    // Its clusters straddle the edge of the FAT's last 16 sectors, which are searched first.
    const edge = ((image.lastCluster >> 7) - 16) << 7;
    image.patch(image.fsInfo, (bytes) => bytes.writeUInt32LE(edge - 3, 492));
    image
      .add({ [PICTURE]: FILES[PICTURE] })
      .occupy([30_000, edge - 3], [edge + 3, image.lastCluster]);
    await cutAtEveryWrite(image, replace);
  });

  it('of a new file that makes its folder grow', async () => {
    const image = withNearlyFullFolder(new CardImage(FAT32).add(FILES));
    await cutAtEveryWrite(image, (card) => card.write('/full/a long name.rdc', utf8('new')));
  });

  it('of a move between folders', async () => {
    const image = new CardImage(FAT16).add(FILES);
    await cutAtEveryWrite(image, (card) => card.rename(PICTURE, '/variables/moved.rdc'));
  });

  it('of a deletion', async () => {
    await cutAtEveryWrite(new CardImage(FAT32).add(FILES), (card) => card.remove(PICTURE));
  });
});

describe('An interrupted replace', () => {
  let image, allocated, published;
  const remedies = ({ attempt }) => attempt.checks.flatMap(({ remedy }) => remedy ?? []);

  before(async () => {
    image = new CardImage(FAT16).add(FILES);
    const { board, card } = await connect(image);
    const sectors = [];
    board.card.onWritten = (sector) => sectors.push(sector);
    await replace(card);
    allocated = sectors.indexOf(image.fats[1]) + 1;
    published = allocated + 1;
  });

  afterEach(expectNoViolations);

  it('survives a second cut, while it is being tidied up', async () => {
    for (const [count, content] of [
      [allocated, FILES[PICTURE]],
      [published, NEW],
    ]) {
      await cutChange(image, count, replace);
      for (let cuts = 0; cuts < 3; cuts++) {
        const { board, connection } = await connectReadOnly(image);
        expect(await cutAfter(1, board, () => connection.writeLock.unlock())).to.equal(true);
      }
      image.expectClean();
      expectSameFiles(image.files(), { ...FILES, [PICTURE]: content });
      expect(remedies(await connectReadOnly(image))).to.deep.equal([]);
    }
  });

  it('is tidied up on allowing writing, where finding its journal takes a long search', async () => {
    const image = new CardImage(FAT32).add(FILES);
    image.occupy([100, image.lastCluster]);
    await cutChange(image, allocated, replace);
    const { attempt, connection, board } = await connectReadOnly(image);
    expect(remedies({ attempt })).to.deep.equal([]);
    expect(board.card.reads).to.be.at.most(100);
    await connection.writeLock.unlock();
    expect(board.card.writes).to.be.above(0);
    image.expectClean();
  });

  it('is named in the self-test', async () => {
    await cutChange(image, allocated, replace);
    expect(remedies(await connectReadOnly(image))).to.deep.equal(['undo']);
    await cutChange(image, published, replace);
    expect(remedies(await connectReadOnly(image))).to.deep.equal(['finish']);
  });

  for (const [what, files] of [
    ['has used the FAT', { '/images/later.rdc': randomBytes(9000, 4) }],
    ['has added to the root folder, as a disk checker does', { '/FSCK0000.REC': '' }],
  ]) {
    it(`is left alone once something else ${what}`, async () => {
      const image = new CardImage(FAT16).add(FILES);
      await cutChange(image, allocated, replace);
      image.add(files);
      const result = await connect(image);
      expect(remedies(result)).to.deep.equal(['abandon']);
      expect(result.board.card.writes, 'the journal’s erasure').to.equal(1);
      expectSameFiles(await filesOn(result.card), { ...FILES, ...files });
    });
  }
});
