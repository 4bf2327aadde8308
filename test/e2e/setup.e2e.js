import { BLACK_PICTURE_PATH } from '../../src/settings/pictures/black-picture.ts';
import { Duplex } from 'node:stream';
import { strFromU8, unzipSync } from 'fflate';
import { buildHostDisplay } from '../firmware/host-display.js';
import { plugInDisplay } from '../link/support/plugged-display.js';
import { rd56cStart, ticks, UNSET } from '../recovery/stock-logs.js';
import { eventually, expect } from '../support/expect.js';
import { expectAccessible } from './support/accessibility.js';
import {
  button,
  closeApps,
  downloaded,
  field,
  NARROW,
  openApp,
  seeAlert,
  seeStatus,
} from './support/app.js';
import { offerFolder, readFolder } from './support/folder.js';
import { ESP32_TINY_USB, needsSerialRig, SerialRig } from './support/serial-rig.js';

const PAGES = { 'index.html': 'modes', 'resetWifi.html': 'Wi-Fi', 'scripts/index.js': 'script' };
const BARE_CARD = { '/variables/location.txt': 'Bonn', '/images/': '' };
const STOCK_CARD = {
  ...BARE_CARD,
  '/html/index.html': 'modes',
  '/html/scripts/index.js': 'script',
};
const IN_TOKYO = { timezoneId: 'Asia/Tokyo' };
const SAVED = {
  '/variables/ssid.txt': 'Home',
  '/variables/password.txt': 'correct horse',
  '/variables/timeZone.txt': 'JST-9',
  '/variables/imagePath.txt': '/images/ribbons.rdc',
};
const ON_ITS_PAGE = [
  'In a browser, open the address that the disc shows.',
  'Choose “Image” there. Stock firmware needs that again after each power-up.',
];
const RETURN_CARD = 'Eject the card, put it back, and start the display.';

const seeStep = (page, name) => page.getByRole('heading', { name, level: 1 }).waitFor();
const texts = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, bytes]) => [path, String(bytes)]));

const expectClosingSteps = (page, steps) =>
  eventually(async () =>
    expect(await page.locator('rd-closing-steps li').allInnerTexts()).to.deep.equal(steps),
  );

/** From the Wi-Fi step to the last, changing nothing but the network. */
async function walk(page, press = (name) => button(page, name).click()) {
  await field(page, 'Network name').fill('Home');
  await field(page, 'Password').fill('correct horse');
  await press('Next');
  expect(await field(page, 'Time zone').inputValue()).to.equal('Asia/Tokyo');
  await press('Next');
  await page.getByRole('radio', { name: 'Ribbons', checked: true }).waitFor();
  await press('Next');
  await button(page, 'Finish').waitFor();
}

/** Runs in the page: each piece of text that can be seen within an element. */
function visibleTexts(element) {
  const within = (node) => {
    if (node.nodeType === Node.TEXT_NODE) {
      const range = new Range();
      range.selectNode(node);
      return range.getClientRects().length > 0 ? [node.data.trim()] : [];
    }
    if (node.matches?.('.visually-hidden')) return [];
    return [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes].flatMap(within);
  };
  return within(element);
}

