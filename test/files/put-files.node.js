import { CardError } from '../../src/card/card-error.ts';
import { forwardCard } from '../../src/card/forward-card.ts';
import { MemoryCard } from '../../src/card/memory-card.ts';
import { putFiles } from '../../src/files/incoming/put-files.ts';
import { guardSelections } from '../../src/files/selection-guard.ts';
import { rdcFile } from '../settings/support.js';
import { inReader } from '../settings/support.js';
import { expect, expectProblem } from '../support/expect.js';
import { answering, cardWith, neverAsked, reasonsOf, textsOn, uploadsOf } from './cards.js';

const put = (card, files, ask = neverAsked, job = {}) =>
  putFiles(card, uploadsOf(files), ask, { goOn: true, ...job });
const allNew = (...paths) => Object.fromEntries(paths.map((path) => [path, `new ${path}`]));

describe('putting files on a card', () => {
  const outcomes = {
    skip: { '/Cat.rdc': 'old' },
    replace: { '/Cat.rdc': 'new' },
    'keep-both': { '/Cat.rdc': 'old', '/cat 3.rdc': 'new' },
  };
  for (const [choice, outcome] of Object.entries(outcomes)) {
    it(`follows the answer "${choice}" for a name that differs only in case`, async () => {
      const card = await cardWith({ '/Cat.rdc': 'old' });
      await put(card, { 'cat.rdc': 'new', 'cat 2.rdc': 'two' }, answering(choice));
      expect(await textsOn(card)).to.deep.equal({ ...outcome, '/cat 2.rdc': 'two' });
    });
  }

  it('asks before it writes anything, and again until the answer is for the rest', async () => {
    const card = await cardWith({ '/a.txt': 'a', '/b.txt': 'b', '/c.txt': 'c' });
    const files = allNew('first/new.txt', 'a.txt', 'b.txt', 'c.txt');
    await expect(put(card, files)).to.be.rejectedWith('nothing to ask');
    expect(await card.list('/')).to.have.length(3);
    const asked = [];
    await put(card, files, async ({ path, rest }) => ({
      choice: 'skip',
      forRest: asked.push([path, ...rest].join()) === 2,
    }));
    expect(asked).to.deep.equal(['/a.txt,/b.txt,/c.txt', '/b.txt,/c.txt']);
  });

  it('makes no identical copy, of the file or of one that was kept beside it', async () => {
    const files = { '/cat.rdc': 'one', '/cat 7.rdc': 'two' };
    const card = await cardWith(files);
    const same = await put(card, { 'cat.rdc': 'one' });
    const kept = await put(card, { 'cat.rdc': 'two' }, answering('keep-both'));
    expect(same.files[0]).to.include({ path: '/cat.rdc', outcome: 'identical' });
    expect(kept.files[0]).to.include({ path: '/cat 7.rdc', outcome: 'identical' });
    expect(await textsOn(card)).to.deep.equal(files);
  });

  it('gives names that work, and says why', async () => {
    const card = await cardWith({ '/bar.rdc': 'bar', '/tur/': '', '/dog.rdc/': '' });
    const files = allNew('#1 Dad.rdc', '~best.rdc', 'bär.rdc', 'tür/a.rdc', 'dog.rdc', 'Q&A/b.rdc');
    const result = await put(card, { ...files, 'x.txt': 'x', 'X.txt': 'X' });
    expect(result.files.map(({ path, renamed }) => [path, renamed?.code])).to.deep.equal([
      ['/1 Dad.rdc', 'card/name-web-character'],
      ['/best.rdc', 'card/name-tilde'],
      ['/bär 2.rdc', 'card/name-lookalike'],
      ['/tür 2/a.rdc', 'card/name-lookalike'],
      ['/dog 2.rdc', 'card/name-taken'],
      ['/Q-A/b.rdc', 'card/name-web-character'],
      ['/x.txt', undefined],
      ['/X 2.txt', 'card/name-taken'],
    ]);
    const again = await put(card, files);
    expect(again.files.map(({ outcome }) => outcome)).to.deep.equal(Array(6).fill('identical'));
  });

  it('leaves out what no similar name would mend, and writes the rest', async () => {
    const card = await cardWith({ '/old.folder/': '' });
    const refused = ['README', 'v1.2/a.rdc', '.a.rdc', 'aux.txt', 'shop.url'];
    const { leftOut, folders } = await put(
      card,
      allNew('a/b/c.rdc', 'old.folder/d.rdc', ...refused),
    );
    expect(leftOut.map(({ path }) => path.slice(1))).to.deep.equal(refused);
    expect(folders).to.deep.equal(['/a', '/a/b']);
    expect(await textsOn(card)).to.have.all.keys('/a/b/c.rdc', '/old.folder/d.rdc');
  });

  it('leaves a Mac’s clutter out of a folder, and joins its accents', () => {
    const incoming = uploadsOf(allNew('a/.DS_Store', 'a/._b.rdc', 'a/Gru\u0308n.rdc'));
    expect(incoming.map(({ path }) => path)).to.deep.equal(['/a/Grün.rdc']);
  });

  it('refuses an oversized file without reading it', async () => {
    const huge = { path: '/a.bin', kind: 'file', size: 3e8 };
    const { leftOut } = await putFiles(new MemoryCard(), [huge], neverAsked);
    expect(reasonsOf(leftOut)).to.deep.equal([['/a.bin', 'files/too-large']]);
  });

  it('goes on past a file that is read-only', async () => {
    const inner = await cardWith({ '/a.txt': 'old' });
    const write = (path, bytes) =>
      path === '/a.txt'
        ? Promise.reject(new CardError('marked-read-only', path))
        : inner.write(path, bytes);
    const card = { ...forwardCard(inner), write };
    const { leftOut } = await put(card, allNew('a.txt', 'b.txt'), answering('replace'));
    expect(reasonsOf(leftOut)).to.deep.equal([['/a.txt', 'card/marked-read-only']]);
    expect(await textsOn(inner)).to.have.all.keys('/a.txt', '/b.txt');
  });

  it('puts no picture on show that the firmware cannot take', async () => {
    const [good, huge] = [rdcFile(), rdcFile({ width: 120, height: 120 })];
    const card = await cardWith({
      '/a.rdc': good,
      '/huge.rdc': huge,
      '/variables/imagePath.txt': '/a.rdc',
    });
    const before = await textsOn(card);
    const files = { 'A.rdc': huge, 'variables/logoPath.txt': '/huge.rdc' };
    const { leftOut } = await put(guardSelections(card), files, answering('replace'));
    expect(leftOut.map(({ reason }) => reason.facts.cause.facts.fault).join()).to.equal(
      'oversized,oversized',
    );
    expect(await textsOn(card)).to.deep.equal(before);

    await card.remove('/a.rdc');
    await expectProblem(
      guardSelections(card).rename('/huge.rdc', '/a.rdc'),
      'files/unfit-selection',
    );
  });

  it('does not act on an answer that was given about another card', async () => {
    const card = await cardWith({ '/a.txt': 'first card' });
    const swapping = async () => {
      await cardWith({ '/a.txt': 'the next card' }, card);
      return { choice: 'replace', forRest: true };
    };
    await expectProblem(put(inReader(card).card, allNew('a.txt'), swapping), 'card/swapped');
    expect(await textsOn(card)).to.deep.equal({ '/a.txt': 'the next card' });
  });

  it('writes nothing where the files will not fit', async () => {
    const card = new MemoryCard(5);
    await expectProblem(put(card, { 'a.txt': 'new', 'b.txt': 'new' }), 'files/no-room');
    expect(await textsOn(card)).to.deep.equal({});
  });

  it('reports bytes and files, and stops between files when cancelled', async () => {
    const card = new MemoryCard();
    const controller = new AbortController();
    const [bytes, counts] = [[], []];
    const job = {
      signal: controller.signal,
      onProgress: (...report) => bytes.push(report) === 2 && controller.abort(),
      onFiles: (...report) => counts.push(report),
    };
    await expect(put(card, { 'a.txt': 'new', 'b.txt': 'new', 'c.txt': 'new' }, neverAsked, job)).to
      .be.rejected;
    expect([bytes.join(' '), counts.join(' ')]).to.deep.equal(['3,9 6,9', '0,3 1,3 2,3']);
    expect(await textsOn(card)).to.have.all.keys('/a.txt', '/b.txt');
  });
});
