import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, expect } from '../../support/expect.js';
import { add, quarters, unfold } from '../images/studio.js';
import { expectAccessible } from '../support/accessibility.js';
import { button, field, goTo, seeAlert, seeStatus } from '../support/app.js';
import { ADDRESSES, BY_NAME } from '../support/home-network.js';
import {
  connect,
  expectNoWordOfCable,
  named,
  quartersOn,
  seeOnDisc,
  storedDisplays,
  useHomeNetwork,
} from './support.js';

const [ADDRESS] = ADDRESSES;

describe('Wi-Fi, through Chromium’s WebSocket to RdLink’s C++', () => {
  const home = useHomeNetwork();

  it('follows a link from localhost, shows an edit live, and sends it', async () => {
    const device = await home.network.startDisplay(ADDRESS, { files: named('Kitchen') });
    const { page, url } = await home.open({ route: device.link });
    await page.getByText(`a key for the display at ${ADDRESS}`).waitFor();
    expect(page.url()).to.equal(`${url}#/pair`);
    await expectAccessible(page);
    await connect(page, 'Kitchen');

    await page.getByText('Changing the network needs USB').waitFor();
    await page.getByText('switching pairing off need USB').waitFor();
    await page.getByText('stay open to everyone on the network').waitFor();
    await expectNoWordOfCable(page);
    const record = {
      version: 1,
      hostName: device.hostName,
      name: 'Kitchen',
      address: ADDRESS,
      key: false,
    };
    await eventually(async () => expect(await storedDisplays(page)).to.deep.equal([record]));

    await goTo(page, 'Images');
    await add(page, quarters());
    const [ownScreen, { cardSteps }] = [quartersOn(device), device.globals()];
    await field(page, 'Show on display').check();
    await seeOnDisc(device, 'red green blue white');
    await unfold(page, 'Position');
    await field(page, 'Rotation').fill('90');
    await seeOnDisc(device, 'blue red white green');
    await field(page, 'Show on display').uncheck();
    await seeOnDisc(device, ownScreen);
    expect(device.globals().cardSteps).to.equal(cardSteps);

    await button(page, 'Send to display').click();
    await seeStatus(page, 'Sent to');
    await seeOnDisc(device, 'blue red white green');
    expect(existsSync(join(device.folder, 'images/quarters.rdc'))).to.equal(true);
    await expectNoWordOfCable(page);
  });

  it('needs the browser’s permission from an https page', async () => {
    const { network } = home;
    const device = await network.startDisplay(ADDRESS);
    // Unlike a loopback address, this name is mixed content, as a real display is.
    network.put(BY_NAME, device);
    const route = `#/pair?address=${device.hostName}&key=${device.key}`;
    const { page, context } = await home.open({
      url: network.httpsUrl,
      route,
      ignoreHTTPSErrors: true,
    });

    // What is not granted is denied.
    await context.grantPermissions([]);
    await button(page, 'Connect over Wi-Fi').click();
    await seeAlert(page, /denies this site permission.*allow “Local network”/s);
    expect(network.bytesSent).to.equal(0);

    await context.grantPermissions(['local-network-access']);
    await connect(page);
    await field(page, 'Mode').selectOption('Digital clock');
    await device.display.waitForGlobals(({ mode }) => mode === 2);
  });
});
