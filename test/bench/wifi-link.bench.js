import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { LIVE_FRAME_BYTES } from '../../src/link/protocol/codes.ts';
import { noise } from '../firmware/player/frames.js';
import { connectionOf } from '../link/support/cable.js';
import { startHostDevice } from '../link/support/host-device.js';
import { startWifiDevice } from '../link/support/wifi-device.js';
import { Wire } from '../link/support/wire.js';
import { expect, expectSameBytes } from '../support/expect.js';
import { randomBytes } from '../support/random.js';
import { slowLine } from './slow-line.js';

const NETWORK = { bytesPerSecond: 500_000, latencyMs: 5, packetBytes: 1436 };
const IMAGE_MODE = 5;
/** A frame takes 73 ms from the card. The pass's 40 ms stand for sending it to the LED chip. */
const DISPLAY = {
  sanitised: false,
  player: true,
  quiet: true,
  cardSpeed: 250_000,
  loopMs: 40,
  files: { '/playing.rdc': noise(10), '/variables/imagePath.txt': '/playing.rdc' },
};
const FRAME_MS = 100;

describe('A spinning display, on a modelled network and card', () => {
  const cleanUps = [];

  afterEach(async () => {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  });

  /** It plays an animation from its card. */
  async function connect(start) {
    const device = await start(DISPLAY);
    const wire = new Wire(device);
    cleanUps.push(device.stop, () => wire.close());
    Object.assign(wire, { toDisplay: slowLine(NETWORK), toHost: slowLine(NETWORK) });
    const { card, control } = await connectionOf(wire.openCable({}));
    await control.setMode(IMAGE_MODE);
    await sleep(500);
    return { device, card, control };
  }

  /** Gives the rate until the file is verified in place, and the longest gap between frames. */
  async function upload({ device, card }) {
    const file = randomBytes(1_000_000);
    const shownAt = new Set();
    const watch = setInterval(() => shownAt.add(device.globals().frameMs), 10);
    await sleep(3 * FRAME_MS);
    const start = performance.now();
    await card.write('/new.bin', file);
    const rate = file.length / (performance.now() - start);
    await sleep(3 * FRAME_MS);
    clearInterval(watch);
    expectSameBytes(readFileSync(join(device.folder, 'new.bin')), file);
    const times = [...shownAt];
    return { rate, gap: Math.max(...times.slice(1).map((time, index) => time - times[index])) };
  }

  it('keeps its frames under 250 ms apart in an upload, at half the rate or better', async () => {
    // With the motor off, the cable is in. Here it is as fast as the network.
    const stopped = await upload(await connect(startHostDevice));
    const spinning = await upload(await connect(startWifiDevice));
    const share = spinning.rate / stopped.rate;
    for (const [name, { rate, gap }] of Object.entries({ stopped, spinning })) {
      console.log(`    1 MB, ${name}: ${rate.toFixed(1)} KB/s, frames up to ${gap} ms apart`);
    }
    console.log(`    Spinning keeps ${share.toFixed(3)} of the rate`);
    expect(spinning.gap).to.be.below(250);
    expect(share).to.be.at.least(0.5);
  });

  it('shows a change within 300 ms, amid an animation that cannot be compressed', async () => {
    const { device, control } = await connect(startWifiDevice);
    let seed = 0;
    const newFrame = () => randomBytes(LIVE_FRAME_BYTES, ++seed).map((byte) => byte & 0x77);
    const delays = [];
    for (let round = 0; round < 20; round++) {
      const [before, changed] = [newFrame(), newFrame()];
      // The worst moment for a change: the frame before has only just set out.
      const start = performance.now();
      await Promise.all([control.showFrame(before), control.showFrame(changed)]);
      delays.push(performance.now() - start);
      expectSameBytes(device.display.frame(), changed);
      await sleep(round * 5);
    }
    delays.sort((a, b) => a - b);
    const [median, longest] = [delays[delays.length / 2], delays.at(-1)];
    console.log(`    To the LEDs: ${median.toFixed(0)} ms, and at most ${longest.toFixed(0)} ms`);
    expect(longest).to.be.below(300);
  });
});
