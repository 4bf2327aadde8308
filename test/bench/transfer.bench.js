import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { connectionOf } from '../link/support/cable.js';
import { startHostDevice } from '../link/support/host-device.js';
import { Wire } from '../link/support/wire.js';
import { expect, expectSameBytes } from '../support/expect.js';
import { randomBytes } from '../support/random.js';
import { needsSharedData, SHARED_DATA } from '../support/shared-folder.js';
import { slowLine } from './slow-line.js';

const USB = { bytesPerSecond: 50_000, latencyMs: 2, packetBytes: 64 };
const DISPLAY = { sanitised: false, cardSpeed: 300_000, loopMs: 110 };

describe('Transfers to RdLink’s C++, on a modelled wire and card', () => {
  let device;
  let wire;
  let card;

  beforeEach(async () => {
    device = await startHostDevice(DISPLAY);
    wire = Object.assign(new Wire(device), { toDisplay: slowLine(USB), toHost: slowLine(USB) });
    ({ card } = await connectionOf(wire.openCable({})));
  });

  afterEach(async () => {
    await wire.close();
    await device.stop();
  });

  /** Gives the speed as a multiple of the raw wire's, until the last file is verified in place. */
  async function send(what, files) {
    const start = performance.now();
    for (const [name, bytes] of files) await card.write(`/${name}`, bytes);
    const seconds = (performance.now() - start) / 1000;
    for (const [name, bytes] of files)
      expectSameBytes(readFileSync(join(device.folder, name)), bytes);

    const size = files.reduce((sum, [, bytes]) => sum + bytes.length, 0);
    const speed = size / seconds / USB.bytesPerSecond;
    console.log(
      `    ${what}: ${size} bytes as ${wire.bytesSent} on the wire, in ${seconds.toFixed(1)} s: ` +
        `${(size / seconds / 1000).toFixed(1)} KB/s, ${speed.toFixed(3)} times the raw wire`,
    );
    expect(device.globals().droppedBytes, 'bytes that the display dropped').to.equal(0);
    return speed;
  }

  it('moves random data at 80% of the wire’s rate or better', async () => {
    expect(await send('Random data', [['random.bin', randomBytes(1_000_000)]])).to.be.at.least(0.8);
  });

  it('moves the stock pictures at least 2.5 times faster than the raw wire', async function () {
    needsSharedData(this);
    const folder = join(SHARED_DATA, 'stock-card/images');
    const files = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]);
    expect(await send('Stock pictures', files)).to.be.at.least(2.5);
  });

  it('lists a folder of 2,000 files without a timeout', async () => {
    for (let index = 0; index < 2000; index++) device.putFile(`/Picture ${index}.rdc`, '');
    const start = performance.now();
    expect(await card.list('/')).to.have.length(2000);
    console.log(`    2,000 files listed in ${((performance.now() - start) / 1000).toFixed(1)} s`);
  });
});
