import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeRdc } from '../../src/rdc/codec.ts';
import { plainGif } from '../convert/support/gif.js';
import { buildHostDisplay } from '../firmware/host-display.js';
import { plugInDisplay } from '../link/support/plugged-display.js';
import { eventually, expect, expectSameBytes } from '../support/expect.js';
import { needsSharedData, SHARED_DATA } from '../support/shared-folder.js';
import { button, closeApps, downloaded, field, openApp, seeStatus } from './support/app.js';
import { needsSerialRig } from './support/serial-rig.js';

const WIFI = { name: 'Café on the corner', password: ' open sesame' };
const IMAGE_MODE = 5;
const RD56C = { binding: 'esp32-usbcdc', brightness: 80 };
/** Its LEDs cannot be dimmed. */
const RD56M = { binding: 'pico' };

const ENGLISH = {
  connect: 'Connect over USB',
  name: 'Network name',
  password: 'Password',
  saveWifi: 'Save Wi-Fi',
  joined: /joined .* 192\.168\.1\.56/,
  brightness: 'Brightness',
  mode: 'Mode',
  digitalClock: 'Digital clock',
  images: 'Images',
  add: 'Add images',
  send: 'Send to display',
  sent: (path) => `Sent to ${path}`,
  download: 'Download .rdc',
  restart: 'Restart',
  restarted: 'has restarted',
};
const GERMAN = {
  language: 'Deutsch',
  connect: 'Über USB verbinden',
  name: 'Netzwerkname',
  password: 'Passwort',
  saveWifi: 'WLAN speichern',
  joined: /verbunden .* 192\.168\.1\.56/,
  brightness: 'Helligkeit',
  mode: 'Modus',
  digitalClock: 'Digitaluhr',
  images: 'Bilder',
  add: 'Bilder hinzufügen',
  send: 'Ans Display senden',
  sent: (path) => `Nach ${path} gesendet`,
  download: '.rdc herunterladen',
  restart: 'Neu starten',
  restarted: 'wurde neu gestartet',
};

describe('The main job, through Chromium’s Web Serial to RdLink’s C++', () => {
  let display;
  let page;
  let words;

  before(async function () {
    needsSerialRig(this);
    this.timeout(600_000);
    await Promise.all([buildHostDisplay(), buildHostDisplay('pico')]);
  });

  beforeEach(() => (words = ENGLISH));
  afterEach(async () => {
    await closeApps().finally(() => display?.close());
    display = undefined;
  });

  const open = (screen) =>
    page.getByRole('navigation').getByRole('link', { name: screen, exact: true }).click();
  const onCard = (path) => readFileSync(join(display.device.folder, path));
  const expectDisplay = (globals) =>
    eventually(() => expect(display.device.globals()).to.include(globals));

  async function setUp(brightness) {
    await field(page, words.name).fill(WIFI.name);
    await field(page, words.password).fill(WIFI.password);
    await button(page, words.saveWifi).click();
    await seeStatus(page, words.joined);
    if (brightness) await field(page, words.brightness).fill(String(brightness));
    await field(page, words.mode).selectOption(words.digitalClock);
    await expectDisplay({ mode: 2, ...(brightness && { brightness }) });
  }

  async function send(gif, path) {
    await open(words.images);
    await field(page, words.add).setInputFiles(gif);
    await button(page, words.send).click();
    await seeStatus(page, words.sent(path));
    return (await downloaded(page, () => button(page, words.download).click())).bytes;
  }

  async function restart() {
    await open('Display');
    await button(page, words.restart).click();
    await seeStatus(page, words.restarted);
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
    if (words !== ENGLISH) await field(page, 'Language').selectOption(words.language);
    await button(page, words.connect).click();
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
      expect(await field(page, words.brightness).inputValue()).to.equal(String(brightness));
    expect(await field(page, words.name).inputValue()).to.equal(WIFI.name);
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

  it('does so in German', async () => {
    words = GERMAN;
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
