import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { u32, u8 } from '../../../src/link/protocol/fields.ts';
import { PLAYER_FILE } from '../../../src/player/player-file.ts';
import { expect } from '../../support/expect.js';
import { CORES, sealed, useWorkbench } from '../workbench.js';
import { displayOf, noise, previewCrc } from './frames.js';
import { readStatus } from './status.js';

const SETTINGS = '/.rdlink/settings';
const RESUME = 255;
const SUNRISE = noise(1);

const secondsOf = (time) => Date.parse(time) / 1000;

for (const binding of CORES) {
  describe(`The player’s hours on ${binding}`, () => {
    const defaults = { binding, player: true, steppedClock: true, quiet: true, loopMs: 110 };
    const { makeCard, connect } = useWorkbench(defaults);
    const BLACK = previewCrc(displayOf(binding), { mode: 5 });

    /** A display in Berlin whose ordinary look is mode 1 at 60. */
    async function play(lines, time) {
      const card = makeCard({
        [PLAYER_FILE]: ['rd-player 1', ...lines].join('\n'),
        [SETTINGS]: sealed([1, 1, 60]),
        '/variables/timeZone.txt': 'CET-1CEST,M3.5.0,M10.5.0/3',
        '/sunrise.rdc': SUNRISE,
      });
      const host = await connect({ card, date: time ? secondsOf(time) : 0 });
      const { display } = host;
      /** The mode and what the LEDs get, a moment later. */
      const showing = async () => {
        const { mode, ledBrightness, frameCrc } = await display.run(300);
        return [mode, frameCrc === BLACK ? 'dark' : ledBrightness];
      };
      const showingAt = async (later, offset = 0) => {
        await display.skip((secondsOf(later) + offset - display.globals().frameDate) * 1000);
        return showing();
      };
      const saved = () => [...readFileSync(join(card, SETTINGS)).subarray(1, 3)];
      await showing();
      return { host, display, showing, showingAt, saved };
    }

    const DAY = [
      'play 60 mode 3',
      'hours 22:00 07:00 10 mode 2',
      'hours 02:30 05:15 dark',
      'hours 07:00 08:31 90 /sunrise.rdc',
      'hours 12:00 12:01 100 /gone.rdc',
    ];

    async function expectBoundaries(start, first, boundaries) {
      const { display, showingAt } = await play(DAY, start);
      let before = first;
      for (const [time, ...after] of boundaries) {
        expect(await showingAt(time, -2), `before ${time}`).to.deep.equal(before);
        expect(await showingAt(time), time).to.deep.equal(after);
        before = after;
      }
      expect(display.globals()).to.include({ cardSteps: 0, stockFrames: 0 });
    }

    it('meet each boundary of the day that summer time begins', () =>
      expectBoundaries(
        '2027-03-27T21:00+01:00',
        [3, 60],
        [
          ['2027-03-27T22:00+01:00', 2, 10],
          ['2027-03-28T00:00+01:00', 2, 10],
          // There is no 02:30 in this night.
          ['2027-03-28T03:00+02:00', 3, 'dark'],
          ['2027-03-28T05:15+02:00', 2, 10],
          ['2027-03-28T07:00+02:00', 5, 90],
          ['2027-03-28T08:31+02:00', 3, 60],
          ['2027-03-28T12:00+02:00', 3, 100],
          ['2027-03-28T12:01+02:00', 3, 60],
          ['2027-03-28T22:00+02:00', 2, 10],
        ],
      ));

    it('follow the wall clock through the hour that comes twice', () =>
      expectBoundaries(
        '2027-10-31T01:00+02:00',
        [2, 10],
        [
          ['2027-10-31T02:30+02:00', 3, 'dark'],
          ['2027-10-31T02:00+01:00', 2, 10],
          ['2027-10-31T02:30+01:00', 3, 'dark'],
        ],
      ));

    it('go on when the card is pulled, and keep the night dark', async () => {
      const { display, showingAt } = await play(DAY, '2027-01-05T03:00+01:00');
      await display.change({ cardPulled: true });
      expect(await showingAt('2027-01-05T04:00+01:00')).to.deep.equal([3, 'dark']);
      expect(await showingAt('2027-01-05T05:15+01:00')).to.deep.equal([2, 10]);
      // The picture of these hours is gone, so the playlist shows.
      expect(await showingAt('2027-01-05T07:00+01:00')).to.deep.equal([3, 90]);
    });

    it('do not apply until the time is known', async () => {
      const { host, showing } = await play(['hours 00:00 06:00 dark']);
      expect(await showing()).to.deep.equal([1, 60]);
      await host.request('setClock', u32(secondsOf('2027-01-05T01:00+01:00')));
      expect(await showing()).to.deep.equal([1, 'dark']);
    });

    it('yield to the app until the next boundary, and keep its change as ordinary', async () => {
      const { host, showing, showingAt, saved } = await play(DAY, '2027-01-05T23:00+01:00');
      expect(await readStatus(host)).to.include({ mode: 1, brightness: 60, playing: 1 });
      await host.request('setBrightness', u8(80));
      expect(await showing()).to.deep.equal([2, 80]);
      await host.request('setMode', u8(0));
      await host.request('reload');
      expect(await readStatus(host)).to.include({ mode: 0, brightness: 80, playing: 0 });
      expect(await showingAt('2027-01-06T02:29+01:00')).to.deep.equal([0, 80]);
      expect(await showingAt('2027-01-06T05:15+01:00', -5)).to.deep.equal([3, 'dark']);
      expect(await showingAt('2027-01-06T09:00+01:00')).to.deep.equal([3, 80]);
      expect(saved()).to.deep.equal([0, 80]);
    });

    it('yield to the display’s own page, without saving what it set in the night', async () => {
      const { display, showing, showingAt, saved } = await play(DAY, '2027-01-05T03:00+01:00');
      await display.change({ webMode: 0 });
      expect(await showing()).to.deep.equal([0, 60]);
      await display.change({ webBrightness: 15 });
      await display.run(2000);
      expect(await showingAt('2027-01-05T05:14+01:00')).to.deep.equal([0, 15]);
      expect(await showingAt('2027-01-05T09:00+01:00')).to.deep.equal([3, 60]);
      expect(saved()).to.deep.equal([1, 60]);

      await display.change({ webBrightness: 250 });
      await display.run(2000);
      expect(await showing()).to.deep.equal([3, 100]);
      expect(saved()).to.deep.equal([1, 100]);
    });

    it('without any, leave a chosen mode until the playlist is asked for or changed', async () => {
      const { host, showing, showingAt } = await play(['play 5 mode 2'], '2027-01-05T12:00Z');
      await host.request('setMode', u8(0));
      expect(await showingAt('2027-01-07T12:00Z')).to.deep.equal([0, 60]);
      await host.request('setMode', u8(RESUME));
      expect(await showing()).to.deep.equal([2, 60]);
      await host.request('setMode', u8(0));
      await host.upload(PLAYER_FILE, Buffer.from('rd-player 1\nplay 5 mode 3'));
      expect(await showing()).to.deep.equal([3, 60]);
    });

    it('leave the ordinary mode where the playlist is off, or nothing of it is there', async () => {
      for (const lines of [['play 5 mode 2', 'playlist off'], ['play 5 /gone.rdc']]) {
        const { host, showing } = await play(lines);
        expect(await showing()).to.deep.equal([1, 60]);
        expect(await readStatus(host)).to.include({ playing: 0 });
      }
    });
  });
}
