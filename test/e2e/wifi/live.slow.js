import { expect } from '../../support/expect.js';
import { add, lights, quarters } from '../images/studio.js';
import { field, goTo, seeStatus } from '../support/app.js';
import { ADDRESSES } from '../support/home-network.js';
import { quartersOn, seeConnected, seeOnDisc, useHomeNetwork } from './support.js';

const [ADDRESS] = ADDRESSES;
const QUARTERS = 'red green blue white';

describe('“Show on display”', () => {
  const home = useHomeNetwork();

  it('plays an animation, and gives the disc back however it ends', async () => {
    const { network } = home;
    const device = await network.startDisplay(ADDRESS);
    const { page } = await home.join(device);
    await goTo(page, 'Images');
    const [ownScreen, { cardSteps }] = [quartersOn(device), device.globals()];
    const checkbox = field(page, 'Show on display');
    const setHidden = (hidden) =>
      page.evaluate((value) => {
        Object.defineProperty(document, 'hidden', { value, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'));
      }, hidden);

    await add(page, lights());
    await checkbox.check();
    for (const colour of ['red', 'green', 'blue', 'red']) {
      await seeOnDisc(device, Array(4).fill(colour).join(' '));
    }

    const endings = {
      'another picture': [() => add(page, quarters()), () => seeStatus(page, '1 frame')],
      'another screen': [() => goTo(page, 'Files'), () => goTo(page, 'Images')],
      'a display without a card': [
        () => field(page, 'Display type').selectOption('rd40'),
        () => field(page, 'Display type').selectOption('rd56c'),
      ],
      'a hidden page': [() => setHidden(true), () => setHidden(false)],
      'a drop': [
        () => network.put(ADDRESS),
        async () => {
          await seeStatus(page, 'Stopped when the connection dropped');
          network.put(ADDRESS, device);
          await seeConnected(page);
        },
      ],
    };
    for (const [how, [end, comeBack]] of Object.entries(endings)) {
      await end();
      await seeOnDisc(device, ownScreen);
      await comeBack();
      expect([await checkbox.isChecked(), quartersOn(device)], how).to.deep.equal([
        false,
        ownScreen,
      ]);
      await checkbox.check();
      await seeOnDisc(device, QUARTERS);
    }
    await page.close();
    await seeOnDisc(device, ownScreen);
    expect(device.globals().cardSteps).to.equal(cardSteps);
  });
});
