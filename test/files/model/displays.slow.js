import { FatCard } from '../../../src/boot-rom/fat/fat-card.ts';
import { selfTest } from '../../../src/boot-rom/self-test.ts';
import { exactCard } from '../../../src/card/exact/exact-card.ts';
import { CardImage, FAT16 } from '../../boot-rom/support/card-image.js';
import { RealFolder } from '../../e2e/support/real-folder.js';
import { connectionOf } from '../../link/support/cable.js';
import { startHostDevice } from '../../link/support/host-device.js';
import { Wire } from '../../link/support/wire.js';
import { inReader } from '../../settings/support.js';
import { eventually, expect } from '../../support/expect.js';
import { randomUse } from './random-use.js';

/** The boot ROM's card, straight on the image. The way to its sectors has tests of its own. */
async function fatCardOn(image) {
  const sdCard = {
    identity: { sectorCount: image.sectorCount },
    read: async (sector) => new Uint8Array(image.read(sector)),
    write: async (sector, bytes) => image.write(sector, bytes),
  };
  const drive = await selfTest(sdCard, () => undefined, new AbortController().signal);
  await drive.unlock();
  return exactCard(new FatCard(drive));
}

describe('Random use of a FAT image', () => {
  randomUse({
    async open(files) {
      const image = new CardImage(FAT16).add(files);
      const connection = inReader(await fatCardOn(image));
      return { connection, files: () => image.files(), close: () => connection.close() };
    },
  });
});

// RdLink 1.0.0 has no guard of its own against lookalike names.
for (const [binding, release] of [
  ['esp32-usbcdc', '1.0.0'],
  ['pico', ''],
]) {
  describe(`Random use of ${release ? `RdLink ${release}` : 'RdLink'} on ${binding}`, function () {
    // The first run compiles.
    this.timeout(600_000);

    async function start(files, serialNumber) {
      const device = await startHostDevice({ binding, release, serialNumber, quiet: true });
      const folder = new RealFolder(files, device.folder);
      return { device, files: () => folder.files() };
    }

    randomUse({
      async open(files) {
        const displays = [await start(files, 1)];
        const wire = new Wire(displays[0].device);
        const connection = await connectionOf(wire.openCable());
        async function swap(nextFiles) {
          displays.push(await start(nextFiles, 2));
          wire.unplug();
          wire.plug(displays[1].device);
          await eventually(() => expect(connection.closed.aborted).to.equal(true));
          return displays[1];
        }
        async function close() {
          await wire.close();
          await Promise.all(displays.map(({ device }) => device.stop()));
        }
        return { connection, files: displays[0].files, swap, close };
      },
    });
  });
}
