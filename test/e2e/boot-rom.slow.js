import { Duplex } from 'node:stream';
import { unzipSync } from 'fflate';
import { RomModel } from '../boot-rom/model/rom-model.js';
import { SdCardModel } from '../boot-rom/model/sd-card-model.js';
import { CARD_32_GB, CardImage } from '../boot-rom/support/card-image.js';
import { BOOT_LOADER, rd56cStart, ticks } from '../recovery/stock-logs.js';
import { eventually, expect, expectSameBytes } from '../support/expect.js';
import { expectAccessible } from './support/accessibility.js';
import {
  button,
  closeApps,
  downloaded,
  field,
  goTo,
  NARROW,
  openApp,
  seeAlert,
  seeStatus,
} from './support/app.js';
import { ESP32_TINY_USB, ESP32_USB_JTAG, needsSerialRig, SerialRig } from './support/serial-rig.js';

const CARD_FILES = {
  '/html/': '',
  '/images/': '',
  '/variables/ssid.txt': 'Old network',
  '/variables/password.txt': 'old password',
};
const PICTURE = {
  name: 'Grüße, a long name.svg',
  mimeType: 'image/svg+xml',
  buffer: Buffer.from(
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="3" cy="4" r="3" fill="teal"/></svg>',
  ),
};

describe('The boot ROM, through Chromium’s Web Serial', () => {
  let rig, page, rom;

  async function plug(usb, answer) {
    const device = new Duplex({
      read() {},
      write(bytes, _encoding, done) {
        const reply = answer?.(bytes);
        if (reply?.length) this.push(reply);
        done();
      },
    });
    await rig.unplug();
    await rig.plug(device, usb);
    return device;
  }

  function plugRom(image) {
    rom = new RomModel(new SdCardModel(image, { product: '<img>' }));
    return plug(ESP32_USB_JTAG, (bytes) => rom.receive(bytes));
  }

  async function connectAndHear(device, log) {
    await eventually(async () => {
      expect(await page.evaluate(async () => (await navigator.serial.getPorts()).length)).to.equal(
        1,
      );
    });
    await goTo(page, 'Recovery');
    await button(page, 'Connect over USB').click();
    await seeStatus(page, /^\s*Listening\s*$/);
    device.push(log);
    await button(page, 'Reach the card through the boot ROM').click();
    await button(page, 'Restart and test').waitFor();
  }

  async function optIn() {
    await field(page, 'The motor is off, and the power supply is on').check();
    await field(page, 'I accept that files on the card could be lost').check();
    await button(page, 'Restart and test').click();
  }

  async function saveWifi() {
    await field(page, 'Network name').fill('Café 猫');
    await field(page, 'Password').fill('new password');
    await button(page, 'Save Wi-Fi').click();
  }

  before(async function () {
    needsSerialRig(this);
    rig = await SerialRig.create();
    ({ page } = await openApp({ launch: rig.launch }));
  });

  afterEach(() => expect(rom.violations).to.deep.equal([]));

  after(async () => {
    await closeApps();
    await rig?.close();
  });

  it('leads from a stock display to its card, sets Wi-Fi, sends a picture, and leaves', async () => {
    const image = new CardImage(CARD_32_GB).add(CARD_FILES);
    await connectAndHear(await plug(ESP32_TINY_USB), rd56cStart() + ticks(3));
    await expectAccessible(page);
    await button(page, 'Restart and test').click();
    await seeStatus(page, /^\s*Listening\s*$/);
    await optIn();

    // A pseudo-terminal has no control lines, so this is the way by the boot button.
    await page.getByText('far from the sockets, hold down the button marked “boot”').waitFor();
    await page.getByRole('img', { name: 'buttons are beyond the LEDs' }).waitFor();
    await expectAccessible(page);
    await plugRom(image);
    await seeStatus(page, 'The self-test passed');
    expect(await page.getByRole('list', { name: 'Self-test' }).innerText()).to.include(
      '<img>, 32 GB',
    );
    await expectAccessible(page);
    await page.keyboard.press('Enter');

    await goTo(page, 'Display');
    await eventually(async () =>
      expect(await field(page, 'Network name').inputValue()).to.equal('Old network'),
    );
    await saveWifi();
    await seeAlert(page, 'read-only');
    expect(rom.card.writes).to.equal(0);

    await button(page, 'Allow writing').click();
    await field(page, 'Include the Wi-Fi password and the weather key').check();
    await expectAccessible(page);
    const backup = await downloaded(page, () => button(page, 'Back up and allow').click());
    expect(Buffer.from(unzipSync(backup.bytes)['variables/password.txt']).toString()).to.equal(
      'old password',
    );
    await seeStatus(page, 'Writing is allowed');
    await saveWifi();
    await seeStatus(page, 'Wi-Fi saved');

    await goTo(page, 'Images');
    await field(page, 'Add images').setInputFiles(PICTURE);
    const rdc = await downloaded(page, () => button(page, 'Download .rdc').click());
    await button(page, 'Send to display').click();
    await seeStatus(page, 'Sent to /images/');

    await button(page, 'Disconnect').click();
    await eventually(() => expect(rom.isRunning).to.equal(false));
    await seeStatus(page, /Disconnected.*supply off and on/s);
    const files = image.files();
    expect(String(files['/variables/ssid.txt'])).to.equal('Café 猫');
    expect(String(files['/variables/password.txt'])).to.equal('new password');
    expectSameBytes(files[`/images/${rdc.name}`], rdc.bytes);
    image.expectClean();
  });

  it('refuses an exFAT card by name, with a report', async () => {
    const image = new CardImage(CARD_32_GB);
    image.patch(image.start, (bytes) => bytes.write('EXFAT   ', 3));
    await page.setViewportSize(NARROW);
    await connectAndHear(await plugRom(image), BOOT_LOADER);
    await optIn();
    await seeAlert(page, 'formatted as exFAT');
    await expectAccessible(page);
    const report = await downloaded(page, () => button(page, 'Save the report').click());
    expect(Buffer.from(report.bytes).toString()).to.match(/chip[^]*exfat[^]*written: 0/);
    await page.keyboard.press('Escape');
  });

  it('stops when the cable is pulled, and says how to get the display back', async () => {
    await connectAndHear(await plugRom(new CardImage(CARD_32_GB)), BOOT_LOADER);
    await optIn();
    await button(page, 'Done').click();
    await button(page, 'Allow writing').waitFor();
    await rig.unplug();
    await seeAlert(page, 'Work on the card has stopped');
    await button(page, 'Save the report').waitFor();
    await page.locator('rd-write-lock').getByText('switch the power supply off and on').waitFor();
    await expectAccessible(page);
    await button(page, 'Disconnect').click();
    await seeAlert(page, 'switch the power supply off and on');
  });
});
