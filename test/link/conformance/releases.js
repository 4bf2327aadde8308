// Owners update the app and the firmware at different times, so each must work with the other's past.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { RDLINK_VERSION } from '../../../src/link/protocol/codes.ts';
import { unpackRelease } from '../../firmware/releases/unpack.js';
import { typedCredentials } from '../../support/credentials.js';
import { expect, expectSameBytes } from '../../support/expect.js';
import { randomBytes } from '../../support/random.js';
import { connectionOf } from '../support/cable.js';
import { startHostDevice } from '../support/host-device.js';
import { QUICK, Wire } from '../support/wire.js';

const HOME = { name: 'Home', password: 'right password' };

/** `app` and `rdLink` are releases. Without one, that side is the present code. */
export async function checkTogether({ app, rdLink = '', binding }) {
  // From its access point, a Pico with 1.0.0 cannot join.
  const files = { '/variables/ssid.txt': HOME.name, '/variables/password.txt': HOME.password };
  const player = rdLink !== '1.0.0';
  const device = await startHostDevice({
    binding,
    release: rdLink,
    player,
    files,
    networks: [HOME],
  });
  const cable = app ? await openReleasedCable(app, device) : new Wire(device).openCable();
  try {
    const credentials = app === '1.0.0' ? HOME : typedCredentials(HOME);
    const { libraryVersion } = await useEverything(cable, device, credentials);
    expect(libraryVersion).to.equal(rdLink || RDLINK_VERSION);
  } finally {
    await cable.close();
    await device.stop();
  }
}

async function openReleasedCable(release, device) {
  const load = (path) => import(pathToFileURL(join(unpackRelease(release), 'src/link', path)));
  const [{ LinkCable }, { Port }] = await Promise.all(['link-cable.ts', 'ports/port.ts'].map(load));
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
async function useEverything(cable, device, credentials) {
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
