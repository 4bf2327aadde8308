import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeRdc } from '../../src/rdc/codec.ts';
import { plainGif } from '../convert/support/gif.js';
import { buildHostDisplay } from '../firmware/host-display.js';
import { plugInDisplay } from '../link/support/plugged-display.js';
import { eventually, expect, expectSameBytes } from '../support/expect.js';
import { needsSharedData, SHARED_DATA } from '../support/shared-folder.js';
import { button, closeApps, downloaded, field, goTo, openApp, seeStatus } from './support/app.js';
import { needsSerialRig } from './support/serial-rig.js';

const WIFI = { name: 'Café on the corner', password: ' open sesame' };
const IMAGE_MODE = 5;
const RD56C = { binding: 'esp32-usbcdc', brightness: 80 };
/** Its LEDs cannot be dimmed. */
const RD56M = { binding: 'pico' };

describe('The main job, through Chromium’s Web Serial to RdLink’s C++', () => {
  let display;
  let page;

  before(async function () {
    needsSerialRig(this);
    this.timeout(600_000);
    await Promise.all([buildHostDisplay(), buildHostDisplay('pico')]);
  });

  afterEach(async () => {
    await closeApps().finally(() => display?.close());
    display = undefined;
  });

  const onCard = (path) => readFileSync(join(display.device.folder, path));
  const expectDisplay = (globals) =>
    eventually(() => expect(display.device.globals()).to.include(globals));

  async function setUp(brightness) {
    await field(page, 'Network name').fill(WIFI.name);
    await field(page, 'Password').fill(WIFI.password);
    await button(page, 'Save Wi-Fi').click();
    await seeStatus(page, /joined .* 192\.168\.1\.56/);
    if (brightness) await field(page, 'Brightness').fill(String(brightness));
    await field(page, 'Mode').selectOption('Digital clock');
    await expectDisplay({ mode: 2, ...(brightness && { brightness }) });
  }

  async function send(gif, path) {
    await goTo(page, 'Images');
    await field(page, 'Add images').setInputFiles(gif);
    await button(page, 'Send to display').click();
    await seeStatus(page, `Sent to ${path}`);
    return (await downloaded(page, () => button(page, 'Download .rdc').click())).bytes;
  }

  async function restart() {
    await goTo(page, 'Display');
    await button(page, 'Restart').click();
    await seeStatus(page, 'has restarted');
    expect(display.restarts).to.equal(1);
  }

  /** Gives the picture that ended up on the card. */
  async function doTheJob({ brightness, ...settings }, gif, path) {
    display = await plugInDisplay({
      networks: [WIFI],
      startMs: 500,
      otherTaskPrints: true,
      ...settings,
    });
    ({ page } = await openApp({ route: '#/display', launch: display.launch }));
    await button(page, 'Connect over USB').click();
    await setUp(brightness);
    const converted = await send(gif, path);
    await restart();

    expectSameBytes(onCard(path), converted);
    expect(onCard('/variables/imagePath.txt').toString()).to.equal(path);
    expect(onCard('/variables/ssid.txt').toString()).to.equal(WIFI.name);
    expect(onCard('/variables/password.txt').toString()).to.equal(WIFI.password);
    const picture = decodeRdc(onCard(path));
    await expectDisplay({
      mode: IMAGE_MODE,
      ipAddress: '192.168.1.56',
      hasLease: true,
      accessPoint: '',
      ...(brightness && { brightness }),
      ...(!settings.player && { frameCount: picture.frames.length }),
    });
    if (brightness)
      expect(await field(page, 'Brightness').inputValue()).to.equal(String(brightness));
    expect(await field(page, 'Network name').inputValue()).to.equal(WIFI.name);
    return picture;
  }

  /** Gives the colour in the middle of each frame. */
  async function doTheJobWithThreeColours(model) {
    const gif = plainGif([1, 2, 3].map((colour) => [colour, 100]));
    const file = {
      name: 'rgb.gif',
      mimeType: 'image/gif',
      buffer: Buffer.from(await gif.arrayBuffer()),
    };
    const { frames } = await doTheJob(model, file, '/images/rgb.rdc');
    const centre = 3 * (55 * 110 + 55);
    return frames.map((frame) => frame.subarray(centre, centre + 3).join());
  }

  it('sets Wi-Fi, brightness and mode, sends a GIF, and finds it all after a restart', async () => {
    expect(await doTheJobWithThreeColours(RD56C)).to.deep.equal(['7,0,0', '0,7,0', '0,0,7']);
  });

  it('does so on the Pico display, where the player shows it', async () => {
    expect(await doTheJobWithThreeColours({ ...RD56M, player: true })).to.have.length(3);
    const shown = new Set();
    await eventually(() =>
      expect(shown.add(display.device.globals().frameCrc).size).to.be.above(1),
    );
  });

  it('does so with ladybug.gif', async function () {
    needsSharedData(this);
    const picture = await doTheJob(
      RD56C,
      join(SHARED_DATA, 'gifs/ladybug.gif'),
      '/images/ladybug.rdc',
    );
    expect(picture).to.include({ width: 110, height: 110 });
    expect(new Set(picture.frames.map(String)).size, 'different frames').to.be.above(1);
  });
});
