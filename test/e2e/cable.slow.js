import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Emitter } from '../../src/support/store.ts';
import { buildHostDisplay } from '../firmware/host-display.js';
import { startHostDevice } from '../link/support/host-device.js';
import { modelUsb } from '../link/support/model-usb.js';
import { plugInDisplay } from '../link/support/plugged-display.js';
import { rd56cStart, ticks } from '../recovery/stock-logs.js';
import { eventually, expect, expectSameBytes } from '../support/expect.js';
import { randomBytes } from '../support/random.js';
import { button, closeApps, field, goTo, openApp, seeAlert, seeStatus } from './support/app.js';
import { needsSerialRig } from './support/serial-rig.js';

const SIZE = 200_000;
const ANDROID =
  'Mozilla/5.0 (Linux; Android 15) AppleWebKit/537.36 Chrome/140.0 Mobile Safari/537.36';

const seeState = (page, text) => page.getByRole('banner').getByText(text).waitFor();

async function connect(page) {
  await button(page, 'Connect over USB').click();
  await seeState(page, 'RD56c');
}

async function upload(page, ...names) {
  await goTo(page, 'Files');
  const files = names.map((name) => ({
    name,
    buffer: Buffer.from(randomBytes(SIZE, name.length)),
    mimeType: 'text/plain',
  }));
  await field(page, 'Upload files').setInputFiles(files);
}

const expectUploaded = ({ folder }, name) =>
  eventually(() =>
    expectSameBytes(readFileSync(join(folder, name)), randomBytes(SIZE, name.length)),
  );

