import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { backUp } from '../../src/files/backup/backup.ts';
import { deleteEntries } from '../../src/files/rearrange/delete.ts';
import { RealFolder } from '../e2e/support/real-folder.js';
import { connectionOf } from '../link/support/cable.js';
import { startHostDevice } from '../link/support/host-device.js';
import { Wire } from '../link/support/wire.js';
import { expect, expectProblem } from '../support/expect.js';
import { entriesAt, reasonsOf } from './cards.js';

describe('RdLink 1.0.0 on an old Pico core', function () {
  // The first run compiles.
  this.timeout(600_000);

  it('is backed up past a name that it cannot list or open, which no deletion takes', async () => {
    const device = await startHostDevice({ binding: 'pico-old', release: '1.0.0' });
    const wire = new Wire(device);
    try {
      const names = ['keep.txt', ' keep.txt', 'locked.txt', `${'long '.repeat(14)}.txt`];
      const files = Object.fromEntries(names.map((name) => [`/notes/${name}`, name]));
      const folder = new RealFolder(files, device.folder);
      chmodSync(join(device.folder, 'notes/locked.txt'), 0o444);
      const connection = await connectionOf(wire.openCable());

      const { fileCount, leftOut } = await backUp(connection, { scope: 'card', secrets: false });
      expect(fileCount).to.equal(2);
      expect(reasonsOf(leftOut)).to.deep.equal([
        ['/notes', 'files/unlisted'],
        ['/notes/ keep.txt', 'card/unreachable'],
      ]);
      const { card } = connection;
      await expectProblem(card.remove('/notes/ keep.txt'), 'card/unreachable');
      await expectProblem(deleteEntries(card, await entriesAt(card, '/notes')), 'files/unlisted');
      const locked = await entriesAt(card, '/notes/locked.txt');
      await expectProblem(deleteEntries(card, locked), 'files/not-deleted');
      expect(folder.files()).to.include.keys(Object.keys(files));
    } finally {
      await wire.close();
      await device.stop();
    }
  });
});
