import { CardError } from '../../../src/card/card-error.ts';
import { FolderCard } from '../../../src/card/folder/folder-card.ts';
import { readIfPresent } from '../../../src/card/operations.ts';
import { utf8 } from '../../../src/support/bytes.ts';
import { expect, expectProblem } from '../../support/expect.js';
import { cardWith, textsOn } from '../../files/cards.js';
import { cardContract } from '../card-contract.js';
import { privateFolder } from './private-folder.js';

const failing = (name) => () => Promise.reject(new DOMException('Refused', name));

describe('FolderCard', () => {
  let folder;
  let card;
  const restorers = [];

  /** Replaces one of the browser's methods until the test ends. */
  function replace(type, method, replacement) {
    const own = Object.getOwnPropertyDescriptor(type.prototype, method);
    restorers.push(() => Object.defineProperty(type.prototype, method, own));
    type.prototype[method] = replacement;
    return own.value;
  }

  const names = async (path = '/') => (await card.list(path)).map(({ name }) => name).sort();
  const text = async (path) => new TextDecoder().decode(await card.read(path));
  const kindOf = async (operation) => (await expect(operation).to.be.rejectedWith(CardError)).kind;

  beforeEach(async () => {
    folder = await privateFolder();
    card = new FolderCard(folder.handle);
  });

  afterEach(async () => {
    for (const restore of restorers.splice(0).reverse()) restore();
    await folder.remove();
  });

  cardContract(() => card);

  describe('where move() is missing', () => {
    beforeEach(() => replace(FileSystemFileHandle, 'move', undefined));
    cardContract(() => card);
  });

  describe('where move() is refused', () => {
    beforeEach(() => replace(FileSystemFileHandle, 'move', failing('NotSupportedError')));

    it('renames by copying', async () => {
      await card.write('/a.txt', utf8('a'));
      await card.rename('/a.txt', '/b.txt');
      expect([await names(), await text('/b.txt')]).to.deep.equal([['b.txt'], 'a']);
    });

    it('keeps a file whose case changes on a disk that ignores case', async () => {
      for (const method of ['getFileHandle', 'removeEntry']) {
        const real = replace(FileSystemDirectoryHandle, method, async function (name, options) {
          const all = await Array.fromAsync(this.keys());
          const stored = all.find((each) => each.toLowerCase() === name.toLowerCase());
          return real.call(this, stored ?? name, options);
        });
      }
      await card.write('/cat.txt', utf8('a'));
      await card.rename('/cat.txt', '/Cat.txt');
      expect([await names(), await text('/Cat.txt')]).to.deep.equal([['Cat.txt'], 'a']);
    });

    it('leaves a folder as it was when its copy does not fit', async () => {
      await card.makeFolder('/one');
      await card.write('/one/a.txt', utf8('a'));
      replace(FileSystemWritableFileStream, 'write', failing('QuotaExceededError'));
      expect(await kindOf(card.rename('/one', '/two'))).to.equal('full');
      expect([await names(), await text('/one/a.txt')]).to.deep.equal([['one'], 'a']);
    });
  });

  it('reports a folder’s move file by file, and takes it back when cancelled', async () => {
    const files = { '/one/a.txt': 'a', '/one/b.txt': 'b', '/one/deep/c.txt': 'c' };
    await cardWith(files, card);
    const controller = new AbortController();
    const reports = [];
    const onProgress = (...report) => reports.push(report) === 2 && controller.abort();
    const moving = card.rename('/one', '/two', { signal: controller.signal, onProgress });
    expect(await expect(moving).to.be.rejected).to.include({ name: 'AbortError' });
    expect(reports.join(' ')).to.equal('1,3 2,3');
    expect([await names(), await textsOn(card)]).to.deep.equal([['one'], files]);
  });

  describe('in the middle of a folder’s move', () => {
    const files = { '/one/a.txt': 'a', '/one/b.txt': 'b', '/one/c.txt': 'c' };

    it('moves nothing more once it is closed, not even back, and loses nothing', async () => {
      await cardWith(files, card);
      const closed = new AbortController();
      const onProgress = () => (closed.abort(), card.close());
      const moving = card.rename('/one', '/two', { signal: closed.signal, onProgress });
      await expectProblem(moving, 'card/half-moved', { from: '/one', to: '/two' });
      const left = await textsOn(new FolderCard(folder.handle));
      expect(Object.keys(left).filter((path) => path.startsWith('/two/'))).to.have.length(1);
      expect(Object.values(left)).to.have.members(['a', 'b', 'c']);
    });

    it('leaves the next card alone, whichever of the two folders that has', async () => {
      const moved = { '/two/a.txt': 'A', '/two/b.txt': 'B', '/two/c.txt': 'C' };
      for (const nextFiles of [files, moved, { ...files, ...moved }]) {
        const [first, next] = [await privateFolder(), await privateFolder()];
        await cardWith(files, new FolderCard(first.handle));
        const nextCard = await cardWith(nextFiles, new FolderCard(next.handle));
        let inReader = first.handle;
        const get = (_, key) => inReader[key]?.bind?.(inReader) ?? inReader[key];
        const onProgress = () => (inReader = next.handle);
        const moving = new FolderCard(new Proxy({}, { get })).rename('/one', '/two', {
          onProgress,
        });
        await expectProblem(moving, 'card/half-moved');
        expect(await textsOn(nextCard)).to.deep.equal(nextFiles);
        await Promise.all([first.remove(), next.remove()]);
      }
    });
  });

  it('finds what another program wrote in another letter case', async () => {
    const variables = await folder.handle.getDirectoryHandle('Variables', { create: true });
    await variables.getFileHandle('SSID.TXT', { create: true });
    await card.write('/variables/ssid.txt', utf8('Home'));
    expect([await names(), await names('/variables')]).to.deep.equal([['Variables'], ['SSID.TXT']]);
  });

  it('keeps the old file, and makes no empty one, when a write stops half way', async () => {
    await card.write('/old.bin', utf8('old'));
    for (const path of ['/old.bin', '/new.bin']) {
      const controller = new AbortController();
      const onProgress = (done) => done > 0 && controller.abort();
      const options = { signal: controller.signal, onProgress };
      await expect(card.write(path, new Uint8Array(3_000_000), options)).to.be.rejected;
    }
    expect([await names(), await text('/old.bin')]).to.deep.equal([['old.bin'], 'old']);
  });

  it('clears the swap file of an interrupted write with the next write', async () => {
    await folder.handle.getFileHandle('a.txt.crswap', { create: true });
    expect(await names()).to.deep.equal(['a.txt.crswap']);
    await card.write('/a.txt', utf8('a'));
    expect(await names()).to.deep.equal(['a.txt']);
  });

  it('names a locked card, and takes no failure for a cancellation', async () => {
    replace(FileSystemFileHandle, 'createWritable', failing('NoModificationAllowedError'));
    expect(await kindOf(card.write('/a.txt', utf8('a')))).to.equal('read-only');
    replace(FileSystemFileHandle, 'createWritable', failing('AbortError'));
    expect(await kindOf(card.write('/a.txt', utf8('a')))).to.equal('io');
  });

  it('tells a pulled card from a missing file', async () => {
    await card.write('/a.txt', utf8('a'));
    await folder.remove();
    const operations = [
      () => card.stat('/a.txt'),
      () => card.list('/'),
      () => readIfPresent(card, '/a.txt'),
      () => card.write('/b.txt', utf8('b')),
      () => card.makeFolder('/sub'),
    ];
    for (const run of operations) await expectProblem(run(), 'card/gone');
  });
});
