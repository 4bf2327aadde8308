import { u32, u8 } from '../../src/link/protocol/fields.ts';
import { expect } from '../support/expect.js';
import { readStatus } from './player/status.js';
import { asText, contentsOf, CORES, sealed, useWorkbench } from './workbench.js';

const SETTINGS = '/.rdlink/settings';
const [CRASHED, UNSAFE_PICTURE] = [1, 2];

const header = (width, height) => Buffer.concat([u32(width), u32(height), u32(1)]);

for (const binding of CORES) {
  describe(`RdLink’s safe start on ${binding}`, () => {
    const { makeCard, connect } = useWorkbench({ binding, steppedClock: true, loopMs: 110 });
    const cardIn = (mode, files) => makeCard({ [SETTINGS]: sealed([1, mode, 70]), ...files });

    it('withholds each mode whose picture would crash the firmware', async () => {
      const pictures = {
        1: { '/variables/clockFacePath.txt': '/a.rdc', '/a.rdc': header(110, 111) },
        3: { '/variables/logoPath.txt': '/a.gif', '/a.gif': 'GIF89a is no picture here' },
        4: { '/html/w_images/13d.rdc': header(200, 200) },
        5: { '/variables/imagePath.txt': '/a.rdc', '/a.rdc': header(240, 240) },
      };
      for (const [mode, files] of Object.entries(pictures)) {
        const host = await connect({ card: cardIn(mode, files) });
        expect(await host.display.run(2000)).to.include({ mode: 0, brightness: 70, restarts: 0 });
        const safe = { safeStart: UNSAFE_PICTURE, savedMode: Number(mode) };
        expect(await readStatus(host)).to.include(safe);
      }
    });

    it('restores a mode whose picture is only wide, or missing', async () => {
      for (const files of [{ '/a.rdc': header(300, 110) }, {}]) {
        const card = cardIn(5, { '/variables/imagePath.txt': '/a.rdc', ...files });
        expect(await readStatus(await connect({ card }))).to.include({ mode: 5, safeStart: 0 });
      }
    });

    it('crashes only once when such a picture is chosen', async () => {
      const card = cardIn(2, { '/variables/imagePath.txt': '/a.rdc', '/a.rdc': header(240, 240) });
      const host = await connect({ card });
      host.send(host.frame('setMode', [u8(5)]));
      await host.display.waitForGlobals(({ restarts }) => restarts === 1);
      expect(await host.display.run(5000)).to.include({ mode: 0, restarts: 1 });
    });

    it('starts in mode 0 after any crash, and keeps the saved mode on the card', async () => {
      const card = cardIn(2);
      const host = await connect({ card });
      await host.display.crash();
      await host.hello();
      expect(await readStatus(host)).to.include({ mode: 0, safeStart: CRASHED, savedMode: 2 });

      await host.request('setBrightness', u8(30));
      await host.display.run(2000);
      expect(contentsOf(card)[SETTINGS]).to.equal(asText(sealed([1, 2, 30])));

      await host.request('setMode', u8(0));
      expect(await readStatus(host)).to.include({ safeStart: 0, savedMode: 0 });
      expect(contentsOf(card)[SETTINGS]).to.equal(asText(sealed([1, 0, 30])));
    });

    it('ends when a mode is chosen on the display’s own page', async () => {
      const host = await connect({ card: cardIn(2) });
      await host.display.crash();
      await host.display.change({ webMode: 1 });
      await host.display.run(500);
      await host.hello();
      expect(await readStatus(host)).to.include({ mode: 1, safeStart: 0 });
    });

    it('suspends the playlist after a crash, until it is asked for', async () => {
      const card = cardIn(2, { '/variables/player.txt': 'rd-player 1\nplay 5 mode 1' });
      const host = await connect({ card, player: true });
      await host.display.crash();
      expect(await host.display.run(6000)).to.include({ mode: 0 });
      await host.hello();
      expect(await readStatus(host)).to.include({ safeStart: CRASHED, playing: 0 });

      await host.request('setMode', u8(255));
      expect(await readStatus(host)).to.include({ mode: 2, safeStart: 0, playing: 1 });
    });
  });
}
