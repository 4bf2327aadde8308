import { text as textField } from '../../../src/link/protocol/fields.ts';
import { momentOf } from '../../../src/player/moment.ts';
import { parsePlayerFile, PLAYER_FILE } from '../../../src/player/player-file.ts';
import { writeFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '../../support/expect.js';
import { CORES, useWorkbench } from '../workbench.js';
import { displayOf, noise, previewCrc, wipe } from './frames.js';
import { readStatus } from './status.js';

const IMAGE = '/variables/imagePath.txt';
const BACKGROUND = noise(3);
const DATE = Date.parse('2027-11-28T09:47:56Z') / 1000;

for (const binding of CORES) {
  describe(`The player’s frames on ${binding}`, () => {
    const defaults = { binding, player: true, steppedClock: true, quiet: true, loopMs: 30 };
    const { makeCard, start, connect } = useWorkbench(defaults);
    const display = displayOf(binding);
    const BLACK = previewCrc(display, { mode: 5 });

    it('equal the preview’s through a playlist, and keep time on a slow loop', async () => {
      const text = 'rd-player 1\nplay 2 /a.rdc\nplay 9 /gone.rdc\nplay 1 mode 2\nplay 1 /Bär 1.rdc';
      const files = { '/a.rdc': noise(7), '/Bär 1.rdc': noise(4) };
      const card = makeCard({ ...files, [PLAYER_FILE]: text, '/variables/timeZone.txt': 'UTC0' });
      const { programme } = parsePlayerFile(Buffer.from(text));
      const host = await start({ card, loopMs: 270, date: DATE });
      const items = [];
      for (let pass = 0; pass < 20; pass++) {
        // As after a long weather request: several rounds of the list go by unseen.
        if (pass === 16) await host.skip(41_000);
        const { frameCrc, frameMs, frameDate, stockFrames, cardSteps } = await host.run(1);
        const circumstances = { seconds: frameMs / 1000, canPlay: (path) => path in files };
        const { screen, seconds, item } = momentOf(programme, circumstances);
        const shown = { mode: screen.mode ?? 5, file: files[screen.path], date: frameDate };
        const ms = Math.round(seconds * 1000);
        const crc = previewCrc(display, { ...shown, ms, overlay: { timeZone: 'UTC' } });
        expect({ frameCrc, stockFrames, cardSteps }, `at ${frameMs} ms`).to.deep.equal({
          frameCrc: crc,
          stockFrames: 0,
          cardSteps: 0,
        });
        if (items.at(-1) !== item) items.push(item);
      }
      expect(items.slice(0, 4)).to.deep.equal([0, 2, 3, 0]);
    });

    it('equal the preview’s in every mode and format', async () => {
      const still = noise(1);
      const card = makeCard({
        [display.card.homePicture]: still,
        '/html/w_images/01d.rdc': still,
        '/a.rdc': still,
        '/variables/clockFacePath.txt': '/a.rdc',
        '/variables/logoPath.txt': '\ufeff/a.rdc\r\n',
        [IMAGE]: '/a.rdc',
        '/variables/timeZone.txt': 'UTC0',
      });
      const host = await start({ card, date: DATE });
      const choices = ['', 'clock 12\ndate mdy\ntemperature fahrenheit', 'date ymd\nclock 12'];
      for (const choice of choices) {
        const text = Buffer.from(`rd-player 1\n${choice}`);
        writeFileSync(join(card, PLAYER_FILE), text);
        const { formats } = parsePlayerFile(text).programme;
        for (const mode of [1, 2, 3, 4, 5, 0]) {
          await host.change({ webMode: mode });
          await host.skip(4_567_000);
          const { frameCrc, frameDate: date, ssid, ipAddress } = await host.run(200);
          const overlay = { network: ssid, address: ipAddress, timeZone: 'UTC' };
          const crc = previewCrc(display, { mode, file: still, date, formats, overlay });
          expect(frameCrc, `mode ${mode} with ${choice}`).to.equal(crc);
        }
      }
    });

    it('equal the preview’s while a logo turns from light to dark', async () => {
      const file = wipe([63, 58, 63, 20, 63, 100, 50]);
      const card = makeCard({
        [PLAYER_FILE]: 'rd-player 1\nplay 60 mode 3',
        '/variables/logoPath.txt': '/a.rdc',
        '/a.rdc': file,
        '/variables/timeZone.txt': 'UTC0',
      });
      const host = await start({ card, date: DATE, loopMs: 100 });
      for (let frame = 0; frame < 9; frame++) {
        const { frameCrc, frameMs: ms, frameDate: date } = await host.run(1);
        const shown = { mode: 3, file, ms, date, overlay: { timeZone: 'UTC' } };
        expect(frameCrc, `at ${ms} ms`).to.equal(previewCrc(display, shown));
      }
    });

    it('show what they can of a faulty picture, on a cleared screen', async () => {
      const card = makeCard({ [IMAGE]: '/a.rdc', '/a.rdc': BACKGROUND });
      const host = await start({ card, webMode: 5 });
      const show = async (file) => {
        writeFileSync(join(card, '/a.rdc'), file);
        await host.skip(1000);
        return (await host.run(100)).frameCrc;
      };
      const playable = {
        oversized: noise(1, { width: 131, height: 241 }),
        'small, of odd height': noise(1, { width: 31, height: 31 }),
        'too bright': noise(1, { levels: 16 }),
        truncated: noise(2).subarray(0, 30_000),
      };
      for (const [name, file] of Object.entries(playable)) {
        expect(await show(file), name).to.equal(previewCrc(display, { mode: 5, file }));
      }
      for (const file of ['', 'GIF89a is no picture here', BACKGROUND.subarray(0, 9000)]) {
        expect(await show(BACKGROUND)).not.to.equal(BLACK);
        expect(await show(file)).to.equal(BLACK);
      }
      await show(BACKGROUND);
      rmSync(join(card, '/a.rdc'));
      expect(await host.run(200)).to.include({ frameCrc: BLACK, restarts: 0 });
    });

    it('follow a picture that the app replaces, and then deletes, while it plays', async () => {
      const list = 'rd-player 1\nplay 60 /a.rdc\nplay 60 mode 2';
      const host = await connect({ card: makeCard({ [PLAYER_FILE]: list, '/a.rdc': noise(7) }) });
      await host.display.run(500);
      const file = noise(1, { width: 31, height: 31 });
      await host.upload('/a.rdc', file);
      const frameCrc = previewCrc(display, { mode: 5, file });
      expect(await host.display.run(200)).to.include({ frameCrc });
      await host.request('remove', textField('/a.rdc'));
      expect(await host.display.run(1100)).to.include({ mode: 2, restarts: 0 });
    });

    it('come at a rate that it measures, and at most ten a second', async () => {
      const host = await connect({ card: makeCard(), loopMs: 9 });
      expect((await readStatus(host)).rate).to.equal(0);
      await host.display.run(4500);
      expect((await readStatus(host)).rate).to.be.within(990, 1000);
      await host.display.change({ loopMs: 249 });
      await host.display.run(4500);
      expect((await readStatus(host)).rate).to.be.within(395, 405);
    });

    it('stay the player’s where `millis()` changes its sign, and where it wraps', async () => {
      const card = makeCard({ [PLAYER_FILE]: 'rd-player 1\nplay 1 mode 2\nplay 1 mode 3' });
      for (const limit of [2 ** 31, 2 ** 32]) {
        const host = await start({ card, loopMs: 270, startMs: limit - 2000 });
        for (let pass = 0; pass < 16; pass++) {
          const { frameMs, ...globals } = await host.run(1);
          const mode = frameMs % 2000 < 1000 ? 2 : 3;
          expect(globals).to.include({ mode, playerFrames: pass + 1, stockFrames: 0 });
        }
      }
    });

    it('stay the player’s where the firmware’s timer is unsigned', async () => {
      const host = await start({ card: makeCard(), unsignedTimer: true });
      expect((await host.run(2000)).stockFrames).to.be.at.most(1);
    });

    it('are left to the firmware by the three-argument begin', async () => {
      const card = makeCard({ [PLAYER_FILE]: 'rd-player 1\nplay 5 mode 2' });
      const globals = await (await start({ card, player: false })).run(1000);
      expect(globals).to.include({ mode: 0, playerFrames: 0 });
      expect(globals.stockFrames).to.be.above(5);
    });
  });
}
