import { MemoryCard } from '../../src/card/memory-card.ts';
import { copyEntries } from '../../src/files/rearrange/copy.ts';
import { deleteEntries } from '../../src/files/rearrange/delete.ts';
import { moveEntries, renameEntry } from '../../src/files/rearrange/move.ts';
import { BLACK_PICTURE_PATH } from '../../src/settings/pictures/black-picture.ts';
import { readSelections } from '../../src/settings/pictures/selection.ts';
import { inReader } from '../settings/support.js';
import { expect, expectProblem } from '../support/expect.js';
import {
  answering,
  cardWith,
  entriesAt,
  neverAsked,
  playerFileWith,
  reasonsOf,
  textsOn,
  unableToRead,
} from './cards.js';

describe('rearranging', () => {
  let card;

  beforeEach(async () => {
    card = await cardWith({
      '/a/cat.rdc': 'first',
      '/a/deep/dog.rdc': 'dog',
      '/a/deep/._dog.rdc': 'clutter',
      '/b/CAT.rdc': 'second',
      '/variables/imagePath.txt': '/a/cat.rdc',
      '/variables/logoPath.txt': '/A/deep/dog.rdc\r\n',
    });
  });

  async function move(paths, folder, choice) {
    const ask = choice ? answering(choice) : neverAsked;
    return moveEntries(card, await entriesAt(card, ...paths), folder, ask);
  }

  it('keeps selections valid when their folder moves', async () => {
    await move(['/a'], '/b');
    expect(await readSelections(card)).to.deep.equal({
      image: '/b/a/cat.rdc',
      logo: '/b/a/deep/dog.rdc',
    });
  });

  for (const path of ['/variables/player.txt', '/variables/imagePath.txt']) {
    it(`deletes ${path} where it cannot be read, but no picture that it may name`, async () => {
      await cardWith({ [path]: 'damaged' }, card);
      const damaged = unableToRead(path, card);
      await expectProblem(deleteEntries(damaged, await entriesAt(card, '/b/CAT.rdc')), 'card/io');
      await deleteEntries(damaged, await entriesAt(card, path));
      expect(await textsOn(card))
        .to.include.keys('/b/CAT.rdc')
        .and.not.include.keys(path);
    });
  }

  it('renames nothing where the playlist or a selection has no room to follow', async () => {
    const files = {
      '/cat.rdc': 'cat',
      '/variables/imagePath.txt': '/cat.rdc',
      '/variables/player.txt': playerFileWith('/cat.rdc'),
    };
    const used = Object.values(files).join('').length;
    const outcomes = new Set();
    for (let free = 0; free < 2 * used; free += 3) {
      const full = await cardWith(files, new MemoryCard(2 * used));
      full.capacity = used + free;
      const [entry] = await entriesAt(full, '/cat.rdc');
      const error = await renameEntry(full, entry, 'tomcat.rdc').catch((thrown) => thrown);
      outcomes.add(error?.code);
      const name = error ? 'cat' : 'tomcat';
      expect(await textsOn(full), `${free} bytes free`).to.deep.equal(
        JSON.parse(JSON.stringify(files).replaceAll('/cat.', `/${name}.`)),
      );
    }
    expect([...outcomes]).to.deep.equal(['card/full', undefined]);
  });

  it('follows a rename in a player’s file that was typed without its first line', async () => {
    await cardWith({ '/variables/player.txt': 'play 5 /a/cat.rdc\n' }, card);
    await move(['/a'], '/b');
    expect((await textsOn(card))['/variables/player.txt']).to.include('play 5 /b/a/cat.rdc');
  });

  const clashes = [
    ['skip', '/a/cat.rdc', ['CAT.rdc']],
    ['keep-both', '/b/cat 2.rdc', ['CAT.rdc', 'cat 2.rdc']],
    ['replace', '/b/CAT.rdc', ['CAT.rdc']],
  ];
  for (const [choice, selected, names] of clashes) {
    it(`follows the answer "${choice}" where a move clashes`, async () => {
      await move(['/a/cat.rdc'], '/b', choice);
      expect((await readSelections(card)).image).to.equal(selected);
      expect((await textsOn(card))[selected]).to.equal('first');
      expect((await card.list('/b')).map(({ name }) => name)).to.have.members(names);
      expect(!!(await card.stat('/a/cat.rdc'))).to.equal(choice === 'skip');
    });
  }

  it('never lets a folder replace another', async () => {
    await card.makeFolder('/b/deep');
    await move(['/a/deep'], '/b', 'replace');
    expect(await textsOn(card)).to.include({ '/b/deep 2/dog.rdc': 'dog' });
  });

  it('numbers a name that a display would take for another', async () => {
    await cardWith({ '/a/cät.rdc': 'third' }, card);
    const { renamed } = await move(['/a/cät.rdc'], '/b');
    expect(reasonsOf(renamed)).to.deep.equal([['/b/cät 2.rdc', 'card/name-lookalike']]);
  });

  it('keeps the playlist true through a rename, a move and a deletion', async () => {
    const path = '/variables/player.txt';
    await cardWith({ [path]: playerFileWith('/a/cat.rdc', '/a/deep/dog.rdc') }, card);
    await renameEntry(card, ...(await entriesAt(card, '/a/cat.rdc')), 'tom.rdc');
    await move(['/a/deep'], '/');
    expect((await textsOn(card))[path]).to.equal(playerFileWith('/a/tom.rdc', '/deep/dog.rdc'));
    expect(await deleteEntries(card, await entriesAt(card, '/a'))).to.include({ player: true });
    expect((await textsOn(card))[path]).to.equal(playerFileWith('/deep/dog.rdc'));
  });

  it('puts no folder inside itself', async () => {
    const entries = await entriesAt(card, '/a');
    await expectProblem(move(['/a'], '/A/deep'), 'files/into-itself');
    await expectProblem(copyEntries(card, entries, '/a', neverAsked), 'files/into-itself');
  });

  it('numbers a copy that lands beside its original', async () => {
    const entries = await entriesAt(card, '/a/deep', '/a/cat.rdc');
    const { files } = await copyEntries(card, entries, '/a', neverAsked);
    expect(files.map(({ path }) => path)).to.deep.equal(['/a/deep 2/dog.rdc', '/a/cat 2.rdc']);
  });

  it('deletes a folder with its dot files, and selects black for what it held', async () => {
    const { selections } = await deleteEntries(card, await entriesAt(card, '/a/deep'));
    expect([selections, await card.stat('/a/deep')]).to.deep.equal([['logo'], undefined]);
    expect(await readSelections(card)).to.deep.equal({
      image: '/a/cat.rdc',
      logo: BLACK_PICTURE_PATH,
    });
  });

  it('deletes a folder on a Mac, which removes each file’s dot file with it', async () => {
    await cardWith({ '/mac/._a.rdc': 'attributes', '/mac/a.rdc': 'a' }, card);
    const remove = card.remove.bind(card);
    card.remove = async (path) => {
      await remove(path);
      if (path === '/mac/a.rdc') await remove('/mac/._a.rdc');
    };
    await deleteEntries(inReader(card).card, await entriesAt(card, '/mac'));
    expect(await card.stat('/mac')).to.equal(undefined);
  });

  it('deletes the settings together with a selected picture', async () => {
    await deleteEntries(card, await entriesAt(card, '/variables', '/a'));
    expect(await textsOn(card)).to.have.all.keys('/b/CAT.rdc');
  });

  it('does not delete a file that is not the one that was listed', async () => {
    const guarded = inReader(card).card;
    const entries = await entriesAt(guarded, '/b/CAT.rdc');
    await cardWith({ '/b/CAT.rdc': 'of another card' }, card);
    await expectProblem(deleteEntries(guarded, entries), 'card/swapped');
  });

  it('leaves no selection dangling when deleting is cancelled', async () => {
    const controller = new AbortController();
    const job = { signal: controller.signal, onProgress: () => controller.abort() };
    const entries = await entriesAt(card, '/a/deep/dog.rdc', '/a/cat.rdc');
    await expect(deleteEntries(card, entries, job)).to.be.rejected;
    expect(await readSelections(card)).to.deep.equal({
      image: BLACK_PICTURE_PATH,
      logo: '/A/deep/dog.rdc',
    });
  });
});
