// Owners update the app and the firmware at different times, so each must work with the other's past.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { typedCredentials } from '../../src/settings/wifi/wifi.ts';
import { unpackRelease } from '../firmware/releases/unpack.js';
import { expect, expectSameBytes } from '../support/expect.js';
import { randomBytes } from '../support/random.js';
import { checkJoin, JOIN_CASES } from './conformance/wifi.js';
import { connectionOf } from './support/cable.js';
import { startHostDevice } from './support/host-device.js';
import { QUICK, Wire } from './support/wire.js';

const RELEASE = '1.0.0';
const HOME = { name: 'Home', password: 'right password' };

describe(`Release ${RELEASE}`, () => {
  let device;
  let cable;

  afterEach(async () => {
    await cable?.close();
    await device?.stop();
    cable = device = undefined;
  });

  async function openReleasedCable() {
    const load = (path) => import(pathToFileURL(join(unpackRelease(RELEASE), 'src/link', path)));
    const [{ LinkCable }, { Port }] = await Promise.all(
      ['link-cable.ts', 'ports/port.ts'].map(load),
    );
    let unsubscribe;
    const transport = {
      readable: new ReadableStream({
        start: (incoming) =>
          (unsubscribe = device.output.subscribe((bytes) => incoming.enqueue(bytes))),
        cancel: () => unsubscribe(),
      }),
      writable: new WritableStream({ write: device.write }),
      close: async () => {},
    };
    return new LinkCable(new Port(transport, {}), undefined, { timing: QUICK });
  }

  /** Sends every command. Gives the status after a restart. */
  async function useEverything(credentials) {
    const { card, control } = await connectionOf(cable);
    const file = randomBytes(30_000);
    await card.makeFolder('/images');
    await card.write('/images/a.bin', file);
    await card.write('/images/a.bin', file);
    await card.rename('/images/a.bin', '/images/b.bin');
    expectSameBytes(readFileSync(join(device.folder, 'images/b.bin')), file);
    expectSameBytes(await card.read('/images/b.bin'), file);
    expect(await card.list('/images')).to.deep.equal([
      { name: 'b.bin', kind: 'file', size: file.length },
    ]);
    await card.remove('/images/b.bin');
    expect(await card.stat('/images/b.bin')).to.equal(undefined);
    expect((await card.space()).total).to.equal(128 * 2 ** 20);

    expect(await control.scan()).to.have.length(1);
    expect(await control.join(credentials)).to.deep.equal({
      joined: true,
      address: '192.168.1.56',
    });
    await control.setClock(new Date(2_000_000_000_000));
    expect(device.globals().clockSetTo).to.equal(2_000_000_000);
    await control.reloadSettings();
    await control.setMode(2);
    await control.setBrightness(70);
    await control.restart();
    const status = await control.status();
    expect(device.globals().restarts).to.equal(1);
    expect(status).to.include({ hasCard: true, mode: 2, brightness: 70 });
    return status;
  }

  it('of the app works with the present RdLink and its player', async () => {
    device = await startHostDevice({ player: true, networks: [HOME] });
    cable = await openReleasedCable();
    expect((await useEverything(HOME)).libraryVersion).to.not.equal(RELEASE);
  });

  it('of RdLink works with the present app', async () => {
    device = await startHostDevice({ release: RELEASE, networks: [HOME] });
    cable = new Wire(device).openCable();
    expect((await useEverything(typedCredentials(HOME))).libraryVersion).to.equal(RELEASE);
  });

  // These hold the models to what the real cores do with it.
  const FAULTS = {
    'esp32-usbcdc': ['a router that refuses the right password once'],
    pico: Object.keys(JOIN_CASES).filter((name) => !name.startsWith('a joined display')),
    'pico-old': Object.keys(JOIN_CASES),
  };

  for (const [binding, faults] of Object.entries(FAULTS)) {
    it(`of RdLink fails the Wi-Fi conformance on ${binding}`, async () => {
      const failed = [];
      for (const [name, joinCase] of Object.entries(JOIN_CASES)) {
        await checkJoin({ binding, release: RELEASE }, joinCase).catch((error) => {
          if (error.name !== 'AssertionError') throw error;
          failed.push(name);
        });
      }
      expect(failed).to.deep.equal(faults);
    });
  }
});
