import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildHostDisplay } from '../firmware/host-display.js';
import { plugInDisplay } from '../link/support/plugged-display.js';
import { rdcFile } from '../settings/support.js';
import { eventually, expect } from '../support/expect.js';
import { button, closeApps, field, openApp, seeAlert, seeStatus } from './support/app.js';
import { needsSerialRig } from './support/serial-rig.js';

const OLD_PICO = { binding: 'pico-old', release: '1.0.0' };

describe('the Display screen, through Chromium’s Web Serial to RdLink’s C++', () => {
  let display;
  let page;

  before(async function () {
    needsSerialRig(this);
    this.timeout(600_000);
    await buildHostDisplay();
    await buildHostDisplay('pico');
    await buildHostDisplay(OLD_PICO.binding, true, OLD_PICO.release);
    display = await plugInDisplay({ player: true, loopMs: 20, quiet: true });
    display.device.putFile('/images/big.rdc', rdcFile());
    display.device.putFile('/variables/imagePath.txt', '/images/big.rdc');
    ({ page } = await openApp({ route: '#/display', launch: display.launch }));
    await button(page, 'Connect over USB').click();
  });

  after(() => closeApps().finally(() => display?.close()));

  const expectDisplay = (globals) =>
    eventually(() => expect(display.device.globals()).to.include(globals));

  it('makes the player play what is saved, and shows its measured rate', async () => {
    await button(page, 'Add to playlist').click();
    await field(page, 'Item 1').selectOption('Analog clock');
    await button(page, 'Save playlist and hours').click();
    await seeStatus(page, 'Playlist and hours saved');
    await expectDisplay({ mode: 1 });
    await page.getByText(/[\d.]+ frames a second/).waitFor();

    await field(page, 'Mode').selectOption('Digital clock');
    await expectDisplay({ mode: 2 });
    await button(page, 'Resume playlist').click();
    await expectDisplay({ mode: 1 });
  });

  it('explains a safe start and a missing player, and keeps edits meanwhile', async () => {
    await field(page, 'Mode').selectOption('Image');
    await seeStatus(page, 'Mode set to “Image”');
    await field(page, 'City').fill('Not saved yet');
    await display.unplug();
    display.device.putFile('/images/big.rdc', rdcFile({ height: 200 }));
    await display.device.powerCycle({ player: false });
    await display.plug();

    await seeStatus(page, /picture of “Image” would crash .* started in “IP address”.*off and on/s);
    await page.getByText('which the firmware does not start').first().waitFor();
    expect(await field(page, 'City').inputValue()).to.equal('Not saved yet');

    await field(page, 'Mode').selectOption('Image');
    await seeAlert(page, 'would crash the display');
    await expectDisplay({ mode: 0 });
    await field(page, 'Picture').selectOption('None');
    await expectDisplay({ mode: 5 });
    await page.getByText('so it started in').waitFor({ state: 'hidden' });
  });

  it('says that the display crashed, until a mode is chosen', async () => {
    await display.unplug();
    await display.device.powerCycle({ player: false, exitOnRestart: false });
    await display.device.change({ crash: true });
    await display.plug();
    await seeStatus(page, /crashed, so it started in “IP address” and not in “Image”.*off and on/s);
    await field(page, 'Mode').selectOption('Digital clock');
    await page.getByText('so it started in').waitFor({ state: 'hidden' });
  });

  it('tells names in older encodings apart, and joins and saves their bytes', async () => {
    const names = { Müller: '4dfc6c6c6572', Möller: '4df66c6c6572', 我家5G: 'ced2bcd23547' };
    const networks = Object.values(names).map((hex) => ({
      name: Buffer.from(hex, 'hex'),
      password: `key ${hex}`,
    }));
    await display.device.change({ networks });
    for (const [name, hex] of Object.entries(names)) {
      await button(page, 'Scan').click();
      await page.getByRole('button', { name }).click();
      await field(page, 'Password').fill(`key ${hex}`);
      await button(page, 'Save Wi-Fi').click();
      await seeStatus(page, `The display joined “${name}”`);
      expect(readFileSync(join(display.device.folder, '/variables/ssid.txt'), 'hex')).to.equal(hex);
    }
  });

  it('drops those edits for another display, and takes no word on Wi-Fi from a Pico with 1.0.0', async () => {
    const saved = { '/variables/ssid.txt': 'Home', '/variables/password.txt': 'good password' };
    await display.unplug();
    for (const [path, text] of Object.entries(saved)) display.device.putFile(path, text);
    await display.device.powerCycle({ ...OLD_PICO, player: false, serialNumber: 1 });
    await display.plug();

    await page.getByText('An update for RdLink exists').waitFor();
    await page.getByText('version 1.0.0 cannot tell').waitFor();
    expect(await field(page, 'City').inputValue()).to.equal('');
    await field(page, 'Password').fill('mistyped');
    await button(page, 'Save Wi-Fi').click();
    await seeAlert(page, 'cannot tell whether it can join “Home”');
    const password = readFileSync(join(display.device.folder, '/variables/password.txt'), 'utf8');
    expect(password).to.equal('good password');
  });

  it('keeps that Pico out of Weather mode without a key', async () => {
    await field(page, 'Mode').selectOption('Weather');
    await seeAlert(page, 'would crash at every start');
    await expectDisplay({ mode: 2 });
    await eventually(async () => expect(await field(page, 'Mode').inputValue()).to.equal('2'));
  });
});
