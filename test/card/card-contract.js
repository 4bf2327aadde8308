import { CardError } from '../../src/card/card-error.ts';
import { utf8 } from '../../src/support/bytes.ts';
import { expect, expectSameBytes } from '../support/expect.js';
import { randomBytes } from '../support/random.js';

/**
 * What every Card must do. Call it inside a `describe` whose hooks open and close the card.
 * Each test works in a new folder, so one card can serve them all.
 */
export function cardContract(getCard) {
  let card;
  let home;
  let homes = 0;

  const at = (name) => `${home}/${name}`;
  const put = (name, text) => card.write(at(name), utf8(text));
  const get = async (name) => new TextDecoder().decode(await card.read(at(name)));
  const names = async (folder = home) => (await card.list(folder)).map(({ name }) => name).sort();

  async function expectRefusal(operation, ...kinds) {
    const error = await expect(operation).to.be.rejectedWith(CardError);
    expect(error.kind).to.be.oneOf(kinds);
  }

  describe('Card contract', () => {
    beforeEach(async () => {
      card = await getCard();
      home = `/contract${++homes}`;
      await card.makeFolder(home);
    });

    it('reads back what it wrote, at sizes around a sector', async () => {
      for (const size of [0, 1, 511, 512, 513, 20_000]) {
        const bytes = randomBytes(size, size);
        await card.write(at(`${size}.bin`), bytes);
        expectSameBytes(await card.read(at(`${size}.bin`)), bytes);
      }
    });

    it('reads a range, shortened at the end of the file', async () => {
      const bytes = randomBytes(3000);
      await card.write(at('a.bin'), bytes);
      const range = (offset, length) => card.read(at('a.bin'), { offset, length });
      expectSameBytes(await range(700, 1500), bytes.subarray(700, 2200));
      expectSameBytes(await range(2990, 100), bytes.subarray(2990));
      expectSameBytes(await range(2000), bytes.subarray(2000));
      expect(await range(5000, 10)).to.have.length(0);
      expect((await card.stat(at('a.bin'))).size).to.equal(3000);
    });

    it('replaces a file whole, and leaves nothing beside it', async () => {
      await put('a.txt', 'a long first text');
      await put('a.txt', 'short');
      expect(await get('a.txt')).to.equal('short');
      expect(await names()).to.deep.equal(['a.txt']);
    });

    it('lists and stats files and folders', async () => {
      await put('a.txt', 'abc');
      await put('.hidden', '');
      await card.makeFolder(at('sub'));
      const file = { name: 'a.txt', kind: 'file', size: 3 };
      const folder = { name: 'sub', kind: 'folder', size: 0 };
      const hidden = { name: '.hidden', kind: 'file', size: 0 };
      const listed = (await card.list(home)).map(({ name, kind, size }) => ({ name, kind, size }));
      expect(listed).to.have.deep.members([file, folder, hidden]);
      expect(await card.stat(at('a.txt'))).to.include(file);
      expect(await card.stat(at('sub'))).to.deep.equal(folder);
      expect(await card.stat('/')).to.include({ kind: 'folder' });
      expect(await names('/')).to.include(home.slice(1));
    });

    it('says what is missing', async () => {
      expect(await card.stat(at('no.txt'))).to.equal(undefined);
      expect(await card.stat(at('no/no.txt'))).to.equal(undefined);
      await expectRefusal(card.read(at('no.txt')), 'not-found');
      await expectRefusal(card.read(at('no/no.txt')), 'not-found');
      await expectRefusal(card.list(at('no')), 'not-found');
      await expectRefusal(card.remove(at('no.txt')), 'not-found');
      await expectRefusal(card.rename(at('no.txt'), at('b.txt')), 'not-found');
      await expectRefusal(put('no/a.txt', 'a'), 'not-found');
    });

    it('keeps files and folders apart', async () => {
      await put('a.txt', 'a');
      await card.makeFolder(at('sub'));
      await expectRefusal(card.read(at('sub')), 'not-a-file');
      await expectRefusal(put('sub', 'a'), 'not-a-file');
      await expectRefusal(card.list(at('a.txt')), 'not-a-folder');
      await expectRefusal(card.makeFolder(at('a.txt')), 'not-a-folder');
    });

    it('ignores letter case, as FAT does', async () => {
      await card.makeFolder(at('Sub'));
      await put('Sub/Cat.rdc', 'old');
      expect(await get('SUB/cat.RDC')).to.equal('old');
      await put('sub/CAT.rdc', 'new');
      expect(await get('Sub/Cat.rdc')).to.equal('new');
      expect(await names(at('sub'))).to.have.length(1);
    });

    it('keeps long and non-ASCII names', async () => {
      const wanted = ['Grüße aus São Paulo.txt', `${'long name '.repeat(5)}.rdc`, '猫.rdc'];
      for (const name of wanted) await put(name, name);
      expect(await names()).to.deep.equal(wanted);
      for (const name of wanted) expect(await get(name)).to.equal(name);
    });

    it('makes missing parents, and leaves an existing folder alone', async () => {
      await card.makeFolder(at('a/b/c'));
      await put('a/b/c/d.txt', 'd');
      await card.makeFolder(at('a/b'));
      await card.makeFolder('/');
      expect(await get('a/b/c/d.txt')).to.equal('d');
    });

    it('moves files, and folders with their contents', async () => {
      await card.makeFolder(at('one/deep'));
      await card.makeFolder(at('two'));
      await put('a.txt', 'a');
      await card.rename(at('a.txt'), at('one/deep/b.txt'));
      await card.rename(at('one'), at('two/three'));
      expect(await names()).to.deep.equal(['two']);
      expect(await get('two/three/deep/b.txt')).to.equal('a');
    });

    it('changes only the letter case of a name', async () => {
      await put('cat.txt', 'a');
      await card.makeFolder(at('dog'));
      await card.rename(at('cat.txt'), at('Cat.txt'));
      await card.rename(at('dog'), at('Dog'));
      expect(await names()).to.deep.equal(['Cat.txt', 'Dog']);
      expect(await get('Cat.txt')).to.equal('a');
    });

    it('never renames onto another entry, into nowhere or into itself', async () => {
      await put('a.txt', 'a');
      await put('b.txt', 'b');
      await card.makeFolder(at('sub'));
      await expectRefusal(card.rename(at('a.txt'), at('B.TXT')), 'exists');
      await expectRefusal(card.rename(at('a.txt'), at('no/a.txt')), 'not-found');
      await expectRefusal(card.rename(at('sub'), at('SUB/inner')), 'bad-path');
      expect([await get('a.txt'), await get('b.txt')]).to.deep.equal(['a', 'b']);
    });

    it('removes files and empty folders only', async () => {
      await card.makeFolder(at('sub'));
      await put('sub/a.txt', 'a');
      await expectRefusal(card.remove(at('sub')), 'not-empty');
      await expectRefusal(card.remove('/'), 'bad-path');
      await card.remove(at('sub/a.txt'));
      await card.remove(at('sub'));
      expect(await names()).to.deep.equal([]);
    });

    it('refuses paths that FAT cannot hold or that leave the card', async () => {
      const paths = ['', 'a.txt', '/../a.txt', '/a/./b', '//a', '/a\\b', '/a:b', '/a.', '/a\0b'];
      for (const path of paths) {
        await expectRefusal(card.write(path, utf8('a')), 'bad-path');
        await expectRefusal(card.read(path), 'bad-path');
        await expectRefusal(card.makeFolder(path), 'bad-path');
      }
    });

    it('reports progress up to the whole size', async () => {
      const reports = [];
      const onProgress = (done, total) => reports.push([done, total]);
      await card.write(at('a.bin'), randomBytes(10_000), { onProgress });
      expect(reports.splice(0).at(-1)).to.deep.equal([10_000, 10_000]);
      await card.read(at('a.bin'), { onProgress });
      expect(reports.at(-1)).to.deep.equal([10_000, 10_000]);
    });

    it('keeps the old file when a write is cancelled', async () => {
      await put('a.txt', 'old');
      const controller = new AbortController();
      const writing = card.write(at('a.txt'), randomBytes(50_000), { signal: controller.signal });
      controller.abort();
      expect(await expect(writing).to.be.rejected).to.have.property('name', 'AbortError');
      expect(await get('a.txt')).to.equal('old');
      expect(await names()).to.deep.equal(['a.txt']);
    });

    it('takes overlapping calls', async () => {
      const wanted = ['a.txt', 'b.txt', 'c.txt'];
      await Promise.all(wanted.map((name) => put(name, name.repeat(300))));
      expect(await Promise.all(wanted.map(get))).to.deep.equal(wanted.map((n) => n.repeat(300)));
    });

    it('reports no more free space than it has', async () => {
      const { total, free = 0 } = (await card.space()) ?? { total: Infinity };
      expect(total).to.be.above(0);
      expect(free).to.be.within(0, total);
    });
  });
}