describe('The USB cable', () => {
  before(function () {
    this.timeout(600_000);
    return buildHostDisplay();
  });

  describe('through Chromium’s Web Serial', () => {
    let display;
    let app;
    let page;

    before(async function () {
      needsSerialRig(this);
      display = await plugInDisplay();
      app = await openApp({ launch: display.launch });
      page = app.page.on('dialog', (dialog) => dialog.accept());
    });

    beforeEach(() => page.reload());
    after(() => closeApps().finally(() => display?.close()));

    it('connects, disconnects and connects again without a reload', async () => {
      for (const brightness of [20, 30]) {
        await connect(page);
        await field(page, 'Brightness').fill(String(brightness));
        await eventually(() => expect(display.device.globals()).to.include({ brightness }));
        await button(page, 'Disconnect').click();
      }
    });

    it('shows that it is unplugged, comes back by itself, and finishes a transfer', async () => {
      await connect(page);
      await Promise.all([display.holdAfter(0.75 * SIZE), upload(page, 'replug.bin')]);
      await display.unplug();
      await seeState(page, 'Waiting for the display');
      const before = display.bytesReceived;
      display.release();
      await display.plug();
      await expectUploaded(display.device, 'replug.bin');
      expect(display.bytesReceived - before).to.be.below(0.4 * SIZE);
      await seeState(page, 'RD56c');
      expect(await page.getByRole('alert').filter({ hasText: /\w/ }).count()).to.equal(0);
    });

    it('offers Reconnect where the port needs a new permission, and keeps edits and the queue', async () => {
      await connect(page);
      await goTo(page, 'Display');
      await field(page, 'City').fill('Bonn');
      await Promise.all([display.holdAfter(0.5 * SIZE), upload(page, 'permitted.bin')]);
      // No test can reach the real chooser, so the port is hidden until this stand-in has given it.
      await page.evaluate(() => {
        const { serial } = navigator;
        serial.getPorts = async () => [];
        serial.requestPort = async () => {
          delete serial.getPorts;
          return (await serial.getPorts())[0];
        };
      });
      await display.unplug();
      display.release();
      await display.plug();
      await seeStatus(page, 'supply off and on');
      await page.waitForFunction(
        async () => (await Serial.prototype.getPorts.call(navigator.serial)).length,
      );
      await button(page, 'Reconnect').click();
      await expectUploaded(display.device, 'permitted.bin');
      await goTo(page, 'Display');
      expect(await field(page, 'City').inputValue()).to.equal('Bonn');

      await button(page, 'Disconnect').click();
      await button(page, 'Discard and disconnect').click();
      await seeStatus(page, /Disconnected.*supply off and on/s);
    });

    it('stops a batch when another display answers, and says what was not saved', async () => {
      await connect(page);
      await goTo(page, 'Display');
      await field(page, 'City').fill('Bonn');
      await Promise.all([
        display.holdAfter(1.5 * SIZE),
        upload(page, 'a.bin', 'bb.bin', 'ccc.bin'),
      ]);
      await display.unplug();
      const other = await startHostDevice({ serialNumber: 2 });
      try {
        await display.plugOther(other);
        await seeAlert(page, /Another display.*Not saved: .*Weather.*1 of 3 files arrived/s);
        await seeState(page, 'RD56c');
        expect(readdirSync(other.folder).filter((name) => name.endsWith('.bin'))).to.deep.equal([]);
      } finally {
        await display.unplug();
        await other.stop();
        display.release();
        await display.plug();
      }
    });

    it('keeps edits and a batch from a stock display on the same cable, and asks before dropping them', async () => {
      await connect(page);
      await goTo(page, 'Display');
      await field(page, 'City').fill('Bonn');
      await Promise.all([display.holdAfter(0.5 * SIZE), upload(page, 'waiting.bin')]);
      await display.unplug();
      await seeState(page, 'Waiting for the display');
      const output = new Emitter();
      await display.plugOther({ write: () => {}, output });
      await seeState(page, 'Listening');
      output.emit(Buffer.from(rd56cStart() + ticks(5)));
      await page.getByRole('link', { name: 'See what you can do' }).click();
      await page.getByRole('region', { name: 'Transfers' }).getByText('Paused until').waitFor();

      const question = page.locator('rd-question');
      await button(page, 'Open SD card').click();
      await button(question, 'Stop and disconnect').click();
      await button(question, 'Discard and disconnect').waitFor();
      await button(question, 'Cancel').click();

      await display.unplug();
      display.release();
      await display.plug();
      await expectUploaded(display.device, 'waiting.bin');
      await goTo(page, 'Display');
      expect(await field(page, 'City').inputValue()).to.equal('Bonn');
    });

    it('resumes a transfer that a reload cut short', async () => {
      await connect(page);
      await Promise.all([display.holdAfter(0.75 * SIZE), upload(page, 'reloaded.bin')]);
      await page.reload();
      expect(existsSync(join(display.device.folder, 'reloaded.bin'))).to.equal(false);
      const before = display.bytesReceived;
      display.release();
      await connect(page);
      await upload(page, 'reloaded.bin');
      await expectUploaded(display.device, 'reloaded.bin');
      expect(display.bytesReceived - before).to.be.below(0.4 * SIZE);
    });

    it('says that the port is busy, and connects once it is free', async () => {
      await page.evaluate(async () => {
        [window.held] = await navigator.serial.getPorts();
        await window.held.open({ baudRate: 115_200 });
      });
      await button(page, 'Connect over USB').click();
      await seeAlert(page, /busy.*serial monitor/s);
      await page.evaluate(() => window.held.close());
      await connect(page);
    });
  });

  describe('where it cannot be opened', () => {
    afterEach(closeApps);

    it('advises on cable, socket and permission after a dismissed chooser', async () => {
      // No test can reach the real chooser's buttons.
      const { page } = await openApp();
      await page.evaluate(() => {
        navigator.serial.requestPort = () => Promise.reject(new DOMException('', 'NotFoundError'));
      });
      await button(page, 'Connect over USB').click();
      await seeAlert(page, /No display was chosen.*cable.*socket marked ESP.*dialout/s);
      await page.getByRole('img', { name: 'The socket marked ESP is the left one' }).waitFor();
    });

    it('names browsers that work', async () => {
      const init = () => delete Navigator.prototype.serial && delete Navigator.prototype.usb;
      const { page } = await openApp({ init });
      await button(page, 'Connect over USB').click();
      await seeAlert(page, /cannot reach a display over USB.*Chrome/s);
    });
  });

  describe('through WebUSB on Android, to a modelled CDC-ACM port', () => {
    let device;

    before(async () => (device = await startHostDevice({ loopMs: 110 })));
    after(() => closeApps().finally(() => device.stop()));

    it('connects although Web Serial exists, survives unplugging, sends a file, and reconnects from a dialog', async () => {
      const init = `Object.defineProperty(navigator, 'usb', {
        value: (${modelUsb})((bytes) => toDisplay(String.fromCharCode(...bytes))),
      })`;
      const { page } = await openApp({ init, userAgent: ANDROID });
      await page.exposeFunction('toDisplay', (text) => device.write(Buffer.from(text, 'latin1')));
      device.output.subscribe((bytes) => {
        page.evaluate((each) => navigator.usb.emit(each), [...bytes]).catch(() => {});
      });
      await connect(page);
      await page.evaluate(() => navigator.usb.unplug());
      await seeState(page, 'Waiting for the display');
      await page.evaluate(() => navigator.usb.plug());
      await seeState(page, 'RD56c');
      await upload(page, 'phone.bin');
      await expectUploaded(device, 'phone.bin');

      await field(page, 'Select phone.bin').check();
      await button(page, 'Move').click();
      await page.evaluate(() => {
        navigator.usb.unplug();
        // Android forgets the permission with each unplugging or restart.
        navigator.usb.permitted = false;
        navigator.usb.plug();
      });
      await button(page.locator('rd-folder-dialog'), 'Reconnect').click();
      await seeState(page, 'RD56c');
      await button(page, 'Move here').waitFor();
    });
  });
});
