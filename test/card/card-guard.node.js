import { CardError } from '../../src/card/card-error.ts';
import { forwardCard } from '../../src/card/forward-card.ts';
import { CardGuard } from '../../src/card/guard/card-guard.ts';
import { MemoryCard } from '../../src/card/memory-card.ts';
import { utf8 } from '../../src/support/bytes.ts';
import { cardWith, textsOn } from '../files/cards.js';
import { expect, expectProblem } from '../support/expect.js';
import { cardContract } from './card-contract.js';

const HOME = { '/variables/ssid.txt': 'Home', '/images/cat.rdc': 'cat', '/images/dog.rdc': 'dog' };

/** A guarded card whose top and pictures have been listed, and a way to put another in. */
async function reader(files, { slow = false } = {}) {
  const inserted = { card: await cardWith(files), requests: 0 };
  const slot = new Proxy(
    {},
    {
      get(_, name) {
        if (typeof inserted.card[name] !== 'function') return name === 'slow' && slow;
        return (...args) => (inserted.requests++, inserted.card[name](...args));
      },
    },
  );
  const guard = new CardGuard(slot);
  await guard.check();
  await textsOn(guard.card);
  const swap = async (next) => (inserted.card = await cardWith(next));
  return { guard, card: guard.card, inserted, swap };
}

describe('CardGuard', () => {
  describe('as a card', () => {
    let card;
    beforeEach(() => (card = new CardGuard(new MemoryCard()).card));
    cardContract(() => card);
  });

  const CHANGES = {
    write: (card) => card.write('/new.txt', utf8('new')),
    rename: (card) => card.rename('/images/cat.rdc', '/cat.rdc'),
    remove: (card) => card.remove('/images/cat.rdc'),
    makeFolder: (card) => card.makeFolder('/new'),
  };
  const SWAPS = {
    'a setting of the same length': [HOME, { ...HOME, '/variables/ssid.txt': 'Work' }],
    'one more setting': [HOME, { ...HOME, '/variables/player.txt': 'rd-player 1' }],
    'a blank card': [HOME, {}],
    'a camera’s card after a blank one': [{}, { '/DCIM/1.jpg': 'photo' }],
    'a display’s card after a blank one': [{}, HOME],
  };
  for (const [name, [first, next]] of Object.entries(SWAPS)) {
    it(`refuses every change, and then all else, for ${name}`, async () => {
      for (const change of Object.values(CHANGES)) {
        const { card, swap } = await reader(first);
        const second = await swap(next);
        await expectProblem(change(card), 'card/swapped');
        expect(await textsOn(second)).to.deep.equal(next);
        expect(await second.stat('/new')).to.equal(undefined);
        await swap(first);
        await expectProblem(card.list('/'), 'card/swapped');
      }
    });
  }

  it('tells two copies of one card apart by when their settings were written', async () => {
    const inner = await cardWith(HOME);
    let modified = 1;
    const list = async (folder) =>
      (await inner.list(folder)).map((each) => ({ ...each, modified }));
    const guard = new CardGuard({ ...forwardCard(inner), list });
    await guard.check();
    modified = 2;
    await expectProblem(CHANGES.write(guard.card), 'card/swapped');
  });

  it('stops in mid-job at a copy that lacks the last change, or has other content there', async () => {
    for (const next of [HOME, { ...HOME, '/1.txt': 'eno' }]) {
      const { card, swap } = await reader(HOME);
      await card.write('/1.txt', utf8('one'));
      const second = await swap(next);
      await expectProblem(card.write('/2.txt', utf8('two')), 'card/swapped');
      expect(await textsOn(second)).to.deep.equal(next);
    }
  });

  it('still knows the settings after a failure to make their folder, which was there', async () => {
    const { guard, card, inserted, swap } = await reader(HOME, { slow: true });
    inserted.card.makeFolder = (path) => Promise.reject(new CardError('io', path));
    await expectProblem(card.makeFolder('/variables'), 'card/io');
    await swap({ ...HOME, '/variables/ssid.txt': 'Work' });
    await expectProblem(guard.check(), 'card/swapped');
  });

  it('takes the folders that a failed change made on its way for its own', async () => {
    const { card, inserted } = await reader(HOME);
    const makeFolder = inserted.card.makeFolder.bind(inserted.card);
    inserted.card.makeFolder = async (path) => {
      await makeFolder('/rd-studio');
      throw new CardError('full', path);
    };
    await expectProblem(card.makeFolder('/rd-studio/undo/1'), 'card/full');
    expect(await card.list('/')).to.have.length(3);
  });

  it('lets another program add files, and a computer its own litter', async () => {
    const { card, inserted } = await reader(HOME);
    const added = ['/images/new.rdc', '/notes/a.txt', '/temp.rdc', '/variables/._ssid.txt'];
    await cardWith(Object.fromEntries(added.map((path) => [path, 'new'])), inserted.card);
    await CHANGES.write(card);
    expect(await textsOn(card)).to.include.keys(...added, '/new.txt');
    await card.remove('/images/new.rdc');
  });

  it('lets another program edit a file, but takes a missing one for another card', async () => {
    const { card, inserted } = await reader(HOME);
    await cardWith({ '/images/cat.rdc': 'edited' }, inserted.card);
    await card.list('/images');
    await CHANGES.rename(card);
    await inserted.card.remove('/images/dog.rdc');
    await expectProblem(card.list('/images'), 'card/swapped');
  });

  it('saves beside a file that another program has edited, but never over it unseen', async () => {
    for (const path of ['/images/cat.rdc', '/images/unseen.rdc']) {
      const { card, inserted } = await reader(HOME);
      await cardWith({ [path]: 'CAT' }, inserted.card);
      await card.write('/variables/ssid.txt', utf8('Work'));
      await expectProblem(card.write(path, utf8('ours')), 'card/swapped');
      expect(await textsOn(inserted.card)).to.include({ [path]: 'CAT' });
    }
  });

  it('takes none of its own changes for a swap, even while it lists and reads beside them', async () => {
    const { card, guard } = await reader({});
    let isDone = false;
    const looking = (async () => {
      const ignoreMissing = (error) => expect(error.code).to.equal('card/not-found');
      while (!isDone) await Promise.all([textsOn(card).catch(ignoreMissing), guard.check()]);
    })();
    for (const name of ['Home', 'Workshop']) {
      await cardWith({ ...HOME, '/variables/ssid.txt': name, '/a/b/c.txt': name }, card);
      await card.rename('/variables', `/${name}`);
      await card.rename('/images/cat.rdc', '/images/CAT.rdc');
      await card.remove('/a/b/c.txt');
      await expectProblem(card.remove('/a'), 'card/not-empty');
    }
    isDone = true;
    await looking;
  });

  it('checks a slow card once for a run of changes, and whenever it is asked to', async () => {
    const { card, guard, inserted, swap } = await reader(HOME, { slow: true });
    await CHANGES.write(card);
    inserted.requests = 0;
    await CHANGES.rename(card);
    expect(inserted.requests).to.equal(1);
    await swap({ ...(await textsOn(inserted.card)), '/variables/ssid.txt': 'Work' });
    await expectProblem(guard.check(), 'card/swapped');
  });
});
