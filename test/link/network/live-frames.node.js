import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Encoding, LIVE_FRAME_BYTES, Status } from '../../../src/link/protocol/codes.ts';
import { u16, u8 } from '../../../src/link/protocol/fields.ts';
import { contentsOf, CORES } from '../../firmware/workbench.js';
import { expect, expectSameBytes } from '../../support/expect.js';
import { randomBytes } from '../../support/random.js';
import { connectionOf } from '../support/cable.js';
import { RawCaller } from '../support/raw-caller.js';
import { useVirtualDisplays } from '../support/virtual-bench.js';
import { startWifiDevice } from '../support/wifi-device.js';
import { Wire } from '../support/wire.js';

const noise = (seed) => randomBytes(LIVE_FRAME_BYTES, seed).map((byte) => byte & 0x77);

for (const binding of CORES) {
  describe(`Live frames on ${binding}`, () => {
    const { start, connect } = useVirtualDisplays({ binding });
    let display;
    let ownScreen;

    beforeEach(async function () {
      // The first run compiles.
      this.timeout(600_000);
      display = await start();
      await display.run(250);
      ownScreen = display.frame();
    });

    async function expectOwnScreen(afterMs = 0) {
      await display.skip(afterMs);
      await display.run(150);
      expectSameBytes(display.frame(), ownScreen);
    }

    it('reach the LEDs one after another, and never the card', async () => {
      const { control, can } = await connect(display);
      const { cardSteps } = display.globals();
      expect(can.showLive).to.equal(true);
      const first = noise(1);
      const shifted = Uint8Array.of(...first.subarray(165), ...first.subarray(0, 165));
      for (const frame of [first, first.with(9000, 0x11), shifted, noise(2), first.map(() => 0)]) {
        await control.showFrame(frame);
        expectSameBytes(display.frame(), frame);
      }
      expect(display.globals().cardSteps).to.equal(cardSteps);
      expect(contentsOf(display.card)).to.deep.equal({});
    });

    it('keep the limits of levels and brightness', async () => {
      const { control } = await connect(display);
      await display.change({ webBrightness: 250 });
      await display.run(20);
      await control.showFrame(new Uint8Array(LIVE_FRAME_BYTES).fill(0xf9));
      expectSameBytes(display.frame(), new Uint8Array(LIVE_FRAME_BYTES).fill(0x77));
      expect(display.globals().ledBrightness).to.equal(100);
    });

    it('show in dark hours', async () => {
      mkdirSync(join(display.card, 'variables'));
      const dark = 'rd-player 1\nhours 00:00 12:00 dark\nhours 12:00 00:00 dark\n';
      writeFileSync(join(display.card, 'variables/player.txt'), dark);
      const { control } = await connect(display);
      await display.waitForGlobals(({ ledBrightness }) => ledBrightness === 0);
      await control.showFrame(noise(1));
      expect(display.globals().ledBrightness).to.equal(50);
    });

    it('end within 3 s of the last, and begin again after that', async () => {
      const { control } = await connect(display);
      await control.showFrame(noise(1));
      await display.skip(1000);
      await display.run(150);
      expectSameBytes(display.frame(), noise(1));
      await expectOwnScreen(1600);
      await control.showFrame(noise(1));
      expectSameBytes(display.frame(), noise(1));
    });

    it('end at once when told, and when the connection drops', async () => {
      const { control, cable } = await connect(display);
      await control.showFrame(noise(1));
      await control.endShow();
      await expectOwnScreen();
      await control.showFrame(noise(1));
      await cable.close();
      await display.waitForGlobals(({ connections }) => connections === 0);
      await expectOwnScreen();
    });

    it('never show in part, nor hold the disc with parts', async () => {
      const caller = await RawCaller.admitted(display);
      const show = (offset, encoding, data) =>
        caller.request('show', u16(offset), u8(encoding), data);
      const part = noise(1).subarray(0, 1000);
      expect(await show(1000, Encoding.plain, part)).to.equal(Status.badRequest);
      expect(await show(0, Encoding.lz4, [0x10, 1, 2, 0])).to.equal(Status.badRequest);
      expect(await show(0, 2, part)).to.equal(Status.badRequest);
      const { playerFrames } = display.globals();
      for (let offset = 0; offset < 2000; offset += 1000) {
        expect(await show(offset, Encoding.plain, part)).to.equal(Status.ok);
        await display.skip(1400);
      }
      expect((await display.run(150)).playerFrames).to.be.above(playerFrames);
      await expectOwnScreen();
      expect(await show(2000, Encoding.plain, part)).to.equal(Status.badRequest);
    });

    it('cost little when repeated, and survive a loss and a drop', async () => {
      const device = await startWifiDevice({ binding, player: true });
      const wire = new Wire(device);
      try {
        const { control } = await connectionOf(wire.openCable({ reopenMs: 1 }));
        await control.showFrame(noise(1));
        const before = wire.bytesSent;
        await control.showFrame(noise(1));
        expect(wire.bytesSent - before).to.be.below(300);

        let blocks = 0;
        wire.toDisplay = (bytes, deliver) => ++blocks === 3 || deliver(bytes);
        await control.showFrame(noise(2));
        expectSameBytes(device.display.frame(), noise(2));
        wire.replug();
        await control.showFrame(noise(2).with(0, 1));
        expectSameBytes(device.display.frame(), noise(2).with(0, 1));
      } finally {
        await wire.close();
        await device.stop();
      }
    });

    it('need the player', async () => {
      const { can } = await connect(await start({ player: false }));
      expect(can.showLive).to.equal(false);
    });
  });
}
