import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PairAction } from '../../../src/link/protocol/codes.ts';
import { pairOverUsb, startVirtualDisplay } from '../../firmware/virtual-display.js';
import { eventually, expect, expectSameBytes } from '../../support/expect.js';
import { randomBytes } from '../../support/random.js';
import { expectAccessible } from '../support/accessibility.js';
import { button, field, goTo, NARROW, seeAlert, seeStatus } from '../support/app.js';
import { ADDRESSES, BY_NAME } from '../support/home-network.js';
import {
  connect,
  disconnect,
  expectNoWordOfCable,
  named,
  seeConnected,
  storedDisplays,
  useHomeNetwork,
} from './support.js';

const [FIRST, SECOND, THIRD] = ADDRESSES;
const HALL = { files: named('Hall'), serialNumber: 2 };
const KITCHEN = { files: named('Kitchen') };

const tryToConnect = (page) => button(page, 'Connect over Wi-Fi').click();
const expectStored = (page, fields) =>
  eventually(async () => expect((await storedDisplays(page))[0]).to.include(fields));

async function enterAddress(page, address) {
  await field(page, 'Display’s address').fill(address);
  await button(page, 'Try again').click();
}

describe('“Connect over Wi-Fi”', () => {
  const home = useHomeNetwork();

  it('takes the virtual display’s link as it is printed', async () => {
    const display = await startVirtualDisplay();
    try {
      const { page } = await home.join(display);
      await goTo(page, 'Files');
      await seeAlert(page, 'no readable SD card');
      await expectNoWordOfCable(page);
    } finally {
      await display.stop();
    }
  });

  it('says how to pair, lists two displays by name, and forgets one', async () => {
    const { page, url } = await home.open({ route: '#/files', viewport: NARROW });
    await tryToConnect(page);
    await seeAlert(page, /not paired.*“Pair for Wi-Fi”/s);
    for (const [address, settings] of [
      [FIRST, KITCHEN],
      [SECOND, HALL],
    ]) {
      await page.goto(url + (await home.network.startDisplay(address, settings)).link);
      await connect(page);
      await disconnect(page);
    }

    await page.reload();
    await tryToConnect(page);
    const list = page.getByRole('button', { name: /^(Hall|Kitchen) / });
    await list.first().waitFor();
    expect(await list.count()).to.equal(2);
    await expectAccessible(page);
    await button(page, `Kitchen ${FIRST}`).click();
    await seeConnected(page, 'Kitchen');
    await disconnect(page);

    await tryToConnect(page);
    await button(page, 'Forget “Kitchen”').click();
    await button(page, 'Forget').click();
    await button(page, 'Forget “Kitchen”').waitFor({ state: 'detached' });
    await page.keyboard.press('Escape');
    await connect(page, 'Hall');
  });

  it('takes a link out of a running tab’s history, and lets no bad one spoil a working key', async () => {
    const device = await home.network.startDisplay(FIRST, KITCHEN);
    const { page, url, context } = await home.join(device);
    await disconnect(page);
    await page.evaluate(() => (window.wasRunning = true));

    await page.goto(url + device.link.slice(0, -1));
    await seeAlert(page, 'missing, cut short or damaged');
    await page.goto(`${url}#/pair?address=${FIRST}&key=${'ab'.repeat(32)}`);
    await page.getByText('has a key for the display').waitFor();
    expect(await page.evaluate(() => window.wasRunning)).to.equal(true);
    const devTools = await context.newCDPSession(page);
    const { entries } = await devTools.send('Page.getNavigationHistory');
    expect(entries.map((entry) => entry.url).join())
      .to.include('#/pair')
      .and.not.include('key=');

    await page.reload();
    await tryToConnect(page);
    await seeAlert(page, 'does not accept the key from the link');
    await button(page, 'Paired displays').click();
    await button(page, `Kitchen ${FIRST}`).click();
    await seeConnected(page, 'Kitchen');
  });

  it('finds a display that has moved by its name, then by asking, and never takes another for it', async () => {
    const { network } = home;
    const device = await network.startDisplay(FIRST, KITCHEN);
    const { page } = await home.join(device);
    await disconnect(page);

    await network.startDisplay(FIRST, HALL);
    await device.change({ address: SECOND });
    for (const host of [SECOND, BY_NAME]) network.put(host, device);
    await connect(page, 'Kitchen');
    await expectStored(page, { address: SECOND });
    await disconnect(page);

    for (const host of [SECOND, BY_NAME]) network.put(host);
    network.put(THIRD, device);
    await tryToConnect(page);
    await seeAlert(page, /did not answer.*same network/s);
    await expectAccessible(page);
    await enterAddress(page, '127.0.0');
    await seeAlert(page, 'not a display’s address');
    await enterAddress(page, FIRST);
    await seeAlert(page, `Another display now has the address ${FIRST}`);
    await expectStored(page, { address: SECOND });
    await enterAddress(page, `http://${THIRD}/`);
    await seeConnected(page, 'Kitchen');
    await expectStored(page, { address: THIRD });
  });

  it('tells the owner of an https page to use numbers for the router’s name', async () => {
    const device = await home.network.startDisplay(FIRST);
    const { page } = await home.open({
      url: home.network.httpsUrl,
      route: `#/pair?address=display.router.test&key=${device.key}`,
      ignoreHTTPSErrors: true,
      permissions: ['local-network-access'],
    });
    await tryToConnect(page);
    await seeAlert(page, /reach the name display.router.test.*four numbers/s);
    await enterAddress(page, FIRST);
    await seeConnected(page);
  });

  it('resumes an upload after a drop, even at an address that it has to ask for', async () => {
    const { network } = home;
    const device = await network.startDisplay(FIRST);
    const { page } = await home.join(device);
    await goTo(page, 'Files');
    const file = randomBytes(400_000);
    const held = network.holdAfter(300_000);
    await field(page, 'Upload files').setInputFiles({
      name: 'big.bin',
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(file),
    });
    await held;

    network.put(FIRST);
    network.put(SECOND, device);
    const before = network.bytesSent;
    await seeStatus(page, 'Wi-Fi connection was interrupted');
    await goTo(page, 'Recovery');
    await field(page, 'Display’s address').waitFor();
    await expectNoWordOfCable(page);
    await enterAddress(page, SECOND);
    await eventually(() => expectSameBytes(readFileSync(join(device.folder, 'big.bin')), file));
    expect(network.bytesSent - before).to.be.below(200_000);
  });

  it('has its own advice for a busy display, a cable in use and a replaced key', async () => {
    const device = await home.network.startDisplay(FIRST);
    const first = await home.join(device);
    const { page } = await home.open({ route: device.link });
    await tryToConnect(page);
    await seeAlert(page, 'busy with another browser');

    const typing = setInterval(() => device.write(Uint8Array.of(10)), 500);
    try {
      await tryToConnect(page);
      await seeAlert(page, 'being used over USB');
      await seeStatus(first.page, 'being used over USB');
      await tryToConnect(page);
      await button(page, 'Cancel').click();
      await page.getByText('Looking for the display').waitFor({ state: 'detached' });
    } finally {
      clearInterval(typing);
    }

    await button(first.page, 'Disconnect').click();
    await pairOverUsb(device.display, PairAction.replaceKey);
    await tryToConnect(first.page);
    await seeAlert(first.page, /key has been replaced since.*Pair this browser again/s);
    expect(await storedDisplays(first.page)).to.have.length(1);
  });

  it('says nothing of the motor or the cable in a restart, a crash, Recovery or the guide', async () => {
    const files = { '/variables/ssid.txt': 'Home', '/variables/password.txt': 'good password' };
    const device = await home.network.startDisplay(FIRST, { files });
    const { page, url } = await home.join(device);
    await field(page, 'Mode').selectOption('Digital clock');
    await seeStatus(page, 'Mode set');
    await button(page, 'Restart').click();
    await seeStatus(page, 'The display has restarted');
    await expectNoWordOfCable(page);
    await device.display.crash();
    await seeStatus(page, /The display crashed.*off and on/s);
    await button(page, 'Set up another like this').click();
    await page.getByText('For the next one').waitFor();
    await expectNoWordOfCable(page);
    await button(page, 'Finish').click();

    await goTo(page, 'Recovery');
    await button(page, 'Check card').click();
    await button(page, 'Send test picture').click();
    await seeStatus(page, 'Sent');
    await expectNoWordOfCable(page);

    await page.goto(`${url}#/setup`);
    for (const step of ['Your Wi-Fi', 'Your time zone', 'A first picture']) {
      await page.getByRole('heading', { name: step }).waitFor();
      await expectNoWordOfCable(page);
      await button(page, 'Next').click();
    }
    await page.getByRole('heading', { name: 'That is all' }).waitFor();
    await expectNoWordOfCable(page);
    await button(page, 'Disconnect').click();
    await button(page, 'Connect over Wi-Fi').waitFor();
    expect(await page.getByText('Unplug').count()).to.equal(0);
  });
});
