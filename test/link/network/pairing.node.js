import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PairAction, Status } from '../../../src/link/protocol/codes.ts';
import { text, u8 } from '../../../src/link/protocol/fields.ts';
import { buildHostDisplay } from '../../firmware/host-display.js';
import { RawHost } from '../../firmware/raw-host.js';
import { pairOverUsb } from '../../firmware/virtual-display.js';
import { contentsOf, CORES, sealed, useWorkbench } from '../../firmware/workbench.js';
import { expect, expectProblem } from '../../support/expect.js';
import { connectionOf } from '../support/cable.js';
import { startHostDevice } from '../support/host-device.js';
import { RawCaller } from '../support/raw-caller.js';
import { openPort, useVirtualDisplays } from '../support/virtual-bench.js';
import { Wire } from '../support/wire.js';

const SEED = new Uint8Array(32);

for (const binding of CORES) {
  describe(`Pairing on ${binding}`, () => {
    before(function () {
      this.timeout(600_000);
      return buildHostDisplay(binding);
    });

    const workbench = useWorkbench({ binding });
    const { start } = useVirtualDisplays({ binding });
    const flashFile = () => join(workbench.makeCard(), 'flash');

    it('is off at first, and listens under its name only while there is a key', async () => {
      const display = await workbench.start();
      expect(await display.run(20)).to.include({ port: 0, mdnsName: '' });
      const pairing = await pairOverUsb(display);
      if (binding !== 'pico') expect(display.globals().mdnsName).to.equal(pairing.hostName);
      const host = new RawHost(display);
      await host.hello();
      expect(await host.statusOf('pair', u8(PairAction.eraseKey))).to.equal('ok');
      expect(await display.run(1)).to.include({ port: 0, mdnsName: '' });
      await expectProblem(openPort(pairing), 'link/network-unreachable');
    });

    it('shuts out the old key when it is replaced', async () => {
      const display = await start();
      const replaced = await pairOverUsb(display, PairAction.replaceKey);
      await expectProblem(openPort(display), 'link/network-wrong-key');
      expect((await openPort(replaced)).hostName).to.equal(display.hostName);
    });

    it('makes a new key even from the same bytes of a host', async () => {
      const host = await workbench.connect();
      const replace = async () =>
        (await host.request('pair', u8(PairAction.replaceKey), SEED)).fields.rest().slice(-32);
      expect(await replace()).to.not.deep.equal(await replace());
      expect(await host.statusOf('pair', u8(PairAction.replaceKey))).to.equal('badRequest');
      expect(await host.statusOf('pair', u8(4))).to.equal('badRequest');
    });

    it('keeps the key in the flash through a power cut, and nothing on the card', async () => {
      const file = flashFile();
      const first = await start({ flashFile: file });
      const record = sealed([1], Buffer.from(first.key, 'hex'));
      expect(readFileSync(file).subarray(-record.length)).to.deep.equal(record);
      expect(contentsOf(first.card)).to.deep.equal({});
      expect((await start({ flashFile: file })).key).to.equal(first.key);
    });

    it('takes a damaged key, or one of a newer version, for none', async () => {
      const key = Buffer.alloc(32, 7);
      const records = [sealed([1], key), sealed([2], key), sealed([1], key).fill(0, 5, 6)];
      const listens = [];
      for (const record of records) {
        const file = flashFile();
        const before = Buffer.alloc(binding === 'pico' ? 4096 - record.length : 0);
        writeFileSync(file, Buffer.concat([before, record]));
        listens.push((await (await workbench.start({ flashFile: file })).run(20)).port > 0);
      }
      expect(listens).to.deep.equal([true, false, false]);
    });

    it('does not claim a key that the flash has not kept', async () => {
      const device = await startHostDevice({ binding, flashWornOut: true });
      const wire = new Wire(device);
      try {
        const { control } = await connectionOf(wire.openCable());
        await expectProblem(control.pair(), 'link/key-not-stored');
        expect(await control.pairing()).to.include({ paired: false });
      } finally {
        await wire.close();
        await device.stop();
      }
    });

    it('and the network are out of reach over Wi-Fi', async () => {
      const display = await start();
      const { joins } = display.globals();
      const caller = await RawCaller.admitted(display);
      for (const action of Object.values(PairAction)) {
        expect(await caller.request('pair', u8(action), SEED)).to.equal(Status.needsCable);
      }
      expect(await caller.request('scan')).to.equal(Status.needsCable);
      expect(await caller.request('join', text('Other'), text(''))).to.equal(Status.needsCable);
      expect(display.globals().joins).to.equal(joins);
      expect((await pairOverUsb(display)).key).to.equal(display.key);
    });

    if (binding === 'pico') {
      it('leaves the rest of the EEPROM to the owner’s code', async () => {
        const file = flashFile();
        writeFileSync(file, 'the owner’s');
        await start({ flashFile: file });
        expect(readFileSync(file, 'utf8')).to.match(/^the owner’s/);
      });
    }
  });
}
