import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { eventually, expect } from '../support/expect.js';
import { expectAccessible } from './support/accessibility.js';
import {
  button,
  closeApps,
  connectDemo,
  DIST,
  downloaded,
  field,
  goTo,
  NARROW,
  openApp,
  seeAlert,
  seeStatus,
} from './support/app.js';
import { holdFolderWrites, openFolder, readFolder } from './support/folder.js';
import { addGif, sampleGif } from './support/sample-gif.js';

const SCREENS = ['Display', 'Images', 'Files', 'Recovery'];

/** Presses Tab until the control has the focus, then Enter. */
async function useByKeyboard(page, control) {
  await control.waitFor();
  for (
    let presses = 0;
    !(await control.evaluate((element) => element.matches(':focus')));
    presses++
  ) {
    expect(presses, 'presses of Tab').to.be.below(80);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Enter');
}

describe('the app', () => {
  afterEach(closeApps);

  it('offers the four ways in on every route, and warns of the motor', async () => {
    const { page } = await openApp({ route: '#/nowhere' });
    for (const screen of SCREENS) {
      await goTo(page, screen);
      await eventually(async () => expect(await page.title()).to.include(screen));
      for (const name of [
        'Connect over USB',
        'Connect over Wi-Fi',
        'Open SD card',
        'Try the demo display',
      ]) {
        await button(page, name).waitFor();
      }
      await page
        .getByText(/motor off/i)
        .first()
        .waitFor();
    }
  });

  it('loads at most 60 KB of gzipped script for its first screen', async () => {
    const { page, url } = await openApp({ pseudo: false });
    await button(page, 'Play preview').waitFor();
    await button(page, 'Get RdLink').waitFor();
    const loaded = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    const sizes = loaded
      .filter((name) => name.endsWith('.js'))
      .map((name) => gzipSync(readFileSync(`${DIST}/${name.slice(url.length)}`)).length);
    expect(sizes.reduce((sum, size) => sum + size)).to.be.at.most(60_000);
  });

  it('plays a GIF on the demo display after four actions, by keyboard alone', async () => {
    const { page } = await openApp();
    await useByKeyboard(page, button(page, 'Try the demo display'));
    await useByKeyboard(page, page.getByRole('link', { name: 'Images', exact: true }));
    const choosing = page.waitForEvent('filechooser');
    await useByKeyboard(page, field(page, 'Add images'));
    await (await choosing).setFiles(sampleGif('blink.gif'));
    await useByKeyboard(page, button(page, 'Send to display'));
    await seeStatus(page, /Sent.*blink/);

    await goTo(page, 'Display');
    await eventually(async () => {
      expect(await field(page, 'Mode').inputValue()).to.equal('5');
      expect(await field(page, 'Picture').inputValue()).to.equal('/images/blink.rdc');
    });
    await button(page, 'Play preview').waitFor();
  });

  for (const [look, options] of Object.entries({
    'wide and light': { colorScheme: 'light' },
    'narrow and dark': { colorScheme: 'dark', viewport: NARROW },
  })) {
    it(`gives axe-core nothing to find, ${look}`, async () => {
      const { page } = await openApp(options);
      const inspectScreens = async () => {
        for (const screen of SCREENS) {
          await goTo(page, screen);
          await eventually(async () => expect(await page.title()).to.include(screen));
          await page.getByRole('heading', { level: 1 }).waitFor();
          await page.locator('.spinner').first().waitFor({ state: 'detached' });
          await expectAccessible(page);
        }
      };
      await inspectScreens();
      await connectDemo(page);
      await inspectScreens();
    });
  }

  it('converts and exports in a browser that lacks every optional feature, and says so', async () => {
    const { page } = await openApp({
      init: () => {
        delete Navigator.prototype.serial;
        delete Navigator.prototype.usb;
        delete window.showDirectoryPicker;
        delete window.ImageDecoder;
      },
    });
    await page.getByText('neither Web Serial nor WebUSB').waitFor();
    await page.getByText('no folder access').waitFor();
    await button(page, 'Connect over USB').click();
    await seeAlert(page, 'cannot reach a display over USB');
    await goTo(page, 'Images');
    await addGif(page);
    const { bytes } = await downloaded(page, () => button(page, 'Download .rdc').click());
    expect(bytes).to.have.length(12 + 3 * 18_150);
  });

  it('is installable, and opens the files that it is launched with', async () => {
    const { page, url } = await openApp({
      init: () => {
        const setConsumer = (consumer) => (window.launch = consumer);
        Object.defineProperty(window, 'launchQueue', { value: { setConsumer } });
      },
    });
    const browser = await page.context().newCDPSession(page);
    const { errors, data } = await browser.send('Page.getAppManifest');
    expect(errors).to.deep.equal([]);
    const { icons, file_handlers: handlers } = JSON.parse(data);
    expect(Object.values(handlers[0].accept).flat()).to.include.members(['.rdc', '.gif', '.jpg']);
    for (const { src } of icons)
      expect((await page.request.get(url + src)).ok(), src).to.equal(true);

    await page.evaluate(
      (bytes) => {
        const file = new File([new Uint8Array(bytes)], 'opened.gif');
        window.launch({ files: [{ getFile: async () => file }] });
      },
      [...sampleGif().buffer],
    );
    const { name } = await downloaded(page, () => button(page, 'Download .rdc').click());
    expect(name).to.equal('opened.rdc');
  });

  it('shows a transfer on every screen, warns before closing, and cancels it', async () => {
    const { page } = await openApp({ route: '#/files' });
    await openFolder(page, { '/variables/': '', '/images/': '' });
    const release = await holdFolderWrites(page);
    await field(page, 'Upload files').setInputFiles(sampleGif('slow.gif'));
    const tray = page.getByRole('region', { name: 'Transfers' });
    await tray.waitFor();
    await goTo(page, 'Recovery');
    await tray.getByRole('progressbar').waitFor();
    await expectAccessible(page);

    const [warning] = await Promise.all([
      page.waitForEvent('dialog'),
      page.close({ runBeforeUnload: true }),
    ]);
    expect(warning.type()).to.equal('beforeunload');
    await warning.dismiss();

    await button(tray, 'Cancel').click();
    await release();
    await tray.waitFor({ state: 'detached' });
    expect(await readFolder(page)).to.deep.equal({});
  });

  it('keeps a hostile network name as text', async () => {
    const name = '<img src=x onerror=alert(1)>';
    const { page } = await openApp();
    await connectDemo(page);
    await field(page, 'Network name').fill(name);
    await button(page, 'Save Wi-Fi').click();
    await seeStatus(page, `joined “${name}”`);
    await page.getByText(`On “${name}”`).waitFor();
    expect(await page.locator('img[src=x]').count()).to.equal(0);
  });
});
