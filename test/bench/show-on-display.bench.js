import { setTimeout as sleep } from 'node:timers/promises';
import { decodeFrame } from '../../src/rdc/codec.ts';
import { control, gif, image } from '../convert/support/gif.js';
import { add, unfold, upload } from '../e2e/images/studio.js';
import { field, goTo, seeStatus } from '../e2e/support/app.js';
import { ADDRESSES } from '../e2e/support/home-network.js';
import { useHomeNetwork } from '../e2e/wifi/support.js';
import { expect } from '../support/expect.js';
import { randomBytes } from '../support/random.js';
import { slowLine } from './slow-line.js';

/** As in wifi-link.bench.js, which times the link alone. */
const NETWORK = { bytesPerSecond: 500_000, latencyMs: 5, packetBytes: 1436 };
const DISPLAY = { sanitised: false, cardSpeed: 250_000, loopMs: 40 };
const SIZE = { width: 110, height: 110 };
const ROUNDS = 20;

/** Twenty frames of noise, which the link can hardly compress. The upper half is the redder. */
function noisyAnimation() {
  const palette = Array.from({ length: 256 }, (_, index) => [
    (index & 128) + (index & 1) * 127,
    ((index >> 1) & 7) * 36,
    ((index >> 4) & 7) * 36,
  ]);
  const frames = Array.from({ length: 20 }, (_, seed) => {
    const noise = randomBytes(110 * 110, seed + 1);
    const indices = noise.map((byte, at) => (byte & 127) + (at < noise.length / 2 ? 128 : 0));
    return [control(), image({ ...SIZE, indices, codeSize: 8 })];
  });
  return upload('noise.gif', gif({ ...SIZE, palette }, frames.flat()));
}

function isUpsideDown({ display }) {
  const frame = decodeFrame(display.frame(), SIZE);
  const redIn = (y) => Array.from({ length: 60 }, (_, x) => frame[3 * (110 * y + 25 + x)]);
  const [above, below] = [35, 75].map((y) => redIn(y).reduce((sum, level) => sum + level));
  return below > above;
}

describe('“Show on display” in the built app, on a modelled network and card', () => {
  const home = useHomeNetwork();

  it('has a control’s change in the bitmap within 300 ms, amid an animation', async () => {
    home.network.line = () => slowLine(NETWORK);
    const device = await home.network.startDisplay(ADDRESSES[0], DISPLAY);
    const { page } = await home.join(device, { pseudo: false, reducedMotion: 'no-preference' });
    await goTo(page, 'Images');
    await add(page, noisyAnimation());
    await unfold(page, 'Position');
    await field(page, 'Show on display').check();
    const slider = await field(page, 'Rotation').elementHandle();

    const delays = [];
    for (let round = 0; round < ROUNDS; round++) {
      await seeStatus(page, '20 frames');
      // Each round meets the animation at another point between two frames.
      await sleep(500 + 7 * round);
      const turned = round % 2 === 0;
      expect(isUpsideDown(device)).to.equal(!turned);
      const changing = slider.evaluate(
        (input, degrees) => {
          const changedAt = Date.now();
          input.value = degrees;
          input.dispatchEvent(new Event('input', { bubbles: true }));
          return changedAt;
        },
        turned ? 180 : 0,
      );
      while (isUpsideDown(device) !== turned) await sleep(3);
      delays.push(Date.now() - (await changing));
    }
    delays.sort((a, b) => a - b);
    console.log(`    From the control: ${delays[ROUNDS / 2]} ms, and at most ${delays.at(-1)} ms`);
    expect(delays.at(-1)).to.be.below(300);
  });
});
