import { exactCard } from '../../src/card/exact/exact-card.ts';
import { forwardCard } from '../../src/card/forward-card.ts';
import { MemoryCard } from '../../src/card/memory-card.ts';
import { utf8 } from '../../src/support/bytes.ts';
import { CardImage, expectSameFiles, FAT16 } from '../boot-rom/support/card-image.js';
import { connect } from '../boot-rom/support/connect.js';
import { cardWith, textsOn } from '../files/cards.js';
import { expect, expectProblem } from '../support/expect.js';
import { cardContract } from './card-contract.js';

const NEW = utf8('new');

/** `card` behind a function that sees each call, and may alter its path. */
function intercepted(card, change) {
  const methods = ['list', 'stat', 'read', 'write', 'remove', 'makeFolder'].map((method) => [
    method,
    (path, ...rest) => card[method](change(path, method), ...rest),
  ]);
  return { ...forwardCard(card), ...Object.fromEntries(methods) };
}

describe('A card that touches only what is named', () => {
  describe('in memory', () => {
    const card = exactCard(new MemoryCard());
    cardContract(() => card);
  });

  describe('on FatFs', () => {
    const open = async (files) => {
      const image = new CardImage(FAT16).add(files);
      return { image, card: exactCard((await connect(image)).card) };
    };

    it('takes no accented name for a plain one, nor an alias for its file', async () => {
      const files = { '/bar.rdc': 'bar', '/tur/a.txt': 'a', '/a long name.rdc': 'long' };
      const { image, card } = await open(files);
      for (const path of ['/Bär.rdc', '/tür/a.txt', '/ALONGN~1.RDC']) {
        expect(await card.stat(path)).to.equal(undefined);
        await expectProblem(card.read(path), 'card/not-found');
        await expectProblem(card.remove(path), 'card/not-found');
        await expectProblem(card.rename(path, '/other.rdc'), 'card/not-found');
        await expectProblem(card.write(path, NEW), 'card/lookalike');
      }
      await expectProblem(card.makeFolder('/tür/deep'), 'card/lookalike');
      expectSameFiles(image.files(), files);
    });

    it('takes no plain name for an accented one, even in overlapping writes', async () => {
      const { image, card } = await open({ '/a.txt': 'a' });
      const first = card.write('/bär.rdc', NEW);
      await expectProblem(card.write('/bar.rdc', utf8('other')), 'card/lookalike');
      await first;
      await expectProblem(card.remove('/bar.rdc'), 'card/not-found');
      await card.write('/bar 2.rdc', utf8('two'));
      expectSameFiles(image.files(), { '/a.txt': 'a', '/bär.rdc': 'new', '/bar 2.rdc': 'two' });
    });

    it('refuses a listed name that FatFs cannot open, or would confuse', async () => {
      const files = { '/Bar.rdc': 'bar', '/Bär.rdc': 'bär', '/ÖL.RDC': 'öl', '/Tür.rdc': 'tür' };
      const { image, card } = await open(files);
      for (const path of ['/Bär.rdc', '/ÖL.RDC']) {
        await expectProblem(card.read(path), 'card/unreachable');
        await expectProblem(card.write(path, NEW), 'card/unreachable');
        await expectProblem(card.remove(path), 'card/unreachable');
      }
      expectSameFiles({ a: await card.read('/Tür.rdc') }, { a: 'tür' });
      expectSameFiles(image.files(), files);
    });

    it('adds an accent to a name', async () => {
      const { image, card } = await open({ '/Muller.rdc': 'm' });
      await card.rename('/Muller.rdc', '/Müller.rdc');
      expectSameFiles(image.files(), { '/Müller.rdc': 'm' });
    });
  });

  it('reaches both names where the card keeps them apart', async () => {
    const files = { '/bar.rdc': 'bar', '/bär.rdc': 'bär' };
    expect(await textsOn(exactCard(await cardWith(files)))).to.deep.equal(files);
  });

  it('guards against a card that drops a leading space', async () => {
    const inner = await cardWith({ '/keep.txt': 'keep', '/ keep.txt': 'spaced' });
    const card = exactCard(intercepted(inner, (path) => path.replace(/\/ +/g, '/')));
    await expectProblem(card.remove('/ keep.txt'), 'card/unreachable');
    await expectProblem(card.write('/ new.txt', NEW), 'card/bad-path');
    expect(await textsOn(inner)).to.have.all.keys('/keep.txt', '/ keep.txt');
  });

  it('counts an entry with no name, and does not list it', async () => {
    const entries = ['', 'a.txt'].map((name) => ({ name, kind: 'file', size: 1 }));
    const card = exactCard({ ...forwardCard(new MemoryCard()), list: async () => entries });
    const unlisted = [];
    const listed = await card.list('/', { onUnlisted: (folder) => unlisted.push(folder) });
    expect([listed, unlisted]).to.deep.equal([[entries[1]], ['/']]);
  });

  it('lists a folder once, and again before a change when that was long ago', async () => {
    const inner = await cardWith({ '/images/a.rdc': 'a', '/images/b.rdc': 'b' });
    const calls = [];
    let now = 0;
    const card = exactCard(
      intercepted(inner, (path, method) => calls.push(method) && path),
      () => now,
    );
    await card.read('/images/a.rdc');
    calls.length = 0;
    await card.read('/images/b.rdc');
    await card.write('/images/b.rdc', NEW);
    await card.write('/images/a long name.rdc', NEW);
    await card.write('/images/c.rdc', NEW);
    expect(calls.splice(0).join(' ')).to.equal('read write write stat write');
    now = 60_000;
    await card.remove('/images/a.rdc');
    expect(calls).to.include('list');
  });
});
