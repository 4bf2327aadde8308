import { text, u32, u8 } from '../../src/link/protocol/fields.ts';
import { expect } from '../support/expect.js';
import { asText, contentsOf, CORES, sealed, useWorkbench } from './workbench.js';

const SETTINGS = '/.rdlink/settings';

for (const binding of CORES) {
  describe(`RdLink controls on ${binding}`, () => {
    const { makeCard, start, connect } = useWorkbench({ binding });

    it('sets mode and brightness at once, and keeps them across a restart', async () => {
      const host = await connect({ card: makeCard() });
      await host.request('setMode', u8(2));
      await host.request('setBrightness', u8(100));
      expect(host.display.globals()).to.include({ mode: 2, brightness: 100 });
      await host.request('restart');
      const after = await host.display.waitForGlobals((now) => now.restarts && now.passes);
      expect(after).to.include({ mode: 2, brightness: 100 });
    });

    it('refuses a mode or brightness that the display does not have', async () => {
      const host = await connect();
      expect(await host.statusOf('setMode', u8(6))).to.equal('badRequest');
      expect(await host.statusOf('setBrightness', u8(101))).to.equal('badRequest');
      expect(host.display.globals()).to.include({ mode: 0, brightness: 50 });
    });

    it('reads and writes version 1 of its settings', async () => {
      const card = makeCard({ [SETTINGS]: sealed([1, 3, 77]) });
      const host = await connect({ card });
      expect(host.display.globals()).to.include({ mode: 3, brightness: 77 });
      await host.request('setMode', u8(1));
      expect(contentsOf(card)).to.deep.equal({ [SETTINGS]: asText(sealed([1, 1, 77])) });
    });

    it('ignores settings that are damaged or impossible', async () => {
      for (const settings of [Buffer.from([1, 3, 77, 0, 0, 0, 0]), sealed([1, 3, 200])]) {
        const host = await connect({ card: makeCard({ [SETTINGS]: settings }) });
        expect(host.display.globals()).to.include({ mode: 0, brightness: 50 });
      }
    });

    it('neither reads nor overwrites settings of a newer version', async () => {
      const newer = sealed([2, 3, 77, 9, 9]);
      const card = makeCard({ [SETTINGS]: newer });
      const host = await connect({ card });
      expect(await host.statusOf('setMode', u8(1))).to.equal('io');
      expect(host.display.globals()).to.include({ mode: 1, brightness: 50 });
      expect(contentsOf(card)).to.deep.equal({ [SETTINGS]: asText(newer) });
    });

    it('also keeps what the display’s own web page sets', async () => {
      const card = makeCard();
      const display = await start({ card, webBrightness: 20, steppedClock: true, loopMs: 110 });
      await display.run(1500);
      expect(contentsOf(card)[SETTINGS]).to.equal(asText(sealed([1, 0, 20])));
    });

    if (binding !== 'pico') {
      it('limits the brightness that the web page sets, before a frame is drawn', async () => {
        const display = await start({ steppedClock: true });
        for (const [webBrightness, brightness] of [
          [250, 100],
          [-1, 0],
        ]) {
          await display.change({ webBrightness });
          // The page is served at the end of one pass, and the next draws.
          await display.run(1);
          expect(await display.run(1)).to.include({ brightness });
        }
      });
    }

    it('works with no card, and says so', async () => {
      const host = await connect();
      expect(await host.statusOf('setBrightness', u8(9))).to.equal('ok');
      const { fields } = await host.request('status');
      expect([fields.u8(), fields.u8(), fields.u8()]).to.deep.equal([0, 0, 9]);
      for (const command of ['stat', 'checksum', 'makeFolder', 'remove', 'space', 'reload']) {
        expect(await host.statusOf(command, text('/a')), command).to.equal('no-card');
      }
      expect(await host.statusOf('list', u32(0), text('/'))).to.equal('no-card');
      expect(await host.upload('/a', new Uint8Array(1))).to.equal('no-card');
    });

    it('sets the clock, past 2038 too', async () => {
      const host = await connect();
      await host.request('setClock', u32(4_000_000_000));
      expect(host.display.globals().clockSetTo).to.equal(4_000_000_000);
    });

    it('takes up the time zone, and asks for the weather only when its settings change', async () => {
      const host = await connect({ card: makeCard({ '/variables/country.txt': 'BR' }) });
      const reloadAfter = async (name, value) => {
        await host.upload(`/variables/${name}.txt`, Buffer.from(value));
        expect(await host.statusOf('reload')).to.equal('ok');
        const { passes } = host.display.globals();
        return host.display.waitForGlobals((now) => now.passes > passes + 1);
      };
      expect(await reloadAfter('timeZone', '<-03>3')).to.include({
        timeZone: '<-03>3',
        weatherRequests: 1,
      });
      expect(await reloadAfter('location', 'S%C3%A3o%20Paulo')).to.include({
        location: 'S%C3%A3o%20Paulo',
        country: 'BR',
        weatherRequests: 2,
      });
      expect((await reloadAfter('timeZone', '')).timeZone).to.match(/^CET-1CEST,/);
    });

    it('plays a replaced picture with its new frame count, and keeps the weather', async () => {
      const picture = (frames) => Buffer.concat([u32(110), u32(110), u32(frames)]);
      const card = makeCard({ '/variables/imagePath.txt': '/a.rdc', '/a.rdc': picture(3) });
      const host = await connect({ card });
      await host.request('setMode', u8(5));
      await host.display.waitForGlobals(({ frameCount }) => frameCount === 3);
      await host.upload('/a.rdc', picture(8));
      const after = await host.display.waitForGlobals(({ frameCount }) => frameCount === 8);
      expect(after.temperature).to.equal('21.5');
    });
  });
}