describe('“Set up my display”', () => {
  afterEach(closeApps);

  it('takes a card in a reader to the last step in six presses and about 200 words', async () => {
    const { page } = await openApp(IN_TOKYO);
    await offerFolder(page, STOCK_CARD);
    await button(page, 'Get RdLink').waitFor();
    // What stays in view from one step to the next is read once.
    const read = new Set();
    let presses = 0;
    const press = async (name) => {
      await button(page, name).waitFor();
      for (const text of await page.getByRole('main').evaluate(visibleTexts)) read.add(text);
      presses++;
      await button(page, name).click();
    };
    await press('Set up my display');
    await press('Open SD card');
    await walk(page, press);
    await expectClosingSteps(page, [RETURN_CARD, ...ON_ITS_PAGE]);
    await expectAccessible(page);
    await press('Finish');

    expect(presses).to.be.at.most(6);
    const words = [...read].join(' ').match(/[\p{L}\d][^\s]*/gu);
    expect(words.length, words.join(' ')).to.be.within(100, 220);
    await page.waitForURL(/#\/display/);
    expect(texts(await readFolder(page))).to.include(SAVED);
  });

  it('skips and goes back, copies missing web pages, and cures a first spin', async () => {
    const { page } = await openApp({ viewport: NARROW, colorScheme: 'dark', ...IN_TOKYO });
    const navigation = await page.getByRole('navigation', { name: 'Screens' }).boundingBox();
    const ways = ['Open SD card', 'Connect over USB', 'Connect over Wi-Fi', 'Try the demo display'];
    const expectInView = async (names) => {
      for (const name of names) {
        const { y, height } = await button(page, name).boundingBox();
        expect(y + height, name).to.be.below(navigation.y);
      }
    };
    await expectInView(['Set up my display', ...ways]);
    await button(page, 'Set up my display').click();
    await page.getByRole('img', { name: 'The socket marked ESP is the left one' }).waitFor();
    await expectInView(ways);
    await expectAccessible(page);
    await offerFolder(page, BARE_CARD);
    await button(page, 'Open SD card').click();

    await field(page, 'Network name').fill('Home');
    await field(page, 'Password').fill('short');
    await button(page, 'Next').click();
    await seeAlert(page, /password/i);
    await button(page, 'Skip').click();
    await seeStep(page, 'Your time zone');
    await button(page, 'Back').click();
    expect(await field(page, 'Network name').inputValue()).to.equal('');
    await button(page, 'Picture').click();
    await page.getByRole('radio', { name: 'Planet' }).check();
    await expectAccessible(page);
    await button(page, 'Next').click();
    const join = 'If the disc shows the network “RD56c”, join that.';
    await expectClosingSteps(page, [RETURN_CARD, join, ...ON_ITS_PAGE]);
    const card = await readFolder(page);
    expect(card).to.have.keys(
      '/variables/location.txt',
      '/variables/imagePath.txt',
      '/images/planet.rdc',
    );

    await page.evaluate(async (pages) => {
      const root = await navigator.storage.getDirectory();
      const firmware = await root.getDirectoryHandle('firmware', { create: true });
      window.showDirectoryPicker = async () => firmware;
      for (const [path, text] of Object.entries(pages)) {
        const names = `RD56c_ESP32/data/html/${path}`.split('/');
        let folder = firmware;
        for (const name of names.slice(0, -1))
          folder = await folder.getDirectoryHandle(name, { create: true });
        const file = await folder.getFileHandle(names.at(-1), { create: true });
        await new Blob([text]).stream().pipeTo(await file.createWritable());
      }
    }, PAGES);
    await button(page, 'Copy from my firmware folder').click();
    await seeStatus(page, 'The web pages are on the card');

    await button(page, 'Send test picture').click();
    await seeStatus(page, /test-picture.rdc and selected.*Eject the card.*Choose “Image”/s);
    await page.getByText('The letters are mirrored').click();
    await page.getByText('swap the motor’s two wires').waitFor();
    await expectAccessible(page);
    expect(texts(await readFolder(page))).to.include({
      '/html/scripts/index.js': 'script',
      '/variables/imagePath.txt': '/images/test-picture.rdc',
    });

    // The steps are needed most once the card is out.
    await button(page, 'Disconnect').click();
    await button(page, 'Open SD card').waitFor();
    await expectClosingSteps(page, [RETURN_CARD, join, ...ON_ITS_PAGE]);
  });

  it('does not send the owner to Image where that is None', async () => {
    const { page } = await openApp({ route: '#/setup' });
    await offerFolder(page, {
      ...STOCK_CARD,
      ...SAVED,
      '/variables/imagePath.txt': BLACK_PICTURE_PATH,
    });
    await button(page, 'Open SD card').click();
    await field(page, 'Network name').waitFor();
    await page.getByRole('navigation', { name: 'Steps' }).getByRole('button').last().click();
    await page.getByText('Choose a mode there.').waitFor();
  });

  it('ends with a zip where the browser has no folder access', async () => {
    const init = () => delete window.showDirectoryPicker;
    const { page } = await openApp({ route: '#/setup', init, ...IN_TOKYO });
    await button(page, 'Open SD card').click();
    await walk(page);
    const unpack = 'Choose “Download zip for the card”, and copy its files to the card.';
    await expectClosingSteps(page, [unpack, RETURN_CARD, ...ON_ITS_PAGE]);
    const zip = await downloaded(page, () => button(page, 'Download zip for the card').click());
    const files = unzipSync(zip.bytes);
    for (const [path, text] of Object.entries(SAVED)) {
      expect(strFromU8(files[path.slice(1)]), path).to.equal(text);
    }
    expect(files['images/ribbons.rdc']).to.have.length.above(18_150);
  });

  describe('over USB', () => {
    let plugged;

    before(async function () {
      needsSerialRig(this);
      this.timeout(600_000);
      await buildHostDisplay();
    });

    afterEach(() => closeApps().finally(() => plugged?.close()));

    it('is where a new display with stock firmware leads, and on to its card', async () => {
      const device = new Duplex({ read() {}, write: (_bytes, _encoding, done) => done() });
      plugged = await SerialRig.create();
      await plugged.plug(device, ESP32_TINY_USB);
      const { page } = await openApp({ launch: plugged.launch, ...IN_TOKYO });
      await button(page, 'Connect over USB').click();
      await seeStatus(page, /^\s*Listening\s*$/);
      device.push(rd56cStart({ wifi: 'none' }) + ticks(6, UNSET));

      await seeStep(page, 'What do you have?');
      await seeStatus(page, 'An RD56c with stock firmware. It runs, but takes no commands');
      await button(page, 'Get RdLink').waitFor();
      await button(page, 'Reach the card through the boot ROM').waitFor();
      await offerFolder(page, STOCK_CARD);
      await button(page, 'Open SD card').click();
      await walk(page);
      await expectClosingSteps(page, [RETURN_CARD, ...ON_ITS_PAGE]);
      expect(texts(await readFolder(page))).to.include(SAVED);
    });

    it('leaves a display with RdLink on its network, showing the picture', async () => {
      const networks = [{ name: 'Home', password: 'correct horse' }];
      plugged = await plugInDisplay({ loopMs: 20, quiet: true, networks });
      const { page } = await openApp({ route: '#/setup', launch: plugged.launch, ...IN_TOKYO });
      await button(page, 'Connect over USB').click();
      await walk(page);
      await expectClosingSteps(page, [
        'Unplug the cable, switch the power supply off and on, and only then start the motor.',
        'The display starts in the mode “Image”.',
      ]);
      await page.getByRole('link', { name: 'the display’s own page' }).waitFor();
      expect(plugged.device.globals()).to.include({ mode: 5, network: 'Home' });
    });
  });
});
