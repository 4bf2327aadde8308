import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { text, u16, u32 } from '../../src/link/protocol/fields.ts';
import { expect } from '../support/expect.js';
import { contentsOf, CORES, useWorkbench } from './workbench.js';

const NEW = Buffer.from('new');

/** The status of each command that reads or removes `path`. */
async function statusesFor(host, path) {
  return [
    await host.statusOf('stat', text(path)),
    await host.statusOf('read', u32(0), u16(9), text(path)),
    await host.statusOf('checksum', text(path)),
    await host.statusOf('list', u32(0), text(path)),
    await host.statusOf('rename', text(path), text('/moved.txt')),
    await host.statusOf('remove', text(path)),
  ];
}

/** The status of each command that makes `path`. */
async function statusesOfMaking(host, path) {
  return [
    await host.upload(path, NEW),
    await host.statusOf('makeFolder', text(path)),
    await host.statusOf('rename', text('/spare.txt'), text(path)),
  ];
}

const expectAll = (statuses, wanted) => expect(statuses).to.deep.equal(statuses.map(() => wanted));

for (const binding of CORES) {
  describe(`RdLink with an awkward card, on ${binding}`, () => {
    const { makeCard, connect } = useWorkbench({ binding });

    async function leavesUntouched(files, test) {
      const card = makeCard({ ...files, '/spare.txt': 'spare' });
      const before = contentsOf(card);
      await test(await connect({ card }), card);
      expect(contentsOf(card)).to.deep.equal(before);
    }

    it('says that a pulled card is missing, not empty or full', async () => {
      const host = await connect({ card: makeCard({ '/a.txt': 'a', '/spare.txt': '' }) });
      await host.begin('/b.txt', Buffer.alloc(5000));
      await host.display.change({ cardPulled: true });
      expect((await host.request('status')).fields.u8(), 'hasCard').to.equal(0);
      expect((await host.write(0, Buffer.alloc(4096))).status).to.equal('no-card');
      expect(await host.statusOf('space')).to.equal('no-card');
      for (const path of ['/', '/a.txt']) expectAll(await statusesFor(host, path), 'no-card');
      expectAll(await statusesOfMaking(host, '/c'), 'no-card');
    });

    it('does not take a card that dies in mid-listing for the end of the folder', async () => {
      const names = Array.from({ length: 100 }, (_, index) => [
        `/a long name, number ${index}`,
        '',
      ]);
      const host = await connect({ card: makeCard(Object.fromEntries(names)) });
      const { fields } = await host.request('list', u32(0), text('/'));
      expect(fields.u8(), 'more').to.equal(1);
      const { length } = fields.rows(() => [fields.u8(), fields.u32(), fields.text()]);
      await host.display.change({ cardPulled: true });
      expect(await host.statusOf('list', u32(length), text('/'))).to.equal('no-card');
    });

    it('reads a read-only file, and says why it neither removes nor replaces it', () =>
      leavesUntouched({ '/a.txt': 'a' }, async (host, card) => {
        chmodSync(join(card, 'a.txt'), 0o444);
        expect(await host.statusOf('read', u32(0), u16(1), text('/a.txt'))).to.equal('ok');
        expect(await host.statusOf('remove', text('/a.txt'))).to.equal('marked-read-only');
        expect(await host.upload('/a.txt', NEW)).to.equal('marked-read-only');
      }));

    // FatFs drops accents from short names, and SdFat then finds the entry under the plain one.
    const LOOKALIKES = [
      ['/bär.rdc', '/bar.rdc'],
      ['/café/a.txt', '/CAFE/a.txt'],
      ...(binding === 'pico'
        ? []
        : [
            ['/bar.rdc', '/Bär.rdc'],
            ['/cafe/a.txt', '/café/a.txt'],
          ]),
    ];

    for (const [present, named] of LOOKALIKES) {
      it(`never takes ${present} for ${named}`, () =>
        leavesUntouched({ [present]: 'mine' }, async (host) => {
          expectAll(await statusesFor(host, named), 'not-found');
          expectAll(await statusesOfMaking(host, named), 'lookalike');
          expect(await host.statusOf('stat', text(present.toUpperCase()))).to.equal('ok');
        }));
    }

    it('does not replace a lookalike that arrived during the upload', async () => {
      const card = makeCard({ '/spare.txt': 'spare' });
      const host = await connect({ card });
      await host.begin('/bar.rdc', NEW);
      await host.write(0, NEW);
      await host.request('rename', text('/spare.txt'), text('/bär.rdc'));
      expect(await host.statusOf('commit')).to.equal('lookalike');
      expect(contentsOf(card)).to.deep.equal({ '/bär.rdc': 'spare' });
    });

    if (binding !== 'pico') return;

    it('refuses a leading space, which SdFat would drop', () =>
      leavesUntouched({ '/keep/a.txt': 'a', '/ keep/a.txt': 'b' }, async (host) => {
        for (const path of ['/ keep', '/ keep/a.txt', '/keep/ a.txt']) {
          expectAll(await statusesFor(host, path), 'bad-path');
          expectAll(await statusesOfMaking(host, path), 'bad-path');
        }
      }));

    it('lists a name of over 63 bytes on an old core', async () => {
      const name = `${'猫'.repeat(80)}.rdc`;
      const host = await connect({ binding: 'pico-old', card: makeCard({ [`/${name}`]: '' }) });
      const { fields } = await host.request('list', u32(0), text('/'));
      expect([fields.u8(), fields.u8(), fields.u32(), fields.text()]).to.deep.equal([
        0,
        0,
        0,
        name,
      ]);
    });
  });
}
