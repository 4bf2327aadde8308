import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CardError } from '../../src/card/card-error.ts';
import { Command } from '../../src/link/protocol/codes.ts';
import { concatBytes, sameBytes } from '../../src/support/bytes.ts';
import { buildHostDisplay, POWER_CUT } from '../firmware/host-display.js';
import { expect, expectSameBytes } from '../support/expect.js';
import { randomBytes, seededRandom } from '../support/random.js';
import { connectionOf } from './support/cable.js';
import { startHostDevice } from './support/host-device.js';
import { FAULTS, noise } from './support/noise.js';
import { QUICK, Wire } from './support/wire.js';

const OLD = randomBytes(3000);
const NEIGHBOUR = randomBytes(700, 2);

/** Half of it compresses, so that both encodings are at risk. */
const newFile = (seed, size = 16_000) =>
  concatBytes([randomBytes(size / 2, seed), randomBytes(size / 2, seed)]);

for (const binding of ['esp32-usbcdc', 'pico']) {
  describe(`The app and RdLink on ${binding}`, () => {
    let device;
    let wire;

    before(function () {
      this.timeout(600_000);
      return buildHostDisplay(binding);
    });

    async function start(settings) {
      device = await startHostDevice({ binding, ...settings });
      mkdirSync(join(device.folder, 'images'));
      device.putFile('/images/a.rdc', OLD);
      device.putFile('/images/neighbour.rdc', NEIGHBOUR);
      wire = new Wire(device);
      return connectionOf(wire.openCable({ ...QUICK, restartMs: 1 }));
    }

    async function stop() {
      await wire.close();
      await device.stop();
    }

    afterEach(stop);

    const onCard = (name) => readFileSync(join(device.folder, 'images', name));

    function expectCardToHold(bytes) {
      expect(readdirSync(join(device.folder, 'images'))).to.have.members([
        'a.rdc',
        'neighbour.rdc',
      ]);
      expectSameBytes(onCard('a.rdc'), bytes);
      expectSameBytes(onCard('neighbour.rdc'), NEIGHBOUR);
    }

    /** Runs `attempt` on a fresh display for each step that a replace takes on the card. */
    async function atEveryStep(option, attempt) {
      const file = newFile(3);
      await (await start()).card.write('/images/a.rdc', file);
      const steps = device.globals().cardSteps;
      expect(steps).to.be.above(5);
      for (let step = 1; step <= steps; step++) {
        await stop();
        await attempt((await start({ [option]: step })).card, file);
      }
    }

    const mixes = Object.entries(FAULTS).map(([name, fault]) => [name, [fault]]);
    mixes.push(['dropped, flipped, repeated and replayed', Object.values(FAULTS)]);

    for (const [index, [name, faults]] of mixes.entries()) {
      it(`do everything exactly once, although bytes are ${name}`, async () => {
        const { card } = await start();
        wire.toDisplay = noise({ faults, every: 3000, seed: index });
        wire.toHost = noise({ faults, every: 3000, seed: 100 + index });
        for (const seed of [1, 2]) {
          const file = newFile(seed);
          await card.write('/images/b.rdc', file);
          // Either of these would fail if it were applied twice.
          await card.remove('/images/a.rdc');
          await card.rename('/images/b.rdc', '/images/a.rdc');
          expectCardToHold(file);
          expectSameBytes(await card.read('/images/a.rdc'), file);
        }
        expect(Math.min(wire.toDisplay.count, wire.toHost.count), 'faults').to.be.above(0);
      });
    }

    it('finish a write that is unplugged at any byte', async () => {
      const { card } = await start();
      let cuts = 0;
      for (let seed = 1; seed <= 12; seed++) {
        const file = newFile(seed);
        const random = seededRandom(seed);
        const [direction, span] = seed % 2 ? ['toDisplay', 8000] : ['toHost', 100];
        let left = Math.floor(random() * span);
        wire[direction] = (bytes, deliver) => {
          deliver(bytes.subarray(0, left));
          if ((left -= bytes.length) > 0) return;
          wire.mend();
          wire.replug();
          cuts++;
        };
        await card.write('/images/a.rdc', file);
        expectCardToHold(file);
      }
      expect(cuts).to.equal(12);
    });

    it('do not repeat a removal whose answer was lost with the cable', async () => {
      const { card } = await start();
      wire.before(Command.remove, 1, () => wire.replug());
      await expect(card.remove('/images/a.rdc')).to.be.rejectedWith('link/interrupted');
      expect(await card.list('/images')).to.have.length(2);
    });

    it('refuse a file that does not fit, keep the old one, and free the room', async () => {
      const { card } = await start({ capacity: 40_000 });
      const error = await expect(card.write('/images/a.rdc', newFile(1, 80_000))).to.be.rejected;
      expect(error).to.include({ kind: 'full', path: '/images/a.rdc' });
      expectCardToHold(OLD);
      await card.write('/images/a.rdc', newFile(2, 30_000));
      expectCardToHold(newFile(2, 30_000));
    });

    it('keep a whole file through a power cut at every step, and finish the write', () =>
      atEveryStep('cutAtStep', async (card, file) => {
        const writing = card.write('/images/a.rdc', file);
        expect(await device.exited).to.equal(POWER_CUT);
        wire.unplug();
        await device.powerCycle({ cutAtStep: 0 });
        const inspection = new Wire(device);
        const found = await (await connectionOf(inspection.openCable())).card.read('/images/a.rdc');
        await inspection.close();
        expectCardToHold(sameBytes(found, OLD) ? OLD : file);
        wire.plug(device);
        await writing;
        expectCardToHold(file);
      }));

    for (const [option, fault] of [
      ['failAtStep', 'fails'],
      ['corruptAtStep', 'silently stores a wrong bit'],
    ]) {
      it(`never report a false success when the card ${fault} at any step`, async () => {
        const failures = [];
        await atEveryStep(option, async (card, file) => {
          const error = await card.write('/images/a.rdc', file).catch((error) => error);
          const found = await card.read('/images/a.rdc');
          if (error) failures.push(error);
          expectCardToHold(error && sameBytes(found, OLD) ? OLD : file);
        });
        expect(failures).to.not.have.length(0);
        for (const error of failures) expect(error).to.be.instanceOf(CardError);
      });
    }

    it('work without a card, and say that there is none', async () => {
      const { card, control } = await start({ card: '' });
      await control.setBrightness(20);
      expect(await control.status()).to.include({ hasCard: false, brightness: 20 });
      await expect(card.list('/')).to.be.rejectedWith('card/no-card');
      await expect(card.write('/a.rdc', OLD)).to.be.rejectedWith('card/no-card');
    });

    it('say that a setting is not saved where the card is full', async () => {
      const { control } = await start({ capacity: 1000 });
      await expect(control.setMode(2)).to.be.rejectedWith('link/not-saved');
      expect(await control.status()).to.include({ mode: 2 });
    });
  });
}
