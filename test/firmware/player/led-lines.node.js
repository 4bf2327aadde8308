import { PLAYER_FILE } from '../../../src/player/player-file.ts';
import { expect } from '../../support/expect.js';
import { useWorkbench } from '../workbench.js';
import { noise } from './frames.js';

const PICTURE = { '/variables/imagePath.txt': '/a.rdc', '/a.rdc': noise(5) };
const NIGHT = { [PLAYER_FILE]: 'rd-player 1\nhours 00:00 12:00 dark' };

describe('The LED lines of the Pico display', () => {
  const { makeCard, start } = useWorkbench({
    binding: 'pico',
    player: true,
    steppedClock: true,
    quiet: true,
    loopMs: 5,
    date: Date.parse('2027-01-05T03:00Z') / 1000,
  });

  /** Checks five frames against the firmware's own lines, and gives the globals after them. */
  async function play(display) {
    let globals;
    for (let frame = 0; frame < 5; frame++) {
      globals = await display.run(100);
      expect(globals.wrongFlashes).to.equal(0);
      expect(globals.litFlashes).to.be.above(5000);
    }
    return globals;
  }

  async function startPlaying(leds) {
    const display = await start({ leds, card: makeCard(PICTURE), webMode: 5 });
    await display.run(1500);
    return display;
  }

  for (const leds of ['stock', 'rewired']) {
    it(`are the ${leds} firmware’s, ten times a second`, async () => {
      const display = await startPlaying(leds);
      const before = await play(display);
      const { playerFrames, frameMs } = await display.run(2000);
      expect((frameMs - before.frameMs) / (playerFrames - before.playerFrames)).to.be.within(
        99,
        101,
      );
    });
  }

  it('are left to a firmware that mirrors the picture', async () => {
    await play(await startPlaying('mirrored'));
  });

  it('are left to a firmware that dims, once it does', async () => {
    const display = await startPlaying('dimming');
    await display.change({ webBrightness: 20 });
    await display.run(500);
    await play(display);
  });

  for (const leds of ['stock', 'mirrored']) {
    it(`light nothing in dark hours, with the ${leds} firmware`, async () => {
      const display = await start({ leds, card: makeCard(NIGHT) });
      expect(await display.run(1000)).to.include({ litFlashes: 0 });
    });
  }
});
