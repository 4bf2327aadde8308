import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { MIN_SWAP_MS } from '../../../src/card/card.ts';
import { sleep } from '../../../src/support/time.ts';
import { expectSameFiles } from '../../boot-rom/support/card-image.js';
import { RealFolder } from '../../e2e/support/real-folder.js';
import { expect, expectProblem } from '../../support/expect.js';
import { cardContract } from '../card-contract.js';

const HIDDEN = { '/a/deep/~best.rdc': 'best', '/a/deep/👨‍👩‍👧.rdc': 'family' };

/** What a card must do on a folder on the disk. `open(folder)` gives the card. */
export function realFolderCases(open) {
  describe('A real folder', () => {
    let card;
    before(async () => (card = await open(new RealFolder())));
    cardContract(() => card);

    it('removes hidden files only when asked to', async () => {
      const folder = new RealFolder(HIDDEN);
      const card = await open(folder);
      expect(await card.list('/a/deep')).to.deep.equal([]);
      await expectProblem(card.remove('/a/deep'), 'card/not-empty');
      expectSameFiles(folder.files(), HIDDEN);
      await card.remove('/a/deep', { withHiddenFiles: true });
      expect(folder.files()).to.deep.equal({});
    });

    it('moves no part of a folder that holds hidden files', async () => {
      const files = { ...HIDDEN, '/a/b.txt': 'b', '/a/deep/c.txt': 'c', '/a/other/d.txt': 'd' };
      const folder = new RealFolder(files);
      const card = await open(folder);
      await expectProblem(card.rename('/a', '/b'), 'card/hidden-files', { path: '/a' });
      expectSameFiles(folder.files(), files);
      expect(await card.stat('/b')).to.equal(undefined);
    });

    it('reads a swapped file whole, though it has the time of the one that was listed', async () => {
      const many = Object.fromEntries(Array.from({ length: 100 }, (_, at) => [`/${at}.txt`, '']));
      for (const others of [{}, many]) {
        const folder = new RealFolder({ ...others, '/ssid.txt': 'Home' });
        const backdate = () => utimesSync(join(folder.path, 'ssid.txt'), 1e9, 1e9);
        backdate();
        const card = await open(folder);
        await card.list('/');
        folder.swap({ '/ssid.txt': 'Workshop-5' });
        backdate();
        if (others === many) await sleep(MIN_SWAP_MS + 100);
        expect(Buffer.from(await card.read('/ssid.txt')).toString()).to.equal('Workshop-5');
      }
    });

    it('reads what a listed file holds now', async () => {
      const folder = new RealFolder({ '/a.txt': 'old', '/b.txt': '', '/c.txt': 'old' });
      for (const name of ['a.txt', 'b.txt', 'c.txt']) utimesSync(join(folder.path, name), 1e9, 1e9);
      const card = await open(folder);
      await card.list('/');
      folder.swap({ '/a.txt': 'newer', '/b.txt': 'newer' });
      for (const path of ['/a.txt', '/b.txt']) {
        expect(Buffer.from(await card.read(path)).toString()).to.equal('newer');
      }
      await expectProblem(card.read('/c.txt'), 'card/not-found');
    });
  });
}
