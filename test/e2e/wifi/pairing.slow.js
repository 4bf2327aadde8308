import { unzipSync } from 'fflate';
import jsQR from 'jsqr';
import { plugInDisplay } from '../../link/support/plugged-display.js';
import { PairAction } from '../../../src/link/protocol/codes.ts';
import { pairOverUsb } from '../../firmware/virtual-display.js';
import { expect } from '../../support/expect.js';
import { add, quarters } from '../images/studio.js';
import { expectAccessible } from '../support/accessibility.js';
import {
  button,
  closeApps,
  downloaded,
  field,
  goTo,
  openApp,
  seeAlert,
  seeStatus,
} from '../support/app.js';
import { ADDRESSES } from '../support/home-network.js';
import { needsSerialRig } from '../support/serial-rig.js';
import { connect, disconnect, named, storedDisplays, useHomeNetwork } from './support.js';

const [ADDRESS] = ADDRESSES;
const DISPLAY = { player: true, loopMs: 10, address: ADDRESS, files: named('Kitchen') };

async function linkFrom(page) {
  await button(page, 'Pair another browser').click();
  return field(page, 'Pairing link').inputValue();
}

/** Reads the code as a camera would: from the pixels on the screen. */
async function scan(page, code) {
  const png = [...(await code.screenshot())];
  const { pixels, width, height } = await page.evaluate(async (bytes) => {
    const bitmap = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const { width, height } = bitmap;
    const canvas = new OffscreenCanvas(width, height).getContext('2d');
    canvas.drawImage(bitmap, 0, 0);
    return { pixels: canvas.getImageData(0, 0, width, height).data, width, height };
  }, png);
  return jsQR(pixels, width, height, { inversionAttempts: 'dontInvert' })?.data;
}

describe('“Pair for Wi-Fi”, over Chromium’s Web Serial', () => {
  let display;
  before(function () {
    needsSerialRig(this);
  });
  afterEach(() => closeApps().finally(() => display?.close()));
  const home = useHomeNetwork();

  async function pair(options = {}) {
    const origin = options.url && new URL(options.url).origin;
    display = await plugInDisplay(DISPLAY, { origin });
    home.network.put(ADDRESS, display.device);
    const app = await openApp({ launch: home.network.launch(display.launch), ...options });
    await button(app.page, 'Connect over USB').click();
    await button(app.page, 'Pair for Wi-Fi').waitFor();
    // The panels that come with it move the button.
    await field(app.page, 'Network name').waitFor();
    expect(display.device.globals().port, 'its port before pairing').to.equal(0);
    await button(app.page, 'Pair for Wi-Fi').click();
    await seeStatus(app.page, 'Paired.');
    return app;
  }

  it('pairs, keeps the key out of all that it saves, and connects right after the cable', async () => {
    const { page } = await pair();
    await page.getByText('stay open to everyone on the network').waitFor();
    const key = (await linkFrom(page)).split('key=')[1];
    await page.getByText('There is no QR code').waitFor();
    await expectAccessible(page);
    await page.keyboard.press('Escape');

    const save = async (name) => (await downloaded(page, () => button(page, name).click())).bytes;
    await goTo(page, 'Images');
    await add(page, quarters());
    await seeStatus(page, '1 frame');
    expect(await field(page, 'Show on display').isDisabled()).to.equal(true);
    const library = await save('Export library');
    await goTo(page, 'Files');
    const backup = await save('Back up');
    await goTo(page, 'Recovery');
    const report = await save('Download report');
    const storage = await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]));
    const zipped = [library, backup].flatMap((zip) => Object.values(unzipSync(zip)));
    for (const saved of [...zipped, report, storage].map((each) => Buffer.from(each))) {
      expect(saved.includes(key) || saved.includes(key, 0, 'hex')).to.equal(false);
    }

    await goTo(page, 'Display');
    await disconnect(page);
    await connect(page, 'Kitchen');
  });

  it('keeps its panel, and so its result, when a slow card has been read', async () => {
    display = await plugInDisplay({ ...DISPLAY, loopMs: 200 });
    const { page } = await openApp({ launch: home.network.launch(display.launch) });
    await button(page, 'Connect over USB').click();
    const early = await button(page, 'Pair for Wi-Fi').elementHandle();
    await field(page, 'Network name').waitFor();
    expect(await early.evaluate((element) => element.isConnected)).to.equal(true);
  });

  it('shows a phone a QR code, replaces the key, and switches it all off', async () => {
    const site = { url: home.network.httpsUrl, ignoreHTTPSErrors: true, colorScheme: 'dark' };
    const { page, url } = await pair(site);
    const oldLink = await linkFrom(page);
    await page.keyboard.press('Escape');
    await button(page, 'Replace the key').click();
    await button(page, 'Replace').click();
    await seeStatus(page, 'The key is replaced');
    const link = await linkFrom(page);
    expect(link.slice(0, -64)).to.equal(`${url}#/pair?address=${ADDRESS}&key=`);
    expect(await scan(page, page.getByRole('img', { name: 'QR code' }))).to.equal(link);
    await page.keyboard.press('Escape');
    await disconnect(page);

    const asPhone = { ...site, permissions: ['local-network-access'] };
    const phone = await home.open({ ...asPhone, route: new URL(oldLink).hash });
    await button(phone.page, 'Connect over Wi-Fi').click();
    await seeAlert(phone.page, 'does not accept the key');
    await phone.page.goto(link);
    await connect(phone.page, 'Kitchen');
    await phone.close();

    // Another computer replaces the key, so this browser must not call itself paired.
    await display.unplug();
    await pairOverUsb(display.device.display, PairAction.replaceKey);
    await display.plug();
    await button(page, 'Connect over USB').click();
    await page.getByText('but this browser does not').waitFor();
    await button(page, 'Switch pairing off').click();
    await button(page, 'Switch off').click();
    await seeStatus(page, 'Pairing is off');
    await display.device.display.waitForGlobals(({ port }) => port === 0);
    expect(await storedDisplays(page)).to.deep.equal([]);
  });
});
